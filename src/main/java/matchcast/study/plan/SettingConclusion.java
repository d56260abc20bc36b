package matchcast.study.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchcast.message.Numbers;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.keys.RadioKeys;
import matchcast.scenario.keys.SiteKeys;
import matchcast.study.run.Measure;
import matchcast.study.trial.CandidateRun;
import matchcast.study.trial.CandidateSetting;
import matchcast.study.trial.SettingChoice;
import matchcast.study.trial.Target;

/** The answers for one key, in words. */
record SettingConclusion(
    String key,
    boolean largest,
    List<Target> targets,
    SearchSpace space,
    List<SettingChoice> choices)
    implements PlanAnswers {
  @Override
  public List<String> keys() {
    return List.of(key);
  }

  @Override
  public String unit() {
    return space.settingAt().apply(0).unit();
  }

  @Override
  public String goal() {
    return largest ? "largest" : "smallest";
  }

  @Override
  public Optional<SettingChoice> withoutCaches() {
    return Optional.empty();
  }

  @Override
  public List<List<String>> table() {
    boolean hasSites = Double.isFinite(choices.get(0).shown().diameter());
    List<String> header = new ArrayList<>(List.of("scheme", key));
    metrics().forEach(metric -> header.add(metric.words()));
    header.addAll(hasSites ? List.of("widest cluster", "sure?") : List.of("sure?"));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (SettingChoice choice : choices) {
      CandidateRun answer = choice.answer();
      List<String> row = new ArrayList<>(List.of(choice.scheme()));
      row.add(answer == null ? "none" : answer.setting().text());
      metrics().forEach(metric -> row.add(answer == null ? "-" : answer.measured(metric)));
      if (hasSites) {
        row.add(answer == null ? "-" : Numbers.meters(answer.diameter()));
      }
      row.add(choice.sureness(run -> run.setting().text()));
      rows.add(row);
    }
    return rows;
  }

  @Override
  public String legend() {
    return "Sure: the 95 % intervals clear the targets there, and miss them at every "
        + (!isOrdered() ? "earlier" : largest ? "larger" : "smaller")
        + " setting tried. Safe: they clear them, and the link keeps up."
        + (choices.stream().anyMatch(choice -> choice.shown().runs().count() > 1)
            ? " Values are those of the scenario's seed; intervals come from further seeds."
            : "");
  }

  @Override
  public String finding() {
    return Stream.concat(
            Stream.of(answers()),
            choices.stream().flatMap(choice -> new AnswerCaveats(choice).all().stream()))
        .collect(Collectors.joining("\n"));
  }

  private String answers() {
    String wanted = Target.inWords(targets, lacksCoverage());
    Map<CandidateSetting, List<SettingChoice>> bySetting =
        choices.stream()
            .filter(choice -> choice.answer() != null)
            .sorted(Comparator.comparingDouble(choice -> rank(choice.shown().setting())))
            .collect(
                Collectors.groupingBy(
                    choice -> choice.shown().setting(), LinkedHashMap::new, Collectors.toList()));
    List<SettingChoice> failing =
        choices.stream()
            .filter(choice -> choice.answer() == null && !choice.doubts().isSettling())
            .toList();
    if (bySetting.isEmpty()) {
      return failing.isEmpty()
          ? "No " + key + " was found for " + wanted + ", but the caches were still settling."
          : "No "
              + key
              + " "
              + range()
              + " gives "
              + wanted
              + ", with "
              + (failing.size() == choices.size() ? "any of these schemes" : names(failing))
              + ".";
    }
    List<String> answers = new ArrayList<>();
    bySetting.forEach(
        (setting, same) ->
            answers.add(setting.text() + " with " + names(same) + width(same.get(0).shown())));

    String goal =
        (!isOrdered() ? "first " : largest ? "largest " : "smallest ") + key + " for " + wanted;
    String found = "The " + goal + " is " + String.join("; ", answers) + ".";
    return failing.isEmpty()
        ? found
        : found + "\nNo setting " + range() + " will do for " + names(failing) + ".";
  }

  @Override
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    for (SettingChoice choice : choices) {
      String name = choice.scheme();
      CandidateRun shown = choice.shown();
      if (choice.answer() == null) {
        var values = new StringJoiner(", ");
        metrics().forEach(metric -> values.add(metric.words() + " " + shown.measured(metric)));
        remarks.add(name + " comes closest at " + shown.setting().text() + ": " + values + ".");
      }
      if (choice.answer() != null
          && (space.walkBackTo() >= 0 || key.equals(SiteKeys.REACH.name()))
          && shown.setting().equals(space.settingAt().apply(0))) {
        remarks.add(
            String.format(
                "%s meets the targets at the end of the range; try more with --choose %s=A,B,C.",
                name, key));
      }
      remarks.addAll(new AnswerCaveats(choice).remarks());
    }

    return remarks;
  }

  private boolean lacksCoverage() {
    return choices.stream().anyMatch(SettingChoice::lacksCoverage);
  }

  /** Words and files have no size; a word after numbers, such as "unlimited", is the largest. */
  private boolean isOrdered() {
    long words =
        IntStream.of(0, space.last())
            .filter(end -> Double.isNaN(space.settingAt().apply(end).number()))
            .count();
    return words < (key.equals(RadioKeys.STATIONS.name()) ? 1 : 2);
  }

  private List<Measure> metrics() {
    return Target.measures(targets, lacksCoverage());
  }

  /** The lower, the more preferred. */
  private double rank(CandidateSetting setting) {
    return space.isTriedInFull()
        ? (double)
            IntStream.rangeClosed(0, space.last())
                .takeWhile(position -> !space.settingAt().apply(position).equals(setting))
                .count()
        : (largest ? -1 : 1) * setting.number();
  }

  private String range() {
    String first = space.settingAt().apply(0).text();
    String last = space.settingAt().apply(space.last()).text();
    return "from " + (largest ? last + " to " + first : first + " to " + last);
  }

  private String width(CandidateRun run) {
    return Double.isFinite(run.diameter()) && key.equals(Keys.CLUSTER_SIZE.name())
        ? " (clusters up to " + Numbers.meters(run.diameter()) + " across)"
        : "";
  }

  private static String names(List<SettingChoice> some) {
    return some.stream().map(SettingChoice::scheme).collect(Collectors.joining(", "));
  }
}
