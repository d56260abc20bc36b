package matchcast.study.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import matchcast.message.Numbers;
import matchcast.message.Wording;
import matchcast.network.Cost;
import matchcast.output.Json;
import matchcast.output.ResultFolder;
import matchcast.output.TextTable;
import matchcast.output.Version;
import matchcast.study.folder.PlanFolder;
import matchcast.study.grid.ScenarioEdits;
import matchcast.study.run.FittedSettings;
import matchcast.study.run.Metric;
import matchcast.study.run.RunNote;
import matchcast.study.trial.CandidateRun;
import matchcast.study.trial.PlanRequest;
import matchcast.study.trial.SettingChoice;
import matchcast.study.trial.Target;

/** A plan's answers, as files and as text. */
public final class PlanResult {
  private static final int FORMAT = 1;

  private final PlanAnswers answers;
  private final PlanRequest request;
  private final FittedSettings fit;
  private final String id;

  /** The name of the scenario file of each scheme that has an answer. */
  private final Map<String, String> files = new HashMap<>();

  PlanResult(PlanAnswers answers, PlanRequest request, FittedSettings fit, String id) {
    this.answers = answers;
    this.request = request;
    this.fit = fit;
    this.id = id;
    for (SettingChoice choice : answers.choices()) {
      String stem =
          "design-" + choice.scheme().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_-]", "-");
      while (files.containsValue(stem + ".yaml")) {
        stem += "-2";
      }
      if (choice.answer() != null) {
        files.put(choice.scheme(), stem + ".yaml");
      }
    }
  }

  /** The content of {@code summary.json}. */
  public Json summary() {
    return new Json()
        .put("format", FORMAT)
        .put("version", Version.number())
        .put("command", "plan")
        .put(PlanFolder.ID, id)
        .put("key", String.join(", ", answers.keys()))
        .put("keys", answers.keys())
        .put("unit", answers.unit())
        .put("goal", answers.goal())
        .put("targets", request.targets().stream().map(Target::json).toList())
        .put("finding", answers.finding())
        .put("table", answers.table())
        .put("legend", answers.legend())
        .put("cost_table", costTable())
        .put("notes", notes())
        .put("scenario", ScenarioEdits.write(fit.scenario()))
        .put("log", fit.facts())
        .put("schemes", answers.choices().stream().map(this::scheme).toList())
        .put("without_caches", answers.withoutCaches().map(this::scheme).orElse(null));
  }

  public String text() {
    List<String> lines = new ArrayList<>(List.of(rendered(answers.table())));
    if (!costTable().isEmpty()) {
      lines.add(rendered(costTable()));
    }
    lines.add(answers.legend());
    lines.addAll(notes());
    lines.addAll(List.of("", answers.finding(), ""));
    return TextTable.printable(String.join("\n", lines));
  }

  /** The names of the answers' scenario files. */
  public List<String> designFiles() {
    return answers.choices().stream()
        .map(choice -> files.get(choice.scheme()))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Writes all the files but the summary. */
  public void write(ResultFolder folder) {
    folder.write("scenario.yaml", ScenarioEdits.write(fit.scenario()));
    TrialRows.write(
        folder.create("results.csv"), answers, SettingChoice::runs, TrialRows::measurements);
    if (answers instanceof DesignConclusion) {
      TrialRows.write(
          folder.create(PlanFolder.FRONT),
          answers,
          choice -> choice.front().designs(),
          TrialRows::onFront);
    }
    String command = request.logs().isEmpty() ? "run" : "replay LOG --scenario";
    for (SettingChoice choice : answers.choices()) {
      String file = files.get(choice.scheme());
      if (file != null) {
        CandidateRun answer = choice.shown();
        folder.write(
            file,
            String.format(
                "# A plan's answer. 'matchcast %s %s' gives fingerprint %s.\n%s",
                command,
                file,
                answer.first().fingerprint(),
                ScenarioEdits.write(answer.candidate().scenario())));
      }
    }
  }

  /** A header, and each answer's cost by item; nothing with no prices or no answer. */
  private List<List<String>> costTable() {
    Map<String, Cost> costs = new LinkedHashMap<>();
    for (SettingChoice choice :
        Stream.concat(answers.choices().stream(), answers.withoutCaches().stream()).toList()) {
      if (choice.answer() != null && choice.shown().candidate().cost() != null) {
        costs.put(choice.scheme(), choice.shown().candidate().cost());
      }
    }
    List<String> items =
        costs.values().stream()
            .limit(1)
            .flatMap(cost -> cost.byItem().keySet().stream())
            .filter(
                item ->
                    costs.values().stream()
                        .anyMatch(cost -> cost.byItem().getOrDefault(item, 0.0) > 0))
            .toList();
    List<List<String>> rows = new ArrayList<>();
    if (!costs.isEmpty()) {
      rows.add(row("cost", items.stream().map(item -> item.replace('_', ' ')), "in all"));
    }
    costs.forEach(
        (scheme, cost) ->
            rows.add(
                row(
                    scheme,
                    items.stream().map(cost.byItem()::get).map(Numbers::money),
                    Numbers.money(cost.total()))));
    return rows;
  }

  private static List<String> row(String first, Stream<String> middle, String last) {
    return Stream.of(Stream.of(first), middle, Stream.of(last)).flatMap(cells -> cells).toList();
  }

  private static String rendered(List<List<String>> rows) {
    var table = new TextTable();
    rows.forEach(table::row);
    return table.render();
  }

  private List<String> notes() {
    Set<String> notes = new LinkedHashSet<>(fit.notes());
    Map<String, List<RunNote>> notesOfRuns = new LinkedHashMap<>();
    for (SettingChoice choice : answers.choices()) {
      notesOfRuns.put(
          choice.scheme()
              + (answers.keys().size() > 1
                  ? "'s design"
                  : " at " + choice.shown().setting().text()),
          choice.shown().first().notes());
    }
    for (RunNote.NoteGroup<String> group : RunNote.grouped(notesOfRuns)) {
      List<String> runs = group.runs();
      String text = group.first().text();
      if (group.varies()) {
        notes.add(
            String.format(
                "For %s: %s (These numbers are for that run only; such a note also comes up for"
                    + " %s.)",
                runs.get(0), text, Wording.list(runs.subList(1, runs.size()))));
      } else {
        notes.add(
            runs.size() == notesOfRuns.size() ? text : "For " + Wording.list(runs) + ": " + text);
      }
    }
    notes.addAll(answers.remarks());
    if (answers.choices().get(0).shown().first().hasRadio()
        && limits(Metric.RATE)
        && !limits(Metric.AIRTIME)) {
      notes.add(
          "Under a radio a target on the rate can favor the wrong scheme or setting, as it counts"
              + " slow and fast files alike; set one on airtime, as in --target 'airtime<=3 s', or"
              + " compare with 'sweep --metric airtime'.");
    }
    return List.copyOf(notes);
  }

  private boolean limits(Metric metric) {
    return request.targets().stream().anyMatch(target -> target.metric() == metric);
  }

  private Json scheme(SettingChoice choice) {
    Optional<CandidateRun> answer = Optional.ofNullable(choice.answer());
    Optional<Cost> cost = answer.map(run -> run.candidate().cost());
    boolean hasOneKey = answers.keys().size() == 1;
    return new Json()
        .put("name", choice.scheme())
        .put("value", TrialRows.value(choice.answer()))
        .put("setting", answer.map(run -> run.setting().text()).orElse(null))
        .put("design", answer.map(TrialRows::design).orElse(null))
        .put("cost", cost.map(Cost::total).orElse(null))
        .put("cost_by_item", cost.map(Cost::byItem).orElse(null))
        .put("scenario_file", files.get(choice.scheme()))
        .put("fingerprint", answer.map(run -> run.first().fingerprint()).orElse(null))
        .put("sure", choice.isSure())
        .put("safe_value", TrialRows.value(choice.safe()))
        .put("safe_cost", Optional.ofNullable(choice.safe()).map(CandidateRun::cost).orElse(null))
        .put("near_miss", TrialRows.value(choice.doubts().nearMiss()))
        .put(
            "near_miss_cost",
            Optional.ofNullable(choice.doubts().nearMiss()).map(CandidateRun::cost).orElse(null))
        .put("misses_again_at", TrialRows.value(choice.laterMiss()))
        .put("uncovered_miss", TrialRows.value(choice.doubts().uncoveredMiss()))
        .put("cluster_diameter_m", answer.map(CandidateRun::diameter).orElse(null))
        .put("measured", TrialRows.json(choice.answer()))
        .put("closest", answer.isEmpty() ? TrialRows.json(choice.shown()) : null)
        .put("missed_targets", choice.shown().missedTargets().stream().map(Target::text).toList())
        .put("front", choice.front().designs().stream().map(PlanResult::onFront).toList())
        .put("front_is_whole", choice.front().isWhole())
        .put("tried", choice.runs().size())
        .put(
            "trials",
            choice.runs().stream().filter(run -> hasOneKey).map(TrialRows::json).toList());
  }

  private static Json onFront(CandidateRun run) {
    Json json = new Json().put("design", TrialRows.design(run));
    TrialRows.onFront(run).forEach(json::put);
    return json;
  }
}
