package matchcast.theory;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import matchcast.Fixtures;
import matchcast.MapFixtures;
import matchcast.results.Estimate;
import matchcast.results.RunResult;
import matchcast.results.SchemeResult;
import matchcast.scenario.Scenario;
import matchcast.scenario.ScenarioReader;
import matchcast.scenario.keys.Keys;
import matchcast.scheme.registry.Schemes;
import matchcast.sim.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Simulated rates against the bounds, to within about four standard errors. */
class SimulatedBoundsTest {
  @Test
  void ratesLieBetweenTheBounds() {
    int[] belowUnicast = new int[3];
    for (double zipf : new double[] {0, 0.4, 0.8}) {
      for (int size : new int[] {20, 60, 120}) {
        for (double memory : new double[] {0, 1.5, 12, 40.5, 100, 240}) {
          for (double load : new double[] {0.05, 0.15}) {
            var at = new PaperParameters(240, zipf, 120, size, memory, load);
            List<TheoremResult> bounds =
                List.of(UpperBounds.pcd(at), UpperBounds.pam(at), UpperBounds.hcm(at));
            List<SchemeResult> results =
                aboveTheBound(at, 400, "[{type: pcd, cutoff: all}, pam, hcm]");
            for (int i = 0; i < bounds.size(); i++) {
              double bound = bounds.get(i).value().orElse(Double.POSITIVE_INFINITY);
              Estimate rate = results.get(i).rate();
              assertThat(rate.mean() - 2 * rate.ci95())
                  .as("%s at %s", bounds.get(i).source(), at)
                  .isLessThanOrEqualTo(bound);
              belowUnicast[i] += bound < 0.99 * load * 120 ? 1 : 0;
            }
          }
        }
      }
    }
    assertThat(Arrays.stream(belowUnicast).min().orElseThrow()).isGreaterThan(10);
  }

  @Test
  void theLowerBoundHoldsOutsideThePapersAssumptionsAndForCachesThatChange() {
    for (double zipf : new double[] {0, 1, 1.6}) {
      for (int size : new int[] {1, 7, 30}) {
        for (double memory : new double[] {0, 1, 2.5}) {
          aboveTheBound(
              new PaperParameters(100, zipf, 30, size, memory, size == 7 ? 1.5 : 0.3),
              1000,
              "[multicast, top, pcd, pam, hcm, lru, fifo, lfu, sieve, s3-fifo, q-lru,"
                  + " {type: lru, name: early, timing: on-arrival}]");
        }
      }
    }
  }

  @Test
  void noSchemeIsBelowTheBoundWithUnequalClustersCachesDemandAndFiles(@TempDir Path folder) {
    var random = new Random(4);
    int abovePlain = 0;
    for (int trial = 0; trial < 25; trial++) {
      var sites = new StringBuilder("x_m,y_m,cluster,cache_files,demand\n");
      for (int site = 0; site < 24; site++) {
        sites.append(10 * site + ",0,c" + random.nextInt(1 + random.nextInt(12)) + ",");
        sites.append(random.nextInt(4) + "," + (1 + random.nextInt(9)) + "\n");
      }
      var titles = new StringBuilder("title,views,bytes\n");
      for (int title = 0; title < 30; title++) {
        titles.append("t" + title + "," + 1000 / (1 + random.nextInt(40)) + ",");
        titles.append(500_000 * (trial % 2 == 0 ? 2 : 1 + random.nextInt(3)) + "\n");
      }
      RunResult run =
          Fixtures.run(
              Model.synthetic(
                  Fixtures.scenario(
                      "network.sites=" + MapFixtures.write(folder, sites.toString()),
                      "library.popularity=" + MapFixtures.write(folder, titles.toString()),
                      "workload.load=" + random.nextDouble(0.1, 0.8),
                      trial % 3 == 0 ? "placement.refresh=50 s" : "seed=" + trial,
                      "rounds=400",
                      "schemes=[multicast, top, pcd, hcm, pam, s3-fifo, {type: tuned, %s}, {type: pairs, xor_affinity: 2, xor_files: 2, %1$s}]"
                          .formatted(Fixtures.UNTUNED))));
      assertNoneIsBelowTheBound(run, trial);
      abovePlain += run.lowerBound().uncodedPlacement() > run.lowerBound().cutSet() ? 1 : 0;
    }
    assertThat(abovePlain).isGreaterThan(8);
  }

  @Test
  void theorem2AsPrintedIsExceededOnceCachesOutgrowTheLibrary() {
    var at = new PaperParameters(4, 0, 4, 4, 80, 0.1);
    double printed = 4 * 80 * Math.exp(-0.4876115 * 4 * 80 / 4);
    Estimate rate = aboveTheBound(at, 200_000, "[pam]").get(0).rate();
    assertThat(rate.mean()).isBetween(1e6 * printed, UpperBounds.pam(at).value().orElseThrow());
  }

  private static List<SchemeResult> aboveTheBound(PaperParameters at, int rounds, String schemes) {
    var reader = new ScenarioReader(Schemes.types());
    Scenario scenario =
        reader
            .set(reader.empty(), "schemes=" + schemes, "--set")
            .with(Keys.ROUNDS, Integer.toString(rounds))
            .with(Keys.FILES, Integer.toString(at.files()))
            .with(Keys.ZIPF, Double.toString(at.zipf()))
            .with(Keys.CACHES, Integer.toString(at.caches()))
            .with(Keys.CLUSTER_SIZE, Integer.toString(at.clusterSize()))
            .with(Keys.CACHE_FILES, Double.toString(at.cacheFiles()))
            .with(Keys.LOAD, Double.toString(at.load()));
    Model model = Model.synthetic(scenario);
    RunResult run = Fixtures.run(model);
    assertNoneIsBelowTheBound(run, at);
    return run.schemes();
  }

  private static void assertNoneIsBelowTheBound(RunResult run, Object at) {
    for (SchemeResult result : run.schemes()) {
      assertThat(result.rate().mean() + 2 * result.rate().ci95())
          .as("%s at %s", result.spec().name(), at)
          .isGreaterThanOrEqualTo(run.lowerBound().best());
    }
  }
}
