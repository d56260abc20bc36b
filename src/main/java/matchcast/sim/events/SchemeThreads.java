package matchcast.sim.events;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import matchcast.sim.RoundClock;
import matchcast.sim.SchemeRun;
import matchcast.threads.Futures;
import org.jspecify.annotations.Nullable;

/**
 * Has the schemes take one chunk of rounds while the calling thread gathers the next, and then
 * joins in. Schemes share nothing that changes, so who takes which has no bearing on results.
 */
final class SchemeThreads implements AutoCloseable {
  private final SchemeGroup[] groups;
  private final int helpers;
  private final @Nullable ExecutorService pool;
  private final LongConsumer progress;
  private final AtomicInteger nextGroup = new AtomicInteger();
  private final List<Future<?>> helping = new ArrayList<>();
  private RoundChunk current;
  private RoundChunk next;

  /** On one thread, the schemes go through each round together and in order. */
  SchemeThreads(RoundClock clock, List<SchemeRun> schemeRuns, int threads, LongConsumer progress) {
    this.progress = progress;
    groups =
        (threads == 1 ? Stream.of(schemeRuns) : schemeRuns.stream().map(List::of))
            .map(group -> new SchemeGroup(clock, group))
            .toArray(SchemeGroup[]::new);
    helpers = Math.min(threads - 1, groups.length);
    pool = helpers == 0 ? null : Executors.newFixedThreadPool(helpers);
    int users = helpers == 0 ? RoundChunk.USERS_ON_ONE_THREAD : RoundChunk.USERS;
    current = new RoundChunk(users);
    next = new RoundChunk(users);
  }

  /** The chunk that is being gathered. */
  RoundChunk next() {
    return next;
  }

  /** Starts on that chunk, once the one before is done. */
  void start() {
    finish();
    RoundChunk empty = current;
    current = next;
    next = empty;
    Arrays.sort(groups, Comparator.comparingLong(group -> -group.latestNanos()));
    nextGroup.set(0);
    for (int i = 0; pool != null && i < helpers; i++) {
      helping.add(pool.submit(this::work));
    }
  }

  /** Sees the current chunk through. */
  void finish() {
    work();
    helping.forEach(Futures::resultOf);
    helping.clear();
    for (RoundChunk.Part part : current.parts()) {
      if (part.endsRound) {
        progress.accept(part.round);
      }
    }
    current.clear();
  }

  private void work() {
    for (int i = nextGroup.getAndIncrement(); i < groups.length; i = nextGroup.getAndIncrement()) {
      groups[i].take(current);
    }
  }

  /** After a failure too, no observer is called once this returns. */
  @Override
  public void close() {
    nextGroup.set(groups.length);
    if (pool != null) {
      Futures.shutDown(pool);
    }
  }
}
