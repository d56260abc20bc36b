package matchcast.scheme.reactive;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.Arrays;
import matchcast.network.Network;
import matchcast.scheme.ClusterContents;
import matchcast.scheme.Deployment;
import matchcast.workload.Library;

/**
 * S3-FIFO (Yang, Zhang, Qiu, Yue and Rashmi, SOSP 2023). A new copy goes through a small queue, and
 * moves on to the main one only if it was used twice there. A file that was turned out lately
 * enters the main queue at once, where each use buys a copy one more pass, up to three.
 */
final class S3FifoOrder implements EvictionOrder {
  private static final double SMALL_SHARE = 0.1;
  private static final int USES_TO_STAY = 2;
  private static final int MOST_USES = 3;

  private final Network network;
  private final Library library;

  /** A cache's small queue has twice the cache's number, and its main queue the next. */
  private final CopyQueues queues;

  private final double[] smallVolume;
  private final Ghosts[] ghosts;
  private int[] files = new int[0];
  private byte[] uses = new byte[0];

  /** The files last turned out of a small queue; as many as the main queue has room for. */
  private static final class Ghosts {
    final IntLinkedOpenHashSet files = new IntLinkedOpenHashSet(0);
    double volume;
  }

  S3FifoOrder(Deployment deployment) {
    network = deployment.network();
    library = deployment.library();
    queues = new CopyQueues(2 * network.caches());
    smallVolume = new double[network.caches()];
    ghosts = new Ghosts[network.caches()];
    Arrays.setAll(ghosts, cache -> new Ghosts());
  }

  @Override
  public void add(int cache, int copy, int file) {
    files = IntArrays.grow(files, copy + 1);
    uses = ByteArrays.grow(uses, copy + 1);
    files[copy] = file;
    uses[copy] = 0;
    if (ghosts[cache].files.remove(file)) {
      ghosts[cache].volume -= library.size(file);
      queues.append(2 * cache + 1, copy);
    } else {
      smallVolume[cache] += library.size(file);
      queues.append(2 * cache, copy);
    }
  }

  @Override
  public void use(int cache, int copy) {
    uses[copy] = (byte) Math.min(MOST_USES, uses[copy] + 1);
  }

  @Override
  public int evict(int cache) {
    int small = 2 * cache;
    int main = small + 1;
    while (queues.oldest(small) != CopyQueues.NONE
        && (smallVolume[cache] >= SMALL_SHARE * network.capacity(cache) - ClusterContents.SLACK
            || queues.oldest(main) == CopyQueues.NONE)) {
      int copy = queues.removeOldest(small);
      smallVolume[cache] -= library.size(files[copy]);
      if (uses[copy] < USES_TO_STAY) {
        remember(cache, files[copy]);
        return copy;
      }
      uses[copy] = 0;
      queues.append(main, copy);
    }
    int copy = queues.removeOldest(main);
    for (; uses[copy] > 0; copy = queues.removeOldest(main)) {
      uses[copy]--;
      queues.append(main, copy);
    }
    return copy;
  }

  private void remember(int cache, int file) {
    Ghosts own = ghosts[cache];
    own.files.add(file);
    own.volume += library.size(file);
    double room = (1 - SMALL_SHARE) * network.capacity(cache) + ClusterContents.SLACK;
    while (own.volume > room && !own.files.isEmpty()) {
      own.volume -= library.size(own.files.removeFirstInt());
    }
  }
}
