package matchcast.report;

import matchcast.output.JsonValue;
import matchcast.report.chart.Axis;
import matchcast.report.chart.LinePlot;

/** Simulated time, in a unit that suits the length of the run. */
record TimeAxis(String unit, double seconds) {
  static TimeAxis of(JsonValue summary) {
    double rounds =
        (double) RoundBins.roundsBeforeFirst(summary)
            + summary.list("schemes").get(0).number("rounds");
    return upTo(summary.number("round_length_s") * rounds);
  }

  String title() {
    return "time (" + unit + ")";
  }

  static TimeAxis upTo(double end) {
    if (end > 4 * 86_400) {
      return new TimeAxis("days", 86_400);
    }
    if (end > 3 * 3600) {
      return new TimeAxis("hours", 3600);
    }
    return end > 300 ? new TimeAxis("minutes", 60) : new TimeAxis("s", 1);
  }

  double place(double time) {
    return time / seconds;
  }

  LinePlot plot(String quantity) {
    return new LinePlot(
            new Axis(title(), Axis.Spacing.SNUG), new Axis(quantity, Axis.Spacing.FROM_ZERO))
        .zoomable();
  }
}
