package matchcast.study.trial;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import matchcast.output.Json;
import matchcast.output.JsonValue;
import matchcast.scenario.Scenario;
import matchcast.scenario.keys.CostKeys;
import matchcast.study.run.BuildHash;
import matchcast.study.run.FittedSettings;
import matchcast.study.run.Measure;
import matchcast.study.run.MeasuredRun;
import matchcast.study.run.Metric;
import matchcast.study.run.RunWorker;
import matchcast.study.run.ScenarioIdentity;
import matchcast.study.run.StoredRun;

/**
 * The runs of a plan. Each is done once, and no more at a time than there are threads. Every result
 * is read back from its record, so a plan that resumes sees the same numbers.
 */
public final class PlanRuns {
  private static final int FORMAT = 1;

  private final RunWorker worker;
  private final List<String> logs;
  private final String logDigest;
  private final List<Target> targets;
  private final int threads;
  private final Semaphore cores;
  private final Consumer<String> journal;
  private final Set<Metric> kept = EnumSet.of(Metric.UTILIZATION);
  private final List<Measure> ofWorstCluster;
  private final Map<String, StoredRun> done = new ConcurrentHashMap<>();

  /** Hands each new record to the journal. */
  public PlanRuns(PlanRequest request, FittedSettings fit, int threads, Consumer<String> journal) {
    worker = request.worker();
    logs = request.logs();
    logDigest = fit.logDigest();
    targets = request.targets();
    this.threads = threads;
    cores = new Semaphore(threads, true);
    this.journal = journal;
    targets.forEach(target -> kept.add(target.metric()));
    ofWorstCluster =
        targets.stream().map(Target::measure).filter(Measure::isOfCluster).distinct().toList();
  }

  public int threads() {
    return threads;
  }

  List<Target> targets() {
    return targets;
  }

  /** Takes in an earlier record, unless another build made it. */
  public void restore(String record) {
    JsonValue fields = JsonValue.strict(record);
    if (fields.text("program").equals(BuildHash.HASH)) {
      done.put(fields.text("run"), StoredRun.read(record, kept));
    }
  }

  public int stored() {
    return done.size();
  }

  /** Replications count from 1, which has the scenario's own seed. */
  StoredRun run(Scenario given, int replication) {
    // No run depends on the prices, so a question with other prices can use the same ones.
    var unpriced = new Scenario(CostKeys.withoutPrices(given.settings()), given.schemes());
    Scenario scenario = RunWorker.replication(unpriced, replication, !logs.isEmpty());
    String id =
        ScenarioIdentity.pointId(scenario, logDigest, 0)
            + ofWorstCluster.stream()
                .map(measure -> " " + measure.column())
                .collect(Collectors.joining());
    StoredRun run = done.get(id);
    if (run == null) {
      String record = simulate(scenario, id);
      journal.accept(record);
      run = StoredRun.read(record, kept);
      done.put(id, run);
    }
    return run;
  }

  private String simulate(Scenario scenario, String id) {
    cores.acquireUninterruptibly();
    try {
      Json result =
          worker.withModel(
              scenario, logs, (model, digest) -> MeasuredRun.trial(model, ofWorstCluster));
      return new Json()
          .put("format", FORMAT)
          .put("run", id)
          .put("program", BuildHash.HASH)
          .put("result", result)
          .line()
          .strip();
    } finally {
      cores.release();
    }
  }
}
