package matchcast.scheme.reactive;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** Queues of copies, each from its oldest to its newest. A copy is in at most one. */
final class CopyQueues {
  static final int NONE = -1;

  private final int queues;

  /** Each node's previous and next, side by side. A queue is a ring whose end has its number. */
  private int[] links;

  CopyQueues(int queues) {
    this.queues = queues;
    links = new int[2 * queues + 2];
    Arrays.setAll(links, i -> i / 2);
  }

  void append(int queue, int copy) {
    int node = queues + copy;
    links = IntArrays.grow(links, 2 * node + 2);
    int last = links[2 * queue];
    links[2 * node] = last;
    links[2 * node + 1] = queue;
    links[2 * last + 1] = node;
    links[2 * queue] = node;
  }

  void remove(int copy) {
    int node = queues + copy;
    int previous = links[2 * node];
    int next = links[2 * node + 1];
    links[2 * previous + 1] = next;
    links[2 * next] = previous;
  }

  /** {@link #NONE} if the queue is empty. */
  int oldest(int queue) {
    return Math.max(NONE, links[2 * queue + 1] - queues);
  }

  /** The next in the copy's queue; {@link #NONE} after the newest. */
  int newer(int copy) {
    return oldest(queues + copy);
  }

  int removeOldest(int queue) {
    int copy = oldest(queue);
    remove(copy);
    return copy;
  }
}
