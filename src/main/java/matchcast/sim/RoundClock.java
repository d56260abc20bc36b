package matchcast.sim;

import matchcast.message.Numbers;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.settings.Settings;
import matchcast.scenario.value.Units;

/** The rounds of a run, numbered from 1. Round k covers [(k-1)T, kT), and is matched at kT. */
public record RoundClock(long roundNanos, long rounds, long warmupRounds) {
  /** So many rounds, with the scenario's round length and warm-up. */
  public static RoundClock of(Settings settings, long rounds) {
    long roundNanos = settings.get(Keys.ROUND_LENGTH);
    if (rounds - 1 > Units.MAX_NANOS / roundNanos) {
      throw settings.error(
          settings.has(Keys.ROUNDS) ? Keys.ROUNDS : Keys.ROUND_LENGTH,
          "rounds times round_length is past the limit of 100 years");
    }
    long warmup = Keys.hasAutoWarmup(settings) ? 0 : settings.get(Keys.WARMUP);
    var clock = new RoundClock(roundNanos, rounds, roundsIn(warmup, roundNanos));
    if (clock.measuredRounds() < 1) {
      throw settings.error(
          Keys.WARMUP,
          "it leaves nothing to measure, as the whole run is "
              + Numbers.seconds(clock.endOf(rounds)));
    }
    return clock;
  }

  /** The rounds that the scenario asks for, by count or by duration. */
  static RoundClock of(Settings settings) {
    long rounds =
        settings
            .find(Keys.DURATION)
            .map(nanos -> roundsIn(nanos, settings.get(Keys.ROUND_LENGTH)))
            .orElseGet(() -> settings.get(Keys.ROUNDS));
    if (rounds > Keys.MAX_ROUNDS) {
      throw settings.error(
          Keys.DURATION, "it is past the limit of " + Numbers.count(Keys.MAX_ROUNDS, "round"));
    }
    return of(settings, rounds);
  }

  public static long roundsIn(long nanos, long roundNanos) {
    return (nanos + roundNanos - 1) / roundNanos;
  }

  public long measuredRounds() {
    return rounds - warmupRounds;
  }

  public double roundSeconds() {
    return Units.toSeconds(roundNanos);
  }

  /** Computed from whole nanoseconds, as logged times are, so that the two compare exactly. */
  public double endOf(long round) {
    return Units.toSeconds(round * roundNanos);
  }

  public long roundAt(double time) {
    long round = Math.max(0, (long) (time / roundSeconds()) - 1);
    while (endOf(round) <= time) {
      round++;
    }
    return round;
  }
}
