package matchcast.scenario.keys;

import java.util.List;
import java.util.stream.Stream;
import matchcast.scenario.settings.Key;
import matchcast.scenario.settings.Settings;
import matchcast.scenario.value.CacheSize;
import matchcast.scenario.value.Units;
import matchcast.scenario.value.ValueType;

/** The keys that every scenario has, and the index of all keys. */
public final class Keys {
  public static final int MAX_FILES = 20_000_000;
  public static final int MAX_CACHES = 1_000_000;
  public static final long MAX_ROUNDS = 1_000_000_000_000L;

  private static final long AUTO = -1;

  public static final Key<Long> SEED =
      Key.of(
          "seed",
          ValueType.wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE)
              .describedAs("a whole number of 64 bits"),
          "1",
          "Picks every random number of the run");
  public static final Key<Long> ROUNDS =
      Key.of(
              "rounds",
              ValueType.wholeNumber(1, MAX_ROUNDS),
              "10000",
              "Rounds to simulate, warm-up included")
          .insteadOf("duration");
  public static final Key<Long> DURATION =
      Key.of(
              "duration",
              Units.time(1),
              "Time to simulate in place of `rounds`, rounded up to whole rounds")
          .insteadOf("rounds");
  public static final Key<Long> WARMUP =
      Key.of(
          "warmup",
          Units.time(0).or("auto", AUTO),
          "0 s",
          "Leading time that no statistic counts, rounded up to whole rounds; `auto` lasts until"
              + " the caches that learn have settled, and without a log comes on top of `rounds`");
  public static final Key<Long> ROUND_LENGTH =
      Key.of("round_length", Units.time(1000), "1 s", "T, the time between two matching phases");

  public static final Key<Integer> FILES =
      Key.of("library.files", ValueType.count(1, MAX_FILES), "N, the number of files")
          .insteadOf("library.popularity");
  public static final Key<Double> ZIPF =
      Key.of(
              "library.zipf",
              ValueType.number(0, 100),
              "Beta: the file of rank n is wanted in proportion to n^-beta")
          .insteadOf("library.popularity");
  public static final Key<Double> FILE_SIZE =
      Key.of(
          "library.file_size",
          Units.size(1),
          "1 MB",
          "F, the size of a file and the unit of every rate");

  public static final Key<Integer> CACHES =
      Key.of(
              "network.caches",
              ValueType.count(1, MAX_CACHES),
              "K, the number of access points, each with one cache")
          .insteadOf("network.sites");
  public static final Key<Integer> CLUSTER_SIZE =
      Key.of(
          "network.cluster_size",
          ValueType.count(1, MAX_CACHES),
          "d, the number of caches that a user can reach");
  public static final Key<Double> CACHE_FILES =
      Key.of("network.cache_files", ValueType.number(0, 1e9), "M, the capacity of a cache in files")
          .insteadOf("network.cache_size");
  public static final Key<CacheSize> CACHE_SIZE =
      Key.of(
              "network.cache_size",
              CacheSize.type(),
              "The capacity of a cache, in place of `cache_files`")
          .insteadOf("network.cache_files");
  public static final Key<Double> BROADCAST_CAPACITY =
      Key.of(
          "network.broadcast_capacity",
          Units.capacity(),
          "unlimited",
          "Speed of the base station's link");
  public static final Key<Double> ACCESS_CAPACITY =
      Key.of(
          "network.access_capacity",
          Units.capacity(),
          "unlimited",
          "Speed from an access point to its user");

  public static final Key<Double> LOAD =
      Key.of(
          "workload.load",
          ValueType.number(1e-9, 1e6),
          "Rho, the mean number of requests per cache and round");

  private Keys() {}

  /** Every key outside {@code schemes}, in the order of the reference. */
  public static List<Key<?>> all() {
    List<Key<?>> core =
        List.of(
            SEED,
            ROUNDS,
            DURATION,
            WARMUP,
            ROUND_LENGTH,
            FILES,
            ZIPF,
            FILE_SIZE,
            CACHES,
            CLUSTER_SIZE,
            CACHE_FILES,
            CACHE_SIZE,
            BROADCAST_CAPACITY,
            ACCESS_CAPACITY,
            LOAD);
    return Stream.of(
            core,
            CatalogKeys.ALL,
            ResultKeys.ALL,
            SiteKeys.ALL,
            RadioKeys.ALL,
            TimeKeys.ALL,
            CodingKeys.ALL,
            CostKeys.ALL,
            ReplayKeys.ALL,
            TraceKeys.ALL)
        .<Key<?>>flatMap(List::stream)
        .toList();
  }

  public static boolean hasAutoWarmup(Settings settings) {
    return settings.get(WARMUP) == AUTO;
  }

  /** Whether the key has a bearing: some only refine a feature that another key turns on. */
  public static boolean applies(Key<?> key, Settings settings) {
    return SiteKeys.applies(key, settings)
        && RadioKeys.applies(key, settings)
        && TimeKeys.applies(key, settings)
        && CatalogKeys.applies(key, settings)
        && CostKeys.applies(key, settings);
  }

  /** The keys that say the same thing in another way, and so cannot be given with this one. */
  public static List<Key<?>> alternatives(Key<?> key) {
    return key.alternatives().isEmpty()
        ? List.of()
        : all().stream().filter(other -> key.alternatives().contains(other.name())).toList();
  }
}
