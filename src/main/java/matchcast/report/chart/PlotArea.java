package matchcast.report.chart;

/** The rectangle of a chart between two axes. Making one draws the axes. */
final class PlotArea {
  private static final double HEIGHT = 200;
  private static final double RIGHT = ChartLayout.WIDTH - 18;
  private static final double LONGEST_LABEL = 100;

  private final Scale across;
  private final Scale up;
  private final double left;
  private final double top;

  PlotArea(ChartLayout layout, Axis x, double[] xs, Axis y, double[] ys) {
    across = new Scale(x, xs);
    up = new Scale(y, ys);
    left = ChartLayout.MARGIN + 6 + widestLabel(up);
    layout.titleAbove(up.title(y));
    top = layout.take(HEIGHT);
    var grid = new SvgPath();
    int stride = (int) Math.ceil(up.ticks().size() * 14 / HEIGHT);
    for (int i = 0; i < up.ticks().size(); i += stride) {
      Scale.Tick tick = up.ticks().get(i);
      double height = y(tick.value());
      if (y.names().isEmpty()) {
        grid.line(left, height, RIGHT, height);
      }
      String label = TextFitting.shortened(tick.label(), ChartLayout.FONT, LONGEST_LABEL);
      layout.text(left - 6, height, label, ChartLayout.END, ChartLayout.MUTED);
    }
    layout.stroke(grid, ChartLayout.GRID, 1, "");
    drawBase(layout);
    layout.titleBelow(across.title(x), (left + RIGHT) / 2);
  }

  double x(double value) {
    return left + across.share(value) * (RIGHT - left);
  }

  double y(double value) {
    return top + (1 - up.share(value)) * HEIGHT;
  }

  boolean isAbove(double value) {
    return up.isPastTheEnd(value);
  }

  /** Labels that would touch the one before are left out. */
  private void drawBase(ChartLayout layout) {
    double base = layout.take(22);
    var marks = new SvgPath().line(left, base, RIGHT, base);
    double room = Math.max(44, (RIGHT - left) / across.ticks().size() - 6);
    double free = 0;
    for (Scale.Tick tick : across.ticks()) {
      String label = TextFitting.shortened(tick.label(), ChartLayout.FONT, room);
      double half = TextFitting.width(label, ChartLayout.FONT) / 2;
      double at = x(tick.value());
      if (at - half >= free) {
        marks.line(at, base, at, base + 4);
        double center = Math.min(at, ChartLayout.WIDTH - half);
        layout.text(center, base + 13, label, ChartLayout.MIDDLE, ChartLayout.MUTED);
        free = at + half + 5;
      }
    }
    layout.stroke(marks, "#98a1ad", 1, "");
  }

  private static double widestLabel(Scale scale) {
    double widest = 0;
    for (Scale.Tick tick : scale.ticks()) {
      widest = Math.max(widest, TextFitting.width(tick.label(), ChartLayout.FONT));
    }
    return Math.min(widest, LONGEST_LABEL);
  }
}
