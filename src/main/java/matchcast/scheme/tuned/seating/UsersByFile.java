package matchcast.scheme.tuned.seating;

import matchcast.scheme.Round;
import matchcast.workload.UserPositions;

/**
 * A round's users by cell and file, slowest first. Each such group is known by its first user, its
 * <em>leader</em>. A user out of coverage shares no transmission, and so is a group alone.
 */
final class UsersByFile {
  static final int END = -1;

  /** Where each file's latest leader is in the order of the users. */
  private final int[] leaderOfFile;

  private int[] leaders = new int[0];
  private int[] next = new int[0];
  private int[] last = new int[0];
  private int[] users = new int[0];
  private int files;

  /** Demand for the files below a rank. No cache holds the others, so they are simply broadcast. */
  UsersByFile(int span) {
    leaderOfFile = new int[span];
  }

  void gather(Round round) {
    if (next.length < round.users()) {
      leaders = new int[2 * round.users()];
      next = new int[leaders.length];
      last = new int[leaders.length];
      users = new int[leaders.length];
    }
    files = 0;
    UserPositions positions = round.positions();
    positions.sortByPace();
    for (int index = 0; index < round.users(); index++) {
      int user = positions.slowestFirst(index);
      int file = round.file(user);
      if (file >= leaderOfFile.length) {
        continue;
      }
      // An entry left from an earlier round fails this check, so the table is never cleared.
      int leader = leaderOfFile[file] < index ? positions.slowestFirst(leaderOfFile[file]) : END;
      if (leader != END
          && round.file(leader) == file
          && positions.cell(leader) == positions.cell(user)
          && positions.isCovered(leader)) {
        next[last[leader]] = user;
        users[leader]++;
      } else {
        leader = user;
        leaderOfFile[file] = index;
        leaders[files++] = user;
        users[user] = 1;
      }
      last[leader] = user;
      next[user] = END;
    }
  }

  int files() {
    return files;
  }

  int leader(int index) {
    return leaders[index];
  }

  /** How many users want the leader's file. */
  int users(int leader) {
    return users[leader];
  }

  /** The next user who wants the same file, or {@link #END}. */
  int next(int user) {
    return next[user];
  }
}
