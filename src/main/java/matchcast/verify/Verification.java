package matchcast.verify;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import matchcast.message.InputException;
import matchcast.scenario.SchemeSpec;
import matchcast.scheme.SchemeType;
import matchcast.scheme.registry.Schemes;
import matchcast.sim.Model;
import matchcast.sim.RoundClock;
import matchcast.sim.SchemeRun;
import matchcast.sim.events.Simulation;
import matchcast.warmup.Training;
import matchcast.workload.Library;
import matchcast.workload.RequestCursor;

/** The first rounds of a model, with the same arrivals and choices as a run, and real bytes. */
public final class Verification {
  private static final long MAX_QUIET_ROUNDS = 100_000;

  private final Model model;
  private final List<SchemeCheck> checks = new ArrayList<>();
  private final List<SchemeRun> schemeRuns = new ArrayList<>();
  private final long rounds;

  /**
   * What the user asked for; each may be {@link #AUTO}.
   *
   * @param fileBytes the length of a file of size F
   * @param shownRound the round whose messages are written out, if any
   */
  public record Options(long rounds, int fileBytes, long shownRound) {
    public static final int AUTO = 0;
  }

  /** Fills the caches, or refuses if there are too many packets. */
  public Verification(Model model, Options options) {
    this(model, options, Schemes::typeOf, CountingLink.Channel.PERFECT);
  }

  Verification(
      Model model,
      Options options,
      Function<SchemeSpec, SchemeType> typeOf,
      CountingLink.Channel channel) {
    this.model = model;
    long all = model.clock().rounds();
    long last = options.rounds() == Options.AUTO ? all : Math.min(all, options.rounds());
    if (options.shownRound() > last) {
      throw new InputException(
          "--show: there is no round " + options.shownRound() + ", as the last is " + last);
    }
    // All the refusals at once, so that one change to the command is enough.
    Set<String> refusals = new LinkedHashSet<>();
    for (SchemeSpec spec : model.scenario().schemes()) {
      SchemeType type = typeOf.apply(spec);
      var check = new SchemeCheck(spec, model, options, channel);
      try {
        var schemeRun = new SchemeRun(model, spec, type);
        check.watch(schemeRun, type);
        checks.add(check);
        schemeRuns.add(schemeRun);
      } catch (InputException refusal) {
        refusals.add(String.valueOf(refusal.getMessage()));
      }
    }
    if (!refusals.isEmpty()) {
      throw new InputException(String.join("\n", refusals));
    }
    rounds =
        options.rounds() == Options.AUTO
            ? Math.max(options.shownRound(), affordableRounds())
            : last;
  }

  /** How many of the model's rounds are verified. */
  public long rounds() {
    return rounds;
  }

  /** Runs once, and reports the number of each round that is over. */
  public List<SchemeVerification> execute(LongConsumer progress) {
    var shortened =
        new Model(
            model.scenario(),
            model.network(),
            model.workload(),
            new RoundClock(model.clock().roundNanos(), rounds, 0),
            model.isReplay(),
            model.notes());
    Training.of(model, schemeRuns, 1);
    Simulation.run(shortened, schemeRuns, progress);
    return checks.stream().map(SchemeCheck::finish).toList();
  }

  /** Up to the round in which the slowest scheme's budget runs out. */
  private long affordableRounds() {
    RoundClock clock = model.clock();
    long last = model.isReplay() ? clock.rounds() : Math.min(clock.rounds(), MAX_QUIET_ROUNDS);
    double work = checks.stream().mapToDouble(SchemeCheck::workPerRequest).max().orElse(1);
    Library library = model.workload().forecast().library();
    RequestCursor requests = model.workload().requests();
    double spent = 0;
    while (requests.next() && requests.time() < clock.endOf(last)) {
      spent += work * Math.max(1, library.size(library.fileOf(requests.content())));
      if (spent > VerificationCost.BUDGET) {
        return Math.min(last, (long) (requests.time() / clock.roundSeconds()) + 1);
      }
    }
    return last;
  }
}
