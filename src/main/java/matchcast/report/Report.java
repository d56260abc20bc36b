package matchcast.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import matchcast.input.source.TextFile;
import matchcast.message.Diagnostics;
import matchcast.message.InputException;
import matchcast.message.Numbers;
import matchcast.output.JsonValue;
import matchcast.output.ResultFolder;
import matchcast.report.chart.Chart;
import matchcast.results.write.RunFiles;
import matchcast.study.SweepResult;
import matchcast.study.folder.PlanFolder;
import matchcast.study.folder.RunJournal;

/** The page and the charts of a result folder: of a run, a replay, a sweep or a plan. */
public final class Report {
  /** The page's name in a result folder. */
  public static final String FILE = "report.html";

  /** How every page starts, which tells it from a file of the user's. */
  public static final String OPENING =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="generator" content="matchcast">
      """;

  private static final int FORMAT = 1;

  private final HtmlPage page;

  private Report(HtmlPage page) {
    this.page = page;
  }

  public static Report read(Path folder) {
    if (!Files.isDirectory(folder)) {
      String cause =
          Files.exists(folder)
              ? "this is a file; give the folder of the results"
              : "no such folder";
      throw new InputException(folder + ": " + cause);
    }
    Path file = folder.resolve(RunFiles.SUMMARY);
    JsonValue summary = JsonValue.lenient(summaryText(folder), file);
    if (summary.number("format") > FORMAT) {
      String format = summary.text("format");
      throw new InputException(
          file + ": these results have format " + format + ", which needs a later matchcast");
    }
    if (summary.number("format") != FORMAT) {
      throw new InputException(
          file + ": this is no summary of matchcast, as it has no format number");
    }
    String command = summary.text("command");
    Diagnostics.log("{}: results of {}, version {}", folder, command, summary.text("version"));
    long started = System.nanoTime();
    HtmlPage page =
        switch (command) {
          case "run", "replay" -> RunPage.of(folder, withSchemes(summary, file));
          case "sweep" -> SweepPage.of(summary, file);
          case "plan" ->
              summary.text("goal").matches("cheapest|minimal")
                  ? DesignPage.of(withSchemes(summary, file))
                  : PlanPage.of(withSchemes(summary, file));
          default ->
              throw new InputException(
                  file
                      + ": its command is '"
                      + command
                      + "', and there are pages only for run, replay, sweep and plan");
        };
    Diagnostics.took("drawing " + Numbers.count(page.charts.size(), "chart"), started);
    return new Report(page);
  }

  public String html() {
    return page.html();
  }

  public List<Chart> charts() {
    return page.allCharts();
  }

  /** A sweep's records are read anew, as it may be unfinished or may have gone on since. */
  private static String summaryText(Path folder) {
    Path file = folder.resolve(RunFiles.SUMMARY);
    boolean hasSummary = Files.exists(file);
    if (Files.exists(folder.resolve(ResultFolder.SWEEP_MANIFEST))
        && (!hasSummary || Files.exists(folder.resolve(RunJournal.NAME)))) {
      return SweepResult.read(folder).summary().line();
    }
    if (!hasSummary && Files.exists(folder.resolve(PlanFolder.JOURNAL))) {
      throw new InputException(
          folder + ": this plan is unfinished; run its command again to resume it");
    }
    if (!hasSummary) {
      throw new InputException(
          String.format(
              "%s: this folder holds no result, as it has neither %s nor %s; give the folder that"
                  + " run, replay, sweep or plan printed",
              folder, RunFiles.SUMMARY, ResultFolder.SWEEP_MANIFEST));
    }
    return TextFile.read(file, 1 << 30);
  }

  private static JsonValue withSchemes(JsonValue summary, Path file) {
    if (summary.list("schemes").isEmpty()) {
      throw new InputException(file + ": this file is damaged: it lists no schemes");
    }
    return summary;
  }
}
