package matchcast.scheme.coded;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import matchcast.message.Numbers;
import matchcast.network.Network;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.settings.Key;
import matchcast.scenario.settings.Settings;
import matchcast.scenario.value.ValueType;
import matchcast.scheme.Deployment;
import matchcast.scheme.Scheme;
import matchcast.scheme.SchemeType;

/** Hybrid coding and matching: users are matched by color, and each color is a coding group. */
public final class Hcm {
  private static final int PAPER = -2;

  /** Rounding each color's caches down makes the rate jump about, so small counts are all tried. */
  private static final int EVERY_COUNT_UP_TO = 40;

  private static final Key<Integer> COLORS =
      Key.of(
          "colors",
          ValueType.count(1, Keys.MAX_CACHES)
              .describedAs("a whole number from 1")
              .or("paper", PAPER)
              .or("auto", CodedOptions.AUTO),
          "auto",
          "How many colors there are; `paper` is Theorem 5's count, and `auto` takes the lowest"
              + " expected rate");

  public static final SchemeType TYPE =
      new SchemeType(
          "hcm",
          "Hybrid coding and matching: files and caches have colors, and each color is coded apart",
          List.of(COLORS, CodedOptions.LAYOUT, CodedOptions.MAX_PACKETS, CodedOptions.STATES),
          Hcm::create,
          true);

  private Hcm() {}

  private static Scheme create(Deployment deployment, Settings options) {
    var coded = new CodedOptions(deployment, options);

    int given = options.get(COLORS);
    if ((long) given * deployment.network().clusters() > 100L * Keys.MAX_CACHES) {
      throw options.error(
          COLORS,
          "colors times clusters is past the limit of " + Numbers.grouped(100L * Keys.MAX_CACHES));
    }
    Design design = deployment.choice(Design.class, "hcm", options, () -> design(coded, given));
    return coded.scheme(
        design, given > 0 ? Map.of() : Map.of(COLORS.name(), Integer.toString(design.colors())));
  }

  private static Design design(CodedOptions coded, int given) {
    Deployment deployment = coded.deployment();
    int files = deployment.library().files();
    int colors = given == PAPER ? papersColors(deployment) : given;
    int maxColors = 0;
    if (given == CodedOptions.AUTO) {
      boolean hasSpace = deployment.network().smallestCapacity() > 0;
      maxColors =
          hasSpace ? Math.max(1, Math.min(deployment.network().largestCluster(), files)) : 1;
      colors =
          AutoChoice.best(
              deployment,
              maxColors,
              IntStream.rangeClosed(1, EVERY_COUNT_UP_TO),
              count -> coded.placeUnlimited(count, files));
    }
    var design = new Design(colors, files, Design.UNSHARED);
    return coded.isUnlimited()
        ? design
        : DesignSearch.best(coded, new DesignSpace(coded, false, maxColors), design);
  }

  /** Theorem 5's count at t = 0, its largest. The theorem needs a load under one half. */
  private static int papersColors(Deployment deployment) {
    Network network = deployment.network();
    double load = deployment.forecast().load() / network.caches();
    if (load >= 0.5 || network.caches() == 1) {
      return 1;
    }
    double alpha = 2 * load - 1 - StrictMath.log(2 * load);
    int size = network.smallestCluster();
    return (int) Math.max(1, Math.min(size, alpha * size / (2 * StrictMath.log(network.caches()))));
  }
}
