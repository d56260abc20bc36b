package matchcast.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import matchcast.cli.Cli;
import matchcast.output.CsvWriter;
import matchcast.output.Json;
import matchcast.output.JsonValue;
import matchcast.report.chart.Chart;
import matchcast.report.chart.DataPoint;
import matchcast.report.chart.SchemeStyle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
  @TempDir private Path temp;

  /**
   * A replay's folder, from rates by round for the schemes a and b. Rounds of rate 0 get no row.
   */
  private Path handMade(int rounds, IntToDoubleFunction a, IntToDoubleFunction b)
      throws IOException {
    List<Json> schemes = new ArrayList<>();
    try (var csv =
        new CsvWriter(
            Files.newOutputStream(temp.resolve("rounds.csv")),
            List.of("scheme", "round", "requests", "rate"))) {
      for (String name : List.of("a", "b")) {
        IntToDoubleFunction rate = name.equals("a") ? a : b;
        int[] busy =
            IntStream.rangeClosed(1, rounds)
                .filter(round -> rate.applyAsDouble(round) > 0)
                .toArray();
        IntStream.of(busy)
            .forEach(
                round ->
                    csv.text(name)
                        .whole(round)
                        .whole(1)
                        .number(rate.applyAsDouble(round))
                        .endRow());
        double mean = IntStream.of(busy).mapToDouble(rate).sum() / rounds;
        schemes.add(
            new Json()
                .put("name", name)
                .put("rounds", rounds)
                .put("requests", busy.length)
                .put("rate", new Json().put("mean", mean).put("ci95", 30)));
      }
    }
    Files.writeString(
        temp.resolve("summary.json"),
        new Json()
            .put("format", 1)
            .put("command", "replay")
            .put("round_length_s", 1)
            .put("schemes", schemes)
            .document());
    return temp;
  }

  private static String chart(Path folder, String name) {
    return Report.read(folder).charts().stream()
        .filter(chart -> chart.name().equals(name))
        .findFirst()
        .orElseThrow()
        .svg();
  }

  private static void edit(Path file, UnaryOperator<String> change) throws IOException {
    Files.writeString(file, change.apply(Files.readString(file)));
  }

  @Test
  void aSteadyGapWinsHoweverMuchTheLoadVaries() throws IOException {
    // Means 49.5 and 50.5, in intervals that overlap; the gap is 1 in every round.
    assertThat(Report.read(handMade(32, round -> 3 * round + 1, round -> 3 * round)).html())
        .contains(
            "<h1>b needs the least broadcast: 49.5 files per round.</h1>", "1.98 % less than a");
  }

  @ParameterizedTest
  @CsvSource({"0.36, This run cannot tell the schemes apart", "0.37, a needs the least"})
  void aCloseCallEndsWhereThePairedIntervalDoes(double gap, String headline) throws IOException {
    // The gap swings by 1 over 32 stretches: 2.0395 * sqrt(1 / 31) = 0.366.
    assertThat(
            Report.read(handMade(32, round -> 10, round -> 10 + gap + (round % 2 == 0 ? 1 : -1)))
                .html())
        .contains("<h1>" + headline);
  }

  @Test
  void aMillionRoundsKeepTheirPeakAndCountQuietRounds() throws IOException {
    Path folder =
        handMade(
            1_000_000,
            round -> round == 654_321 ? 900 : round % 10 == 0 ? 20 : 0,
            round -> round % 100 == 0 ? 5 : 0);
    JsonValue summary = JsonValue.lenient(Files.readString(folder.resolve("summary.json")), folder);
    List<SchemeRow> schemes =
        summary.list("schemes").stream().map(fields -> new SchemeRow(fields, false)).toList();
    List<DataPoint> dots =
        RoundBins.read(folder.resolve("rounds.csv"), summary, schemes)
            .rate(schemes.get(0), new TimeAxis("s", 1));
    assertThat(dots).hasSize(100);
    assertThat(dots.get(0))
        .extracting(DataPoint::x, DataPoint::y, DataPoint::high)
        .containsExactly(5000.5, 2.0, 20.0);
    assertThat(dots.get(65)).extracting(DataPoint::y, DataPoint::high).containsExactly(2.09, 900.0);
    assertThat(chart(folder, "rate-over-time")).contains(">1000</text>");
    assertThat(Report.read(folder).html()).hasSizeLessThan(120_000);
  }

  @ParameterizedTest
  @CsvSource({"10, false", "40, true"})
  void warnsOfAWinnerWithMorePacketsThanBytes(int cacheFiles, boolean warns) throws IOException {
    // Of 200 files on 40 caches: C(40, 2) = 780 packets, or C(40, 8) = 77 million, in 1 MB.
    Path folder =
        Folders.of(
            temp,
            "run",
            "--set",
            "schemes=[{type: pcd, cutoff: all}]",
            "--set",
            "network.cache_files=" + cacheFiles);
    assertThat(Report.read(folder).html().contains("more than it has bytes")).isEqualTo(warns);
  }

  @Test
  void anOverloadedSchemeShowsNoLatency() throws IOException {
    Path folder = Folders.of(temp, "run");
    assertThat(Report.read(folder).html())
        .containsPattern("unicast \\(1\\d\\d.\\d %\\) overloads")
        .contains("overloaded</td><td>-</td><td>-</td><td>-</td><td>-</td>");
    assertThat(chart(folder, "latency"))
        .contains(SchemeStyle.of("pcd").color())
        .doesNotContain(SchemeStyle.of("unicast").color());
  }

  @Test
  void everyChartIsAnSvgFileWithTheSchemesOwnColor() throws Exception {
    for (Path folder : Folders.all(temp).values()) {
      JsonNode written = Cli.run("report", folder, "--svg", folder.resolve("svg"), "--json").json();
      assertThat(written.get("charts")).hasSizeGreaterThan(1);
      var all = new StringBuilder();
      for (JsonNode file : written.get("charts")) {
        assertThat(
                DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new File(file.asText()))
                    .getDocumentElement()
                    .getTagName())
            .isEqualTo("svg");
        all.append(Files.readString(Path.of(file.asText())));
      }
      assertThat(all)
          .contains("#0072B2", SchemeStyle.of(Folders.HOSTILE).color())
          .doesNotContain("NaN", "Infinity");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run --set rounds=1",
        "run --set rounds=2 --set workload.load=0.000001",
        "run --set network.caches=1 --set network.cluster_size=1",
        "run --set warmup=20s --set network.cache_files=500 --set schemes.pcd.cutoff=all",
        "run --set schemes=[{type:_lru,timing:_on-arrival}] --set warmup=10s --set"
            + " network.access_capacity=1Mbit/s",
        "replay --set round_length=10ms --set warmup=20s",
        "sweep --vary network.cluster_size=5",
        "sweep --vary network.broadcast_capacity=1Mbit/s,1Gbit/s,unlimited --metric p95",
        "sweep --vary schemes=[pcd],[top,pam] --vary network.layout=grid,poisson --vary seed=1,2",
        "sweep --vary network.cache_files=0,1,10,100 --shard 1/2",
        "plan --choose network.cluster_size --target p95<=1ms --target rate<=0"
      })
  void oddResultsStillGiveAPage(String line) throws IOException {
    String[] words =
        Stream.of(line.split(" ")).map(word -> word.replace(":_", ": ")).toArray(String[]::new);
    Path folder = Folders.of(temp, words[0], Arrays.copyOfRange(words, 1, words.length));
    assertThat(Report.read(folder).html())
        .contains("<svg")
        .satisfies(
            html ->
                assertThat(html.substring(0, html.indexOf("// @ts-check")))
                    .doesNotContain("NaN", "Infinity", "does not match"));
  }

  @Test
  void anUnfinishedSweepShowsWhatItHas() throws IOException {
    Path folder =
        Folders.of(
            temp,
            "sweep",
            "--vary",
            "network.cluster_size=2,10",
            "--vary",
            "network.cache_files=2,20");
    Files.delete(folder.resolve("summary.json"));
    edit(folder.resolve("runs.jsonl"), text -> text.substring(0, text.length() - 50));
    assertThat(Report.read(folder).html())
        .contains(
            "<h1>This sweep is unfinished: it has 3 of its 4 runs.",
            "Blank cells have not run yet.");
    Files.delete(folder.resolve("runs.jsonl"));
    assertThat(Report.read(folder).html())
        .contains("it has 0 of its 4 runs")
        .doesNotContain("<svg");
  }

  @Test
  void missingOrCutFilesCostOnlyTheirCharts() throws IOException {
    Path folder = Folders.of(temp, "run");
    edit(
        folder.resolve("rounds.csv"),
        text -> text.lines().limit(50).collect(Collectors.joining("\n")));
    for (String name : List.of("windows.csv", "latency.csv", "clusters.csv", "scenario.yaml")) {
      Files.delete(folder.resolve(name));
    }
    assertThat(Report.read(folder).charts())
        .extracting(Chart::name)
        .filteredOn(name -> !name.startsWith("round-"))
        .containsExactly("traffic", "link", "sites", "map");
    assertThat(Report.read(folder).html()).contains("does not match summary.json");
  }

  @Test
  void refusesWhatIsNoResult() throws IOException {
    assertThat(Cli.run("report", temp.resolve("none")).refusal()).contains("no such folder");
    assertThat(Cli.run("report", temp).refusal()).contains("holds no result");
    Path summary = temp.resolve("summary.json");
    Map.of(
            "{\"format\": 2}", "needs a later matchcast",
            "[1, 2]", "no summary of matchcast",
            "{\n\"format\": 1, \"schemes\": [", "summary.json:2: this file is damaged",
            "{\"format\": 1, \"command\": \"run\"}", "lists no schemes",
            "{\"format\": 1, \"command\": \"verify\"}", "only for run, replay")
        .forEach(
            (text, message) -> {
              try {
                Files.writeString(summary, text);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
              assertThat(Cli.run("report", temp).refusal()).contains(message);
            });
    assertThat(Cli.run("report", summary).refusal()).contains("this is a file");
    edit(
        handMade(3, round -> 7, round -> 8).resolve("rounds.csv"),
        text -> text.replace("a,2,1,7", "a,2,1,seven"));
    assertThat(Cli.run("report", temp).refusal()).contains("rounds.csv:3", "rate is not a number");
  }

  @Test
  void replacesOnlyItsOwnPage() throws IOException {
    Path page = handMade(3, round -> 7, round -> 8).resolve(Report.FILE);
    assertThat(Cli.run("report", temp).out()).contains(page.toString());
    assertThat(Cli.run("report", handMade(3, round -> 9, round -> 8)).status()).isZero();
    assertThat(page).content().contains("b needs the least");
    Files.writeString(page, "mine");
    assertThat(Cli.run("report", temp, "--svg", temp.resolve("svg")).refusal())
        .contains("--overwrite");
    assertThat(page).hasContent("mine");
    assertThat(temp.resolve("svg")).doesNotExist();
    assertThat(Cli.run("report", temp, "--out", temp.resolve("new/a.html")).status()).isZero();
    assertThat(Cli.run("report", temp, "--overwrite").status()).isZero();
    assertThat(page).hasSameTextualContentAs(temp.resolve("new/a.html"));
  }

  @Test
  void csvReadsBackWhatWasWritten() {
    var random = new Random(1);
    List<String> texts = new ArrayList<>();
    double[] numbers = new double[20_000];
    var bytes = new ByteArrayOutputStream();
    try (var csv = new CsvWriter(bytes, List.of("text", "number"))) {
      for (int row = 0; row < numbers.length; row++) {
        texts.add(
            random
                .ints(row == 99 ? 200_000 : random.nextInt(6), 0, 12)
                .mapToObj(i -> "'=\",\n\r-é a;+".substring(i, i + 1))
                .collect(Collectors.joining()));
        numbers[row] = random.nextGaussian() * Math.pow(10, random.nextInt(30) - 12);
        csv.text(texts.get(row)).number(numbers[row]).endRow();
      }
    }
    try (var csv = new ResultCsv(Files.write(temp.resolve("a.csv"), bytes.toByteArray()))) {
      assertThat(csv.column("number")).isEqualTo(1);
      for (int row = 0; row < numbers.length; row++) {
        assertThat(csv.next()).isTrue();
        assertThat(csv.text(0)).isEqualTo(texts.get(row));
        assertThat(csv.number(1)).isCloseTo(numbers[row], withinPercentage(1e-12));
      }
      assertThat(csv.next()).isFalse();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.7, 1, 1.6})
  void theZipfLineHoldsAllRequests(double exponent) {
    double exact = IntStream.rangeClosed(1, 50_000).mapToDouble(n -> Math.pow(n, -exponent)).sum();
    assertThat(InputCharts.zipfSum(50_000, exponent)).isCloseTo(exact, withinPercentage(1e-4));
  }
}
