package matchcast.study.trial;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchcast.message.InputException;
import matchcast.output.Json;
import matchcast.scenario.value.Units;
import matchcast.scenario.value.ValueType;
import matchcast.study.grid.Quantity;
import matchcast.study.run.Measure;
import matchcast.study.run.Metric;

/** A limit on a metric, in the metric's own unit. */
public record Target(Measure measure, double limit, boolean isStrict) {
  private static final Pattern FORM = Pattern.compile("([^<>=≤]+)(<=|<|≤)([^<>=]+)");

  /** What a measurement says of a target once its noise is allowed for. */
  public enum TargetStatus {
    MET,
    UNCLEAR,
    MISSED
  }

  public static Target parse(String text) {
    String origin = "--target " + text;
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new InputException(
          origin + ": expected an upper limit, in quotes for the shell, as in 'p95<=3 s'");
    }
    Measure measure = Measure.named(parts.group(1), origin);
    String value = parts.group(3).strip();
    try {
      return new Target(measure, limit(measure.metric(), value), parts.group(2).equals("<"));
    } catch (IllegalArgumentException e) {
      throw new InputException(origin + ": cannot use '" + value + "' (" + e.getMessage() + ")");
    }
  }

  public Metric metric() {
    return measure.metric();
  }

  boolean isMetBy(double value) {
    return isStrict ? value < limit : value <= limit;
  }

  /** Whether any number of runs could show that it is met: not a maximum, nor "never". */
  public boolean canBeShown() {
    return metric() != Metric.LATENCY_MAX && limit > 0;
  }

  /** The status of a value that may be off by the margin. */
  TargetStatus judge(double value, double margin) {
    if (isMetBy(value + margin)) {
      return TargetStatus.MET;
    }
    return value - margin > limit ? TargetStatus.MISSED : TargetStatus.UNCLEAR;
  }

  public String text() {
    return measure.words() + (isStrict ? " < " : " ≤ ") + measure.show(limit);
  }

  public Json json() {
    return new Json().put("metric", measure.column()).put("limit", limit).put("text", text());
  }

  private static double limit(Metric metric, String text) {
    boolean bare = Quantity.parse(text).filter(quantity -> quantity.unit().isEmpty()).isPresent();
    if (metric.isTime()) {
      String time =
          metric == Metric.AIRTIME ? text.replaceFirst("(?i)\\s*(/|per )\\s*round$", "") : text;
      return Units.toSeconds(Units.time(0).parser().apply(bare ? time + " s" : time));
    }
    if (!metric.isShare()) {
      String count = text.replaceFirst("(?i)\\s*(files?|users?)(\\s*(/|per )\\s*round)?$", "");
      return ValueType.number(0, 1e18).parser().apply(count);
    }
    if (bare && Quantity.parse(text).orElseThrow().amount().doubleValue() > 1) {
      throw new IllegalArgumentException(
          "a share is at most 1; write a percentage with its % sign");
    }
    return Units.share().parser().apply(text);
  }

  /** The targets in a sentence, and full coverage where a plan had to ask for that too. */
  public static String inWords(List<Target> targets, boolean withCoverage) {
    return targets.stream().map(Target::text).collect(Collectors.joining(" and "))
        + (withCoverage ? " and no uncovered user" : "");
  }

  /** What the same are measured by, each once. */
  public static List<Measure> measures(List<Target> targets, boolean withCoverage) {
    return Stream.concat(
            targets.stream().map(Target::measure),
            Stream.of(Measure.of(Metric.UNCOVERED)).filter(unused -> withCoverage))
        .distinct()
        .toList();
  }
}
