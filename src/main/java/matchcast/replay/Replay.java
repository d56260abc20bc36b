package matchcast.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matchcast.message.Diagnostics;
import matchcast.message.Numbers;
import matchcast.network.Network;
import matchcast.network.NetworkBuilder;
import matchcast.scenario.Scenario;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.keys.ReplayKeys;
import matchcast.scenario.keys.SiteKeys;
import matchcast.scenario.settings.Key;
import matchcast.scenario.settings.Settings;
import matchcast.scheme.registry.Schemes;
import matchcast.sim.Model;
import matchcast.sim.RoundClock;
import matchcast.sim.SchemeRun;
import matchcast.threads.Memo;
import matchcast.trace.Log;
import matchcast.warmup.Training;

/** Checks a scenario against a log, and makes the model that replays it. */
public final class Replay {
  private Replay() {}

  /** The model, with whatever the scenario leaves open fitted to the log. */
  public static Model model(Scenario given, Log log) {
    return model(given, log, new Memo());
  }

  /** The same, with the parts that it has in common with other models taken from the memo. */
  public static Model model(Scenario given, Log log, Memo memo) {
    check(given.settings(), log);
    Scenario scenario =
        Diagnostics.timed("fitting the network", () -> FittedNetwork.complete(given, log));
    Settings settings = scenario.settings();
    double[] sizes =
        settings.get(ReplayKeys.SIZES) == ReplayKeys.Sizes.LOG
            ? sizes(log, settings.get(Keys.FILE_SIZE))
            : null;
    Network listed =
        NetworkBuilder.of(
            settings,
            log.contents(),
            sizes == null ? log.contents() : Arrays.stream(sizes).sum(),
            memo);
    Optional<PlacedRequests> places =
        Diagnostics.timed("placing the requests", () -> PlacedRequests.of(log, settings, listed));
    Network network = places.map(found -> found.fit(listed, settings)).orElse(listed);
    long placed = places.map(PlacedRequests::placed).orElse(0L);
    if (sitesGiveBytes(network) && !log.hasSizes() && !settings.has(Keys.FILE_SIZE)) {
      throw settings.error(
          SiteKeys.SITES,
          "its cache sizes are in bytes, but the log has no sizes; give library.file_size");
    }
    var workload =
        new LogWorkload(
            log, settings, network, sizes, placed == 0 ? null : places.orElseThrow().finder());
    RoundClock clock =
        RoundClock.of(settings, workload.spanNanos() / settings.get(Keys.ROUND_LENGTH) + 1);
    List<String> notes = new ArrayList<>(Model.commonNotes(settings, network, clock, true));
    String fitted =
        Keys.all().stream()
            .filter(key -> settings.has(key) && !given.settings().has(key))
            .map(key -> key.name() + "=" + settings.text(key).orElseThrow())
            .collect(Collectors.joining(", "));
    if (!fitted.isEmpty()) {
      Diagnostics.log("fitted to the log: {}", fitted);
      notes.add("Fitted to the log (change with --set): " + fitted + ".");
    }
    notes.add(knowledge(settings, log, workload));
    notes.addAll(sizeNotes(settings, log));
    places.ifPresent(found -> notes.addAll(found.notes(network)));
    if (placed == 0) {
      notes.addAll(clusterNotes(log, network));
    } else if (log.clusterLabels() > 0) {
      notes.add("A placed request is in its site's cluster, whatever cluster the log names.");
    }
    if (2 * placed < log.requests()) {
      HeavyUsers.note(log, network, workload.training()).ifPresent(notes::add);
    }
    var model = new Model(scenario, network, workload, clock, true, notes);
    return Keys.hasAutoWarmup(settings) ? withAutoWarmup(model) : model;
  }

  /**
   * A log has no more past than its training share, so any more warm-up comes out of the replay.
   */
  private static Model withAutoWarmup(Model model) {
    List<SchemeRun> unplaced =
        model.scenario().schemes().stream()
            .filter(spec -> !Schemes.typeOf(spec).usesForecast())
            .map(spec -> new SchemeRun(model, spec, Schemes.typeOf(spec)))
            .toList();
    long warmup =
        Diagnostics.timed("finding the warm-up", () -> Training.replayedWarmup(model, unplaced));
    var clock = new RoundClock(model.clock().roundNanos(), model.clock().rounds(), warmup);
    return new Model(
        model.scenario(), model.network(), model.workload(), clock, true, model.notes());
  }

  private static void check(Settings settings, Log log) {
    if (settings.get(ReplayKeys.SIZES) == ReplayKeys.Sizes.LOG && !log.hasSizes()) {
      throw settings.error(
          ReplayKeys.SIZES, "the log has no sizes; name their column with trace.columns.size");
    }
    boolean inBytes = settings.find(Keys.CACHE_SIZE).filter(size -> !size.isShare()).isPresent();
    if (inBytes && !log.hasSizes() && !settings.has(Keys.FILE_SIZE)) {
      throw settings.error(
          Keys.CACHE_SIZE,
          "the log has no sizes, so bytes mean nothing; give network.cache_files, a percentage, or"
              + " library.file_size");
    }
    for (Key<Long> key : List.of(ReplayKeys.REFRESH, ReplayKeys.WINDOW, ReplayKeys.HALF_LIFE)) {
      if (settings.has(key)
          && settings.get(ReplayKeys.POPULARITY) == ReplayKeys.Knowledge.HINDSIGHT) {
        throw settings.error(
            key,
            "this needs trace.popularity=learned, as hindsight places once from the whole log");
      }
    }
  }

  private static boolean sitesGiveBytes(Network network) {
    return network.sites().stream()
        .flatMap(
            sites ->
                IntStream.range(0, network.caches())
                    .mapToObj(cache -> sites.get(cache).equipment().cacheSize()))
        .anyMatch(size -> size != null && !size.isShare());
  }

  /** Each content's size in units of F; one with no logged size has size F. */
  private static double[] sizes(Log log, double fileBytes) {
    return IntStream.range(0, log.contents())
        .mapToLong(log::contentSize)
        .mapToDouble(bytes -> bytes > 0 ? (double) bytes / fileBytes : 1)
        .toArray();
  }

  private static String knowledge(Settings settings, Log log, LogWorkload workload) {
    String training = "the first " + Numbers.count(workload.training(), "request");
    if (settings.get(ReplayKeys.POPULARITY) == ReplayKeys.Knowledge.HINDSIGHT) {
      return "Hindsight: placement knew the popularity of the whole log, which no real network does"
          + (workload.training() > 0 ? "; " + training + " were not replayed." : ".");
    }
    if (workload.training() == 0) {
      return "Placement had no past to learn from (trace.train), so caches start empty"
          + (settings.has(ReplayKeys.REFRESH)
              ? "."
              : ", and only schemes that keep what they miss, such as lru, ever fill them.");
    }
    return String.format(
        "Placement learned from %s, which were not replayed and hold %s of the %s.",
        training,
        Numbers.grouped(workload.forecast().library().files()),
        Numbers.count(log.contents(), "content"));
  }

  private static List<String> sizeNotes(Settings settings, Log log) {
    List<String> notes = new ArrayList<>();
    String fileSize = Numbers.bytes(settings.get(Keys.FILE_SIZE));
    if (settings.get(ReplayKeys.SIZES) == ReplayKeys.Sizes.LOG) {
      long sizeless =
          IntStream.range(0, log.contents()).filter(id -> log.contentSize(id) == 0).count();
      String shared = ", which is also the size of the " + Numbers.count(sizeless, "content");
      notes.add(
          "Contents have their largest logged size, and rates count units of "
              + fileSize
              + (sizeless > 0 ? shared + " with none." : "."));
      if (settings.get(ReplayKeys.POPULARITY) == ReplayKeys.Knowledge.LEARNED) {
        notes.add(
            "Sizes come from the whole log, though popularity is learned: placement may know a size"
                + " that only a later request shows.");
      }
    } else if (log.hasSizes()) {
      notes.add("Every content counts as " + fileSize + "; trace.sizes=log uses the logged sizes.");
    }
    return notes;
  }

  private static List<String> clusterNotes(Log log, Network network) {
    List<String> notes = new ArrayList<>();
    if (log.clusterLabels() > 0
        && !network.clusterName(0).isEmpty()
        && LogRequests.clustersByName(log, network).isEmpty()) {
      notes.add(
          "The log names clusters that the site list does not, so the two are not paired by name.");
    }
    if (log.clusterLabels() > 0 && log.clusterLabels() != network.clusters()) {
      notes.add(
          String.format(
              "The log names %s and the network has %s, so %s",
              Numbers.count(log.clusterLabels(), "cluster"),
              Numbers.grouped(network.clusters()),
              log.clusterLabels() > network.clusters()
                  ? "some of the log's share one."
                  : "some caches get no request."));
    } else if (log.clusterLabels() == 0 && !log.hasUsers() && network.clusters() > 1) {
      notes.add("The log has no users, so requests are spread over the clusters at random.");
    }
    return notes;
  }
}
