package matchcast.network;

import java.util.Arrays;
import matchcast.scenario.settings.Settings;

/** Adds up, stretch by stretch, the time for which each cluster's access points are down. */
public final class Downtime {
  private final Network network;
  private final Outages outages;
  private final double[] downUntil;
  private final double[] countedUntil;

  /** Counts from a start, in a run of so many seconds. */
  public Downtime(Settings settings, Network network, double start, double runSeconds) {
    this.network = network;
    outages = new Outages(settings, network, runSeconds);
    downUntil = new double[network.caches()];
    countedUntil = new double[network.caches()];
    Arrays.fill(countedUntil, start);
  }

  /** The seconds since the last call, summed over each cluster's access points. */
  public double[] until(double time) {
    double[] seconds = new double[network.clusters()];
    outages.advanceTo(
        time,
        (cache, from, until) -> {
          seconds[network.clusterOf(cache)] += count(cache, from);
          downUntil[cache] = Math.max(downUntil[cache], until);
        });
    for (int cache = 0; cache < downUntil.length; cache++) {
      seconds[network.clusterOf(cache)] += count(cache, time);
    }
    return seconds;
  }

  private double count(int cache, double time) {
    double seconds = Math.max(0, Math.min(time, downUntil[cache]) - countedUntil[cache]);
    countedUntil[cache] = Math.max(countedUntil[cache], time);
    return seconds;
  }
}
