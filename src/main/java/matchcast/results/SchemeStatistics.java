package matchcast.results;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import matchcast.scenario.keys.SiteKeys;
import matchcast.scheme.CodedPlacement;
import matchcast.sim.Model;
import matchcast.sim.Observer;
import matchcast.sim.Retransmission;
import matchcast.sim.RoundClock;
import matchcast.sim.RoundTotals;
import matchcast.sim.SchemeRun;
import matchcast.sim.ServedBatch;
import matchcast.warmup.MissCurve;
import matchcast.warmup.Training;
import matchcast.workload.RequestBatch;
import org.jspecify.annotations.Nullable;

/** Sums up one scheme's rounds and users, from the end of the warm-up on. */
final class SchemeStatistics implements Observer {
  private final Model model;
  private final SchemeRun schemeRun;
  private final RoundClock clock;
  private final WindowStatistics byWindow;
  private final BatchMeans rate;
  private final BatchMeans unmatched;
  private final Latencies latency;
  private final Fingerprint fingerprint = new Fingerprint();
  private final BatchMeans airtime;
  private final @Nullable CellStatistics cells;
  private final @Nullable ReachStatistics reach;
  private final @Nullable LinkStatistics link;
  private final @Nullable MissCurve misses;
  private final boolean startsUnsettled;
  private long requests;
  private long uncovered;
  private long localHits;
  private long interrupted;
  private double requestedVolume;
  private double sentVolume;
  private double codedVolume;
  private double refillVolume;
  private double refillAirtime;

  /** Starts to observe the scheme. */
  SchemeStatistics(Model model, SchemeRun schemeRun, Training training) {
    startsUnsettled = training.unsettled().contains(schemeRun.spec());
    this.schemeRun = schemeRun;
    this.model = model;
    clock = model.clock();
    latency = new Latencies(model.lateAfter());
    byWindow = new WindowStatistics(model, latency);
    rate = new BatchMeans(clock.measuredRounds(), model.stretches());
    unmatched = new BatchMeans(clock.measuredRounds(), model.stretches());
    airtime = new BatchMeans(clock.measuredRounds(), model.stretches());
    cells = model.network().radio().map(radio -> new CellStatistics(model, radio)).orElse(null);
    reach = model.settings().has(SiteKeys.REACH) ? new ReachStatistics(model) : null;
    link = model.isLinkLimited() ? new LinkStatistics(model, schemeRun) : null;
    misses = schemeRun.learner().map(MissCurve::new).orElse(null);
    Stream.of(this, cells, reach, link, misses == null ? null : misses.observer(clock))
        .filter(Objects::nonNull)
        .forEach(schemeRun::observe);
  }

  @Override
  public void served(ServedBatch served) {
    fingerprint.served(served);
    if (served.roundNumber() > clock.warmupRounds()) {
      RequestBatch batch = served.batch();
      byWindow.enter(served.roundNumber());
      for (int user = 0; user < batch.users(); user++) {
        if (served.isUncovered(user)) {
          latency.addUnserved();
        } else if (!served.isInterrupted(user)) {
          latency.add(served.done(user) - batch.time(user));
        }
      }
    }
  }

  @Override
  public void retransmitted(Retransmission retransmission) {
    if (retransmission.cause().round() > clock.warmupRounds()) {
      byWindow.enter(retransmission.round());
      latency.add(retransmission.latency());
      interrupted++;
    }
  }

  @Override
  public void roundEnded(RoundTotals totals) {
    fingerprint.roundEnded(totals);
    byWindow.addRound(totals);
    long index = totals.round() - 1 - clock.warmupRounds();
    if (index >= 0) {
      rate.add(index, totals.rate());
      unmatched.add(index, totals.unmatched());
      requests += totals.requests();
      localHits += totals.localHits();
      requestedVolume += totals.requestedVolume();
      sentVolume += totals.rate();
      codedVolume += totals.codedRate();
      refillVolume += totals.refillRate();
      airtime.add(index, totals.airtime());
      uncovered += totals.uncovered();
      refillAirtime += totals.refillAirtime();
    }
  }

  SchemeResult result() {
    Estimate seconds = airtime.estimate();
    Optional<RadioResult> radio = Optional.ofNullable(cells).map(CellStatistics::result);
    double rounds = (double) clock.measuredRounds();
    List<Window> windows = byWindow.finish();
    double utilization =
        radio
            .map(all -> all.cells().get(all.busiestCell()).utilization())
            .orElse(seconds.total() / (rounds * clock.roundSeconds()));
    boolean isSettling =
        startsUnsettled || (misses != null && misses.isSettling(!model.loadVaries()));
    LinkLoad load =
        link == null
            ? LinkLoad.UNLIMITED
            : link.result(
                utilization,
                SchemeResult.busiestOf(windows).orElseThrow().utilization(),
                isSettling);
    IntervalKind interval = interval(isSettling);
    UnaryOperator<Estimate> honest =
        estimate -> interval == IntervalKind.NONE ? estimate.withoutInterval() : estimate;
    return new SchemeResult(
        schemeRun.spec(),
        schemeRun.firstScheme().chosen(),
        clock.measuredRounds(),
        requests,
        localHits,
        honest.apply(rate.estimate()),
        codedVolume / rounds,
        refillVolume / rounds,
        honest.apply(unmatched.estimate()),
        load.isSaturated() ? Double.NaN : 1 - sentVolume / requestedVolume,
        latency,
        utilization,
        fingerprint.value(),
        Double.isNaN(model.lateAfter()) ? Double.NaN : (double) latency.late() / (double) requests,
        windows,
        model.loadVaries(),
        interrupted,
        schemeRun.firstScheme().placement() instanceof CodedPlacement coded
            ? coded.packetsPerFileLog10()
            : 0,
        honest.apply(seconds),
        uncovered,
        refillAirtime / rounds,
        schemeRun.refillCounts(),
        radio,
        Optional.ofNullable(reach).map(ReachStatistics::result),
        load,
        misses != null,
        isSettling,
        interval);
  }

  private IntervalKind interval(boolean isSettling) {
    boolean hasCaches = schemeRun.usesForecast() || misses != null;
    if (clock.measuredRounds() < 2 || (hasCaches && model.isTooShortForRepairs())) {
      return IntervalKind.NONE;
    }
    if (model.variesInTime() || isSettling) {
      return IntervalKind.WIDER;
    }
    return Stream.of(rate, unmatched, airtime).anyMatch(BatchMeans::isCorrelated)
        ? IntervalKind.NONE
        : IntervalKind.NOISE;
  }
}
