package matchcast.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchcast.message.Numbers;
import matchcast.output.JsonValue;
import matchcast.scenario.Scenario;
import matchcast.scenario.keys.Keys;
import matchcast.sim.Model;
import matchcast.study.estimate.Standing;
import matchcast.study.grid.ScenarioEdits;
import matchcast.study.plan.Planner;
import matchcast.study.run.Measure;
import matchcast.study.run.MeasuredRun;
import matchcast.study.run.Metric;
import matchcast.study.run.Replications;
import matchcast.study.run.RunWorker;
import matchcast.study.run.SchemeSample;
import matchcast.study.run.StoredRun;
import org.apache.commons.math3.distribution.PoissonDistribution;

/** Counts, over many seeds, how often what studies say is true. */
public final class Calibration {
  private static final String NETWORK =
      "{library: {files: 500, zipf: 0.8}, workload: {load: 0.4}, schemes: [unicast], rounds: 2000,"
          + " deadline: 2 s, network: {caches: 40, cluster_size: 10, cache_files: 20}}";
  private static final String CROWD =
      "workload.flash_crowds=[{start: 100 s, duration: 20 s, load: 0.3}]";

  /** Of so many seeds, how many gave a statement, and how many of those were false. */
  public record Count(String what, int seeds, int stated, int wrong) {
    public double shareWrong() {
      return (double) wrong / Math.max(1, stated);
    }
  }

  private final int seeds;

  public Calibration(int seeds) {
    this.seeds = seeds;
  }

  /** Intervals of one run and of the replications that a sweep adds, against the true queue. */
  public List<Count> coverageOnASteadyLink(int megabits, List<Metric> metrics) {
    Map<Measure, Double> truth = LindleyQueue.steady(megabits, 4000L * seeds + 300_000);
    List<Runs> all = runsOf(seeds, "network.broadcast_capacity=" + megabits + " Mbit/s");
    List<Count> counts = new ArrayList<>();
    for (Metric metric : metrics) {
      Measure measure = Measure.of(metric);
      String what = megabits + " Mbit/s, " + measure.words();
      counts.add(coverage(what + ", one run", all, runs -> runs.first(1, measure), measure, truth));
      counts.add(coverage(what + ", as ranked", all, runs -> runs.swept(measure), measure, truth));
    }
    return counts;
  }

  /** Intervals under a crowd that overloads the link for a while. */
  public List<Count> coverageUnderACrowd(List<Measure> measures) {
    Map<Measure, Double> truth = LindleyQueue.underACrowd(200, 60 * seeds);
    List<Runs> all =
        runsOf(
            seeds,
            "network.broadcast_capacity=200 Mbit/s",
            "rounds=300",
            "window_length=10 s",
            CROWD);
    return measures.stream()
        .map(
            measure ->
                coverage(
                    "A crowd, " + measure.words(),
                    all,
                    runs -> runs.swept(measure),
                    measure,
                    truth))
        .toList();
  }

  /** Intervals of a count that is mostly 0. With a seat for all, the excess of a Poisson count. */
  public Count coverageOfARareEvent() {
    var demand = new PoissonDistribution(4);
    double truth =
        4 * IntStream.range(11, 40).mapToDouble(n -> (n - 10) * demand.probability(n)).sum();
    Measure measure = Measure.of(Metric.UNMATCHED);
    List<Runs> all = runsOf(seeds, "schemes=[{type: pcd, cutoff: all}]", "rounds=200");
    return coverage(
        "Three unmatched users in a run",
        all,
        runs -> runs.swept(measure),
        measure,
        Map.of(measure, truth));
  }

  /**
   * Verdicts on two runs of unicast with other seeds, so that they share no noise, and a load that
   * is higher by some share in the second. With none, a win is false; with over 1 %, a tie is.
   */
  public Count verdicts(double share, boolean varies) {
    String schedule = varies ? CROWD : "workload.flash_crowds=[]";
    List<Runs> ones = runsOf(seeds, "rounds=200", schedule);
    List<Runs> others =
        runsOf(2 * seeds, "rounds=200", schedule, "workload.load=" + 0.4 * (1 + share));
    int stated = 0;
    int wrong = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Runs one = ones.get(seed);
      Runs other = others.get(seeds + seed);
      IntFunction<StoredRun> pair = i -> stored(one.sample(i), renamed(other.sample(i)));
      PointResult point = new Runs(pair).swept(Measure.RATE);
      Standing first = point.ranking().standing("unicast");
      Standing second = point.ranking().standing("other");
      boolean isTie = first == Standing.TIED || second == Standing.TIED;
      // Of equal things, "too close to tell" is a true thing to say.
      stated += share == 0 || point.having(Standing.TOO_CLOSE).isEmpty() ? 1 : 0;
      wrong += first == Standing.BEHIND || (share == 0 ? second == Standing.BEHIND : isTie) ? 1 : 0;
    }
    String kind =
        share == 0
            ? "Equal rates told apart"
            : "Rates " + Numbers.percent(share) + " apart, tied or reversed";
    return new Count(kind + (varies ? ", a crowd" : ", steady"), seeds, stated, wrong);
  }

  /** Safe links for a target, against the least link that truly meets it. */
  public Count safeAnswers(String target, String choose, double leastMegabits, String... settings) {
    int stated = 0;
    int wrong = 0;
    try (var worker = new RunWorker(UnaryOperator.identity())) {
      for (int seed = 1; seed <= seeds; seed++) {
        Scenario scenario =
            scenario("network.broadcast_capacity=1 Gbit/s", settings).with(Keys.SEED, "" + seed);
        String summary =
            new Planner(
                    scenario,
                    List.of(),
                    List.of("network.broadcast_capacity=" + choose),
                    List.of(target),
                    false,
                    worker,
                    1)
                .search(1)
                .summary()
                .line();
        double safe = JsonValue.strict(summary).list("schemes").get(0).number("safe_value");
        stated += Double.isNaN(safe) ? 0 : 1;
        wrong += safe < leastMegabits ? 1 : 0;
      }
    }
    return new Count("Safe for `" + target + "`", seeds, stated, wrong);
  }

  /** The mean airtime is 128 Mbit a second. */
  public Count safeOnUtilization() {
    return safeAnswers("utilization<=50%", "241..291 Mbit/s:2", 256, "rounds=200");
  }

  /** The limit is the true p95 at 160.5 Mbit/s. */
  public Count safeOnLatency() {
    double limit =
        Objects.requireNonNull(
            LindleyQueue.steady(160.5, 500_000).get(Measure.of(Metric.LATENCY_P95)));
    return safeAnswers(
        "p95<=" + Numbers.significant(limit, 4), "152..200 Mbit/s:4", 160.5, "rounds=500");
  }

  /** The limit is the true peak at 251 Mbit/s. */
  public Count safeOnAPeak() {
    double limit =
        Objects.requireNonNull(
            LindleyQueue.underACrowd(251, 3000).get(Measure.peakOf(Metric.UTILIZATION)));
    return safeAnswers(
        "peak.utilization<=" + Numbers.significant(limit, 4),
        "230..310 Mbit/s:10",
        251,
        "rounds=300",
        "window_length=10 s",
        CROWD);
  }

  private static Count coverage(
      String what,
      List<Runs> all,
      Function<Runs, PointResult> study,
      Measure measure,
      Map<Measure, Double> truth) {
    int stated = 0;
    int wrong = 0;
    for (Runs runs : all) {
      Replications measured = study.apply(runs).schemes().get(0).runs();
      double ci95 = measured.reportedInterval(measure);
      stated += Double.isNaN(ci95) ? 0 : 1;
      wrong +=
          Math.abs(measured.estimate(measure).value() - Objects.requireNonNull(truth.get(measure)))
                  > ci95
              ? 1
              : 0;
    }
    return new Count(what, all.size(), stated, wrong);
  }

  /** A point's replications, each simulated when it is first asked for. */
  private static final class Runs {
    private final IntFunction<StoredRun> simulate;
    private final Map<Integer, StoredRun> done = new HashMap<>();

    Runs(IntFunction<StoredRun> simulate) {
      this.simulate = simulate;
    }

    SchemeSample sample(int replication) {
      return done.computeIfAbsent(replication, simulate::apply).samples().get(0);
    }

    PointResult first(int count, Measure measure) {
      return PointResult.of(
          IntStream.rangeClosed(1, count)
              .mapToObj(i -> done.computeIfAbsent(i, simulate::apply))
              .toList(),
          measure,
          true);
    }

    PointResult swept(Measure measure) {
      var rule = new ReplicationRule(measure, 0);
      PointResult point = first(1, measure);
      while (rule.wanted(point) > point.runs().size()) {
        point = first(rule.wanted(point), measure);
      }
      return point;
    }
  }

  private static List<Runs> runsOf(int count, String setting, String... more) {
    Scenario scenario = scenario(setting, more);
    return IntStream.rangeClosed(1, count)
        .mapToObj(seed -> scenario.with(Keys.SEED, "" + seed))
        .map(
            seeded ->
                new Runs(
                    i ->
                        stored(
                            MeasuredRun.of(Model.synthetic(RunWorker.replication(seeded, i, false)))
                                .samples()
                                .get(0))))
        .toList();
  }

  private static Scenario scenario(String setting, String... more) {
    Scenario scenario = ScenarioEdits.parse(NETWORK);
    for (String assignment : Stream.concat(Stream.of(setting), Stream.of(more)).toList()) {
      String[] sides = assignment.split("=", 2);
      scenario = ScenarioEdits.set(scenario, sides[0], sides[1], "--set");
    }
    return scenario;
  }

  private static StoredRun stored(SchemeSample... samples) {
    return new StoredRun("", List.of(), false, Map.of(), List.of(samples));
  }

  private static SchemeSample renamed(SchemeSample sample) {
    return new SchemeSample(
        "other",
        sample.type(),
        "",
        sample.values(),
        sample.stretches(),
        sample.latencies(),
        sample.conditions());
  }
}
