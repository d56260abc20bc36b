package matchcast.theory;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The least that a file costs per round in {@link UncodedPlacement}, by the number of clusters that
 * hold it. With t holders and r other clusters that ask for it, one of those comes before all the
 * holders with the chance r / (r + t).
 */
final class FileCost {
  /** Clusters from the quietest to the busiest, in classes whose loads are rounded down. */
  static final class Demand {
    private static final double CLASS_RATIO = 1.005;

    private final DoubleArrayList loads = new DoubleArrayList();
    private final int[] firstOfClass;
    private final int clusters;

    Demand(double[] clusterLoads) {
      double[] sorted = clusterLoads.clone();
      Arrays.sort(sorted);
      clusters = sorted.length;
      var firsts = new IntArrayList();
      for (int cluster = 0; cluster < clusters; cluster++) {
        if (cluster == 0 || sorted[cluster] > CLASS_RATIO * loads.topDouble()) {
          loads.add(sorted[cluster]);
          firsts.add(cluster);
        }
      }
      firsts.add(clusters);
      firstOfClass = firsts.toIntArray();
    }
  }

  private static final double NEGLIGIBLE = 1e-15;

  private final Demand demand;

  /** For each class: a cluster's chance to ask, and the sum of that over all quieter classes. */
  private final double[] chance;

  private final double[] askingBefore;
  private final double withNoHolder;

  FileCost(Demand demand, double popularity) {
    this.demand = demand;
    chance = new double[demand.loads.size()];
    askingBefore = new double[chance.length + 1];
    double requests = 0;
    for (int i = 0; i < chance.length; i++) {
      int clusters = demand.firstOfClass[i + 1] - demand.firstOfClass[i];
      double mean = demand.loads.getDouble(i) * popularity;
      chance[i] = -StrictMath.expm1(-mean);
      askingBefore[i + 1] = askingBefore[i] + clusters * chance[i];
      requests += clusters * mean;
    }
    withNoHolder = -StrictMath.expm1(-requests);
  }

  /**
   * The best holders are the busiest clusters. The others' number of askers is taken as a binomial
   * with the same mean, which is more spread out and so lowers a concave cost (Hoeffding, 1956).
   */
  double with(int holders) {
    int others = demand.clusters - holders;
    if (holders == 0 || others == 0) {
      return holders == 0 ? withNoHolder : 0;
    }
    int found = Arrays.binarySearch(demand.firstOfClass, others - 1);
    int busiest = found >= 0 ? found : -found - 2;
    double asking =
        askingBefore[busiest] + (others - demand.firstOfClass[busiest]) * chance[busiest];
    return meanCost(others, Math.min(1, asking / others), holders);
  }

  /** Sums outward from the binomial's mode, with weights relative to that. */
  private static double meanCost(int others, double chance, int holders) {
    int mode = (int) Math.min(others, (others + 1) * chance);
    double odds = chance / (1 - chance);
    double weights = 1;
    double costs = (double) mode / (mode + holders);
    double weight = 1;
    for (int asking = mode + 1; asking <= others && weight > NEGLIGIBLE * costs; asking++) {
      weight *= odds * (others - asking + 1) / asking;
      weights += weight;
      costs += weight * asking / (asking + holders);
    }
    weight = 1;
    for (int asking = mode - 1; asking >= 0 && weight > NEGLIGIBLE; asking--) {
      weight *= (asking + 1) / (odds * (others - asking));
      weights += weight;
      costs += weight * asking / (asking + holders);
    }
    return costs / weights;
  }

  /** The fewest holders in a range from which one more saves no more than it costs. */
  int holdersAt(double price, int fewest, int most) {
    int low = fewest;
    int high = most;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (with(middle) - with(middle + 1) > price) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * The least sum of the cost and the holders' price, whatever the guess. It relies on nothing but
   * that fewer holders never cost less.
   */
  double leastTotal(double price, int guess) {
    double least = with(guess) + price * guess;
    int holders = (int) Math.min(demand.clusters, least / price);
    while (holders >= 0) {
      double cost = with(holders);
      least = Math.min(least, cost + price * holders);
      holders = (int) Math.min(holders - 1, Math.floor((least - cost) / price));
    }
    return least;
  }
}
