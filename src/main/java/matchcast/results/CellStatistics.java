package matchcast.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchcast.network.radio.Radio;
import matchcast.network.sites.Median;
import matchcast.scheme.Broadcast;
import matchcast.sim.Model;
import matchcast.sim.Observer;
import matchcast.sim.Retransmission;
import matchcast.sim.RoundClock;
import matchcast.sim.RoundTotals;
import matchcast.sim.ServedBatch;
import matchcast.workload.UserPositions;

/** Sums up one scheme's measured users and transmissions by cell, under a radio. */
final class CellStatistics implements Observer {
  /** Users below -10 dB are slow, and so are those ten times slower than the median site. */
  private static final double WEAK_SINR = 0.1;

  private static final double SLOWDOWN = 10;

  private final RoundClock clock;
  private final double deadline;
  private final double slowPace;
  private final Totals[] cells;

  /** The paces at 0 and at 10 dB, which part the three bands of SINR. */
  private final double edgePace;

  private final double centerPace;
  private final double[] usersInBand = new double[3];
  private final double[] airtimeInBand = new double[3];
  private long slowUsers;
  private double slowAirtime;

  private static final class Totals {
    long requests;
    long uncovered;
    long late;
    double volume;
    double airtime;
    double peakBacklog;
    double latencySum;
    double maxLatency;
  }

  CellStatistics(Model model, Radio radio) {
    clock = model.clock();
    deadline = model.lateAfter();
    double median =
        Median.of(
            IntStream.range(0, model.network().caches()).mapToDouble(radio::paceAt).toArray());
    slowPace = Math.min(SLOWDOWN * median, radio.pace(WEAK_SINR));
    edgePace = radio.pace(1);
    centerPace = radio.pace(10);
    cells = Stream.generate(Totals::new).limit(radio.cells()).toArray(Totals[]::new);
  }

  @Override
  public void served(ServedBatch served) {
    if (served.roundNumber() <= clock.warmupRounds()) {
      return;
    }
    UserPositions positions = served.batch().positions();
    for (int user = 0; user < served.batch().users(); user++) {
      Totals cell = cells[positions.cell(user)];
      cell.requests++;
      slowUsers += positions.isCovered(user) && positions.pace(user) > slowPace ? 1 : 0;
      usersInBand[bandOf(positions.pace(user))]++;
      if (served.isUncovered(user)) {
        cell.uncovered++;
      } else if (!served.isInterrupted(user)) {
        addLatency(cell, served.done(user) - served.batch().time(user));
      }
    }
    Broadcast broadcast = served.broadcast();
    for (int transmission = 0; transmission < broadcast.transmissions(); transmission++) {
      if (!served.wasJoined(transmission)) {
        double pace = broadcast.pace(transmission);
        addAirtime(pace, broadcast.rate(transmission) * pace);
      }
    }
  }

  @Override
  public void retransmitted(Retransmission retransmission) {
    if (retransmission.cause().round() > clock.warmupRounds()) {
      addLatency(cells[retransmission.cause().cell()], retransmission.latency());
    }
    if (retransmission.round() > clock.warmupRounds()) {
      addAirtime(retransmission.cause().pace(), retransmission.end() - retransmission.start());
    }
  }

  @Override
  public void roundEnded(RoundTotals totals) {
    for (int cell = 0; cell < cells.length && totals.round() > clock.warmupRounds(); cell++) {
      cells[cell].volume += totals.rateOf(cell);
      cells[cell].airtime += totals.airtimeOf(cell);
      cells[cell].peakBacklog = Math.max(cells[cell].peakBacklog, totals.backlogOf(cell));
    }
  }

  RadioResult result() {
    double rounds = (double) clock.measuredRounds();
    List<CellResult> results = new ArrayList<>();
    for (Totals cell : cells) {
      double served = (double) (cell.requests - cell.uncovered);
      results.add(
          new CellResult(
              cell.requests,
              cell.uncovered,
              cell.volume / rounds,
              cell.airtime / rounds,
              cell.airtime / (rounds * clock.roundSeconds()),
              cell.peakBacklog,
              cell.latencySum / served,
              served > 0 ? cell.maxLatency : Double.NaN,
              Double.isNaN(deadline)
                  ? Double.NaN
                  : (double) (cell.late + cell.uncovered) / (double) cell.requests));
    }
    return new RadioResult(
        results,
        slowPace,
        slowUsers,
        slowAirtime / rounds,
        Arrays.stream(usersInBand).boxed().toList(),
        Arrays.stream(airtimeInBand).map(seconds -> seconds / rounds).boxed().toList());
  }

  private void addLatency(Totals cell, double latency) {
    cell.latencySum += latency;
    cell.maxLatency = Math.max(cell.maxLatency, latency);
    cell.late += latency > deadline ? 1 : 0;
  }

  private void addAirtime(double pace, double seconds) {
    slowAirtime += pace > slowPace ? seconds : 0;
    airtimeInBand[bandOf(pace)] += seconds;
  }

  private int bandOf(double pace) {
    return (pace > edgePace ? 0 : 1) + (pace > centerPace ? 0 : 1);
  }
}
