package matchcast.study.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import matchcast.study.estimate.MetricEstimate;
import matchcast.study.estimate.Ranking;
import matchcast.study.trial.CandidateRun;
import matchcast.study.trial.Front;
import matchcast.study.trial.SchemeTrials;
import matchcast.study.trial.Target.TargetStatus;

/**
 * Finds the front of cost against the first target's metric, around one cost. Short runs drop the
 * designs that a cheaper one matches, so that few need a full run.
 */
final class FrontSearch {
  /** The most designs on either side that get a run only for the front: a short one, a full one. */
  private static final int SHORT_RUNS = 100;

  private static final int FULL_RUNS = 8;

  private final SchemeTrials trials;
  private final double[] costs;
  private final double center;
  private double least = Double.NEGATIVE_INFINITY;
  private double most = Double.POSITIVE_INFINITY;

  /** Takes each position's cost, in rising order. */
  FrontSearch(SchemeTrials trials, double[] costs, double center) {
    this.trials = trials;
    this.costs = costs;
    this.center = center;
  }

  /** From a position on. A short run saves little where most of the time goes into the set-up. */
  void explore(int from, boolean isSetUpSlow) {
    List<Integer> open = IntStream.range(from, costs.length).boxed().toList();
    int limit = isSetUpSlow ? FULL_RUNS : SHORT_RUNS;
    for (long rounds : trials.shortRuns().lengths()) {
      if (lackingFullRuns(open).size() > FULL_RUNS) {
        open = unbeaten(trials.runAll(nearest(open, limit), rounds));
        limit = 3 * FULL_RUNS;
      }
    }
    trials.runAll(nearest(open, FULL_RUNS), 0);
  }

  Front found() {
    List<CandidateRun> front = new ArrayList<>();
    double best = Double.POSITIVE_INFINITY;
    for (CandidateRun run :
        trials.all().stream()
            .filter(each -> each.isFull() && each.meetsOtherTargets())
            .sorted(CandidateRun.CHEAPEST_FIRST)
            .toList()) {
      if (run.value(run.firstMeasure()) < best) {
        best = run.value(run.firstMeasure());
        front.add(run);
      }
    }
    front.removeIf(run -> run.cost() < least || run.cost() > most);
    return new Front(front, Double.isInfinite(least) && Double.isInfinite(most));
  }

  /** Narrows the range of costs, until about so many designs on either side lack a full run. */
  private List<Integer> nearest(List<Integer> open, int limit) {
    double[] lacking =
        lackingFullRuns(open).stream().mapToDouble(position -> costs[position]).sorted().toArray();
    double[] below = Arrays.stream(lacking).filter(cost -> cost < center).toArray();
    double[] above = Arrays.stream(lacking).filter(cost -> cost > center).toArray();
    if (below.length > limit && below[0] < below[below.length - limit]) {
      least = below[below.length - limit];
    }
    if (above.length > limit && above[limit - 1] < above[above.length - 1]) {
      most = above[limit - 1];
    }
    return open.stream()
        .filter(position -> costs[position] >= least && costs[position] <= most)
        .toList();
  }

  private List<Integer> lackingFullRuns(List<Integer> positions) {
    return positions.stream().filter(position -> !trials.isFull(position)).toList();
  }

  /** The runs have the same arrivals, so the noise that they share cancels in their differences. */
  private static List<Integer> unbeaten(Map<Integer, CandidateRun> runs) {
    List<Integer> kept = new ArrayList<>();
    MetricEstimate best = null;
    for (var entry :
        runs.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(CandidateRun.CHEAPEST_FIRST))
            .toList()) {
      CandidateRun run = entry.getValue();
      TargetStatus status = run.statusOfOtherTargets();
      MetricEstimate estimate = run.runs().estimate(run.firstMeasure());
      if (status != TargetStatus.MISSED && (best == null || !isNoGain(estimate, best))) {
        kept.add(entry.getKey());
        if (status == TargetStatus.MET && (best == null || estimate.value() < best.value())) {
          best = estimate;
        }
      }
    }
    return kept;
  }

  private static boolean isNoGain(MetricEstimate estimate, MetricEstimate best) {
    MetricEstimate gain = best.minus(estimate);
    return gain.value() + gain.halfWidth(0.05) <= Ranking.TIE_MARGIN * best.value();
  }
}
