package matchcast.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import matchcast.study.estimate.LatencyCurve;
import matchcast.study.estimate.MetricEstimate;
import matchcast.study.estimate.Ranking;
import matchcast.study.estimate.Standing;
import matchcast.study.grid.Grid;
import matchcast.study.grid.GridAxis;
import matchcast.study.run.Measure;
import matchcast.study.run.RunConditions;
import matchcast.study.run.SchemeSample;
import matchcast.study.run.StoredRun;
import org.junit.jupiter.api.Test;

class SweepConclusionTest {
  private static SchemeSample sample(String name, double rate) {
    return new SchemeSample(
        name,
        name,
        "",
        Map.of("rate_mean", rate),
        Map.of(),
        LatencyCurve.EMPTY,
        RunConditions.assumed(100, false));
  }

  /** Three replications, in which pcd has 100, 200 and 300. */
  private static PointResult point(double... pam) {
    List<StoredRun> runs =
        IntStream.range(0, pam.length)
            .mapToObj(
                i ->
                    new StoredRun(
                        "",
                        List.of(),
                        false,
                        Map.of(),
                        List.of(sample("pcd", 100 * (i + 1)), sample("pam", pam[i]))))
            .toList();
    return PointResult.of(runs, Measure.RATE, false);
  }

  private static List<String> sentences(double... pamAt20) {
    var grid =
        new Grid(
            List.of(new GridAxis("d", List.of("10", "20", "40"), List.of(10.0, 20.0, 40.0), "")));
    var points =
        new TreeMap<>(Map.of(0, point(110, 210, 310), 1, point(pamAt20), 2, point(94, 194, 294)));
    return new SweepConclusion(grid, Measure.RATE, points).sentences();
  }

  @Test
  void pairingCancelsSharedNoise() {
    MetricEstimate gap =
        MetricEstimate.meanOf(new double[] {101, 202, 303})
            .minus(MetricEstimate.meanOf(new double[] {100, 200, 300}));
    assertThat(gap.value()).isEqualTo(2);
    // t(0.975, 2) = 4.3027, and the differences 1, 2, 3 have a standard deviation of 1.
    assertThat(gap.ci95()).isCloseTo(4.3027 / Math.sqrt(3), within(1e-3));
  }

  @Test
  void bracketsACrossoverByClearLeadsAndCallsNoCloseCallATie() {
    assertThat(sentences(101, 202, 303))
        .contains(
            "Lowest rate by d: pcd from 10 to 20 (too close to tell from pam at 20); pam at 40.",
            "Matching (pam) overtakes coding (pcd) at a d of about 25 (between 10 and 40).");
  }

  @Test
  void aTieIsADifferenceShownToBeSmall() {
    // 0.1 ± 0.5 is within 1 % of 200.
    assertThat(sentences(99.9, 200.1, 300.3))
        .contains("Lowest rate by d: pcd from 10 to 20 (tied with pam at 20); pam at 40.");
  }

  @Test
  void moreLooksAndMoreSchemesNeedAWiderGap() {
    // The gap has t = 5.2: past t(0.975, 2) = 4.3, and short of t(1 - 0.025 / 3, 2) = 7.6.
    var a = new Ranking.Contender("a", MetricEstimate.meanOf(new double[] {10, 10, 10}), false);
    var b = new Ranking.Contender("b", MetricEstimate.meanOf(new double[] {12, 13, 14}), false);
    var c = new Ranking.Contender("c", MetricEstimate.meanOf(new double[] {50, 50, 50}), true);
    assertThat(new Ranking(List.of(a, b), 1).standing("b")).isEqualTo(Standing.BEHIND);
    assertThat(new Ranking(List.of(a, b), 3).standing("b")).isEqualTo(Standing.TOO_CLOSE);
    assertThat(new Ranking(List.of(a, b, c), 1).standing("b")).isEqualTo(Standing.TOO_CLOSE);
    assertThat(new Ranking(List.of(a, b, c), 1).standing("c")).isEqualTo(Standing.SETTLING);
  }
}
