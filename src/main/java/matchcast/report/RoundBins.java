package matchcast.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import matchcast.message.Numbers;
import matchcast.output.JsonValue;
import matchcast.report.chart.DataPoint;
import matchcast.study.estimate.MetricEstimate;
import org.jspecify.annotations.Nullable;

/**
 * {@code rounds.csv}, summed up in one pass into a fixed number of bins that keep their peaks. A
 * round with no row had no request, and counts as 0.
 */
final class RoundBins {
  private static final int MOST_BINS = 100;

  /** A load that varies has more to show to those who zoom in. */
  private static final int MOST_BINS_IF_VARYING = 300;

  private static final int MOST_STRETCHES = 32;

  private final long warmup;
  private final long rounds;
  private final long binRounds;
  private final double roundSeconds;
  private final Map<String, SchemeSums> schemes = new HashMap<>();

  /** A quantity's sum and its greatest value in each bin. */
  private final class BinnedSeries {
    final double[] sums = new double[(int) ((rounds - 1) / binRounds) + 1];
    final double[] peaks = new double[sums.length];

    void add(int bin, double value) {
      sums[bin] += value;
      if (value > peaks[bin]) {
        peaks[bin] = value;
      }
    }

    List<DataPoint> points(TimeAxis time) {
      List<DataPoint> points = new ArrayList<>();
      for (int bin = 0; bin < sums.length; bin++) {
        long first = bin * binRounds;
        double length = (double) Math.min(binRounds, rounds - first);
        double mean = sums[bin] / length;
        double middle = ((double) (warmup + first) + (length + 1) / 2) * roundSeconds;
        points.add(
            new DataPoint(time.place(middle), mean, mean, peaks[bin], DataPoint.Mark.PLAIN, ""));
      }
      return points;
    }
  }

  private final class SchemeSums {
    final BinnedSeries rate = new BinnedSeries();
    final BinnedSeries cost = new BinnedSeries();
    final BinnedSeries requests = new BinnedSeries();
    final double[] stretches = new double[(int) Math.min(MOST_STRETCHES, rounds)];
    long allRequests;
  }

  private RoundBins(JsonValue summary, List<SchemeRow> rows) {
    warmup = roundsBeforeFirst(summary);
    rounds = Math.max(1, rows.get(0).fields().count("rounds"));
    // Means of very few rounds are noise that hides the schemes' order.
    binRounds =
        Math.max(
            (rounds - 1) / (summary.is("load_varies") ? MOST_BINS_IF_VARYING : MOST_BINS) + 1,
            Math.min(10, rounds / 30));
    roundSeconds = summary.number("round_length_s");
    for (SchemeRow row : rows) {
      schemes.put(row.name(), new SchemeSums());
    }
  }

  /** Null if the file is missing, or does not hold the requests that the summary counts. */
  static @Nullable RoundBins read(Path file, JsonValue summary, List<SchemeRow> rows) {
    if (!Files.exists(file)) {
      return null;
    }
    var read = new RoundBins(summary, rows);
    try (var csv = new ResultCsv(file)) {
      int scheme = csv.column("scheme");
      int round = csv.column("round");
      int requests = csv.column("requests");
      int rate = csv.column("rate");
      int cost = rows.get(0).ranksByAirtime() ? csv.column("airtime_s") : rate;
      while (csv.next()) {
        if (!read.add(
            csv.text(scheme),
            (long) csv.number(round),
            csv.number(requests),
            csv.number(rate),
            csv.number(cost))) {
          return null;
        }
      }
    }
    for (SchemeRow row : rows) {
      if (read.of(row).allRequests != row.fields().count("requests")) {
        return null;
      }
    }
    return read;
  }

  private boolean add(String scheme, long round, double requests, double rate, double cost) {
    SchemeSums sums = schemes.get(scheme);
    long index = round - warmup - 1;
    if (sums == null || index < 0 || index >= rounds) {
      return false;
    }
    int bin = (int) (index / binRounds);
    sums.rate.add(bin, rate);
    sums.cost.add(bin, cost);
    sums.requests.add(bin, requests);
    sums.allRequests += (long) requests;
    sums.stretches[(int) (index * sums.stretches.length / rounds)] += cost;
    return true;
  }

  List<DataPoint> rate(SchemeRow scheme, TimeAxis time) {
    return of(scheme).rate.points(time);
  }

  List<DataPoint> costs(SchemeRow scheme, TimeAxis time) {
    return of(scheme).cost.points(time);
  }

  List<DataPoint> requests(SchemeRow scheme, TimeAxis time) {
    return of(scheme).requests.points(time);
  }

  /** How to read a chart of these bins. */
  String caption() {
    return binRounds == 1
        ? "A point for each round."
        : "Lines: means over "
            + Numbers.count(binRounds, "round")
            + ". Shading reaches up to the busiest single round.";
  }

  /** The mean cost with its stretches, in whose differences the shared arrivals cancel. */
  MetricEstimate cost(SchemeRow scheme) {
    double[] sums = of(scheme).stretches;
    int count = sums.length;
    double[] means = new double[count];
    for (int i = 0; i < count; i++) {
      long length = ((i + 1) * rounds + count - 1) / count - (i * rounds + count - 1) / count;
      means[i] = sums[i] / (double) length;
    }
    return MetricEstimate.ofStretches(scheme.cost(), means);
  }

  private SchemeSums of(SchemeRow scheme) {
    return Objects.requireNonNull(schemes.get(scheme.name()));
  }

  /**
   * An automatic warm-up comes before round 1. Older summaries have no first round, and no such
   * warm-up.
   */
  static long roundsBeforeFirst(JsonValue summary) {
    return summary.has("first_round")
        ? summary.count("first_round") - 1
        : summary.count("warmup_rounds");
  }
}
