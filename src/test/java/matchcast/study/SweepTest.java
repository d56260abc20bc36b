package matchcast.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import matchcast.cli.Cli;
import matchcast.study.folder.FolderLock;
import matchcast.study.folder.RunJournal;
import matchcast.study.run.BuildHash;
import matchcast.study.run.RunWorker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
  private static final String GRID =
      "--vary network.cluster_size=2,6,24 --vary library.zipf=0.5,1.2";

  @TempDir Path dir;

  private Cli sweep(String out, String options) throws IOException {
    return Studies.run("sweep", Studies.scenario(dir), dir.resolve(out), options);
  }

  private String results(String out) throws IOException {
    return Studies.results(dir.resolve(out));
  }

  private Cli merge(String... names) {
    return Cli.run(
        Stream.concat(
                Stream.of("merge", "--json", "--out", dir.resolve("merged").toString()),
                Stream.of(names)
                    .map(name -> name.startsWith("--") ? name : dir.resolve(name).toString()))
            .toArray());
  }

  @Test
  void aPointIsTheRunOfItsSettingsWhateverTheThreads() throws IOException {
    JsonNode point = sweep("a", GRID + " --threads 3").json().at("/points/3/schemes");
    JsonNode run =
        Studies.run(
                "run",
                Studies.scenario(dir),
                dir.resolve("run"),
                "--set network.cluster_size=6 --set library.zipf=1.2")
            .json();
    for (int i = 0; i < 4; i++) {
      assertThat(point.get(i).get("rate_mean")).isEqualTo(run.at("/schemes/" + i + "/rate/mean"));
      assertThat(point.get(i).get("rate_ci95")).isEqualTo(run.at("/schemes/" + i + "/rate/ci95"));
      assertThat(point.get(i).get("latency_p95_s"))
          .isEqualTo(run.at("/schemes/" + i + "/latency_s/p95"));
      assertThat(point.get(i).get("cut_set_bound").asDouble())
          .isBetween(1e-9, point.get(i).get("rate_mean").asDouble());
    }
    sweep("b", GRID + " --threads 1").json();
    assertThat(results("a"))
        .isEqualTo(results("b"))
        .startsWith("network.cluster_size,library.zipf,scheme,rate_mean,rate_ci95");
  }

  @Test
  void aKilledSweepResumesToTheSameResults() throws Exception {
    String options = "--vary seed=1..40 --set schemes=top --threads 1";
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "matchcast.cli.Main",
                "sweep",
                Studies.scenario(dir).toString(),
                "--out",
                dir.resolve("killed").toString()));
    command.addAll(List.of(options.split(" ", -1)));
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(dir.resolve("out.txt").toFile())
            .start();
    Path journal = dir.resolve("killed/runs.jsonl");
    try {
      while (process.isAlive() && journal.toFile().length() < 10_000) {
        Thread.sleep(2);
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(dir.resolve("killed/summary.json")).doesNotExist();
    Files.writeString(journal, "{\"check\":\"12", StandardOpenOption.APPEND);
    assertThat(sweep("killed", options).err()).contains("already has", "Dropped 1 torn");
    sweep("whole", options).json();
    assertThat(results("killed")).isEqualTo(results("whole"));
    assertThat(Files.readAllLines(journal)).hasSize(40);
  }

  @Test
  void fillsGapsAndNeverMixes() throws IOException {
    sweep("a", "--vary seed=1,2").json();
    assertThat(sweep("a", "--vary seed=1,2,3").err()).contains("1 run to do");
    String before = results("a");
    assertThat(sweep("a", "--vary seed=1,2,3 --set workload.load=0.3").refusal())
        .contains("workload.load is '0.4', not '0.3'");
    assertThat(results("a")).isEqualTo(before);
    Path journal = dir.resolve("a/runs.jsonl");
    Files.writeString(
        journal, Files.readString(journal).replaceFirst("\"rate_mean\":", "\"rate_mean\":1"));
    assertThat(sweep("a", "--vary seed=1,2,3").err()).contains("1 run to do");
    assertThat(results("a")).isEqualTo(before);
    FolderLock lock = FolderLock.take(dir.resolve("a"));
    try (lock) {
      assertThat(sweep("a", "--vary seed=1,2,3").refusal()).contains("another sweep is running");
    }
  }

  @Test
  void anotherProgramsRunsAreKeptAsideAndStayReadable() throws IOException {
    sweep("a", "--vary seed=1,2").json();
    Path manifest = dir.resolve("a/sweep.json");
    Files.writeString(manifest, Files.readString(manifest).replace(BuildHash.HASH, "old"));
    Path journal = dir.resolve("a/runs.jsonl");
    List<String> records = new ArrayList<>();
    RunJournal.read(journal, records::add);
    Files.delete(journal);
    try (var older = new RunJournal(journal)) {
      older.append(records.get(0).replace(BuildHash.HASH, "old"));
    }
    assertThat(sweep("a", "--vary seed=1,2").err()).contains("earlier-1", "2 runs to do");
    assertThat(merge("a/earlier-1").refusal()).contains("unfinished");
    JsonNode partial = merge("a/earlier-1", "--partial").json();
    assertThat(partial.get("points")).hasSize(1);
    assertThat(partial.get("complete").asBoolean()).isFalse();
  }

  @Test
  void anUnfinishedSweepOfFormat1StillOpens() {
    Path stored = Path.of("src/test/resources/matchcast/study/unfinished-sweep-1").toAbsolutePath();
    JsonNode summary = merge(stored.toString(), "--partial").json();
    assertThat(summary.get("points")).hasSize(2);
    assertThat(summary.at("/points/1/schemes/1/rate_mean").asDouble()).isEqualTo(3.625);
    assertThat(summary.get("finding").asText()).contains("2 of its 3 runs", "pam from 2 to 6");
  }

  @Test
  void anUnfinishedSweepOfFormat1ForAMaximumGoesOnInItsFolder() throws IOException {
    Path stored = Path.of("src/test/resources/matchcast/study/maximum-sweep-1");
    Path folder = Files.createDirectory(dir.resolve("a"));
    for (String name : List.of("sweep.json", RunJournal.NAME)) {
      Files.copy(stored.resolve(name), folder.resolve(name));
    }
    String options =
        "--set schemes=pam --vary network.cluster_size=2,4 --precision 5% --metric max --set"
            + " network.broadcast_capacity=";
    assertThat(sweep("a", options + "300Mbit/s").refusal()).contains("is '200Mbit/s', not");
    assertThat(sweep("a", options + "200Mbit/s").json().get("complete").asBoolean()).isTrue();
    assertThat(folder.resolve("earlier-1/" + RunJournal.NAME))
        .hasSameBinaryContentAs(stored.resolve(RunJournal.NAME));
    assertThat(merge("a/earlier-1", "--partial").json().get("points")).hasSize(1);
  }

  @Test
  void inputFilesCountByTheirContents() throws IOException {
    String rows = "lat,lon\n48.1,11.5\n48.101,11.5\n48.1,11.502\n48.103,11.501\n";
    String options =
        "--vary network.cluster_size=2,4 --set network.hot_spots=3 --set network.sites=";
    sweep("a", options + Files.writeString(dir.resolve("a.csv"), rows)).json();
    assertThat(sweep("a", options + Files.writeString(dir.resolve("b.csv"), rows)).err())
        .contains("2 of 2 runs");
    assertThat(
            sweep("a", options + Files.writeString(dir.resolve("a.csv"), rows + "48.2,11.5\n"))
                .refusal())
        .contains("its network.sites is");
  }

  @Test
  void aLogsQuietHoursAreNoNoise() throws IOException {
    // Two bursts a day apart, each request twice: multicast sends exactly half of what unicast
    // does.
    Path log = dir.resolve("bursts.csv");
    Files.writeString(
        log,
        IntStream.range(0, 400)
            .mapToObj(i -> (1_700_000_000 + i / 200 * 86_400 + i / 10) + ",f" + i / 2 + "\n")
            .collect(Collectors.joining("", "time,content\n", "")));
    String options = "--vary trace.train=0 --set schemes=unicast,multicast";
    JsonNode point =
        Studies.run("sweep", "--log=" + log, dir.resolve("a"), options).json().at("/points/0");
    assertThat(point.get("winners").toString()).isEqualTo("[\"multicast\"]");
  }

  @Test
  void theProgramIsItsClassesInAnyWrapping() throws IOException {
    Path classes = dir.resolve("classes");
    Path file = Files.createDirectories(classes.resolve("matchcast")).resolve("A.class");
    Files.writeString(file, "a");
    try (var jar = new ZipOutputStream(Files.newOutputStream(dir.resolve("a.jar")))) {
      for (String name : List.of("matchcast/spark/B.class", "matchcast/A.class", "org/C.class")) {
        jar.putNextEntry(new ZipEntry(name));
        jar.write('a');
      }
    }
    assertThat(BuildHash.hashOf(classes)).isEqualTo(BuildHash.hashOf(dir.resolve("a.jar")));
    Files.writeString(file, "b");
    assertThat(BuildHash.hashOf(classes)).isNotEqualTo(BuildHash.hashOf(dir.resolve("a.jar")));
  }

  @Test
  void shardsMergeToTheWholeOrAreRefused() throws IOException {
    String options = "--vary network.cluster_size=2,6,24 --replications 2";
    sweep("whole", options).json();
    sweep("1", options + " --shard 1/2").json();
    sweep("2", options + " --shard 2/2").json();
    sweep("foreign", options + " --shard 2/2 --set seed=2").json();
    assertThat(merge("1").refusal()).contains("missing: 2/2");
    assertThat(merge("1", "2", "1").refusal()).contains("repeated");
    assertThat(merge("1", "foreign").refusal()).contains("another sweep", "seed");
    merge("2", "1").json();
    assertThat(results("merged")).isEqualTo(results("whole"));
  }

  @Test
  void replicationsShareNoSeedAndPrecisionIsReached() throws IOException {
    assertThat(
            LongStream.range(0, 400)
                .map(i -> RunWorker.seed(i / 20, (int) (i % 20) + 1))
                .distinct()
                .count())
        .isEqualTo(400);
    JsonNode row =
        sweep("a", "--vary workload.load=0.4 --set schemes=unicast --precision 0.5%")
            .json()
            .at("/points/0/schemes/0");
    double ci95 = row.get("rate_ci95").asDouble();
    assertThat(ci95).isLessThan(0.005 * row.get("rate_mean").asDouble());
    assertThat(row.get("rate_mean").asDouble()).isCloseTo(24 * 0.4, within(2 * ci95));
    // Latency is uniform on (0, 1], so its mean has a standard error of 1 / sqrt(12 n).
    assertThat(row.get("latency_mean_ci95").asDouble())
        .isCloseTo(2.04 / Math.sqrt(12 * row.get("requests").asDouble()), withinPercentage(45));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "network.cluster_size=2,25|more than",
        "network.cluster_sise=2|did you mean",
        "trace.train=0,0.5|changes nothing",
        "rounds=5 --vary duration=5s|takes its place"
      })
  void aBadPointStopsTheSweepBeforeItStarts(String vary, String cause) throws IOException {
    assertThat(sweep("a", "--vary " + vary).refusal()).contains(cause);
    assertThat(dir.resolve("a")).doesNotExist();
  }

  @Test
  void aLogIsFittedOnceAndCountsByItsContents() throws IOException {
    Path log = dir.resolve("log.csv");
    Files.writeString(
        log,
        IntStream.range(0, 2000)
            .mapToObj(i -> (1_700_000_000 + i / 10) + ",f" + i * i % 97 + "\n")
            .collect(Collectors.joining("", "time,content\n", "")));
    String options =
        "--vary network.cluster_size=3,8 --vary trace.speedup=1,2 --set schemes=top,pam";
    JsonNode points =
        Studies.run("sweep", "--log=" + log, dir.resolve("a"), options).json().get("points");
    int caches = 8 * points.at("/2/schemes/0/clusters").asInt();
    assertThat(points.at("/0/schemes/0/clusters").asInt()).isEqualTo((caches + 2) / 3);
    assertThat(points.at("/0/schemes/0/measured_rounds").asInt())
        .isEqualTo(2 * points.at("/1/schemes/0/measured_rounds").asInt());
    Files.writeString(log, "1700000199,f1\n", StandardOpenOption.APPEND);
    assertThat(Studies.run("sweep", "--log=" + log, dir.resolve("a"), options).refusal())
        .contains("its log is");
  }
}
