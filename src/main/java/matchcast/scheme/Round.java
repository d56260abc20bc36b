package matchcast.scheme;

import java.util.Arrays;
import matchcast.network.AccessPoints;
import matchcast.network.Network;
import matchcast.network.Reach;
import matchcast.workload.Library;
import matchcast.workload.RequestBatch;
import matchcast.workload.UserPositions;
import org.jspecify.annotations.Nullable;

/** The waiting users and their seats. Every seat is checked as it is taken. */
public final class Round {
  /** The cache of an unmatched user, and the user of an empty cache. */
  public static final int NONE = -1;

  private final Network network;
  private final Library library;
  private final AccessPoints accessPoints;
  private final int[] userAt;
  private final XorList xors;
  private final @Nullable Reach reach;
  private RequestBatch batch = new RequestBatch();
  private UserPositions positions = batch.positions();
  private int[] clusters = new int[0];
  private int[] files = new int[0];
  private int[] cacheOf = new int[0];
  private int users;

  Round(Network network, Library library, AccessPoints accessPoints) {
    this.network = network;
    this.library = library;
    this.accessPoints = accessPoints;
    reach = network.reach().orElse(null);
    xors = new XorList(library.contents());
    userAt = new int[network.caches()];
    Arrays.fill(userAt, NONE);
  }

  void begin(RequestBatch batch) {
    for (int user = 0; user < users; user++) {
      unseat(user);
    }
    xors.clear();
    if (this.batch != batch || positions != batch.positions()) {
      this.batch = batch;
      positions = batch.positions();
    }
    users = batch.users();
    if (users > files.length) {
      clusters = new int[2 * users];
      files = new int[2 * users];
      cacheOf = new int[2 * users];
    }
    for (int user = 0; user < users; user++) {
      clusters[user] = network.clusterOf(batch.site(user));
      files[user] = library.fileOf(batch.content(user));
      cacheOf[user] = NONE;
    }
  }

  /** The number of users, who are numbered from 0 in order of arrival. */
  public int users() {
    return users;
  }

  public int cluster(int user) {
    return clusters[user];
  }

  /** The site at which the user's request arose. */
  public int site(int user) {
    return batch.site(user);
  }

  public UserPositions positions() {
    return positions;
  }

  /** Whether a cache of the user's cluster is near enough to serve the user. */
  public boolean reaches(int user, int cache) {
    return reach == null || reach.covers(cache, positions.x(user), positions.y(user));
  }

  /** The rank of the file that the user wants. */
  public int file(int user) {
    return files[user];
  }

  /** The size of that file, in units of F. */
  public double size(int user) {
    return library.size(files[user]);
  }

  public int cacheOf(int user) {
    return cacheOf[user];
  }

  public int userAt(int cache) {
    return userAt[cache];
  }

  /** Whether the cache has no user, from this round or an earlier one. */
  public boolean isFree(int cache) {
    return userAt[cache] == NONE && accessPoints.isIdle(cache);
  }

  /** The time of this matching, in seconds. */
  public double now() {
    return accessPoints.now();
  }

  /**
   * Seats the user at a free cache in the user's cluster and reach, and frees the user's earlier
   * seat.
   */
  public void seat(int user, int cache) {
    if (user < 0
        || user >= users
        || cache < 0
        || cache >= userAt.length
        || network.clusterOf(cache) != clusters[user]
        || !reaches(user, cache)
        || !isFree(cache)) {
      throw refusal(user, cache);
    }
    unseat(user);
    cacheOf[user] = cache;
    userAt[cache] = user;
  }

  public void unseat(int user) {
    if (cacheOf[user] != NONE) {
      userAt[cacheOf[user]] = NONE;
      cacheOf[user] = NONE;
    }
  }

  /**
   * Asks for one transmission: the XOR of two or more whole files, as long as the largest of them.
   * A user may then be seated at a cache that lacks the user's file, if that file follows from the
   * cache and the round's broadcast, one XOR with a single unknown file at a time. Only a placement
   * of whole files can do this. With several cells, each sends it if one of its users needs it.
   *
   * @param files distinct ranks; the array is not kept
   */
  public void xor(int... files) {
    xors.add(XorList.ANY_CELL, files);
  }

  /** The same for the users of one cell alone. */
  public void xorInCell(int cell, int... files) {
    xors.add(cell, files);
  }

  XorList xors() {
    return xors;
  }

  private RuleViolation refusal(int user, int cache) {
    String cause;
    if (user < 0 || user >= users || cache < 0 || cache >= userAt.length) {
      cause = "there is no such user or cache";
    } else if (network.clusterOf(cache) != clusters[user]) {
      cause = "it is outside the user's cluster";
    } else if (!reaches(user, cache)) {
      cause =
          "it is beyond the user's reach; pick from Users.cachesInReach(user), or ask"
              + " Users.reaches(user, cache)";
    } else {
      cause = userAt[cache] == NONE ? "it is still busy" : "it already has a user";
    }
    return new RuleViolation("user " + user + " cannot be seated at cache " + cache + ": " + cause);
  }
}
