package matchcast.study.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import matchcast.message.Diagnostics;
import matchcast.message.InputException;
import matchcast.network.Cost;
import matchcast.scenario.Scenario;
import matchcast.scenario.SchemeSpec;
import matchcast.scenario.keys.Keys;
import matchcast.sim.Model;
import matchcast.study.grid.Grid;
import matchcast.study.grid.GridAxis;
import matchcast.study.grid.ScenarioEdits;
import matchcast.study.run.FittedSettings;
import matchcast.study.run.ScenarioIdentity;
import matchcast.study.trial.Candidate;
import matchcast.study.trial.CandidateSetting;
import matchcast.study.trial.PlanRequest;
import matchcast.study.trial.ShortRuns;
import matchcast.threads.Parallel;
import org.jspecify.annotations.Nullable;

/** Every combination of the chosen keys' values, each checked and priced. */
final class DesignGrid {
  private static final long SHORTEST_RUN = 32;
  private static final double FEWEST_REQUESTS = 1000;

  private static final Set<String> CACHE_KEYS =
      Set.of(Keys.CACHE_FILES.name(), Keys.CACHE_SIZE.name(), Keys.ACCESS_CAPACITY.name());

  private final Grid grid;
  private final FittedSettings fit;
  private final List<Design> designs;

  /** For each axis, the rank of each value, from the most preferred on. */
  private final int[][] ranks;

  /** Whether the cluster size changes the matching and nothing else that a target asks about. */
  private final boolean clustersOnlyMatch;

  /**
   * The rate is a float, so that rounding makes no two rates differ.
   *
   * @param isAbstract whether there is no map, log or event that tells clusters apart
   */
  private record Design(
      String id,
      @Nullable Cost cost,
      float requestsPerSecond,
      boolean isAbstract,
      ShortRuns shortRuns) {}

  DesignGrid(PlanRequest request, List<String> choose, int threads) {
    Scenario given = request.scenario();
    for (String text : choose) {
      if (!text.contains("=")) {
        throw new InputException(
            String.format(
                "%s %s: with several keys, each needs its values, as in %s=A,B,C",
                PlanRequest.OPTION, text, text.strip()));
      }
    }
    grid = Grid.parse(choose, given, 1, PlanRequest.OPTION);
    for (GridAxis axis : grid.axes()) {
      if (axis.key().matches("(?i)schemes|cost(\\..*)?")) {
        throw new InputException(
            PlanRequest.OPTION
                + " "
                + axis.key()
                + ": this is no part of a design; give it with --set");
      }
    }
    fit =
        FittedSettings.of(
            given,
            grid.scenario(given, grid.largest(Keys.CLUSTER_SIZE)),
            request.logs(),
            request.worker());
    ranks = grid.axes().stream().map(DesignGrid::ranksOf).toArray(int[][]::new);
    designs =
        Diagnostics.timed(
            "checking the designs",
            () ->
                Parallel.map(
                    threads,
                    IntStream.range(0, grid.size()).boxed().toList(),
                    design -> checked(design, request)));
    clustersOnlyMatch =
        designs.stream().allMatch(Design::isAbstract)
            && request.targets().stream().noneMatch(target -> target.measure().isOfCluster())
            && !demandKeys().contains(Keys.CLUSTER_SIZE.name());
  }

  FittedSettings fit() {
    return fit;
  }

  List<GridAxis> axes() {
    return grid.axes();
  }

  int size() {
    return designs.size();
  }

  /** What tells these designs from others, the contents of their files included. */
  String identity() {
    return designs.stream().map(Design::id).toList().toString();
  }

  boolean hasPrices() {
    return designs.get(0).cost != null;
  }

  /**
   * The designs that differ for a scheme, from the cheapest on, and at one cost from the least
   * demanding. A key that means nothing to the scheme keeps its first value.
   */
  List<Integer> inOrder(SchemeSpec scheme) {
    int[] idle = IntStream.range(0, ranks.length).filter(axis -> !matters(axis, scheme)).toArray();
    double[] costs =
        IntStream.range(0, size()).mapToDouble(design -> total(design, scheme)).toArray();
    return IntStream.range(0, size())
        .filter(design -> Arrays.stream(idle).allMatch(axis -> rank(design, axis) == 0))
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(design -> costs[design])
                .thenComparingInt(this::level))
        .toList();
  }

  /** 0 with no prices. */
  double total(int design, SchemeSpec scheme) {
    Cost cost = designs.get(design).cost;
    return cost == null ? 0 : cost.under(scheme.type()).total();
  }

  /** The steps from the least demanding design. A design that beats another has fewer. */
  int level(int design) {
    return IntStream.range(0, ranks.length).map(axis -> rank(design, axis)).sum();
  }

  /** Whether one design needs no more of anything than another. Words and files have no order. */
  boolean needsNoMore(int design, int other) {
    return IntStream.range(0, ranks.length)
        .allMatch(
            axis ->
                rank(design, axis) == rank(other, axis)
                    || (rank(design, axis) < rank(other, axis)
                        && isAmount(design, axis)
                        && isAmount(other, axis)));
  }

  Candidate candidate(int design, SchemeSpec scheme) {
    Map<String, String> values = grid.values(design);
    Map<String, String> shown = new LinkedHashMap<>(values);
    shown.keySet().removeIf(key -> !matters(key, scheme.name(), scheme.type()));
    GridAxis first = axes().get(0);
    var setting =
        ranks.length == 1
            ? new CandidateSetting(
                first.values().get(design), first.numbers().get(design), first.unit())
            : new CandidateSetting(Grid.label(shown.isEmpty() ? values : shown), Double.NaN, "");
    Cost cost = designs.get(design).cost;
    return new Candidate(
        setting,
        values,
        Candidate.alone(grid.scenario(fit.scenario(), design), scheme),
        cost == null ? null : cost.under(scheme.type()));
  }

  /** Designs are compared by short runs only if all have the same ones. */
  ShortRuns shortRuns(SchemeSpec scheme) {
    ShortRuns first = designs.get(0).shortRuns;

    return designs.stream().allMatch(design -> design.shortRuns.equals(first))
        ? first.under(scheme)
        : ShortRuns.NONE;
  }

  /** The keys whose values all cost the same. */
  List<String> freeKeys() {
    return keysWhere(axis -> !changes(axis, design -> Objects.requireNonNull(design.cost)));
  }

  /** The keys that change what users ask for, and not only how they are served. */
  List<String> demandKeys() {
    return keysWhere(
        axis ->
            axes().get(axis).key().matches("(?i)seed|(workload|library|trace)\\..*")
                || changes(axis, Design::requestsPerSecond));
  }

  /** The keys with words, files or mixed units among their values. */
  List<String> unorderedKeys() {
    return keysWhere(
        axis ->
            IntStream.range(0, ranks[axis].length)
                .anyMatch(position -> !isAmount(position * grid.stride(axis), axis)));
  }

  private List<String> keysWhere(IntPredicate test) {
    return IntStream.range(0, ranks.length)
        .filter(axis -> ranks[axis].length > 1 && test.test(axis))
        .mapToObj(axis -> axes().get(axis).key())
        .toList();
  }

  private boolean changes(int axis, Function<Design, Object> property) {
    return IntStream.range(0, size())
        .filter(design -> grid.position(design, axis) > 0)
        .anyMatch(
            design ->
                !property
                    .apply(designs.get(design))
                    .equals(property.apply(designs.get(design - grid.stride(axis)))));
  }

  /** Another scheme's option does not, nor do caches to a scheme without any. */
  boolean matters(String key, String scheme, String type) {
    String lower = key.toLowerCase(Locale.ROOT);
    String options = ScenarioEdits.SCHEMES + ".";
    return lower.startsWith(options)
        ? lower.startsWith(options + scheme.toLowerCase(Locale.ROOT) + ".")
        : Cost.usesCaches(type)
            || !(CACHE_KEYS.contains(lower)
                || (clustersOnlyMatch && lower.equals(Keys.CLUSTER_SIZE.name())));
  }

  private boolean matters(int axis, SchemeSpec scheme) {
    return matters(axes().get(axis).key(), scheme.name(), scheme.type());
  }

  private int rank(int design, int axis) {
    return ranks[axis][grid.position(design, axis)];
  }

  private boolean isAmount(int design, int axis) {
    int position = grid.position(design, axis);
    return !axes().get(axis).numbers().get(position).isNaN()
        || axes().get(axis).values().get(position).equalsIgnoreCase("unlimited");
  }

  private static int[] ranksOf(GridAxis axis) {
    List<Integer> rising = axis.rising();
    int[] ranks = new int[rising.size()];
    for (int rank = 0; rank < ranks.length; rank++) {
      ranks[rising.get(rank)] = PlanRequest.isLoad(axis.key()) ? ranks.length - 1 - rank : rank;
    }
    return ranks;
  }

  private Design checked(int design, PlanRequest request) {
    Scenario scenario = grid.scenario(fit.scenario(), design);
    try {
      Model model = request.checked(scenario, grid.keys());
      double load = model.workload().meanLoad();
      long shortest = SHORTEST_RUN;
      while ((double) shortest * load < FEWEST_REQUESTS
          && shortest < model.clock().measuredRounds()) {
        shortest *= 2;
      }
      return new Design(
          ScenarioIdentity.pointId(scenario, "", 0),
          model.cost().orElse(null),
          (float) (load / model.clock().roundSeconds()),
          model.isSteady() && model.network().sites().isEmpty(),
          ShortRuns.of(model, shortest));
    } catch (InputException e) {
      throw grid.located(e, design);
    }
  }
}
