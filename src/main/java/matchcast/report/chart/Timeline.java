package matchcast.report.chart;

import java.util.ArrayList;
import java.util.List;

/** A row for each user, with what that user receives and when. */
public final class Timeline {
  private static final double ROW = 18;
  private static final double LABELS = 76;
  private static final double NARROWEST = 1.5;

  /** What is received. A cache sends while the base station does, so it has a thin bar below. */
  public enum Source {
    CACHE("from the cache", "#8C99AB"),
    WHOLE("whole file", "#33404f"),
    XOR("XOR of whole files", "#E69F00"),
    CODED("coded message", "#0072B2"),
    LAYER("coded layers", "#0072B2");

    private final String words;
    private final String color;

    Source(String words, String color) {
      this.words = words;
      this.color = color;
    }
  }

  /** The hint may be empty. */
  public record Span(Source source, double from, double to, String hint) {}

  private record Lane(String label, List<Span> spans, String remark) {}

  private final List<Lane> lanes = new ArrayList<>();

  /** The remark, if any, stands beside the row's first span. */
  public void add(String label, List<Span> spans, String remark) {
    lanes.add(new Lane(label, spans, remark));
  }

  public Chart draw(String name, String title, String caption, String unit) {
    List<Span> all = lanes.stream().flatMap(lane -> lane.spans.stream()).toList();
    var scale =
        new Scale(
            new Axis(unit, Axis.Spacing.FROM_ZERO), all.stream().mapToDouble(Span::to).toArray());
    var layout = new ChartLayout(title);
    layout.text(
        ChartLayout.MARGIN,
        layout.take(ROW) + ROW / 2,
        "user wants",
        ChartLayout.START,
        ChartLayout.MUTED);
    double left = ChartLayout.MARGIN + LABELS;
    double width = ChartLayout.WIDTH - 22 - left;
    double top = layout.take(ROW * lanes.size());
    BarPlot.drawAxis(layout, scale, left, width, top, layout.take(22), unit);
    for (int row = 0; row < lanes.size(); row++) {
      double y = top + (row + 0.5) * ROW;
      layout.text(
          ChartLayout.MARGIN,
          y,
          TextFitting.shortened(lanes.get(row).label, ChartLayout.FONT, LABELS - 4),
          ChartLayout.START,
          ChartLayout.INK);
      List<Span> spans = lanes.get(row).spans;
      for (int i = 0; i < spans.size(); i++) {
        Span span = spans.get(i);
        double from = left + width * scale.share(span.from);
        double to = Math.max(from + NARROWEST, left + width * scale.share(span.to));
        SvgPath box =
            span.source == Source.CACHE
                ? new SvgPath().box(from, y + 3.5, to, y + 6)
                : new SvgPath().box(from, y - 7.5, to, y + 2.5);
        // Layers follow each other closely, so every other one is lighter.
        layout.path(
            box,
            "fill=\""
                + (span.source == Source.LAYER && i % 2 == 1 ? "#7fb8d8" : span.source.color)
                + '"',
            span.hint);
        if (i == 0 && !lanes.get(row).remark.isEmpty()) {
          boolean isLate = from - left > left + width - to;
          String remark =
              TextFitting.shortened(
                  lanes.get(row).remark,
                  ChartLayout.FONT,
                  Math.max(from - left, left + width - to));
          layout.text(
              isLate ? from - 4 : to + 4,
              y - 2.5,
              remark,
              isLate ? ChartLayout.END : ChartLayout.START,
              ChartLayout.INK);
        }
      }
    }
    all.stream()
        .map(Span::source)
        .distinct()
        .sorted()
        .forEach(
            source -> layout.fill(layout.legendBox(source.words, new SvgPath()), source.color, 1));
    return layout.finish(name, caption);
  }
}
