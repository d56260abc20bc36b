package matchcast.scheme;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import matchcast.workload.FileNumbers;

/** The XORs that a scheme asked for in one round. A term is one file's place in one XOR. */
final class XorList {
  static final int NONE = -1;
  static final int ANY_CELL = -1;

  private final int contents;
  private final FileNumbers latestTerm;
  private final IntArrayList starts = IntArrayList.of(0);
  private final IntArrayList cells = new IntArrayList();
  private int[] files = new int[16];
  private int[] xorOf = new int[16];
  private int[] earlierTerm = new int[16];

  private int terms;

  XorList(int contents) {
    this.contents = contents;
    latestTerm = new FileNumbers(contents);
  }

  void clear() {
    if (terms > 0) {
      starts.size(1);
      cells.clear();
      latestTerm.clear();
      terms = 0;
    }
  }

  void add(int cell, int[] xored) {
    if (xored.length < 2) {
      throw new RuleViolation("an XOR needs two files at least");
    }

    files = IntArrays.grow(files, terms + xored.length);
    xorOf = IntArrays.grow(xorOf, files.length);
    earlierTerm = IntArrays.grow(earlierTerm, files.length);
    int start = terms;
    for (int file : xored) {
      if (file < 0 || file >= contents || latestTerm(file) >= start) {
        throw new RuleViolation("file " + file + " is twice in one XOR, or is not in the library");
      }
      earlierTerm[terms] = latestTerm(file);
      files[terms] = file;
      xorOf[terms] = count();
      latestTerm.put(file, terms++);
    }
    starts.add(terms);
    cells.add(cell);
  }

  int count() {
    return starts.size() - 1;
  }

  boolean isOfferedIn(int xor, int cell) {
    return cells.getInt(xor) == cell || cells.getInt(xor) == ANY_CELL;
  }

  int terms() {
    return terms;
  }

  /** An XOR's terms run from its start to the next one's. */
  int start(int xor) {
    return starts.getInt(xor);
  }

  int file(int term) {
    return files[term];
  }

  int[] files(int xor) {
    return Arrays.copyOfRange(files, start(xor), start(xor + 1));
  }

  int xorOf(int term) {
    return xorOf[term];
  }

  /** The file's last term, or {@link #NONE}. */
  int latestTerm(int file) {
    return latestTerm.get(file);
  }

  /** The term of the same file before this one, or {@link #NONE}. */
  int earlierTerm(int term) {
    return earlierTerm[term];
  }
}
