package matchcast.study.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matchcast.cli.Cli;
import matchcast.output.JsonValue;
import matchcast.study.Studies;
import matchcast.study.folder.PlanFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignPlanTest extends SmallPlans {
  /** The price list is applied here by hand: 24 caches, and files of 1 MB. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void theAnswerIsTheCheapestThatAFullSweepHas(int seed) throws IOException {
    var random = new SplittableRandom(seed);
    double perGb = random.nextInt(20, 400);
    double perGbps = random.nextInt(200, 4000);
    String grid =
        " --vary network.cache_files="
            + some(random, 0, 40, 4, "")
            + " --vary network.cluster_size="
            + some(random, 1, 25, 3, "")
            + " --vary network.broadcast_capacity="
            + some(random, 30, 120, 3, "Mbit/s");
    String common =
        " --set seed="
            + seed
            + " --set schemes=pam,hcm --set cost.per_access_point=1 --set cost.per_cache_gb="
            + perGb
            + " --set cost.per_gbps="
            + perGbps;
    String column = List.of("latency_p95_s", "link_utilization", "latency_mean_s").get(seed % 3);
    JsonNode points = sweep(grid.strip() + common);
    double[] values =
        IntStream.range(0, points.size())
            .mapToDouble(i -> points.get(i).at("/schemes/0/" + column).asDouble())
            .sorted()
            .toArray();
    double limit = Math.min(column.startsWith("link") ? 0.95 : 100, values[random.nextInt(2, 18)]);
    JsonNode plan =
        plan(
                "plan",
                "--target "
                    + column
                    + "<="
                    + (float) limit
                    + grid.replace("--vary", "--choose")
                    + common)
            .json();

    for (int scheme = 0; scheme < 2; scheme++) {
      double cheapest = Double.POSITIVE_INFINITY;
      Map<Double, Double> bestAtCost = new TreeMap<>();
      for (JsonNode point : points) {
        JsonNode run = point.at("/schemes/" + scheme);
        double cost =
            24
                + perGb * 24 * point.at("/values/network.cache_files").asDouble() / 1000
                + perGbps
                    * Double.parseDouble(
                        point
                            .at("/values/network.broadcast_capacity")
                            .asText()
                            .replace("Mbit/s", ""))
                    / 1000;
        assertThat(run.get("cost").asDouble()).isCloseTo(cost, within(1e-9));
        if (column.startsWith("link") || !run.get("overloaded").asBoolean()) {
          bestAtCost.merge(run.get("cost").asDouble(), run.get(column).asDouble(), Math::min);
          cheapest =
              run.get(column).asDouble() <= Double.parseDouble("" + (float) limit)
                  ? Math.min(cheapest, cost)
                  : cheapest;
        }
      }
      JsonNode answer = plan.at("/schemes/" + scheme);
      assertThat(answer.get("cost").asDouble(Double.POSITIVE_INFINITY))
          .isCloseTo(cheapest, within(1e-9));
      checkFront(answer.get("front"), column, bestAtCost);
      if (Double.isFinite(cheapest)) {
        assertThat(answer.get("front").findValues("design")).contains(answer.get("design"));
      }
    }
  }

  private static String some(SplittableRandom random, int from, int until, int count, String unit) {
    return random
        .ints(from, until)
        .distinct()
        .limit(count)
        .sorted()
        .mapToObj(value -> value + unit)
        .collect(Collectors.joining(","));
  }

  @Test
  void runReproducesEachAnswer() throws IOException {
    for (JsonNode scheme : plan("a", SMALL_GRID + PRICES).json().get("schemes")) {
      Path design = dir.resolve("a").resolve(scheme.get("scenario_file").asText());
      JsonNode run =
          Studies.run("run", design, dir.resolve("run"), "--overwrite --no-report").json();
      assertThat(run.get("fingerprint")).isEqualTo(scheme.get("fingerprint"));
      assertThat(run.get("cost_by_item")).isEqualTo(scheme.get("cost_by_item"));
      assertThat(run.at("/schemes/0/link_utilization"))
          .isEqualTo(scheme.at("/measured/link_utilization"));
    }
  }

  @Test
  void replayReproducesAnAnswerOnALog() {
    JsonNode scheme =
        Cli.run(
                "plan",
                "--log",
                "traces/sample.csv",
                "--out",
                dir.resolve("a"),
                "--json",
                "--no-report",
                "--set",
                "schemes=pam",
                "--set",
                "cost.per_cache_gb=1",
                "--choose",
                "network.cache_files=1,400",
                "--choose",
                "network.cluster_size=1,2",
                "--target",
                "peak.rate<=1000")
            .json()
            .at("/schemes/0");
    JsonNode run =
        Cli.run(
                "replay",
                "traces/sample.csv",
                "--scenario",
                dir.resolve("a/design-pam.yaml"),
                "--out",
                dir.resolve("b"),
                "--json",
                "--no-report")
            .json();
    assertThat(run.get("fingerprint")).isEqualTo(scheme.get("fingerprint"));
    assertThat(scheme.at("/design/network.cache_files").asInt()).isEqualTo(1);
  }

  @Test
  void withoutPricesItGivesTheDesignsThatNoOtherBeats() throws IOException {
    String grid =
        "--set schemes=pam --vary network.cache_files=1,3,6,12,20 --vary"
            + " network.cluster_size=1,2,4,8,24";
    List<int[]> meeting = new ArrayList<>();
    for (JsonNode point : sweep(grid)) {
      if (point.at("/schemes/0/rate_mean").asDouble() <= 4) {
        meeting.add(pair(point.get("values")));
      }
    }
    List<int[]> least =
        meeting.stream()
            .filter(a -> meeting.stream().noneMatch(b -> b != a && b[0] <= a[0] && b[1] <= a[1]))
            .toList();
    JsonNode plan = plan("a", grid.replace("--vary", "--choose") + " --target rate<=4").json();
    assertThat(least).hasSizeGreaterThan(1);
    assertThat(plan.at("/schemes/0/front").findValues("design").stream().map(DesignPlanTest::pair))
        .containsExactlyInAnyOrderElementsOf(least);
    assertThat(plan.get("finding").asText()).contains("--set cost.per_cache_gb");
  }

  private static int[] pair(JsonNode design) {
    return new int[] {
      design.get("network.cache_files").asInt(), design.get("network.cluster_size").asInt()
    };
  }

  @Test
  void anInterruptedPlanResumesToTheSameAnswerOnAnyThreads() throws IOException {
    String whole = plan("a", SMALL_GRID + PRICES + " --threads 1").out();
    List<String> records = Files.readAllLines(dir.resolve("a").resolve(PlanFolder.JOURNAL));
    Path journal = Files.createDirectory(dir.resolve("b")).resolve(PlanFolder.JOURNAL);
    Files.writeString(
        journal, String.join("\n", records.subList(0, 9)) + "\n" + records.get(9).substring(0, 99));
    assertThat(Cli.run("report", dir.resolve("b")).refusal()).contains("unfinished");

    Cli resumed = plan("b", SMALL_GRID + PRICES + " --threads 5");
    assertThat(resumed.err()).contains("already has 9 runs");
    assertThat(resumed.out()).isEqualTo(whole);
    assertThat(Files.readAllLines(journal)).doesNotHaveDuplicates().containsAll(records);

    assertThat(plan("a", SMALL_GRID + PRICES + " --threads 1").out()).isEqualTo(whole);
    assertThat(dir.resolve("a").resolve(PlanFolder.JOURNAL)).hasContent(String.join("\n", records));
    assertThat(plan("a", SMALL_GRID + " --set cost.per_gbps=1").refusal()).contains("not empty");
  }

  @Test
  void theWorstClusterIsThatOfClustersCsv() throws IOException {
    Files.writeString(
        dir.resolve("sites.csv"),
        IntStream.range(0, 12)
            .mapToObj(site -> 100 * site + ",0," + (site < 4 ? 6 : 1))
            .collect(Collectors.joining("\n", "x,y,demand\n", "\n")));
    String sites =
        " --set schemes=top --set network.broadcast_capacity=40Mbit/s --set deadline=1.2s --set"
            + " network.sites="
            + dir.resolve("sites.csv");
    String targets =
        " --target worst_cluster.latency<=9 --target worst_cluster.late<=99% --target"
            + " worst_cluster.unmatched<=9 --target worst_cluster.p99<=99";
    JsonNode answer =
        plan(
                "a",
                "--choose network.cache_files=30 --choose network.cluster_size=4" + targets + sites)
            .json()
            .at("/schemes/0/measured");
    Studies.run("run", dir.resolve("a/design-top.yaml"), dir.resolve("run"), "--events --no-report")
        .json();

    List<String> lines = Files.readAllLines(dir.resolve("run/clusters.csv"));
    List<String> header = List.of(lines.get(0).split(","));
    Function<String, double[]> column =
        name ->
            lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[header.indexOf(name)]))
                .toArray();
    for (String name : List.of("latency_mean_s", "deadline_misses")) {
      assertThat(answer.get("worst_cluster_" + name).asDouble())
          .isCloseTo(Arrays.stream(column.apply(name)).max().orElseThrow(), within(1e-9));
      assertThat(answer.get("worst_cluster_" + name).asDouble())
          .isGreaterThan(answer.get(name).asDouble());
    }
    assertThat(answer.get("worst_cluster_unmatched_mean").asDouble())
        .isCloseTo((column.apply("requests")[0] - column.apply("matched")[0]) / 400, within(1e-9));

    Map<Long, Integer> clusterOf = new HashMap<>();
    Map<Integer, List<Double>> latencies = new HashMap<>();
    for (String line : Files.readAllLines(dir.resolve("run/events.jsonl"))) {
      JsonValue event = JsonValue.strict(line);
      if (event.text("event").equals("arrival")) {
        clusterOf.put(event.count("user"), (int) event.count("cluster"));
      } else if (event.text("event").equals("done")) {
        latencies
            .computeIfAbsent(clusterOf.get(event.count("user")), key -> new ArrayList<>())
            .add(event.number("latency_s"));
      }
    }
    double p99 =
        latencies.values().stream()
            .mapToDouble(
                all -> all.stream().sorted().toList().get((int) Math.ceil(0.99 * all.size()) - 1))
            .max()
            .orElseThrow();
    assertThat(answer.get("worst_cluster_latency_p99_s").asDouble())
        .isCloseTo(p99, withinPercentage(0.1));
  }

  @Test
  void aPeakNeedsMoreThanTheMeanOfADay() throws IOException {
    String day =
        "--set schemes=multicast --set workload.profile=[0.2,1] --set workload.profile_period=400s"
            + " --set window_length=50s --set cost.per_gbps=1000 --choose"
            + " network.broadcast_capacity=30..150Mbit/s:20 --target ";
    double mean = plan("a", day + "utilization<=70%").json().at("/schemes/0/cost").asDouble();
    JsonNode peak = plan("b", day + "peak.utilization<=70%").json().at("/schemes/0");
    assertThat(peak.get("cost").asDouble()).isGreaterThan(mean);
    assertThat(peak.get("value").asDouble()).isEqualTo(peak.get("cost").asDouble());
  }

  @Test
  void withNoDesignItNamesTheClosestAndItsMiss() throws IOException {
    JsonNode plan = plan("a", SMALL_GRID.replace("70%", "1%") + PRICES + " --target p95<=9").json();
    JsonNode top = plan.at("/schemes/0");
    assertThat(top.get("cost").isNull()).isTrue();
    assertThat(top.at("/closest/design").toString()).contains(":30,", "100Mbit/s");
    assertThat(top.get("missed_targets").toString()).contains("utilization").doesNotContain("p95");
    assertThat(plan.get("finding").asText())
        .contains(
            "None of the 9 designs",
            "top has no design that will do",
            "misses link utilization ≤ 1 %");
    assertThat(Cli.run("report", dir.resolve("a")).status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--set cost.per_station=-1 | negative",
        "--set cost.per_gbps=1 | unlimited",
        "--set cost.per_mhz=1 | unlimited",
        "--set cost.per_gbps=1 --choose network.broadcast_capacity=1Gbit/s,unlimited | unlimited",
        "--choose seed=1..400 --choose library.files=100..400 | limit of 100,000",
        "--choose network.cluster_size | needs its values",
        "--choose network.cluster_size=2,25 | network.cluster_size=25",
        "--choose network.cache_files=4 | twice",
        "--choose cost.per_station=1,2 | --set",
        "--choose seed=1,2 --largest | one key",
        "--target worst_cluster.rate<=1 | belongs to a link"
      })
  void refusesAtOnceAndLeavesNothing(String options, String cause) throws IOException {
    assertThat(plan("a", "--target rate<=4 --choose network.cache_files=1,2 " + options).refusal())
        .contains(cause);
    assertThat(dir.resolve("a")).doesNotExist();
  }

  @Test
  void aRunPricesEveryItem() throws IOException {
    String options =
        "--set rounds=2 --set network.layout=grid --set radio.stations=3 --set"
            + " radio.bandwidth=20MHz --set network.broadcast_capacity=500Mbit/s --set"
            + " cost.per_cache_gb=1000 --set cost.per_access_point=2 --set cost.per_gbps=10 --set"
            + " cost.per_mhz=0.5 --set cost.per_station=100";
    JsonNode run = Studies.run("run", Studies.scenario(dir), dir.resolve("run"), options).json();
    assertThat(run.get("cost_by_item").toString())
        .isEqualTo(
            "{\"storage\":120.0,\"access_points\":48.0,\"broadcast_capacity\":5.0,\"bandwidth\":10.0,\"stations\":300.0}");
    assertThat(run.get("cost").asDouble()).isEqualTo(483);
    assertThat(run.at("/schemes/0/cost").asDouble()).as("unicast").isEqualTo(315);
  }

  private static void checkFront(JsonNode front, String column, Map<Double, Double> bestAtCost) {
    for (JsonNode point : front) {
      double best =
          bestAtCost.entrySet().stream()
              .filter(each -> each.getKey() <= point.get("cost").asDouble())
              .mapToDouble(Map.Entry::getValue)
              .min()
              .orElseThrow();
      // Far from the targets, the front may pass over a design that is a little better.
      assertThat(point.get(column).asDouble())
          .isBetween(best, point.get("meets").asBoolean() ? 1.011 * best : 1.1 * best);
    }
  }
}
