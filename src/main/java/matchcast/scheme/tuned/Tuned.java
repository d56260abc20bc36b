package matchcast.scheme.tuned;

import java.util.List;
import java.util.function.Function;
import matchcast.scenario.settings.Key;
import matchcast.scenario.settings.Settings;
import matchcast.scenario.value.ValueType;
import matchcast.scheme.Deployment;
import matchcast.scheme.Scheme;
import matchcast.scheme.SchemeType;
import matchcast.scheme.tuned.seating.FileMatching;

/** The two scheme types and their options. {@code pairs} is {@code tuned} with XORs. */
public final class Tuned {
  enum Storage {
    AUTO,
    MARGINAL,
    NEIGHBORS,
    PROPORTIONAL,
    KNAPSACK;

    /** Whether it follows the cost model, which the other options set. */
    boolean isModeled() {
      return this == MARGINAL || this == NEIGHBORS;
    }
  }

  static final String AUTO = "auto";
  static final Key<Storage> STORAGE =
      Key.of(
          "placement",
          ValueType.oneOf(Storage.class),
          AUTO,
          "`marginal` gives each slot of a cluster to the copy that saves most; `neighbors` does so"
              + " for each cache, by who hears it; the other two are those of `pam`");
  static final Key<Double> BLOCKING =
      number(
          "blocking",
          0.95,
          "The chance, as placement assumes it, that a holder is taken by another file; more gives"
              + " popular files more copies");
  static final Key<Double> SEAT_PRICE =
      number(
          "seat_price",
          0.95,
          "What a seated user is taken to cost the others, in files broadcast; more leaves files"
              + " with many users to the broadcast");
  static final Key<Double> XOR_AFFINITY =
      number(
          "xor_affinity",
          1000,
          "How readily a missed file is taken to find an XOR; more spreads the clusters' samples"
              + " over more files, and 0 gives all clusters the same files");
  static final Key<Double> REACH =
      number(
          "reach",
          1000,
          "Another name for `xor_affinity`; it has nothing to do with `network.reach`");
  static final Key<Integer> XOR_FILES =
      Key.of(
          "xor_files",
          ValueType.count(1, 3).or(AUTO, 0),
          AUTO,
          "The most files in one XOR; 1 sends every file whole");

  public static final SchemeType TUNED =
      new SchemeType(
          "tuned",
          "Whole files, placed and matched to broadcast as few as possible",
          List.of(STORAGE, BLOCKING, SEAT_PRICE, SchemeType.TIMING),
          (deployment, options) -> create(deployment, "tuned", options, OptionTuner::tuned),
          true);

  public static final SchemeType PAIRS =
      new SchemeType(
          "pairs",
          "Whole files, and users who miss seated so that one XOR serves several",
          List.of(STORAGE, BLOCKING, SEAT_PRICE, XOR_AFFINITY, REACH, XOR_FILES),
          (deployment, options) -> create(deployment, "pairs", options, OptionTuner::pairs),
          true);

  private Tuned() {}

  private static Scheme create(
      Deployment deployment,
      String type,
      Settings options,
      Function<OptionTuner, OptionTuner.Tuning> search) {
    OptionTuner.Tuning tuning =
        deployment.choice(
            OptionTuner.Tuning.class,
            type,
            options,
            () -> search.apply(new OptionTuner(deployment, options)));
    return new FileMatching(
        deployment, tuning.placement(), tuning.values().xorFiles(), tuning.chosen());
  }

  private static Key<Double> number(String name, double max, String help) {
    return Key.of(name, ValueType.number(0, max).or(AUTO, -1.0), AUTO, help);
  }
}
