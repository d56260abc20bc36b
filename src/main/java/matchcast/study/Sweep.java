package matchcast.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import matchcast.message.Diagnostics;
import matchcast.message.InputException;
import matchcast.message.Numbers;
import matchcast.output.Version;
import matchcast.scenario.Scenario;
import matchcast.scenario.SchemeSpec;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.value.Units;
import matchcast.scheme.registry.Schemes;
import matchcast.sim.SchemeRun;
import matchcast.study.folder.SweepFolder;
import matchcast.study.folder.SweepManifest;
import matchcast.study.grid.Grid;
import matchcast.study.grid.ScenarioEdits;
import matchcast.study.grid.Shard;
import matchcast.study.run.BuildHash;
import matchcast.study.run.FittedSettings;
import matchcast.study.run.Measure;
import matchcast.study.run.RunTask;
import matchcast.study.run.RunWorker;
import matchcast.study.run.ScenarioIdentity;
import matchcast.study.run.SharedLogs;
import matchcast.study.run.TaskExecutor;
import matchcast.threads.Parallel;
import org.jspecify.annotations.Nullable;

/** A grid of runs, every point of which has been checked. */
public final class Sweep {

  /**
   * What the user asks for, as written on the command line.
   *
   * @param name the stem of the default folder
   * @param replications null for as many as each point needs
   */
  public record SweepRequest(
      String name,
      Scenario scenario,
      List<String> logs,
      List<String> vary,
      @Nullable Integer replications,
      @Nullable String precision,
      String metric,
      String shard) {}

  private final SweepManifest manifest;
  private final Scenario base;
  private final List<String> logs;
  private final Grid grid;
  private final Measure metric;

  /** The precision for which steady runs are lengthened; 0 if none may be. */
  private final double lengthening;

  /** Checks the request and each of its points, and simulates nothing. */
  public Sweep(SweepRequest request, RunWorker worker, int threads) {
    int replications = Objects.requireNonNullElse(request.replications(), 1);
    if (replications < 1 || replications > Grid.MAX_RUNS) {
      String expected = "expected a whole number from 1 to " + Numbers.grouped(Grid.MAX_RUNS);
      throw new InputException("--replications " + replications + ": " + expected);
    }
    Shard shard = Shard.parse(request.shard());
    metric = Measure.named(request.metric(), "--metric");
    if (metric.isOfCluster()) {
      throw new InputException(
          "--metric " + request.metric() + ": only a plan's targets take the worst cluster");
    }
    double precision = precision(request.precision(), replications);
    lengthening = metric.isMaximum() ? 0 : precision;
    Scenario given = request.scenario();
    grid = Grid.parse(request.vary(), given, replications);
    logs = List.copyOf(request.logs());
    List<Integer> order =
        byReading(given, IntStream.range(0, grid.size()).boxed().toList(), point -> point);
    FittedSettings fit =
        FittedSettings.of(
            given, grid.scenario(given, grid.largest(Keys.CLUSTER_SIZE)), logs, worker);
    base = fit.scenario();
    Diagnostics.log(
        "sweep: {} points, {} replications, shard {}, ranked by {}",
        grid.size(),
        replications,
        shard.text(),
        metric.words());
    long started = System.nanoTime();
    List<String> ids = Parallel.map(threads, order, point -> check(point, worker));
    Diagnostics.took("checking the points", started);
    String[] points = new String[ids.size()];
    for (int i = 0; i < points.length; i++) {
      points[order.get(i)] = ids.get(i);
    }
    Map<String, Object> identity = new TreeMap<>(ScenarioIdentity.of(grid.scenario(base, 0)));
    grid.axes().forEach(axis -> identity.remove(axis.key()));
    if (fit.facts() != null) {
      identity.put("log", "contents " + fit.facts().get("digest"));
    }
    manifest =
        new SweepManifest(
            Version.number(),
            BuildHash.HASH,
            request.name(),
            ScenarioEdits.write(base),
            identity,
            fit.facts(),
            fit.notes(),
            grid,
            replications,
            request.replications() == null || precision > 0,
            precision,
            metric,
            shard,
            List.of(points));
  }

  /** Claims the folder: the given one, or else the one that this sweep always has. */
  public SweepFolder open(@Nullable Path out, boolean overwrite) {
    return SweepFolder.open(out, overwrite, manifest);
  }

  /** Has the runs done that the folder lacks, and then those that their results call for. */
  public SweepResult complete(SweepFolder folder, Consumer<List<RunTask>> fill) {
    SweepResult result = SweepResult.read(folder.path());
    while (result.runsMissing() > 0) {
      fill.accept(
          byReading(base, result.missing(), StoredPoints.MissingRun::point).stream()
              .map(this::task)
              .toList());
      result = SweepResult.read(folder.path());
    }
    return result;
  }

  private RunTask task(StoredPoints.MissingRun run) {
    Scenario point = grid.scenario(base, run.point());
    return new RunTask(
        Grid.label(grid.values(run.point())),
        ScenarioEdits.write(point),
        run.replication(),
        lengthening,
        logs,
        ScenarioEdits.files(point));
  }

  /** Has the tasks done, stores each record as it comes, and reports how many are done. */
  public static void fill(
      SweepFolder folder, List<RunTask> tasks, TaskExecutor executor, LongConsumer progress) {
    var done = new AtomicLong();
    long started = System.nanoTime();
    executor.run(
        tasks,
        record -> {
          if (folder.add(record)) {
            progress.accept(done.incrementAndGet());
          }
        });
    Diagnostics.took("doing " + Numbers.count(tasks.size(), "run"), started);
  }

  /** Puts the runs that read the log in the same way together, so that it is parsed once. */
  private <T> List<T> byReading(Scenario scenario, List<T> runs, ToIntFunction<T> pointOf) {
    Map<String, List<T>> groups = new LinkedHashMap<>();
    for (T run : runs) {
      String reading =
          SharedLogs.reading(grid.scenario(scenario, pointOf.applyAsInt(run)).settings());
      groups.computeIfAbsent(reading, unused -> new ArrayList<>()).add(run);
    }
    return groups.values().stream().flatMap(List::stream).toList();
  }

  /** Checks a point, and returns its id. */
  private String check(int index, RunWorker worker) {
    Scenario point = grid.scenario(base, index);
    // Only an option that was given can be at odds with the rest of the scenario.
    List<SchemeSpec> doubtful =
        point.schemes().stream()
            .filter(spec -> !Schemes.isSlowToSetUp(spec))
            .filter(spec -> Schemes.typeOf(spec).options().stream().anyMatch(spec.options()::has))
            .toList();
    try {
      metric.metric().check(point, "--metric");
      return worker.withModel(
          point,
          logs,
          (model, logDigest) -> {
            grid.keys().forEach(key -> ScenarioEdits.refuseUnused(model, key));
            doubtful.forEach(spec -> new SchemeRun(model, spec, Schemes.typeOf(spec)));
            // A worker sees the point as text, from which keys with no bearing are left out.
            return ScenarioIdentity.pointId(
                ScenarioEdits.parse(ScenarioEdits.write(point)), logDigest, lengthening);
          });
    } catch (InputException e) {
      throw grid.located(e, index);
    }
  }

  private static double precision(@Nullable String text, int replications) {
    if (text == null) {
      return 0;
    }
    String origin = "--precision " + text + ": ";
    if (replications > 1) {
      throw new InputException(origin + "give this or --replications, not both");
    }
    String expected = origin + "expected a share between 0 and 1, as in 0.01 or 1%";
    try {
      double share = Units.share().parser().apply(text.strip());
      if (share <= 0 || share >= 1) {
        throw new InputException(expected);
      }
      return share;
    } catch (IllegalArgumentException e) {
      throw new InputException(expected);
    }
  }
}
