package matchcast.results;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import matchcast.scenario.value.Units;
import org.HdrHistogram.Histogram;

/**
 * The latencies of the current window, in the buckets of a three-digit {@link Histogram} of
 * nanoseconds. A request is counted once, here, and only the buckets in use are passed on and
 * cleared: a second histogram would slow every request, and merging whole ones every short run.
 */
final class WindowLatencies {
  /** Each doubling of the latency has 2^10 buckets. */
  private static final int BITS = 10;

  private final double deadline;
  private long[] counts = new long[0];
  private final IntArrayList inUse = new IntArrayList();
  private long users;
  private long unserved;
  private long late;
  private long lateBefore;
  private double sum;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  WindowLatencies(double deadline) {
    this.deadline = deadline;
  }

  void add(double seconds) {
    int bucket = bucket(seconds);
    if (seconds > max) {
      max = seconds;
      counts = bucket < counts.length ? counts : Arrays.copyOf(counts, bucket + (1 << BITS));
    }
    if (seconds < min) {
      min = seconds;
    }
    if (seconds > deadline) {
      late++;
    }
    if (counts[bucket]++ == 0) {
      inUse.add(bucket);
    }
    users++;
    sum += seconds;
  }

  void addUnserved() {
    unserved++;
    late++;
  }

  double min() {
    return min;
  }

  double max() {
    return max;
  }

  /** The latencies above the deadline, in this window and all before. */
  long late() {
    return late;
  }

  /** Sums up, adds the counts to the run's, and starts afresh. */
  Window.Latency moveTo(Histogram run) {
    double misses =
        Double.isNaN(deadline)
            ? Double.NaN
            : (double) (late - lateBefore) / (double) (users + unserved);
    lateBefore = late;
    unserved = 0;
    if (users == 0) {
      return new Window.Latency(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, misses);
    }
    var latency =
        new Window.Latency(
            sum / (double) users,
            percentile(50, run),
            percentile(95, run),
            percentile(99, run),
            max,
            misses);
    while (!inUse.isEmpty()) {
      int bucket = inUse.popInt();
      run.recordValueWithCount(lowestNanos(bucket), counts[bucket]);
      counts[bucket] = 0;
    }
    users = 0;
    sum = 0;
    min = Double.POSITIVE_INFINITY;
    max = Double.NEGATIVE_INFINITY;
    return latency;
  }

  /** Searches from the top, as the percentiles are high and the small latencies spread widely. */
  private double percentile(int percent, Histogram scale) {
    long above = users - (users * percent + 99) / 100;
    int bucket = bucket(max);
    for (long seen = counts[bucket]; seen <= above; seen += counts[bucket]) {
      bucket--;
    }
    long nanos = lowestNanos(bucket);
    return scale.highestEquivalentValue(nanos) >= Latencies.MAX_NANOS
        ? Double.NaN
        : Math.max(min, Math.min(max, Units.toSeconds(scale.medianEquivalentValue(nanos))));
  }

  private static int bucket(double seconds) {
    long nanos = Math.min(Latencies.MAX_NANOS, (long) (seconds * 1e9 + 0.5));
    int shift = Long.SIZE - 1 - BITS - Long.numberOfLeadingZeros(nanos | 1L << BITS);
    return (shift << BITS) + (int) (nanos >> shift);
  }

  private static long lowestNanos(int bucket) {
    int shift = Math.max(0, (bucket >> BITS) - 1);
    return (long) (bucket - (shift << BITS)) << shift;
  }
}
