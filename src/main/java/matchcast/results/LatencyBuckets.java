package matchcast.results;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import matchcast.scenario.value.Units;
import org.jspecify.annotations.Nullable;

/**
 * Counts latencies in the buckets of a three-digit HdrHistogram of nanoseconds. Only the buckets in
 * use are ever visited: that library goes through all of them, which slows every short run.
 */
final class LatencyBuckets {
  /** About 146 years. Only a hopelessly overloaded link gets there. */
  private static final long MAX_NANOS = Long.MAX_VALUE / 2;

  /** Each doubling of the latency has 2^10 buckets. */
  private static final int BITS = 10;

  private long[] counts = new long[0];
  private final IntArrayList inUse = new IntArrayList();
  private long users;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  /** The users up to each bucket in use; worked out when first needed. */
  private long @Nullable [] usersUpTo;

  void add(double seconds) {
    if (seconds > max) {
      max = seconds;
    }
    if (seconds < min) {
      min = seconds;
    }
    count(bucketOf(seconds), 1);
  }

  private static int bucketOf(double seconds) {
    long nanos = Math.min(MAX_NANOS, (long) (seconds * 1e9 + 0.5));
    int shift = Long.SIZE - 1 - BITS - Long.numberOfLeadingZeros(nanos | 1L << BITS);
    return (shift << BITS) + (int) (nanos >> shift);
  }

  private void count(int bucket, long more) {
    if (bucket >= counts.length) {
      counts = Arrays.copyOf(counts, bucket + (1 << BITS));
    }
    if (counts[bucket] == 0) {
      inUse.add(bucket);
    }
    counts[bucket] += more;
    users += more;
  }

  long users() {
    return users;
  }

  double max() {
    return users == 0 ? Double.NaN : max;
  }

  /** The latency of a rank, from 1 for the shortest; NaN with no users. Adding must be over. */
  synchronized double ofRank(long rank) {
    if (users == 0) {
      return Double.NaN;
    }
    if (usersUpTo == null) {
      inUse.sort(null);
      usersUpTo = new long[inUse.size()];
      for (int i = 0; i < usersUpTo.length; i++) {
        usersUpTo[i] = (i == 0 ? 0 : usersUpTo[i - 1]) + counts[inUse.getInt(i)];
      }
    }
    int found = Arrays.binarySearch(usersUpTo, rank);
    return middleOf(inUse.getInt(found >= 0 ? found : -found - 1));
  }

  /** The same for a high percentile, and with no sorting: small latencies spread widely. */
  double percentile(int percent) {
    long above = users - (users * percent + 99) / 100;
    int bucket = bucketOf(max);
    for (long seen = counts[bucket]; seen <= above; seen += counts[bucket]) {
      bucket--;
    }
    return middleOf(bucket);
  }

  private double middleOf(int bucket) {
    int shift = Math.max(0, (bucket >> BITS) - 1);
    long lowest = (long) (bucket - (shift << BITS)) << shift;
    return lowest + (1L << shift) > MAX_NANOS
        ? Double.NaN
        : Math.max(min, Math.min(max, Units.toSeconds(lowest + ((1L << shift) >> 1))));
  }

  /** Adds these counts to others, and starts afresh. */
  void moveTo(LatencyBuckets all) {
    all.min = Math.min(all.min, min);
    all.max = Math.max(all.max, max);
    all.usersUpTo = null;
    while (!inUse.isEmpty()) {
      int bucket = inUse.popInt();
      all.count(bucket, counts[bucket]);
      counts[bucket] = 0;
    }
    users = 0;
    min = Double.POSITIVE_INFINITY;
    max = Double.NEGATIVE_INFINITY;
  }
}
