package matchcast.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import matchcast.message.Numbers;
import matchcast.message.Wording;
import matchcast.network.radio.Radio;
import matchcast.scenario.keys.CostKeys;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.keys.RadioKeys;
import matchcast.scenario.settings.Key;
import matchcast.scenario.settings.Settings;

/** What a network costs at the scenario's prices. With no prices, every item is 0. */
public record Cost(
    double storage, double accessPoints, double capacity, double spectrum, double stations) {
  private static final Set<String> WITHOUT_CACHES = Set.of("unicast", "multicast");

  /** Rounding makes two ways to one sum equal. */
  private static final MathContext DIGITS = new MathContext(12);

  public static Cost of(Settings settings, Network network) {
    double files = IntStream.range(0, network.caches()).mapToDouble(network::capacity).sum();
    Optional<Radio> radio = network.radio();
    return new Cost(
        priced(settings, CostKeys.PER_CACHE_GB, files * settings.get(Keys.FILE_SIZE) / 1e9),
        priced(settings, CostKeys.PER_ACCESS_POINT, network.caches()),
        priced(settings, CostKeys.PER_GBPS, 8 * settings.get(Keys.BROADCAST_CAPACITY) / 1e9),
        priced(
            settings,
            CostKeys.PER_MHZ,
            radio.isEmpty() ? 0 : settings.get(RadioKeys.BANDWIDTH) / 1e6),
        priced(
            settings, CostKeys.PER_STATION, radio.map(found -> found.stations().size()).orElse(1)));
  }

  public static boolean usesCaches(String schemeType) {
    return !WITHOUT_CACHES.contains(schemeType);
  }

  /** A scheme without caches gets all from the base stations, so it pays for no access point. */
  public Cost under(String schemeType) {
    return usesCaches(schemeType) ? this : new Cost(0, 0, capacity, spectrum, stations);
  }

  public double total() {
    return rounded(storage + accessPoints + capacity + spectrum + stations);
  }

  /** By the names that the result files give the items. */
  public Map<String, Double> byItem() {
    Map<String, Double> items = new LinkedHashMap<>();
    items.put("storage", storage);
    items.put("access_points", accessPoints);
    items.put("broadcast_capacity", capacity);
    items.put("bandwidth", spectrum);
    items.put("stations", stations);
    return items;
  }

  /** "storage 1,200 and stations 500". */
  public String itemsInWords() {
    return Wording.list(
        byItem().entrySet().stream()
            .filter(item -> item.getValue() > 0)
            .map(item -> item.getKey().replace('_', ' ') + " " + Numbers.money(item.getValue()))
            .toList());
  }

  private static double priced(Settings settings, Key<Double> key, double amount) {
    double price = settings.get(key);
    return price > 0 ? rounded(price * amount) : 0;
  }

  private static double rounded(double amount) {
    return new BigDecimal(amount, DIGITS).doubleValue();
  }
}
