package matchcast.report.chart;

import java.util.List;
import java.util.stream.DoubleStream;

/** Numbers for the page's script, with no more digits than it shows. */
public final class ChartNumbers {
  private static final int MOST_DECIMALS = 12;

  private ChartNumbers() {}

  /** To so many significant digits, or to whole numbers if that is finer. */
  public static List<Object> of(DoubleStream values, int digits) {
    double least = Math.pow(10, digits - 1);
    return values.mapToObj(value -> rounded(value, least)).toList();
  }

  private static Object rounded(double value, double least) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return (long) value;
    }
    double scale = 1;
    for (int i = 0; i < MOST_DECIMALS && Math.abs(value) * scale < least; i++) {
      scale *= 10;
    }
    return Math.rint(value * scale) / scale;
  }
}
