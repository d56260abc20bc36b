package matchcast.study.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import matchcast.message.InputException;
import matchcast.message.Numbers;
import matchcast.output.Json;
import matchcast.output.JsonValue;
import matchcast.output.ResultFolder;
import matchcast.study.grid.Grid;
import matchcast.study.grid.GridAxis;
import matchcast.study.grid.Shard;
import matchcast.study.run.Digests;
import matchcast.study.run.Measure;
import org.jspecify.annotations.Nullable;

/**
 * What a sweep is: the content of {@code sweep.json}.
 *
 * @param name the stem of its default folder
 * @param identity what all points share; it explains why two sweeps differ
 * @param log facts about the log, or null for Poisson arrivals
 * @param addsReplications whether each point gets as many more as its answer needs
 * @param points each point's id, in the grid's order
 */
public record SweepManifest(
    String version,
    String program,
    String name,
    String scenario,
    Map<?, ?> identity,
    @Nullable Map<?, ?> log,
    List<String> notes,
    Grid grid,
    int replications,
    boolean addsReplications,
    double precision,
    Measure metric,
    Shard shard,
    List<String> points) {
  static final int FORMAT = 1;

  public static SweepManifest read(Path folder) {
    Path file = folder.resolve(ResultFolder.SWEEP_MANIFEST);
    if (!Files.exists(file)) {
      String cause = "this is not a sweep's folder, as it has no " + ResultFolder.SWEEP_MANIFEST;
      throw new InputException(folder + ": " + (Files.exists(folder) ? cause : "no such folder"));
    }
    try {
      JsonValue stored = JsonValue.strict(Files.readString(file));
      long format = stored.count("format");
      if (format > FORMAT) {
        throw new InputException(
            file + ": this sweep has format " + format + ", which needs a later matchcast");
      }
      var manifest =
          new SweepManifest(
              stored.text("version"),
              stored.text("program"),
              stored.text("name"),
              stored.text("scenario"),
              stored.get("identity").map(),
              stored.has("log") ? stored.get("log").map() : null,
              stored.get("notes").texts(),
              new Grid(stored.list("axes").stream().map(GridAxis::read).toList()),
              (int) stored.count("replications"),
              Boolean.TRUE.equals(stored.map().get("adds_replications")),
              stored.number("precision"),
              Measure.named(stored.text("metric"), file.toString()),
              Shard.parse(stored.text("shard")),
              stored.get("points").texts());
      if (manifest.points.size() != manifest.grid.size()) {
        throw new IllegalArgumentException("its points do not match its axes");
      }
      return manifest;
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    } catch (IllegalArgumentException e) {
      throw new InputException(file + ": this file is damaged: " + e.getMessage());
    }
  }

  /** The fields that the summary has too. */
  public Json head() {
    return new Json()
        .put("format", FORMAT)
        .put("version", version)
        .put("command", "sweep")
        .put("program", program)
        .put("scenario", scenario)
        .put("log", log)
        .put("axes", grid.axes().stream().map(GridAxis::json).toList())
        .put("replications", replications)
        .put("adds_replications", addsReplications)
        .put("precision", precision)
        .put("metric", metric.column())
        .put("shard", shard.text());
  }

  String document() {
    return head()
        .put("name", name)
        .put("notes", notes)
        .put("identity", identity)
        .put("points", points)
        .document();
  }

  SweepManifest whole() {
    return new SweepManifest(
        version,
        program,
        name,
        scenario,
        identity,
        log,
        notes,
        grid,
        replications,
        addsReplications,
        precision,
        metric,
        Shard.WHOLE,
        points);
  }

  public static String runId(String point, long replication) {
    return point + "/" + replication;
  }

  /** Tells the ids of this shard's runs, and of the replications that it may add to them. */
  Predicate<String> ownRuns() {
    Set<String> planned = runs().keySet();
    return run ->
        planned.contains(addsReplications ? runId(run.substring(0, run.indexOf('/')), 1) : run);
  }

  /** The runs that this shard starts with, each with its number in the whole sweep. */
  public Map<String, Integer> runs() {
    Map<String, Integer> runs = new LinkedHashMap<>();
    for (int run = 0; run < points.size() * replications; run++) {
      if (shard.holds(run)) {
        runs.putIfAbsent(runId(points.get(run / replications), run % replications + 1), run);
      }
    }
    return runs;
  }

  /** The same for the same command, so that running it again finds its earlier work. */
  Path defaultFolder() {
    String hash = Digests.of(points + "/" + replications).substring(0, 8);
    String suffix = shard.count() > 1 ? "-shard-" + shard.index() + "-of-" + shard.count() : "";
    return Path.of("results", name.replaceAll("[/\\\\:]", "-") + "-sweep-" + hash + suffix);
  }

  /**
   * Whether this is the same sweep under other ids. In early builds the ids of its points had the
   * precision in them even for a maximum, which only takes more replications.
   */
  boolean isEarlierFormOf(SweepManifest later) {
    return precision > 0
        && metric.isMaximum()
        && !program.equals(later.program)
        && Double.compare(precision, later.precision) == 0
        && later.metric.isMaximum()
        && identity.equals(later.identity)
        && grid.equals(later.grid)
        && replications <= later.replications
        && shard.equals(later.shard);
  }

  /** The first way in which this sweep differs from another, in words. */
  String differenceFrom(SweepManifest other) {
    Set<String> keys = new TreeSet<>();
    identity.keySet().forEach(key -> keys.add(key.toString()));
    other.identity.keySet().forEach(key -> keys.add(key.toString()));
    for (String key : keys) {
      if (!Objects.equals(identity.get(key), other.identity.get(key))) {
        return "its " + key + " is " + shown(key) + ", not " + other.shown(key);
      }
    }
    if (Double.compare(precision, other.precision) != 0) {
      return "it has another --precision";
    }
    if (!grid.equals(other.grid)) {
      return "it varies other keys or values";
    }
    if (precision > 0 && metric.isMaximum() != other.metric.isMaximum()) {
      return "its --precision is for another --metric";
    }
    if (!points.equals(other.points)) {
      return "it has other input files";
    }
    if (replications != other.replications || (other.addsReplications && !addsReplications)) {
      return "it has " + Numbers.count(replications, "replication");
    }
    if (addsReplications
        && shard.count() == other.shard.count()
        && !(other.addsReplications && metric.equals(other.metric))) {
      return "it adds replications as its " + metric.words() + " needs them";
    }
    return "it is shard " + shard.text();
  }

  private String shown(String key) {
    return identity.containsKey(key) ? "'" + identity.get(key) + "'" : "left out";
  }
}
