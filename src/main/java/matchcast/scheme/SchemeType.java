package matchcast.scheme;

import java.util.List;
import java.util.function.BiFunction;
import matchcast.scenario.settings.Key;
import matchcast.scenario.settings.Settings;
import matchcast.scenario.value.ValueType;

/**
 * A kind of scheme that a scenario can name.
 *
 * @param factory makes the scheme from the deployment and the scheme's own options
 * @param usesForecast whether a new forecast can change the placement
 */
public record SchemeType(
    String name,
    String help,
    List<Key<?>> options,
    BiFunction<Deployment, Settings, Scheme> factory,
    boolean usesForecast) {

  /** When users are matched. */
  public enum Timing {
    PER_ROUND,
    ON_ARRIVAL
  }

  /** An option of every scheme that does no coding. */
  public static final Key<Timing> TIMING =
      Key.of(
          "timing",
          ValueType.oneOf(Timing.class),
          "per-round",
          "Whether users wait for the round's matching, or are served as they arrive");

  public static boolean servesOnArrival(Settings options) {
    return options.get(TIMING) == Timing.ON_ARRIVAL;
  }
}
