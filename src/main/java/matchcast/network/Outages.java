package matchcast.network;

import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import matchcast.message.Numbers;
import matchcast.random.Seeds;
import matchcast.random.Variates;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.keys.TimeKeys;
import matchcast.scenario.settings.Settings;
import matchcast.scenario.value.Units;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.CombinationSampler;

/**
 * A cursor over the failures of the access points, in time order. Every cursor gives the same ones.
 *
 * <p>Random failures alternate exponential times up and down, and start in their steady state. An
 * access point is down while either they or the schedule say so.
 */
public final class Outages {
  private static final long MAX_FAILURES = 1_000_000_000;

  private final List<Scheduled> schedule = new ArrayList<>();
  private final UniformRandomProvider random;
  private final double meanUp;
  private final double meanDown;
  private final double[] nextRandom;
  private final IntHeapPriorityQueue soonest;
  private int nextScheduled;

  /** Hears of each failure. */
  public interface Listener {
    void down(int cache, double from, double until);
  }

  private record Scheduled(double start, double end, BitSet caches) {}

  /** The scenario's outages in a run of so many seconds. */
  public Outages(Settings settings, Network network, double runSeconds) {
    long seed = settings.get(Keys.SEED);
    for (Settings row : settings.rows(TimeKeys.SCHEDULE)) {
      schedule.add(scheduled(row, network, Seeds.stream(seed, "outage " + schedule.size())));
    }
    schedule.sort(Comparator.comparingDouble(Scheduled::start));
    random = Seeds.stream(seed, "failures");
    double[] times = new double[network.caches()];
    Arrays.fill(times, Double.POSITIVE_INFINITY);
    nextRandom = times;
    soonest = new IntHeapPriorityQueue((a, b) -> Double.compare(times[a], times[b]));
    boolean atRandom = settings.has(TimeKeys.MEAN_UPTIME) || settings.has(TimeKeys.MEAN_DOWNTIME);
    meanUp =
        atRandom ? Units.toSeconds(settings.get(TimeKeys.MEAN_UPTIME)) : Double.POSITIVE_INFINITY;
    meanDown = atRandom ? Units.toSeconds(settings.get(TimeKeys.MEAN_DOWNTIME)) : 0;
    if (network.caches() * runSeconds / (meanUp + meanDown) > MAX_FAILURES) {
      throw settings.error(
          TimeKeys.MEAN_UPTIME,
          "the run would have more than the limit of " + Numbers.count(MAX_FAILURES, "failure"));
    }
    for (int cache = 0; atRandom && cache < times.length; cache++) {
      times[cache] =
          random.nextDouble() < meanDown / (meanUp + meanDown)
              ? 0
              : Variates.exponential(random, meanUp);
      soonest.enqueue(cache);
    }
  }

  /** The share of the time between two moments for which the mean access point is up. */
  public static double availability(Settings settings, Network network, double start, double end) {
    double downtime = Arrays.stream(new Downtime(settings, network, start, end).until(end)).sum();
    return 1 - downtime / (network.caches() * (end - start));
  }

  /** Reports the failures up to and at the given time that have not been reported yet. */
  public void advanceTo(double time, Listener listener) {
    while (nextScheduled < schedule.size() && schedule.get(nextScheduled).start() <= time) {
      Scheduled outage = schedule.get(nextScheduled++);
      failAtRandom(outage.start(), listener);
      outage.caches().stream().forEach(cache -> listener.down(cache, outage.start(), outage.end()));
    }
    failAtRandom(time, listener);
  }

  /** The time of the cache's next failure, or the limit if there is none before it. */
  public double nextFailure(int cache, double limit) {
    double first = Math.min(limit, nextRandom[cache]);
    for (int i = nextScheduled; i < schedule.size() && schedule.get(i).start() < first; i++) {
      if (schedule.get(i).caches().get(cache)) {
        return schedule.get(i).start();
      }
    }
    return first;
  }

  private void failAtRandom(double time, Listener listener) {
    while (!soonest.isEmpty() && nextRandom[soonest.firstInt()] <= time) {
      int cache = soonest.firstInt();
      double repair = nextRandom[cache] + Variates.exponential(random, meanDown);
      listener.down(cache, nextRandom[cache], repair);
      nextRandom[cache] = repair + Variates.exponential(random, meanUp);
      soonest.changed();
    }
  }

  private static Scheduled scheduled(Settings row, Network network, UniformRandomProvider random) {
    NumberSelection chosen = NumberSelection.caches(row, network);
    int count = (int) Math.round(row.get(TimeKeys.SHARE) * chosen.size());
    var caches = new BitSet();
    if (count > 0) {
      Arrays.stream(new CombinationSampler(random, chosen.size(), count).sample())
          .map(chosen::get)
          .forEach(caches::set);
    }
    long start = row.get(TimeKeys.START);
    return new Scheduled(
        Units.toSeconds(start), Units.toSeconds(start + row.get(TimeKeys.DURATION)), caches);
  }
}
