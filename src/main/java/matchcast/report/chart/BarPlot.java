package matchcast.report.chart;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import matchcast.message.Numbers;

/** A horizontal bar for each scheme, in up to three parts, with its value written beside it. */
public final class BarPlot {
  private static final double[] OPACITY = {1, 0.45, 0.1};
  private static final double LONGEST_NAME = 120;

  private record Bar(String name, SchemeStyle style, String label, List<Double> parts) {
    double length() {
      return parts.stream().filter(part -> part > 0).reduce(0.0, Double::sum);
    }
  }

  private final String unit;
  private final List<String> partNames;
  private final List<Bar> bars = new ArrayList<>();
  private String limitName = "";
  private double limit = Double.NaN;

  /** The names of the parts go into the legend; with none, there is no legend. */
  public BarPlot(String unit, String... partNames) {
    this.unit = unit;
    this.partNames = List.of(partNames);
  }

  public void add(String name, SchemeStyle style, String label, Double... parts) {
    bars.add(new Bar(name, style, label, List.of(parts)));
  }

  /** Draws a line across the bars. */
  public void limit(String name, double value) {
    limitName = name;
    limit = value;
  }

  public Chart draw(String name, String title, String caption) {
    double names = 0;
    double labels = 0;
    double longest = limit > 0 ? limit : 0;
    for (Bar bar : bars) {
      names = Math.max(names, textWidth(bar.name));
      labels = Math.max(labels, textWidth(bar.label));
      longest = Math.max(longest, bar.length());
    }
    var scale = new Scale(new Axis(unit, Axis.Spacing.FROM_ZERO), new double[] {longest});
    double left = ChartLayout.MARGIN + names + 8;
    double width = ChartLayout.WIDTH - ChartLayout.MARGIN - labels - 10 - left;
    double row = Math.max(20, Math.min(40, 222.0 / bars.size()));
    var layout = new ChartLayout(title);
    double top = layout.take(row * bars.size());
    double base = layout.take(22);
    drawAxis(layout, scale, left, width, top, base, unit);
    var used = new BitSet();
    for (int i = 0; i < bars.size(); i++) {
      Bar bar = bars.get(i);
      double y = top + (i + 0.5) * row;
      write(layout, left - 8, y, bar.name);
      write(layout, ChartLayout.WIDTH - ChartLayout.MARGIN, y, bar.label);
      double start = 0;
      for (int part = 0; part < bar.parts.size(); part++) {
        double end = start + bar.parts.get(part);
        if (end > start) {
          double from = left + width * scale.share(start);
          double to = left + width * scale.share(end);
          SvgPath box = new SvgPath().box(from, y - 0.28 * row, to, y + 0.28 * row);
          int number = part;
          String hint =
              partNames.isEmpty()
                  ? bar.name + ": " + bar.label
                  : bar.name
                      + ", "
                      + partNames.get(part)
                      + ": "
                      + Numbers.significant(end - start, 4);
          layout.group("series", bar.name, () -> paint(layout, box, bar.style, number, hint));
          used.set(part);
          start = end;
        }
      }
    }
    for (int part = 0; part < partNames.size(); part++) {
      if (used.get(part)) {
        paint(
            layout,
            layout.legendBox(partNames.get(part), new SvgPath()),
            SchemeStyle.NEUTRAL,
            part,
            "");
      }
    }
    if (limit > 0) {
      double at = left + width * scale.share(limit);
      layout.legend(limitName);
      SvgPath line = layout.legendLine(new SvgPath().line(at, top, at, base));
      layout.stroke(line, SchemeStyle.REFERENCE.color(), 1.3, SchemeStyle.REFERENCE.dashes());
    }
    return layout.finish(name, caption);
  }

  static void drawAxis(
      ChartLayout layout,
      Scale scale,
      double left,
      double width,
      double top,
      double base,
      String unit) {
    double free = 0;
    for (Scale.Tick tick : scale.ticks()) {
      double at = left + width * scale.share(tick.value());
      double half = TextFitting.width(tick.label(), ChartLayout.FONT) / 2;
      layout.stroke(new SvgPath().line(at, top, at, base + 3), ChartLayout.GRID, 1, "");
      if (at - half > free) {
        layout.text(at, base + 13, tick.label(), ChartLayout.MIDDLE, ChartLayout.MUTED);
        free = at + half + 4;
      }
    }
    layout.titleBelow(unit, left + width / 2);
  }

  private static void paint(
      ChartLayout layout, SvgPath box, SchemeStyle style, int part, String hint) {
    layout.path(
        box,
        String.format(
            "fill=\"%s\" fill-opacity=\"%s\" stroke=\"%1$s\"", style.color(), OPACITY[part]),
        hint);
  }

  private static double textWidth(String text) {
    return Math.min(LONGEST_NAME, TextFitting.width(text, ChartLayout.FONT));
  }

  private static void write(ChartLayout layout, double right, double y, String text) {
    String shown = TextFitting.shortened(text, ChartLayout.FONT, LONGEST_NAME);
    layout.text(right, y, shown, ChartLayout.END, ChartLayout.INK);
  }
}
