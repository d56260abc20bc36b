package matchcast.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes UTF-8 CSV, a cell at a time. Failures are thrown as {@link UncheckedIOException}. */
public final class CsvWriter implements AutoCloseable {
  private static final int LONGEST_NUMBER = 32;

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int length;
  private boolean inRow;

  CsvWriter(OutputStream out) {
    this.out = out;
  }

  public CsvWriter(OutputStream out, List<String> header) {
    this(out);
    header.forEach(this::text);
    endRow();
  }

  /**
   * Encodes a text cell. Text that a spreadsheet would run as a formula gets an apostrophe in
   * front, and so does text that starts with one, so that the change can be undone.
   */
  public static byte[] encode(String text) {
    String safe = !text.isEmpty() && "=+-@\t\r'".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    boolean quoted = safe.chars().anyMatch(c -> ",\";\t\r\n".indexOf(c) >= 0);
    return (quoted ? '"' + safe.replace("\"", "\"\"") + '"' : safe)
        .getBytes(StandardCharsets.UTF_8);
  }

  public CsvWriter text(String text) {
    return encoded(encode(text));
  }

  /** A cell from {@link #encode}, for text that many rows repeat. */
  public CsvWriter encoded(byte[] cell) {
    beginCell();
    for (byte b : cell) {
      makeRoom();
      buffer[length++] = b;
    }
    return this;
  }

  public CsvWriter whole(long value) {
    beginCell();
    length = NumberOutput.outputLong(value, buffer, length);
    return this;
  }

  /** The fewest digits that read back exactly; an empty cell if the number is not finite. */
  public CsvWriter number(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return whole((long) value);
    }
    beginCell();
    String digits = Double.isFinite(value) ? NumberOutput.toString(value, true) : "";
    for (int i = 0; i < digits.length(); i++) {
      buffer[length++] = (byte) digits.charAt(i);
    }
    return this;
  }

  /** A number as a number, and anything else as text. */
  public CsvWriter cell(Object value) {
    return value instanceof Number number ? number(number.doubleValue()) : text(value.toString());
  }

  /** A key's value as the user wrote it: a number keeps its digits and its sign. */
  public CsvWriter setting(String value) {
    return value.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?")
        ? encoded(value.getBytes(StandardCharsets.UTF_8))
        : text(value);
  }

  public void endRow() {
    makeRoom();
    buffer[length++] = '\n';
    inRow = false;
  }

  @Override
  public void close() {
    try (out) {
      out.write(buffer, 0, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void beginCell() {
    makeRoom();
    if (inRow) {
      buffer[length++] = ',';
    }
    inRow = true;
  }

  private void makeRoom() {
    if (length >= buffer.length - LONGEST_NUMBER) {
      flush();
    }
  }

  /** Whole rows from another writer. */
  void rows(byte[] text, int end) {
    for (int at = 0; at < end; ) {
      makeRoom();
      int count = Math.min(end - at, buffer.length - length);
      System.arraycopy(text, at, buffer, length, count);
      length += count;
      at += count;
    }
  }

  /** Hands the rows that are not flushed yet to another writer. */
  void moveTo(CsvWriter other) {
    other.rows(buffer, length);
    length = 0;
  }

  void flush() {
    try {
      out.write(buffer, 0, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    length = 0;
  }
}
