package matchcast.results;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongConsumer;
import matchcast.message.Diagnostics;
import matchcast.message.Numbers;
import matchcast.scenario.SchemeSpec;
import matchcast.scheme.SchemeType;
import matchcast.scheme.registry.Schemes;
import matchcast.sim.Model;
import matchcast.sim.SchemeRun;
import matchcast.sim.Simulation;
import matchcast.warmup.Training;

/** A model with its caches filled and its statistics attached. It runs once. */
public final class Run {
  private final Model model;
  private final List<SchemeRun> schemeRuns;

  public Run(Model model) {
    this(model, Schemes::typeOf);
  }

  /** A run whose scheme types come from somewhere else than the registry. */
  public Run(Model model, Function<SchemeSpec, SchemeType> typeOf) {
    this.model = model;
    schemeRuns =
        model.scenario().schemes().stream()
            .map(spec -> new SchemeRun(model, spec, typeOf.apply(spec)))
            .toList();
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
    Training training = Training.of(model, schemeRuns);
    List<SchemeStatistics> statistics =
        schemeRuns.stream()
            .map(schemeRun -> new SchemeStatistics(model, schemeRun, training))
            .toList();
    long started = System.nanoTime();
    Simulation.run(model, schemeRuns, progress);
    Diagnostics.took("Simulating " + Numbers.count(model.clock().rounds(), "round"), started);
    List<SchemeResult> results = statistics.stream().map(SchemeStatistics::result).toList();
    return new RunResult(model, results, model.clock().warmupRounds() + training.warmupRounds());
  }
}
