package matchcast.sim;

import java.util.Arrays;
import java.util.Optional;
import matchcast.message.Diagnostics;
import matchcast.network.AccessLinks;
import matchcast.network.AccessPoints;
import matchcast.scenario.SchemeSpec;
import matchcast.scenario.keys.TimeKeys;
import matchcast.scheme.Broadcast;
import matchcast.scheme.Deployment;
import matchcast.scheme.LearningScheme;
import matchcast.scheme.Round;
import matchcast.scheme.RuleViolation;
import matchcast.scheme.Scheme;
import matchcast.scheme.SchemeType;
import matchcast.workload.RequestBatch;
import matchcast.workload.UserPositions;
import org.jspecify.annotations.Nullable;

/** One scheme with its own copy of the network. All the schemes of a run get the same arrivals. */
public final class SchemeRun {
  private final SchemeSpec spec;
  private final SchemeType type;
  private final RoundClock clock;
  private final boolean servesOnArrival;
  private final AccessPoints accessPoints;
  private final AccessLinks accessLinks;
  private final BaseStations stations;
  private final CurrentScheme current;
  private final @Nullable TransferFailures failures;
  private final Scheme firstScheme;
  private final RoundTotals totals;
  private final ServedBatch served;
  private Observer[] observers = new Observer[0];

  /** Fills the caches, which is where a scheme makes its choices. */
  public SchemeRun(Model model, SchemeSpec spec, SchemeType type) {
    this(model, spec, type, null);
  }

  private SchemeRun(Model model, SchemeSpec spec, SchemeType type, @Nullable Scheme placed) {
    this.spec = spec;
    this.type = type;
    clock = model.clock();
    servesOnArrival = SchemeType.servesOnArrival(spec.options());
    Deployment deployment = model.deployment();
    totals = new RoundTotals(model.network().cells());
    accessPoints = new AccessPoints(model.network().caches());
    accessLinks = new AccessLinks(model.settings(), model.network());
    firstScheme = placed == null ? place(deployment) : placed;
    failures =
        TimeKeys.hasOutages(model.settings()) ? new TransferFailures(model, accessPoints) : null;
    stations = new BaseStations(model, joinsTransmissions());
    current = new CurrentScheme(firstScheme, deployment, accessPoints, stations);
    served = new ServedBatch(stations, current);
  }

  public SchemeSpec spec() {
    return spec;
  }

  /** The scheme as it was before round 1. */
  public Scheme firstScheme() {
    return firstScheme;
  }

  public void observe(Observer observer) {
    observers = Arrays.copyOf(observers, observers.length + 1);
    observers[observers.length - 1] = observer;
  }

  public boolean servesOnArrival() {
    return servesOnArrival;
  }

  /** Whether users may join a transmission that was queued for an earlier one. */
  public boolean joinsTransmissions() {
    return servesOnArrival && firstScheme.sharesTransmissions();
  }

  /** Whether the caches are filled from a forecast. */
  public boolean usesForecast() {
    return type.usesForecast();
  }

  /** The scheme, if its caches learn from what they hear. */
  public Optional<LearningScheme> learner() {
    return firstScheme instanceof LearningScheme learning
        ? Optional.of(learning)
        : Optional.empty();
  }

  /** A run of the same caches in another model, to come before this one. */
  public SchemeRun forTraining(Model training) {
    var run = new SchemeRun(training, spec, type, firstScheme);
    run.observe(
        new Observer() {
          @Override
          public void served(ServedBatch matching) {
            for (Observer observer : observers) {
              observer.trained(matching);
            }
          }
        });
    return run;
  }

  public RefillCounts refillCounts() {
    return current.refillCounts();
  }

  public void beginRound(long round) {
    totals.begin(round);
    retransmitBefore(firstQueueing(round));
    double start = firstQueueing(round);
    totals.backlog = stations.backlog(start);
    Arrays.setAll(totals.backlogOfCell, cell -> stations.cell(cell).backlog(start));
  }

  public void refresh(Deployment deployment, double now) {
    if (type.usesForecast()) {
      current.refresh(deployment, this::place, now, totals);
    }
  }

  public void serve(RequestBatch batch, double now) {
    accessPoints.advanceTo(now);
    if (failures != null) {
      retransmitBefore(now);
      failures.advanceTo(now);
    }
    current.advanceTo(now, totals);
    Round round;
    Broadcast broadcast;
    try {
      round = current.processor().match(batch);
      broadcast = current.processor().compose();
    } catch (RuleViolation violation) {
      throw blamed("in round " + totals.round, violation);
    }
    stations.queue(broadcast, current.deployment().library(), now, totals);
    served.begin(totals.round, batch);
    startTransfers(batch, round, broadcast, now);
    for (Observer observer : observers) {
      observer.served(served);
    }
    current.scheme().overhear(round, broadcast);
  }

  public void endRound() {
    double next = firstQueueing(totals.round + 1);
    retransmitBefore(clock.endOf(totals.round));
    current.advanceTo(clock.endOf(totals.round), totals);
    // Nothing else joins the link until then, so these keep their place in its order.
    retransmitBefore(totals.round < clock.rounds() ? next : Double.POSITIVE_INFINITY);
    totals.nextBacklog = stations.backlog(next);
    for (Observer observer : observers) {
      observer.roundEnded(totals);
    }
  }

  /** The earliest time at which a round's transmissions join the link. */
  private double firstQueueing(long round) {
    return clock.endOf(servesOnArrival ? round - 1 : round);
  }

  private void retransmitBefore(double time) {
    if (failures == null) {
      return;
    }
    for (Interruption cause = failures.takeBefore(time);
        cause != null;
        cause = failures.takeBefore(time)) {
      Retransmission retransmission = stations.retransmit(cause, totals);
      for (Observer observer : observers) {
        observer.retransmitted(retransmission);
      }
    }
  }

  private void startTransfers(RequestBatch batch, Round round, Broadcast broadcast, double now) {
    double[] ends = served.ends;
    boolean[] interrupted = served.interrupted;
    int matched = 0;
    int hits = 0;
    double volume = 0;
    UserPositions positions = batch.positions();
    for (int user = 0; user < round.users(); user++) {
      int cache = round.cacheOf(user);
      double size = round.size(user);
      volume += positions.isCovered(user) ? size : 0;
      int last = broadcast.lastNeeded(user);
      double end = now;
      boolean isCut = false;
      if (cache != Round.NONE) {
        end += size * accessLinks.secondsPerFile(cache, positions.x(user), positions.y(user));
        double stop =
            failures == null ? end : failures.stopOf(totals.round, batch, user, cache, size, end);
        accessPoints.hold(cache, stop);
        isCut = stop < end;
        end = stop;
        matched++;
      }
      ends[user] = last != Broadcast.NONE && broadcast.end(last) > end ? broadcast.end(last) : end;
      interrupted[user] = isCut && positions.isCovered(user);
      if (broadcast.isUncovered(user) || (isCut && !interrupted[user])) {
        ends[user] = Double.POSITIVE_INFINITY;
        totals.uncovered++;
      } else {
        hits += last == Broadcast.NONE && !isCut ? 1 : 0;
      }
    }
    totals.requests += round.users();
    totals.matched += matched;
    totals.localHits += hits;
    totals.requestedVolume += volume;
  }

  private Scheme place(Deployment deployment) {
    try {
      Scheme placed =
          Diagnostics.timed(
              "Placing " + spec.name(), () -> type.factory().apply(deployment, spec.options()));
      if (!placed.chosen().isEmpty()) {
        Diagnostics.log("{} chose {}", spec.name(), placed.chosen());
      }
      return placed;
    } catch (RuleViolation violation) {
      throw blamed("in its placement", violation);
    }
  }

  private RuleViolation blamed(String when, RuleViolation violation) {
    return new RuleViolation(
        "scheme '" + spec.name() + "' broke a rule " + when + ": " + violation.getMessage());
  }
}
