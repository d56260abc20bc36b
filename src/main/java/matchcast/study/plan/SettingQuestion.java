package matchcast.study.plan;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import matchcast.message.Diagnostics;
import matchcast.message.InputException;
import matchcast.message.Spelling;
import matchcast.network.Cost;
import matchcast.scenario.Scenario;
import matchcast.scenario.SchemeSpec;
import matchcast.scenario.keys.CostKeys;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.keys.RadioKeys;
import matchcast.scenario.keys.ReplayKeys;
import matchcast.scenario.keys.SiteKeys;
import matchcast.scenario.keys.TraceKeys;
import matchcast.sim.Model;
import matchcast.study.grid.GridAxis;
import matchcast.study.grid.ScenarioEdits;
import matchcast.study.run.FittedSettings;
import matchcast.study.run.Metric;
import matchcast.study.trial.Candidate;
import matchcast.study.trial.CandidateSetting;
import matchcast.study.trial.PlanRequest;
import matchcast.study.trial.PlanRuns;
import matchcast.study.trial.SchemeTrials;
import matchcast.study.trial.SettingChoice;
import matchcast.study.trial.ShortRuns;
import matchcast.study.trial.Target;
import matchcast.workload.Library;
import org.jspecify.annotations.Nullable;

/** Which setting of one key is the least that meets the targets? */
final class SettingQuestion implements PlanQuestion {
  private static final String OPTION = PlanRequest.OPTION;
  private static final int MOST_STATIONS = 64;
  private static final long SHORTEST_RUN = 128;

  /** The keys that need no list of values, each with a value that lets a scenario be checked. */
  private static final Map<String, String> STAND_INS =
      new TreeMap<>(
          Map.of(
              Keys.CLUSTER_SIZE.name(),
              "1",
              Keys.CACHE_FILES.name(),
              "0",
              Keys.CACHE_SIZE.name(),
              "0 %",
              Keys.BROADCAST_CAPACITY.name(),
              "1 Gbit/s",
              Keys.ACCESS_CAPACITY.name(),
              "1 Gbit/s",
              Keys.LOAD.name(),
              "0.5",
              RadioKeys.STATIONS.name(),
              "1",
              SiteKeys.REACH.name(),
              "1 m",
              TraceKeys.SPEEDUP.name(),
              "1"));

  private final PlanRequest request;
  private final String key;
  private final boolean largest;
  private final FittedSettings fit;
  private final SearchSpace space;
  private final ShortRuns shortRuns;

  SettingQuestion(PlanRequest request, String choose, boolean wantsLargest) {
    this.request = request;
    Scenario given = request.scenario();
    GridAxis listed = choose.contains("=") ? GridAxis.parse(choose, given, OPTION) : null;
    key = fullName(listed == null ? choose.strip() : listed.key(), listed != null);
    boolean isLoad = PlanRequest.isLoad(key);
    largest = wantsLargest || isLoad;
    if (listed == null && largest && !isLoad) {
      throw new InputException("--largest needs the values to try, as in " + OPTION + " KEY=A,B,C");
    }
    fit = FittedSettings.of(given, reference(given, listed), request.logs(), request.worker());
    List<String> toCheck =
        listed == null ? List.of(Objects.requireNonNull(STAND_INS.get(key))) : listed.values();
    toCheck.stream().skip(1).forEach(this::checked);
    Model model = checked(toCheck.get(0));
    space = listed == null ? space(model) : SearchSpace.of(listed, largest);
    boolean isSteady =
        request.targets().stream().noneMatch(target -> target.measure().isPeak())
            && !key.matches("rounds|duration|warmup|round_length");
    shortRuns = isSteady ? ShortRuns.of(model, SHORTEST_RUN) : ShortRuns.NONE;
    Diagnostics.log(
        "plan: {} settings of {}; short runs have {} rounds",
        space.last() + 1,
        key,
        shortRuns.lengths());
  }

  @Override
  public FittedSettings fit() {
    return fit;
  }

  @Override
  public List<SchemeSpec> schemes() {
    return fit.scenario().schemes();
  }

  @Override
  public int steps() {
    return 1;
  }

  @Override
  public SettingChoice choose(SchemeSpec scheme, PlanRuns runs, Runnable onTried) {
    var trials =
        new SchemeTrials(
            runs, position -> candidate(position, scheme), shortRuns.under(scheme), onTried);
    return new SettingSearch(space, trials).choose(scheme.name());
  }

  @Override
  public PlanAnswers conclude(List<SettingChoice> choices) {
    return new SettingConclusion(key, largest, request.targets(), space, choices);
  }

  private Candidate candidate(int position, SchemeSpec scheme) {
    CandidateSetting setting = space.settingAt().apply(position);
    Scenario alone =
        Candidate.alone(ScenarioEdits.set(fit.scenario(), key, setting.text(), OPTION), scheme);
    Cost cost =
        CostKeys.hasPrices(alone.settings())
            ? request
                .worker()
                .withModel(
                    alone,
                    request.logs(),
                    (model, digest) -> model.cost().orElseThrow().under(scheme.type()))
            : null;
    return new Candidate(setting, Map.of(key, setting.text()), alone, cost);
  }

  /** The key's own name, which for the usual keys may be given without its section. */
  private static String fullName(String name, boolean hasValues) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (hasValues && !lower.equals(ScenarioEdits.SCHEMES)) {
      return lower.startsWith(ScenarioEdits.SCHEMES) ? name : lower;
    }
    for (String known : STAND_INS.keySet()) {
      if (known.equals(lower) || known.endsWith("." + lower)) {
        return known;
      }
    }
    throw new InputException(
        String.format(
            "%s %s: %s (any other key needs its values, as in KEY=A,B,C)",
            OPTION, name, Spelling.hint(lower, STAND_INS.keySet())));
  }

  /** The scenario at which open settings are fitted to a log. */
  private Scenario reference(Scenario given, @Nullable GridAxis listed) {
    boolean isClusterSize = key.equals(Keys.CLUSTER_SIZE.name());
    if (listed != null) {
      return ScenarioEdits.set(
          given, key, SearchSpace.of(listed, isClusterSize).settingAt().apply(0).text(), OPTION);
    }
    return isClusterSize
        ? given
        : ScenarioEdits.set(given, key, Objects.requireNonNull(STAND_INS.get(key)), OPTION);
  }

  private Model checked(String value) {
    return request.checked(
        ScenarioEdits.set(fit.scenario(), key, value, OPTION),
        Keys.all().stream().filter(known -> known.name().equals(key)).toList());
  }

  private SearchSpace space(Model model) {
    int caches = model.network().caches();
    if (key.equals(Keys.CLUSTER_SIZE.name())) {
      return SearchSpace.clusterSizes(caches);
    }
    if (key.equals(RadioKeys.STATIONS.name())) {
      return SearchSpace.stations(Math.min(caches, MOST_STATIONS));
    }
    if (key.equals(SiteKeys.REACH.name())) {
      return reaches(model);
    }
    if (key.equals(Keys.CACHE_FILES.name())) {
      return SearchSpace.cacheFiles(librarySize(model));
    }
    if (key.equals(Keys.CACHE_SIZE.name())) {
      return SearchSpace.cacheSizes(librarySize(model), model.settings().get(Keys.FILE_SIZE));
    }
    if (key.equals(Keys.LOAD.name())) {
      // Below some hundred requests in the whole run there is nothing to measure.
      double least = 1000 / ((double) caches * (double) model.clock().measuredRounds());
      return SearchSpace.falling(
          1, (int) Math.max(-9, Math.min(-2, Math.floor(StrictMath.log10(least)))));
    }
    if (key.equals(Keys.ACCESS_CAPACITY.name())) {
      return SearchSpace.capacities(leastUsefulAccess(model));
    }
    return key.equals(TraceKeys.SPEEDUP.name())
        ? SearchSpace.falling(6, -2)
        : SearchSpace.capacities(1);
  }

  /** Past the widest cluster a reach seats nobody more, but it still speeds up the far links. */
  private SearchSpace reaches(Model model) {
    if (model.network().reach().isEmpty()) {
      throw new InputException(
          OPTION
              + " "
              + key
              + ": caches beyond the reach still serve here, so any reach would seem to do; add"
              + " --set network.beyond_reach=never");
    }
    double farthest = model.largestDiameter() + model.settings().get(SiteKeys.USER_SPREAD);
    return SearchSpace.distances(Math.min(1e7, 10 * farthest));
  }

  /**
   * The bit rate below which every transfer takes longer than the targets allow. Far below it they
   * can be met again, but only because the caches are always busy and serve next to nobody.
   */
  private double leastUsefulAccess(Model model) {
    double allowed = 0;
    for (Target target : request.targets()) {
      double deadline = target.metric() == Metric.DEADLINE_MISSES ? model.lateAfter() : 0;
      allowed = Math.max(allowed, target.metric().isLatency() ? target.limit() : deadline);
    }
    Library library = model.workload().forecast().library();
    double smallest =
        IntStream.range(0, library.contents()).mapToDouble(library::size).min().orElse(1);
    return allowed > 0 ? 8 * smallest * model.settings().get(Keys.FILE_SIZE) / allowed : 1;
  }

  /** The cache size, in files, that holds everything. */
  private int librarySize(Model model) {
    Library library = model.workload().forecast().library();
    if (!model.isReplay() && !library.hasEqualSizes()) {
      return (int)
          Math.min(
              1e9,
              Math.ceil(IntStream.range(0, library.contents()).mapToDouble(library::size).sum()));
    }
    if (!model.isReplay() || model.settings().get(ReplayKeys.SIZES) == ReplayKeys.Sizes.EQUAL) {
      return library.contents();
    }
    double fileBytes = model.settings().get(Keys.FILE_SIZE);
    double files =
        request
            .worker()
            .withLog(
                model.scenario(),
                request.logs(),
                (log, digest) ->
                    IntStream.range(0, log.contents())
                        .mapToLong(log::contentSize)
                        .mapToDouble(bytes -> bytes > 0 ? (double) bytes / fileBytes : 1)
                        .sum());
    return (int) Math.min(1e9, Math.ceil(files));
  }
}
