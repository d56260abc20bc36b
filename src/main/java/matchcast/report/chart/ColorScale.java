package matchcast.report.chart;

import java.util.List;
import matchcast.message.Numbers;

/** Equal steps of color between two values. The colors follow ColorBrewer's, by Cynthia Brewer. */
public record ColorScale(List<String> colors, double low, double high) {
  public static final List<String> HEAT =
      List.of("#fff3e0", "#fee8c8", "#fdd49e", "#fdbb84", "#fc8d59", "#ef6548", "#d7301f");
  public static final List<String> BLUE_TO_RED =
      List.of("#2166ac", "#67a9cf", "#d1e5f0", "#f7f7f7", "#fddbc7", "#ef8a62", "#b2182b");
  public static final List<String> DARK_TO_LIGHT =
      List.of("#0c2c84", "#225ea8", "#1d91c0", "#41b6c4", "#7fcdbb", "#c7e9b4", "#ffffcc");
  public static final String NO_VALUE = "#dfe3e8";

  /** The top is at least so many times the bottom, so that a small difference looks small. */
  public static final double LEAST_RATIO = 1.25;

  /** The step of a value; those beyond the ends take the first or the last. */
  public int step(double value) {
    double share = high > low ? (value - low) / (high - low) : 0;
    return (int) Math.max(0, Math.min(colors.size() - 1, share * colors.size()));
  }

  public String color(double value) {
    return Double.isNaN(value) ? NO_VALUE : colors.get(step(value));
  }

  /** The value at which a step begins. */
  public double edge(int step) {
    return low + (high - low) * step / colors.size();
  }

  void draw(ChartLayout layout, String title) {
    double top = layout.take(32) + 4;
    double width = (ChartLayout.WIDTH - 2 * ChartLayout.MARGIN) / colors.size();
    for (int step = 0; step < colors.size(); step++) {
      double left = ChartLayout.MARGIN + step * width;
      layout.fill(new SvgPath().box(left, top, left + width, top + 10), colors.get(step), 1);
      if (step > 0) {
        layout.text(
            left,
            top + 20,
            Numbers.significant(edge(step), 3),
            ChartLayout.MIDDLE,
            ChartLayout.MUTED);
      }
    }
    layout.titleBelow(title, ChartLayout.WIDTH / 2);
  }
}
