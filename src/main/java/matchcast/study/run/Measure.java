package matchcast.study.run;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import matchcast.message.InputException;

/** A metric, over the whole run or where it is worst. */
public record Measure(Metric metric, Scope scope) {
  public static final String PEAK_PREFIX = "peak_";
  public static final Measure RATE = of(Metric.RATE);

  /** Those that every run of a study has: of the whole run, and then the peaks. */
  public static final List<Measure> ALL =
      Stream.concat(
              Stream.of(Metric.values()).map(Measure::of),
              Stream.of(Metric.values()).map(Measure::peakOf))
          .toList();

  private static final Pattern SCOPED =
      Pattern.compile("(?i)\\s*(?:(peak)|(?:worst[-._\\s]*)?cluster|worst)[-._\\s]+(\\S.*)");

  /** The part of a run that a metric is taken over. */
  public enum Scope {
    WHOLE(""),
    PEAK(PEAK_PREFIX),
    WORST_CLUSTER("worst_cluster_");

    private final String prefix;

    Scope(String prefix) {
      this.prefix = prefix;
    }
  }

  public static Measure of(Metric metric) {
    return new Measure(metric, Scope.WHOLE);
  }

  public static Measure peakOf(Metric metric) {
    return new Measure(metric, Scope.PEAK);
  }

  /** Those of {@link #ALL}, and then the worst cluster's, which are measured only on request. */
  public static Stream<Measure> known() {
    return Stream.concat(
        ALL.stream(),
        Stream.of(Metric.values()).map(metric -> new Measure(metric, Scope.WORST_CLUSTER)));
  }

  /** Takes any name of a metric, alone or after "peak." or "worst_cluster.". */
  public static Measure named(String name, String origin) {
    Matcher scoped = SCOPED.matcher(name);
    if (!scoped.matches()) {
      return of(Metric.named(name, origin));
    }
    Metric metric = Metric.named(scoped.group(2), origin);
    if (scoped.group(1) == null && metric.isCappedByLink()) {
      throw new InputException(
          origin
              + ": the "
              + metric.words
              + " belongs to a link, and no cluster has its own; take a latency, deadline_misses,"
              + " unmatched or uncovered");
    }
    return new Measure(metric, scoped.group(1) == null ? Scope.WORST_CLUSTER : Scope.PEAK);
  }

  public boolean isWhole() {
    return scope == Scope.WHOLE;
  }

  public boolean isPeak() {
    return scope == Scope.PEAK;
  }

  public boolean isOfCluster() {
    return scope == Scope.WORST_CLUSTER;
  }

  public String column() {
    return scope.prefix + metric.column;
  }

  public String intervalColumn() {
    return scope.prefix + metric.intervalColumn;
  }

  public String words() {
    return (isPeak() ? "peak " : isOfCluster() ? "worst cluster's " : "") + metric.words;
  }

  public String show(double amount) {
    return metric.show(amount);
  }

  /** Whether it is the worst of something, so that a run has only one, and its length matters. */
  public boolean isMaximum() {
    return !isWhole() || metric == Metric.LATENCY_MAX;
  }
}
