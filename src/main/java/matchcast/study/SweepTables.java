package matchcast.study;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import matchcast.message.Numbers;
import matchcast.message.Wording;
import matchcast.output.CsvWriter;
import matchcast.output.Json;
import matchcast.output.TextTable;
import matchcast.results.write.ResultTable;
import matchcast.study.estimate.MetricEstimate;
import matchcast.study.estimate.Ranking;
import matchcast.study.estimate.Standing;
import matchcast.study.folder.SweepManifest;
import matchcast.study.grid.GridAxis;
import matchcast.study.run.Measure;
import matchcast.study.run.MeasuredRun;
import matchcast.study.run.Metric;
import matchcast.study.run.RunConditions;
import matchcast.study.run.RunNote;
import org.jspecify.annotations.Nullable;

/** A sweep's points as tables: for programs, and for people. */
record SweepTables(SweepManifest manifest, Map<Integer, PointResult> points) {
  private static final int MOST_ROWS_PRINTED = 60;

  byte[] resultsCsv() {
    var out = new ByteArrayOutputStream();
    Set<String> columns =
        new LinkedHashSet<>(List.of("scheme", Metric.RATE.column, Metric.RATE.intervalColumn));
    for (PointResult result : points.values()) {
      columns.addAll(row(result, result.schemes().get(0)).keySet());
    }
    try (var csv = new CsvWriter(out, header(List.copyOf(columns)))) {
      points.forEach(
          (point, result) -> {
            for (PointResult.SchemeScore score : result.schemes()) {
              Map<String, @Nullable Object> row = row(result, score);
              manifest.grid().values(point).values().forEach(csv::setting);
              columns.forEach(column -> csv.cell(Objects.requireNonNullElse(row.get(column), "")));
              csv.endRow();
            }
          });
    }
    return out.toByteArray();
  }

  byte[] differencesCsv() {
    var out = new ByteArrayOutputStream();
    List<String> columns = List.of("scheme", "other", "metric", "difference", "difference_ci95");
    try (var csv = new CsvWriter(out, header(columns))) {
      points.forEach(
          (point, result) -> {
            List<PointResult.SchemeScore> schemes = result.schemes();
            for (int i = 0; i < schemes.size(); i++) {
              for (PointResult.SchemeScore other : schemes.subList(i + 1, schemes.size())) {
                MetricEstimate difference = schemes.get(i).ranked().minus(other.ranked());
                manifest.grid().values(point).values().forEach(csv::setting);
                csv.text(schemes.get(i).name()).text(other.name()).text(manifest.metric().column());
                csv.number(difference.value()).number(difference.ci95()).endRow();
              }
            }
          });
    }
    return out.toByteArray();
  }

  Json point(int point) {
    PointResult result = Objects.requireNonNull(points.get(point));
    return new Json()
        .put("values", manifest.grid().values(point))
        .put("winners", result.winners())
        .put("tied", result.having(Standing.TIED))
        .put("too_close", result.having(Standing.TOO_CLOSE))
        .put("not_judged", result.having(Standing.SETTLING))
        .put("notes", result.notes().stream().map(RunNote::text).toList())
        .put("schemes", result.schemes().stream().map(score -> row(result, score)).toList());
  }

  /** A header, and a row per point with a column per scheme. */
  List<List<String>> overview() {
    List<String> names = SweepConclusion.names(points.values());
    List<List<String>> rows = new ArrayList<>();
    List<String> columns = new ArrayList<>(names);
    columns.addAll(hasPrices() ? List.of("best", "cost") : List.of("best"));
    rows.add(header(columns));
    points.forEach(
        (point, result) -> {
          List<String> row = new ArrayList<>(manifest.grid().values(point).values());
          names.forEach(name -> row.add(result.scheme(name).map(this::cell).orElse("")));
          row.add(winnersCell(result));
          if (hasPrices()) {
            row.add(Numbers.money(result.cost()));
          }
          rows.add(row);
        });
    return rows;
  }

  String legend() {
    Metric metric = manifest.metric().metric();
    IntSummaryStatistics runs =
        points.values().stream().mapToInt(result -> result.runs().size()).summaryStatistics();
    String replications =
        (runs.getMin() < runs.getMax() ? runs.getMin() + " to " : "")
            + runs.getMax()
            + " replications";
    return "Cells: "
        + manifest.metric().words()
        + (metric == Metric.RATE ? ", in files broadcast per round" : "")
        + (metric == Metric.AIRTIME ? ", in seconds per round, summed over the stations" : "")
        + (manifest.metric().isPeak() ? ", in the worst window of a run" : "")
        + (runs.getMax() > 1 ? ", over " + replications : "")
        + "."
        + (anyHas(Standing.TIED) ? " '=' is a tie: " + Ranking.TIE_IN_WORDS + "." : "")
        + (anyHas(Standing.TOO_CLOSE) ? " 'or' is too close to tell." : "")
        + (hasPrices()
            ? " Cost: of the network; a scheme without caches pays for no storage and no access"
                + " points."
            : "");
  }

  private boolean hasPrices() {
    return points.values().stream().anyMatch(result -> result.cost() > 0);
  }

  private boolean anyHas(Standing standing) {
    return points.values().stream().anyMatch(result -> !result.having(standing).isEmpty());
  }

  String rendered() {
    var table = new TextTable();
    overview().stream().limit(MOST_ROWS_PRINTED + 1).forEach(table::row);
    int hidden = points.size() - MOST_ROWS_PRINTED;
    return table.render()
        + (hidden > 0 ? "... and " + Numbers.grouped(hidden) + " more, in results.csv\n" : "")
        + "\n"
        + legend();
  }

  private String winnersCell(PointResult result) {
    double uncovered =
        manifest.metric().metric() == Metric.UNCOVERED ? 0 : result.uncoveredByWinners();
    List<String> leaders = new ArrayList<>(result.having(Standing.TOO_CLOSE));
    leaders.add(
        0,
        String.join(
            " = ", result.ranking().names(each -> each == Standing.BEST || each == Standing.TIED)));
    List<String> settling = result.having(Standing.SETTLING);
    return (result.winners().isEmpty() ? "-" : String.join(" or ", leaders))
        + (settling.isEmpty() ? "" : " (" + Wording.list(settling) + " not judged)")
        + (uncovered > 0 ? " (" + Metric.UNCOVERED.show(uncovered) + " uncovered)" : "");
  }

  private String cell(PointResult.SchemeScore score) {
    Measure measure = manifest.metric();
    Metric metric = measure.metric();
    if (score.runs().isMeaningless(metric)) {
      return score.isOverloaded() ? "overloaded" : "saturated";
    }
    double value = score.ranked().value();
    double ci95 = score.runs().reportedInterval(measure);
    String text =
        (metric == Metric.RATE || metric == Metric.AIRTIME) && ci95 > 0
            ? String.join(" ± ", ResultTable.meanAndInterval(value, ci95))
            : metric.show(value, ci95);
    return score.isSettling() ? text + " (settling)" : text;
  }

  private List<String> header(List<String> columns) {
    return Stream.concat(manifest.grid().axes().stream().map(GridAxis::key), columns.stream())
        .toList();
  }

  /** Later columns follow the released ones, which keep their places. */
  private static Map<String, @Nullable Object> row(
      PointResult result, PointResult.SchemeScore score) {
    Map<String, @Nullable Object> row = new LinkedHashMap<>();
    Map<String, Double> later = new LinkedHashMap<>();
    row.put("scheme", score.name());
    score
        .runs()
        .values()
        .forEach(
            (column, value) -> {
              if (column.startsWith(Measure.PEAK_PREFIX)
                  || MeasuredRun.LATER_COLUMNS.contains(column)) {
                later.put(column, value);
              } else {
                row.put(column, value);
              }
            });
    row.put("overloaded", score.isOverloaded());
    MetricEstimate gap = score.ranked().minus(result.best().orElse(score).ranked());
    Standing standing = result.ranking().standing(score.name());
    row.put("wins", standing == Standing.SETTLING ? null : Boolean.valueOf(standing.leads()));
    row.put("gap_to_best", gap.value());
    row.put("gap_ci95", gap.ci95());
    row.putAll(result.facts());
    row.put("type", score.type());
    row.put("chosen", score.chosen());
    row.put("fingerprint", result.fingerprint());
    row.put("standing", standing.text());
    row.put("replications", result.runs().size());
    row.put("overloaded_at_peak", score.runs().mostly(RunConditions::isOverloadedAtPeak));
    row.put("saturated", score.isSaturated());
    row.put("settling", score.isSettling());
    row.putAll(later);
    return row;
  }
}
