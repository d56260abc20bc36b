package matchcast.cli;

import java.nio.file.Path;
import matchcast.cli.option.ScenarioOptions;
import matchcast.sim.Model;
import matchcast.theory.TheoryAnswer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "theory",
    description = "Prints the paper's bounds for a scenario, and checks their assumptions.",
    footer = {
      "  matchcast theory models/small-cells.yaml",
      "  matchcast theory models/small-cells.yaml --set network.cluster_size=200 \\",
      "      --set workload.load=0.1 --json"
    })
final class TheoryCommand extends Subcommand implements Runnable {
  @Parameters(paramLabel = "SCENARIO", description = "A YAML file; see docs/scenario.md.")
  private Path file = Path.of("");

  @Mixin private ScenarioOptions scenarios = new ScenarioOptions();
  @Mixin private Console console = new Console();

  @Override
  public void run() {
    Model model = Model.synthetic(scenarios.load(file));
    model.notes().forEach(console::note);
    var answer =
        new TheoryAnswer(
            model.settings(),
            model.workload().forecast(),
            model.network(),
            model.sharesAcrossRounds());
    console.answer(answer::json, answer::text);
  }
}
