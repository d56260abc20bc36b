package matchcast.scheme.matching;

import java.util.function.Consumer;
import matchcast.network.Network;
import matchcast.scheme.Round;
import matchcast.scheme.WholeFilePlacement;
import matchcast.workload.FileNumbers;

/**
 * Seats users in order of arrival, each at a cache that holds the user's file. Earlier users move
 * to other copies where that makes room, so the matching is as large as can be.
 */
public final class MaximumMatching extends AugmentingSearch {
  private final WholeFilePlacement placement;

  /** Each cluster's latest search, or 0 if that succeeded. */
  private final long[] failedSearch;

  /** The search that last met each file, counted within the round. */
  private final FileNumbers fileSeenIn;

  private long searches;
  private long searchesBeforeRound;

  MaximumMatching(Network network, WholeFilePlacement placement) {
    super(network.caches(), Integer.MAX_VALUE);
    this.placement = placement;
    fileSeenIn = new FileNumbers(placement.span());
    failedSearch = new long[network.clusters()];
  }

  /** The maximum matching that suits the network. */
  public static Consumer<Round> of(Network network, WholeFilePlacement placement) {
    return network.reach().isPresent()
        ? new ReachMatching(network, placement)::match
        : new MaximumMatching(network, placement)::match;
  }

  void match(Round round) {
    searchesBeforeRound = searches;
    fileSeenIn.clear();
    for (int user = 0; user < round.users(); user++) {
      int cluster = round.cluster(user);
      int copies = placement.copies(cluster, round.file(user));
      if (copies == 0) {
        continue;
      }
      // A search that failed found only dead ends, and they stay marked until one succeeds.
      long failed = failedSearch[cluster];
      boolean hasDeadEnds = failed > searchesBeforeRound;
      if (!(hasDeadEnds && wasSeen(round.file(user), failed))
          && !seatAtFreeCandidate(round, user, copies)) {
        long search = hasDeadEnds ? failed : ++searches;
        failedSearch[cluster] = augment(round, user, search) ? 0 : search;
      }
    }
  }

  @Override
  protected int candidate(Round round, int user, int index) {
    return placement.holder(round.cluster(user), round.file(user), index);
  }

  /** The users of one file have the same candidates. */
  @Override
  protected int candidatesToVisit(Round round, int user, long search) {
    int file = round.file(user);
    int copies = wasSeen(file, search) ? 0 : placement.copies(round.cluster(user), file);
    fileSeenIn.put(file, (int) (search - searchesBeforeRound));
    return copies;
  }

  private boolean wasSeen(int file, long search) {
    return fileSeenIn.get(file) == search - searchesBeforeRound;
  }
}
