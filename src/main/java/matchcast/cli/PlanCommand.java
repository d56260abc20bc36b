package matchcast.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import matchcast.cli.option.FolderOptions;
import matchcast.cli.option.StudyOptions;
import matchcast.cli.option.ThreadOptions;
import matchcast.output.Json;
import matchcast.report.Report;
import matchcast.study.folder.PlanFolder;
import matchcast.study.plan.PlanResult;
import matchcast.study.plan.Planner;
import matchcast.study.run.RunWorker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "plan",
    description =
        "Finds, for each scheme, the cheapest design or the smallest setting that meets targets."
            + " Run it again to resume it.",
    footer = {
      "  matchcast plan models/small-cells.yaml --choose network.cache_files --target 'p95<=3 s'",
      "  matchcast plan models/small-cells.yaml --choose workload.load --target"
          + " 'utilization<=70%%'",
      "  matchcast plan --log access.log --choose network.cluster_size=5,10,20 --target 'rate<=4'",
      "  matchcast plan models/district.yaml --choose network.cache_files=20,40,80 --choose"
          + " radio.stations=2..4 \\",
      "      --target 'p95<=15 s' --set cost.per_cache_gb=100 --set cost.per_station=2000",
      "See docs/planning.md."
    })
final class PlanCommand extends Subcommand implements Runnable {
  @Option(
      names = "--choose",
      paramLabel = "KEY[=VALUES]",
      required = true,
      description =
          "network.cluster_size, .cache_files, .cache_size, .reach, .broadcast_capacity or"
              + " .access_capacity, radio.stations, workload.load, or trace.speedup. Or any key"
              + " with the values to try, written as for 'sweep --vary'. Repeat it, with values,"
              + " for the cheapest design.")
  private List<String> choose = new ArrayList<>();

  @Option(
      names = "--target",
      paramLabel = "METRIC<=VALUE",
      required = true,
      description =
          "A limit on rate, unmatched, latency (the mean), p50, p95, p99, max, utilization,"
              + " deadline_misses, airtime or uncovered; with peak. in front, on its worst"
              + " window, and with worst_cluster. on its worst cluster. Repeatable: all must hold.")
  private List<String> targets = new ArrayList<>();

  @Option(
      names = "--largest",
      description = "Seeks the largest of the listed values, as is always done for a load.")
  private boolean largest;

  @Mixin private StudyOptions study = new StudyOptions();
  @Mixin private FolderOptions folders = new FolderOptions();
  @Mixin private ThreadOptions threads = new ThreadOptions();
  @Mixin private ReportOptions reports = new ReportOptions();
  @Mixin private Console console = new Console();

  @Override
  public void run() {
    Path input = study.input();
    int threadCount = threads.count();
    try (var worker = new RunWorker(UnaryOperator.identity())) {
      var plan =
          new Planner(
              study.scenario(), study.logs(), choose, targets, largest, worker, threadCount);
      try (PlanFolder folder =
          folders.open((out, overwrite) -> plan.open(out, overwrite, FolderOptions.stem(input)))) {
        PlanResult result;
        try (var progress = new ProgressDisplay(plan.stepName(), plan.steps(), console::note)) {
          result = plan.search(threadCount, folder, console::note, progress);
        }
        Json summary = result.summary();
        folder.finish(result::write, summary, Report.FILE);
        console.answer(() -> summary, result::text);
        if (!result.designFiles().isEmpty()) {
          console.footnote("The answers as scenarios: " + String.join(", ", result.designFiles()));
        }
        reports.conclude(folder.path(), console);
      }
    }
  }
}
