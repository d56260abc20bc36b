package matchcast.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchcast.message.InputException;
import matchcast.message.Numbers;
import matchcast.message.Wording;
import matchcast.output.JsonValue;
import matchcast.report.chart.Axis;
import matchcast.report.chart.DataPoint;
import matchcast.report.chart.LinePlot;
import matchcast.report.chart.WinnerMap;
import matchcast.study.grid.GridAxis;

/** The page of a sweep: curves along one key and, with more keys, maps of who wins. */
final class SweepPage {
  private static final int MOST_MAPS = 6;
  private static final int MOST_SLICES = 12;
  private static final int MOST_SLICES_IN_FULL = 4;

  private final HtmlPage page;
  private final List<JsonValue> points;
  private final ChartMetric ranking;
  private final boolean hasRadio;

  /** The keys, the best one to draw curves along first. */
  private final List<VariedKey> keys = new ArrayList<>();

  private SweepPage(JsonValue summary, Path file) {
    points = summary.list("points");
    ranking = ChartMetric.of(summary.text("metric"));
    hasRadio = summary.is("has_radio");
    page =
        HtmlPage.ofStudy(summary, rows(points).map(row -> row.text("scheme")).distinct().toList());
    for (JsonValue stored : summary.list("axes")) {
      GridAxis axis = GridAxis.read(stored);
      if (axis.values().isEmpty() || axis.values().size() != axis.numbers().size()) {
        throw new InputException(
            file + ": this file is damaged: an axis does not have a number for each value");
      }
      keys.add(new VariedKey(axis));
    }
    List<String> varied = keys.stream().map(VariedKey::key).toList();
    page.setting = Numbers.count(points.size(), "point") + " over " + Wording.list(varied);
    page.setting += " · ranked by " + ranking.words();
    if (summary.count("replications") > 1) {
      page.setting += " · " + summary.count("replications") + " replications";
    }
    if (summary.has("log")) {
      page.setting += " · on " + Wording.list(summary.get("log").get("files").texts());
    }
    keys.sort(
        Comparator.comparing((VariedKey key) -> !key.isOrdered())
            .thenComparing(key -> -key.values().size()));
  }

  static HtmlPage of(JsonValue summary, Path file) {
    var sweep = new SweepPage(summary, file);
    if (!sweep.points.isEmpty() && !sweep.keys.isEmpty()) {
      if (sweep.keys.size() > 1 && sweep.page.styles().size() > 1) {
        sweep.page.finding.add(
            summary.is("complete") ? 0 : Math.min(1, sweep.page.finding.size()), sweep.tally());
      }
      sweep.addMaps();
      sweep.addCurves();
    }
    return sweep.page;
  }

  /** With several keys the sweep's own finding goes line by line, so this sums it up first. */
  private String tally() {
    Map<String, Integer> wins = new LinkedHashMap<>();
    int ties = 0;
    int close = 0;
    int unjudged = 0;
    for (JsonValue point : points) {
      List<String> winners = point.get("winners").texts();
      if (!point.list("not_judged").isEmpty()) {
        unjudged++;
      } else if (winners.size() == 1) {
        wins.merge(winners.get(0), 1, Integer::sum);
      } else if (isTie(point)) {
        ties++;
      } else if (winners.size() > 1) {
        close++;
      }
    }
    String lowest = " the lowest " + ranking.words() + " at ";
    String ofAll = " of " + Numbers.count(points.size(), "point");
    List<String> parts = new ArrayList<>();
    for (Map.Entry<String, Integer> scheme :
        wins.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .toList()) {
      String count = Numbers.grouped(scheme.getValue());
      parts.add(
          scheme.getKey() + (parts.isEmpty() ? " has" + lowest + count + ofAll : " at " + count));
    }
    return (parts.isEmpty() ? "No scheme alone has" + lowest + "any" + ofAll : Wording.list(parts))
        + (ties == 0 ? "" : "; at " + Numbers.grouped(ties) + " the best schemes tie")
        + (close == 0 ? "" : "; at " + Numbers.grouped(close) + " it is too close to tell")
        + (unjudged == 0
            ? "."
            : "; at " + Numbers.grouped(unjudged) + " caches were still settling.");
  }

  /** A summary from before the two were told apart has neither list, and so shows no tie. */
  private static boolean isTie(JsonValue point) {
    return !point.list("tied").isEmpty() && point.list("too_close").isEmpty();
  }

  private void addMaps() {
    if (keys.size() < 2 || keys.get(1).values().size() < 2 || page.styles().size() < 2) {
      return;
    }
    VariedKey across = keys.get(0);
    VariedKey up = keys.get(1);
    List<List<JsonValue>> slices = slices(2, MOST_MAPS, "Maps");
    for (int i = 0; i < slices.size(); i++) {
      List<JsonValue> slice = slices.get(i);
      var map = new WinnerMap(across.steps(), up.steps(), page.styles());
      for (JsonValue point : slice) {
        List<String> winners = point.get("winners").texts();
        String hint =
            label(point, keys.subList(0, 2))
                + ": "
                + String.join(isTie(point) ? " = " : " or ", winners);
        int column = across.position(value(point, across));
        map.add(column, up.position(value(point, up)), winners, hint);
      }
      boolean isPartial = slice.size() < across.values().size() * up.values().size();
      page.charts.add(
          map.draw(
              numbered("winners", i, slices.size()),
              "Which scheme has the lowest " + ranking.words() + at(slice, 2) + "?",
              "A cell in stripes is a tie, or too close to tell; the table says which."
                  + (slice.stream().allMatch(point -> point.list("not_judged").isEmpty())
                      ? ""
                      : " Caches that were still settling are not judged.")
                  + (isPartial ? " Blank cells have not run yet." : "")));
    }
  }

  private void addCurves() {
    List<List<JsonValue>> slices = slices(1, MOST_SLICES, "Curves");
    Set<ChartMetric> metrics =
        new LinkedHashSet<>(
            hasRadio && ranking.equals(ChartMetric.RATE) && slices.size() <= MOST_SLICES_IN_FULL
                ? List.of(ChartMetric.AIRTIME, ranking)
                : List.of(ranking));
    if (slices.size() <= MOST_SLICES_IN_FULL) {
      if (hasRadio) {
        metrics.add(ChartMetric.AIRTIME);
      }
      metrics.add(ChartMetric.RATE);
      if (rows(points).anyMatch(row -> row.number(ChartMetric.UTILIZATION.column()) > 0)) {
        metrics.add(ChartMetric.P95);
        if (slices.size() == 1) {
          metrics.add(ChartMetric.UTILIZATION);
        }
      }
    }
    for (ChartMetric metric : metrics) {
      for (int i = 0; i < slices.size(); i++) {
        addCurve(metric, slices.get(i), numbered(metric.slug(), i, slices.size()));
      }
      if (metric.equals(ranking) && slices.size() == 1 && page.styles().size() > 1) {
        addGaps(slices.get(0));
      }
    }
  }

  private void addCurve(ChartMetric metric, List<JsonValue> slice, String name) {
    VariedKey along = keys.get(0);
    var plot = new LinePlot(along.axis(), metric.axis());
    addSchemes(
        plot, slice, (x, row, label) -> metric.dataPoint(x, row, label, DataPoint.Mark.PLAIN));
    if (plot.isEmpty()) {
      return;
    }
    String caption = metric.caption(rows(slice).toList());
    if (metric.equals(ChartMetric.RATE)
        && along.isOrdered()
        && rows(slice).anyMatch(row -> StoredBound.of(row) > 0)) {
      plot.addReference("lower bound", curve(slice, SweepPage::lowerBound));
      caption += " No scheme can go below the bound.";
    }
    if (metric.equals(ChartMetric.UTILIZATION)) {
      plot.addReference("the link's capacity", curve(slice, point -> 100));
    }
    String title = "How does the " + metric.words() + " depend on " + along.words() + at(slice, 1);
    page.charts.add(plot.draw(name, title + "?", caption));
  }

  private List<DataPoint> curve(List<JsonValue> slice, ToDoubleFunction<JsonValue> height) {
    VariedKey along = keys.get(0);
    return slice.stream()
        .map(point -> new DataPoint(along.place(value(point, along)), height.applyAsDouble(point)))
        .toList();
  }

  private static double lowerBound(JsonValue point) {
    DoubleStream bounds = rows(List.of(point)).mapToDouble(StoredBound::of);
    return bounds.min().orElse(Double.NaN);
  }

  private void addGaps(List<JsonValue> slice) {
    VariedKey along = keys.get(0);
    String unit = ranking.unit().replace("%", "percentage points");
    String title = ranking.words() + " above the best (" + unit + ")";
    var plot = new LinePlot(along.axis(), new Axis(title, Axis.Spacing.FROM_ZERO));
    addSchemes(plot, slice, this::gapPoint);
    page.addUnlessEmpty(
        plot,
        "gap",
        "Who wins where, and by how much?",
        "Ringed: the best, a tie, or too close to tell. Whiskers: paired 95 % intervals, where"
            + " wider than the marker.");
  }

  private DataPoint gapPoint(double x, JsonValue row, String label) {
    double gap = ranking.shown(row, "gap_to_best");
    double ci95 = ranking.shown(row.number("gap_ci95"));
    var mark = row.is("wins") ? DataPoint.Mark.RINGED : DataPoint.Mark.PLAIN;
    String hint = label + ": " + PageText.estimate(gap, ci95);
    return new DataPoint(x, gap, gap - ci95, gap + ci95, mark, hint);
  }

  private interface PointMaker {
    DataPoint of(double x, JsonValue row, String label);
  }

  /** Adds each scheme's series, with a gap where the scheme has no result. */
  private void addSchemes(LinePlot plot, List<JsonValue> slice, PointMaker maker) {
    VariedKey along = keys.get(0);
    Map<String, JsonValue> byValue = new HashMap<>();
    slice.forEach(point -> byValue.put(value(point, along), point));
    for (String scheme : page.styles().keySet()) {
      List<DataPoint> series = new ArrayList<>();
      for (String value : along.values()) {
        series.add(
            rows(Stream.ofNullable(byValue.get(value)).toList())
                .filter(row -> row.text("scheme").equals(scheme))
                .findFirst()
                .map(row -> maker.of(along.place(value), row, scheme + " at " + value))
                .orElse(new DataPoint(along.place(value), Double.NaN)));
      }
      plot.add(scheme, page.style(scheme), along.lineStyle(), series);
    }
  }

  /** The points, grouped by all keys but the first few. Of too many groups, an even choice. */
  private List<List<JsonValue>> slices(int freeKeys, int most, String charts) {
    Map<String, List<JsonValue>> groups = new LinkedHashMap<>();
    for (JsonValue point : points) {
      String others = label(point, keys.subList(freeKeys, keys.size()));
      groups.computeIfAbsent(others, unused -> new ArrayList<>()).add(point);
    }
    List<List<JsonValue>> all = List.copyOf(groups.values());
    VariedKey along = keys.get(0);
    all.forEach(
        slice -> slice.sort(Comparator.comparingInt(point -> along.position(value(point, along)))));
    if (all.size() <= most) {
      return all;
    }
    String share = most + " of the " + Numbers.grouped(all.size());
    page.notes.add(charts + " are drawn for " + share + " settings of the other keys.");
    return IntStream.range(0, most)
        .mapToObj(i -> all.get(i * (all.size() - 1) / (most - 1)))
        .toList();
  }

  private String at(List<JsonValue> slice, int freeKeys) {
    return keys.size() == freeKeys
        ? ""
        : ", with " + label(slice.get(0), keys.subList(freeKeys, keys.size()));
  }

  private static String label(JsonValue point, List<VariedKey> keys) {
    return keys.stream()
        .map(key -> VariedKey.inWords(key.key() + "=" + value(point, key)))
        .collect(Collectors.joining(", "));
  }

  private static String value(JsonValue point, VariedKey key) {
    return point.get("values").text(key.key());
  }

  private static Stream<JsonValue> rows(List<JsonValue> some) {
    return some.stream().flatMap(point -> point.list("schemes").stream());
  }

  private static String numbered(String name, int index, int count) {
    return count == 1 ? name : name + "-" + (index + 1);
  }
}
