package matchcast.scheme.registry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import matchcast.scenario.SchemeSpec;
import matchcast.scenario.SchemeTypes;
import matchcast.scenario.settings.Key;
import matchcast.scheme.SchemeType;
import matchcast.scheme.coded.Hcm;
import matchcast.scheme.coded.Pcd;
import matchcast.scheme.plugin.Plugin;
import matchcast.scheme.reactive.Reactive;
import matchcast.scheme.tuned.Tuned;
import matchcast.scheme.whole.Cacheless;
import matchcast.scheme.whole.Pam;
import matchcast.scheme.whole.Top;

/** Every scheme type. A new one is a class, and a line here. */
public final class Schemes {
  private static final List<SchemeType> ALL =
      List.of(
          Cacheless.UNICAST,
          Cacheless.MULTICAST,
          Top.TYPE,
          Pcd.TYPE,
          Pam.TYPE,
          Hcm.TYPE,
          Reactive.LRU,
          Reactive.FIFO,
          Reactive.LFU,
          Reactive.SIEVE,
          Reactive.S3_FIFO,
          Reactive.Q_LRU,
          Tuned.TUNED,
          Tuned.PAIRS,
          Plugin.TYPE);

  private static final List<String> DEFAULTS =
      List.of("unicast", "multicast", "top", "lru", "pcd", "pam", "hcm", "tuned", "pairs");

  private Schemes() {}

  public static List<SchemeType> all() {
    return ALL;
  }

  /** The types as the scenario reader needs them. */
  public static SchemeTypes types() {
    Map<String, List<Key<?>>> options = new LinkedHashMap<>();
    ALL.forEach(type -> options.put(type.name(), type.options()));
    return new SchemeTypes(options, DEFAULTS);
  }

  public static SchemeType typeOf(SchemeSpec spec) {
    return ALL.stream().filter(type -> type.name().equals(spec.type())).findFirst().orElseThrow();
  }

  /** Whether its set-up is a search that can take as long as a run. */
  public static boolean isSlowToSetUp(SchemeSpec spec) {
    return List.of(Tuned.TUNED, Tuned.PAIRS).contains(typeOf(spec));
  }
}
