package matchcast.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matchcast.api.scheme.CachingScheme;
import matchcast.api.scheme.Users;
import matchcast.replay.Replay;
import matchcast.scenario.Scenario;
import matchcast.scenario.ScenarioReader;
import matchcast.scheme.Placement;
import matchcast.scheme.Round;
import matchcast.scheme.RuleViolation;
import matchcast.scheme.Scheme;
import matchcast.scheme.SchemeType;
import matchcast.scheme.WholeFilePlacement;
import matchcast.scheme.registry.Schemes;
import matchcast.sim.Model;
import matchcast.trace.Log;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerificationTest {
  private static final String THREE_CACHES =
      """
      library: {files: 6, zipf: 0}
      network: {caches: 3, cluster_size: 3, cache_files: 2}
      workload: {load: 0.5}
      """;

  private static Scenario scenario(String yaml) {
    return new ScenarioReader(Schemes.types()).parse(yaml, "test", Path.of(""));
  }

  private static List<SchemeVerification> verify(
      Model model, int rounds, int fileBytes, CountingLink.Channel channel) {
    var options = new Verification.Options(rounds, fileBytes, 0);
    return new Verification(model, options, Schemes::typeOf, channel).execute(round -> {});
  }

  private static String network(Random random, double cacheFiles) {
    int caches = 1 + random.nextInt(7);
    return "seed: "
        + random.nextInt()
        + "\nnetwork: {caches: "
        + caches
        + ", cluster_size: "
        + (1 + random.nextInt(caches))
        + ", cache_files: "
        + cacheFiles
        + (random.nextBoolean() ? ", broadcast_capacity: 3 MB/s, access_capacity: 0.7 MB/s" : "")
        + (random.nextInt(4) == 0 ? ", packet_header: 5 kB" : "")
        + "}\n";
  }

  /** The types that are quick to set up, and the options that change delivery. */
  private static String schemes(Random random) {
    return "schemes: ["
        + String.join(", ", WHOLE_FILE_TYPES)
        + ", {type: multicast, name: m, timing: on-arrival}, {type: lru, name: l, timing:"
        + " on-arrival}, {type: pcd, cutoff: all}, {type: pcd, name: head, cutoff: "
        + random.nextInt(6)
        + "}, {type: pcd, name: random, cutoff: all, placement: decentralized}"
        + ", {type: hcm, colors: "
        + (1 + random.nextInt(3))
        + "}, {type: pcd, name: few, cutoff: all, states: "
        + (1 + random.nextInt(5))
        + ", max_packets: "
        + (1 + random.nextInt(15))
        + "}, {type: hcm, name: shared, colors: 2, states: 2}]\n";
  }

  private static final List<String> WHOLE_FILE_TYPES =
      List.of(
          "unicast", "multicast", "top", "pam", "lru", "fifo", "lfu", "sieve", "s3-fifo", "q-lru");

  @Test
  void everyUserOfARandomNetworkDecodesAndTheBytesAreThoseCharged() {
    var random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      int files = 1 + random.nextInt(8);
      String yaml =
          network(random, random.nextInt(2 * files + 2) / 2.0)
              + "library: {files: "
              + files
              + ", zipf: "
              + random.nextInt(3) / 2.0
              + "}\nworkload: {load: "
              + (1 + random.nextInt(6)) / 5.0
              + "}\n"
              + schemes(random);
      // Divisible by every C(K, t) up to 7 caches, times every denominator of t.
      int fileBytes = 420 * 2 * files;
      for (SchemeVerification result :
          verify(Model.synthetic(scenario(yaml)), 25, fileBytes, CountingLink.Channel.PERFECT)) {
        assertThat(result.decoded())
            .as("%s%s", yaml, result)
            .isPositive()
            .isEqualTo(result.users());
        assertThat(result.passed()).as("%s%s", yaml, result).isTrue();
        if (result.name().equals("pcd") || WHOLE_FILE_TYPES.contains(result.name())) {
          assertThat(result.bytesSent())
              .as("%s%s", yaml, result)
              .isCloseTo(result.bytesCharged(), within(1L));
        }
      }
    }
  }

  @Test
  void filesOfUnequalSizeDecodeAcrossRefreshes(@TempDir Path folder) throws IOException {
    var random = new Random(2);
    for (int trial = 0; trial < 20; trial++) {
      int[] sizes = random.ints(6, 1000, 3_000_000).toArray();
      var text = new StringBuilder("time,content,user,size\n");
      for (int request = 0; request < 200; request++) {
        int file = random.nextInt(1 + random.nextInt(6));
        text.append(1_700_000_000 + request / 4).append(",f").append(file);
        text.append(",u").append(random.nextInt(50)).append(',').append(sizes[file]).append('\n');
      }
      String yaml =
          network(random, 1 + random.nextInt(8) / 2.0)
              + "round_length: 1 s\nlibrary: {file_size: 1 MB}\ntrace: {sizes: log, train: 0.2}\n"
              + (trial % 2 == 0 ? "placement: {refresh: 15 s}\n" : "")
              + schemes(random);
      Scenario scenario = scenario(yaml);
      Path file = Files.writeString(folder.resolve(trial + ".csv"), text);
      try (Log log = Log.open(List.of(file), scenario.settings())) {
        for (SchemeVerification result :
            verify(Replay.model(scenario, log), 100, 5000, CountingLink.Channel.PERFECT)) {
          assertThat(result.decoded()).as("%s%s", yaml, result).isEqualTo(160);
          assertThat(result.passed()).as("%s%s", yaml, result).isTrue();
        }
      }
    }
  }

  @Test
  void rescuesOfFilesThatAreNotWholeBytesAreWithinRounding(@TempDir Path folder)
      throws IOException {
    String rows =
        IntStream.range(0, 500)
            .mapToObj(second -> (1_700_000_000 + second) + ",a,1040000\n")
            .collect(Collectors.joining());
    Path file = Files.writeString(folder.resolve("log.csv"), "time,content,size\n" + rows);
    Scenario scenario =
        scenario(
            """
            round_length: 1 s
            library: {file_size: 1 MB}
            network: {caches: 20, cluster_size: 20, cache_files: 2, access_capacity: 1 MB/s}
            outages: {mean_uptime: 2 s, mean_downtime: 0.1 s}
            trace: {sizes: log}
            schemes: [top]
            """);
    try (Log log = Log.open(List.of(file), scenario.settings())) {
      // The file is 10.4 bytes long, and only failures make the base station send it.
      SchemeVerification result =
          verify(Replay.model(scenario, log), 400, 10, CountingLink.Channel.PERFECT).get(0);
      assertThat(result.messages()).isGreaterThan(100);
      assertThat(result.passed()).as("%s", result).isTrue();
    }
  }

  /** Cache c holds file c, and two users who can swap seats share one XOR. */
  public static final class Swap implements CachingScheme {
    @Override
    public void place(matchcast.api.scheme.Caches caches) {
      IntStream.range(0, 3).forEach(cache -> caches.store(cache, cache));
    }

    @Override
    public void match(Users users) {
      if (users.count() >= 2 && users.file(0) < users.file(1) && users.file(1) < 3) {
        users.seat(0, users.file(1));
        users.seat(1, users.file(0));
        users.xor(users.file(0), users.file(1));
      }
    }
  }

  @Test
  void aPlugInDecodesAndItsXorsSaveBytes() {
    Model model =
        Model.synthetic(
            scenario(
                THREE_CACHES
                    + "schemes: [multicast, {type: plugin, class: '"
                    + Swap.class.getName()
                    + "'}]"));
    List<SchemeVerification> results = verify(model, 300, 10, CountingLink.Channel.PERFECT);
    SchemeVerification swap = results.get(1);
    assertThat(swap.decoded()).isEqualTo(swap.users());
    assertThat(swap.bytesSent())
        .isEqualTo(swap.bytesCharged())
        .isLessThan(results.get(0).bytesSent());
  }

  @Test
  void everyUserDecodesWhereAllFeaturesMeet(@TempDir Path folder) throws IOException {
    var random = new Random(3);
    for (int trial = 0; trial < 2; trial++) {
      var sites = new StringBuilder("x_m,y_m,cache_files,access_mbps,demand\n");
      for (int site = 0; site < 7; site++) {
        sites.append(
            random.ints(2, 0, 900).mapToObj(Integer::toString).collect(Collectors.joining(",")));
        random.ints(3, 1, 5).forEach(value -> sites.append(',').append(value));
        sites.append('\n');
      }
      String yaml =
          """
          seed: %d
          round_length: 4 s
          library: {files: 20, zipf: 0.6}
          network: {sites: '%s', cluster_size: 4, reach: 600 m, broadcast_capacity: 6 Mbit/s}
          radio: {shadowing: 4 dB}
          workload:
            load: 0.4
            profile: [0.5, 1.5]
            profile_period: 100 s
            flash_crowds: [{start: 50 s, duration: 20 s, load: 1, files: 19}]
            drift: {lifetime: 300 s, shuffle: 300 s}
          outages: {mean_uptime: 30 s, mean_downtime: 5 s}
          placement: {refresh: 200 s, window: 100 s}
          schemes: [{type: tuned, %3$s}, {type: tuned, name: t, timing: on-arrival, %3$s},
            {type: pairs, xor_affinity: 6, xor_files: 3, %3$s}, pam, lfu,
            {type: lru, timing: on-arrival}, pcd, {type: hcm, states: 2, colors: 2}]
          """
              .formatted(
                  trial,
                  Files.writeString(folder.resolve(trial + ".csv"), sites),
                  "blocking: 0.1, seat_price: 0.03, placement: "
                      + (trial == 0 ? "neighbors" : "marginal"));
      for (SchemeVerification result :
          verify(Model.synthetic(scenario(yaml)), 100, 840, CountingLink.Channel.PERFECT)) {
        assertThat(result.decoded()).as("%s", result).isGreaterThan(200).isEqualTo(result.users());
        assertThat(result.passed()).as("%s", result).isTrue();
      }
    }
  }

  @Test
  void pairsDecodes() {
    String yaml =
        """
        library: {files: 600, zipf: 0}
        network: {caches: 100, cluster_size: 20, cache_files: 12}
        workload: {load: 0.4}
        schemes: [pairs]
        """;
    var options = new Verification.Options(50, 64, 1);
    SchemeVerification result =
        new Verification(Model.synthetic(scenario(yaml)), options).execute(round -> {}).get(0);
    assertThat(result.shown()).anyMatch(line -> line.contains(" xor "));
    assertThat(result.decoded()).isEqualTo(result.users());
    assertThat(result.bytesSent()).isEqualTo(result.bytesCharged());
  }

  @Test
  void decentralizedBytesApproachTheChargeAsFilesGrow() {
    Model model =
        Model.synthetic(
            scenario(
                THREE_CACHES + "schemes: [{type: pcd, cutoff: all, placement: decentralized}]"));
    for (int fileBytes : new int[] {300, 300_000}) {
      SchemeVerification result = verify(model, 50, fileBytes, CountingLink.Channel.PERFECT).get(0);
      // The smallest packet that is sent has 2/27 of a file, give or take its square root.
      double spread = 1 / Math.sqrt(fileBytes * 2.0 / 27);
      assertThat((double) result.bytesSent() / result.bytesCharged())
          .isCloseTo(1, within(2 * spread));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "unicast",
        "lru",
        "{type: pcd, cutoff: all}",
        "{type: pcd, cutoff: 4}",
        "{type: pcd, cutoff: all, states: 2}"
      })
  void anyOneMessageThatIsCorruptedOrDroppedFailsTheVerification(String scheme) {
    Model model = Model.synthetic(scenario(THREE_CACHES + "schemes: [" + scheme + "]"));
    SchemeVerification intact = verify(model, 5, 36, CountingLink.Channel.PERFECT).get(0);
    assertThat(intact.passed()).isTrue();
    assertThat(intact.messages()).isGreaterThan(2);
    for (int victim = 0; victim < intact.messages(); victim++) {
      int[] left = {victim, victim};
      CountingLink.Channel corrupting =
          message -> {
            byte[] heard = message.clone();
            heard[0] ^= (byte) (left[0]-- == 0 ? 1 : 0);
            return heard;
          };
      CountingLink.Channel dropping = message -> left[1]-- == 0 ? null : message;
      for (CountingLink.Channel channel : List.of(corrupting, dropping)) {
        SchemeVerification result = verify(model, 5, 36, channel).get(0);
        assertThat(result.decoded()).isLessThan(result.users());
        assertThat(new VerificationReport(model, 5, 0, List.of(result)).text())
            .contains("FAILED", "could not decode");
      }
    }
  }

  /** Three caches that claim to hold the files which the test says. */
  private record Claimed(BiPredicate<Integer, Integer> claim, Consumer<Round> script)
      implements Scheme, WholeFilePlacement {
    @Override
    public Placement placement() {
      return this;
    }

    @Override
    public void match(Round round) {
      script.accept(round);
    }

    @Override
    public int span() {
      return 6;
    }

    @Override
    public int copies(int cluster, int file) {
      return holders(file).length;
    }

    @Override
    public int holder(int cluster, int file, int copy) {
      return holders(file)[copy];
    }

    @Override
    public boolean holds(int cache, int file) {
      return claim.test(cache, file);
    }

    private int[] holders(int file) {
      return IntStream.range(0, 3).filter(cache -> holds(cache, file)).toArray();
    }

    SchemeVerification verify(boolean isPlaced) {
      var type = new SchemeType("claimed", "", List.of(), (deployment, options) -> this, isPlaced);
      Model model = Model.synthetic(scenario(THREE_CACHES + "schemes: [top]"));
      return new Verification(
              model,
              new Verification.Options(40, 10, 0),
              spec -> type,
              CountingLink.Channel.PERFECT)
          .execute(round -> {})
          .get(0);
    }
  }

  private static void seatTheFirst(Round round, IntPredicate servable) {
    if (round.users() > 0 && servable.test(round.file(0))) {
      round.seat(0, 0);
    }
  }

  @Test
  void aCacheOverItsCapacityIsCaught() {
    assertThatThrownBy(() -> new Claimed((cache, file) -> file < 3, round -> {}).verify(true))
        .isInstanceOf(RuleViolation.class)
        .hasMessageContaining("holds 30 bytes, and has room for 20");
  }

  @Test
  void aCacheThatStartsEmptyCannotServeWhatItNeverHeard() {
    var scheme =
        new Claimed((cache, file) -> file < 2, round -> seatTheFirst(round, file -> file < 2));
    assertThat(scheme.verify(true).passed()).isTrue();
    assertThat(scheme.verify(false).passed()).isFalse();
  }

  @Test
  void aChainOfXorsOfWholeFilesDecodes() {
    Consumer<Round> script =
        round -> {
          seatTheFirst(round, file -> true);
          for (int file = 4; file >= 0; file--) {
            round.xor(new int[] {file, file + 1});
          }
        };
    SchemeVerification result = new Claimed((cache, file) -> file == 0, script).verify(true);
    assertThat(result.decoded()).isPositive().isEqualTo(result.users());
    assertThat(result.bytesSent())
        .isGreaterThanOrEqualTo(40 * 5 * 10)
        .isEqualTo(result.bytesCharged());
  }
}
