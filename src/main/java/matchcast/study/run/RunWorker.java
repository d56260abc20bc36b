package matchcast.study.run;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import matchcast.message.Diagnostics;
import matchcast.message.InputException;
import matchcast.output.Json;
import matchcast.random.Seeds;
import matchcast.replay.Replay;
import matchcast.results.Run;
import matchcast.scenario.Scenario;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.keys.ReplayKeys;
import matchcast.scenario.value.Units;
import matchcast.sim.Model;
import matchcast.sim.RoundClock;
import matchcast.study.grid.ScenarioEdits;
import matchcast.threads.Memo;
import matchcast.threads.Parallel;
import matchcast.trace.Log;

/** Turns tasks into records. A record depends on its task alone. Safe to share among threads. */
public final class RunWorker implements AutoCloseable {
  /** A run that is after a precision grows to at most so many times its length. */
  public static final int MAX_GROWTH = 1000;

  private final UnaryOperator<Path> locate;
  private final SharedLogs logs = new SharedLogs();
  private final Memo memo = new Memo();

  /** A worker that finds each file of a task where the function says. */
  public RunWorker(UnaryOperator<Path> locate) {
    this.locate = locate;
  }

  /** The task's record: one line of JSON. */
  public String run(RunTask task) {
    String name = "run " + task.label() + ", replication " + task.replication() + ",";
    return Diagnostics.timed(name, () -> recordOf(task));
  }

  private String recordOf(RunTask task) {
    try {
      Scenario point = ScenarioEdits.relocated(ScenarioEdits.parse(task.scenario()), locate);
      return withModel(
          replication(point, task.replication(), !task.logs().isEmpty()),
          task.logs(),
          (model, logDigest) ->
              new Json()
                  .put("point", ScenarioIdentity.pointId(point, logDigest, task.precision()))
                  .put("replication", task.replication())
                  .put("program", BuildHash.HASH)
                  .put("result", measure(model, task.precision()).json(note -> asGiven(note, task)))
                  .line()
                  .strip());
    } catch (InputException e) {
      throw new InputException(
          "at " + task.label() + ": " + asGiven(String.valueOf(e.getMessage()), task));
    }
  }

  /** An executor that runs tasks here, on so many threads. */
  public TaskExecutor onThreads(int threads) {
    return (tasks, records) ->
        Parallel.map(
            threads,
            tasks,
            task -> {
              records.accept(run(task));
              return task;
            });
  }

  @Override
  public void close() {
    logs.close();
  }

  /** Does some work with the scenario's model and the log's digest, which is empty with no log. */
  public <T> T withModel(Scenario scenario, List<String> files, BiFunction<Model, String, T> work) {
    return files.isEmpty()
        ? work.apply(Model.synthetic(scenario, memo).sharingChoices(memo, ""), "")
        : withLog(
            scenario,
            files,
            (log, digest) ->
                work.apply(Replay.model(scenario, log, memo).sharingChoices(memo, digest), digest));
  }

  public <T> T withLog(Scenario scenario, List<String> files, BiFunction<Log, String, T> work) {
    return logs.use(files.stream().map(Path::of).map(locate).toList(), scenario.settings(), work);
  }

  /** The scenario with a replication's seed. Later ones also redraw where a log's users fall. */
  public static Scenario replication(Scenario scenario, int replication, boolean isReplay) {
    long seed = seed(scenario.settings().get(Keys.SEED), replication);
    Scenario seeded = scenario.with(Keys.SEED, Long.toString(seed));
    if (replication == 1 || !isReplay) {
      return seeded;
    }
    long users = Seeds.mix(seed + scenario.settings().get(ReplayKeys.USER_SEED)) >>> 1;
    return seeded.with(ReplayKeys.USER_SEED, Long.toString(users));
  }

  /** Hashed, so that the replications of seed 1 are not those of seed 2. */
  public static long seed(long first, int replication) {
    return replication == 1 ? first : Seeds.stream(first, "replication " + replication).nextLong();
  }

  /** Calls files by the user's names for them, wherever this machine keeps its copies. */
  private String asGiven(String message, RunTask task) {
    String text = message;
    for (String file : Stream.concat(task.logs().stream(), task.files().stream()).toList()) {
      text = text.replace(locate.apply(Path.of(file)).toString(), file);
    }
    return text;
  }

  private MeasuredRun measure(Model first, double precision) {
    RoundClock clock = first.clock();
    long most =
        Math.min(
            Math.min(Keys.MAX_ROUNDS, Units.MAX_NANOS / clock.roundNanos()) - clock.warmupRounds(),
            MAX_GROWTH * clock.measuredRounds());
    long rounds = clock.measuredRounds();
    MeasuredRun measured = MeasuredRun.of(first);
    boolean mayGrow = precision > 0 && measured.mayBeLengthened();
    while (mayGrow && measured.relativeInterval() > precision && rounds < most) {
      // An interval shrinks with the root of the length. Its estimate is rough, so aim past it.
      double excess = measured.relativeInterval() / precision;
      double growth = Math.min(100, Math.max(2, 1.3 * excess * excess));
      rounds = Math.min(most, (long) ((double) rounds * growth));
      Diagnostics.log("the precision is not reached yet; trying {} rounds", rounds);
      String length = Long.toString(rounds + clock.warmupRounds());
      measured =
          MeasuredRun.of(
              new Run(
                  Model.synthetic(first.scenario().with(Keys.ROUNDS, length), memo)
                      .sharingChoices(memo, "")),
              true,
              true);
    }
    return measured;
  }
}
