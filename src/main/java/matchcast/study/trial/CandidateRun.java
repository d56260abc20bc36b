package matchcast.study.trial;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import matchcast.study.estimate.MetricEstimate;
import matchcast.study.run.Measure;
import matchcast.study.run.Metric;
import matchcast.study.run.Replications;
import matchcast.study.run.RunConditions;
import matchcast.study.run.SchemeSample;
import matchcast.study.run.StoredRun;
import matchcast.study.trial.Target.TargetStatus;

/**
 * One scheme's runs at one setting, held against the targets. The run with the scenario's own seed
 * decides whether they are met; it and any replications together decide how sure that is.
 *
 * @param isFull whether it had the scenario's own length
 * @param first the record of the run with the scenario's seed
 */
public record CandidateRun(
    Candidate candidate, boolean isFull, List<Target> targets, Replications runs, StoredRun first) {
  /** From the nearest to the targets on; of overloaded links, the least overloaded. */
  public static final Comparator<CandidateRun> CLOSEST_FIRST =
      Comparator.comparingDouble(CandidateRun::excess)
          .thenComparingDouble(run -> run.value(Measure.of(Metric.UTILIZATION)));

  /** By cost, and at one cost by the first target's metric. */
  public static final Comparator<CandidateRun> CHEAPEST_FIRST =
      Comparator.comparingDouble(CandidateRun::cost)
          .thenComparingDouble(run -> run.value(run.firstMeasure()));

  public static final Measure PEAK_UTILIZATION = Measure.peakOf(Metric.UTILIZATION);

  /** A short run must be so many intervals from a limit to decide anything. */
  private static final double SHORT_RUN_MARGIN = 2.5;

  /** Latency percentiles are rounded to about this share of their value. */
  private static final double RESOLUTION = 0.001;

  /** Replications are judged up to three times, so each time more strictly than at 95 %. */
  private static final double ERROR_RATE_PER_LOOK = 0.05 / 3;

  /** Past what an interval needs, replications go on only to so many. */
  private static final int MOST_TO_DECIDE = 16;

  /** So many runs that all miss show a miss, however far a near-full link spreads their values. */
  private static final int UNANIMOUS = 8;

  private static final Target STABLE_LINK = new Target(Measure.of(Metric.UTILIZATION), 1, true);
  private static final Target STABLE_PEAK = new Target(PEAK_UTILIZATION, 1, false);

  public CandidateSetting setting() {
    return candidate.setting();
  }

  /** NaN with no prices. */
  public double cost() {
    return candidate.total();
  }

  /** Of the widest cluster, in meters; NaN with no sites. */
  public double diameter() {
    return first.fact("cluster_diameter_m");
  }

  /** What the front weighs against cost. */
  public Measure firstMeasure() {
    return targets.get(0).measure();
  }

  CandidateRun with(List<SchemeSample> more) {
    var all = new Replications(Stream.concat(runs.runs().stream(), more.stream()).toList());
    return new CandidateRun(candidate, isFull, targets, all, first);
  }

  /** Of the scenario's own seed, as are the values. */
  public RunConditions conditions() {
    return runs.first().conditions();
  }

  public double value(Measure measure) {
    return runs.first().get(measure.column());
  }

  /** Around the value, and wide enough to hold the interval of all the replications. */
  public double ci95(Measure measure) {
    double offset = runs.count() == 1 ? 0 : runs.estimate(measure).value() - value(measure);
    return runs.reportedInterval(measure) + Math.abs(offset);
  }

  /** Whether the value tells only of the link's limit, or of how long the run was. */
  public boolean isMeaningless(Metric metric) {
    return new Replications(List.of(runs.first())).isMeaningless(metric);
  }

  public double uncovered() {
    return value(Measure.of(Metric.UNCOVERED));
  }

  /** Whether users are uncovered, and no target says how many may be. */
  public boolean lacksCoverage() {
    return uncovered() > 0
        && targets.stream().noneMatch(target -> target.metric() == Metric.UNCOVERED);
  }

  /** Whether the measured values meet every target, and nobody is uncovered without leave. */
  public boolean meets() {
    return !lacksCoverage() && meetsTargets();
  }

  boolean meetsTargets() {
    return missedTargets().isEmpty();
  }

  public List<Target> missedTargets() {
    return targets.stream()
        .filter(each -> isMeaningless(each.metric()) || !each.isMetBy(value(each.measure())))
        .toList();
  }

  /** Whether the first target's metric means something, and all else is in order. */
  public boolean meetsOtherTargets() {
    return !lacksCoverage()
        && !isMeaningless(firstMeasure().metric())
        && !Double.isNaN(value(firstMeasure()))
        && missedTargets().stream().allMatch(target -> target.measure().equals(firstMeasure()));
  }

  /** The status that this would have with no limit on the first target's metric. */
  public TargetStatus statusOfOtherTargets() {
    return lacksCoverage()
        ? TargetStatus.MISSED
        : limits()
            .filter(
                target -> target.equals(STABLE_LINK) || !target.measure().equals(firstMeasure()))
            .map(this::status)
            .max(Comparator.naturalOrder())
            .orElse(TargetStatus.MET);
  }

  /** A metric's value with its interval, for people. */
  public String measured(Measure measure) {
    if (isMeaningless(measure.metric())) {
      return conditions().isOverloaded() ? "(link overloaded)" : "(link saturated)";
    }
    return measure.metric().show(value(measure), ci95(measure));
  }

  public TargetStatus status() {
    return lacksCoverage() ? TargetStatus.MISSED : statusOfTargets();
  }

  /** The worst status of any target. */
  TargetStatus statusOfTargets() {
    return limits().map(this::status).max(Comparator.naturalOrder()).orElseThrow();
  }

  /** Whether any run overloads the link: on average, or at a peak that no target speaks of. */
  public boolean overloads() {
    return runs.ever(RunConditions::isOverloaded)
        || (!limitsWaitAtPeak() && runs.ever(RunConditions::isOverloadedAtPeak));
  }

  /** Whether the targets are met beyond noise, on a link that keeps up. */
  public boolean isSafe() {
    return meets()
        && !overloads()
        && limitsForSafety().allMatch(target -> status(target) == TargetStatus.MET);
  }

  /** Whether replications might show this to be safe, if it has the noise of another setting. */
  public boolean mayBeSafe(CandidateRun other) {
    return limitsForSafety()
        .noneMatch(
            target -> {
              Measure measure = target.measure();
              double top = other.runs.estimate(measure).value() + other.margin(measure);
              double headroom = 0.7 * (top / other.value(measure) - 1);
              return Double.isFinite(headroom) && value(measure) * (1 + headroom) > target.limit();
            });
  }

  /** Whether every target has an interval that says how its value would vary with the seed. */
  public boolean hasIntervals() {
    return targets.stream().allMatch(target -> runs.hasInterval(target.measure()));
  }

  /** The replications to have next: for an interval, or to decide a target that is near to it. */
  int replicationsWanted() {
    if (status() == TargetStatus.MISSED) {
      return runs.count();
    }
    return limitsForSafety().mapToInt(this::replicationsWanted).max().orElseThrow();
  }

  /** The value of the target that is missed by most, as a multiple of its limit. */
  double excess() {
    double worst =
        targets.stream()
            .mapToDouble(
                target ->
                    isMeaningless(target.metric())
                        ? Double.POSITIVE_INFINITY
                        : value(target.measure()) / Math.max(target.limit(), 1e-12))
            .max()
            .orElseThrow();
    return lacksCoverage() ? Math.max(worst, 1 + uncovered()) : worst;
  }

  private int replicationsWanted(Target target) {
    Measure measure = target.measure();
    int count = runs.count();
    if (!runs.hasInterval(measure)) {
      return runs.wantedForInterval(measure);
    }
    double distance = Math.abs(target.limit() - runs.estimate(measure).value());
    double finalMargin = 0.7 * margin(measure) * Math.sqrt((double) count / MOST_TO_DECIDE);
    boolean isPromising = status(target) == TargetStatus.UNCLEAR && distance > finalMargin;
    return count > 1 && count < MOST_TO_DECIDE && isPromising ? runs.nextCount(measure) : count;
  }

  private TargetStatus status(Target target) {
    Measure measure = target.measure();
    if (!target.canBeShown()) {
      // A longer run can only find a longer wait, and keeps the one user who was left out.
      return value(measure) > target.limit() ? TargetStatus.MISSED : TargetStatus.UNCLEAR;
    }
    if (isFull
        && runs.isMeaningless(target.metric())
        && (runs.count() > 1 || conditions().joinsTransmissions())) {
      return TargetStatus.MISSED;
    }
    if (!isFull && !measure.isWhole()) {
      return statusOfWorstPart(target);
    }
    if (runs.count() >= UNANIMOUS
        && runs.runs().stream().allMatch(run -> run.get(measure.column()) > target.limit())) {
      return TargetStatus.MISSED;
    }
    MetricEstimate estimate = runs.estimate(measure);
    if (!isFull) {
      return statusInShortRun(target, estimate);
    }
    TargetStatus status = target.judge(estimate.value(), margin(measure));
    // Runs that are too short for a queue understate it, so a miss in all of them is real.
    boolean isShown =
        runs.hasInterval(measure) || (runs.count() > 1 && status == TargetStatus.MISSED);
    return isShown ? status : TargetStatus.UNCLEAR;
  }

  /** The worst part is no better than the whole, which is all that a short run tells of. */
  private TargetStatus statusOfWorstPart(Target target) {
    boolean isShared = target.measure().isOfCluster() && target.metric() == Metric.UNMATCHED;
    double limit = target.limit() * (isShared ? first.fact("clusters") : 1);
    TargetStatus ofWhole =
        status(new Target(Measure.of(target.metric()), limit, target.isStrict()));
    return ofWhole == TargetStatus.MISSED ? ofWhole : TargetStatus.UNCLEAR;
  }

  private TargetStatus statusInShortRun(Target target, MetricEstimate estimate) {
    double margin = SHORT_RUN_MARGIN * estimate.halfWidth(0.05) + RESOLUTION * estimate.value();
    TargetStatus status = target.judge(estimate.value(), margin);
    return status == TargetStatus.MET && isMeaningless(target.metric())
        ? TargetStatus.UNCLEAR
        : status;
  }

  private double margin(Measure measure) {
    return runs.estimate(measure).halfWidth(runs.count() > 1 ? ERROR_RATE_PER_LOOK : 0.05);
  }

  /** The targets, and spare time on the link wherever they concern a queue that needs it. */
  private Stream<Target> limits() {
    boolean waits = targets.stream().anyMatch(target -> target.metric().needsStableLink());
    return Stream.concat(
        targets.stream(), Stream.of(STABLE_LINK).filter(unused -> waits && needsSpareTime()));
  }

  private Stream<Target> limitsForSafety() {
    boolean hasPeak = runs.variesInTime() && needsSpareTime() && !limitsWaitAtPeak();
    return Stream.concat(limits(), Stream.of(STABLE_PEAK).filter(unused -> hasPeak));
  }

  private boolean needsSpareTime() {
    return value(STABLE_LINK.measure()) > 0 && !conditions().joinsTransmissions();
  }

  /** A limit on the wait in the worst window says how much of a queue is acceptable there. */
  private boolean limitsWaitAtPeak() {
    return targets.stream()
        .anyMatch(target -> target.measure().isPeak() && target.metric().needsStableLink());
  }
}
