package matchcast.study.trial;

import java.util.List;
import matchcast.message.InputException;
import matchcast.scenario.Scenario;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.keys.TraceKeys;
import matchcast.scenario.settings.Key;
import matchcast.sim.Model;
import matchcast.study.grid.ScenarioEdits;
import matchcast.study.run.RunWorker;

/** What every kind of plan starts from. */
public record PlanRequest(
    Scenario scenario, List<String> logs, List<Target> targets, RunWorker worker) {
  public static final String OPTION = "--choose";

  /** The model of a design, which must have a use for the targets and for the chosen keys. */
  public Model checked(Scenario design, List<Key<?>> chosen) {
    targets.forEach(target -> target.metric().check(design, "--target"));
    Model model = worker.withModel(design, logs, (made, digest) -> made);
    if (model.isReplay() && chosen.contains(Keys.LOAD)) {
      throw new InputException(
          OPTION + " " + Keys.LOAD.name() + ": a log has its own load; choose trace.speedup");
    }
    chosen.forEach(key -> ScenarioEdits.refuseUnused(model, key));
    return model;
  }

  /** Whether more of this key is what a planner wants, and not what has to be bought. */
  public static boolean isLoad(String key) {
    return key.equalsIgnoreCase(Keys.LOAD.name()) || key.equalsIgnoreCase(TraceKeys.SPEEDUP.name());
  }
}
