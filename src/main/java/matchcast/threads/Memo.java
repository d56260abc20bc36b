package matchcast.threads;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Results that several runs have in common, each worked out once. They must never change. Only the
 * latest are kept, and only while there is memory to spare.
 */
public final class Memo {
  private static final int MOST_KEPT = 256;

  private final Map<List<?>, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);

  private static final class Slot {
    private SoftReference<Object> result = new SoftReference<>(null);

    synchronized Object get(Supplier<?> work) {
      Object found = result.get();
      if (found == null) {
        found = work.get();
        result = new SoftReference<>(found);
      }
      return found;
    }
  }

  /** The result of the work, which must depend on nothing but the inputs that are named. */
  public <T> T get(Class<T> type, List<?> inputs, Supplier<T> work) {
    return type.cast(slotOf(List.of(type, inputs)).get(work));
  }

  private synchronized Slot slotOf(List<?> key) {
    if (slots.size() > MOST_KEPT) {
      slots.remove(slots.keySet().iterator().next());
    }
    return slots.computeIfAbsent(key, unused -> new Slot());
  }
}
