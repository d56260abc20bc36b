package matchcast.study.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import matchcast.output.Json;
import matchcast.results.LowerBound;
import matchcast.results.Run;
import matchcast.results.RunResult;
import matchcast.results.SchemeResult;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.keys.RadioKeys;
import matchcast.scenario.keys.ReplayKeys;
import matchcast.scenario.keys.TimeKeys;
import matchcast.sim.Model;
import matchcast.sim.SchemeRun;
import matchcast.study.estimate.LatencyCurve;

/** One run, and what a study keeps of each of its schemes. */
public record MeasuredRun(RunResult result, List<SchemeSample> samples) {
  /** The column of a scheme's cost, which is there only with prices. */
  public static final String COST = "cost";

  /** With the peaks, these come after the columns of the first release. */
  public static final Set<String> LATER_COLUMNS = Set.of(COST, "lower_bound", "bound_factor");

  private record Observers(StretchObserver stretches, PeakObserver peaks, QueueObserver queue) {}

  public static MeasuredRun of(Model model) {
    return of(new Run(model), false, true);
  }

  /**
   * The {@code result} of a plan's run, which {@link StoredRun} reads. It has no lower bound, as no
   * plan shows one.
   */
  public static Json trial(Model model, List<Measure> ofWorstCluster) {
    var run = new Run(model);
    WorstClusterObserver clusters =
        ofWorstCluster.isEmpty() ? null : new WorstClusterObserver(model, ofWorstCluster);
    if (clusters != null) {
      run.schemeRuns().get(0).observe(clusters);
    }
    MeasuredRun measured = of(run, false, false);
    for (Measure measure : ofWorstCluster) {
      measured
          .samples
          .get(0)
          .values()
          .put(measure.column(), Objects.requireNonNull(clusters).worst(measure.metric()));
      measured.samples.get(0).values().put(measure.intervalColumn(), Double.NaN);
    }
    Json facts =
        facts(model)
            .put("median_diameter_m", model.medianDiameter())
            .put("window_length_s", model.clock().endOf(model.windowRounds()));
    return measured.json(UnaryOperator.identity()).put("facts", facts);
  }

  static MeasuredRun of(Run run, boolean isLengthened, boolean withBound) {

    Model model = run.model();
    List<Observers> observers = new ArrayList<>();
    for (SchemeRun schemeRun : run.schemeRuns()) {
      var own =
          new Observers(
              new StretchObserver(model),
              new PeakObserver(model),
              new QueueObserver(model, schemeRun));
      List.of(own.stretches, own.peaks, own.queue).forEach(schemeRun::observe);
      observers.add(own);
    }
    RunResult result = run.execute(round -> {});
    LowerBound bound =
        withBound
            ? result.lowerBound()
            : new LowerBound(Double.NaN, Double.NaN, "no plan shows one");
    return new MeasuredRun(
        result,
        IntStream.range(0, observers.size())
            .mapToObj(
                i -> sample(model, result.schemes().get(i), observers.get(i), bound, isLengthened))
            .toList());
  }

  /** The notes on how the run turned out, which follow those of its model. */
  public List<String> outcomeNotes() {
    List<String> all = result.notes();
    return all.subList(result.model().notes().size(), all.size());
  }

  /** Whether a longer run would measure the same rates, only more exactly. */
  boolean mayBeLengthened() {
    return !result.model().isReplay()
        && !result.model().variesInTime()
        && result.schemes().stream().noneMatch(each -> each.isSettling() || each.isSaturated());
  }

  /** The widest interval of a rate, as a share of that rate. */
  double relativeInterval() {
    return result.schemes().stream()
        .map(SchemeResult::rate)
        .filter(rate -> rate.ci95() != 0)
        .mapToDouble(rate -> Double.isNaN(rate.ci95()) ? 1 : rate.ci95() / rate.mean())
        .max()
        .orElse(0);
  }

  /** The {@code result} of a record. Its numbers are stored under their columns' names. */
  Json json(UnaryOperator<String> wording) {
    Model model = result.model();
    return new Json()
        .put("seed", model.settings().get(Keys.SEED))
        .put("fingerprint", result.fingerprint())
        .put("notes", model.notes().stream().map(wording).toList())
        .put("outcome_notes", outcomeNotes())
        .put("has_radio", model.hasRadio())
        .put("facts", facts(model))
        .put("schemes", samples.stream().map(SchemeSample::json).toList());
  }

  private static Json facts(Model model) {
    return new Json()
        .put("measured_rounds", model.clock().measuredRounds())
        .put("clusters", model.network().clusters())
        .put("cluster_diameter_m", model.largestDiameter());
  }

  private static SchemeSample sample(
      Model model,
      SchemeResult scheme,
      Observers observers,
      LowerBound bound,
      boolean isLengthened) {
    Map<String, Double> values = new LinkedHashMap<>();
    Map<Metric, double[]> stretches = new EnumMap<>(Metric.class);
    for (Metric metric : Metric.values()) {
      stretches.put(metric, observers.stretches.parts(metric, scheme));
      values.put(metric.column, metric.of(scheme));
      values.put(
          metric.intervalColumn,
          areStretchesApart(metric, scheme, model)
              ? ownInterval(metric, scheme, observers.stretches)
              : Double.NaN);
    }
    values.put("cut_set_bound", bound.cutSet());
    model.cost().ifPresent(cost -> values.put(COST, cost.under(scheme.spec().type()).total()));
    values.put("requests", (double) scheme.requests());
    values.put("local_hits", (double) scheme.localHits());
    values.put("coded_rate", scheme.codedRate());
    values.put("refill_rate", scheme.refillRate());
    values.put("saving", scheme.saving());
    values.put("packets_per_file", scheme.packets());
    values.put("packets_per_file_log10", scheme.packetsLog10());
    for (Metric metric : Metric.values()) {
      values.put(Measure.peakOf(metric).column(), observers.peaks.peak(metric, scheme));
      values.put(Measure.peakOf(metric).intervalColumn(), Double.NaN);
    }
    values.put("lower_bound", bound.best());
    values.put("bound_factor", bound.factorOf(scheme));
    var sample =
        new SchemeSample(
            scheme.spec().name(),
            scheme.spec().type(),
            scheme.choices(),
            values,
            stretches,
            model.variesInTime()
                ? LatencyCurve.EMPTY
                : LatencyCurve.of((double) scheme.requests(), scheme.latency()::quantile),
            new RunConditions(
                scheme.rounds(),
                model.variesInTime(),
                isLengthened,
                scheme.isOverloaded(),
                scheme.isOverloadedAtPeak(),
                scheme.isSaturated(),
                scheme.isQueueRising(),
                scheme.isSettling(),
                observers.queue.hasJoined(),
                observers.queue.memory(),
                model.settings().has(RadioKeys.MIN_SINR),
                hasHeavyUsers(model)));
    var alone = new Replications(List.of(sample));
    for (Metric metric : Metric.values()) {
      double ci95 = alone.estimate(Measure.of(metric)).ci95();
      boolean isOwn = !metric.isShare() && !alone.isTailOrRare(Measure.of(metric));
      if (!isOwn || Double.isNaN(ci95)) {
        values.put(metric.intervalColumn, ci95);
      }
    }
    return sample;
  }

  /** A replay names the key that redraws its users only if their sites matter. */
  private static boolean hasHeavyUsers(Model model) {
    return model.isReplay()
        && model.notes().stream().anyMatch(note -> note.contains(ReplayKeys.USER_SEED.name()));
  }

  /** Failures give a queue a longer memory than its rounds' spread shows. */
  private static boolean areStretchesApart(Metric metric, SchemeResult scheme, Model model) {
    return !Double.isNaN(scheme.rate().ci95())
        && !(metric.needsStableLink() && TimeKeys.hasOutages(model.settings()));
  }

  /** As {@code run} gives it. For the other metrics 0, or NaN if the stretches cannot give one. */
  private static double ownInterval(Metric metric, SchemeResult scheme, StretchObserver stretches) {
    return switch (metric) {
      case RATE -> scheme.rate().ci95();
      case UNMATCHED -> scheme.unmatched().ci95();
      case AIRTIME -> scheme.airtime().ci95();
      default -> stretches.isBounded(metric) ? 0 : Double.NaN;
    };
  }
}
