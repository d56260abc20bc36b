package matchcast.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import matchcast.MapFixtures;
import matchcast.replay.Replay;
import matchcast.scenario.Scenario;
import matchcast.scenario.SchemeSpec;
import matchcast.scheme.registry.Schemes;
import matchcast.sim.Model;
import matchcast.sim.SchemeRun;
import matchcast.sim.events.Simulation;
import matchcast.trace.Log;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapVerificationTest {
  private static final String SCHEMES =
      "schemes=[unicast, multicast, top, pam, lru, fifo, lfu, sieve, s3-fifo, q-lru, {type:"
          + " multicast, name: m, timing: on-arrival}, {type: lru, name: l, timing: on-arrival},"
          + " {type: pam, name: p, timing: on-arrival}, {type: pcd, cutoff: all}, {type: pcd, name:"
          + " head, cutoff: 3}, {type: pcd, name: random, cutoff: all, placement: decentralized},"
          + " {type: hcm, colors: 2}, {type: pcd, name: few, cutoff: all, states: 3}, {type: hcm,"
          + " name: shared, colors: 2, states: 2}]";
  private static final String IDLE_REFILLS =
      "placement={refresh: 12 s, window: 12 s, refill: idle}";

  @TempDir Path folder;

  @Test
  void everyCoveredUserDecodesAndTheAirtimeIsThatCharged() {
    var random = new Random(1);
    long uncovered = 0;
    for (int trial = 0; trial < 30; trial++) {
      Scenario scenario =
          MapFixtures.random(folder, random, SCHEMES, trial % 2 == 0 ? IDLE_REFILLS : "rounds=20");
      uncovered += check(Model.synthetic(scenario), trial);
    }
    assertThat(uncovered).isPositive();
  }

  @Test
  void soTheyDoWithUnequalSizes() throws IOException {
    var random = new Random(2);
    for (int trial = 0; trial < 16; trial++) {
      Scenario scenario =
          MapFixtures.random(
              folder,
              random,
              SCHEMES,
              "trace={sizes: log, train: 0.25}",
              trial % 2 == 0 ? IDLE_REFILLS : "rounds=20");
      try (Log log = Log.open(List.of(MapFixtures.log(folder, random)), scenario.settings())) {
        check(Replay.model(scenario, log), trial);
      }
    }
  }

  @Test
  void soTheyDoUnderTheSchemesThatTuneThemselves() {
    var random = new Random(3);
    for (int trial = 0; trial < 2; trial++) {
      Scenario scenario =
          MapFixtures.random(
              folder,
              random,
              "library.files=20",
              "network.reach=90 m",
              "network.beyond_reach=never",
              "placement={refresh: 40 s, refill: idle}",
              "schemes=[tuned, pairs, {type: tuned, name: t, timing: on-arrival}]");
      check(Model.synthetic(scenario), trial);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"multicast", "{type: pcd, cutoff: all}"})
  void aRunThatChargesTooLittleAirtimeFails(String scheme) {
    Function<String, Model> withCapacity =
        capacity ->
            MapFixtures.withRadio(
                folder,
                "10,0 50,0 150,0",
                "0,0",
                "rounds=20",
                "library.files=3",
                "workload.load=0.3",
                "schemes=[" + scheme + "]",
                "network.broadcast_capacity=" + capacity);
    Model model = withCapacity.apply("4 Mbit/s");
    SchemeSpec spec = model.scenario().schemes().get(0);
    // The real link is a little slower, for the nearest site alone, than the run believes.
    var check =
        new SchemeCheck(
            spec,
            withCapacity.apply("3.9 Mbit/s"),
            new Verification.Options(20, 30_000, 0),
            CountingLink.Channel.PERFECT);
    var run = new SchemeRun(model, spec, Schemes.typeOf(spec));
    check.watch(run, Schemes.typeOf(spec));
    Simulation.run(model, List.of(run), round -> {});
    SchemeVerification result = check.finish();
    assertThat(result.bytesAgree()).isTrue();
    assertThat(result.decoded()).isEqualTo(result.users());
    assertThat(new VerificationReport(model, 20, 0, List.of(result)).text())
        .contains("FAILED", "another airtime");
  }

  /** Gives the number of uncovered requests. */
  private static long check(Model model, int trial) {
    List<SchemeVerification> results =
        new Verification(model, new Verification.Options(20, 5040, 0)).execute(round -> {});
    for (SchemeVerification result : results) {
      assertThat(result.users() + result.uncovered())
          .isGreaterThan(10)
          .isEqualTo(results.get(0).users() + results.get(0).uncovered());
      assertThat(result.passed()).as("trial %s: %s", trial, result).isTrue();
    }
    return results.get(0).uncovered();
  }
}
