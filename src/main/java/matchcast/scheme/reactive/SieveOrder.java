package matchcast.scheme.reactive;

import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import java.util.Arrays;

/**
 * SIEVE (Zhang, Yang, Yue, Vigfusson and Rashmi, NSDI 2024). A use marks a copy. A hand moves from
 * old copies to new ones, clears their marks, and evicts the first copy that has none.
 */
final class SieveOrder implements EvictionOrder {
  private final CopyQueues queues;
  private final int[] hand;
  private boolean[] marked = new boolean[0];

  SieveOrder(int caches) {
    queues = new CopyQueues(caches);
    hand = new int[caches];
    Arrays.fill(hand, CopyQueues.NONE);
  }

  @Override
  public void add(int cache, int copy, int file) {
    marked = BooleanArrays.grow(marked, copy + 1);
    queues.append(cache, copy);
  }

  @Override
  public void use(int cache, int copy) {
    marked[copy] = true;
  }

  @Override
  public int evict(int cache) {
    int copy = hand[cache];
    while (copy == CopyQueues.NONE || marked[copy]) {
      if (copy == CopyQueues.NONE) {
        copy = queues.oldest(cache);
      } else {
        marked[copy] = false;
        copy = queues.newer(copy);
      }
    }
    hand[cache] = queues.newer(copy);
    queues.remove(copy);
    return copy;
  }
}
