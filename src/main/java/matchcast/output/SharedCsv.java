package matchcast.output;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * A CSV file to which several authors, on any threads, write groups of rows. It has the first group
 * of each in turn, then the second of each, and so on, whoever is ahead.
 */
public final class SharedCsv implements AutoCloseable {
  private final CsvWriter file;
  private final List<Author> authors = new ArrayList<>();
  private int turn;

  public SharedCsv(OutputStream out, List<String> header) {
    file = new CsvWriter(out, header);
  }

  /** One more author. All are added before any writes, and all write equally many groups. */
  public Author author() {
    var author = new Author();
    authors.add(author);
    return author;
  }

  /** One thread at a time may use this. */
  public final class Author {
    private final ByteArrayOutputStream group = new ByteArrayOutputStream();
    private final CsvWriter rows = new CsvWriter(group);
    private final Deque<byte[]> waiting = new ArrayDeque<>();

    private Author() {}

    public CsvWriter rows() {
      return rows;
    }

    public void endGroup() {
      take(this);
    }
  }

  private synchronized void take(Author author) {
    if (authors.get(turn) == author && author.group.size() == 0) {
      // On one thread it is always this author's turn.
      author.rows.moveTo(file);
      turn = (turn + 1) % authors.size();
    } else {
      author.rows.flush();
      author.waiting.add(author.group.toByteArray());
      author.group.reset();
    }
    while (!authors.get(turn).waiting.isEmpty()) {
      byte[] rows = authors.get(turn).waiting.remove();
      file.rows(rows, rows.length);
      turn = (turn + 1) % authors.size();
    }
  }

  @Override
  public synchronized void close() {
    file.close();
  }
}
