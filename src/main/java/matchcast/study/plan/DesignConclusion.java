package matchcast.study.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import matchcast.message.Numbers;
import matchcast.message.Wording;
import matchcast.scenario.SchemeSpec;
import matchcast.scenario.keys.CostKeys;
import matchcast.scenario.settings.Settings;
import matchcast.scenario.value.ValueType;
import matchcast.scheme.SchemeType;
import matchcast.study.grid.GridAxis;
import matchcast.study.run.Measure;
import matchcast.study.run.Metric;
import matchcast.study.trial.CandidateRun;
import matchcast.study.trial.SettingChoice;
import matchcast.study.trial.Target;

/**
 * The answers for a grid of designs, in words.
 *
 * @param searched those of the scenario's schemes, and then perhaps one for having no caches
 */
record DesignConclusion(DesignGrid grid, List<Target> targets, List<SettingChoice> searched)
    implements PlanAnswers {
  private static final int MOST_ROWS_OF_A_SCHEME = 12;
  private static final String NO_VALUE = "-";

  @Override
  public List<String> keys() {
    return grid.axes().stream().map(GridAxis::key).toList();
  }

  @Override
  public String unit() {
    return grid.axes().size() == 1 ? grid.axes().get(0).unit() : "";
  }

  @Override
  public String goal() {
    return grid.hasPrices() ? "cheapest" : "minimal";
  }

  @Override
  public List<SettingChoice> choices() {
    return searched.subList(0, grid.fit().scenario().schemes().size());
  }

  @Override
  public Optional<SettingChoice> withoutCaches() {
    return searched.stream()
        .filter(choice -> grid.hasPrices() && !choice.usesCaches())
        .min(
            Comparator.comparing(
                SettingChoice::answer, Comparator.nullsLast(CandidateRun.CHEAPEST_FIRST)));
  }

  @Override
  public List<List<String>> table() {
    List<String> header =
        new ArrayList<>(grid.hasPrices() ? List.of("scheme", "cost") : List.of("scheme"));
    header.addAll(keys());
    measures().forEach(measure -> header.add(measure.words()));
    header.add(grid.hasPrices() ? "sure?" : "safe?");
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (SettingChoice choice : searched) {
      CandidateRun answer = choice.answer();
      if (answer == null) {
        List<String> row = new ArrayList<>(List.of(choice.scheme(), "none"));
        row.addAll(Collections.nCopies(header.size() - 3, NO_VALUE));
        row.add(choice.sureness(this::briefly));
        rows.add(row);
      } else if (grid.hasPrices()) {
        rows.add(row(choice, answer, choice.sureness(this::briefly)));
      } else {
        choice.front().designs().stream()
            .limit(MOST_ROWS_OF_A_SCHEME)
            .forEach(run -> rows.add(row(choice, run, run.isSafe() ? "yes" : "no")));
      }
    }
    return rows;
  }

  @Override
  public String legend() {
    boolean isCut =
        searched.stream()
            .anyMatch(choice -> choice.front().designs().size() > MOST_ROWS_OF_A_SCHEME);
    return (grid.hasPrices()
            ? "Sure: the design is safe, and every cheaper one misses by more than its noise. "
            : isCut ? "front.csv has all the designs. " : "")
        + "Safe: the 95 % intervals clear the targets, and the link keeps up."
        + (searched.stream().anyMatch(choice -> choice.shown().runs().count() > 1)
            ? " Values are those of the scenario's seed; intervals come from further seeds."
            : "");
  }

  @Override
  public String finding() {
    String wanted = Target.inWords(targets, lacksCoverage());
    List<String> sentences = new ArrayList<>();
    if (searched.stream().allMatch(choice -> choice.answer() == null)) {
      sentences.add(
          "None of the " + Numbers.count(grid.size(), "design") + " gives " + wanted + ".");
    } else if (grid.hasPrices()) {
      sentences.addAll(
          new CostComparison(searched, withoutCaches(), grid.demandKeys(), wanted, this::fully)
              .sentences());
    } else {
      sentences.addAll(withoutPrices(wanted));
    }
    for (SettingChoice choice : choices()) {
      if (choice.answer() == null) {
        sentences.add(closest(choice));
      }
      sentences.addAll(new AnswerCaveats(choice).all());
    }
    return String.join("\n", sentences);
  }

  @Override
  public List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    for (SettingChoice choice : searched) {
      CandidateRun nearMiss = choice.doubts().nearMiss();
      if (nearMiss != null) {
        remarks.add(
            String.format(
                "%s is not shown to miss at %s; a longer run may settle it.",
                choice.scheme(), priced(nearMiss)));
      }
      CandidateRun safe = choice.safe();
      if (grid.hasPrices() && safe != null && !safe.equals(choice.answer())) {
        remarks.add(choice.scheme() + " is safe at " + priced(safe) + ".");
      }

      remarks.addAll(new AnswerCaveats(choice).remarks());
    }
    List<String> atLeast =
        choices().stream()
            .filter(
                choice ->
                    choice.answer() != null && choice.runs().get(0).cost() == choice.shown().cost())
            .map(SettingChoice::scheme)
            .toList();
    if (!atLeast.isEmpty()) {
      remarks.add(
          Wording.subject(atLeast, "meets", "meet")
              + " the targets at the least cost listed, so smaller values may do too.");
    }
    if (grid.hasPrices() && !grid.freeKeys().isEmpty()) {
      remarks.add(
          Wording.subject(grid.freeKeys(), "has", "have")
              + " no price, so at each cost the design with the least "
              + targets.get(0).measure().words()
              + " is taken.");
    }
    if (!grid.hasPrices() && !grid.unorderedKeys().isEmpty()) {
      remarks.add(
          "Words, files and amounts in different units have no order, so not all values of "
              + Wording.list(grid.unorderedKeys())
              + " are compared.");
    }
    CandidateRun any = searched.get(0).shown();
    if (any.candidate().scenario().settings().get(CostKeys.PER_MHZ) > 0
        && !any.first().hasRadio()) {
      remarks.add("Not used, as there is no radio: " + CostKeys.PER_MHZ.name() + ".");
    }
    withoutCaches().map(this::onNoCaches).ifPresent(remarks::add);
    return remarks;
  }

  private String onNoCaches(SettingChoice plain) {
    String unpaid = "Without caches, neither storage nor access points are paid for.";
    if (searched.size() == choices().size() || plain.answer() == null) {
      return unpaid;
    }
    Settings options = plain.shown().candidate().scheme().options();
    return unpaid
        + " The scheme is multicast, with timing "
        + ValueType.word(options.get(SchemeType.TIMING))
        + ".";
  }

  private List<String> row(SettingChoice choice, CandidateRun run, String sureness) {
    List<String> row = new ArrayList<>(List.of(choice.scheme()));
    if (grid.hasPrices()) {
      row.add(Numbers.money(run.cost()));
    }
    run.candidate()
        .design()
        .forEach(
            (key, value) ->
                row.add(
                    grid.matters(key, choice.scheme(), run.runs().first().type())
                        ? value
                        : NO_VALUE));
    measures().forEach(measure -> row.add(run.measured(measure)));
    row.add(sureness);
    return row;
  }

  private List<String> withoutPrices(String wanted) {
    List<String> counts =
        searched.stream()
            .filter(choice -> choice.answer() != null)
            .map(choice -> choice.front().designs().size() + " with " + choice.scheme())
            .toList();
    String keys = String.join(" ", keys()).toLowerCase(Locale.ROOT);
    List<String> examples = new ArrayList<>(List.of("--set cost.per_cache_gb=0.1"));
    examples.add(
        "--set cost."
            + (keys.contains("bandwidth")
                ? "per_mhz=50"
                : keys.contains("broadcast_capacity") ? "per_gbps=1000" : "per_station=20000"));
    return List.of(
        "These designs give "
            + wanted
            + ", and no other does so with less or as much of every key: "
            + Wording.list(counts)
            + ".",
        "To find the cheapest, add prices, as in "
            + String.join(" ", examples)
            + "; docs/planning.md lists them.");
  }

  private String closest(SettingChoice choice) {
    CandidateRun run = choice.shown();
    var misses = new StringJoiner(", and ");
    run.missedTargets()
        .forEach(
            target ->
                misses.add(
                    "misses "
                        + target.text()
                        + (run.isMeaningless(target.metric()) ? " " : " with ")
                        + run.measured(target.measure())));
    if (run.lacksCoverage()) {
      misses.add("leaves " + Metric.UNCOVERED.show(run.uncovered()) + " of the requests uncovered");
    }
    return choice.scheme()
        + " has no design that will do. It comes closest at "
        + priced(run)
        + ", where it "
        + misses
        + ".";
  }

  private String briefly(CandidateRun run) {
    return grid.hasPrices() ? Numbers.money(run.cost()) : "one";
  }

  private String fully(CandidateRun run) {
    SchemeSpec scheme = run.candidate().scheme();
    if (keys().stream().noneMatch(key -> grid.matters(key, scheme.name(), scheme.type()))) {
      return "the scenario as it stands";
    }
    return (keys().size() == 1 ? keys().get(0) + "=" : "") + run.setting().text();
  }

  private String priced(CandidateRun run) {
    return fully(run) + (grid.hasPrices() ? " (cost " + Numbers.money(run.cost()) + ")" : "");
  }

  private List<Measure> measures() {
    return Target.measures(targets, lacksCoverage());
  }

  private boolean lacksCoverage() {
    return searched.stream().anyMatch(SettingChoice::lacksCoverage);
  }
}
