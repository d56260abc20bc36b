package matchcast.study.plan;

import java.util.List;
import java.util.stream.Stream;
import matchcast.network.Cost;
import matchcast.scenario.SchemeSpec;
import matchcast.scenario.settings.Settings;
import matchcast.scheme.SchemeType;
import matchcast.study.run.FittedSettings;
import matchcast.study.trial.PlanRequest;
import matchcast.study.trial.PlanRuns;
import matchcast.study.trial.SchemeTrials;
import matchcast.study.trial.SettingChoice;

/** Which design of a grid is the cheapest that meets the targets, or without prices the least? */
final class DesignQuestion implements PlanQuestion {
  static final String NO_CACHES = "no caches";

  private final PlanRequest request;
  private final DesignGrid grid;
  private final List<SchemeSpec> schemes;

  DesignQuestion(PlanRequest request, List<String> choose, int threads) {
    this.request = request;
    grid = new DesignGrid(request, choose, threads);
    List<SchemeSpec> given = grid.fit().scenario().schemes();
    boolean needsBaseline =
        grid.hasPrices()
            && given.stream()
                .allMatch(spec -> Cost.usesCaches(spec.type()) && !spec.name().equals(NO_CACHES));
    schemes =
        needsBaseline ? Stream.concat(given.stream(), Stream.of(baseline(given))).toList() : given;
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
    return new DesignConclusion(grid, request.targets(), choices);
  }

  /** The best that a network can do without caches, with no wait that a scheme with them avoids. */
  private static SchemeSpec baseline(List<SchemeSpec> given) {
    boolean onArrival =
        given.stream()
            .anyMatch(
                spec -> spec.options().get(SchemeType.TIMING) == SchemeType.Timing.ON_ARRIVAL);
    return new SchemeSpec(
        NO_CACHES,
        "multicast",
        onArrival ? Settings.none().with(SchemeType.TIMING, "on-arrival") : Settings.none());
  }
}
