package matchcast.threads;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Works through a list on several threads. */
public final class Parallel {
  private Parallel() {}

  /** The results in order. After a failure nothing new starts, and the first is thrown. */
  public static <T, R> List<R> map(int threads, List<T> items, Function<T, R> work) {
    if (threads <= 1 || items.size() <= 1) {
      return items.stream().map(work).toList();
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, items.size()));
    var firstFailure = new AtomicInteger(Integer.MAX_VALUE);
    try {
      List<Callable<R>> calls = new ArrayList<>();
      for (T item : items) {
        int index = calls.size();
        calls.add(
            () -> {
              if (index > firstFailure.get()) {
                throw new CancellationException();
              }
              try {
                return work.apply(item);
              } catch (RuntimeException | Error e) {
                firstFailure.accumulateAndGet(index, Math::min);
                throw e;
              }
            });
      }
      List<R> results = new ArrayList<>();
      for (Future<R> future : pool.invokeAll(calls)) {
        results.add(Futures.resultOf(future));
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }
}
