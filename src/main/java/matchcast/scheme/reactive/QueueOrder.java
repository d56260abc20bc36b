package matchcast.scheme.reactive;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** First in, first out; least recently used if a use sends a copy to the back. */
final class QueueOrder implements EvictionOrder {
  private final int caches;
  private final boolean requeues;

  /**
   * Each node's previous and next, side by side. A cache's ring has the cache's number as its end.
   */
  private int[] links;

  QueueOrder(int caches, boolean requeues) {
    this.caches = caches;
    this.requeues = requeues;
    links = new int[2 * caches + 2];
    Arrays.setAll(links, i -> i / 2);
  }

  @Override
  public void add(int cache, int copy) {
    int node = caches + copy;
    links = IntArrays.grow(links, 2 * node + 2);
    int last = links[2 * cache];
    links[2 * node] = last;
    links[2 * node + 1] = cache;
    links[2 * last + 1] = node;
    links[2 * cache] = node;
  }

  @Override
  public void use(int cache, int copy) {
    if (requeues) {
      unlink(caches + copy);
      add(cache, copy);
    }
  }

  @Override
  public int evict(int cache) {
    int first = links[2 * cache + 1];
    unlink(first);
    return first - caches;
  }

  private void unlink(int node) {
    int previous = links[2 * node];
    int next = links[2 * node + 1];
    links[2 * previous + 1] = next;
    links[2 * next] = previous;
  }

  @Override
  public int touch(int copy) {
    return requeues ? links[2 * (caches + copy)] : 0;
  }
}
