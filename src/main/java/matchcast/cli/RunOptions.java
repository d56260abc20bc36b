package matchcast.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import matchcast.cli.option.FolderOptions;
import matchcast.cli.option.ThreadOptions;
import matchcast.output.Json;
import matchcast.output.ResultFolder;
import matchcast.report.Report;
import matchcast.results.Run;
import matchcast.results.RunResult;
import matchcast.results.write.ResultTable;
import matchcast.results.write.RunFiles;
import matchcast.results.write.SummaryJson;
import matchcast.sim.Model;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options and the steps that {@code run} and {@code replay} share. */
final class RunOptions {
  @Mixin private FolderOptions folders = new FolderOptions();
  @Mixin private ReportOptions reports = new ReportOptions();
  @Mixin private ThreadOptions threads = new ThreadOptions();

  @Option(
      names = "--events",
      description =
          "Also writes every user's events to events.jsonl: about 500 bytes per request and"
              + " scheme.")
  private boolean events;

  int threads() {
    return threads.count();
  }

  /** Claims the result folder, before any long work. */
  ResultFolder open(Path input) {
    threads.count();
    return folders.open(input);
  }

  /** Runs the model. The command may add fields to the summary. */
  void run(Model model, ResultFolder folder, Console console, Consumer<Json> additions) {
    // The schemes' events go to one file, in the order in which they happen.
    var run = new Run(model, events ? 1 : threads.count());
    RunResult result;
    try (var progress = new ProgressDisplay("rounds", model.clock().rounds())) {
      result = RunFiles.record(run, folder, events, progress);
    }
    Json summary = SummaryJson.of(result);
    additions.accept(summary);
    folder.write(RunFiles.SUMMARY, summary.document());
    folder.finish(
        RunFiles.SUMMARY,
        Stream.concat(RunFiles.OPTIONAL.stream(), Stream.of(Report.FILE)).toList());
    console.answer(() -> summary, () -> ResultTable.of(result));
    reports.conclude(folder.path(), console);
  }
}
