package matchcast.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matchcast.message.Diagnostics;
import matchcast.message.Numbers;
import matchcast.network.layout.Clustering;
import matchcast.network.layout.SiteGenerator;
import matchcast.network.radio.Radio;
import matchcast.network.sites.Site;
import matchcast.network.sites.SiteList;
import matchcast.network.sites.SiteReader;
import matchcast.scenario.keys.CostKeys;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.keys.RadioKeys;
import matchcast.scenario.keys.SiteKeys;
import matchcast.scenario.settings.Key;
import matchcast.scenario.settings.Settings;
import matchcast.scenario.value.CacheSize;
import matchcast.threads.Memo;

/** Builds the network that a scenario describes. */
public final class NetworkBuilder {
  private static final double MAX_COPIES_PER_CLUSTER = 2e8;
  private static final int WIDE_CLUSTERS_NAMED = 10;

  /** The keys that positions and clusters, the reach and the radio depend on. */
  private static final Predicate<String> OF_SITES =
      Pattern.compile("network\\.(site|area|layout|spacing|hot_spot|caches).*").asMatchPredicate();

  private static final Predicate<String> OF_REACH =
      Pattern.compile("seed|network\\.(reach|user_spread)").asMatchPredicate();
  private static final Predicate<String> OF_RADIO =
      Pattern.compile(
              "seed|radio\\..*|library\\.file_size|network\\.(broadcast_capacity|user_spread)")
          .asMatchPredicate();

  private record ClusteredSites(CacheSites sites, List<Integer> sizes) {}

  private NetworkBuilder() {}

  /**
   * The network for a library of so many files, which together are as large as so many F. It takes
   * from the memo the parts that another network has too.
   */
  public static Network of(Settings settings, int files, double librarySize, Memo memo) {
    long started = System.nanoTime();
    CostKeys.check(settings);
    if (settings.get(SiteKeys.BEYOND_REACH) == SiteKeys.BeyondReach.NEVER
        && !settings.has(SiteKeys.REACH)) {
      throw settings.error(
          SiteKeys.BEYOND_REACH, "never needs a reach; add network.reach, as in 100 m");
    }
    Network network =
        settings.has(SiteKeys.SITES) || settings.has(SiteKeys.LAYOUT)
            ? onSites(settings, librarySize, memo)
            : even(settings, librarySize);
    for (int cluster = 0; cluster < network.clusters(); cluster++) {
      double copies =
          Arrays.stream(network.capacities(cluster))
              .map(capacity -> Math.min(1, capacity / librarySize) * files)
              .sum();
      if (copies > MAX_COPIES_PER_CLUSTER) {
        throw settings.error(
            settings.has(Keys.CACHE_SIZE) ? Keys.CACHE_SIZE : Keys.CACHE_FILES,
            "a cluster would hold more than the limit of "
                + Numbers.grouped((long) MAX_COPIES_PER_CLUSTER)
                + " copies");
      }
    }
    Diagnostics.log(
        "The network has {} caches in {} clusters of {} to {}",
        network.caches(),
        network.clusters(),
        network.smallestCluster(),
        network.largestCluster());
    Diagnostics.took("Building the network", started);
    return network;
  }

  /** What the user should know about the network's sites. */
  public static List<String> notes(Settings settings, Network network) {
    if (network.sites().isEmpty()) {
      return List.of();
    }
    CacheSites sites = network.sites().get();
    List<String> notes = new ArrayList<>(sites.list().notes());
    if (network.reach().isPresent()) {
      notes.add(hearingNote(network, sites, network.reach().get()));
    } else {
      settings
          .find(SiteKeys.REACH)
          .ifPresent(reach -> notes.add(reachNote(sites.clustersWiderThan(reach), reach)));
    }
    double smallest = network.smallestCapacity();
    if (IntStream.range(0, network.caches())
        .anyMatch(cache -> network.capacity(cache) > smallest)) {
      notes.add(
          "The caches differ in size; pcd and hcm fill each only as far as the smallest, which has"
              + " room for "
              + Numbers.significant(smallest, 4)
              + " files.");
    }
    network.radio().ifPresent(radio -> notes.addAll(radio.notes(settings)));
    return notes;
  }

  private static String hearingNote(Network network, CacheSites sites, Reach reach) {
    IntSummaryStatistics heard =
        IntStream.range(0, network.caches())
            .map(
                site ->
                    (int)
                        Arrays.stream(reach.neighbors(site))
                            .filter(cache -> reach.covers(cache, sites.x(site), sites.y(site)))
                            .count())
            .summaryStatistics();
    return String.format(
        "Within the reach of %s, a site hears %s to %s caches of its cluster (mean %s); no user is"
            + " seated farther away.",
        Numbers.meters(reach.meters()),
        heard.getMin(),
        heard.getMax(),
        Numbers.significant(heard.getAverage(), 3));
  }

  /** The scenario's list or generated layout, if it has one. */
  public static Optional<SiteList> siteList(Settings settings) {
    if (settings.has(SiteKeys.SITES)) {
      return Optional.of(SiteReader.read(settings));
    }
    return settings
        .find(SiteKeys.LAYOUT)
        .map(
            layout ->
                new SiteList(
                    SiteGenerator.generate(layout, settings), Optional.empty(), List.of()));
  }

  private static String reachNote(int[] wide, double reach) {
    if (wide.length == 0) {
      return "No cluster is wider than the reach of " + Numbers.meters(reach) + ".";
    }
    return String.format(
        "Wider than the reach of %s: %s (%s%s). Their users are still matched to any of their"
            + " caches, so the gain there is overstated.",
        Numbers.meters(reach),
        Numbers.count(wide.length, "cluster"),
        Arrays.stream(wide)
            .limit(WIDE_CLUSTERS_NAMED)
            .mapToObj(cluster -> Integer.toString(cluster + 1))
            .collect(Collectors.joining(", ")),
        wide.length > WIDE_CLUSTERS_NAMED ? ", ...; see clusters.csv" : "");
  }

  private static Network even(Settings settings, double librarySize) {
    if (settings.has(SiteKeys.REACH)) {
      throw settings.error(
          SiteKeys.REACH, "this needs positions; give network.sites or network.layout");
    }
    if (settings.get(SiteKeys.USER_SPREAD) > 0) {
      throw settings.error(
          SiteKeys.USER_SPREAD, "this needs positions; give network.sites or network.layout");
    }
    Optional<Key<?>> radioKey = RadioKeys.firstGiven(settings);
    if (radioKey.isPresent()) {
      throw settings.error(
          radioKey.get(), "a link budget needs positions; give network.sites or network.layout");
    }
    int caches = settings.get(Keys.CACHES);
    return Network.even(caches, clusterSize(settings, caches), cacheFiles(settings, librarySize));
  }

  private static ClusteredSites clustered(SiteList list, Settings settings) {
    List<int[]> clusters =
        list.namesClusters()
            ? named(list.sites())
            : Clustering.group(list.sites(), clusterSize(settings, list.sites().size()));
    return new ClusteredSites(
        new CacheSites(list, clusters), clusters.stream().map(members -> members.length).toList());
  }

  private static Network onSites(Settings settings, double librarySize, Memo memo) {
    List<?> ofList =
        List.of(
            settings.texts(OF_SITES),
            settings.has(SiteKeys.SITES)
                ? settings.has(Keys.CLUSTER_SIZE)
                : settings.get(Keys.SEED));
    SiteList list = memo.get(SiteList.class, ofList, () -> siteList(settings).orElseThrow());
    int caches = list.sites().size();
    List<?> ofClusters = List.of(ofList, settings.text(Keys.CLUSTER_SIZE));
    ClusteredSites clustered =
        memo.get(ClusteredSites.class, ofClusters, () -> clustered(list, settings));
    CacheSites sites = clustered.sites();
    double usual = list.sizesAllCaches() ? Double.NaN : cacheFiles(settings, librarySize);
    double fileBytes = settings.get(Keys.FILE_SIZE);
    double[] capacity = new double[caches];
    Arrays.setAll(
        capacity,
        cache -> {
          Site.Equipment own = sites.get(cache).equipment();
          CacheSize size = own.cacheSize();
          return size != null
              ? size.inFiles(fileBytes, librarySize)
              : own.hasCache() ? own.cacheFiles() : usual;
        });
    int[] sizes = clustered.sizes().stream().mapToInt(Integer::intValue).toArray();
    boolean limitsReach = settings.get(SiteKeys.BEYOND_REACH) == SiteKeys.BeyondReach.NEVER;
    return new Network(
        sizes,
        capacity,
        sites,
        limitsReach
            ? memo.get(
                Reach.class,
                List.of(ofClusters, settings.texts(OF_REACH)),
                () -> new Reach(settings, sites, sizes))
            : null,
        RadioKeys.firstGiven(settings).isPresent()
            ? memo.get(
                Radio.class,
                List.of(ofClusters, settings.texts(OF_RADIO)),
                () -> new Radio(settings, sites.all(), list.projection()))
            : null);
  }

  /** Labels that are all numbers are put in their order, and others in the order of the list. */
  private static List<int[]> named(List<Site> sites) {
    boolean numbered =
        sites.stream().allMatch(site -> site.equipment().cluster().matches("\\d{1,18}"));
    Map<String, IntArrayList> members =
        numbered
            ? new TreeMap<>(
                Comparator.<String>comparingLong(Long::parseLong)
                    .thenComparing(Comparator.naturalOrder()))
            : new LinkedHashMap<>();
    for (int site = 0; site < sites.size(); site++) {
      members
          .computeIfAbsent(sites.get(site).equipment().cluster(), label -> new IntArrayList())
          .add(site);
    }
    return members.values().stream().map(IntArrayList::toIntArray).toList();
  }

  private static int clusterSize(Settings settings, int caches) {
    int clusterSize = settings.get(Keys.CLUSTER_SIZE);
    if (clusterSize > caches) {
      throw settings.error(
          Keys.CLUSTER_SIZE,
          clusterSize + " is more than the network's " + Numbers.count(caches, "cache"));
    }
    return clusterSize;
  }

  private static double cacheFiles(Settings settings, double librarySize) {
    return settings
        .find(Keys.CACHE_SIZE)
        .map(size -> size.inFiles(settings.get(Keys.FILE_SIZE), librarySize))
        .orElseGet(() -> settings.get(Keys.CACHE_FILES));
  }
}
