package matchcast.report;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import matchcast.output.JsonValue;
import matchcast.report.chart.Axis;
import matchcast.report.chart.DataPoint;
import matchcast.study.run.Measure;
import matchcast.study.run.Metric;

/**
 * A metric of a sweep or a plan, as its charts show it.
 *
 * @param column its name in the results
 */
record ChartMetric(
    String column, String words, String unit, boolean needsStableLink, boolean isCappedByLink) {
  static final ChartMetric RATE = of(Metric.RATE.column);
  static final ChartMetric AIRTIME = of(Metric.AIRTIME.column);
  static final ChartMetric P95 = of(Metric.LATENCY_P95.column);
  static final ChartMetric UTILIZATION = of(Metric.UTILIZATION.column);

  /** A later release may have stored a metric that this one does not know. */
  static ChartMetric of(String column) {
    for (Measure measure : Measure.known().toList()) {
      if (measure.column().equals(column)) {
        Metric metric = measure.metric();
        return new ChartMetric(
            column,
            measure.words(),
            metric.unit,
            metric.needsStableLink(),
            metric.isCappedByLink());
      }
    }
    return new ChartMetric(
        column, column, "as in results.csv", column.startsWith("latency"), false);
  }

  Axis axis() {
    Axis.Spacing spacing =
        switch (unit) {
          case "%" -> Axis.Spacing.FROM_ZERO;
          case "s" -> Axis.Spacing.LEVEL;
          default -> Axis.Spacing.AMOUNT;
        };
    return new Axis(words + " (" + unit + ")", spacing);
  }

  /** The stem of its charts' names. */
  String slug() {
    return stem().replaceAll("[^a-z0-9]+", "-");
  }

  /** A value of the results in the unit of the axis. */
  double shown(double value) {
    return unit.equals("%") ? 100 * value : value;
  }

  /** The same for a field of a row; NaN if an overloaded link makes it meaningless. */
  double shown(JsonValue row, String field) {
    return row.is("overloaded") && needsStableLink ? Double.NaN : shown(row.number(field));
  }

  /** The point of a row of the results; a gap in the line if its value means nothing. */
  DataPoint dataPoint(double x, JsonValue row, String label, DataPoint.Mark mark) {
    double value = shown(row, column);
    double ci95 = shown(row.number(stem() + "_ci95"));
    boolean isHollow = isInDoubt(row) && mark == DataPoint.Mark.PLAIN;
    String hint =
        label
            + ": "
            + PageText.estimate(value, ci95)
            + " "
            + unit
            + (equals(RATE) ? StoredBound.factor(row, value) : "");
    return new DataPoint(
        x, value, value - ci95, value + ci95, isHollow ? DataPoint.Mark.HOLLOW : mark, hint);
  }

  private String stem() {
    return column.replaceFirst("_s$|(?<=rate|unmatched)_mean", "");
  }

  private boolean isInDoubt(JsonValue row) {
    return row.is("overloaded") || row.is("settling") || (isCappedByLink && row.is("saturated"));
  }

  /** How to read the points of these rows. */
  String caption(List<JsonValue> rows) {
    Predicate<String> any = flag -> rows.stream().anyMatch(row -> row.is(flag));
    var hollow = new StringJoiner(", or ", " Hollow: ", ".").setEmptyValue("");
    if (any.test("overloaded") && !needsStableLink) {
      hollow.add("the link is overloaded");
    }
    if (any.test("saturated") && isCappedByLink) {
      hollow.add("the link could send no more");
    }
    if (any.test("settling")) {
      hollow.add("the caches were still settling");
    }
    return "Whiskers: 95 % intervals, where wider than the marker."
        + (any.test("overloaded") && needsStableLink
            ? " Points where the link is overloaded are left out."
            : "")
        + hollow;
  }
}
