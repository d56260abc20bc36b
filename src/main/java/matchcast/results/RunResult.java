package matchcast.results;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import matchcast.message.Diagnostics;
import matchcast.scenario.keys.ReplayKeys;
import matchcast.scheme.SchemeType;
import matchcast.sim.Model;
import matchcast.theory.CutSet;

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

  /**
   * The cut-set bound on the mean rate, worked out at each call; NaN where it does not apply.
   * Refills bring files in free of charge, and so does joining a transmission of an earlier round.
   * Nothing is sent for an uncovered user.
   */
  public double lowerBound() {
    boolean joinsTransmissions =
        model.isLinkLimited()
            && schemes.stream()
                .anyMatch(
                    scheme ->
                        scheme.spec().options().get(SchemeType.TIMING)
                            == SchemeType.Timing.ON_ARRIVAL);
    return model.isStationary()
            && !model.settings().has(ReplayKeys.REFRESH)
            && !joinsTransmissions
            && schemes.stream().allMatch(scheme -> scheme.uncovered() == 0)
        ? Diagnostics.timed(
            "The lower bound", () -> CutSet.of(model.workload().forecast(), model.network()).rate())
        : Double.NaN;
  }
}
