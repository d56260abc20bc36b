package matchcast.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import matchcast.cli.Cli;
import matchcast.message.Numbers;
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
}
