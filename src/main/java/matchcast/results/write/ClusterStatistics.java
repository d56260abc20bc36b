package matchcast.results.write;

import java.util.List;
import matchcast.network.Network;
import matchcast.output.CsvWriter;
import matchcast.scheme.Round;
import matchcast.sim.Model;
import matchcast.sim.Observer;
import matchcast.sim.Retransmission;
import matchcast.sim.ServedBatch;

/** Sums up one scheme's measured users by cluster. */
final class ClusterStatistics implements Observer {
  static final List<String> COLUMNS =
      List.of(
          "requests",
          "matched",
          "local_hits",
          "latency_mean_s",
          "latency_max_s",
          "deadline_misses",
          "uncovered");

  // A cluster's figures lie side by side, so that a request touches one line of memory.
  private static final int SERVED = 0;
  private static final int MATCHED = 1;
  private static final int HITS = 2;
  private static final int SUM = 3;
  private static final int MAX = 4;
  private static final int LATE = 5;
  private static final int UNCOVERED = 6;
  private static final int REQUESTS = 7;
  private static final int WIDTH = 8;

  private final Network network;
  private final long warmupRounds;
  private final double deadline;
  private final double[] totals;

  ClusterStatistics(Model model) {
    network = model.network();
    warmupRounds = model.clock().warmupRounds();
    deadline = model.lateAfter();
    totals = new double[WIDTH * model.network().clusters()];
  }

  @Override
  public void served(ServedBatch served) {
    if (served.roundNumber() <= warmupRounds) {
      return;
    }
    Round round = served.round();
    for (int user = 0; user < round.users(); user++) {
      int at = WIDTH * round.cluster(user);
      totals[at + REQUESTS]++;
      // The sign bit tells NONE from a number, with no branch to mispredict.
      totals[at + MATCHED] += ~round.cacheOf(user) >>> 31;
      if (served.isUncovered(user)) {
        totals[at + UNCOVERED]++;
      } else if (!served.isInterrupted(user)) {
        totals[at + HITS] += served.broadcast().lastNeeded(user) >>> 31;
        addLatency(at, served.done(user) - served.batch().time(user));
      }
    }
  }

  @Override
  public void retransmitted(Retransmission retransmission) {
    if (retransmission.cause().round() > warmupRounds) {
      addLatency(
          WIDTH * network.clusterOf(retransmission.cause().site()), retransmission.latency());
    }
  }

  void writeCells(int cluster, CsvWriter csv) {
    int at = WIDTH * cluster;
    double served = totals[at + SERVED];
    double uncovered = totals[at + UNCOVERED];
    csv.number(totals[at + REQUESTS]).number(totals[at + MATCHED]).number(totals[at + HITS]);
    csv.number(totals[at + SUM] / served).number(served > 0 ? totals[at + MAX] : Double.NaN);
    csv.number(
            Double.isNaN(deadline)
                ? Double.NaN
                : (totals[at + LATE] + uncovered) / (served + uncovered))
        .number(uncovered);
  }

  double unmatched(int cluster) {
    return totals[WIDTH * cluster + REQUESTS] - totals[WIDTH * cluster + MATCHED];
  }

  /** Adds these figures to others, and starts afresh. */
  void moveTo(ClusterStatistics all) {
    for (int i = 0; i < totals.length; i++) {
      all.totals[i] =
          i % WIDTH == MAX ? Math.max(all.totals[i], totals[i]) : all.totals[i] + totals[i];
      totals[i] = 0;
    }
  }

  private void addLatency(int at, double latency) {
    totals[at + SERVED]++;
    totals[at + SUM] += latency;
    if (latency > totals[at + MAX]) {
      totals[at + MAX] = latency;
    }
    if (latency > deadline) {
      totals[at + LATE]++;
    }
  }
}
