package matchcast.results.write;

import java.util.List;
import java.util.stream.Stream;
import matchcast.network.Downtime;
import matchcast.network.Network;
import matchcast.output.CsvWriter;
import matchcast.output.SharedCsv;
import matchcast.scenario.keys.TimeKeys;
import matchcast.sim.Model;
import matchcast.sim.Observer;
import matchcast.sim.Retransmission;
import matchcast.sim.RoundClock;
import matchcast.sim.RoundTotals;
import matchcast.sim.ServedBatch;
import org.jspecify.annotations.Nullable;

/** Writes one scheme's rows of {@code cluster_windows.csv}, each window as it ends. */
final class ClusterWindows implements Observer {
  /** With more rows than this, each covers several windows. */
  private static final double MOST_ROWS = 5e6;

  private final SharedCsv.Author author;
  private final byte[] scheme;
  private final Network network;
  private final RoundClock clock;
  private final long windowRounds;
  private final ClusterStatistics current;
  private final ClusterStatistics wholeRun;
  private final @Nullable Downtime downtime;
  private int window = 1;
  private long start;
  private long end;

  /** Each window's figures are then added to those of the whole run. */
  ClusterWindows(Model model, String scheme, SharedCsv.Author author, ClusterStatistics wholeRun) {
    this.author = author;
    this.scheme = CsvWriter.encode(scheme);
    this.wholeRun = wholeRun;
    network = model.network();
    clock = model.clock();
    windowRounds = windowRounds(model);
    current = new ClusterStatistics(model);
    downtime =
        TimeKeys.hasOutages(model.settings())
            ? new Downtime(
                model.settings(),
                network,
                clock.endOf(clock.warmupRounds()),
                clock.endOf(clock.rounds()))
            : null;
    open(clock.warmupRounds());
  }

  static List<String> header() {
    return Stream.of(
            List.of("scheme", "cluster", "window", "start_s", "end_s"),
            ClusterStatistics.COLUMNS,
            List.of("unmatched", "availability"))
        .flatMap(List::stream)
        .toList();
  }

  /** The rounds that a row covers: those of one window, or of several in a very large run. */
  static long windowRounds(Model model) {
    double windows =
        Math.ceil((double) model.clock().measuredRounds() / (double) model.windowRounds());
    double rows = windows * model.network().clusters() * model.scenario().schemes().size();
    return model.windowRounds() * (long) Math.min(windows, Math.ceil(rows / MOST_ROWS));
  }

  @Override
  public void served(ServedBatch served) {
    closeBefore(served.roundNumber());
    current.served(served);
  }

  @Override
  public void retransmitted(Retransmission retransmission) {
    closeBefore(retransmission.round());
    current.retransmitted(retransmission);
  }

  @Override
  public void roundEnded(RoundTotals totals) {
    closeBefore(totals.round() + 1);
  }

  /** A replay passes over quiet rounds, and so may end several windows at once. */
  private void closeBefore(long round) {
    while (round > end && start < end) {
      CsvWriter csv = author.rows();
      double from = clock.endOf(start);
      double until = clock.endOf(end);
      double[] down = downtime == null ? null : downtime.until(until);
      for (int cluster = 0; cluster < network.clusters(); cluster++) {
        csv.encoded(scheme).whole(cluster + 1L).whole(window).number(from).number(until);
        current.writeCells(cluster, csv);
        csv.number(current.unmatched(cluster));
        csv.number(
            down == null
                ? 1
                : Math.max(0, 1 - down[cluster] / (network.size(cluster) * (until - from))));
        csv.endRow();
      }
      author.endGroup();
      current.moveTo(wholeRun);
      window++;
      open(end);
    }
  }

  private void open(long after) {
    start = after;
    end = Math.min(clock.rounds(), (after / windowRounds + 1) * windowRounds);
  }
}
