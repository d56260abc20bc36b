package matchcast.study.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import matchcast.scenario.SchemeSpec;
import matchcast.scheme.registry.Schemes;
import matchcast.study.trial.CandidateRun;
import matchcast.study.trial.Front;
import matchcast.study.trial.SchemeTrials;
import matchcast.study.trial.SettingChoice;
import matchcast.study.trial.Target;
import org.jspecify.annotations.Nullable;

/** One scheme's search through a grid. It assumes nothing of how a key bears on a metric. */
record GridSearch(SchemeSpec scheme, SchemeTrials trials) {
  /**
   * Goes through the designs by rising cost. Of those that meet the targets at the least cost, the
   * answer is the best in the first target's metric.
   */
  SettingChoice cheapest(double[] costs, boolean withFront) {
    OptionalInt first = trials.firstMeeting(costs.length);
    trials.requireAny();
    first.ifPresent(
        found ->
            trials.meeting(
                IntStream.range(found, costs.length)
                    .takeWhile(position -> costs[position] == costs[found])
                    .boxed()
                    .toList()));
    var front = new FrontSearch(trials, costs, costs[first.orElseGet(this::closest)]);
    // The front's runs are also those among which a safe design is found.
    if (withFront || (first.isPresent() && !trials.tried(first.getAsInt()).isSafe())) {
      front.explore(withFront ? 0 : first.getAsInt(), Schemes.isSlowToSetUp(scheme));
    }
    List<Integer> meeting =
        trials.positions().stream()
            .filter(position -> trials.isFull(position) && trials.tried(position).meets())
            .sorted(Comparator.comparing(trials::tried, CandidateRun.CHEAPEST_FIRST))
            .toList();
    CandidateRun answer = meeting.isEmpty() ? null : trials.replicated(meeting.get(0));
    CandidateRun safe = answer == null ? null : firstSafe(meeting, answer);
    int cheaper =
        (int) Arrays.stream(costs).filter(cost -> answer == null || cost < answer.cost()).count();
    SettingChoice.Doubts doubts = trials.doubtsBefore(cheaper);
    return new SettingChoice(
        scheme.name(),
        answer,
        safe,
        null,
        doubts,
        trials.all(),
        withFront ? front.found() : Front.NONE);
  }

  /** Finds the designs that meet the targets while no other does with less of everything. */
  SettingChoice minimal(DesignGrid grid, List<Integer> order) {
    Map<Integer, List<Integer>> byLevel = new TreeMap<>();
    for (int position = 0; position < order.size(); position++) {
      byLevel
          .computeIfAbsent(grid.level(order.get(position)), level -> new ArrayList<>())
          .add(position);
    }
    List<Integer> least = new ArrayList<>();
    for (List<Integer> level : byLevel.values()) {
      level.removeIf(
          position ->
              least.stream()
                  .anyMatch(found -> grid.needsNoMore(order.get(found), order.get(position))));
      least.addAll(trials.meeting(level));
    }
    trials.requireAny();
    if (least.isEmpty()) {
      closest();
    }
    List<CandidateRun> designs = least.stream().map(trials::replicated).toList();
    CandidateRun answer = designs.isEmpty() ? null : designs.get(0);
    CandidateRun safe = designs.stream().filter(CandidateRun::isSafe).findFirst().orElse(null);
    SettingChoice.Doubts doubts = trials.doubtsBefore(order.size());
    return new SettingChoice(
        scheme.name(), answer, safe, null, doubts, trials.all(), new Front(designs, true));
  }

  /** Spends no replications where the noise of the answer leaves no hope. */
  private @Nullable CandidateRun firstSafe(List<Integer> meeting, CandidateRun answer) {
    if (answer.isSafe() || !answer.targets().stream().allMatch(Target::canBeShown)) {
      return answer.isSafe() ? answer : null;
    }
    CandidateRun last = answer;
    for (int position : meeting.subList(1, meeting.size())) {
      CandidateRun run = trials.tried(position);
      if (run.isSafe()) {
        return run;
      }
      if (!run.overloads() && (!last.hasIntervals() || run.mayBeSafe(last))) {
        last = trials.replicated(position);
        if (last.isSafe()) {
          return last;
        }
      }
    }
    return null;
  }

  /** The position that comes closest to the targets, on the word of a full run. */
  private int closest() {
    while (true) {
      int position =
          Collections.min(
              trials.positions(), Comparator.comparing(trials::tried, CandidateRun.CLOSEST_FIRST));
      if (trials.isFull(position) || trials.decided(position, status -> false) == null) {
        return position;
      }
    }
  }
}
