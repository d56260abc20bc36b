package matchcast.study.plan;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import matchcast.output.CsvWriter;
import matchcast.output.Json;
import matchcast.study.grid.Quantity;
import matchcast.study.run.Measure;
import matchcast.study.trial.CandidateRun;
import matchcast.study.trial.SettingChoice;
import org.jspecify.annotations.Nullable;

/** A plan's runs as the rows of its tables, and as objects of its summary. */
final class TrialRows {
  private TrialRows() {}

  /** A single key's setting as a number where it is one; or else the design in words. */
  static @Nullable Object value(@Nullable CandidateRun run) {
    if (run == null) {
      return null;
    }
    return Double.isNaN(run.setting().number())
        ? run.setting().text()
        : plain(run.setting().number());
  }

  static @Nullable Json json(@Nullable CandidateRun run) {
    if (run == null) {
      return null;
    }
    Json json = new Json().put("value", value(run)).put("setting", run.setting().text());
    measurements(run).forEach(json::put);
    return json.put("design", design(run))
        .put("over_replications", run.runs().count() > 1 ? run.runs().values() : null);
  }

  /** A value with no unit is a number, and any other is text as --set takes it. */
  static Map<String, Object> design(CandidateRun run) {
    Map<String, Object> design = new LinkedHashMap<>();
    run.candidate()
        .design()
        .forEach(
            (key, text) ->
                design.put(
                    key,
                    Quantity.parse(text)
                        .filter(quantity -> quantity.unit().isEmpty())
                        .map(quantity -> plain(quantity.amount().doubleValue()))
                        .orElse(text)));
    return design;
  }

  /** The columns of results.csv that follow the design and the scheme. */
  static Map<String, Object> measurements(CandidateRun run) {
    Map<String, Object> row = new LinkedHashMap<>();
    List<Measure> measures = run.runs().first().measures();
    measures.stream().filter(Measure::isWhole).forEach(each -> put(row, run, each));
    row.put("overloaded", run.conditions().isOverloaded());
    row.put("meets", run.meets());
    row.put("full_run", run.isFull());
    row.put("measured_rounds", run.conditions().rounds());
    row.put("clusters", (long) run.first().fact("clusters"));
    row.put("cluster_diameter_m", run.diameter());
    row.put("median_diameter_m", run.first().fact("median_diameter_m"));
    row.put("replications", run.runs().count());
    row.put("overloaded_at_peak", run.conditions().isOverloadedAtPeak());
    row.put("saturated", run.conditions().isSaturated());
    row.put("settling", run.conditions().isSettling());
    measures.stream().filter(measure -> !measure.isWhole()).forEach(each -> put(row, run, each));
    row.put("cost", run.cost());
    return row;
  }

  /** The same for front.csv. */
  static Map<String, Object> onFront(CandidateRun run) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("cost", run.cost());
    run.targets().forEach(target -> put(row, run, target.measure()));
    row.put("meets", run.meets());
    row.put("safe", run.isSafe());
    return row;
  }

  /**
   * Writes a row for each of some runs of each scheme; the first scheme's answer gives the header.
   */
  static void write(
      OutputStream out,
      PlanAnswers answers,
      Function<SettingChoice, List<CandidateRun>> runsOf,
      Function<CandidateRun, Map<String, Object>> cellsOf) {
    List<String> header = new ArrayList<>(answers.keys());
    header.add("scheme");
    header.addAll(cellsOf.apply(answers.choices().get(0).shown()).keySet());
    try (var csv = new CsvWriter(out, header)) {
      for (SettingChoice choice : answers.choices()) {
        for (CandidateRun run : runsOf.apply(choice)) {
          run.candidate().design().values().forEach(csv::setting);
          csv.text(choice.scheme());
          cellsOf.apply(run).values().forEach(csv::cell);
          csv.endRow();
        }
      }
    }
  }

  private static Object plain(double number) {
    if (number == Math.rint(number) && Math.abs(number) < 1e18) {
      return (long) number;
    }
    return number;
  }

  private static void put(Map<String, Object> row, CandidateRun run, Measure measure) {
    row.put(measure.column(), run.value(measure));
    row.put(measure.intervalColumn(), run.ci95(measure));
  }
}
