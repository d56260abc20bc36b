package matchcast.study.trial;

import java.util.List;
import java.util.Map;
import matchcast.network.Cost;
import matchcast.scenario.Scenario;
import matchcast.scenario.SchemeSpec;
import org.jspecify.annotations.Nullable;

/**
 * One scheme in one design.
 *
 * @param design each chosen key's value, as --set takes it
 * @param scenario with those values, and with that scheme alone
 * @param cost null with no prices
 */
public record Candidate(
    CandidateSetting setting, Map<String, String> design, Scenario scenario, @Nullable Cost cost) {
  /**
   * The design's scenario with only one of its schemes, whose options may be part of the design.
   */
  public static Scenario alone(Scenario all, SchemeSpec scheme) {
    SchemeSpec chosen =
        all.schemes().stream()
            .filter(spec -> spec.name().equals(scheme.name()))
            .findFirst()
            .orElse(scheme);
    return new Scenario(all.settings(), List.of(chosen));
  }

  public SchemeSpec scheme() {
    return scenario.schemes().get(0);
  }

  /** NaN with no prices. */
  double total() {
    return cost == null ? Double.NaN : cost.total();
  }
}
