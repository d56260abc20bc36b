package matchcast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import matchcast.Fixtures;
import matchcast.scenario.keys.ColumnRole;
import matchcast.scenario.keys.Keys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
  private static final String SCENARIO =
      """
      rounds: 40
      library:
        files: 50
        zipf: 0.8
      network:
        caches: 12
        cluster_size: 4
        cache_files: 3
      workload:
        load: 0.5
      schemes: [unicast, pcd, pam, hcm]
      """;

  @TempDir Path folder;

  private Cli run(String yaml, String out, Object... more) throws IOException {
    Path file = Files.writeString(folder.resolve("s.yaml"), yaml);
    return Cli.run(
        Stream.concat(Stream.of("run", file, "--out", folder.resolve(out)), Stream.of(more))
            .toArray());
  }

  @Test
  void theResolvedScenarioGivesTheSameFingerprintInAnyLocale() throws IOException {
    Cli first =
        run(
            SCENARIO,
            "a",
            "--json",
            "--set",
            "duration=1 min",
            "--set",
            "network.cache_size=7.5 %",
            "--set",
            "schemes=[hcm, {type: pam, name: 'é: \"x\", #1'}]");
    assertThat(Files.readString(folder.resolve("a/summary.json"))).isEqualTo(first.out());
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertThat(
              run(
                      Files.readString(folder.resolve("a/scenario.yaml")),
                      "b",
                      "--json",
                      "--threads",
                      1)
                  .json())
          .isEqualTo(first.json());
    } finally {
      Locale.setDefault(before);
    }
    assertThat(folder.resolve("b/rounds.csv"))
        .hasSameTextualContentAs(folder.resolve("a/rounds.csv"));
    assertThat(run(SCENARIO, "c", "--json").json().get("fingerprint"))
        .isNotEqualTo(run(SCENARIO, "d", "--json", "--set", "seed=2").json().get("fingerprint"));
  }

  @Test
  void theRoundsAddUpToTheSummary() throws IOException {
    JsonNode pcd = run(SCENARIO, "a", "--json").json().at("/schemes/1");
    List<String> lines = Files.readAllLines(folder.resolve("a/rounds.csv"));
    assertThat(lines.get(0))
        .startsWith(
            "scheme,round,time_s,requests,matched,unmatched,coded_rate,uncoded_rate,rate,backlog_s");
    List<String[]> rows =
        lines.stream()
            .filter(line -> line.startsWith("pcd,"))
            .map(line -> line.split(","))
            .toList();
    assertThat(rows).hasSize(40);
    assertThat(rows.stream().mapToLong(row -> Long.parseLong(row[3])).sum())
        .isEqualTo(pcd.get("requests").asLong());
    assertThat(rows.stream().mapToDouble(row -> Double.parseDouble(row[8])).sum() / 40)
        .isCloseTo(pcd.at("/rate/mean").asDouble(), within(1e-9));
  }

  @Test
  void aUserCanBeFollowedThroughTheEvents() throws IOException {
    long requests =
        run(
                SCENARIO,
                "a",
                "--json",
                "--events",
                "--set",
                "schemes=pcd",
                "--set",
                "network.broadcast_capacity=5 MB/s")
            .json()
            .at("/schemes/0/requests")
            .asLong();
    List<JsonNode> events =
        new ObjectMapper()
            .readerFor(JsonNode.class)
            .<JsonNode>readValues(folder.resolve("a/events.jsonl").toFile())
            .readAll();
    List<JsonNode> transmissions =
        events.stream().filter(event -> event.has("transmission")).toList();
    for (long user = 1; user <= requests; user++) {
      long wanted = user;
      List<JsonNode> own =
          events.stream().filter(event -> event.path("user").asLong() == wanted).toList();
      assertThat(own)
          .extracting(event -> event.get("event").asText())
          .containsExactly("arrival", "match", "done");
      JsonNode needed = transmissions.get(own.get(2).at("/transmissions/0").asInt() - 1);
      assertThat(needed.get("end_s")).isEqualTo(own.get(2).get("time_s"));
      assertThat(needed.get("users")).extracting(JsonNode::asLong).contains(user);
    }
  }

  @Test
  void anOverloadedLinkIsCalledSoAndShowsNoLatency() throws IOException {
    assertThat(run(SCENARIO, "a", "--set", "network.broadcast_capacity=5 MB/s").out())
        .containsPattern("unicast .* - +- +- +overloaded")
        .containsPattern("pam .* s +\\d+.\\d %");
  }

  @Test
  void aRunWithNoRequestHasNoLatency() throws IOException {
    JsonNode scheme =
        run(SCENARIO, "a", "--json", "--set", "workload.load=1e-9", "--set", "rounds=1")
            .json()
            .at("/schemes/1");
    assertThat(scheme.at("/rate/mean").asDouble()).isZero();
    assertThat(
            List.of(
                scheme.at("/rate/ci95"), scheme.at("/latency_s/p50"), scheme.at("/latency_s/mean")))
        .allMatch(JsonNode::isNull);
    assertThat(run(SCENARIO, "b", "--set", "workload.load=1e-9").out())
        .contains("0 requests")
        .doesNotContain("NaN");
  }

  @Test
  void aNameStaysTextInASpreadsheet() throws IOException {
    run(SCENARIO, "a", "--json", "--set", "schemes=[{type: top, name: '=1+1,\"x\"'}]").json();
    assertThat(Files.readAllLines(folder.resolve("a/rounds.csv")).get(1))
        .startsWith("\"'=1+1,\"\"x\"\"\",1,");
  }

  @Test
  void resultsAreReplacedOnlyWhenAskedAndOtherFilesNever() throws IOException {
    String first = run(SCENARIO, "a", "--json", "--events").out();
    Files.writeString(folder.resolve("a/notes.txt"), "mine");
    assertThat(run(SCENARIO, "a", "--set", "seed=2").refusal())
        .contains("not empty", "--overwrite");
    run(SCENARIO, "a", "--overwrite", "--set", "seed=x").refusal();
    assertThat(folder.resolve("a/summary.json")).hasContent(first);
    assertThat(run(SCENARIO, "a", "--json", "--overwrite", "--set", "seed=2").out())
        .isNotEqualTo(first)
        .isEqualTo(Files.readString(folder.resolve("a/summary.json")));
    assertThat(folder.resolve("a/notes.txt")).hasContent("mine");
    assertThat(folder.resolve("a/events.jsonl")).doesNotExist();

    Files.writeString(Files.createDirectory(folder.resolve("b")).resolve("scenario.yaml"), "mine");
    run(SCENARIO, "b", "--overwrite").refusal();
    assertThat(folder.resolve("b/scenario.yaml")).hasContent("mine");
  }

  @Test
  void anInterruptedRunLeavesNothing() throws Exception {
    Path file = Files.writeString(folder.resolve("s.yaml"), SCENARIO);
    Path out = folder.resolve("a");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                file.toString(),
                "--set",
                "rounds=1e9",
                "--out",
                out.toString())
            .inheritIO()
            .start();
    try {
      while (process.isAlive() && !hasRounds(out)) {
        Thread.sleep(20);
      }
      assertThat(process.isAlive()).isTrue();
    } finally {
      process.destroy();
    }
    assertThat(process.waitFor()).isNotZero();
    assertThat(out).doesNotExist();
  }

  private static boolean hasRounds(Path out) {
    File[] staged = out.toFile().listFiles();
    return staged != null && staged.length > 0 && new File(staged[0], "rounds.csv").length() > 0;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          cluster_size: 4 | cluster_sise: 4          | s.yaml:7  | did you mean 'network.cluster_size'
          rounds: 40      | load: 1                  | s.yaml:1  | did you mean 'workload.load'
          rounds: 40      | rounds: -3               | s.yaml:1  | too small
          rounds: 40      | rounds: 2.5              | s.yaml:1  | fractional
          files: 50       | files: 6.000             | s.yaml:3  | thousands
          rounds: 40      | rounds: 1e11             | s.yaml:1  | 100 years
          rounds: 40      | round_length: 2          | s.yaml:1  | unit is missing
          rounds: 40      | round_length: 2 MB       | s.yaml:1  | not a unit of time
          rounds: 40      | warmup: 1 d              | s.yaml:1  | nothing to measure
          zipf: 0.8       | zipf: .nan               | s.yaml:4  | not a finite number
          zipf: 0.8       | zipf: 0,8                | s.yaml:4  | comma
          zipf: 0.8       | files: 9                 | s.yaml:4  | duplicate key 'files'
          zipf: 0.8       | file_size: 1 MB          | s.yaml    | library.zipf: this key is required
          files: 50       | files: 9999999999        | s.yaml:3  | past the limit
          caches: 12      | caches: 3                | s.yaml:7  | more than the network's 3 caches
          load: 0.5       | load: 999999             | s.yaml:10 | requests per round
          pcd,            | pdc,                     | s.yaml:11 | did you mean 'pcd'
          pcd,            | pam,                     | s.yaml:11 | duplicate name 'pam'
          pcd,            | {type: pcd, cutof: 3},   | s.yaml:11 | did you mean 'cutoff'
          pcd,            | {type: pcd, timing: on-arrival}, | s.yaml:11 | no option 'timing'
          hcm]            | hcm                      | s.yaml:1  | not valid YAML
          """)
  void badInputIsNamedWithItsLine(String good, String bad, String place, String cause)
      throws IOException {
    assertThat(run(SCENARIO.replace(good, bad), "a").refusal()).contains(place, cause);
    assertThat(folder.resolve("a")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void aScenarioSavedOnWindowsGivesTheSameRun(String encoding) throws IOException {
    Path saved =
        Files.writeString(
            folder.resolve("w.yaml"),
            ("# café\n\n" + SCENARIO.toUpperCase(Locale.ROOT)).replace("\n", "\r\n"),
            Charset.forName(encoding));
    assertThat(Cli.run("run", saved, "--json", "--out", folder.resolve("w")).json())
        .isEqualTo(run(SCENARIO, "a", "--json").json());
  }

  @ParameterizedTest
  @CsvSource({"8 Mbit/s, 1e6", "8Mbps, 1e6", "1 MiB/s, 1048576", "2 Gb/s, 2.5e8", "1.5 kB/s, 1500"})
  void capacitiesAreReadInBytesASecond(String text, double bytes) {
    assertThat(
            Fixtures.scenario("network.access_capacity=" + text)
                .settings()
                .get(Keys.ACCESS_CAPACITY))
        .isEqualTo(bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"@timestamp", "*.mp4", "#time", "%t"})
  void textOnTheCommandLineNeedsNoQuotes(String text) {
    assertThat(
            Fixtures.scenario("trace.columns.time=" + text).settings().get(ColumnRole.TIME.key()))
        .isEqualTo(text);
  }

  @Test
  void codedSchemesShowTheirPacketsAndTheTableItsLowerBound() throws IOException {
    // Twelve caches that each hold a quarter of every file: C(12, 3) packets.
    String scenario =
        SCENARIO
            .replace("files: 50", "files: 12")
            .replace("pcd,", "{type: pcd, cutoff: all},")
            .replace("cluster_size: 4", "cluster_size: 1");
    JsonNode summary = run(scenario, "a", "--json").json();
    assertThat(summary.at("/schemes/1/packets_per_file").asDouble()).isEqualTo(220);
    assertThat(summary.at("/schemes/2/packets_per_file").asDouble()).isEqualTo(1);
    assertThat(summary.get("cut_set_bound").asDouble())
        .isCloseTo(
            Cli.run("theory", folder.resolve("s.yaml"), "--json")
                .json()
                .at("/bounds/cut_set")
                .asDouble(),
            within(1e-9));
    assertThat(run(scenario, "b").out()).containsPattern("pcd .* 220").contains("Lower bound");
    JsonNode refreshed = run(scenario, "c", "--json", "--set", "placement.refresh=1 s").json();
    assertThat(refreshed.get("cut_set_bound").isNull()).isTrue();
    assertThat(refreshed.get("lower_bound")).isEqualTo(summary.get("uncoded_placement_bound"));
  }

  @Test
  void theoryClaimsNothingUnderVaryingDemand() {
    JsonNode answer = Cli.run("theory", "models/stadium.yaml", "--json").json();
    assertThat(answer.get("bounds")).isNotEmpty().allMatch(JsonNode::isNull);
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 8, 9, 40})
  void verifyFollowsAUserWhoseAccessPointFails(int rounds) throws IOException {
    Path file = Files.writeString(folder.resolve("s.yaml"), SCENARIO);
    JsonNode answer =
        Cli.run(
                "verify",
                file,
                "--json",
                "--set",
                "network.access_capacity=0.3 MB/s",
                "--rounds",
                rounds,
                "--file-bytes",
                1200,
                "--set",
                "outages={mean_uptime: 3 s, mean_downtime: 1 s}")
            .json();
    assertThat(answer.get("schemes"))
        .isNotEmpty()
        .allSatisfy(scheme -> assertThat(scheme.get("decoded")).isEqualTo(scheme.get("users")));
  }
}
