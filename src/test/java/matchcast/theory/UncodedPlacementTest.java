package matchcast.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import matchcast.Fixtures;
import matchcast.network.Network;
import matchcast.sim.Model;
import matchcast.workload.Forecast;
import matchcast.workload.Library;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UncodedPlacementTest {
  private static double bound(Model model) {
    return UncodedPlacement.bound(model.workload().forecast(), model.network());
  }

  /** The values of a separate implementation, to their three decimals. */
  @ParameterizedTest
  @CsvSource({
    "20, 60, 0, 27.306",
    "100, 30, 0, 29.821",
    "20, 60, 0.6, 21.577",
    "20, 150, 0.6, 5.317",
    "20, 60, 0.9, 12.290",
    "100, 30, 0.9, 10.460",
    "20, 60, 1.2, 3.903",
    "100, 10, 1.6, 1.298"
  })
  void meetsTheReferenceValues(int clusterSize, int memory, double zipf, double expected) {
    assertThat(bound(Fixtures.model(600, clusterSize, 6000, memory, zipf, 0.4)))
        .isCloseTo(expected, within(0.001));
  }

  /** Two clusters, two files, a file each: a file is sent if the other asks and comes first. */
  @Test
  void aCaseWorkedByHand() {
    assertThat(bound(Fixtures.model(2, 1, 2, 1, 0, 1))).isCloseTo(1 - Math.exp(-0.5), within(1e-6));
  }

  @Test
  void withoutCachesItIsMulticastAndWithRoomForAllItIsZero() {
    assertThat(bound(Fixtures.model(60, 6, 100, 0, 0, 0.5)))
        .isCloseTo(100 * (1 - Math.exp(-0.3)), within(1e-9));
    assertThat(bound(Fixtures.model(60, 6, 100, 17, 0.9, 0.5))).isZero();
    assertThat(bound(Fixtures.model(60, 10, 100, 10, 0.9, 0.5))).isZero();
  }

  /** With one of each bit in t of G clusters and everyone asking, this is (G - t) / G a file. */
  @Test
  void aMillionFilesAndAHundredThousandClusters() {
    assertThat(bound(Fixtures.model(100_000, 1, 10, 2.5, 0, 100))).isCloseTo(7.5, within(2e-4));
    Model large = Fixtures.model(100_000, 1, 1_000_000, 100, 0.8, 0.4);
    assertThat(bound(large))
        .isBetween(CutSet.of(large.workload().forecast(), large.network()).rate(), 40_000.0);
  }

  @Test
  void equalClustersGiveTheLeastAcyclicCostOfAnyPlacement() {
    var random = new SplittableRandom(1);
    for (int trial = 0; trial < 30; trial++) {
      Tiny tiny = Tiny.of(random, true);
      assertThat(tiny.bound())
          .as("trial %d", trial)
          .isCloseTo(tiny.least(tiny::acyclicCost, true), within(1e-4));
    }
  }

  @Test
  void noPlacementAndNoLinearCodeDoesBetterInUnequalClusters() {
    var random = new SplittableRandom(2);
    double bounds = 0;
    double optima = 0;
    for (int trial = 0; trial < 40; trial++) {
      Tiny tiny = Tiny.of(random, false);
      double optimum = tiny.least(tiny::linearCodeCost, false);
      assertThat(tiny.bound()).as("trial %d", trial).isLessThanOrEqualTo(optimum + 1e-12);
      bounds += tiny.bound();
      optima += optimum;
    }
    assertThat(bounds).isGreaterThan(0.7 * optima);
  }

  /**
   * The mean demand would give a bound above the rate of sending the busy cluster's files alone.
   */
  @Test
  void oneBusyClusterIsNotTakenForManyAverageOnes() {
    Library library = Library.zipf(10, 0);
    var network = new Network(new int[] {1, 1, 1, 1}, new double[] {10, 0, 0, 0});
    double quiet = 10 * (1 - Math.exp(-0.003));
    assertThat(
            UncodedPlacement.bound(
                new Forecast(library, new double[] {50, 0.01, 0.01, 0.01}), network))
        .isCloseTo(quiet, within(1e-9));
  }

  /** Three clusters and three files. Sets of files, and codes, are bit masks. */
  private record Tiny(Library library, double[] loads, double[] capacities) {

    static Tiny of(SplittableRandom random, boolean isEqual) {
      double[] loads = random.doubles(3, 0.1, 4).toArray();
      double[] capacities = random.ints(3, 0, 3).asDoubleStream().toArray();
      if (isEqual) {
        Arrays.fill(loads, loads[0]);
        Arrays.fill(capacities, capacities[0]);
      }
      return new Tiny(Library.ranked(random.doubles(3, 0.1, 1).toArray(), null), loads, capacities);
    }

    double bound() {
      return UncodedPlacement.bound(
          new Forecast(library, loads), new Network(new int[] {1, 1, 1}, capacities));
    }

    private static int of(int cluster, int masks) {
      return masks >> 3 * cluster & 7;
    }

    /** The least mean cost over all placements that fill the caches, or that fill their sum. */
    double least(ToDoubleBiFunction<Integer, Integer> cost, boolean isPooled) {
      return IntStream.range(0, 512)
          .filter(
              held ->
                  isPooled
                      ? Integer.bitCount(held) == Arrays.stream(capacities).sum()
                      : IntStream.range(0, 3)
                          .allMatch(g -> Integer.bitCount(of(g, held)) == capacities[g]))
          .mapToDouble(
              held ->
                  IntStream.range(0, 512)
                      .mapToDouble(asked -> chance(asked) * cost.applyAsDouble(held, asked))
                      .sum())
          .min()
          .orElseThrow();
    }

    private double chance(int asked) {
      double chance = 1;
      for (int bit = 0; bit < 9; bit++) {
        double none = Math.exp(-loads[bit / 3] * library.popularity(bit % 3));
        chance *= (asked >> bit & 1) == 1 ? 1 - none : none;
      }
      return chance;
    }

    /** The files that must be sent, averaged over the six orders. */
    double acyclicCost(int held, int asked) {
      int sent = 0;
      for (int order = 0; order < 6; order++) {
        int known = 0;
        for (int step = 0; step < 3; step++) {
          int cluster = (order + step * (1 + order / 3)) % 3;
          known |= of(cluster, held);
          sent += Integer.bitCount(of(cluster, asked) & ~known);
          known |= of(cluster, asked);
        }
      }
      return sent / 6.0;
    }

    /** The fewest XORs of files from which every cluster gets what it asks for. */
    double linearCodeCost(int held, int asked) {
      int fewest = 3;
      for (int first = 0; first < 8; first++) {
        for (int second = 0; second <= first; second++) {
          int[] sums = {0, first, second, first ^ second};
          if (IntStream.range(0, 3).allMatch(g -> decodes(sums, of(g, held), of(g, asked)))) {
            fewest = Math.min(fewest, Integer.signum(first) + Integer.signum(second));
          }
        }
      }
      return fewest;
    }

    private static boolean decodes(int[] sums, int held, int asked) {
      int known = held;
      for (int sum : sums) {
        known |= Integer.bitCount(sum & ~held) == 1 ? sum : 0;
      }
      return (asked & ~known) == 0;
    }
  }
}
