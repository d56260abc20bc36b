package matchcast.scheme.reactive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import matchcast.Fixtures;
import matchcast.Recording;
import matchcast.replay.Replay;
import matchcast.results.SchemeResult;
import matchcast.scenario.Scenario;
import matchcast.trace.Log;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** SIEVE and S3-FIFO against plain lists, and against libCacheSim on a real log. */
class BaselinesTest {
  private static String fates(String scheme, int capacity, String files) {
    String[] each = files.split(" ");
    String[] arrivals =
        IntStream.range(0, each.length).mapToObj(i -> i + " 0 " + each[i]).toArray(String[]::new);
    return new Recording(
            Fixtures.scripted(
                Fixtures.model(1, 1, 30, capacity, 0, 0.4, "rounds=99", "schemes=" + scheme),
                arrivals))
        .fates();
  }

  /** The hand passes the marked 1 and takes 2. It then takes 3 and 4, although 1 is older. */
  @Test
  void theHandOfSieveStaysWhereItWas() {
    assertThat(fates("sieve", 3, "1 1 2 3 4 5 6 1 4")).isEqualTo(".H.....H.");
  }

  /** Two uses save 1 from the scan. One use does not save 2, but its return as a ghost does. */
  @Test
  void s3FifoKeepsWhatIsUsedTwiceOrComesBack() {
    assertThat(fates("s3-fifo", 4, "1 1 1 2 2 3 4 5 2 6 7 8 9 1 2")).isEqualTo(".HH.H........HH");
  }

  @Property(tries = 60, seed = "3")
  void oneCacheAgreesWithPlainLists(
      @ForAll @IntRange(min = 1, max = 30) int capacity, @ForAll boolean sieve, @ForAll long seed) {
    var run =
        new Recording(
            Fixtures.model(
                1,
                1,
                80,
                capacity,
                0.8,
                10,
                "rounds=100",
                "seed=" + seed,
                "schemes=[{type: " + (sieve ? "sieve" : "s3-fifo") + ", timing: on-arrival}]"));
    IntPredicate cache = sieve ? new PlainSieve(capacity) : new PlainS3Fifo(capacity);
    for (Recording.User user : run.users) {
      assertThat(user.hit()).isEqualTo(cache.test(user.file()));
    }
  }

  @ParameterizedTest
  @CsvSource({"sieve, 0.8039, 0.00005", "s3-fifo, 0.7697, 0.01"})
  void missRatiosAreThoseOfLibCacheSim(String scheme, double expected, double tolerance) {
    Path log = Fixtures.realData("logs/cloudphysics.oracleGeneral.bin");
    Scenario scenario =
        Fixtures.scenario(
            "trace.train=0",
            "network={caches: 1, cluster_size: 1, cache_files: 4000}",
            "schemes=[{type: " + scheme + ", timing: on-arrival}]");
    try (Log opened = Log.open(List.of(log), scenario.settings())) {
      SchemeResult result = Fixtures.first(Replay.model(scenario, opened));
      assertThat(1 - (double) result.localHits() / result.requests())
          .isCloseTo(expected, within(tolerance));
    }
  }

  private static final class PlainSieve implements IntPredicate {
    private final int capacity;
    private final List<Integer> held = new ArrayList<>();
    private final Set<Integer> marked = new HashSet<>();
    private int hand;

    PlainSieve(int capacity) {
      this.capacity = capacity;
    }

    @Override
    public boolean test(int file) {
      if (held.contains(file)) {
        marked.add(file);
        return true;
      }
      if (held.size() == capacity) {
        while (marked.remove(held.get(hand))) {
          hand = (hand + 1) % capacity;
        }
        held.remove(hand);
        hand = hand == held.size() ? 0 : hand;
      }
      held.add(file);
      return false;
    }
  }

  private static final class PlainS3Fifo implements IntPredicate {
    private final int capacity;
    private final Deque<Integer> small = new ArrayDeque<>();
    private final Deque<Integer> main = new ArrayDeque<>();
    private final Deque<Integer> ghosts = new ArrayDeque<>();
    private final Map<Integer, Integer> uses = new HashMap<>();

    PlainS3Fifo(int capacity) {
      this.capacity = capacity;
    }

    @Override
    public boolean test(int file) {
      if (uses.computeIfPresent(file, (same, count) -> Math.min(3, count + 1)) != null) {
        return true;
      }
      while (uses.size() == capacity) {
        boolean fromSmall = 10 * small.size() >= capacity;
        int oldest = (fromSmall ? small : main).remove();
        int count = uses.remove(oldest);
        if (count > (fromSmall ? 1 : 0)) {
          main.add(oldest);
          uses.put(oldest, fromSmall ? 0 : count - 1);
        } else if (fromSmall) {
          ghosts.add(oldest);
          if (10 * ghosts.size() > 9 * capacity) {
            ghosts.remove();
          }
        }
      }
      (ghosts.remove(file) ? main : small).add(file);
      uses.put(file, 0);
      return false;
    }
  }
}
