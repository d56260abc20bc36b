package matchcast.study.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import matchcast.message.InputException;
import matchcast.message.Numbers;
import matchcast.results.SchemeResult;
import matchcast.scenario.Scenario;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.keys.RadioKeys;
import matchcast.scenario.keys.ResultKeys;

/** What a study can rank schemes by, or set a target on. Less is better in each. */
public enum Metric {
  RATE("rate_mean", "rate_ci95", "rate", "files per round", "rate"),
  UNMATCHED(
      "unmatched_mean",
      "unmatched_ci95",
      "number of unmatched users",
      "per round",
      "unmatched(users)?"),
  LATENCY_MEAN("latency_mean_s", "latency_mean_ci95", "mean latency", "s", "latency"),

  LATENCY_P50("latency_p50_s", "latency_p50_ci95", "median latency", "s", "p50|median"),

  LATENCY_P95("latency_p95_s", "latency_p95_ci95", "p95 latency", "s", "p95"),

  LATENCY_P99("latency_p99_s", "latency_p99_ci95", "p99 latency", "s", "p99"),

  LATENCY_MAX("latency_max_s", "latency_max_ci95", "largest latency", "s", "max"),

  UTILIZATION(
      "link_utilization",
      "link_utilization_ci95",
      "link utilization",
      "%",
      "(link)?(utili[sz]ation|util)?"),
  DEADLINE_MISSES(
      "deadline_misses",
      "deadline_misses_ci95",
      "share of missed deadlines",
      "%",
      "(deadlinemiss(es)?|missed(deadlines?)?|misses|late)(share|rate|ratio)?"),
  AIRTIME("airtime_s", "airtime_ci95", "airtime", "s per round", "airtime"),
  UNCOVERED(
      "uncovered",
      "uncovered_ci95",
      "share of uncovered requests",
      "%",
      "uncovered(share|users|requests)?");

  public final String column;
  public final String intervalColumn;
  public final String words;

  /** As a chart's axis names it; a share is stored as a fraction. */
  public final String unit;

  private final Pattern spellings;

  Metric(String column, String intervalColumn, String words, String unit, String spellings) {

    this.column = column;
    this.intervalColumn = intervalColumn;
    this.words = words;
    this.unit = unit;
    this.spellings = Pattern.compile(spellings);
  }

  /** Takes the names of results.csv and summary.json, and their short forms. */
  public static Metric named(String name, String origin) {
    List<String> parts = List.of(name.strip().toLowerCase(Locale.ROOT).split("[-._\\s]+", -1));
    String whole =
        parts.stream().filter(part -> !part.matches("s|mean")).collect(Collectors.joining());
    String percentile =
        whole.replaceFirst("^latency(?=p\\d|me|max)|(?<=\\d|median|max)latency$", "");
    for (Metric metric : values()) {
      if (!whole.isEmpty() && metric.spellings.matcher(percentile).matches()) {
        return metric;
      }
    }
    String known =
        Arrays.stream(values()).map(each -> each.column).collect(Collectors.joining(", "));
    throw new InputException(
        origin
            + ": unknown metric '"
            + name.strip()
            + "'; expected one of: "
            + known
            + "; or peak.NAME for its worst window, or in a target worst_cluster.NAME");
  }

  double of(SchemeResult scheme) {
    return switch (this) {
      case RATE -> scheme.rate().mean();
      case UNMATCHED -> scheme.unmatched().mean();
      case LATENCY_MEAN -> scheme.latency().mean();
      case LATENCY_P50 -> scheme.latency().quantile(0.5);
      case LATENCY_P95 -> scheme.latency().quantile(0.95);
      case LATENCY_P99 -> scheme.latency().quantile(0.99);
      case LATENCY_MAX -> scheme.latency().max();
      case UTILIZATION -> scheme.utilization();
      case DEADLINE_MISSES -> scheme.deadlineMisses();
      case AIRTIME -> scheme.airtime().mean();
      case UNCOVERED -> scheme.uncoveredShare();
    };
  }

  /** Refuses a scenario in which this metric is not measured. */
  public void check(Scenario scenario, String origin) {
    if (this == DEADLINE_MISSES && !scenario.settings().has(ResultKeys.DEADLINE)) {
      throw new InputException(
          origin + ": the scenario has no deadline; add one, as in --set 'deadline=3 s'");
    }
    if (this == UNCOVERED && !scenario.settings().has(RadioKeys.MIN_SINR)) {
      throw new InputException(
          origin
              + ": nobody is uncovered without a least SINR; add one, as in --set"
              + " 'radio.min_sinr=-10 dB'");
    }
    if ((this == UTILIZATION || this == AIRTIME)
        && Double.isInfinite(scenario.settings().get(Keys.BROADCAST_CAPACITY))
        && RadioKeys.firstGiven(scenario.settings()).isEmpty()) {
      throw new InputException(
          origin
              + ": an unlimited link has no "
              + name().toLowerCase(Locale.ROOT)
              + "; set network.broadcast_capacity");
    }
  }

  public boolean isShare() {
    return unit.equals("%");
  }

  public boolean isLatency() {
    return unit.equals("s");
  }

  public boolean isTime() {
    return isLatency() || this == AIRTIME;
  }

  /** Whether an overloaded link makes the value tell only how long the run was. */
  public boolean needsStableLink() {
    return isLatency() || this == DEADLINE_MISSES;
  }

  /** A value for people. */
  public String show(double amount) {
    if (!Double.isFinite(amount)) {
      return "-";
    }
    if (isTime()) {
      return amount >= 0.1 && amount < 3600
          ? Numbers.significant(amount, 4) + " s"
          : Numbers.seconds(amount);
    }
    return isShare() ? Numbers.significant(100 * amount, 3) + " %" : Numbers.significant(amount, 4);
  }

  /** Whether a link that cannot send more holds the value down. */
  public boolean isCappedByLink() {
    return this == RATE || this == AIRTIME || this == UTILIZATION;
  }

  /** The share of the users up to a percentile; NaN for any other metric. */
  double percentileShare() {
    return switch (this) {
      case LATENCY_P50 -> 0.5;
      case LATENCY_P95 -> 0.95;
      case LATENCY_P99 -> 0.99;
      default -> Double.NaN;
    };
  }

  /** The same with half the width of its interval, if it has one. */
  public String show(double amount, double ci95) {
    return ci95 > 0 && Double.isFinite(amount + ci95)
        ? show(amount) + " ± " + show(new BigDecimal(ci95, new MathContext(2)).doubleValue())
        : show(amount);
  }
}
