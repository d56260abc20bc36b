package matchcast.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import matchcast.message.Numbers;

/** Lays an axis over its data: where each value goes, and which values are labeled. */
final class Scale {
  private static final int TICKS = 6;
  private static final double WIDEST_LINEAR_RATIO = 15;

  record Tick(double value, String label) {}

  private final List<Tick> ticks = new ArrayList<>();
  private boolean isLog;
  private double low;
  private double high;

  Scale(Axis axis, double[] data) {
    double[] values = distinct(data);
    double least = values.length == 0 ? 0 : values[0];
    double most = values.length == 0 ? 1 : values[values.length - 1];
    if (!axis.names().isEmpty()) {
      low = -0.5;
      high = axis.names().size() - 0.5;
      for (String name : axis.names()) {
        ticks.add(new Tick(ticks.size(), name));
      }
    } else if (values.length > 1 && least >= 0 && wantsLog(axis.spacing(), values)) {
      layLog(least > 0 ? least : values[1], most, least == 0);
    } else if (least < most
        && (axis.spacing() == Axis.Spacing.SNUG || axis.spacing() == Axis.Spacing.SETTING)) {
      layLinear(least, most, false);
    } else if (axis.spacing() == Axis.Spacing.LEVEL && least > 0) {
      layLinear(0.98 * least, 1.02 * most, true);
    } else {
      layLinear(Math.min(0, least), most > 0 || least < 0 ? Math.max(0, most) : 1, true);
    }
  }

  /** How far along the axis a value is, from 0 to 1. */
  double share(double value) {
    double place = isLog ? StrictMath.log10(Math.max(value, Double.MIN_VALUE)) : value;
    return Math.max(0, Math.min(1, (place - low) / (high - low)));
  }

  boolean isPastTheEnd(double value) {
    return (isLog ? StrictMath.log10(value) : value) > high + 1e-6 * (high - low);
  }

  List<Tick> ticks() {
    return ticks;
  }

  String title(Axis axis) {
    return isLog ? axis.title() + ", log scale" : axis.title();
  }

  private static boolean wantsLog(Axis.Spacing spacing, double[] values) {
    double most = values[values.length - 1];
    return switch (spacing) {
      case LOG -> true;
      case AMOUNT, LEVEL -> values[0] > 0 && most / values[values.length / 3] > WIDEST_LINEAR_RATIO;
      case SETTING ->
          values.length > 2
              && most >= 10 * values[values[0] > 0 ? 0 : 1]
              && values[(values.length - 1) / 2] - values[0] < 0.27 * (most - values[0]);
      default -> false;
    };
  }

  private void layLinear(double least, double most, boolean roundsOutward) {
    double rough = (most - least) / TICKS;
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
    double ratio = rough / power;
    double step = power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
    double padding = 0.02 * (most - least);
    low = roundsOutward ? step * Math.floor(least / step + 1e-9) : least - padding;
    high = roundsOutward ? step * Math.ceil(most / step - 1e-9) : most + padding;
    double first = Math.ceil(low / step - 1e-9);
    for (int i = 0; i <= TICKS + 2 && first + i <= high / step + 1e-9; i++) {
      addTick((first + i) * step);
    }
  }

  private void layLog(double least, double most, boolean hasZero) {
    isLog = true;
    low = StrictMath.log10(least);
    high = StrictMath.log10(most);
    double decades = high - low;
    double padding = Math.max(0.03 * decades, 0.02);
    low -= padding;
    high += padding;
    int[] multiples =
        decades > 3.1
            ? new int[] {1}
            : decades >= 1 ? new int[] {1, 2, 5} : new int[] {1, 2, 3, 4, 5, 7};
    int stride = 1 + (int) (decades / 8);
    for (int power = (int) Math.floor(low); power <= high; power += stride) {
      for (int multiple : multiples) {
        double place = power + StrictMath.log10(multiple);
        if (place >= low && place <= high) {
          addTick(multiple * StrictMath.pow(10, power));
        }
      }
    }
    if (ticks.size() < 2) {
      ticks.clear();
      addTick(least);
      addTick(most);
    }
    if (hasZero) {
      low -= 0.12 * (high - low);
      ticks.add(0, new Tick(0, "0"));
    }
  }

  private void addTick(double value) {
    double size = Math.abs(value);
    String label;
    if (size >= 1e12 || (size > 0 && size < 1e-5)) {
      label = Numbers.significant(value, 2).replace(".0e", "e");
    } else if (size >= 1e6) {
      label = Numbers.significant(value / 1e6, 7) + "M";
    } else {
      label =
          size >= 1e4 ? Numbers.significant(value / 1e3, 7) + "k" : Numbers.significant(value, 7);
    }
    ticks.add(new Tick(value, label));
  }

  /** The finite values, each once, from the least. */
  private static double[] distinct(double[] data) {
    double[] values = data.clone();
    Arrays.sort(values);
    int count = 0;
    for (double value : values) {
      if (Double.isFinite(value) && (count == 0 || value > values[count - 1])) {
        values[count++] = value;
      }
    }
    return Arrays.copyOf(values, count);
  }
}
