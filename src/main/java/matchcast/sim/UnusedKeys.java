package matchcast.sim;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import matchcast.network.Network;
import matchcast.network.sites.Site;
import matchcast.scenario.keys.CatalogKeys;
import matchcast.scenario.keys.CostKeys;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.keys.ReplayKeys;
import matchcast.scenario.keys.SiteKeys;
import matchcast.scenario.keys.TraceKeys;
import matchcast.scenario.settings.Key;
import matchcast.scenario.settings.Settings;

/** Says why a key has no bearing on a run, so that nobody studies a key with no effect. */
record UnusedKeys(Settings settings, Network network, boolean isReplay) {

  /** The reason, to follow "as"; empty if the key counts. */
  Optional<String> whyUnused(Key<?> key) {
    return byRun(key)
        .or(
            () ->
                isSetBySiteList(key)
                    ? Optional.of("the site list has a column for it")
                    : Optional.empty());
  }

  /** A note for each reason that some given keys have. A site list makes its own. */
  List<String> notes() {
    Map<String, StringJoiner> keysByReason = new LinkedHashMap<>();
    for (Key<?> key : Keys.all()) {
      if (settings.has(key)) {
        byRun(key)
            .ifPresent(
                reason ->
                    keysByReason
                        .computeIfAbsent(
                            reason,
                            first -> new StringJoiner(", ", "Not used, as " + first + ": ", "."))
                        .add(key.name()));
      }
    }
    return keysByReason.values().stream().map(StringJoiner::toString).toList();
  }

  private Optional<String> byRun(Key<?> key) {
    if (isReplay && describesRequests(key)) {
      return Optional.of("the log gives the requests");
    }
    if (!isReplay && key.name().startsWith("trace.")) {
      return Optional.of("there is no log");
    }
    if (!settings.has(ReplayKeys.REFRESH)
        && (key.equals(ReplayKeys.REFILL)
            || (!isReplay && List.of(ReplayKeys.WINDOW, ReplayKeys.HALF_LIFE).contains(key)))) {
      return Optional.of("there is no placement.refresh");
    }
    if (key.equals(CostKeys.PER_MHZ) && network.radio().isEmpty()) {
      return Optional.of("there is no radio");
    }
    if (TraceKeys.placesRequests(key) && !settings.has(SiteKeys.SITES)) {
      return Optional.of("there is no network.sites");
    }
    return Keys.applies(key, settings) ? Optional.empty() : Optional.of("the feature is off");
  }

  private static boolean describesRequests(Key<?> key) {
    return key.name().startsWith("workload.")
        || key.name().startsWith("library.columns.")
        || List.of(CatalogKeys.POPULARITY, Keys.ROUNDS, Keys.DURATION, Keys.FILES, Keys.ZIPF)
            .contains(key);
  }

  private boolean isSetBySiteList(Key<?> key) {
    if (key.equals(Keys.CLUSTER_SIZE)) {
      return !network.clustersByName().isEmpty();
    }
    if (key.equals(Keys.ACCESS_CAPACITY)) {
      return allSites(own -> !Double.isNaN(own.accessCapacity()));
    }
    return (key.equals(Keys.CACHE_FILES) || key.equals(Keys.CACHE_SIZE))
        && allSites(Site.Equipment::hasCache);
  }

  private boolean allSites(Predicate<Site.Equipment> test) {
    return network
        .sites()
        .filter(
            sites ->
                IntStream.range(0, network.caches())
                    .allMatch(cache -> test.test(sites.get(cache).equipment())))
        .isPresent();
  }
}
