package matchcast.study.trial;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import matchcast.scenario.Scenario;
import matchcast.scenario.SchemeSpec;
import matchcast.scenario.keys.Keys;
import matchcast.sim.Model;

/**
 * The short runs that may stand in for a full one, to discard what is far off.
 *
 * @param lengths in measured rounds, rising
 */
public record ShortRuns(long warmupRounds, List<Long> lengths) {
  public static final ShortRuns NONE = new ShortRuns(0, List.of());

  /** These never change what they store, so the start of a run is like the rest of it. */
  private static final Set<String> STEADY =
      Set.of("unicast", "multicast", "top", "pcd", "pam", "hcm", "tuned", "pairs");

  private static final int GROWTH = 8;
  private static final int MOST_LENGTHS = 4;

  /** From the shortest length up; none if one part of the run does not tell of another. */
  public static ShortRuns of(Model model, long shortest) {
    if (!model.isSteady()) {
      return NONE;
    }
    return new ShortRuns(
        model.clock().warmupRounds(),
        Stream.iterate(shortest, rounds -> GROWTH * rounds)
            .limit(MOST_LENGTHS)
            .filter(rounds -> 3 * rounds <= model.clock().measuredRounds())
            .toList());
  }

  public ShortRuns under(SchemeSpec scheme) {
    return STEADY.contains(scheme.type()) ? this : NONE;
  }

  /** The next length after so many rounds, or 0 for the full run. */
  long after(long rounds) {
    return lengths.stream().filter(length -> length > rounds).findFirst().orElse(0L);
  }

  Scenario shortened(Scenario full, long rounds) {
    return rounds == 0 ? full : full.with(Keys.ROUNDS, Long.toString(warmupRounds + rounds));
  }
}
