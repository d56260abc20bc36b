package matchcast.sim;

import matchcast.scheme.Broadcast;
import matchcast.scheme.Deployment;
import matchcast.scheme.Placement;
import matchcast.scheme.Round;
import matchcast.workload.RequestBatch;

/** One matching and all that follows from it. Times are in seconds. */
public final class ServedBatch {
  private final BaseStations stations;
  private final CurrentScheme current;
  private Round round;
  private Broadcast broadcast;
  private RequestBatch batch = new RequestBatch();
  private long roundNumber;
  double[] ends = new double[0];
  boolean[] interrupted = new boolean[0];

  /**
   * One serves for all of a scheme's matchings, as a new one for each would fill the CPU's cache.
   */
  ServedBatch(BaseStations stations, CurrentScheme current) {
    this.stations = stations;
    this.current = current;
    round = current.processor().round();
    broadcast = current.processor().broadcast();
  }

  /** Stands for the latest matching from now on, and has room for its users. */
  void begin(long number, RequestBatch users) {
    roundNumber = number;
    // Storing a reference costs a write barrier, and they are nearly always the same.
    if (batch != users || round != current.processor().round()) {
      batch = users;
      round = current.processor().round();
      broadcast = current.processor().broadcast();
    }
    if (users.users() > ends.length) {
      ends = new double[2 * users.users()];
      interrupted = new boolean[ends.length];
    }
  }

  public long roundNumber() {
    return roundNumber;
  }

  public RequestBatch batch() {
    return batch;
  }

  public Round round() {
    return round;
  }

  /** What the caches held at this matching. */
  public Placement placement() {
    return current.scheme().placement();
  }

  /** What that placement was made from; its library gives the files their ranks. */
  public Deployment deployment() {
    return current.deployment();
  }

  /** Whether the user needs the broadcast and is out of its coverage, and so is never done. */
  public boolean isUncovered(int user) {
    return ends[user] == Double.POSITIVE_INFINITY && !batch.positions().isCovered(user);
  }

  public Broadcast broadcast() {
    return broadcast;
  }

  /**
   * Whether the access point fails during the user's transfer, so that a {@link Retransmission}
   * follows.
   */
  public boolean isInterrupted(int user) {
    return interrupted[user];
  }

  /**
   * When the user has both the access transfer, if matched, and the last transmission needed. For
   * an interrupted user this is only a lower bound.
   */
  public double done(int user) {
    return ends[user];
  }

  /** The transmission's number on this scheme's link, from 1. One that was joined keeps its own. */
  public long serial(int transmission) {
    return stations.serial(transmission);
  }

  /** Whether the transmission was queued for an earlier user, and these only joined it. */
  public boolean wasJoined(int transmission) {
    return stations.wasJoined(transmission);
  }

  public double start(int transmission) {
    return stations.start(transmission);
  }
}
