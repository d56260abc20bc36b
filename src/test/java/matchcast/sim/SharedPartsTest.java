package matchcast.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import matchcast.Fixtures;
import matchcast.results.Run;
import matchcast.scenario.Scenario;
import matchcast.scenario.ScenarioReader;
import matchcast.scenario.keys.Keys;
import matchcast.scheme.registry.Schemes;
import matchcast.threads.Memo;
import org.junit.jupiter.api.Test;

class SharedPartsTest {
  /** A key that a shared part depends on, and that its memo overlooks, would show here. */
  @Test
  void aModelFromSharedPartsRunsAsOneBuiltAlone() {
    Scenario base =
        Fixtures.scenario(
            "rounds=4",
            "library={files: 60, zipf: 0.8}",
            "workload.load=0.8",
            "schemes=[pam]",
            "radio.stations=2",
            "network={caches: 30, cluster_size: 10, cache_files: 5, layout: hot-spots, reach: 150"
                + " m, beyond_reach: never, user_spread: 30 m}");
    var memo = new Memo();
    Set<String> fingerprints = new HashSet<>(Set.of(fingerprint(Model.synthetic(base, memo))));
    for (String change :
        List.of(
            "seed=2",
            "library.files=70",
            "library.zipf=1",
            "library.file_size=2 MB",
            "network.caches=31",
            "network.cluster_size=6",
            "network.cache_files=6",
            "network.layout=poisson",
            "network.spacing=150 m",
            "network.hot_spots=2",
            "network.hot_spot_radius=50 m",
            "network.hot_spot_share=0.4",
            "network.reach=90 m",
            "network.user_spread=80 m",
            "network.broadcast_capacity=30 Mbit/s",
            "radio.stations=3",
            "radio.bandwidth=20 MHz",
            "radio.shadowing=6 dB",
            "radio.mode=single-frequency")) {
      Scenario changed = new ScenarioReader(Schemes.types()).set(base, change, "test");
      String shared = fingerprint(Model.synthetic(changed, memo));
      assertThat(shared).as(change).isEqualTo(fingerprint(Model.synthetic(changed)));
      assertThat(fingerprints.add(shared)).as(change + " changes the run").isTrue();
    }
    assertThat(
            Model.synthetic(base.with(Keys.CACHE_FILES, "9"), memo).network().radio().orElseThrow())
        .isSameAs(Model.synthetic(base, memo).network().radio().orElseThrow());
  }

  @Test
  void schemesChooseOnceForRunsThatLookTheSameToThem() {
    Scenario base =
        Fixtures.scenario(
            "rounds=30",
            "library={files: 40, zipf: 0.8}",
            "workload.load=0.8",
            "network={caches: 12, cluster_size: 4, cache_files: 3}",
            "schemes=[pcd, {type: pcd, name: few, max_packets: 10}, hcm, {type: pairs, blocking:"
                + " 0.1, seat_price: 0, xor_files: 2}]");
    var memo = new Memo();
    Memo first = Model.synthetic(base).sharingChoices(memo, "").choices();
    for (String change :
        List.of("rounds=40", "network.broadcast_capacity=30 Mbit/s", "network.cache_files=6")) {
      Scenario changed = new ScenarioReader(Schemes.types()).set(base, change, "test");
      Model shared = Model.synthetic(changed).sharingChoices(memo, "");
      assertThat(fingerprint(shared)).as(change).isEqualTo(fingerprint(Model.synthetic(changed)));
      assertThat(shared.choices() == first).as(change).isEqualTo(!change.contains("cache_files"));
    }
  }

  private static String fingerprint(Model model) {
    return new Run(model).execute(round -> {}).fingerprint();
  }
}
