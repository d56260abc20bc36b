package matchcast.results.write;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import matchcast.message.Diagnostics;
import matchcast.output.CsvWriter;
import matchcast.output.Json;
import matchcast.output.ResultFolder;
import matchcast.output.SharedCsv;
import matchcast.results.Run;
import matchcast.results.RunResult;
import matchcast.results.SchemeResult;
import matchcast.scenario.ScenarioWriter;
import matchcast.scheme.registry.Schemes;
import matchcast.sim.Model;
import matchcast.sim.SchemeRun;

/** Runs a model and writes its files, all but the summary, to which commands add. */
public final class RunFiles {
  public static final String SUMMARY = "summary.json";
  public static final String EVENTS = "events.jsonl";

  public static final String STATIONS = "base_stations.csv";
  public static final String SITES = "sites.csv";

  public static final String CLUSTER_WINDOWS = "cluster_windows.csv";
  public static final String SAMPLE_ROUND = "sample_round.json";

  /** The files that only some runs have, and that must not outlive their run. */
  public static final List<String> OPTIONAL =
      List.of(EVENTS, SITES, STATIONS, CLUSTER_WINDOWS, SAMPLE_ROUND, PopularityFile.NAME);

  private RunFiles() {}

  public static RunResult record(
      Run run, ResultFolder folder, boolean withEvents, LongConsumer progress) {
    Model model = run.model();
    List<ClusterStatistics> clusters = new ArrayList<>();
    List<RoundSample> samples = new ArrayList<>();
    RunResult result;
    var rounds = new RoundLog(folder.create("rounds.csv"), run);
    try (rounds;
        SharedCsv windows =
            model.network().sites().isPresent()
                ? new SharedCsv(folder.create(CLUSTER_WINDOWS), ClusterWindows.header())
                : null;
        Writer events =
            withEvents
                ? new BufferedWriter(
                    new OutputStreamWriter(folder.create(EVENTS), StandardCharsets.UTF_8))
                : null) {
      for (SchemeRun schemeRun : run.schemeRuns()) {
        String name = schemeRun.spec().name();
        var totals = new ClusterStatistics(model);
        schemeRun.observe(
            windows == null ? totals : new ClusterWindows(model, name, windows.author(), totals));
        clusters.add(totals);
        var sample = new RoundSample(model, schemeRun.spec());
        schemeRun.observe(sample);
        samples.add(sample);
        if (events != null) {
          schemeRun.observe(new EventTrace(events, model, name));
        }
      }
      result = run.execute(progress);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    long started = System.nanoTime();
    List<Json> sampled = samples.stream().flatMap(sample -> sample.json().stream()).toList();
    folder.write(SAMPLE_ROUND, new Json().put("format", 1).put("schemes", sampled).line());
    writeLatencies(result, folder);
    BreakdownFiles.writeWindows(result, folder);
    BreakdownFiles.writeClusters(result, clusters, folder);
    model.network().sites().ifPresent(sites -> BreakdownFiles.writeSites(model, sites, folder));
    model.network().radio().ifPresent(radio -> BreakdownFiles.writeStations(result, radio, folder));
    model
        .workload()
        .catalog()
        .ifPresent(
            catalog ->
                PopularityFile.write(folder, catalog.titles(), catalog::name, catalog::views));
    folder.write("scenario.yaml", resolvedScenario(result));
    Diagnostics.took("Writing the tables", started);
    return result;
  }

  private static void writeLatencies(RunResult result, ResultFolder folder) {
    try (var csv =
        new CsvWriter(folder.create("latency.csv"), List.of("scheme", "quantile", "latency_s"))) {
      double[] shares =
          DoubleStream.concat(
                  IntStream.range(0, 100).mapToDouble(i -> i / 100.0),
                  DoubleStream.of(0.995, 0.999, 0.9999, 1))
              .toArray();
      for (SchemeResult scheme : result.schemes()) {
        for (double share : shares) {
          csv.text(scheme.spec().name())
              .number(share)
              .number(scheme.latency().quantile(share))
              .endRow();
        }
      }
    }
  }

  private static String resolvedScenario(RunResult result) {
    Model model = result.model();
    Map<String, String> choices = new HashMap<>();
    result
        .schemes()
        .forEach(
            scheme ->
                choices.put(
                    scheme.spec().name(),
                    scheme.chosen().isEmpty() ? "" : "chose " + scheme.choices()));
    String command = model.isReplay() ? "replay LOG --scenario scenario.yaml" : "run scenario.yaml";
    return String.format(
        "# Every default is spelled out. 'matchcast %s' gives fingerprint %s.\n%s",
        command,
        result.fingerprint(),
        ScenarioWriter.write(
            model.scenario(),
            Schemes.types(),
            model::uses,
            spec -> choices.getOrDefault(spec.name(), "")));
  }
}
