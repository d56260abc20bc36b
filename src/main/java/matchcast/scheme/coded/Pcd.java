package matchcast.scheme.coded;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import matchcast.scenario.settings.Key;
import matchcast.scenario.settings.Settings;
import matchcast.scenario.value.ValueType;
import matchcast.scheme.Deployment;
import matchcast.scheme.Scheme;
import matchcast.scheme.SchemeType;
import matchcast.workload.Library;

/** Pure coded delivery: all the caches form one coding group over the most popular files. */
public final class Pcd {
  private static final Key<Integer> CUTOFF =
      Key.of(
          "cutoff",
          ValueType.count(0, Integer.MAX_VALUE)
              .describedAs("a number of files")
              .or("all", Integer.MAX_VALUE)
              .or("auto", CodedOptions.AUTO),
          "auto",
          "How many of the most popular files are cached; `auto` takes the lowest expected rate");

  public static final SchemeType TYPE =
      new SchemeType(
          "pcd",
          "Pure coded delivery: parts of files in every cache, and any free cache will do",
          List.of(CUTOFF, CodedOptions.LAYOUT, CodedOptions.MAX_PACKETS, CodedOptions.STATES),
          Pcd::create,
          true);

  private Pcd() {}

  private static Scheme create(Deployment deployment, Settings options) {
    var coded = new CodedOptions(deployment, options);
    int given = options.get(CUTOFF);
    boolean auto = given == CodedOptions.AUTO;
    Design design = deployment.choice(Design.class, "pcd", options, () -> design(coded, given));
    return coded.scheme(
        design, auto ? Map.of(CUTOFF.name(), Integer.toString(design.cutoff())) : Map.of());
  }

  private static Design design(CodedOptions coded, int given) {
    boolean auto = given == CodedOptions.AUTO;
    int cutoff = Math.min(coded.deployment().library().files(), auto ? bestCutoff(coded) : given);
    var design = new Design(1, cutoff, Design.UNSHARED);
    return coded.isUnlimited()
        ? design
        : DesignSearch.best(coded, new DesignSpace(coded, auto, 0), design);
  }

  /** The best cutoff with unlimited packets. */
  private static int bestCutoff(CodedOptions coded) {
    Deployment deployment = coded.deployment();
    Library library = deployment.library();
    if (deployment.network().smallestCapacity() == 0) {
      return 0;
    }
    return AutoChoice.best(
        deployment,
        Math.max(1, library.files()),
        IntStream.of(filesThatFit(library, deployment.network().smallestCapacity())),
        cutoff -> coded.placeUnlimited(1, Math.min(cutoff, library.files())));
  }

  private static int filesThatFit(Library library, double capacity) {
    int files = 0;
    for (double room = capacity; files < library.files() && library.size(files) <= room; files++) {
      room -= library.size(files);
    }
    return files;
  }
}
