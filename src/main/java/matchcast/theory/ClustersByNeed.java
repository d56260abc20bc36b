package matchcast.theory;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import matchcast.network.Network;
import matchcast.workload.Forecast;

/**
 * The clusters' requests per round and capacities, those with the least capacity per request first.
 * A lower bound may leave out any clusters, and gains most by leaving out the last of these.
 */
record ClustersByNeed(DoubleList loads, DoubleList capacities) {
  static ClustersByNeed of(Forecast forecast, Network network) {
    int[] order = IntStream.range(0, network.clusters()).toArray();
    double[] held = new double[order.length];
    Arrays.setAll(held, cluster -> Arrays.stream(network.capacities(cluster)).sum());
    IntArrays.mergeSort(
        order, (a, b) -> Double.compare(held[a] / forecast.load(a), held[b] / forecast.load(b)));
    var clusters = new ClustersByNeed(new DoubleArrayList(), new DoubleArrayList());
    for (int cluster : order) {
      clusters.loads.add(forecast.load(cluster));
      clusters.capacities.add(held[cluster]);
    }
    return clusters;
  }

  int count() {
    return loads.size();
  }

  /** Whether a cluster has as much capacity per request as the one before it. */
  boolean isLikeThePrevious(int index) {
    return capacities.getDouble(index) / loads.getDouble(index)
        <= (1 + 1e-9) * capacities.getDouble(index - 1) / loads.getDouble(index - 1);
  }
}
