package matchcast.scheme.reactive;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Each cluster's newest copy of each file. It is a table, unless a hash map of just the copies is
 * much smaller, and so more often in the processor's cache.
 */
final class CopyIndex {
  static final int NONE = -1;

  private static final long SMALL_TABLE = 1 << 19;
  private static final long MAX_TABLE = 1 << 24;
  private static final int MAX_ENTRIES_PER_COPY = 16;

  private final long files;
  private final int @Nullable [] table;
  private final Long2IntOpenHashMap map = new Long2IntOpenHashMap(16, 0.4f);

  private long lastKey = -1;
  private int lastCopy;

  CopyIndex(int clusters, int files, double expectedCopies) {
    this.files = files;
    long entries = (long) clusters * files;
    table =
        entries <= Math.min(MAX_TABLE, SMALL_TABLE + MAX_ENTRIES_PER_COPY * expectedCopies)
            ? new int[(int) entries]
            : null;
    if (table != null) {
      Arrays.fill(table, NONE);
    }
    map.defaultReturnValue(NONE);
  }

  int get(int cluster, int file) {
    long key = cluster * files + file;
    if (table != null) {
      return table[(int) key];
    }
    // One request asks for its file several times in a row.
    if (key != lastKey) {
      lastKey = key;
      lastCopy = map.get(key);
    }
    return lastCopy;
  }

  void put(int cluster, int file, int copy) {
    long key = cluster * files + file;
    lastCopy = key == lastKey ? copy : lastCopy;
    if (table != null) {
      table[(int) key] = copy;
    } else if (copy == NONE) {
      map.remove(key);
    } else {
      map.put(key, copy);
    }
  }
}
