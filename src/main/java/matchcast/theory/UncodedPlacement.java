package matchcast.theory;

import java.util.Arrays;
import matchcast.network.Network;
import matchcast.workload.Forecast;

/**
 * A lower bound on the mean rate of all schemes whose caches hold parts of files as they are. Take
 * the clusters in a random order: what a cluster is the first to ask for, and neither it nor an
 * earlier one holds, must be sent. docs/paper.md has the argument.
 *
 * <p>It needs steady Poisson requests that follow the forecast. It looks at one round, so the
 * placement may change between rounds.
 */
public final class UncodedPlacement {
  /** The price of memory is searched for between e to this power and 1. */
  private static final double LEAST_LOG_PRICE = -64;

  private static final int HALVINGS = 26;

  /** Clusters are left out until the bound falls to this share of the best so far. */
  private static final double GIVE_UP = 0.98;

  private final PopularityLevels levels;
  private final ClustersByNeed clusters;
  private final double libraryVolume;

  private UncodedPlacement(Forecast forecast, Network network) {
    levels = new PopularityLevels(forecast.library());
    clusters = ClustersByNeed.of(forecast, network);
    libraryVolume = forecast.library().volume();
  }

  /** In files of size F per round. */
  public static double bound(Forecast forecast, Network network) {
    return new UncodedPlacement(forecast, network).best();
  }

  /** Memory is pooled, so clusters that have plenty of it are better left out. */
  private double best() {
    int all = clusters.count();
    double best = 0;
    int count = all;
    while (count > 0) {
      double bound = amongFirst(count);
      if (bound < GIVE_UP * best) {
        break;
      }
      best = Math.max(best, bound);
      count -= Math.min((count + 1) / 2, Math.max(all - count, 1 + all / 32));
      while (count > 0 && clusters.isLikeThePrevious(count)) {
        count--;
      }
    }
    return best;
  }

  /** Any price of memory gives a bound. The best is the one at which the files just fill it. */
  private double amongFirst(int count) {
    var demand = new FileCost.Demand(clusters.loads().subList(0, count).toDoubleArray());
    var costs = new FileCost[levels.count()];
    Arrays.setAll(costs, level -> new FileCost(demand, levels.popularity(level)));
    double memory = 0;
    for (int cluster = 0; cluster < count; cluster++) {
      memory += Math.min(libraryVolume, clusters.capacities().getDouble(cluster));
    }
    int[] fewest = new int[costs.length];
    int[] most = new int[costs.length];
    Arrays.fill(most, count);
    double low = LEAST_LOG_PRICE;
    double high = 0;
    for (int step = 0; step < HALVINGS; step++) {
      double middle = (low + high) / 2;
      double price = StrictMath.exp(middle);
      int[] holders = new int[costs.length];
      double used = 0;
      for (int level = 0; level < costs.length; level++) {
        holders[level] = costs[level].holdersAt(price, fewest[level], most[level]);
        used += levels.volume(level) * holders[level];
      }
      if (used > memory) {
        low = middle;
        most = holders;
      } else {
        high = middle;
        fewest = holders;
      }
    }
    double price = StrictMath.exp(high);
    // The margin keeps rounding from making something of a bound of 0.
    double bound = -price * memory * (1 + 1e-9);
    for (int level = 0; level < costs.length; level++) {
      bound += levels.volume(level) * costs[level].leastTotal(price, fewest[level]);
    }
    return Math.max(0, bound);
  }
}
