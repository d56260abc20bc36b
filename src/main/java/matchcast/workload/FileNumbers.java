package matchcast.workload;

import java.util.Arrays;

/**
 * A number for each of one round's files. Its memory follows those and not the library, and it is
 * emptied in constant time, which a general hash map is not.
 */
public final class FileNumbers {
  public static final int NONE = -1;

  /** In a library up to this size, no two files have the same slot. */
  private static final int LEAST_SLOTS = 1 << 18;

  /** An entry has a file and its number. Entries count on through the rounds, from 1. */
  private int[] entryOfSlot = new int[0];

  private int[] files = new int[0];
  private int[] numbers = new int[0];
  private int first = 1;
  private int size;
  private final int leastSlots;

  public FileNumbers(int library) {
    leastSlots = Math.min(LEAST_SLOTS, 2 * Integer.highestOneBit(library));
  }

  public void clear() {
    first += size;
    size = 0;
    if (first > Integer.MAX_VALUE / 2) {
      Arrays.fill(entryOfSlot, 0);
      first = 1;
    }
  }

  /** The file's number, or {@link #NONE}. */
  public int get(int file) {
    int index = size == 0 ? NONE : entryOfSlot[slotOf(file)] - first;
    return index < 0 ? NONE : numbers[index];
  }

  public void put(int file, int number) {
    if (size == files.length) {
      grow();
    }
    int slot = slotOf(file);
    if (entryOfSlot[slot] < first) {
      files[size] = file;
      entryOfSlot[slot] = first + size++;
    }
    numbers[entryOfSlot[slot] - first] = number;
  }

  /** Popular files have neighboring slots, so a search goes on in long strides. */
  private int slotOf(int file) {
    int slot = file & (entryOfSlot.length - 1);
    while (entryOfSlot[slot] >= first && files[entryOfSlot[slot] - first] != file) {
      slot = (slot + ((file * 0x9E3779B9) >>> 7 | 1)) & (entryOfSlot.length - 1);
    }
    return slot;
  }

  /** Keeps three slots in four free. */
  private void grow() {
    files = Arrays.copyOf(files, Math.max(16, 2 * size));
    numbers = Arrays.copyOf(numbers, files.length);
    entryOfSlot = new int[Math.max(leastSlots, 4 * files.length)];
    for (int index = 0; index < size; index++) {
      entryOfSlot[slotOf(files[index])] = first + index;
    }
  }
}
