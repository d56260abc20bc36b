package matchcast.warmup;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matchcast.message.Diagnostics;
import matchcast.random.Seeds;
import matchcast.scenario.Scenario;
import matchcast.scenario.SchemeSpec;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.keys.ReplayKeys;
import matchcast.scenario.keys.ResultKeys;
import matchcast.scenario.keys.TimeKeys;
import matchcast.scenario.settings.Settings;
import matchcast.scenario.value.Units;
import matchcast.sim.Model;
import matchcast.sim.Observer;
import matchcast.sim.RoundClock;
import matchcast.sim.SchemeRun;
import matchcast.sim.events.Simulation;
import matchcast.workload.Forecast;
import matchcast.workload.PoissonRequests;
import matchcast.workload.RequestCursor;

/**
 * What the caches that learn go through before round 1: a log's training share or, under {@code
 * warmup: auto}, steady requests until they have settled. The run's clock has not started, so
 * nothing that is scheduled moves, and no placement ages.
 *
 * @param warmupRounds the length of an automatic warm-up; 0 if there was none
 * @param unsettled the schemes that had not settled when it reached its limit
 */
public record Training(long warmupRounds, Set<SchemeSpec> unsettled) {
  /** So many requests show a change of about 1 % in the misses. */
  private static final double LEAST_REQUESTS = 100_000;

  private static final double MOST_REQUESTS = 100_000_000;
  private static final long LEAST_ROUNDS = 16;

  /** Trains those of the schemes that learn. */
  public static Training of(Model model, List<SchemeRun> schemeRuns, int threads) {
    List<SchemeRun> learners =
        schemeRuns.stream().filter(run -> run.learner().isPresent()).toList();
    if (learners.isEmpty()) {
      return new Training(0, Set.of());
    }
    if (!model.isReplay() && Keys.hasAutoWarmup(model.settings())) {
      return Diagnostics.timed("The warm-up", () -> untilSettled(model, learners, threads));
    }
    model
        .workload()
        .past()
        .ifPresent(
            past ->
                simulate(
                    stage(model, past.rounds(), 0), past.requests(), learners, List.of(), threads));
    return new Training(0, Set.of());
  }

  /**
   * The rounds of a replay that {@code warmup: auto} leaves out, found by running the schemes once.
   * It ends before the first scheduled outage.
   */
  public static long replayedWarmup(Model model, List<SchemeRun> schemeRuns) {
    List<SchemeRun> learners =
        schemeRuns.stream().filter(run -> run.learner().isPresent()).toList();
    if (learners.isEmpty()) {
      return 0;
    }
    of(model, learners, 1);
    List<MissCurve> curves = curvesOf(learners);
    for (int i = 0; i < learners.size(); i++) {
      learners.get(i).observe(curves.get(i).observer(model.clock()));
    }
    Simulation.run(model, learners, round -> {});
    long rounds =
        curves.stream()
            .mapToLong(curve -> curve.roundsToSettle(model.clock().rounds()))
            .max()
            .orElseThrow();
    for (Settings outage : model.settings().rows(TimeKeys.SCHEDULE)) {
      rounds = Math.min(rounds, outage.get(TimeKeys.START) / model.clock().roundNanos());
    }
    return Math.min(rounds, model.clock().rounds() - 1);
  }

  /** Doubles the warm-up until every scheme has settled. */
  private static Training untilSettled(Model model, List<SchemeRun> learners, int threads) {
    Forecast forecast = model.workload().forecast();
    var requests =
        new PoissonRequests(
            forecast,
            model.network(),
            model.clock().roundSeconds(),
            model.settings().get(Keys.SEED),
            "warm-up");
    long longest = Math.min(Keys.MAX_ROUNDS, Units.MAX_NANOS / model.clock().roundNanos());
    long rounds =
        Math.min(
            longest, Math.max(LEAST_ROUNDS, (long) Math.ceil(LEAST_REQUESTS / forecast.load())));
    List<MissCurve> curves = curvesOf(learners);
    long done = 0;
    Set<SchemeSpec> unsettled;
    do {
      Model stage = stage(model, rounds, done);
      boolean isFirst = done == 0;
      requests.restartClock();
      simulate(
          stage,
          requests,
          learners,
          curves.stream()
              .map(curve -> isFirst ? curve.observer(stage.clock()) : curve.doubled(stage.clock()))
              .toList(),
          threads);
      done += rounds;
      rounds = done;
      unsettled =
          IntStream.range(0, learners.size())
              .filter(i -> !curves.get(i).hasSettled())
              .mapToObj(i -> learners.get(i).spec())
              .collect(Collectors.toUnmodifiableSet());
    } while (!unsettled.isEmpty()
        && (double) done * forecast.load() < MOST_REQUESTS
        && 2 * done <= longest);
    return new Training(done, unsettled);
  }

  private static List<MissCurve> curvesOf(List<SchemeRun> learners) {
    return learners.stream().map(run -> new MissCurve(run.learner().orElseThrow())).toList();
  }

  /** The model with nothing scheduled, and with failures and user positions of its own. */
  private static Model stage(Model model, long rounds, long earlierRounds) {
    long seed =
        Seeds.stream(model.settings().get(Keys.SEED), "training after " + earlierRounds).nextLong();
    Settings settings =
        model
            .settings()
            .without(TimeKeys.SCHEDULE, ReplayKeys.REFRESH, ResultKeys.WINDOW_LENGTH)
            .with(Keys.SEED, Long.toString(seed));
    // As a replay, so that quiet rounds cost nothing.
    return new Model(
        new Scenario(settings, model.scenario().schemes()),
        model.network(),
        model.workload(),
        new RoundClock(model.clock().roundNanos(), rounds, 0),
        true,
        List.of());
  }

  private static void simulate(
      Model stage,
      RequestCursor requests,
      List<SchemeRun> learners,
      List<Observer> observerOfEach,
      int threads) {
    List<SchemeRun> runs = learners.stream().map(run -> run.forTraining(stage)).toList();
    for (int i = 0; i < observerOfEach.size(); i++) {
      runs.get(i).observe(observerOfEach.get(i));
    }
    Simulation.run(stage, requests, runs, threads, round -> {});
    learners.forEach(run -> run.learner().orElseThrow().restartClock());
  }
}
