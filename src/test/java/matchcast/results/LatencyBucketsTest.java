package matchcast.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LatencyBucketsTest {
  @Test
  void ranksAndPercentilesAreThoseOfTheSortedLatenciesToThreeDigits() {
    var random = new Random(3);
    var window = new LatencyBuckets();
    var whole = new LatencyBuckets();
    List<Double> all = new ArrayList<>();
    for (int part = 0; part < 20; part++) {
      double[] latencies =
          random
              .doubles(1 + random.nextInt(300))
              .map(u -> Math.pow(10, 9 * u - 5))
              .sorted()
              .toArray();
      for (double latency : latencies) {
        window.add(latency);
        all.add(latency);
      }
      assertThat(window.percentile(95))
          .isCloseTo(latencies[(latencies.length * 95 + 99) / 100 - 1], withinPercentage(0.05));
      window.moveTo(whole);
    }
    Collections.sort(all);
    for (int rank = 1; rank <= all.size(); rank++) {
      assertThat(whole.ofRank(rank)).isCloseTo(all.get(rank - 1), withinPercentage(0.05));
    }
    assertThat(whole.max()).isEqualTo(all.get(all.size() - 1));
    assertThat(window.ofRank(1)).isNaN();
  }
}
