package matchcast.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import matchcast.message.Numbers;
import matchcast.output.JsonValue;
import matchcast.report.chart.Axis;
import matchcast.report.chart.DataPoint;
import matchcast.report.chart.LinePlot;
import matchcast.report.chart.SchemeStyle;
import matchcast.results.write.PopularityFile;

/** The chart of what a run was given: the popularity of a log or a catalog. */
final class InputCharts {
  private static final int EXACT_TERMS = 1000;
  private static final int NAMED_RANKS = 30;
  private static final int LONGEST_NAME = 200;

  private InputCharts() {}

  static void addPopularity(HtmlPage page, Path folder, JsonValue log) {
    Path file = folder.resolve(PopularityFile.NAME);
    if (!log.has("contents") || !Files.exists(file)) {
      return;
    }
    boolean isCatalog = log.has("views");
    String noun = isCatalog ? "views" : "requests";
    List<DataPoint> counts = new ArrayList<>();
    try (var csv = new ResultCsv(file)) {
      int rank = csv.column("rank");
      int content = csv.column("content");
      int requests = csv.column("requests");
      while (csv.next()) {
        String name = counts.size() < NAMED_RANKS ? csv.text(content) : "";
        double count = csv.number(requests);
        String shown = name.substring(0, Math.min(name.length(), LONGEST_NAME));
        String amount =
            isCatalog ? Numbers.significant(count, 4) : Numbers.count((long) count, "request");
        String hint = name.isEmpty() ? "" : shown + ": " + amount;
        counts.add(
            new DataPoint(
                csv.number(rank), count, Double.NaN, Double.NaN, DataPoint.Mark.PLAIN, hint));
      }
    }
    double exponent = log.number("zipf");
    long contents = log.count("contents");
    double first = log.number(noun) / zipfSum(contents, exponent);
    double last = first * StrictMath.pow((double) contents, -exponent);
    var ranks = new Axis("rank of the content", Axis.Spacing.LOG);
    var plot = new LinePlot(ranks, new Axis(noun, Axis.Spacing.LOG));
    var dots = new SchemeStyle("#8C99AB", "", "m-1.6 0a1.6 1.6 0 1 0 3.2 0a1.6 1.6 0 1 0-3.2 0z");
    plot.add(isCatalog ? "the catalog" : "the log", dots, LinePlot.Style.APART, counts);
    plot.addReference(
        "Zipf fit, exponent " + PageText.amount(exponent),
        List.of(new DataPoint(1, first), new DataPoint((double) contents, last)));
    page.charts.add(
        plot.draw(
            "popularity",
            "How concentrated is the demand?",
            Numbers.count(contents, "content")
                + (isCatalog ? " in the catalog." : " in the whole log.")
                + " The steeper the line, the more a small cache catches. The"
                + " fit takes the ranks as they are seen, so it is too steep if most contents"
                + " have few requests."));
  }

  /** The sum of n^-exponent up to the last n; far terms are taken as an integral. */
  static double zipfSum(long last, double exponent) {
    double sum = 0;
    for (int n = 1; n <= Math.min(last, EXACT_TERMS); n++) {
      sum += StrictMath.pow(n, -exponent);
    }
    if (last <= EXACT_TERMS) {
      return sum;
    }
    double from = EXACT_TERMS + 0.5;
    double span = StrictMath.log(((double) last + 0.5) / from);
    double rise = 1 - exponent;
    return sum
        + StrictMath.pow(from, rise) * (rise == 0 ? span : StrictMath.expm1(rise * span) / rise);
  }
}
