package matchcast.replay;

import java.util.Optional;
import java.util.stream.IntStream;
import matchcast.message.Numbers;
import matchcast.network.NetworkBuilder;
import matchcast.network.sites.SiteList;
import matchcast.scenario.Scenario;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.keys.SiteKeys;
import matchcast.scenario.settings.Settings;
import matchcast.scheme.SchemeType;
import matchcast.trace.Log;

/** Picks the settings that a scenario leaves open so that they suit a log. */
public final class FittedNetwork {
  /** Requests per cache and round: busy, and still within the paper's range. */
  private static final double LOAD = 0.4;

  private static final int CLUSTER_SIZE = 20;
  private static final double CACHE_SHARE = 0.02;

  /** Rounds should be many enough for an interval, and full enough for coding. */
  private static final int ROUNDS_WANTED = 200;

  private static final int MOST_REQUESTS_PER_ROUND = 240;

  private FittedNetwork() {}

  /** The scenario with a round length, a network and a file size, where it had none. */
  public static Scenario complete(Scenario given, Log log) {
    Settings settings = given.settings();
    Optional<SiteList> listed =
        settings.has(SiteKeys.SITES) ? NetworkBuilder.siteList(settings) : Optional.empty();
    Optional<Integer> caches =
        listed.map(list -> list.sites().size()).or(() -> given.settings().find(Keys.CACHES));
    if (!settings.has(Keys.FILE_SIZE) && log.hasSizes()) {
      double mean =
          IntStream.range(0, log.contents())
              .mapToLong(log::contentSize)
              .filter(size -> size > 0)
              .mapToDouble(size -> (double) size)
              .average()
              .orElse(1);
      settings = settings.with(Keys.FILE_SIZE, Numbers.bytes(mean));
    }
    if (!settings.has(Keys.ROUND_LENGTH)) {
      long requests = requestsPerRound(given, caches, log);
      settings = settings.with(Keys.ROUND_LENGTH, LogPace.roundLength(log, requests));
    }
    if (listed.filter(SiteList::namesClusters).isEmpty()) {
      settings = withClusters(settings, caches, log);
    }
    if (!settings.has(Keys.CACHE_FILES)
        && !settings.has(Keys.CACHE_SIZE)
        && listed.filter(SiteList::sizesAllCaches).isEmpty()) {
      long files = Math.max(1, Math.round(CACHE_SHARE * log.contents()));
      settings = settings.with(Keys.CACHE_FILES, Long.toString(files));
    }
    return new Scenario(settings, given.schemes());
  }

  private static long requestsPerRound(Scenario scenario, Optional<Integer> caches, Log log) {
    long enough = Math.max(1, log.requests() / ROUNDS_WANTED);

    if (caches.isEmpty()) {
      return Math.min(enough, MOST_REQUESTS_PER_ROUND);
    }
    boolean onlyAccounting =
        scenario.schemes().stream()
            .allMatch(scheme -> SchemeType.servesOnArrival(scheme.options()));
    return onlyAccounting ? enough : Math.max(1, Math.round(LOAD * caches.get()));
  }

  private static Settings withClusters(Settings settings, Optional<Integer> givenCaches, Log log) {
    long caches =
        givenCaches.isPresent()
            ? givenCaches.get()
            : (long) Math.ceil(LogPace.busyLoad(log, settings.get(Keys.ROUND_LENGTH)) / LOAD);
    long named = log.clusterLabels();
    long usualSize = named > 0 ? (caches + named - 1) / named : Math.min(CLUSTER_SIZE, caches);
    long size = settings.find(Keys.CLUSTER_SIZE).map(Integer::longValue).orElse(usualSize);
    Settings fitted = settings;
    if (givenCaches.isEmpty()) {
      size = Math.min(size, Keys.MAX_CACHES);
      long clusters = named > 0 ? named : Math.max(1, Math.round((double) caches / (double) size));
      clusters = Math.min(clusters, Keys.MAX_CACHES / size);
      fitted = fitted.with(Keys.CACHES, Long.toString(clusters * size));
    }
    return settings.has(Keys.CLUSTER_SIZE)
        ? fitted
        : fitted.with(Keys.CLUSTER_SIZE, Long.toString(size));
  }
}
