package matchcast.sim.events;

import java.util.ArrayList;
import java.util.List;
import matchcast.scheme.Deployment;
import matchcast.workload.RequestBatch;
import org.jspecify.annotations.Nullable;

/** Some consecutive rounds' arrivals, which every scheme takes in turn. */
final class RoundChunk {
  /** Enough work to be worth handing to another thread. */
  static final int USERS = 1 << 15;

  /** On one thread, a chunk should leave the CPU's cache to the schemes. */
  static final int USERS_ON_ONE_THREAD = 1 << 7;

  private static final int ROUNDS = 1 << 10;

  /** A round, or a part of one if all schemes serve on arrival. */
  static final class Part {
    final RequestBatch users = new RequestBatch();
    long round;
    boolean beginsRound;
    boolean endsRound;
    @Nullable Refresh refresh;
  }

  /** A new forecast, and the time from which it holds. */
  record Refresh(Deployment deployment, double time) {}

  private final List<Part> parts = new ArrayList<>();
  private final int fullAt;
  private int size;
  private long users;

  RoundChunk(int fullAt) {
    this.fullAt = fullAt;
  }

  List<Part> parts() {
    return parts.subList(0, size);
  }

  /** Starts a part, whose users are numbered on from so many. */
  Part begin(long round, boolean beginsRound, long earlierUsers) {
    if (size == parts.size()) {
      parts.add(new Part());
    }
    Part part = parts.get(size++);
    part.round = round;
    part.beginsRound = beginsRound;
    part.users.restartAfter(earlierUsers);
    return part;
  }

  /**
   * Ends the latest part, and says whether the chunk is full. Forecasts are too large to pile up.
   */
  boolean end(boolean endsRound) {
    Part part = parts.get(size - 1);
    part.endsRound = endsRound;
    users += part.users.users();
    return users >= fullAt || size == Math.min(ROUNDS, fullAt / 16) || part.refresh != null;
  }

  /** Keeps the parts for reuse, unless bursts have made them much larger than is needed. */
  void clear() {
    long room = 0;
    for (Part part : parts) {
      room += part.users.capacity();
      part.refresh = null;
    }
    if (room > 8 * (users + USERS)) {
      parts.clear();
    }
    size = 0;
    users = 0;
  }
}
