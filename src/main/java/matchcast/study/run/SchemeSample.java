package matchcast.study.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchcast.output.Json;
import matchcast.output.JsonValue;
import matchcast.study.estimate.LatencyCurve;

/**
 * What a study keeps of one scheme's run.
 *
 * @param values by column
 * @param stretches each metric's parts, from which a single run's interval comes
 * @param latencies empty where runs are not to be pooled
 */
public record SchemeSample(
    String name,
    String type,
    String chosen,
    Map<String, Double> values,
    Map<Metric, double[]> stretches,
    LatencyCurve latencies,
    RunConditions conditions) {

  /** Reads a scheme of a record, of any release, with the stretches of some metrics only. */
  public static SchemeSample read(JsonValue scheme, long rounds, Set<Metric> kept) {
    Map<String, Double> values = new LinkedHashMap<>();
    JsonValue stored = scheme.get("values");
    stored.fieldNames().forEach(column -> values.put(column, stored.number(column)));
    Map<Metric, double[]> stretches = new EnumMap<>(Metric.class);
    for (Metric metric : kept) {
      if (scheme.get("stretches").has(metric.column)) {
        stretches.put(metric, scheme.get("stretches").get(metric.column).numbers());
      }
    }
    return new SchemeSample(
        scheme.text("name"),
        scheme.text("type"),
        scheme.text("chosen"),
        values,
        stretches,
        scheme.has("latency_quantiles")
            ? LatencyCurve.stored(
                stored.number("requests"), scheme.get("latency_quantiles").numbers())
            : LatencyCurve.EMPTY,
        scheme.has("conditions")
            ? RunConditions.read(scheme.get("conditions"), rounds)
            : RunConditions.assumed(rounds, stored.number(Metric.UTILIZATION.column) >= 1));
  }

  /** Those that the run has a column for. */
  public List<Measure> measures() {
    return Measure.known().filter(measure -> values.containsKey(measure.column())).toList();
  }

  /** NaN if there is no such column. */
  public double get(String column) {
    return values.getOrDefault(column, Double.NaN);
  }

  Json json() {
    var parts = new Json();
    stretches.forEach((metric, exact) -> parts.put(metric.column, shortened(exact)));
    return new Json()
        .put("name", name)
        .put("type", type)
        .put("chosen", chosen)
        .put("values", values)
        .put("stretches", parts)
        .put("latency_quantiles", shortened(latencies.quantiles()))
        .put("conditions", conditions.json());
  }

  private static List<Double> shortened(double[] exact) {
    var digits = new MathContext(8);
    return Arrays.stream(exact)
        .mapToObj(part -> Double.isFinite(part) ? new BigDecimal(part, digits).doubleValue() : part)
        .toList();
  }
}
