package matchcast.workload;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Where the users of one batch stand, and how the broadcast reaches them. Without sites all stand
 * at the origin, and without a radio all are in cell 0 with a pace of 0.
 */
public final class UserPositions {
  private static final int DIGIT_BITS = 5;
  static final UserPositions NONE = new UserPositions(0, false);

  final double[] x;
  final double[] y;
  final int[] cells;
  final double[] paces;
  final int[] byCell;
  final int[] slowestFirst;
  private final boolean hasRadio;
  private final int[] starts = new int[(1 << DIGIT_BITS) + 1];
  private int users;
  private boolean isSortedByPace;

  UserPositions(int capacity, boolean hasRadio) {
    this.hasRadio = hasRadio;
    x = new double[capacity];
    y = new double[capacity];
    cells = new int[capacity];
    paces = new double[capacity];
    byCell = new int[capacity];
    slowestFirst = new int[capacity];
  }

  public double x(int user) {
    return x.length == 0 ? 0 : x[user];
  }

  public double y(int user) {
    return y.length == 0 ? 0 : y[user];
  }

  public int cell(int user) {
    return hasRadio ? cells[user] : 0;
  }

  /** The seconds in which the user can receive a file of size F; infinite out of coverage. */
  public double pace(int user) {
    return hasRadio ? paces[user] : 0;
  }

  public boolean isCovered(int user) {
    return !hasRadio || paces[user] < Double.POSITIVE_INFINITY;
  }

  /** The user at an index, in the order of cell and then of arrival. */
  public int byCell(int index) {
    return hasRadio ? byCell[index] : index;
  }

  /** The same, with each cell's users from slowest to fastest. */
  public int slowestFirst(int index) {
    return hasRadio ? slowestFirst[index] : index;
  }

  /** The index in those orders at which the cell of another index ends. */
  public int endOfCell(int from, int users) {
    int to = hasRadio ? from : users;
    while (to < users && cells[byCell[to]] == cells[byCell[from]]) {
      to++;
    }
    return to;
  }

  /** The positions of a batch with this user alone. */
  UserPositions only(int user, UserPositions reusable) {
    UserPositions one = reusable.x.length == 1 ? reusable : new UserPositions(1, hasRadio);
    one.x[0] = x[user];
    one.y[0] = y[user];
    one.cells[0] = cells[user];
    one.paces[0] = paces[user];
    return one;
  }

  void sortByCell(int count) {
    users = count;
    isSortedByPace = false;
    // A stable sort by each digit of the cell's number; most networks need one.
    int highest = 0;
    for (int user = 0; user < users; user++) {
      byCell[user] = user;
      highest |= cells[user];
    }
    for (int shift = 0; highest >> shift > 0; shift += DIGIT_BITS) {
      sortByDigit(shift);
    }
  }

  private void sortByDigit(int shift) {
    Arrays.fill(starts, 0);
    for (int user = 0; user < users; user++) {
      starts[digit(user, shift) + 1]++;
    }
    for (int digit = 1; digit < starts.length; digit++) {
      starts[digit] += starts[digit - 1];
    }
    for (int i = 0; i < users; i++) {
      slowestFirst[starts[digit(byCell[i], shift)]++] = byCell[i];
    }
    System.arraycopy(slowestFirst, 0, byCell, 0, users);
  }

  private int digit(int user, int shift) {
    return cells[user] >> shift & ((1 << DIGIT_BITS) - 1);
  }

  /** Must come before {@link #slowestFirst}. Few schemes need it, and they may share this batch. */
  public void sortByPace() {
    if (hasRadio) {
      synchronized (this) {
        if (!isSortedByPace) {
          System.arraycopy(byCell, 0, slowestFirst, 0, users);
          IntArrays.mergeSort(
              slowestFirst,
              0,
              users,
              (a, b) ->
                  cells[a] != cells[b]
                      ? Integer.compare(cells[a], cells[b])
                      : Double.compare(paces[b], paces[a]),
              null);
          isSortedByPace = true;
        }
      }
    }
  }
}
