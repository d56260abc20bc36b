package matchcast.scheme.reactive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import matchcast.Fixtures;
import matchcast.Recording;
import matchcast.results.SchemeResult;
import matchcast.sim.Model;
import matchcast.workload.Zipf;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReactiveTest {
  private static String fates(String scheme, int caches, String more, String... arrivals) {
    Model model =
        Fixtures.model(caches, caches, 9, 2, 0, 0.4, "rounds=20", more, "schemes=[" + scheme + "]");
    return new Recording(Fixtures.scripted(model, arrivals)).fates();
  }

  @ParameterizedTest
  @CsvSource({"lru, .H.H..H.", "fifo, .H.H.HH.", "lfu, .H.H...H"})
  void eachPolicyEvictsItsOwnVictim(String policy, String expected) {
    String[] arrivals = {"0 0 1", "1 0 1", "2 0 2", "3 0 1", "4 0 3", "5 0 2", "6 0 3", "7 0 1"};
    assertThat(fates(policy, 1, "seed=1", arrivals)).isEqualTo(expected);
  }

  @Test
  void aCopyServesNobodyUntilItsBroadcastIsOver() {
    String fates =
        fates(
            "{type: lru, timing: on-arrival}",
            1,
            "network.broadcast_capacity=0.5 MB/s",
            "0 0 1",
            "1.9 0 1",
            "2 0 1");
    assertThat(fates).isEqualTo("..H");
  }

  @Test
  void oneMissGivesOneCopyAndASecondMissAnother() {
    assertThat(
            fates(
                "lru", 3, "seed=1", "0 0 1", "0 0 1", "1 0 1", "1 0 1", "2 0 1", "2 0 1", "2 0 1"))
        .isEqualTo("..H.HH.");
  }

  @Property(tries = 60, seed = "2")
  void oneCacheAgreesWithAPlainList(
      @ForAll @IntRange(min = 0, max = 12) int capacity,
      @ForAll @IntRange(min = 0, max = 2) int policy,
      @ForAll boolean hugeLibrary,
      @ForAll long seed) {
    String name = List.of("lru", "fifo", "lfu").get(policy);
    var run =
        new Recording(
            Fixtures.model(
                1,
                1,
                hugeLibrary ? 60_000 : 30,
                capacity,
                hugeLibrary ? 1.3 : 0.7,
                5,
                "rounds=100",
                "seed=" + seed,
                "schemes=[{type: " + name + ", timing: on-arrival}]"));
    Map<Integer, Integer> uses = new LinkedHashMap<>();
    for (Recording.User user : run.users) {
      assertThat(user.hit()).isEqualTo(uses.containsKey(user.file()));
      if (user.hit() && !name.equals("fifo")) {
        uses.put(user.file(), uses.remove(user.file()) + (name.equals("lfu") ? 1 : 0));
      } else if (!user.hit() && capacity > 0) {
        if (uses.size() == capacity) {
          uses.remove(Collections.min(uses.entrySet(), Map.Entry.comparingByValue()).getKey());
        }
        uses.put(user.file(), 0);
      }
    }
  }

  /**
   * The hit ratios are those that the approximation gives, and the first is Che's for plain LRU.
   */
  @ParameterizedTest
  @CsvSource({
    "lru, 1, 0.645",
    "'q-lru, q: 1', 1, 0.645",
    "'q-lru, q: 0.3', 0.3, 0.672",
    "'q-lru, q: 0.02', 0.02, 0.713"
  })
  void hitsFollowTheCharacteristicTime(String scheme, double q, double expected) {
    double[] popularity = Zipf.popularity(100, 0.8);
    double low = 0;
    double high = 1e4;
    while (high - low > 1e-6) {
      double time = (low + high) / 2;
      boolean fits = Arrays.stream(popularity).map(p -> held(p * time, q)).sum() < 40;
      low = fits ? time : low;
      high = fits ? high : time;
    }
    double time = low;
    double hits = Arrays.stream(popularity).map(p -> p * held(p * time, q)).sum();
    assertThat(hits).isCloseTo(expected, within(0.001));
    SchemeResult result =
        Fixtures.first(
            Fixtures.model(
                1,
                1,
                100,
                40,
                0.8,
                100,
                "rounds=5000",
                "warmup=200 s",
                "schemes=[{type: " + scheme + ", timing: on-arrival}]"));
    // The approximation itself is off by about 0.001 at this size.
    assertThat((double) result.localHits() / result.requests())
        .isCloseTo(hits, within(0.001 + 4 * Fixtures.standardError(result.rate()) / 100));
  }

  /** The chance that a file is held, if it has so many requests in a characteristic time. */
  private static double held(double requests, double q) {
    double idle = Math.exp(-requests);
    return q * (1 - idle) / (idle + q * (1 - idle));
  }
}
