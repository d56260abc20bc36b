package matchcast.scheme.reactive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/** Fewest uses since the copy came in; among equals, least recently used. One heap per cache. */
final class FrequencyOrder implements EvictionOrder {
  private final IntArrayList[] heaps;
  private int[] position = new int[0];
  private long[] uses = new long[0];
  private long[] lastUse = new long[0];
  private long clock;

  FrequencyOrder(int caches) {
    heaps = new IntArrayList[caches];
    Arrays.setAll(heaps, cache -> new IntArrayList());
  }

  @Override
  public void add(int cache, int copy, int file) {
    position = IntArrays.grow(position, copy + 1);
    uses = LongArrays.grow(uses, copy + 1);
    lastUse = LongArrays.grow(lastUse, copy + 1);
    uses[copy] = 0;
    lastUse[copy] = clock++;
    IntArrayList heap = heaps[cache];
    int at = heap.size();
    heap.add(copy);
    for (; at > 0 && goesBefore(copy, heap.getInt((at - 1) / 2)); at = (at - 1) / 2) {
      put(heap, at, heap.getInt((at - 1) / 2));
    }
    put(heap, at, copy);
  }

  @Override
  public void use(int cache, int copy) {
    uses[copy]++;
    lastUse[copy] = clock++;
    sink(heaps[cache], position[copy], copy);
  }

  @Override
  public int evict(int cache) {
    IntArrayList heap = heaps[cache];
    int first = heap.getInt(0);
    int last = heap.popInt();
    if (!heap.isEmpty()) {
      sink(heap, 0, last);
    }
    return first;
  }

  private void sink(IntArrayList heap, int from, int copy) {
    int at = from;
    for (int child = 2 * at + 1; child < heap.size(); child = 2 * at + 1) {
      if (child + 1 < heap.size() && goesBefore(heap.getInt(child + 1), heap.getInt(child))) {
        child++;
      }
      if (goesBefore(copy, heap.getInt(child))) {
        break;
      }
      put(heap, at, heap.getInt(child));
      at = child;
    }
    put(heap, at, copy);
  }

  private boolean goesBefore(int a, int b) {
    return uses[a] != uses[b] ? uses[a] < uses[b] : lastUse[a] < lastUse[b];
  }

  private void put(IntArrayList heap, int at, int copy) {
    heap.set(at, copy);
    position[copy] = at;
  }
}
