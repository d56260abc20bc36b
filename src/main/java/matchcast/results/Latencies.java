package matchcast.results;

/**
 * The distribution of latency, in seconds. Mean and maximum are exact; quantiles are within 0.05 %.
 */
public final class Latencies {
  private final double deadline;

  // A request is counted once, in its window, which is then added to the run.
  private final LatencyBuckets window = new LatencyBuckets();
  private final LatencyBuckets run = new LatencyBuckets();
  private double sum;
  private double windowSum;
  private long late;
  private long lateBefore;
  private long unservedInWindow;

  /** Also counts, window by window, the latencies above a deadline. */
  Latencies(double deadline) {
    this.deadline = deadline;
  }

  void add(double seconds) {
    window.add(seconds);
    sum += seconds;
    windowSum += seconds;
    if (seconds > deadline) {
      late++;
    }
  }

  /** A user who is never served has no latency, and misses every deadline. */
  void addUnserved() {
    unservedInWindow++;
    late++;
  }

  /** Sums up the latencies since the last call. The figures of the run are whole only after it. */
  Window.Latency endWindow() {
    long users = window.users();
    double misses =
        Double.isNaN(deadline)
            ? Double.NaN
            : (double) (late - lateBefore) / (double) (users + unservedInWindow);
    Window.Latency latency =
        users == 0
            ? new Window.Latency(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, misses)
            : new Window.Latency(
                windowSum / (double) users,
                window.percentile(50),
                window.percentile(95),
                window.percentile(99),
                window.max(),
                misses);
    window.moveTo(run);
    windowSum = 0;
    lateBefore = late;
    unservedInWindow = 0;
    return latency;
  }

  /** The number of latencies above the deadline. */
  long late() {
    return late;
  }

  /** NaN if there was no request, as are the others. */
  public double mean() {
    return sum / (double) run.users();
  }

  public double max() {
    return run.max();
  }

  /** The least latency that the given share of the users do not exceed. */
  public double quantile(double share) {
    double percent = Math.min(100, Math.max(0, Math.nextDown(100 * share)));
    return run.ofRank(Math.max(1, (long) Math.ceil(percent * (double) run.users() / 100)));
  }
}
