package matchcast.study.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import matchcast.cli.Cli;
import matchcast.study.Studies;
import matchcast.study.run.Measure;
import matchcast.study.run.Metric;
import matchcast.study.trial.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanTest {
  @TempDir Path dir;

  private Cli plan(String options) throws IOException {
    return Studies.run(
        "plan", Studies.scenario(dir), dir.resolve("plan"), options + " --overwrite");
  }

  @ParameterizedTest
  @CsvSource({
    "rate.mean<=4,RATE,4",
    "rate_mean < 4 files,RATE,4",
    "p95<=3,LATENCY_P95,3",
    "latency_s.p95<=300 ms,LATENCY_P95,0.3",
    "latency_p99_s<=3s,LATENCY_P99,3",
    "latency_s.mean<=2,LATENCY_MEAN,2",
    "latency_s.max<=2,LATENCY_MAX,2",
    "utilization<=70%,UTILIZATION,0.7",
    "link_utilization<=0.7,UTILIZATION,0.7",
    "missed deadlines<=1 %,DEADLINE_MISSES,0.01",
    "unmatched.mean<=0,UNMATCHED,0",
    "airtime<=300 ms per round,AIRTIME,0.3",
    "airtime_s<=3,AIRTIME,3",
    "uncovered<=2%,UNCOVERED,0.02"
  })
  void readsTargets(String text, Metric metric, double limit) {
    assertThat(Target.parse(text).metric()).isEqualTo(metric);
    assertThat(Target.parse(text).limit()).isEqualTo(limit);
    assertThat(Target.parse("peak." + text).measure()).isEqualTo(Measure.peakOf(metric));
  }

  @ParameterizedTest
  @CsvSource({
    "rate>=3,upper limit",
    "speed<=3,unknown metric",
    "utilization<=70,percentage",
    "utilization<=0.7,unlimited",
    "airtime<=3,unlimited",
    "uncovered<=1%,radio.min_sinr",
    "late<=1%,deadline"
  })
  void refusesTargetsThatCannotBeJudged(String target, String cause) throws IOException {
    assertThat(plan("--choose network.cache_files --target " + target).refusal()).contains(cause);
  }

  @Test
  void findsTheEdgeAndADipBeforeIt() {
    SearchSpace space = SearchSpace.cacheFiles(300);
    for (int i = 0; i <= 300; i++) {
      int edge = i;
      assertThat(ThresholdSearch.first(space, files -> files >= edge)).hasValue(edge);
      assertThat(
              ThresholdSearch.first(space, files -> files >= edge + 3 || files == edge)
                  .orElse(edge))
          .isEqualTo(edge);
    }
    assertThat(ThresholdSearch.first(space, files -> false)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"network.cluster_size,1..24,5.5", "network.cache_files,0..30,4"})
  void agreesWithTryingEverySetting(String key, String range, double limit) throws IOException {
    String schemes = " --set schemes=unicast,top,pam,hcm";
    JsonNode points =
        Studies.run(
                "sweep",
                Studies.scenario(dir),
                dir.resolve("all"),
                "--vary " + key + "=" + range + schemes)
            .json()
            .get("points");
    JsonNode plan =
        plan("--choose " + key + " --target rate<=" + limit + schemes).json().get("schemes");
    assertThat(plan.at("/0/value").isNull()).isTrue();
    assertThat(plan.at("/2/value").isInt()).isTrue();
    for (int scheme = 0; scheme < 4; scheme++) {
      String first = "null";
      for (int point = points.size() - 1; point >= 0; point--) {
        if (points.at("/" + point + "/schemes/" + scheme + "/rate_mean").asDouble() <= limit) {
          first = points.get(point).get("values").get(key).asText();
        }
      }
      assertThat(plan.get(scheme).get("value").asText()).isEqualTo(first);
    }
  }

  @Test
  void unicastNeedsWhatArithmeticSays() throws IOException {
    // 9.6 requests a second for 8 Mbit each; 4,000 rounds measure that to 0.5 %.
    String unicast = " --set schemes=unicast --set rounds=4000";
    JsonNode link =
        plan("--choose network.broadcast_capacity --target utilization<=50%" + unicast)
            .json()
            .at("/schemes/0");
    assertThat(link.get("value").asDouble()).isCloseTo(153.6e6, withinPercentage(3));
    assertThat(link.get("sure").asBoolean()).isFalse();
    assertThat(link.get("safe_value").asDouble()).isGreaterThan(link.get("value").asDouble());
    assertThat(
            plan("--choose workload.load --target rate<=6" + unicast)
                .json()
                .at("/schemes/0/value")
                .asDouble())
        .isCloseTo(0.25, withinPercentage(4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"p95<=1d", "deadline_misses<=0"})
  void anOverloadedLinkNeverMeetsATargetOnWaiting(String target) throws IOException {
    String options =
        "--choose network.broadcast_capacity=60Mbit/s,100Mbit/s --set schemes=unicast --set"
            + " deadline=1d --target ";
    assertThat(plan(options + target).json().at("/schemes/0/setting").asText())
        .isEqualTo("100Mbit/s");
  }

  @Test
  void anAccessLinkIsNotChosenSoSlowThatTheCachesServeNobody() {
    // Every request is a hit, the wait is uniform on 1 s, and 8 Mbit must fit in the other 0.55 s.
    JsonNode answer =
        Cli.run(
                "plan",
                "models/shallow.yaml",
                "--json",
                "--out",
                dir.resolve("access"),
                "--choose",
                "network.access_capacity",
                "--target",
                "p95<=1.5 s",
                "--set",
                "library.files=10",
                "--set",
                "schemes=top",
                "--set",
                "rounds=300")
            .json();
    assertThat(answer.at("/schemes/0/value").asDouble()).isCloseTo(8e6 / 0.55, withinPercentage(2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "network.cache_files",
        "network.cluster_size",
        "network.access_capacity",
        "placement.window=1s,2s"
      })
  void aKeyThatChangesNothingIsRefused(String choice) throws IOException {
    Path sites =
        Files.writeString(
            dir.resolve("sites.csv"),
            "x,y,cluster,cache_files,access_mbps\n0,0,a,3,50\n900,0,a,3,50\n0,900,b,3,50\n");
    assertThat(
            Cli.run(
                    "plan",
                    "models/shallow.yaml",
                    "--set",
                    "network.sites=" + sites,
                    "--out",
                    dir.resolve("no"),
                    "--choose",
                    choice,
                    "--target",
                    "rate<=5")
                .refusal())
        .contains("changes nothing");
  }
}
