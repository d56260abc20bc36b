package matchcast.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import matchcast.input.source.ByteSlice;
import matchcast.input.table.Delimiter;
import matchcast.input.table.RowCells;
import matchcast.input.table.TableReader;
import matchcast.message.InputException;

/** Streams a result's CSV file. Only the cells that are asked for are decoded. */
final class ResultCsv implements AutoCloseable {

  private static final int MOST_DIGITS = 18;

  private final Path file;
  private final InputStream in;
  private final List<String> header = new ArrayList<>();
  private final TableReader rows;
  private final RowCells cells;

  ResultCsv(Path file) {
    this.file = file;
    try {
      in = Files.newInputStream(file);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
    rows = new TableReader(file, in, Delimiter.COMMA, this::damagedAt);
    cells = rows.cells();
  }

  /** The place of a column in the header. */
  int column(String name) {
    if (rows.line() == 0 && next()) {
      for (int cell = 0; cell < cells.count(); cell++) {
        header.add(text(cell));
      }
    }
    if (!header.contains(name)) {
      throw damaged("it has no column '" + name + "' between commas");
    }
    return header.indexOf(name);
  }

  /** Whether the header has a column. Some other must have been asked for. */
  boolean has(String name) {
    return header.contains(name);
  }

  /** Moves to the next row that is not empty. */
  boolean next() {
    boolean found = rows.next();
    if (found && cells.count() < header.size()) {
      throw damaged("the row is cut short");
    }
    return found;
  }

  /** The text as it was given to {@link matchcast.output.CsvWriter}. */
  String text(int column) {
    String cell = cells.get(column).toString();
    return cell.startsWith("'") ? cell.substring(1) : cell;
  }

  /** NaN for an empty cell. The last bit may be off, which no chart shows. */
  double number(int column) {
    ByteSlice cell = cells.get(column);
    byte[] buffer = cell.bytes;
    int start = cell.start;
    int end = cell.end;
    if (start == end) {
      return Double.NaN;
    }
    long digits = 0;
    int point = -1;
    for (int at = start; at < end; at++) {
      int digit = buffer[at] - '0';
      if (digit >= 0 && digit <= 9 && digits < Long.MAX_VALUE / 10 && at - start <= MOST_DIGITS) {
        digits = 10 * digits + digit;
      } else if (buffer[at] == '.' && point < 0) {
        point = at;
      } else {
        return unusualNumber(column);
      }
    }
    double divisor = 1;
    for (int at = point + 1; point >= 0 && at < end; at++) {
      divisor *= 10;
    }
    return (double) digits / divisor;
  }

  InputException damaged(String cause) {
    return damagedAt(rows.line(), cause);
  }

  private InputException damagedAt(int line, String cause) {
    return new InputException(
        String.format(
            "%s:%s: this file is damaged: %s; move it away to get a page without its charts",
            file, Math.max(1, line), cause));
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private double unusualNumber(int column) {
    try {
      return Double.parseDouble(text(column));
    } catch (NumberFormatException e) {
      throw damaged(header.get(column) + " is not a number");
    }
  }
}
