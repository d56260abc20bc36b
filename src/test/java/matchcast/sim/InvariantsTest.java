package matchcast.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import matchcast.Fixtures;
import matchcast.Recording;
import matchcast.results.RunResult;
import matchcast.results.SchemeResult;
import matchcast.scheme.SchemeType;
import matchcast.scheme.registry.Schemes;
import matchcast.workload.RequestCursor;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class InvariantsTest {
  @Property(tries = 250, seed = "3")
  void everyRequestCompletesOnceAndNoCacheServesTwoAtATime(@ForAll long seed) {
    var random = new Random(seed);
    int caches = 1 + random.nextInt(14);
    int files = 1 + random.nextInt(25);
    List<SchemeType> types =
        Schemes.all().stream().filter(type -> !type.name().equals("plugin")).toList();
    SchemeType type = types.get(random.nextInt(types.size()));
    boolean onArrival = type.options().contains(SchemeType.TIMING) && random.nextBoolean();
    Model model =
        Fixtures.model(
            caches,
            1 + random.nextInt(caches),
            files,
            pick(random, 0, 0.5, 1, 2.5, files, 100),
            pick(random, 0, 0.5, 1, 1.5, 100),
            pick(random, 0.01, 0.4, 3),
            "rounds=30",
            "seed=" + seed,
            "network.access_capacity=" + pick(random, 0.4, 1, 1e6) + " MB/s",
            "network.broadcast_capacity=" + pick(random, 0.5, 50) + " MB/s",
            "schemes=[{type: "
                + type.name()
                + (onArrival ? ", timing: on-arrival" : "")
                + options(type, random)
                + "}]");
    var run = new Recording(model);
    double access = model.deployment().accessSeconds();

    RequestCursor arrivals = model.workload().requests();
    double[] idleFrom = new double[caches];
    long serial = 0;
    for (Recording.User user : run.users) {
      arrivals.next();
      assertThat(user.serial()).isEqualTo(++serial);
      assertThat(user.arrival()).isEqualTo(arrivals.time());
      assertThat(user.matchedAt())
          .isEqualTo(onArrival ? user.arrival() : Math.floor(user.arrival()) + 1);
      assertThat(user.done()).isFinite().isGreaterThan(user.matchedAt());
      if (user.cache() >= 0) {
        assertThat(model.network().clusterOf(user.cache()))
            .isEqualTo(model.network().clusterOf(arrivals.site()));
        assertThat(user.matchedAt()).isGreaterThan(idleFrom[user.cache()] - 1e-9);
        idleFrom[user.cache()] = user.matchedAt() + access;
      }
    }
    arrivals.next();
    assertThat(arrivals.time()).isGreaterThanOrEqualTo(30);
    assertThat(run.result.requests()).isEqualTo(serial);
    assertThat(run.rounds)
        .hasSize(30)
        .allSatisfy(
            row -> assertThat(row.coded() + row.uncoded()).isBetween(0.0, row.requests() + 1e-9));
  }

  /** Searching for options takes far longer than the run, so most tries draw them instead. */
  private static String options(SchemeType type, Random random) {
    if (!List.of("tuned", "pairs").contains(type.name()) || random.nextInt(4) == 0) {
      return "";
    }
    return ", placement: marginal, blocking: "
        + pick(random, 0, 0.1, 0.8)
        + ", seat_price: "
        + pick(random, 0, 0.5)
        + (type.name().equals("pairs")
            ? ", xor_affinity: " + pick(random, 0, 6, 80) + ", xor_files: " + random.nextInt(2, 4)
            : "");
  }

  private static double pick(Random random, double... values) {
    return values[random.nextInt(values.length)];
  }

  @Test
  void unevenClustersDifferByOneCacheAndGetLoadByTheirSize() {
    Model model = Fixtures.model(10, 4, 5, 1, 0, 1, "rounds=5000", "schemes=unicast");
    assertThat(IntStream.range(0, model.network().clusters()).map(model.network()::size))
        .containsExactly(4, 3, 3);
    long inFirst = new Recording(model).users.stream().filter(user -> user.cluster() == 0).count();
    assertThat((double) inFirst).isCloseTo(20_000, within(4 * Math.sqrt(20_000)));
  }

  @Test
  void aSchemesResultDoesNotDependOnTheOthers() {
    String pam = "{type: pam, matching: least-popular}";
    SchemeResult alone =
        Fixtures.first(
            Fixtures.model(20, 5, 50, 3, 0.9, 0.6, "rounds=200", "schemes=[" + pam + "]"));
    RunResult together =
        Fixtures.run(
            Fixtures.model(
                20,
                5,
                50,
                3,
                0.9,
                0.6,
                "rounds=200",
                "schemes=[lru, {type: pam, name: x}, " + pam + "]"));
    assertThat(together.schemes().get(2).fingerprint())
        .isEqualTo(alone.fingerprint())
        .isNotEqualTo(together.schemes().get(1).fingerprint());
  }
}
