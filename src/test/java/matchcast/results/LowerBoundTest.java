package matchcast.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import matchcast.cli.Cli;
import matchcast.message.Numbers;
import matchcast.output.JsonValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a run says of its bound. */
class LowerBoundTest {
  @TempDir private Path folder;

  private Cli run(String name, String... more) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "run",
                    "small-cells",
                    "--set",
                    "rounds=20",
                    "--set",
                    "schemes=top",
                    "--out",
                    folder.resolve(name)),
                Stream.of(more))
            .toArray());
  }

  @Test
  void theFactorIsTheRateOverTheHigherBound() throws IOException {
    JsonNode summary = run("a", "--json").json();
    double bound =
        Cli.run("theory", "small-cells", "--json")
            .json()
            .at("/bounds/uncoded_placement")
            .asDouble();
    assertThat(bound).isCloseTo(15.7, within(0.05));
    assertThat(summary.get("lower_bound").asDouble()).isCloseTo(bound, within(1e-9));
    double factor = summary.at("/schemes/0/rate/mean").asDouble() / bound;
    assertThat(summary.at("/schemes/0/bound_factor").asDouble()).isCloseTo(factor, within(1e-9));
    String shown = Numbers.significant(factor, 3);
    assertThat(run("b").out())
        .contains("× bound", " " + shown + " ", "under 15.7 here (uncoded placement)");
    assertThat(Files.readString(folder.resolve("b/report.html")))
        .contains("× bound", ">" + shown + "<");
    assertThat(new LowerBound(2, 1, null).best()).isEqualTo(2);
  }

  @Test
  void aBoundOfZeroHasNoFactor() {
    String oneCluster = "network.cluster_size=600";
    assertThat(run("a", "--set", oneCluster).out())
        .contains("The lower bound is 0")
        .doesNotContain("× bound");
    assertThat(
            run("b", "--set", oneCluster, "--json").json().at("/schemes/0/bound_factor").isNull())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "workload.drift.lifetime=1 h | seed=1 | demand changes",
        "schemes.top.timing=on-arrival | network.broadcast_capacity=10 Gbit/s | users served on"
            + " arrival",
        "network.layout=grid | radio.min_sinr=30 dB | nothing is sent for uncovered"
      })
  void whereNoneAppliesTheRunSaysWhy(String one, String other, String cause) throws IOException {
    assertThat(run("a", "--set", one, "--set", other).out())
        .contains("No lower bound applies, as " + cause)
        .doesNotContain("× bound");
    assertThat(Files.readString(folder.resolve("a/report.html")))
        .contains("No lower bound applies, as " + cause);
  }

  @ParameterizedTest
  @CsvSource({"multicast,false", "unicast,true"})
  void onlyUsersWhoJoinAQueuedTransmissionTakeTheBoundAway(String scheme, boolean holds) {
    String[] options =
        ("--json --set network.broadcast_capacity=1Gbit/s --set schemes=top,"
                + scheme
                + " --set schemes."
                + scheme
                + ".timing=on-arrival")
            .split(" ");
    assertThat(run("a", options).json().get("lower_bound").isNumber()).isEqualTo(holds);
    JsonNode theory =
        Cli.run(Stream.concat(Stream.of("theory", "small-cells"), Stream.of(options)).toArray())
            .json();
    for (String bound : new String[] {"uncoded_placement", "cut_set"}) {
      assertThat(theory.at("/details/bounds/" + bound + "/holds").asBoolean()).isEqualTo(holds);
    }
  }

  /** With no caches, multicast is the best scheme, and its mean is the bound. */
  @Test
  void aRateThatFallsUnderTheBoundByChanceIsExplained() throws IOException {
    Set<Boolean> seen = new HashSet<>();
    for (int seed = 1; seed <= 8; seed++) {
      String out =
          run(
                  "s" + seed,
                  ("--no-report --set schemes=multicast --set network.cache_files=0 --set seed="
                          + seed)
                      .split(" "))
              .out();
      JsonValue summary =
          JsonValue.strict(Files.readString(folder.resolve("s" + seed + "/summary.json")));
      boolean isUnder = summary.list("schemes").get(0).number("bound_factor") < 1;
      assertThat(out.contains("under it by chance")).isEqualTo(isUnder);
      seen.add(isUnder);
    }
    assertThat(seen).hasSize(2);
  }
}
