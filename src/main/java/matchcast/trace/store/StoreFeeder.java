package matchcast.trace.store;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import matchcast.threads.Futures;

/**
 * Hands parsed requests to a {@link RequestStore} in batches. The store works on a second thread,
 * one batch at a time and in order, so that parsing goes on meanwhile and the result is the same.
 */
public final class StoreFeeder implements AutoCloseable {
  private static final int IN_FLIGHT = 16;

  private final RequestStore store;
  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final Deque<Future<ParsedBatch>> pending = new ArrayDeque<>();
  private ParsedBatch batch;

  public StoreFeeder(RequestStore store) {
    this.store = store;
    batch = store.newBatch();
  }

  public void add(ParsedRequest request) {
    batch.add(request);
    if (batch.isFull()) {
      handOver();
    }
  }

  private void handOver() {
    ParsedBatch full = batch;
    pending.add(worker.submit(() -> store.add(full), full));
    batch = pending.size() < IN_FLIGHT ? store.newBatch() : Futures.resultOf(pending.remove());
    batch.block.size = 0;
  }

  /** Waits until the store has every request. */
  public void flush() {
    while (!pending.isEmpty()) {
      Futures.resultOf(pending.remove());
    }
    if (batch.block.size > 0) {
      store.add(batch);
    }
  }

  /** Waits for the worker to stop, so that it cannot open a file after the spool is closed. */
  @Override
  public void close() {
    pending.forEach(future -> future.cancel(false));
    Futures.shutDown(worker);
  }
}
