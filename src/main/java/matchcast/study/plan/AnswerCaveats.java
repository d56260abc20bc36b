package matchcast.study.plan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import matchcast.message.Numbers;
import matchcast.message.Wording;
import matchcast.study.run.Measure;
import matchcast.study.run.Metric;
import matchcast.study.run.Replications;
import matchcast.study.trial.CandidateRun;
import matchcast.study.trial.SettingChoice;
import matchcast.study.trial.Target.TargetStatus;

/** The sentences without which one scheme's answer would mislead. */
record AnswerCaveats(SettingChoice choice) {
  List<String> all() {
    List<String> sentences = new ArrayList<>();
    String name = choice.scheme();
    CandidateRun answer = choice.answer();
    if (choice.doubts().isSettling()) {
      sentences.add(
          name
              + "'s caches were still settling where it missed the targets, so it may do better"
              + " than this; "
              + Wording.TO_WARM_UP);
    }
    if (answer == null) {
      return sentences;
    }
    String setting = answer.setting().text();
    if (answer.conditions().isOverloaded()) {
      sentences.add(
          String.format(
              "%s overloads the link at %s; add --target 'utilization<1' to rule that out.",
              name, setting));
    } else if (answer.runs().variesInTime()
        && answer.targets().stream().anyMatch(target -> !target.measure().isPeak())) {
      sentences.add(onPeak(answer));
    }
    if (answer.runs().count() > 1 && answer.status() == TargetStatus.MISSED) {
      sentences.add(
          String.format(
              "%s meets the targets at %s by the luck of its seed: over %s it misses them%s.",
              name,
              setting,
              Numbers.count(answer.runs().count(), "seed"),
              choice.safe() == null ? "" : ", and " + choice.safe().setting().text() + " is safe"));
    }
    return sentences;
  }

  /** The lesser points, which go below the table. */
  List<String> remarks() {
    List<String> remarks = new ArrayList<>(onIntervals().stream().toList());
    CandidateRun uncovered = choice.doubts().uncoveredMiss();
    if (uncovered != null) {
      remarks.add(
          String.format(
              "%s meets the targets at %s, but leaves %s of the requests uncovered; add --target"
                  + " 'uncovered<=%s%%' to allow that.",
              choice.scheme(),
              uncovered.setting().text(),
              Metric.UNCOVERED.show(uncovered.uncovered()),
              (int) Math.ceil(100 * uncovered.uncovered())));
    }
    if (choice.laterMiss() != null) {
      remarks.add(
          String.format(
              "%s misses the targets again at %s: its curve is not monotone.",
              choice.scheme(), choice.laterMiss().setting().text()));
    }
    if (choice.doubts().refusal() != null) {
      remarks.add("Some settings could not be tried: " + choice.doubts().refusal());
    }
    return remarks;
  }

  /** Says what would give the intervals that the answer lacks. */
  private Optional<String> onIntervals() {
    CandidateRun answer = choice.answer();
    if (answer == null || answer.hasIntervals() || answer.status() == TargetStatus.MISSED) {
      return Optional.empty();
    }
    double rounds =
        answer.targets().stream()
            .flatMapToDouble(target -> answer.runs().roundsNeeded(target.measure()).stream())
            .max()
            .orElse(Double.NaN);
    return Optional.of(
        String.format(
            "Intervals that would not hold are left out for %s at %s. %s",
            choice.scheme(), answer.setting().text(), Replications.remedy(rounds)));
  }

  private String onPeak(CandidateRun answer) {
    Set<Metric> metrics = new LinkedHashSet<>();
    answer.targets().forEach(target -> metrics.add(target.metric()));
    if (answer.value(CandidateRun.PEAK_UTILIZATION) > 0) {
      metrics.addAll(List.of(Metric.UTILIZATION, Metric.LATENCY_P95, Metric.DEADLINE_MISSES));
    }
    List<String> values =
        metrics.stream()
            .filter(metric -> !Double.isNaN(answer.value(Measure.peakOf(metric))))
            .map(metric -> metric.words + " " + metric.show(answer.value(Measure.peakOf(metric))))
            .toList();
    return String.format(
        "The peak for %s at %s, in windows of %s: %s%s",
        choice.scheme(),
        answer.setting().text(),
        Numbers.seconds(answer.first().fact("window_length_s")),
        Wording.list(values),
        answer.conditions().isOverloadedAtPeak()
            ? ". The link is overloaded there; to plan for that, use a target such as"
                + " 'peak.utilization<=90%'."
            : ".");
  }
}
