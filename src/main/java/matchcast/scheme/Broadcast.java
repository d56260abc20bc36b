package matchcast.scheme;

import java.util.Arrays;
import matchcast.workload.FileNumbers;
import matchcast.workload.Library;
import matchcast.workload.RequestBatch;
import matchcast.workload.UserPositions;

/**
 * The transmissions that serve one round, cell by cell in the order of sending, and who needs
 * which.
 */
public final class Broadcast {
  /** The file of a coded transmission, and the transmission of a user who needs none. */
  public static final int NONE = -1;

  private static final int[] NO_FILES = {};

  private final Library library;
  private final boolean shared;
  private final XorList xors;
  private final FileNumbers transmissionOfFile;
  private int[] files = new int[16];
  private int[] cells = new int[16];
  private int[] xorNumbers = new int[16];
  private int[] firstLayers = new int[16];
  private double[] rates = new double[16];
  private double[] paces = new double[16];
  private double[] ends = new double[16];
  private int transmissions;
  private int[] firstNeeded = new int[0];
  private int[] lastNeeded = new int[0];
  private boolean[] uncovered = new boolean[0];
  private UserPositions positions = new RequestBatch().positions();
  private int cell;
  private int firstOfCell;

  Broadcast(Library library, boolean shared, XorList xors) {
    this.library = library;
    this.shared = shared;
    this.xors = xors;
    transmissionOfFile = new FileNumbers(library.contents());
  }

  public int transmissions() {
    return transmissions;
  }

  /** The file that a transmission carries whole, or {@link #NONE} if it is coded. */
  public int file(int transmission) {
    return files[transmission];
  }

  /** The files whose XOR a transmission carries; none if it is of another kind. */
  public int[] xoredFiles(int transmission) {
    return xorNumbers[transmission] == NONE ? NO_FILES : xors.files(xorNumbers[transmission]);
  }

  /** A transmission's length in units of F. */
  public double rate(int transmission) {
    return rates[transmission];
  }

  public int cell(int transmission) {
    return cells[transmission];
  }

  /** The seconds per unit of F of its slowest receiver; 0 without a radio. */
  public double pace(int transmission) {
    return paces[transmission];
  }

  /** The first transmission that the user needs, or {@link #NONE}. */
  public int firstNeeded(int user) {
    return firstNeeded[user];
  }

  public int lastNeeded(int user) {
    return lastNeeded[user];
  }

  /**
   * Whether the user listens: from the first needed to the last, but not to other passes' layers.
   */
  public boolean listensTo(int user, int transmission) {
    return transmission >= firstNeeded[user]
        && transmission <= lastNeeded[user]
        && (firstLayers[transmission] == NONE || firstLayers[transmission] == firstNeeded[user]);
  }

  /** Whether the user needs the broadcast and is out of coverage, so that nothing is sent. */
  public boolean isUncovered(int user) {
    return uncovered[user];
  }

  /** When a transmission is over, in seconds. Known once the base station has queued it. */
  public double end(int transmission) {
    return ends[transmission];
  }

  public void setEnd(int transmission, double time) {
    ends[transmission] = time;
  }

  void begin(Round round) {
    transmissions = 0;
    if (positions != round.positions()) {
      positions = round.positions();
    }
    if (round.users() > lastNeeded.length) {
      firstNeeded = new int[2 * round.users()];
      lastNeeded = new int[firstNeeded.length];
      uncovered = new boolean[firstNeeded.length];
    }
  }

  /** What is sent from now on goes to this cell, which has heard nothing yet. */
  void beginCell(int number) {
    cell = number;
    firstOfCell = transmissions;
    transmissionOfFile.clear();
  }

  int currentCell() {
    return cell;
  }

  /** Starts a user off needing nothing. */
  void admit(int user, boolean isUncovered) {
    firstNeeded[user] = NONE;
    lastNeeded[user] = NONE;
    uncovered[user] = isUncovered;
  }

  /** The cell's transmission that carries the file whole, or {@link #NONE}. */
  int whole(int file) {
    if (!shared || transmissions == firstOfCell) {
      return NONE;
    }
    // The first is not in the table, which a user served on arrival thus never needs.
    return files[firstOfCell] == file ? firstOfCell : transmissionOfFile.get(file);
  }

  int sendWhole(int file) {
    int transmission = whole(file);
    if (transmission == NONE) {
      transmission = add(file, library.size(file));
      if (shared && transmission > firstOfCell) {
        transmissionOfFile.put(file, transmission);
      }
    }
    return transmission;
  }

  /** Sends an XOR of whole files, which is as long as the largest. */
  int sendXor(int xor) {
    double largest = 0;
    for (int term = xors.start(xor); term < xors.start(xor + 1); term++) {
      largest = Math.max(largest, library.size(xors.file(term)));
    }
    int transmission = sendCoded(largest);
    xorNumbers[transmission] = xor;
    return transmission;
  }

  int sendCoded(double rate) {
    return add(NONE, rate);
  }

  /** Sends a layer of the pass that began with an earlier one, or else begins a pass. */
  int sendLayer(double rate, double pace, int firstLayer) {
    int transmission = sendCoded(rate);
    paces[transmission] = pace;
    firstLayers[transmission] = firstLayer == NONE ? transmission : firstLayer;
    return transmission;
  }

  /** Adds a receiver to a transmission, which slows down for that user if it must. */
  void need(int user, int transmission) {
    if (firstNeeded[user] == NONE || transmission < firstNeeded[user]) {
      firstNeeded[user] = transmission;
    }
    lastNeeded[user] = Math.max(lastNeeded[user], transmission);
    if (positions.pace(user) > paces[transmission]) {
      paces[transmission] = positions.pace(user);
    }
  }

  private int add(int file, double rate) {
    if (transmissions == files.length) {
      int length = 2 * transmissions;
      files = Arrays.copyOf(files, length);
      cells = Arrays.copyOf(cells, length);
      xorNumbers = Arrays.copyOf(xorNumbers, length);
      firstLayers = Arrays.copyOf(firstLayers, length);
      rates = Arrays.copyOf(rates, length);
      paces = Arrays.copyOf(paces, length);
      ends = Arrays.copyOf(ends, length);
    }
    files[transmissions] = file;
    cells[transmissions] = cell;
    xorNumbers[transmissions] = NONE;
    firstLayers[transmissions] = NONE;
    rates[transmissions] = rate;
    paces[transmissions] = 0;
    return transmissions++;
  }
}
