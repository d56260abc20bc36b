package matchcast.results.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matchcast.Fixtures;
import matchcast.cli.Cli;
import matchcast.output.JsonValue;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files on where and when, held against the events of the same run. */
class ClusterWindowsTest {
  private static final String SCENARIO =
      """
      rounds: 47
      warmup: 5 s
      window_length: 10 s
      deadline: 1.3 s
      library: {files: 80, zipf: 0.8}
      network: {caches: 24, layout: grid, cluster_size: 8, cache_files: 6, reach: 230 m,
                beyond_reach: never, user_spread: 30 m, access_capacity: 20 Mbit/s}
      radio: {stations: 2, bandwidth: 40 MHz, min_sinr: 0 dB}
      workload: {load: 0.7}
      outages: {schedule: [{start: 12.2 s, duration: 10 s, clusters: 2}, {start: 20 s, duration: 5 s, caches: 9-10}]}
      schemes: [{type: pairs, placement: marginal, blocking: 0.1, seat_price: 0, xor_affinity: 6, xor_files: 2},
                {type: pcd, cutoff: 40}, {type: lru, timing: on-arrival}]
      """;

  @TempDir private static Path dir;
  private static JsonNode summary;
  private static List<JsonValue> events;

  @BeforeAll
  static void run() throws IOException {
    summary =
        Cli.run(
                "run",
                Files.writeString(dir.resolve("a.yaml"), SCENARIO),
                "--out",
                dir.resolve("out"),
                "--events",
                "--json")
            .json();
    events =
        Files.readAllLines(dir.resolve("out/events.jsonl")).stream()
            .map(JsonValue::strict)
            .toList();
  }

  private static Map<Long, JsonValue> byUser(String scheme, String kind) {
    return events.stream()
        .filter(event -> event.text("scheme").equals(scheme) && event.text("event").equals(kind))
        .collect(Collectors.toMap(event -> event.count("user"), event -> event));
  }

  @Test
  void eachRowIsWhatItsUsersMet() throws IOException {
    List<Map<String, String>> rows = Fixtures.csv(dir.resolve("out/cluster_windows.csv"));
    assertThat(rows).hasSize(3 * 3 * 5);
    for (Map<String, String> row : rows) {
      ToDoubleFunction<String> cell = column -> Double.parseDouble(row.get(column));
      String scheme = row.get("scheme");
      List<JsonValue> users =
          byUser(scheme, "arrival").values().stream()
              .filter(user -> user.number("cluster") == cell.applyAsDouble("cluster"))
              .filter(
                  user ->
                      user.number("time_s") >= cell.applyAsDouble("start_s")
                          && user.number("time_s") < cell.applyAsDouble("end_s"))
              .toList();
      Map<Long, JsonValue> matches = byUser(scheme, "match");
      Map<Long, JsonValue> done = byUser(scheme, "done");
      assertThat(cell.applyAsDouble("requests")).isEqualTo(users.size());
      assertThat(cell.applyAsDouble("unmatched"))
          .isEqualTo(
              users.stream().filter(user -> !matches.get(user.count("user")).has("cache")).count());
      assertThat(cell.applyAsDouble("latency_mean_s"))
          .isCloseTo(
              users.stream()
                  .map(user -> done.get(user.count("user")))
                  .filter(Objects::nonNull)
                  .mapToDouble(end -> end.number("latency_s"))
                  .average()
                  .orElseThrow(),
              within(1e-9));
      // All 8 are down from 12.2 s to 22.2 s, and two of them until 25 s.
      double down =
          !row.get("cluster").equals("2")
              ? 0
              : Map.of("2", 8 * 7.8, "3", 8 * 2.2 + 2 * 2.8).getOrDefault(row.get("window"), 0.0);
      assertThat(cell.applyAsDouble("availability")).isCloseTo(1 - down / 80, within(1e-9));
    }
    for (JsonNode scheme : summary.get("schemes")) {
      assertThat(
              rows.stream()
                  .filter(row -> row.get("scheme").equals(scheme.get("name").asText()))
                  .mapToLong(row -> Long.parseLong(row.get("requests")))
                  .sum())
          .isEqualTo(scheme.get("requests").asLong());
    }
  }

  @Test
  void theSampleIsOneRealRoundUnderEveryScheme() throws IOException {
    List<JsonValue> samples =
        JsonValue.strict(Files.readString(dir.resolve("out/sample_round.json"))).list("schemes");
    assertThat(samples).hasSize(3);
    assertThat(samples.get(0).list("transmissions"))
        .anyMatch(sent -> sent.text("kind").equals("xor"));
    assertThat(samples.stream().skip(1).map(sample -> sample.count("round")).distinct())
        .singleElement()
        .matches(round -> round > 35);
    for (JsonValue sample : samples) {
      String scheme = sample.text("name");
      assertThat(sample.list("users")).hasSizeGreaterThan(4);
      for (JsonValue user : sample.list("users")) {
        long serial = user.count("user");
        JsonValue arrival = byUser(scheme, "arrival").get(serial);
        assertThat(
                List.of(arrival.text("content"), arrival.count("cluster"), arrival.count("round")))
            .isEqualTo(
                List.of(user.text("content"), sample.count("cluster"), sample.count("round")));
        assertThat(user.number("cache"))
            .isEqualTo(Double.valueOf(byUser(scheme, "match").get(serial).number("cache")));
        if (byUser(scheme, "done").containsKey(serial)) {
          assertThat(user.get("transmissions").numbers())
              .containsExactly(byUser(scheme, "done").get(serial).get("transmissions").numbers());
        }
        Set<Double> usable =
            Arrays.stream(user.get("holders").numbers()).boxed().collect(Collectors.toSet());
        Arrays.stream(user.get("out_of_reach").numbers()).forEach(usable::remove);
        if (!user.has("cache")) {
          assertThat(usable.isEmpty())
              .isEqualTo(!user.text("no_seat").matches("all_taken|by_choice"));
        } else if (user.list("transmissions").isEmpty()
            && byUser(scheme, "done").containsKey(serial)) {
          assertThat(usable).contains(user.number("cache"));
        }
      }
    }
  }

  @Test
  void theBandsOfSinrHoldAllAirtimeAndAllRequests() {
    for (JsonNode scheme : summary.get("schemes")) {
      JsonNode airtime = scheme.get("airtime_by_sinr_s");
      assertThat(airtime.get(0).asDouble()).as("nothing is sent under radio.min_sinr").isZero();
      assertThat(airtime.get(1).asDouble() + airtime.get(2).asDouble())
          .isCloseTo(scheme.get("airtime_s").asDouble(), within(1e-9));
      assertThat(scheme.at("/requests_by_sinr/0").asLong())
          .isGreaterThanOrEqualTo(scheme.get("uncovered_requests").asLong());
      assertThat(
              IntStream.range(0, 3)
                  .mapToLong(band -> scheme.get("requests_by_sinr").get(band).asLong())
                  .sum())
          .isEqualTo(scheme.get("requests").asLong());
    }
  }
}
