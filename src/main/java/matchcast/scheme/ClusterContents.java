package matchcast.scheme;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import matchcast.workload.Library;

/**
 * The whole files in one cluster, whose caches are numbered from 0 here. Clusters may share one.
 * Its memory follows the copies that it holds, however large the library.
 */
public final class ClusterContents {
  /** What rounding may add to a full cache. */
  public static final double SLACK = 1e-9;

  /** Ranks are looked up in an array as far as one in so many is held, and by hash from there. */
  private static final int SPARSEST_ARRAY = 16;

  // In a small cluster, a file's entry is a bit for each holder. In a large one it is a place in
  // `entries`, with the number of copies and then the holders. These two places are shared.
  private static final int NOWHERE = 0;
  private static final int EVERYWHERE = 1;

  private final boolean isSmall;
  private final double[] used;
  private final int[] files;
  private final int span;
  private final int[] entries;
  private final int[] entryOfRank;
  private final Int2IntOpenHashMap entryOfRareRank = new Int2IntOpenHashMap(0);

  private ClusterContents(Builder builder) {
    used = builder.used.clone();
    isSmall = used.length <= Integer.SIZE;
    files = builder.files.toIntArray();
    span = builder.span;
    entries = builder.entries.toIntArray();
    int dense = files.length;
    while (dense > 0 && files[dense - 1] >= (long) SPARSEST_ARRAY * dense) {
      dense--;
      entryOfRareRank.put(files[dense], builder.entryOfFile.getInt(dense));
    }
    entryOfRank = new int[dense == 0 ? 0 : files[dense - 1] + 1];
    for (int i = 0; i < dense; i++) {
      entryOfRank[files[i]] = builder.entryOfFile.getInt(i);
    }
  }

  int span() {
    return span;
  }

  int[] files() {
    return files.clone();
  }

  boolean fits(double[] capacities) {
    return capacities.length == used.length
        && IntStream.range(0, used.length)
            .allMatch(cache -> used[cache] <= capacities[cache] + 2 * SLACK);
  }

  int copies(int file) {
    return isSmall ? Integer.bitCount(entry(file)) : entries[entry(file)];
  }

  int holder(int file, int copy) {
    return isSmall ? setBit(entry(file), copy) : entries[entry(file) + 1 + copy];
  }

  boolean holds(int cache, int file) {
    int entry = entry(file);
    if (isSmall) {
      return (entry >>> cache & 1) != 0;
    }
    return entry == EVERYWHERE
        || Arrays.binarySearch(entries, entry + 1, entry + 1 + entries[entry], cache) >= 0;
  }

  /** The place of a set bit, by its number among those. */
  private static int setBit(int bits, int number) {
    int rest = bits;
    for (int i = 0; i < number; i++) {
      rest &= rest - 1;
    }
    return Integer.numberOfTrailingZeros(rest);
  }

  private int entry(int file) {
    if (file < entryOfRank.length) {
      return entryOfRank[file];
    }
    return file < span ? entryOfRareRank.get(file) : NOWHERE;
  }

  /** Takes files in order of rank, and refuses to overfill a cache. */
  public static final class Builder {
    private final Library library;
    private final double[] capacities;
    private final double[] used;
    private final IntArrayList files = new IntArrayList();
    private final IntArrayList entryOfFile = new IntArrayList();
    private final IntArrayList entries;
    private int span;

    public Builder(Library library, double[] capacities) {
      this.library = library;
      this.capacities = capacities.clone();
      used = new double[capacities.length];
      entries = IntArrayList.of(0, used.length);
      IntStream.range(0, used.length).forEach(entries::add);
    }

    /** What is left of a cache, in units of F. */
    public double room(int cache) {
      return capacities[cache] + SLACK - used[cache];
    }

    /** Puts the file in the first {@code count} of the given caches. */
    public void add(int file, int[] caches, int count) {
      if (file < span || file >= library.files()) {
        throw new RuleViolation(
            "file " + file + " is placed out of order, or is not in the library");
      }
      int[] sorted = Arrays.copyOf(caches, count);
      Arrays.sort(sorted);
      for (int i = 0; i < count; i++) {
        int cache = sorted[i];
        if (cache < 0 || cache >= used.length || (i > 0 && cache == sorted[i - 1])) {
          throw new RuleViolation(
              "file " + file + " is placed twice in one cache, or outside its cluster");
        }
        if (library.size(file) > room(cache)) {
          throw new RuleViolation("file " + file + " puts a cache over its capacity");
        }
        used[cache] += library.size(file);
      }
      span = file + 1;
      if (count > 0) {
        files.add(file);
        entryOfFile.add(entryFor(sorted));
      }
    }

    private int entryFor(int[] holders) {
      if (used.length <= Integer.SIZE) {
        int bits = 0;
        for (int cache : holders) {
          bits |= 1 << cache;
        }
        return bits;
      }
      if (holders.length == used.length) {
        return EVERYWHERE;
      }
      int entry = entries.size();
      entries.add(holders.length);
      entries.addElements(entries.size(), holders);
      return entry;
    }

    public ClusterContents build() {
      return new ClusterContents(this);
    }
  }
}
