package matchcast.study.plan;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import matchcast.message.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CostComparisonTest extends SmallPlans {
  @Test
  void theSavingIsAgainstMulticastWhichPaysForNoCache() throws IOException {
    JsonNode plan =
        plan(
                "a",
                SMALL_GRID.replace("100Mbit/s", "110Mbit/s")
                    + PRICES
                    + " --set cost.per_access_point=0.25")
            .json();
    JsonNode pam = plan.at("/schemes/1");
    // About 8.5 distinct files of 8 Mbit a second fill 70 % of 97 Mbit/s.
    assertThat(plan.at("/without_caches/cost").asDouble()).isEqualTo(110);
    assertThat(pam.at("/cost_by_item/access_points").asDouble()).isEqualTo(6);
    double cost = pam.get("cost").asDouble();
    assertThat(cost).isLessThan(plan.at("/schemes/0/cost").asDouble());
    assertThat(plan.get("finding").asText())
        .contains("pam is cheapest", "pam saves " + Numbers.money(110 - cost) + " (");

    JsonNode dear =
        plan(
                "a",
                SMALL_GRID.replace("100Mbit/s", "110Mbit/s")
                    + PRICES
                    + " --set cost.per_access_point=10 --overwrite")
            .json();
    assertThat(dear.get("finding").asText())
        .contains("A network without caches is cheapest", "Caches save nothing here");
  }

  /** Rounds take 1 s, so only a user served on arrival is done within less. */
  @ParameterizedTest
  @CsvSource({"utilization<=70%,per-round", "p95<=0.6s,on-arrival"})
  void theCostWithoutCachesIsTheSameWhateverIsListed(String target, String timing)
      throws IOException {
    String question =
        "--set library.zipf=1.6 --choose network.cache_files=2,10 --choose"
            + " network.broadcast_capacity=30..210Mbit/s:20 --overwrite --target "
            + target
            + PRICES
            + " --set schemes=";
    JsonNode listed =
        plan("a", question + "multicast --set schemes.multicast.timing=" + timing).json();
    double least = listed.at("/schemes/0/cost").asDouble();
    assertThat(least).isPositive();
    assertThat(listed.at("/without_caches/name").asText()).isEqualTo("multicast");
    for (String schemes :
        List.of(
            "pam",
            "pam,top --set schemes.top.timing=on-arrival",
            "top --choose schemes.top.timing=per-round,on-arrival",
            "pam,unicast")) {
      JsonNode plan = plan("a", question + schemes).json();
      assertThat(plan.at("/without_caches/cost").asDouble()).as(schemes).isEqualTo(least);
      assertThat(plan.at("/without_caches/safe_cost")).isEqualTo(listed.at("/schemes/0/safe_cost"));
      assertThat(plan.get("notes").toString()).contains("multicast, with timing " + timing);
    }
  }

  @Test
  void theCostWithoutCachesIsNotSureWhileEitherTimingMayDoForLess() throws IOException {
    String question =
        "--choose network.broadcast_capacity=75Mbit/s,400Mbit/s --target p95<=1.06s"
            + PRICES
            + " --set schemes=";
    JsonNode perRound = plan("a", question + "multicast").json().at("/schemes/0");
    JsonNode onArrival =
        plan("b", question + "multicast --set schemes.multicast.timing=on-arrival")
            .json()
            .at("/schemes/0");
    assertThat(perRound.get("sure").asBoolean()).isTrue();
    assertThat(onArrival.get("near_miss").asDouble()).isEqualTo(75);

    JsonNode added = plan("c", question + "pam").json().get("without_caches");
    assertThat(added.get("cost")).isEqualTo(perRound.get("cost"));
    assertThat(added.get("near_miss").asDouble()).isEqualTo(75);
    assertThat(added.get("sure").asBoolean()).isFalse();
  }

  @Test
  void anAddedBaselineThatMeetsByLuckNamesASafeDesignToo() throws IOException {
    String link = "--set schemes=multicast --vary network.broadcast_capacity=100Mbit/s";
    double utilization = sweep(link).at("/0/schemes/0/link_utilization").asDouble();
    JsonNode plan =
        plan(
                "a",
                "--set schemes=pam --set cost.per_access_point=10 --choose"
                    + " network.broadcast_capacity=100Mbit/s,120Mbit/s --target utilization<="
                    + (float) (1.001 * utilization)
                    + PRICES)
            .json();
    assertThat(plan.at("/without_caches/cost").asDouble()).isEqualTo(100);
    assertThat(plan.at("/without_caches/safe_cost").asDouble()).isEqualTo(120);
    assertThat(plan.get("finding").asText()).doesNotContain("may yet be cheaper");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"workload.load=0.2,0.4", "network.caches=12,24", "seed=1,2", "round_length=1s,2s"})
  void designsThatServeDifferentRequestsGetNoSaving(String choice) throws IOException {
    assertThat(
            plan("a", SMALL_GRID + PRICES + " --choose " + choice).json().get("finding").asText())
        .contains(choice.split("=")[0] + " changes the requests")
        .doesNotContain("save");
  }

  @Test
  void itSaysWhatHasNoBearingOrNoOrder() throws IOException {
    String caches =
        "--set schemes=pam --set network.broadcast_capacity=1Gbit/s --target rate<=99 --choose ";
    JsonNode priced =
        plan("a", caches + "network.cache_files=2,9 --set cost.per_mhz=1" + PRICES).json();
    assertThat(priced.get("finding").asText()).contains("1,000: the scenario as it stands.");
    assertThat(priced.get("notes").toString()).contains("no radio: cost.per_mhz");
    JsonNode mixed =
        plan("b", caches + "network.cache_size=3MB,20% --choose network.cluster_size=2,4").json();
    assertThat(mixed.get("notes").toString()).contains("not all values of network.cache_size are");
  }

  @ParameterizedTest
  @CsvSource({"p95<=1.9s,1", "worst_cluster.p95<=1.9s,3"})
  void withoutCachesClusterSizesAreTriedOnlyWhereTheyMatter(String target, int tried)
      throws IOException {
    String grid =
        "--set schemes=multicast --set network.broadcast_capacity=200Mbit/s --vary"
            + " network.cluster_size=2,6,24";
    JsonNode points = sweep(grid);
    assertThat(points.findValues("latency_p95_s").stream().distinct()).hasSize(1);
    plan("a", grid.replace("--vary", "--choose") + PRICES + " --target " + target);
    assertThat(
            Files.readAllLines(dir.resolve("a/results.csv")).stream()
                .filter(line -> line.contains(",multicast,")))
        .hasSize(tried);
  }
}
