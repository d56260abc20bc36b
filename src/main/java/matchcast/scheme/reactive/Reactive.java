package matchcast.scheme.reactive;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import matchcast.scenario.settings.Key;
import matchcast.scenario.settings.Settings;
import matchcast.scenario.value.ValueType;
import matchcast.scheme.Broadcast;
import matchcast.scheme.Deployment;
import matchcast.scheme.LearningScheme;
import matchcast.scheme.Placement;
import matchcast.scheme.Round;
import matchcast.scheme.SchemeType;
import matchcast.scheme.matching.MaximumMatching;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Caches that start empty. After a miss, one cache in the user's cluster and reach keeps the file
 * as it is broadcast.
 */
public final class Reactive implements LearningScheme {
  private static final Key<Double> Q =
      Key.of("q", ValueType.number(0, 1), "0.1", "The chance that a missed file is kept");

  public static final SchemeType LRU =
      type(
          "lru",
          "the least recently used file",
          given -> new QueueOrder(given.network().caches(), true));
  public static final SchemeType FIFO =
      type("fifo", "the oldest file", given -> new QueueOrder(given.network().caches(), false));
  public static final SchemeType LFU =
      type(
          "lfu",
          "the least often used file",
          given -> new FrequencyOrder(given.network().caches()));
  public static final SchemeType SIEVE =
      type("sieve", "by SIEVE", given -> new SieveOrder(given.network().caches()));
  public static final SchemeType S3_FIFO = type("s3-fifo", "by S3-FIFO", S3FifoOrder::new);
  public static final SchemeType Q_LRU =
      new SchemeType(
          "q-lru",
          "Like lru, but caches keep only some of what is missed",
          List.of(SchemeType.TIMING, Q),
          Reactive::qLru,
          false);

  private final CopyStore store;
  private final Consumer<Round> matching;

  private final BooleanSupplier keepsMiss;

  private Reactive(Deployment deployment, EvictionOrder order, BooleanSupplier keepsMiss) {
    this.keepsMiss = keepsMiss;
    store = new CopyStore(deployment.network(), deployment.library(), order);
    matching = MaximumMatching.of(deployment.network(), store);
  }

  @Override
  public Placement placement() {
    return store;
  }

  @Override
  public void match(Round round) {
    store.beginMatching(round);
    matching.accept(round);
  }

  @Override
  public void overhear(Round round, Broadcast broadcast) {
    // Hits go first, or a miss of the same round could evict a copy before its use is counted.
    for (int user = 0; user < round.users(); user++) {
      if (round.cacheOf(user) != Round.NONE) {
        store.use(round.cacheOf(user), round.file(user));
      }
    }
    for (int user = 0; user < round.users(); user++) {
      if (round.cacheOf(user) == Round.NONE
          && !broadcast.isUncovered(user)
          && keepsMiss.getAsBoolean()) {
        store.keep(round, user, broadcast.end(broadcast.lastNeeded(user)));
      }
    }
  }

  @Override
  public double filledVolume() {
    return store.filledVolume();
  }

  @Override
  public void restartClock() {
    store.restartClock();
  }

  private static SchemeType type(
      String name, String evicted, Function<Deployment, EvictionOrder> orderOf) {
    return new SchemeType(
        name,
        "Caches keep what is missed, and evict " + evicted,
        List.of(SchemeType.TIMING),
        (deployment, options) -> new Reactive(deployment, orderOf.apply(deployment), () -> true),
        false);
  }

  private static Reactive qLru(Deployment deployment, Settings options) {
    UniformRandomProvider random = deployment.random("q-lru");
    double q = options.get(Q);
    return new Reactive(
        deployment,
        new QueueOrder(deployment.network().caches(), true),
        () -> random.nextDouble() < q);
  }
}
