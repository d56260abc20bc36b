package matchcast.results;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import matchcast.Fixtures;
import matchcast.MapFixtures;
import matchcast.sim.Model;
import matchcast.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutcomeNotesTest {
  @TempDir Path folder;

  /** The last site is at -10.8 dB, and takes 8.66 s for a file; the others take 0.25 s. */
  private Model withFarSite(String... more) {
    return MapFixtures.withRadio(folder, "10,0 0,10 1800,0", "0,0", more);
  }

  @Test
  void slowUsersArePointedOutWithTheirShareOfTheAirtime() {
    String[] arrivals = {"0.1 0 1", "0.2 1 2", "0.3 0 3", "0.4 2 4"};
    assertThat(notes(Fixtures.scripted(withFarSite("schemes=[multicast]"), arrivals)))
        .contains("25 % of the users receive at under 400 kbit/s", "airtime: multicast 92 %.");
    assertThat(
            notes(
                Fixtures.scripted(
                    withFarSite("schemes=[multicast]", "radio.min_sinr=-10 dB"), arrivals)))
        .doesNotContain("of the users receive");
  }

  @Test
  void whatIsResentToSlowUsersCountsToo() {
    Model model =
        withFarSite(
            "schemes=[top]",
            "rounds=2",
            "network.access_capacity=1 Mbit/s",
            "outages.schedule={start: 1.5 s, duration: 1 s}");
    assertThat(notes(Fixtures.scripted(model, "0.1 2 1", "0.2 0 2")))
        .contains("airtime: top 97 %.");
  }

  @ParameterizedTest
  @CsvSource({"1, true", "0.2, false", "0.1, false", "0.02, true"})
  void anActivityFarFromTheAssumedIsPointedOut(double assumed, boolean isFar) {
    // One of two stations sends for a quarter of a second, at the link's capacity.
    Model model =
        MapFixtures.withRadio(
            folder,
            "10,0 1010,0",
            "0,0 1000,0",
            "radio.gain=20 dB",
            "network.broadcast_capacity=4 Mbit/s",
            "radio.activity=" + assumed,
            "schemes=[multicast]");
    assertThat(
            notes(Fixtures.scripted(model, "0.5 0 1"))
                .matches("(?s).*far from that: multicast 1[23] %.*"))
        .isEqualTo(isFar);
  }

  @Test
  void stationsThatAreBusyWithRefillsAreNotCalledIdle() {
    Model model =
        MapFixtures.withRadio(
            folder,
            "10,0 1010,0",
            "0,0 1000,0",
            "rounds=200",
            "library.files=400",
            "network.cache_files=100",
            "workload.load=0.2",
            "placement={refresh: 10 s, window: 10 s, refill: idle}",
            "workload.drift.shuffle=1 s",
            "network.broadcast_capacity=0.5 Mbit/s",
            "schemes=[top]");
    RunResult run = Fixtures.run(model);
    SchemeResult result = run.schemes().get(0);
    assertThat(result.airtime().mean() / 2).isLessThan(0.5);
    assertThat((result.airtime().mean() + result.refillAirtime()) / 2).isGreaterThan(0.5);
    assertThat(run.notes()).noneMatch(note -> note.contains("far from that"));
  }

  @ParameterizedTest
  @CsvSource({
    "idle, 0.1 MB/s, never catch up",
    "idle, 5 MB/s, do not always catch up",
    "idle, 1000 MB/s, ''",
    "instant, 1000 MB/s, arrive at once",
    "instant, unlimited, ''"
  })
  void theRunSaysHowRefillsFared(String mode, String capacity, String expected) {
    RunResult run =
        Fixtures.run(
            Fixtures.model(
                12,
                4,
                60,
                10,
                0.7,
                0.5,
                "rounds=100",
                "workload.drift.shuffle=20 s",
                "network.broadcast_capacity=" + capacity,
                "placement={refresh: 5 s, window: 10 s, refill: " + mode + "}",
                "schemes=[lru, top]"));
    List<String> notes = run.notes().stream().filter(note -> note.contains("efills")).toList();
    assertThat(notes)
        .hasSize(expected.isEmpty() ? 0 : 1)
        .allMatch(note -> note.contains(expected) && !note.contains("lru"));
    if (expected.startsWith("never")) {
      assertThat(run.schemes().get(1).refillRate()).isZero();
    }
  }

  private static String notes(Model model) {
    return String.join("\n", Fixtures.run(model).notes());
  }

  @Test
  void cachesThatLearnOnAnOverloadedLinkAreSaidToMissMore() {
    JsonNode ample = learning("1Gbit/s", 4000);
    JsonNode brief = learning("20Mbit/s", 200);
    JsonNode lengthy = learning("20Mbit/s", 4000);
    assertThat(ample.get("notes").toString()).doesNotContain("ever later");
    assertThat(lengthy.get("notes").toString()).contains("ever later on an overloaded link: lru.");
    // A round has 8 Poisson requests, so its misses vary by no more than that.
    double error = Math.sqrt(8.0 / 200 + 8.0 / 4000);
    for (JsonNode better : List.of(ample, brief)) {
      assertThat(lengthy.at("/schemes/0/rate/mean").asDouble())
          .isGreaterThan(better.at("/schemes/0/rate/mean").asDouble() + 3 * error);
    }
    assertThat(lengthy.at("/schemes/1/rate")).as("top").isEqualTo(ample.at("/schemes/1/rate"));
  }

  private JsonNode learning(String capacity, int rounds) {
    String settings =
        "library.files=1000 network.caches=20 network.cluster_size=5 network.cache_files=20"
            + " warmup=auto schemes=lru,top"
            + (" network.broadcast_capacity=" + capacity + " rounds=" + rounds);
    String options = "--no-report --overwrite --set=" + settings.replace(" ", " --set=");
    return Studies.run("run", "small-cells", folder.resolve("run"), options).json();
  }
}
