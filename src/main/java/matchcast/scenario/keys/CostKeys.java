package matchcast.scenario.keys;

import java.util.List;
import matchcast.scenario.settings.Key;
import matchcast.scenario.settings.Settings;
import matchcast.scenario.value.ValueType;

/** The prices, in any one currency. They change nothing of what happens in a run. */
public final class CostKeys {
  public static final Key<Double> PER_CACHE_GB =
      price("per_cache_gb", "a GB, summed over all caches");
  public static final Key<Double> PER_ACCESS_POINT = price("per_access_point", "an access point");
  public static final Key<Double> PER_GBPS =
      price("per_gbps", "a Gbit/s of `network.broadcast_capacity`, paid once for all stations");
  public static final Key<Double> PER_MHZ =
      price("per_mhz", "a MHz of `radio.bandwidth`, paid once for all stations");
  public static final Key<Double> PER_STATION = price("per_station", "a base station");

  static final List<Key<Double>> ALL =
      List.of(PER_CACHE_GB, PER_ACCESS_POINT, PER_GBPS, PER_MHZ, PER_STATION);

  private CostKeys() {}

  public static boolean hasPrices(Settings settings) {
    return ALL.stream().anyMatch(key -> settings.has(key) && settings.get(key) > 0);
  }

  public static Settings withoutPrices(Settings settings) {
    return settings.without(ALL.toArray(Key<?>[]::new));
  }

  /** Refuses a price for something of which there is no end. */
  public static void check(Settings settings) {
    if (Double.isFinite(settings.get(Keys.BROADCAST_CAPACITY))) {
      return;
    }
    boolean hasRadio = RadioKeys.firstGiven(settings).isPresent();
    if (settings.get(PER_GBPS) > 0) {
      throw settings.error(
          PER_GBPS,
          "network.broadcast_capacity is unlimited, and so has no price; limit it"
              + (hasRadio
                  ? ", or price the radio's bandwidth with cost.per_mhz"
                  : ", as in 4 Gbit/s"));
    }
    if (settings.get(PER_MHZ) > 0 && !hasRadio) {
      throw settings.error(
          PER_MHZ,
          "with no radio the link is unlimited, and so has no price; give radio.bandwidth");
    }
  }

  static boolean applies(Key<?> key, Settings settings) {
    return !ALL.contains(key) || settings.has(key);
  }

  private static Key<Double> price(String name, String item) {
    return Key.of("cost." + name, ValueType.number(0, 1e15), "0", "The price of " + item);
  }
}
