package matchcast.study.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import matchcast.message.Numbers;
import matchcast.scenario.keys.Keys;
import matchcast.study.estimate.LatencyCurve;
import matchcast.study.estimate.MetricEstimate;

/** One scheme's runs at one setting, a seed each, and what they say of each metric together. */
public record Replications(List<SchemeSample> runs) {
  /** A study adds replications up to so many, unless it is after a precision. */
  public static final int LIMIT = 64;

  /** The fewest that a study adds up to; twice as many where their values are skewed. */
  private static final int FEWEST = 4;

  /** A run starts with an empty queue, so it must last so many of the queue's memories. */
  private static final double MEMORIES_PER_RUN = 50;

  /** All runs together must last so many, and so many must fall in a percentile's tail. */
  private static final double MEMORIES_IN_ALL = 600;

  private static final double MEMORIES_IN_TAIL = 30;
  private static final double USERS_IN_TAIL = 10;

  /** Heavy users share a cluster in few draws, which fewer replications than this often miss. */
  private static final double DRAWS_OF_HEAVY_USERS = 16;

  /** Fewer events than this are rare. */
  private static final double FEW_EVENTS = 100;

  /** Seeing none of an event leaves room for about so many. */
  private static final double UNSEEN_EVENTS = 4;

  /** A run's percentiles are rounded to this share of their value. */
  private static final double PERCENTILE_ROUNDING = 0.0005;

  public int count() {
    return runs.size();
  }

  /** The run with the scenario's own seed. */
  public SchemeSample first() {
    return runs.get(0);
  }

  public boolean variesInTime() {
    return first().conditions().variesInTime();
  }

  /** Whether at least half of the runs are so. */
  public boolean mostly(Predicate<RunConditions> test) {
    return 2 * runs.stream().map(SchemeSample::conditions).filter(test).count() >= count();
  }

  public boolean ever(Predicate<RunConditions> test) {
    return runs.stream().map(SchemeSample::conditions).anyMatch(test);
  }

  /** Whether the value tells only of the link's limit, or of how long the run was. */
  public boolean isMeaningless(Metric metric) {
    return (metric.needsStableLink() && mostly(run -> run.isOverloaded() || run.isQueueRising()))
        || (metric.isCappedByLink() && mostly(RunConditions::isSaturated));
  }

  /** Whether a few events or a few long waits decide the value. */
  public boolean isTailOrRare(Measure measure) {
    return measure.metric().needsStableLink() || isRare(measure.metric());
  }

  public MetricEstimate estimate(Measure measure) {
    MetricEstimate estimate = count() == 1 ? ofOneRun(measure) : ofSeveralRuns(measure);
    return estimate
        .widenedBy(allowance(measure, estimate))
        .holdingIf(isEachRunLongEnough(measure) && allRounds() >= roundsNeededInAll(measure));
  }

  /** The estimate, if schemes may be ranked by it. */
  public MetricEstimate ranked(Measure measure) {
    MetricEstimate estimate = estimate(measure);
    return Double.isNaN(estimate.value()) || isMeaningless(measure.metric())
        ? MetricEstimate.MEANINGLESS
        : estimate;
  }

  /** The columns of the results: one run's as it stored them, or those of all runs together. */
  public Map<String, Double> values() {
    if (count() == 1) {
      return first().values();
    }
    Map<String, Double> values = new LinkedHashMap<>();
    first().values().keySet().forEach(column -> values.put(column, mean(column)));
    for (Measure measure : first().measures()) {
      MetricEstimate estimate = estimate(measure);
      values.put(measure.column(), estimate.value());
      values.put(measure.intervalColumn(), estimate.ci95());
    }
    return values;
  }

  /** The interval in {@link #values}; NaN if there is none. */
  public double reportedInterval(Measure measure) {
    return count() == 1 ? first().get(measure.intervalColumn()) : estimate(measure).ci95();
  }

  /** Whether the interval says how the value would vary with the seed. */
  public boolean hasInterval(Measure measure) {
    return (count() > 1 || !variesInTime()) && estimate(measure).holds();
  }

  /**
   * The replications to have next for an interval; no more if there is one, or none is in reach.
   */
  public int wantedForInterval(Measure measure) {
    boolean isRanked = Double.isFinite(ranked(measure).value());
    if (hasInterval(measure) || !(isRanked || variesInTime())) {
      return count();
    }
    boolean isInReach =
        isEachRunLongEnough(measure) && LIMIT * roundsPerRun() >= roundsNeededInAll(measure);
    return count() == 1 || (isRanked && isInReach) ? nextCount(measure) : count();
  }

  /** The count after this one, for any purpose: 4 or 8, and then twice as many up to the limit. */
  public int nextCount(Measure measure) {
    if (count() == 1) {
      return isTailOrRare(measure) || !measure.isWhole() ? 2 * FEWEST : FEWEST;
    }
    return Math.max(count(), Math.min(LIMIT, 2 * count()));
  }

  /** The rounds that each of this many runs needs for an interval, if these are too short. */
  public OptionalDouble roundsNeeded(Measure measure) {
    if (!isSteadyWait(measure) || !Double.isFinite(ranked(measure).value())) {
      return OptionalDouble.empty();
    }
    double needed =
        Math.max(MEMORIES_PER_RUN * queueMemory(), roundsNeededInAll(measure) / count());
    return needed > roundsPerRun() ? OptionalDouble.of(needed) : OptionalDouble.empty();
  }

  private MetricEstimate ofOneRun(Measure measure) {
    double[] none = new double[0];
    MetricEstimate estimate =
        MetricEstimate.ofStretches(
            first().get(measure.column()),
            !measure.isWhole() ? none : first().stretches().getOrDefault(measure.metric(), none));
    // A schedule or a trend only widens the interval of a mean per round.
    boolean areStretchesFit =
        variesInTime()
            ? !measure.metric().needsStableLink()
            : ever(RunConditions::isSettling) || !estimate.isCorrelated();
    return estimate.holdingIf(
        areStretchesFit && !Double.isNaN(first().get(measure.intervalColumn())));
  }

  private MetricEstimate ofSeveralRuns(Measure measure) {
    double share = measure.metric().percentileShare();
    List<LatencyCurve> curves = runs.stream().map(SchemeSample::latencies).toList();
    if (!measure.isWhole()
        || Double.isNaN(share)
        || curves.stream().anyMatch(LatencyCurve::isEmpty)) {
      return MetricEstimate.meanOf(column(measure.column()));
    }
    LatencyCurve.PooledQuantile pooled = LatencyCurve.pooled(curves, share);
    return MetricEstimate.ofReplications(pooled.value(), pooled.partsAround(pooled.value()))
        .holdingIf(pooled.isBounded());
  }

  /** For what the spread does not show: rounding, events not yet seen, and skew. */
  private double allowance(Measure measure, MetricEstimate estimate) {
    Metric metric = measure.metric();
    double memories = queueMemory() / allRounds();
    double allowance =
        isSteadyWait(measure) && memories > 0
            ? 4 * Math.sqrt(2 * memories) * estimate.halfWidth(0.05)
            : 0;
    if (first().conditions().hasHeavyUsers() && count() > 1 && count() < DRAWS_OF_HEAVY_USERS) {
      allowance += (DRAWS_OF_HEAVY_USERS / count() - 1) * estimate.halfWidth(0.05);
    }
    if (!Double.isNaN(metric.percentileShare())) {
      return allowance + PERCENTILE_ROUNDING * estimate.value();
    }
    if (metric == Metric.DEADLINE_MISSES && mean(Metric.UTILIZATION.column) > 0) {
      // On a link, users are late together: those of a round, or of a long queue.
      return allowance + UNSEEN_EVENTS * (1 / Math.min(allRounds(), allRequests()) + 2 * memories);
    }
    return allowance + (isRare(metric) ? UNSEEN_EVENTS / chances(metric) : 0);
  }

  private boolean isRare(Metric metric) {
    boolean isCount =
        metric == Metric.UNMATCHED
            || metric == Metric.DEADLINE_MISSES
            || (metric == Metric.UNCOVERED && first().conditions().limitsCoverage());
    return isCount && mean(metric.column) * chances(metric) < FEW_EVENTS;
  }

  /** What a count of events is divided by. */
  private double chances(Metric metric) {
    return metric.isShare() ? allRequests() : allRounds();
  }

  /** Whether the value stands for the long run of a queue, and not for a run of this length. */
  private boolean isSteadyWait(Measure measure) {
    return measure.metric().needsStableLink() && !measure.isMaximum() && !variesInTime();
  }

  private boolean isEachRunLongEnough(Measure measure) {
    return !isSteadyWait(measure) || roundsPerRun() >= MEMORIES_PER_RUN * queueMemory();
  }

  private double roundsNeededInAll(Measure measure) {
    if (!isSteadyWait(measure)) {
      return 0;
    }
    double tail = 1 - measure.metric().percentileShare();
    return Double.isNaN(tail)
        ? MEMORIES_IN_ALL * queueMemory()
        : Math.max(
            Math.max(MEMORIES_IN_ALL, MEMORIES_IN_TAIL / tail) * queueMemory(),
            USERS_IN_TAIL / tail * allRounds() / allRequests());
  }

  /** Memory goes with the inverse square of the link's spare time, and that is what is averaged. */
  private double queueMemory() {
    double spare =
        runs.stream()
            .mapToDouble(run -> 1 / Math.sqrt(run.conditions().queueMemory()))
            .average()
            .orElseThrow();
    return 1 / (spare * spare);
  }

  private double allRounds() {
    return runs.stream().mapToDouble(run -> (double) run.conditions().rounds()).sum();
  }

  private double roundsPerRun() {
    return allRounds() / count();
  }

  private double allRequests() {
    return Math.max(1, count() * mean("requests"));
  }

  private double mean(String column) {
    return MetricEstimate.meanOf(column(column)).value();
  }

  private double[] column(String name) {
    return runs.stream().mapToDouble(run -> run.get(name)).toArray();
  }

  /** What would give an interval, given the rounds that are needed, or NaN if that is unknown. */
  public static String remedy(double rounds) {
    if (Double.isNaN(rounds)) {
      return "More rounds or more replications would give them.";
    }
    if (rounds > Keys.MAX_ROUNDS) {
      return "The link is so nearly full that no run is long enough for all of them.";
    }
    long rounded = new BigDecimal(rounds, new MathContext(2, RoundingMode.UP)).longValue();
    return "Runs of about " + Numbers.count(rounded, "round") + " would give them.";
  }
}
