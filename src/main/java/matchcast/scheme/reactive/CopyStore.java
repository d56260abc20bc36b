package matchcast.scheme.reactive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import matchcast.network.Network;
import matchcast.network.Reach;
import matchcast.scheme.ClusterContents;
import matchcast.scheme.Round;
import matchcast.scheme.WholeFilePlacement;
import matchcast.workload.Library;
import org.jspecify.annotations.Nullable;

/**
 * The copies in all caches. A copy takes its room at once, but serves nobody until its broadcast is
 * over. A cluster's copies of a file are chained, newest first, and only the newest can be on its
 * way. Under a reach, each cache counts as a cluster of its own in this, so that a large cluster
 * makes no chain longer.
 */
final class CopyStore implements WholeFilePlacement {
  private static final int NONE = CopyIndex.NONE;

  // A copy's fields lie side by side, so that it takes one line of memory.
  private static final int FILE = 0;
  private static final int CACHE = 1;
  private static final int OLDER = 2;
  private static final int NEWER = 3;
  private static final int WIDTH = 4;

  private final Network network;
  private final Library library;
  private final EvictionOrder order;
  private final CopyIndex newest;
  private final double[] used;
  private final double[] mostUsed;
  private final int[] held;
  private final int[] nextKeeper;
  private final @Nullable Reach reach;
  private final long[] lastKept;
  private final IntArrayList spare = new IntArrayList();
  private int[] fields = new int[WIDTH];
  private double[] readyAt = new double[0];
  private long[] keptIn = new long[0];
  private int allocated;
  private double now;
  private double allReadyAt;
  private double filledVolume;
  private long matching;
  private long kept;

  /** Only written, so that the compiler keeps the reads that warm the CPU's cache. */
  @SuppressWarnings("UnusedVariable")
  private int touched;

  CopyStore(Network network, Library library, EvictionOrder order) {
    this.network = network;
    this.library = library;
    this.order = order;
    reach = network.reach().orElse(null);
    lastKept = new long[reach == null ? 0 : network.caches()];
    newest =
        new CopyIndex(
            reach == null ? network.clusters() : network.caches(),
            library.contents(),
            IntStream.range(0, network.caches()).mapToDouble(network::capacity).sum());
    used = new double[network.caches()];
    mostUsed = new double[network.caches()];
    held = new int[network.caches()];
    nextKeeper = new int[network.clusters()];
  }

  /**
   * Also reads the copies of all the round's files at once, so that the waits for memory overlap.
   */
  void beginMatching(Round round) {
    now = round.now();
    matching++;
    for (int user = 0; reach == null && round.users() > 1 && user < round.users(); user++) {
      int copy = Math.max(0, newest.get(round.cluster(user), round.file(user)));
      touched += fields[WIDTH * copy] + order.touch(copy);
    }
  }

  double filledVolume() {
    return filledVolume;
  }

  void restartClock() {
    now = 0;
    allReadyAt = 0;
    Arrays.fill(readyAt, 0);
  }

  @Override
  public int span() {
    return library.contents();
  }

  @Override
  public int copies(int cluster, int file) {
    if (reach != null) {
      return (int) holders(cluster, file).count();
    }
    int copies = 0;
    for (int copy = newestReady(cluster, file); copy != NONE; copy = fields[WIDTH * copy + OLDER]) {
      copies++;
    }
    return copies;
  }

  @Override
  public int holder(int cluster, int file, int index) {
    if (reach != null) {
      return holders(cluster, file).skip(index).findFirst().orElseThrow();
    }
    int copy = newestReady(cluster, file);
    for (int i = 0; i < index; i++) {
      copy = fields[WIDTH * copy + OLDER];
    }
    return fields[WIDTH * copy + CACHE];
  }

  @Override
  public boolean holds(int cache, int file) {
    return find(cache, file) != NONE;
  }

  void use(int cache, int file) {
    order.use(cache, find(cache, file));
  }

  /** Has the next cache in turn keep the file that a user missed, unless a copy is on its way. */
  void keep(Round round, int user, double readyTime) {
    if (reach != null) {
      keepInReach(round, user, reach.neighbors(round.site(user)), readyTime);
      return;
    }
    int cluster = round.cluster(user);
    int file = round.file(user);
    if (isOnItsWay(newest.get(cluster, file))) {
      return;
    }
    int caches = network.size(cluster);
    for (int tried = 0; tried < caches; tried++) {
      int cache = network.firstCache(cluster) + nextKeeper[cluster];
      nextKeeper[cluster] = nextKeeper[cluster] + 1 == caches ? 0 : nextKeeper[cluster] + 1;
      if (library.size(file) <= network.capacity(cache) + ClusterContents.SLACK
          && !holds(cache, file)) {
        store(cluster, cache, file, readyTime);
        return;
      }
    }
  }

  /** It is the turn of the cache that has kept nothing for longest. */
  private void keepInReach(Round round, int user, int[] neighbors, double readyTime) {
    int file = round.file(user);
    int keeper = NONE;
    for (int cache : neighbors) {
      if (round.reaches(user, cache)) {
        int copy = newest.get(cache, file);
        if (isOnItsWay(copy)) {
          return;
        }
        if (copy == NONE
            && library.size(file) <= network.capacity(cache) + ClusterContents.SLACK
            && (keeper == NONE || lastKept[cache] < lastKept[keeper])) {
          keeper = cache;
        }
      }
    }
    if (keeper != NONE) {
      lastKept[keeper] = ++kept;
      store(keeper, keeper, file, readyTime);
    }
  }

  private boolean isOnItsWay(int copy) {
    return copy != NONE && (readyAt[copy] > now || keptIn[copy] == matching);
  }

  /** Slow, and so only for checks. */
  private IntStream holders(int cluster, int file) {
    int first = network.firstCache(cluster);
    return IntStream.range(first, first + network.size(cluster))
        .filter(cache -> holds(cache, file));
  }

  private void store(int cluster, int cache, int file, double readyTime) {
    double size = library.size(file);
    while (used[cache] + size > network.capacity(cache) + ClusterContents.SLACK) {
      drop(cluster, order.evict(cache));
    }
    int copy = spare.isEmpty() ? allocate() : spare.popInt();
    fields[WIDTH * copy + FILE] = file;
    fields[WIDTH * copy + CACHE] = cache;
    readyAt[copy] = readyTime;
    allReadyAt = readyTime > allReadyAt ? readyTime : allReadyAt;
    keptIn[copy] = matching;
    fields[WIDTH * copy + OLDER] = newest.get(cluster, file);
    fields[WIDTH * copy + NEWER] = NONE;
    if (fields[WIDTH * copy + OLDER] != NONE) {
      fields[WIDTH * fields[WIDTH * copy + OLDER] + NEWER] = copy;
    }
    newest.put(cluster, file, copy);
    used[cache] += size;
    if (used[cache] > mostUsed[cache]) {
      filledVolume += used[cache] - mostUsed[cache];
      mostUsed[cache] = used[cache];
    }
    held[cache]++;
    order.add(cache, copy, file);
  }

  private void drop(int cluster, int copy) {
    int file = fields[WIDTH * copy + FILE];
    if (fields[WIDTH * copy + NEWER] == NONE) {
      newest.put(cluster, file, fields[WIDTH * copy + OLDER]);
    } else {
      fields[WIDTH * fields[WIDTH * copy + NEWER] + OLDER] = fields[WIDTH * copy + OLDER];
    }
    if (fields[WIDTH * copy + OLDER] != NONE) {
      fields[WIDTH * fields[WIDTH * copy + OLDER] + NEWER] = fields[WIDTH * copy + NEWER];
    }
    int cache = fields[WIDTH * copy + CACHE];
    // An empty cache is exactly empty, whatever rounding has gathered.
    used[cache] = --held[cache] == 0 ? 0 : used[cache] - library.size(file);
    spare.add(copy);
  }

  private int allocate() {
    if (allocated == readyAt.length) {
      int length = 16 + allocated + allocated / 2;
      fields = Arrays.copyOf(fields, WIDTH * length);
      readyAt = Arrays.copyOf(readyAt, length);
      keptIn = Arrays.copyOf(keptIn, length);
    }
    return allocated++;
  }

  private int newestReady(int cluster, int file) {
    int copy = newest.get(cluster, file);
    return allReadyAt > now && copy != NONE && readyAt[copy] > now
        ? fields[WIDTH * copy + OLDER]
        : copy;
  }

  private int find(int cache, int file) {
    int copy = newestReady(reach == null ? network.clusterOf(cache) : cache, file);
    while (copy != NONE && fields[WIDTH * copy + CACHE] != cache) {
      copy = fields[WIDTH * copy + OLDER];
    }
    return copy;
  }
}
