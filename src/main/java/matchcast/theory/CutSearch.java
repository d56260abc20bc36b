package matchcast.theory;

import java.util.function.LongToDoubleFunction;
import matchcast.network.Network;
import matchcast.workload.Forecast;

/** Finds the best cut by branch and bound over the number of clusters. */
final class CutSearch {
  private static final long MAX_ROUNDS = 1L << 60;

  private final DistinctFiles wanted;

  /** Requests per round, and capacity, of the first so many clusters. */
  private final double[] load;

  private final double[] capacity;
  private CutSet best = new CutSet(0, 0, 0);

  CutSearch(Forecast forecast, Network network) {
    wanted = new DistinctFiles(forecast.library());
    var clusters = ClustersByNeed.of(forecast, network);
    load = new double[clusters.count() + 1];
    capacity = new double[clusters.count() + 1];
    for (int i = 0; i < clusters.count(); i++) {
      load[i + 1] = load[i] + clusters.loads().getDouble(i);
      capacity[i + 1] = capacity[i] + clusters.capacities().getDouble(i);
    }
  }

  CutSet best() {
    int clusters = load.length - 1;
    explore(1, clusters, ceiling(1, clusters));
    return best;
  }

  private void explore(int fewest, int most, CutSet ceiling) {
    if (ceiling.rate() <= best.rate()) {
      return;
    }
    if (fewest == most) {
      best = ceiling;
      return;
    }
    int middle = (fewest + most) >>> 1;
    CutSet lower = ceiling(fewest, middle);
    CutSet upper = ceiling(middle + 1, most);
    if (lower.rate() >= upper.rate()) {
      explore(fewest, middle, lower);
      explore(middle + 1, most, upper);
    } else {
      explore(middle + 1, most, upper);
      explore(fewest, middle, lower);
    }
  }

  /** No cut in the range beats the demand of its largest with the capacity of its smallest. */
  private CutSet ceiling(int fewest, int most) {
    if (capacity[fewest] >= wanted.volume(load[most] * MAX_ROUNDS)) {
      return new CutSet(0, 0, 0);
    }
    // A concave function divided by the rounds has one peak.
    LongToDoubleFunction rate =
        rounds ->
            (wanted.volume(load[most] * (double) rounds) - capacity[fewest]) / (double) rounds;
    long rounds = peak(rate);
    return new CutSet(rate.applyAsDouble(rounds), most, rounds);
  }

  private static long peak(LongToDoubleFunction rate) {
    long high = 2;
    while (high < MAX_ROUNDS && rate.applyAsDouble(high) > rate.applyAsDouble(high / 2)) {
      high *= 2;
    }
    long low = Math.max(1, high / 4);
    // Compares points far apart, as neighbours may differ by less than the rounding error.
    while (low < high) {
      long third = (high - low) / 3;
      if (rate.applyAsDouble(low + third) < rate.applyAsDouble(high - third)) {
        low += third + 1;
      } else {
        high -= third + 1;
      }
    }
    return low;
  }
}
