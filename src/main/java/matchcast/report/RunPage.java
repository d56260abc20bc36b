package matchcast.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import matchcast.coding.PacketCount;
import matchcast.input.source.TextFile;
import matchcast.message.InputException;
import matchcast.message.Numbers;
import matchcast.message.Wording;
import matchcast.output.JsonValue;
import matchcast.results.SchemeResult;
import matchcast.results.write.RunFiles;

/** The page of a run or a replay. */
final class RunPage {
  private RunPage() {}

  static HtmlPage of(Path folder, JsonValue summary) {
    List<SchemeRow> schemes = new ArrayList<>();
    boolean byAirtime =
        !MapSections.stations(summary).isEmpty()
            && summary.list("schemes").stream().allMatch(fields -> fields.has("airtime_s"));
    for (JsonValue fields : summary.list("schemes")) {
      var scheme = new SchemeRow(fields, byAirtime);
      if (!Double.isFinite(scheme.rate()) || !fields.has("name") || !fields.has("requests")) {
        throw new InputException(
            folder.resolve(RunFiles.SUMMARY)
                + ": this file is damaged: a scheme has no name, rate or requests");
      }
      schemes.add(scheme);
    }
    var page = new HtmlPage(summary, SchemeRow.names(schemes));
    RoundBins rounds = RoundBins.read(folder.resolve("rounds.csv"), summary, schemes);
    if (rounds == null) {
      page.notes.add(
          "rounds.csv is missing or does not match summary.json, so the rate over time is not"
              + " drawn, and ties are judged by each scheme's own interval.");
    }
    var conclusion = new RunConclusion(summary, schemes, rounds);
    page.finding.addAll(conclusion.sentences());
    page.warnings.addAll(conclusion.warnings());
    page.winners.addAll(conclusion.winners());
    page.setting = setting(summary, schemes.get(0).fields());
    fillTable(page, summary, conclusion.ranked());
    page.legend += conclusion.legend();
    MapSections.addStations(page, folder, summary, conclusion.ranked());
    MapSections.addReasons(page, conclusion.ranked());
    var charts = new RunCharts(folder, summary, schemes, page);
    charts.addTotals(conclusion.ranked());
    charts.addLatency();
    charts.addTimelines(rounds);
    InputCharts.addPopularity(
        page, folder, summary.get(summary.has("catalog") ? "catalog" : "log"));
    MapCharts.add(page, folder, summary, conclusion.ranked());
    RoundCharts.add(page, folder, conclusion.ranked());
    Path scenario = folder.resolve("scenario.yaml");
    page.scenario = Files.exists(scenario) ? TextFile.read(scenario, 1 << 26) : "";
    return page;
  }

  private static String setting(JsonValue summary, JsonValue scheme) {
    List<String> parts = new ArrayList<>();
    if (summary.has("log")) {
      List<String> files = summary.get("log").get("files").texts();
      parts.add(files.size() > 3 ? Numbers.count(files.size(), "log") : Wording.list(files));
    }
    if (summary.has("catalog")) {
      JsonValue catalog = summary.get("catalog");
      parts.add(
          Numbers.count(catalog.count("contents"), "title") + " from " + catalog.text("file"));
    }
    if (summary.has("caches")) {
      String caches = Numbers.count(summary.count("caches"), "cache");
      parts.add(caches + " in " + Numbers.count(summary.count("clusters"), "cluster"));
    }
    String requests = Numbers.count(scheme.count("requests"), "request");
    String rounds = Numbers.count(scheme.count("rounds"), "round");
    String length = PageText.seconds(summary.number("round_length_s"));
    parts.add(requests + " in " + rounds + " of " + length);
    if (summary.has("file_size_bytes")) {
      parts.add("a file counts as " + Numbers.bytes(summary.number("file_size_bytes")));
    }
    return String.join(" · ", parts);
  }

  private static void noteChoices(HtmlPage page, SchemeRow scheme) {
    JsonValue chosen = scheme.fields().get("chosen");
    List<String> choices =
        chosen.fieldNames().stream()
            .filter(option -> !SchemeResult.isOlderName(option, chosen.fieldNames()))
            .map(option -> option + " " + chosen.text(option))
            .toList();
    if (!choices.isEmpty()) {
      page.notes.add(scheme.name() + " chose " + Wording.list(choices) + ".");
    }
  }

  private static void fillTable(HtmlPage page, JsonValue summary, List<SchemeRow> ranked) {
    boolean hasDeadline = summary.has("deadline_s");
    boolean anyUncovered = ranked.stream().anyMatch(scheme -> scheme.uncovered() > 0);
    boolean splitsFiles = ranked.stream().anyMatch(scheme -> scheme.packetsLog10() > 0);
    double bound = StoredBound.of(summary);
    for (SchemeRow scheme : ranked) {
      JsonValue fields = scheme.fields();
      Map<String, String> cells = new LinkedHashMap<>();
      cells.put("scheme", scheme.name());
      if (scheme.ranksByAirtime()) {
        cells.put("airtime (s)", PageText.estimate(scheme.cost(), scheme.costCi95()));
      }
      cells.put("rate", PageText.estimate(scheme.rate(), scheme.rateCi95()));
      if (bound > 0) {
        cells.put("× bound", Numbers.significant(scheme.rate() / bound, 3));
      }
      cells.put(
          "saving",
          scheme.isSaturated() ? PageText.NONE : PageText.percent(fields.number("saving")));
      cells.put("link", link(scheme));
      for (String percentile : List.of("p50", "p95", "p99")) {
        cells.put(percentile, PageText.seconds(scheme.latency(percentile)));
      }
      if (hasDeadline) {
        String late = PageText.percent(fields.number("deadline_misses"));
        cells.put("late", scheme.isOverloaded() ? PageText.NONE : late);
      }
      if (anyUncovered) {
        cells.put("uncovered", PageText.share(scheme.uncovered()));
      }
      double hits = fields.number("local_hits") / fields.number("requests");
      cells.put("local hits", PageText.percent(hits));
      cells.put("unmatched", PageText.amount(fields.get("unmatched").number("mean")));
      if (fields.has("cost")) {
        cells.put("cost", Numbers.money(fields.number("cost")));
      }
      if (splitsFiles) {
        cells.put("packets", PacketCount.text(scheme.packetsLog10()));
      }
      if (page.table.isEmpty()) {
        page.table.add(List.copyOf(cells.keySet()));
      }
      page.table.add(List.copyOf(cells.values()));
      noteChoices(page, scheme);
    }
    page.legend =
        (ranked.get(0).ranksByAirtime() ? "Airtime: per round. " : "")
            + (summary.count("cells") > 1
                ? "Airtime and rate add up over the stations; the link is the busiest one's. "
                : "")
            + "Rate: files broadcast per round, with its 95 % interval. "
            + boundLegend(summary)
            + "Saving: against unicast."
            + " Link: its utilization, if it is limited. p50, p95, p99: latency. "
            + (hasDeadline ? "Late: requests that missed the deadline. " : "")
            + "Local hits: requests that needed no broadcast. Unmatched: users per round who got no"
            + " cache."
            + (splitsFiles ? " Packets: the parts that each file is cut into." : "");
  }

  private static String boundLegend(JsonValue summary) {
    double bound = StoredBound.of(summary);
    if (bound > 0) {
      return "× bound: the rate over "
          + Numbers.significant(bound, 3)
          + ", which no scheme can go under in the long run. ";
    }
    return summary.has("why_no_lower_bound")
        ? "No lower bound applies, as " + summary.text("why_no_lower_bound") + ". "
        : "";
  }

  private static String link(SchemeRow scheme) {
    if (scheme.isOverloaded()) {
      return "overloaded";
    }
    return scheme.utilization() > 0 ? PageText.percent(scheme.utilization()) : PageText.NONE;
  }
}
