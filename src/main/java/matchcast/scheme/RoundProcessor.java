package matchcast.scheme;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import matchcast.network.AccessPoints;
import matchcast.workload.Library;
import matchcast.workload.RequestBatch;
import matchcast.workload.UserPositions;

/**
 * Runs rounds for a scheme. The scheme only chooses seats; this class checks them and works out the
 * broadcast, so that no scheme reports its own rate.
 */
public final class RoundProcessor {
  private final Scheme scheme;
  private final Round round;
  private final Broadcast broadcast;
  private final Delivery delivery;
  private final Placement placement;
  private final IntArrayList matched = new IntArrayList();

  public RoundProcessor(Deployment deployment, Scheme scheme, AccessPoints accessPoints) {
    this.scheme = scheme;
    Library library = deployment.library();
    round = new Round(deployment.network(), library, accessPoints);
    broadcast = new Broadcast(library, scheme.sharesTransmissions(), round.xors());
    placement = scheme.placement();
    delivery =
        placement instanceof CodedPlacement coded
            ? codedDelivery(coded, deployment)
            : new WholeFileDelivery((WholeFilePlacement) placement, deployment.network().cells());
  }

  public Round round() {
    return round;
  }

  public Broadcast broadcast() {
    return broadcast;
  }

  /** The matching phase. The result is valid until the next one. */
  public Round match(RequestBatch batch) {
    round.begin(batch);
    scheme.match(round);
    return round;
  }

  /** The transmissions that the latest matching calls for. */
  public Broadcast compose() {
    if (round.xors().count() > 0 && !(delivery instanceof WholeFileDelivery)) {
      throw new RuleViolation("an XOR of whole files needs a placement of whole files");
    }
    broadcast.begin(round);
    UserPositions positions = round.positions();
    int from = 0;
    do {
      int to = positions.endOfCell(from, round.users());
      broadcast.beginCell(from < to ? positions.cell(positions.byCell(from)) : 0);
      matched.clear();
      for (int i = from; i < to; i++) {
        admit(positions.byCell(i));
      }
      delivery.complete(round, matched, broadcast);
      from = to;
    } while (from < round.users());
    return broadcast;
  }

  private void admit(int user) {
    boolean isCovered = round.positions().isCovered(user);
    broadcast.admit(user, !isCovered && !isServedByCacheAlone(user));
    if (isCovered && round.cacheOf(user) == Round.NONE) {
      broadcast.need(user, broadcast.sendWhole(round.file(user)));
    } else if (isCovered) {
      matched.add(user);
    }
  }

  private boolean isServedByCacheAlone(int user) {
    int cache = round.cacheOf(user);
    return cache != Round.NONE
        && placement.holds(cache, round.file(user))
        && !(placement instanceof CodedPlacement coded
            && coded.group(coded.colorOfCache(cache)).share() < 1);
  }

  private static Delivery codedDelivery(CodedPlacement placement, Deployment deployment) {
    Library library = deployment.library();
    if (deployment.network().radio().isPresent()) {
      return new LayeredDelivery(placement, library);
    }
    return placement.sharesStates()
        ? new PassDelivery(placement, library)
        : new CodedDelivery(placement, library);
  }
}
