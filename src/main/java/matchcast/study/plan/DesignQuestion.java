package matchcast.study.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import matchcast.scenario.SchemeSpec;
import matchcast.scenario.settings.Settings;
import matchcast.scenario.value.ValueType;
import matchcast.scheme.SchemeType;
import matchcast.scheme.whole.Cacheless;
import matchcast.study.run.FittedSettings;
import matchcast.study.trial.CandidateRun;
import matchcast.study.trial.PlanRequest;
import matchcast.study.trial.PlanRuns;
import matchcast.study.trial.SchemeTrials;
import matchcast.study.trial.SettingChoice;

/** Which design of a grid is the cheapest that meets the targets, or without prices the least? */
final class DesignQuestion implements PlanQuestion {
  static final String NO_CACHES = "no caches";
  private static final String MULTICAST = Cacheless.MULTICAST.name();

  private final PlanRequest request;
  private final DesignGrid grid;
  private final List<SchemeSpec> schemes;

  DesignQuestion(PlanRequest request, List<String> choose, int threads) {
    this.request = request;
    grid = new DesignGrid(request, choose, threads);
    List<SchemeSpec> given = grid.fit().scenario().schemes();
    schemes = Stream.concat(given.stream(), baselines(given)).toList();
  }

  String identity() {
    return grid.identity();
  }

  @Override
  public FittedSettings fit() {
    return grid.fit();
  }

  @Override
  public List<SchemeSpec> schemes() {
    return schemes;
  }

  @Override
  public int steps() {
    return grid.size();
  }

  @Override
  public SettingChoice choose(SchemeSpec scheme, PlanRuns runs, Runnable onTried) {
    List<Integer> order = grid.inOrder(scheme);
    var trials =
        new SchemeTrials(
            runs,
            position -> grid.candidate(order.get(position), scheme),
            grid.shortRuns(scheme),
            onTried);
    var search = new GridSearch(scheme, trials);
    if (!grid.hasPrices()) {
      return search.minimal(grid, order);
    }
    double[] costs = order.stream().mapToDouble(design -> grid.total(design, scheme)).toArray();
    return search.cheapest(costs, fit().scenario().schemes().contains(scheme));
  }

  @Override
  public PlanAnswers conclude(List<SettingChoice> choices) {
    int listed = fit().scenario().schemes().size();
    // An added baseline is shown only if it is the cheapest way without caches.
    Stream<SettingChoice> added =
        choices.stream()
            .filter(choice -> !choice.usesCaches())
            .min(
                Comparator.comparing(
                    SettingChoice::answer,
                    Comparator.nullsLast(Comparator.comparingDouble(CandidateRun::cost))))
            .filter(choice -> choices.indexOf(choice) >= listed)
            .map(choice -> choice.withNearMissesOf(choices.subList(listed, choices.size())))
            .stream();
    return new DesignConclusion(
        grid, request.targets(), Stream.concat(choices.stream().limit(listed), added).toList());
  }

  /** Multicast in both timings: one needs less of the link, and the other spares users a wait. */
  private Stream<SchemeSpec> baselines(List<SchemeSpec> given) {
    if (!grid.hasPrices() || given.stream().anyMatch(spec -> spec.name().equals(NO_CACHES))) {
      return Stream.empty();
    }
    return Stream.of(SchemeType.Timing.values())
        .filter(timing -> given.stream().noneMatch(spec -> isAlwaysMulticast(spec, timing)))
        .map(timing -> Settings.none().with(SchemeType.TIMING, ValueType.word(timing)))
        .map(options -> new SchemeSpec(NO_CACHES, MULTICAST, options));
  }

  private boolean isAlwaysMulticast(SchemeSpec spec, SchemeType.Timing timing) {
    return spec.type().equals(MULTICAST)
        && spec.options().get(SchemeType.TIMING) == timing
        && grid.axes().stream()
            .noneMatch(axis -> axis.key().toLowerCase(Locale.ROOT).endsWith(".timing"));
  }
}
