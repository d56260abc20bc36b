package matchcast.report.chart;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import matchcast.message.Numbers;
import matchcast.output.Json;

/** Series of points against two axes. */
public final class LinePlot {
  private static final int MOST_MARKERS = 60;
  private static final int MOST_POINTS = 800;
  private static final int MARKERS_ON_A_CURVE = 5;

  /** A series that may run off the chart does so from this many times the others' height. */
  private static final double TOO_TALL = 3;

  private static final double HEADROOM = 1.5;
  private static final String RING = "m-7 0a7 7 0 1 0 14 0a7 7 0 1 0-14 0z";

  /** How a series is drawn. */
  public enum Style {
    /** A line with a few markers to name it, and ranges as a band. */
    CURVE,
    /** A line with a marker at each point, and ranges as whiskers. */
    JOINED,
    /** Markers and whiskers, with no line. */
    APART,
    /** A thin line alone. */
    GUIDE
  }

  private record Series(String name, SchemeStyle style, Style lineStyle, List<DataPoint> points) {
    double top() {
      return points.stream()
          .filter(DataPoint::exists)
          .mapToDouble(point -> point.hasRange() ? point.high() : point.y())
          .max()
          .orElse(0);
    }
  }

  private final Axis x;
  private final Axis y;
  private final List<Series> series = new ArrayList<>();
  private final Set<String> mayRunOff = new HashSet<>();
  private boolean zooms;

  public LinePlot(Axis x, Axis y) {
    this.x = x;
    this.y = y;
  }

  /** Adds a series, whose points run from left to right. One with nothing to show is left out. */
  public LinePlot add(String name, SchemeStyle style, Style lineStyle, List<DataPoint> points) {
    if (points.stream().anyMatch(DataPoint::exists)) {
      series.add(new Series(name, style, lineStyle, thinned(points)));
    }
    return this;
  }

  /** Adds a thin line for a bound, a fit or a limit. */
  public LinePlot addReference(String name, List<DataPoint> points) {
    return add(name, SchemeStyle.REFERENCE, Style.GUIDE, points);
  }

  /** Lets a series run off the top, where it would flatten the others. */
  public void letRunOff(String name) {
    mayRunOff.add(name);
  }

  /** Has the page draw this chart from its data, with the zoom that charts over time share. */
  public LinePlot zoomable() {
    zooms = true;
    return this;
  }

  public boolean isEmpty() {
    return series.isEmpty();
  }

  public Chart draw(String name, String title, String caption) {
    double usual =
        series.stream()
            .filter(one -> !mayRunOff.contains(one.name))
            .mapToDouble(Series::top)
            .max()
            .orElse(0);
    List<Series> tall =
        series.stream().filter(one -> usual > 0 && one.top() > TOO_TALL * usual).toList();
    var xs = new DoubleArrayList();
    var ys = new DoubleArrayList();
    for (Series one : series) {
      double most = tall.contains(one) ? HEADROOM * usual : Double.POSITIVE_INFINITY;
      for (DataPoint point : one.points) {
        xs.add(point.x());
        ys.add(Math.min(most, point.y()));
        ys.add(Math.min(most, point.hasRange() ? point.high() : point.y()));
        ys.add(
            Math.min(
                most, point.hasRange() && point.low() > point.y() / 2 ? point.low() : point.y()));
      }
    }
    var layout = new ChartLayout(title);
    var area = new PlotArea(layout, x, xs.toDoubleArray(), y, ys.toDoubleArray());
    for (Series one : series) {
      layout.group("series", one.name, () -> drawRanges(layout, area, one));
    }
    for (int i = 0; i < series.size(); i++) {
      Series one = series.get(i);
      double phase = (i + 0.5) / series.size();
      layout.group(
          "series",
          one.name,
          () -> {
            drawLine(layout, area, one);
            drawMarkers(layout, area, one, phase);
          });
      layout.group("key", one.name, () -> drawKey(layout, one));
    }
    String whole =
        caption
            + tall.stream()
                .map(
                    one ->
                        " "
                            + one.name
                            + " runs off the top, up to "
                            + Numbers.significant(one.top(), 3)
                            + ".")
                .collect(Collectors.joining());
    return new Chart(
        name, layout.finish(name, whole).svg(), zooms ? curves(title, whole, tall) : null);
  }

  private Json curves(String title, String caption, List<Series> tall) {
    List<Json> all = new ArrayList<>();
    for (Series one : series) {
      all.add(
          one.style
              .json(one.name)
              .put("runsOff", tall.contains(one))
              .put("x", ChartNumbers.of(one.points.stream().mapToDouble(DataPoint::x), 7))
              .put("y", ChartNumbers.of(one.points.stream().mapToDouble(DataPoint::y), 4))
              .put(
                  "high",
                  one.points.stream().anyMatch(DataPoint::hasRange)
                      ? ChartNumbers.of(one.points.stream().mapToDouble(DataPoint::high), 4)
                      : null));
    }
    return new Json()
        .put("title", title)
        .put("caption", caption)
        .put("x", x.title())
        .put("y", y.title())
        .put("series", all);
  }

  private static void drawRanges(ChartLayout layout, PlotArea area, Series one) {
    var path = new SvgPath();
    if (one.lineStyle == Style.CURVE || one.points.size() > MOST_MARKERS) {
      boolean any = false;
      List<DataPoint> shown = new ArrayList<>();
      for (DataPoint point : one.points) {
        if (point.exists()) {
          any |= point.hasRange();
          shown.add(point);
          path.to(area.x(point.x()), area.y(point.hasRange() ? point.high() : point.y()));
        }
      }
      Collections.reverse(shown);
      for (DataPoint point : shown) {
        path.to(area.x(point.x()), area.y(point.hasRange() ? point.low() : point.y()));
      }
      if (any) {
        layout.fill(path.close(), one.style.color(), 0.16);
      }
      return;
    }
    for (DataPoint point : one.points) {
      if (point.hasRange()) {
        double at = area.x(point.x());
        double low = area.y(point.low());
        double high = area.y(point.high());
        if (low - high > 4) {
          path.line(at, low, at, high)
              .line(at - 3, low, at + 3, low)
              .line(at - 3, high, at + 3, high);
        }
      }
    }
    layout.stroke(path, one.style.color(), 1, "");
  }

  private static void drawLine(ChartLayout layout, PlotArea area, Series one) {
    var line = new SvgPath();
    boolean wasOff = false;
    for (DataPoint point : one.points) {
      // A line along the top edge would look like a plateau.
      if (wasOff && area.isAbove(point.y())) {
        line.lift();
      }
      wasOff = area.isAbove(point.y());
      if (point.exists() && one.lineStyle != Style.APART) {
        line.to(area.x(point.x()), area.y(point.y()));
      } else {
        line.lift();
      }
    }
    layout.stroke(line, one.style.color(), width(one), one.style.dashes());
  }

  /** On a curve, each series has its markers at other places, so that equal curves all show. */
  private static void drawMarkers(ChartLayout layout, PlotArea area, Series one, double phase) {
    if (one.lineStyle == Style.GUIDE) {
      return;
    }
    List<DataPoint> points = one.points;
    boolean sparse =
        one.lineStyle == Style.CURVE
            || (one.lineStyle == Style.JOINED && points.size() > MOST_MARKERS);
    int stride = sparse ? Math.max(1, points.size() / MARKERS_ON_A_CURVE) : 1;
    for (int i = 0; i < points.size(); i++) {
      DataPoint point = points.get(i);
      boolean isAlone =
          (i == 0 || !points.get(i - 1).exists())
              && (i + 1 == points.size() || !points.get(i + 1).exists());
      if (!point.exists() || area.isAbove(point.y())) {
        continue;
      }
      if (isAlone || point.mark() != DataPoint.Mark.PLAIN || i % stride == (int) (phase * stride)) {
        drawMarker(layout, area.x(point.x()), area.y(point.y()), one.style, point);
      } else if (!point.hint().isEmpty()) {
        layout.hint(new SvgPath().stamp(area.x(point.x()), area.y(point.y()), RING), point.hint());
      }
    }
  }

  private static void drawMarker(
      ChartLayout layout, double x, double y, SchemeStyle style, DataPoint point) {
    if (point.mark() == DataPoint.Mark.RINGED) {
      layout.stroke(new SvgPath().stamp(x, y, RING), style.color(), 1.5, "");
    }
    String fill = point.mark() == DataPoint.Mark.HOLLOW ? ChartLayout.PAPER : style.color();
    layout.shape(new SvgPath().stamp(x, y, style.marker()), fill, style.color(), point.hint());
  }

  private static void drawKey(ChartLayout layout, Series one) {
    layout.legend(one.name);
    if (one.lineStyle != Style.APART) {
      SvgPath line = layout.legendLine(new SvgPath());
      layout.stroke(line, one.style.color(), width(one), one.style.dashes());
    }
    if (one.lineStyle != Style.GUIDE) {
      drawMarker(layout, layout.legendX(), layout.legendY(), one.style, new DataPoint(0, 0));
    }
  }

  private static double width(Series one) {
    return one.lineStyle == Style.GUIDE ? 1.2 : 1.7;
  }

  /** Of more points than a chart can show, keeps the lowest and the highest of each stretch. */
  private static List<DataPoint> thinned(List<DataPoint> points) {
    if (points.size() <= MOST_POINTS) {
      return points;
    }
    List<DataPoint> kept = new ArrayList<>();
    int stretch = 2 * points.size() / MOST_POINTS + 1;
    for (int start = 0; start < points.size(); start += stretch) {
      int lowest = start;
      int highest = start;
      for (int i = start; i < Math.min(points.size(), start + stretch); i++) {
        if (points.get(i).y() < points.get(lowest).y() || !points.get(lowest).exists()) {
          lowest = i;
        }
        if (points.get(i).y() > points.get(highest).y() || !points.get(highest).exists()) {
          highest = i;
        }
      }
      kept.add(points.get(Math.min(lowest, highest)));
      kept.add(points.get(Math.max(lowest, highest)));
    }
    return kept;
  }
}
