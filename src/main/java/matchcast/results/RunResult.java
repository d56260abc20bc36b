package matchcast.results;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import matchcast.sim.Model;

/**
 * What a run found.
 *
 * @param warmupRounds those of the clock, or those of an automatic warm-up before round 1
 */
public record RunResult(Model model, List<SchemeResult> schemes, long warmupRounds) {
  /** A hash of all the schemes' trajectories, in their order. */
  public String fingerprint() {
    long hash = 0;
    for (SchemeResult scheme : schemes) {
      hash = Fingerprint.fold(hash, scheme.fingerprint());
    }
    return HexFormat.of().toHexDigits(hash);
  }

  /** What the user should know about how the scenario was taken, and about how it turned out. */
  public List<String> notes() {
    return Stream.concat(model.notes().stream(), new OutcomeNotes(model, schemes).all().stream())
        .toList();
  }

  /** Worked out when first needed. */
  public LowerBound lowerBound() {
    return LowerBound.of(model, schemes);
  }
}
