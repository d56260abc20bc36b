package matchcast.study.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import matchcast.network.Network;
import matchcast.scenario.value.Units;
import matchcast.scheme.Round;
import matchcast.sim.Model;
import matchcast.sim.Observer;
import matchcast.sim.Retransmission;
import matchcast.sim.RoundClock;
import matchcast.sim.ServedBatch;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.PackedHistogram;
import org.jspecify.annotations.Nullable;

/** Finds the cluster in which a metric is worst. A cluster with no request has no value. */
final class WorstClusterObserver implements Observer {
  private static final double MOST_NANOS = 4e18;

  private final Network network;
  private final RoundClock clock;
  private final double lateAfter;
  private final boolean needsPercentiles;
  private final Totals[] clusters;

  private final class Totals {
    /** Packed, as a network may have thousands of clusters. */
    final @Nullable Histogram nanos = needsPercentiles ? new PackedHistogram(3) : null;

    double unmatched;
    double uncovered;
    double served;
    double late;
    double sum;
    double max;

    void add(double latency) {
      served++;
      late += latency > lateAfter ? 1 : 0;
      sum += latency;
      max = Math.max(max, latency);
      if (nanos != null) {
        nanos.recordValue((long) Math.min(MOST_NANOS, latency * 1e9));
      }
    }

    double value(Metric metric) {
      return switch (metric) {
        case UNMATCHED -> unmatched / (double) clock.measuredRounds();
        case UNCOVERED -> uncovered / (served + uncovered);
        case DEADLINE_MISSES -> (late + uncovered) / (served + uncovered);
        case LATENCY_MEAN -> sum / served;
        case LATENCY_MAX -> served > 0 ? max : Double.NaN;
        case LATENCY_P50, LATENCY_P95, LATENCY_P99 -> percentile(100 * metric.percentileShare());
        case RATE, AIRTIME, UTILIZATION -> Double.NaN;
      };
    }

    private double percentile(double percent) {
      return nanos == null || served == 0
          ? Double.NaN
          : Math.min(
              max,
              Units.toSeconds(nanos.medianEquivalentValue(nanos.getValueAtPercentile(percent))));
    }
  }

  WorstClusterObserver(Model model, List<Measure> wanted) {
    network = model.network();
    clock = model.clock();
    lateAfter = model.lateAfter();
    needsPercentiles =
        wanted.stream().anyMatch(measure -> !Double.isNaN(measure.metric().percentileShare()));
    clusters = Stream.generate(() -> new Totals()).limit(network.clusters()).toArray(Totals[]::new);
  }

  @Override
  public void served(ServedBatch served) {
    Round round = served.round();
    for (int user = 0;
        user < round.users() && served.roundNumber() > clock.warmupRounds();
        user++) {
      Totals cluster = clusters[round.cluster(user)];
      cluster.unmatched += round.cacheOf(user) == Round.NONE ? 1 : 0;
      if (served.isUncovered(user)) {
        cluster.uncovered++;
      } else if (!served.isInterrupted(user)) {
        cluster.add(served.done(user) - served.batch().time(user));
      }
    }
  }

  @Override
  public void retransmitted(Retransmission resent) {
    if (resent.cause().round() > clock.warmupRounds()) {
      clusters[network.clusterOf(resent.cause().site())].add(resent.latency());
    }
  }

  /** NaN if no cluster has a value. */
  double worst(Metric metric) {
    return Arrays.stream(clusters)
        .mapToDouble(cluster -> cluster.value(metric))
        .filter(value -> !Double.isNaN(value))
        .max()
        .orElse(Double.NaN);
  }
}
