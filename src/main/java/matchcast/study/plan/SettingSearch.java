package matchcast.study.plan;

import java.util.List;
import java.util.OptionalInt;
import matchcast.study.trial.CandidateRun;
import matchcast.study.trial.Front;
import matchcast.study.trial.SchemeTrials;
import matchcast.study.trial.SettingChoice;
import matchcast.study.trial.Target;
import matchcast.study.trial.Target.TargetStatus;
import org.jspecify.annotations.Nullable;

/** One scheme's search for the first setting of a key that meets the targets. */
final class SettingSearch {
  /** How far past an answer to look for a safe setting, in positions. */
  private static final List<Integer> SAFE_OFFSETS =
      List.of(0, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233, 377);

  private final SearchSpace space;
  private final SchemeTrials trials;

  SettingSearch(SearchSpace space, SchemeTrials trials) {
    this.space = space;
    this.trials = trials;
  }

  SettingChoice choose(String scheme) {
    OptionalInt found =
        space.isTriedInFull()
            ? trials.firstMeeting(space.last() + 1)
            : ThresholdSearch.first(space, position -> meets(position, true));
    if (found.isPresent() && !meets(found.getAsInt(), false)) {
      // Short runs understate a queue that starts empty, so search again with full runs.
      found = ThresholdSearch.first(space, position -> meets(position, false));
    }
    trials.requireAny();
    int end = found.orElse(Integer.MAX_VALUE);
    CandidateRun answer = found.isPresent() ? trials.replicated(end) : null;
    CandidateRun safe = answer == null ? null : firstSafe(end, answer);
    CandidateRun laterMiss = answer == null ? null : laterMiss(end);
    return new SettingChoice(
        scheme, answer, safe, laterMiss, trials.doubtsBefore(end), trials.all(), Front.NONE);
  }

  private boolean meets(int position, boolean shortRunMaySayYes) {
    CandidateRun run =
        trials.decided(
            position,
            status ->
                status == TargetStatus.MISSED || (shortRunMaySayYes && status == TargetStatus.MET));
    return run != null && run.meets();
  }

  /** Takes growing steps from the answer, and then halves the last one twice. */
  private @Nullable CandidateRun firstSafe(int position, CandidateRun answer) {
    if (!answer.targets().stream().allMatch(Target::canBeShown)) {
      return null;
    }
    int unsafe = position - 1;
    for (int offset : SAFE_OFFSETS) {
      int safe = Math.min(position + offset, space.last());
      if (safe > unsafe && isSafe(safe, position)) {
        for (int step = 0; step < 2 && safe - unsafe > 4; step++) {
          int middle = (unsafe + safe) >>> 1;
          if (isSafe(middle, position)) {
            safe = middle;
          } else {
            unsafe = middle;
          }
        }
        return trials.tried(safe);
      }
      unsafe = safe;
    }
    return null;
  }

  /** Spends no replications where the noise at the nearest earlier setting leaves no hope. */
  private boolean isSafe(int position, int answer) {
    CandidateRun run = trials.decided(position, status -> status == TargetStatus.MISSED);
    if (run == null || !run.isFull() || !run.meets() || run.overloads()) {
      return false;
    }
    boolean isHopeful =
        position == space.last()
            || trials.between(answer, position).stream()
                .filter(earlier -> earlier.runs().count() > 1 && earlier.hasIntervals())
                .reduce((earlier, later) -> later)
                .map(run::mayBeSafe)
                .orElse(true);
    return (isHopeful ? trials.replicated(position) : run).isSafe();
  }

  /** A setting just past the answer that clearly misses again. */
  private @Nullable CandidateRun laterMiss(int answer) {
    for (int position = answer + 1; position <= Math.min(answer + 3, space.last()); position++) {
      CandidateRun run = trials.decided(position, status -> true);
      if (run != null && !run.meets() && !run.conditions().isSettling()) {
        run = run.isFull() ? trials.replicated(position) : run;
        if (run.status() == TargetStatus.MISSED) {
          return run;
        }
      }
    }
    return null;
  }
}
