package matchcast.results;

import java.util.List;
import matchcast.message.Diagnostics;
import matchcast.scenario.keys.ReplayKeys;
import matchcast.sim.Model;
import matchcast.theory.CutSet;
import matchcast.theory.UncodedPlacement;
import matchcast.workload.Forecast;
import org.jspecify.annotations.Nullable;

/**
 * What no scheme's mean rate can go under, in files per round. A bound that does not apply is NaN.
 *
 * @param whyNone why neither applies, in words that follow "as"; null if one does
 */
public record LowerBound(double cutSet, double uncodedPlacement, @Nullable String whyNone) {
  static LowerBound of(Model model, List<SchemeResult> schemes) {
    String whyNone = whyNone(model, schemes);
    return whyNone != null
        ? new LowerBound(Double.NaN, Double.NaN, whyNone)
        : model
            .choices()
            .get(
                LowerBound.class,
                List.of(),
                () -> Diagnostics.timed("The lower bound", () -> of(model)));
  }

  /** Refills bring files in free of charge, which matters only to a bound over several rounds. */
  private static LowerBound of(Model model) {
    Forecast forecast = model.workload().forecast();
    return new LowerBound(
        model.settings().has(ReplayKeys.REFRESH)
            ? Double.NaN
            : CutSet.of(forecast, model.network()).rate(),
        UncodedPlacement.bound(forecast, model.network()),
        null);
  }

  private static @Nullable String whyNone(Model model, List<SchemeResult> schemes) {
    if (!model.isStationary()) {
      return model.isReplay()
          ? "a log's requests are not steady and independent"
          : "demand changes over time";
    }
    if (schemes.stream().anyMatch(scheme -> scheme.uncovered() > 0)) {
      return "nothing is sent for uncovered users";
    }
    return model.sharesAcrossRounds()
        ? "users served on arrival can join a transmission of an earlier round"
        : null;
  }

  /** The higher of the two. */
  public double best() {
    return isCutSet() ? cutSet : uncodedPlacement;
  }

  public String name() {
    return isCutSet() ? "cut-set" : "uncoded placement";
  }

  private boolean isCutSet() {
    return cutSet > uncodedPlacement;
  }

  /** How many times the bound a scheme's rate is; NaN if the bound is 0 or there is none. */
  public double factorOf(SchemeResult scheme) {
    return best() > 0 ? scheme.rate().mean() / best() : Double.NaN;
  }
}
