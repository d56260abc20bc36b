package matchcast.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import matchcast.message.Numbers;
import matchcast.message.Wording;
import matchcast.output.JsonValue;
import matchcast.report.chart.Axis;
import matchcast.report.chart.BarPlot;
import matchcast.report.chart.DataPoint;
import matchcast.report.chart.LinePlot;

/** The page of a plan over a grid of designs: what each answer costs, and the front around it. */
final class DesignPage {
  /** Designs this many times over the limit would flatten the rest of the front. */
  private static final double FAR_OFF = 1.5;

  private DesignPage() {}

  static HtmlPage of(JsonValue summary) {
    List<JsonValue> schemes = summary.list("schemes");
    var page =
        HtmlPage.ofStudy(summary, schemes.stream().map(scheme -> scheme.text("name")).toList());
    long tried = schemes.stream().mapToLong(scheme -> scheme.count("tried")).sum();
    page.setting =
        "A search over "
            + Wording.list(summary.get("keys").texts())
            + ", with "
            + Numbers.count(tried, "design")
            + " tried";
    if (summary.text("goal").equals("cheapest") && !summary.list("targets").isEmpty()) {
      addFront(page, schemes, summary.list("targets").get(0));
      addCosts(page, summary);
    }
    return page;
  }

  private static void addCosts(HtmlPage page, JsonValue summary) {
    List<JsonValue> answers = new ArrayList<>(summary.list("schemes"));
    JsonValue plain = summary.get("without_caches");
    if (answers.stream().noneMatch(scheme -> scheme.text("name").equals(plain.text("name")))) {
      answers.add(plain);
    }
    answers.removeIf(scheme -> !scheme.has("cost"));
    answers.sort(Comparator.comparingDouble(scheme -> scheme.number("cost")));
    if (answers.isEmpty()) {
      return;
    }
    var bars = new BarPlot("cost", "broadcast", "storage", "access points");
    for (JsonValue scheme : answers) {
      JsonValue items = scheme.get("cost_by_item");
      double link =
          items.number("broadcast_capacity") + items.number("bandwidth") + items.number("stations");
      String label = Numbers.money(scheme.number("cost")) + (scheme.is("sure") ? "" : " *");
      bars.add(
          scheme.text("name"),
          page.style(scheme.text("name")),
          label,
          link,
          items.number("storage"),
          items.number("access_points"));
    }
    page.charts.add(
        bars.draw(
            "costs",
            "What does each scheme's cheapest design cost?",
            "Broadcast: stations, bandwidth and capacity."
                + (answers.stream().allMatch(scheme -> scheme.is("sure"))
                    ? ""
                    : " *: not sure; the table says why.")));
  }

  private static void addFront(HtmlPage page, List<JsonValue> schemes, JsonValue target) {
    ChartMetric metric = ChartMetric.of(target.text("metric"));
    var plot = new LinePlot(new Axis("cost", Axis.Spacing.SNUG), metric.axis());
    var costs = new DoubleSummaryStatistics();
    for (JsonValue scheme : schemes) {
      String name = scheme.text("name");
      List<DataPoint> points = new ArrayList<>();
      for (JsonValue point : scheme.list("front")) {
        if (scheme.has("cost")
            && point.number(metric.column()) > FAR_OFF * target.number("limit")
            && target.number("limit") > 0) {
          continue;
        }
        JsonValue design = point.get("design");
        String label =
            design.fieldNames().stream()
                .map(key -> key + "=" + design.text(key))
                .collect(Collectors.joining(", ", name + " at ", ""));
        boolean isAnswer = point.number("cost") == scheme.number("cost");
        points.add(
            metric.dataPoint(
                point.number("cost"),
                point,
                label,
                isAnswer ? DataPoint.Mark.RINGED : DataPoint.Mark.PLAIN));
        costs.accept(point.number("cost"));
      }
      plot.add(name, page.style(name), LinePlot.Style.JOINED, points);
    }
    if (plot.isEmpty()) {
      return;
    }
    double limit = metric.shown(target.number("limit"));
    plot.addReference(
        "target",
        List.of(new DataPoint(costs.getMin(), limit), new DataPoint(costs.getMax(), limit)));
    page.charts.add(
        plot.draw(
            "front",
            "What does a lower " + metric.words() + " cost?",
            "Each point is a design that no cheaper one matches, and that meets any other targets."
                + " A ring is a scheme's answer."
                + " Designs far from the answers may be left out; front.csv has more."));
  }
}
