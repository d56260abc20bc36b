package matchcast.results;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchcast.scenario.keys.ReplayKeys;
import matchcast.scenario.keys.TimeKeys;
import matchcast.scenario.settings.Settings;
import matchcast.scheme.Broadcast;
import matchcast.sim.Model;
import matchcast.sim.Observer;
import matchcast.sim.Retransmission;
import matchcast.sim.RoundClock;
import matchcast.sim.RoundTotals;
import matchcast.sim.SchemeRun;
import matchcast.sim.ServedBatch;
import org.jspecify.annotations.Nullable;

/** Follows what one scheme asks of its limited links, and judges how they cope. */
final class LinkStatistics implements Observer {
  /** A queue that grows by so many standard deviations does not do so by chance. */
  private static final double BEYOND_CHANCE = 4;

  private static final double NEARLY_FULL = 0.8;
  private static final double RELAXATIONS_FOR_LATENCY = 100;

  /** The share of the airtime that sharing must save for a peak to count as saturated. */
  private static final double LEAST_SHARED = 0.01;

  private final Model model;
  private final RoundClock clock;
  private final boolean joins;
  private final boolean ages;
  private final double fastestPace;
  private final LongRunLoad longRun;
  private final Demand[] cells;

  /** The contents that no longer count as new; null if the library never grows. */
  private final @Nullable BitSet known;

  private long lastRound;
  private double joinedAirtime;
  private double sentAirtime;
  private double peakBacklog;
  private double halfwayBacklog;
  private double endBacklog;
  private double lateVariance;

  /** What one cell is asked for, as if nobody joined a waiting transmission. */
  private static final class Demand {
    final double[] asked = new double[LongRunLoad.BATCHES];

    /** The part that sharing cannot save: new contents, and transfers that were cut off. */
    final double[] unshared = new double[LongRunLoad.BATCHES];

    double joinedInRound;
    double unsharedInRound;
    double squares;
    double backlog;
    double backlogVariance;
    boolean fellBehind;

    void queue(double airtime, double variance, double quietSeconds, double roundSeconds) {
      squares += airtime * airtime;
      backlogVariance = (backlog > quietSeconds ? backlogVariance : 0) + variance;
      backlog = Math.max(0, Math.max(0, backlog - quietSeconds) + airtime - roundSeconds);
      fellBehind |= backlog * backlog > BEYOND_CHANCE * BEYOND_CHANCE * backlogVariance;
    }
  }

  LinkStatistics(Model model, SchemeRun schemeRun) {
    this.model = model;
    Settings settings = model.settings();
    clock = model.clock();
    joins = schemeRun.joinsTransmissions();
    ages =
        schemeRun.usesForecast()
            && !model.isReplay()
            && TimeKeys.drifts(settings)
            && !settings.has(ReplayKeys.REFRESH);
    fastestPace = model.fastestPace();
    longRun = new LongRunLoad(model);
    cells = Stream.generate(Demand::new).limit(model.network().cells()).toArray(Demand[]::new);
    BitSet initial =
        joins && (model.isReplay() || settings.has(TimeKeys.LIFETIME)) ? new BitSet() : null;
    if (initial != null && !model.isReplay()) {
      initial.set(0, model.workload().forecast().library().files());
    }
    known = initial;
  }

  @Override
  public void served(ServedBatch served) {
    Broadcast broadcast = served.broadcast();
    for (int transmission = 0; joins && transmission < broadcast.transmissions(); transmission++) {
      Demand cell = cells[broadcast.cell(transmission)];
      double airtime =
          broadcast.rate(transmission) * Math.max(fastestPace, broadcast.pace(transmission));
      int content = served.batch().content(0);
      if (served.wasJoined(transmission)) {
        cell.joinedInRound += airtime;
      } else if (known != null && !known.get(content)) {
        known.set(content);
        cell.unsharedInRound += airtime;
      }
    }
  }

  @Override
  public void retransmitted(Retransmission retransmission) {
    cells[retransmission.cause().cell()].unsharedInRound +=
        retransmission.end() - retransmission.start();
  }

  @Override
  public void roundEnded(RoundTotals totals) {
    if (totals.round() > clock.warmupRounds()) {
      measure(totals);
    }
    for (Demand cell : cells) {
      cell.joinedInRound = 0;
      cell.unsharedInRound = 0;
    }
    lastRound = totals.round();
  }

  private void measure(RoundTotals totals) {
    int batch = longRun.add(totals);
    double length = clock.roundSeconds();
    double joined = 0;
    for (Demand cell : cells) {
      joined += cell.joinedInRound;
    }
    // Misses come as a Poisson process, so a round's variance is its airtime times that of one
    // miss.
    double perMiss =
        (totals.airtime() + joined) / Math.max(1, totals.requests() - totals.localHits());
    for (int number = 0; number < cells.length; number++) {
      Demand cell = cells[number];
      double asked = totals.airtimeOf(number) + cell.joinedInRound;
      cell.queue(
          asked, asked * perMiss, (double) (totals.round() - 1 - lastRound) * length, length);
      if (batch >= 0) {
        cell.asked[batch] += asked;
        cell.unshared[batch] += cell.unsharedInRound;
      }
    }
    joinedAirtime += joined;
    sentAirtime += totals.airtime();
    endBacklog = totals.nextBacklog();
    peakBacklog = Math.max(peakBacklog, Math.max(totals.backlog(), endBacklog));
    if (2 * (totals.round() - clock.warmupRounds()) <= clock.measuredRounds()) {
      halfwayBacklog = endBacklog;
    } else {
      lateVariance += totals.airtime() * perMiss / cells.length;
    }
  }

  /**
   * The verdict, once the run is over.
   *
   * @param utilization of the busiest cell over the whole run
   * @param peakUtilization the same in the busiest window
   */
  LinkLoad result(double utilization, double peakUtilization, boolean isSettling) {
    boolean hasTrend = ages || isSettling;
    Busiest asked = busiest(cell -> cell.asked, hasTrend);
    boolean varies = !model.isSteady() || isSettling;
    boolean fellBehind = varies && Arrays.stream(cells).anyMatch(cell -> cell.fellBehind);
    if (joins) {
      return withJoining(asked, busiest(cell -> cell.unshared, hasTrend), fellBehind);
    }
    boolean isOverloaded = asked.share().isTooMuch();
    boolean atPeak =
        !isOverloaded
            && (fellBehind || model.isReplay())
            && Math.max(utilization, peakUtilization) > 1;
    boolean isUncertain =
        isUncertain(asked.share(), isSettling, atPeak || utilization > NEARLY_FULL);
    return new LinkLoad(
        isOverloaded,
        isUncertain,
        atPeak,
        false,
        false,
        asked.share().value(),
        asked.cell(),
        peakBacklog,
        endBacklog,
        varies || isOverloaded ? 0 : roundsForLatency(asked));
  }

  /** Where users join waiting transmissions, only what they cannot share can overload the link. */
  private LinkLoad withJoining(Busiest asked, Busiest unshared, boolean fellBehind) {
    boolean isOverloaded = unshared.share().isTooMuch();
    boolean isAlwaysFull = asked.share().isTooMuch();
    boolean isSaturated =
        isAlwaysFull || (fellBehind && joinedAirtime > LEAST_SHARED * sentAirtime);
    Busiest shown = isOverloaded ? unshared : asked;
    return new LinkLoad(
        isOverloaded,
        isOverloaded && unshared.share().isUncertain(),
        false,
        isSaturated,
        isAlwaysFull && !isOverloaded && isStillRising(),
        shown.share().value(),
        shown.cell(),
        peakBacklog,
        endBacklog,
        0);
  }

  /** Caches that are still settling may yet relieve the link. A log is as long as it is. */
  private boolean isUncertain(LongRunLoad.Share share, boolean isSettling, boolean isStrained) {
    if (model.isReplay()) {
      return false;
    }
    return share.isTooMuch()
        ? isSettling || share.isUncertain()
        : isStrained && share.isUncertain();
  }

  private boolean isStillRising() {
    double growth = endBacklog - halfwayBacklog;
    return growth > Math.max(0.1 * endBacklog, 2 * Math.sqrt(lateVariance))
        && endBacklog > 0.9 * peakBacklog;
  }

  /** In heavy traffic, a queue forgets its past in 2 variance / (1 - utilization)^2 rounds. */
  private long roundsForLatency(Busiest busiest) {
    double rounds = (double) clock.measuredRounds();
    Demand cell = cells[busiest.cell()];
    double mean = Arrays.stream(cell.asked).sum() / rounds;
    double spare = (1 - busiest.share().value()) * clock.roundSeconds();
    double needed =
        RELAXATIONS_FOR_LATENCY * 2 * (cell.squares / rounds - mean * mean) / (spare * spare);
    return busiest.share().value() > NEARLY_FULL && needed > rounds ? (long) Math.ceil(needed) : 0;
  }

  private record Busiest(int cell, LongRunLoad.Share share) {}

  private Busiest busiest(Function<Demand, double[]> airtimeOf, boolean hasTrend) {
    return IntStream.range(0, cells.length)
        .mapToObj(cell -> new Busiest(cell, longRun.of(airtimeOf.apply(cells[cell]), hasTrend)))
        .max(
            Comparator.comparing((Busiest busiest) -> busiest.share().isTooMuch())
                .thenComparingDouble(busiest -> busiest.share().value()))
        .orElseThrow();
  }
}
