package matchcast.results;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongConsumer;
import matchcast.message.Diagnostics;
import matchcast.message.Numbers;
import matchcast.scenario.SchemeSpec;
import matchcast.scheme.SchemeType;
import matchcast.scheme.plugin.Plugin;
import matchcast.scheme.registry.Schemes;
import matchcast.sim.Model;
import matchcast.sim.SchemeRun;
import matchcast.sim.events.Simulation;
import matchcast.threads.Parallel;
import matchcast.warmup.Training;

/** A model with its caches filled and its statistics attached. It runs once. */
public final class Run {
  private final Model model;
  private final List<SchemeRun> schemeRuns;
  private final int threads;

  /** A run on the calling thread alone. */
  public Run(Model model) {
    this(model, 1);
  }

  /** A run on up to so many threads, unless it has a plug-in, which need not be safe among them. */
  public Run(Model model, int threads) {
    this(
        model,
        Schemes::typeOf,
        model.scenario().schemes().stream().anyMatch(spec -> spec.type().equals(Plugin.TYPE.name()))
            ? 1
            : threads);
  }

  /** A run whose scheme types come from somewhere else than the registry. */
  public Run(Model model, Function<SchemeSpec, SchemeType> typeOf) {
    this(model, typeOf, 1);
  }

  private Run(Model model, Function<SchemeSpec, SchemeType> typeOf, int threads) {
    this.model = model;
    this.threads = threads;
    schemeRuns =
        Parallel.map(
            threads,
            model.scenario().schemes(),
            spec -> new SchemeRun(model, spec, typeOf.apply(spec)));
  }

  public Model model() {
    return model;
  }

  /** The schemes in the scenario's order, so that more observers can be attached. */
  public List<SchemeRun> schemeRuns() {
    return schemeRuns;
  }

  /** Simulates, and reports the number of each round that is over. */
  public RunResult execute(LongConsumer progress) {
    Training training = Training.of(model, schemeRuns, threads);
    List<SchemeStatistics> statistics =
        schemeRuns.stream()
            .map(schemeRun -> new SchemeStatistics(model, schemeRun, training))
            .toList();
    long started = System.nanoTime();
    Simulation.run(model, model.workload().requests(), schemeRuns, threads, progress);
    Diagnostics.took("Simulating " + Numbers.count(model.clock().rounds(), "round"), started);
    List<SchemeResult> results = statistics.stream().map(SchemeStatistics::result).toList();
    return new RunResult(model, results, model.clock().warmupRounds() + training.warmupRounds());
  }
}
