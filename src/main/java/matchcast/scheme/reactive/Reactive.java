package matchcast.scheme.reactive;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import matchcast.scheme.Broadcast;
import matchcast.scheme.Deployment;
import matchcast.scheme.LearningScheme;
import matchcast.scheme.Placement;
import matchcast.scheme.Round;
import matchcast.scheme.SchemeType;
import matchcast.scheme.matching.MaximumMatching;

/**
 * Caches that start empty. After a miss, one cache in the user's cluster and reach keeps the file
 * as it is broadcast.
 */
public final class Reactive implements LearningScheme {
  public static final SchemeType LRU =
      type("lru", "least recently used", caches -> new QueueOrder(caches, true));
  public static final SchemeType FIFO =
      type("fifo", "oldest", caches -> new QueueOrder(caches, false));
  public static final SchemeType LFU = type("lfu", "least often used", FrequencyOrder::new);

  private final CopyStore store;
  private final Consumer<Round> matching;

  private Reactive(Deployment deployment, EvictionOrder order) {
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
      if (round.cacheOf(user) == Round.NONE && !broadcast.isUncovered(user)) {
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

  private static SchemeType type(String name, String victim, IntFunction<EvictionOrder> orderOf) {
    return new SchemeType(
        name,
        "Caches keep what is missed, and evict the " + victim + " file",
        List.of(SchemeType.TIMING),
        (deployment, options) ->
            new Reactive(deployment, orderOf.apply(deployment.network().caches())),
        false);
  }
}
