package matchcast.scheme;

import java.util.Arrays;
import java.util.stream.IntStream;
import matchcast.coding.CodingGroup;
import matchcast.coding.PacketLimits;
import matchcast.network.Network;
import matchcast.scenario.keys.CodingKeys;
import matchcast.workload.Library;

/**
 * A coded placement. The most popular files are dealt into colors by rank, each color gets caches
 * in every cluster, and each color is one coding group.
 *
 * <p>The share of a file that a cache holds is worked out here, from the capacities, so that a
 * scheme cannot claim more.
 */
public final class CodedPlacement implements Placement {
  private final Network network;
  private final int colors;
  private final int cutoff;
  private final double[] popularity;
  private final int[] poolStart;
  private final int[] poolSize;
  private final int[] colorOfCache;
  private final CodingGroup[] groups;
  private final int[] firstState;
  private final int[] stateOfCache;
  private final boolean sharesStates;

  /**
   * Splits the files below the cutoff into colors, each with caches by its part of their demand.
   */
  public CodedPlacement(Deployment deployment, int colors, int cutoff, CodingGroup.Layout layout) {
    this(deployment, colors, cutoff, PacketLimits.unlimited(layout));
  }

  /** The same within limits. A color's states are dealt round-robin to its caches. */
  public CodedPlacement(Deployment deployment, int colors, int cutoff, PacketLimits limits) {
    network = deployment.network();
    this.colors = colors;
    this.cutoff = cutoff;
    Library library = deployment.library();
    popularity = new double[colors];
    double[] volume = new double[colors];
    for (int color = 0; color < Math.min(colors, cutoff); color++) {
      popularity[color] = library.popularityOfEvery(colors, color, cutoff);
      volume[color] = library.volumeOfEvery(colors, color, cutoff);
    }
    poolStart = new int[network.clusters() * colors];
    poolSize = new int[poolStart.length];
    colorOfCache = new int[network.caches()];
    int[] caches = assignCaches();
    double capacity = network.smallestCapacity();
    groups = new CodingGroup[colors];
    firstState = new int[colors + 1];
    double header = CodingKeys.header(deployment.settings());
    for (int color = 0; color < colors; color++) {
      double room = capacity >= volume[color] ? 1 : capacity / volume[color];
      groups[color] = limits.group(caches[color], room, header);
      firstState[color + 1] = firstState[color] + groups[color].states();
    }
    stateOfCache = assignStates();
    sharesStates = states() < Arrays.stream(caches).sum();
  }

  public Network network() {
    return network;
  }

  @Override
  public boolean holds(int cache, int file) {
    return file < cutoff && colorOfFile(file) == colorOfCache[cache];
  }

  public int colors() {
    return colors;
  }

  /** The number of files that are cached. */
  public int cutoff() {
    return cutoff;
  }

  /** The file's color, or -1 if it is not cached. */
  public int colorOfFile(int file) {
    return file >= cutoff ? -1 : colors == 1 ? 0 : file % colors;
  }

  /** The cache's color, or -1 if it is unused. */
  public int colorOfCache(int cache) {
    return colorOfCache[cache];
  }

  /** The chance that a request has this color. */
  public double popularity(int color) {
    return popularity[color];
  }

  public CodingGroup group(int color) {
    return groups[color];
  }

  /** The logarithm of the packets that a file is cut into, in the color that needs the most. */
  public double packetsPerFileLog10() {
    return Arrays.stream(groups).mapToDouble(CodingGroup::packetsPerFileLog10).max().orElseThrow();
  }

  /** The number of states of all the colors together. */
  public int states() {
    return firstState[colors];
  }

  /** The state of a cache that has a color. States are numbered color by color. */
  public int stateOf(int cache) {
    return stateOfCache[cache];
  }

  /** The same state, numbered from 0 within its color. */
  public int stateInGroup(int cache) {
    return stateOfCache[cache] - firstState[colorOfCache[cache]];
  }

  /** Whether some caches have the same state, so that delivery takes passes. */
  public boolean sharesStates() {
    return sharesStates;
  }

  /**
   * The number of the pool of caches that have one cluster and one color. They are adjacent in the
   * order of dealing.
   */
  public int pool(int cluster, int color) {
    return cluster * colors + color;
  }

  public int pools() {
    return poolSize.length;
  }

  public int poolStart(int pool) {
    return poolStart[pool];
  }

  public int poolSize(int pool) {
    return poolSize[pool];
  }

  /** Whether another placement gives the color the same caches, states and share. */
  boolean hasSameGroup(CodedPlacement other, int color) {
    return groups[color].share() == other.groups[color].share()
        && groups[color].states() == other.groups[color].states()
        && IntStream.range(0, network.clusters())
            .allMatch(
                cluster ->
                    poolStart[pool(cluster, color)] == other.poolStart[other.pool(cluster, color)]
                        && poolSize[pool(cluster, color)]
                            == other.poolSize[other.pool(cluster, color)]);
  }

  private int[] assignStates() {
    int[] dealt = new int[colors];
    int[] states = new int[colorOfCache.length];
    for (int position = 0; position < states.length; position++) {
      int cache = network.dealt(position);
      int color = colorOfCache[cache];
      states[cache] = color < 0 ? -1 : firstState[color] + dealt[color]++ % groups[color].states();
    }
    return states;
  }

  private int[] assignCaches() {
    double total = Arrays.stream(popularity).sum();
    int[] caches = new int[colors];
    Arrays.fill(colorOfCache, -1);
    for (int cluster = 0; cluster < network.clusters() && cutoff > 0; cluster++) {
      int next = network.firstCache(cluster);
      for (int color = 0; color < colors; color++) {
        // A sum of equal chances may fall a hair short of the whole number that it is.
        int size = (int) (network.size(cluster) * (popularity[color] / total) * (1 + 1e-9));
        poolStart[pool(cluster, color)] = next;
        poolSize[pool(cluster, color)] = size;
        for (int position = next; position < next + size; position++) {
          colorOfCache[network.dealt(position)] = color;
        }
        caches[color] += size;
        next += size;
      }
    }
    return caches;
  }
}
