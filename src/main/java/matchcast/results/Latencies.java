package matchcast.results;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import matchcast.scenario.value.Units;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramIterationValue;

/**
 * The distribution of latency, in seconds. Mean and maximum are exact; quantiles are within 0.05 %.
 */
public final class Latencies {
  /** About 146 years. Only a hopelessly overloaded link gets there. */
  static final long MAX_NANOS = Long.MAX_VALUE / 2;

  private final Histogram nanos = new Histogram(3);
  private final WindowLatencies recent;

  /** For each bucket in use, the users up to it and its highest value; filled when first needed. */
  private final LongArrayList usersUpTo = new LongArrayList();

  private final LongArrayList tops = new LongArrayList();
  private double sum;
  private double min = Double.POSITIVE_INFINITY;
  private double max;

  /** Also counts, window by window, the latencies above a deadline. */
  Latencies(double deadline) {
    recent = new WindowLatencies(deadline);
  }

  void add(double seconds) {
    recent.add(seconds);
    sum += seconds;
  }

  /** A user who is never served has no latency, and misses every deadline. */
  void addUnserved() {
    recent.addUnserved();
  }

  /** Sums up the latencies since the last call. The figures of the run are whole only after it. */
  Window.Latency endWindow() {
    min = Math.min(min, recent.min());
    max = Math.max(max, recent.max());
    usersUpTo.clear();
    tops.clear();
    return recent.moveTo(nanos);
  }

  /** The number of latencies above the deadline. */
  long late() {
    return recent.late();
  }

  /** NaN if there was no request, as are the others. */
  public double mean() {

    return sum / (double) nanos.getTotalCount();
  }

  public double max() {

    return nanos.getTotalCount() == 0 ? Double.NaN : max;
  }

  /** The least latency that the given share of the users do not exceed. */
  public synchronized double quantile(double share) {

    if (nanos.getTotalCount() == 0) {
      return Double.NaN;
    }
    if (usersUpTo.isEmpty()) {
      for (HistogramIterationValue bucket : nanos.recordedValues()) {
        usersUpTo.add(bucket.getTotalCountToThisValue());
        tops.add(bucket.getValueIteratedTo());
      }
    }
    // The rank is rounded as the histogram's own search would, which takes a pass for each share.
    double percent = Math.min(100, Math.max(0, Math.nextDown(100 * share)));
    long rank = Math.max(1, (long) Math.ceil(percent * (double) nanos.getTotalCount() / 100));
    int found = Arrays.binarySearch(usersUpTo.elements(), 0, usersUpTo.size(), rank);
    long value = tops.getLong(found >= 0 ? found : -found - 1);
    return value >= MAX_NANOS
        ? Double.NaN
        : Math.max(min, Math.min(max, Units.toSeconds(nanos.medianEquivalentValue(value))));
  }
}
