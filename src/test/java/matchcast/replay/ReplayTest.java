package matchcast.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchcast.Fixtures;
import matchcast.Recording;
import matchcast.cli.Cli;
import matchcast.output.AtomicFile;
import matchcast.results.SchemeResult;
import matchcast.scenario.Scenario;
import matchcast.scenario.keys.ReplayKeys;
import matchcast.sim.Model;
import matchcast.trace.Log;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {
  @TempDir Path folder;
  private int logs;

  private Path log(String text) throws IOException {
    return Files.writeString(folder.resolve("log" + ++logs + ".csv"), text);
  }

  private static Recording replay(Path file, String... assignments) {
    Scenario scenario = Fixtures.scenario(assignments);
    try (Log log = Log.open(List.of(file), scenario.settings())) {
      return new Recording(Replay.model(scenario, log));
    }
  }

  private static Recording oneCache(Path file, String... more) {
    return replay(
        file,
        Stream.concat(
                Stream.of(
                    "round_length=1 s",
                    "network.caches=1",
                    "network.cache_files=1",
                    "trace.train=0",
                    "schemes=top"),
                Stream.of(more))
            .toArray(String[]::new));
  }

  /** One request a second, each for the content that a letter names. */
  private Path everySecond(String contents) throws IOException {
    return log(
        "time,url\n"
            + IntStream.range(0, contents.length())
                .mapToObj(i -> i + ",/" + contents.charAt(i) + "\n")
                .collect(Collectors.joining()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nasa-1995-07-01.tsv | round_length=60s;schemes=[unicast]   | 9999 | 0 | 9999
          nasa-1995-07-01.tsv | round_length=60s;schemes=[multicast] | 9999 | 0 | 7389
          nasa-1995-07-01.tsv | round_length=60s;trace.popularity=hindsight;network.caches=200;network.cluster_size=200;network.cache_files=50;schemes=[{type: pcd, cutoff: all}] | 9999 | 0 | 3534.1455
          cloudphysics.oracleGeneral.bin | network.caches=1;network.cache_files=100;schemes=[{type: lru, timing: on-arrival}]   | 113872 | 13657 | 100215
          cloudphysics.oracleGeneral.bin | network.caches=1;network.cache_files=1000;schemes=[{type: lru, timing: on-arrival}]  | 113872 | 19049 | 94823
          cloudphysics.oracleGeneral.bin | network.caches=1;network.cache_files=1000;schemes=[{type: fifo, timing: on-arrival}] | 113872 | 18352 | 95520
          """)
  void realLogsGiveTheTotalsOfOtherSimulators(
      String file, String settings, long requests, long hits, double total) {
    SchemeResult result =
        replay(Fixtures.realData("logs/" + file), ("trace.train=0;" + settings).split(";")).result;
    assertThat(result.requests()).isEqualTo(requests);
    assertThat(result.localHits()).isEqualTo(hits);
    assertThat(result.rate().mean() * result.rounds()).isCloseTo(total, within(5e-5));
  }

  @Test
  void roundsStartAtTheFirstReplayedRequestAndQuietOnesCount() throws IOException {
    Recording run =
        oneCache(
            log("time,url\n1.0,/a\n7.1,/a\n7.39,/a\n7.4,/a\n10.1,/a\n"),
            "round_length=0.3 s",
            "trace.train=0.2",
            "schemes=multicast");
    assertThat(run.rounds).extracting(Recording.Row::round).containsExactly(1L, 2L, 11L);
    assertThat(run.result.rate().mean()).isEqualTo(3.0 / 11);
  }

  @Test
  void learnedPlacementKnowsOnlyTheTrainingShareAndHindsightKnowsAll() throws IOException {
    Path file = everySecond("aabbbbab");
    assertThat(oneCache(file, "trace.train=0.25").fates()).isEqualTo("....H.");
    assertThat(oneCache(file, "trace.train=0.25", "trace.popularity=hindsight").fates())
        .isEqualTo("HHHH.H");
  }

  @ParameterizedTest
  @CsvSource({
    "seed=1, ..HHHH......, 1",
    "placement.window=1 s, ..HHHH..HHHH, 2",
    "placement.half_life=3 s, ..HHHH....HH, 2"
  })
  void placementFollowsTheRecentPastAndPaysForIt(String memory, String fates, double refills)
      throws IOException {
    Recording run = oneCache(everySecond("aaaaaabbbbbb"), "placement.refresh=2 s", memory);
    assertThat(run.fates()).isEqualTo(fates);
    assertThat(run.result.refillRate() * 12).isCloseTo(refills, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "top",
        "lfu",
        "sieve",
        "s3-fifo",
        "q-lru",
        "pcd",
        "hcm",
        "pam",
        "tuned",
        "{type: pairs, xor_affinity: 6, xor_files: 3, " + Fixtures.UNTUNED + "}",
        "{type: pcd, max_packets: 20}",
        "{type: tuned, timing: on-arrival, " + Fixtures.UNTUNED + "}"
      })
  void changingTheFutureDoesNotChangeThePast(String scheme) throws IOException {
    var random = new Random(5);
    BiFunction<Integer, Integer, String> line =
        (i, contents) ->
            i / 10
                + ",/"
                + (int) (Math.pow(random.nextDouble(), 2) * contents)
                + ",u"
                + random.nextInt(90)
                + "\n";
    String past =
        "time,url,user\n"
            + IntStream.range(0, 600)
                .mapToObj(i -> line.apply(i, 40))
                .collect(Collectors.joining());
    List<List<Recording.User>> pasts = new ArrayList<>();
    for (int laterContents : new int[] {3, 5000}) {
      Path file =
          log(
              past
                  + IntStream.range(600, 1000)
                      .mapToObj(i -> line.apply(i, laterContents))
                      .collect(Collectors.joining()));
      pasts.add(
          replay(
                  file,
                  "round_length=1 s",
                  "network.caches=24",
                  "network.cluster_size=6",
                  "network.cache_files=2",
                  "placement.refresh=15 s",
                  "schemes=[" + scheme + "]")
              .users
              .subList(0, 400));
    }
    assertThat(pasts.get(0)).isEqualTo(pasts.get(1));
  }

  @Test
  void aUserAlwaysHasTheSameClusterWhateverTheSeed() throws IOException {
    Path file =
        log(
            "time,url,user\n"
                + IntStream.range(0, 200)
                    .mapToObj(i -> i + ",/a,u" + i % 100 + "\n")
                    .collect(Collectors.joining()));
    List<Integer> first =
        oneCache(file, "network.caches=4", "network.cluster_size=1").users.stream()
            .map(Recording.User::cluster)
            .toList();
    List<Integer> second =
        oneCache(file, "network.caches=4", "network.cluster_size=1", "seed=9").users.stream()
            .map(Recording.User::cluster)
            .toList();
    assertThat(first.subList(0, 100)).isEqualTo(second.subList(100, 200)).contains(0, 1, 2, 3);
  }

  @Test
  void loggedSizesCountInSpaceAndAirtime() throws IOException {
    // /a is 3 kB at its largest, /big fits no cache, /z has no size, and /b pushes /a out.
    Path file =
        log(
            "time,url,size\n"
                + "0,/a,1000\n"
                + "1,/big,5000000000\n"
                + "2,/a,3000\n"
                + "3,/z,0\n"
                + "4,/b,2000\n"
                + "5,/a,3000\n"
                + "6,/big,5000000000\n");
    Recording run =
        oneCache(
            file,
            "trace.sizes=log",
            "library.file_size=1 kB",
            "network.cache_size=4 kB",
            "schemes=lru");
    assertThat(run.fates()).isEqualTo("..H....");
    assertThat(run.rounds)
        .extracting(Recording.Row::uncoded)
        .containsExactly(3.0, 5e6, 0.0, 1.0, 2.0, 3.0, 5e6);
  }

  @Test
  void codedMessagesChargeTheLargestFileFirst() throws IOException {
    // Three caches each hold a third of 6 kB, so t = 1: weights 2/3 and 1/3.
    Path file = log("time,url,size\n0,/a,1000\n0,/b,3000\n1,/c,2000\n");
    Recording run =
        oneCache(
            file,
            "trace.sizes=log",
            "trace.popularity=hindsight",
            "library.file_size=1 kB",
            "network.caches=3",
            "network.cache_size=2 kB",
            "schemes=[{type: pcd, cutoff: all}]");
    assertThat(run.rounds.get(0).coded()).isCloseTo(3 * 2.0 / 3 + 1.0 / 3, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "network.cache_size=1 GB, the log has no sizes",
    "trace.sizes=log, the log has no sizes",
    "trace.train=1, no request to replay"
  })
  void settingsThatTheLogCannotHonorAreRefused(String assignment, String cause) throws IOException {
    assertThat(
            Cli.run(
                    "replay",
                    everySecond("abc"),
                    "--set",
                    assignment,
                    "--out",
                    folder.resolve("out"))
                .refusal())
        .contains(assignment, cause);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aGeneratedLogReplaysAsTheSameRequests() throws IOException {
    Model model = Fixtures.model(12, 4, 30, 2, 0.8, 0.5, "rounds=50", "schemes=unicast");
    Path file = folder.resolve("generated.csv");
    AtomicFile.create(file, writer -> GeneratedLog.write(model, writer));
    List<Recording.User> drawn = new Recording(model).users;
    Scenario scenario = model.scenario().with(ReplayKeys.TRAIN, "0");
    try (Log log = Log.open(List.of(file), scenario.settings())) {
      List<Recording.User> replayed = new Recording(Replay.model(scenario, log)).users;
      assertThat(replayed).hasSameSizeAs(drawn);
      for (int i = 0; i < drawn.size(); i++) {
        assertThat(replayed.get(i).arrival())
            .isCloseTo(drawn.get(i).arrival() - drawn.get(0).arrival(), within(2e-9));
        assertThat(replayed.get(i).cluster()).isEqualTo(drawn.get(i).cluster());
        assertThat(log.contentName(replayed.get(i).file()))
            .isEqualTo(Integer.toString(drawn.get(i).file() + 1));
      }
    }
  }

  @Test
  void theSavedScenarioRepeatsAReplayThatHadNone() {
    Cli first = Cli.run("replay", "traces/sample.csv", "--json", "--out", folder.resolve("a"));
    Cli second =
        Cli.run(
            "replay",
            "traces/sample.csv",
            "--json",
            "--scenario",
            folder.resolve("a/scenario.yaml"),
            "--out",
            folder.resolve("b"));
    assertThat(second.json().get("schemes")).isEqualTo(first.json().get("schemes"));
    assertThat(first.json().get("notes").toString())
        .contains("Fitted to the log", "network.caches=");
  }

  @Test
  void aSiteListInBytesNeedsSizes() throws IOException {
    Path sites = Files.writeString(folder.resolve("sites.csv"), "x,y,cache_gb\n0,0,1\n900,0,2\n");
    assertThat(
            Cli.run(
                    "replay",
                    everySecond("abc"),
                    "--set",
                    "network.sites=" + sites,
                    "--out",
                    folder.resolve("out"))
                .refusal())
        .contains("the log has no sizes");
  }

  @Test
  void aBinaryLogsSizesGoUpToFourGibibytes() throws IOException {
    ByteBuffer records = ByteBuffer.allocate(48).order(ByteOrder.LITTLE_ENDIAN);
    records.putInt(1).putLong(7).putInt((int) 3_000_000_000L).putLong(-1);
    records.putInt(2).putLong(8).putInt(1_000_000_000).putLong(-1);
    Recording run =
        oneCache(
            Files.write(folder.resolve("log.bin"), records.array()),
            "trace.sizes=log",
            "library.file_size=1 GB",
            "schemes=unicast");
    assertThat(run.rounds).extracting(Recording.Row::uncoded).containsExactly(3.0, 1.0);
  }
}
