package matchcast.output;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import matchcast.message.InputException;

/** Writes a file aside and moves it into place, so that it appears whole or not at all. */
public final class AtomicFile {
  /** How the name starts of every file and folder that is still being written. */
  static final String UNFINISHED = "unfinished-";

  private AtomicFile() {}

  private interface DraftWriter {
    void write(Path draft) throws IOException;
  }

  /** Refuses a name that is taken, which a command may want to know before it does its work. */
  public static void requireAbsent(Path file) {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(
          file + ": this file exists, and is left as it is; choose another name");
    }
  }

  /** Writes a text file that must not exist yet. */
  public static void create(Path file, Consumer<PrintWriter> content) {
    requireAbsent(file);
    DraftWriter text =
        draft -> {
          try (var writer = new PrintWriter(Files.newBufferedWriter(draft))) {
            content.accept(writer);
            if (writer.checkError()) {
              throw new IOException(file + ": cannot be written; is the disk full?");
            }
          }
        };
    try {
      write(file, randomTag(), text);
    } catch (NoSuchFileException | AccessDeniedException e) {
      throw new InputException(
          file + ": cannot write here; the folder is missing or closed to you");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes or replaces a file, and makes its folder if that is missing. */
  public static void replace(Path file, byte[] content) throws IOException {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    write(file, randomTag(), draft -> Files.write(draft, content), StandardCopyOption.ATOMIC_MOVE);
  }

  /**
   * Replaces a file so that it outlasts a power cut. The caller must hold a lock on the folder: the
   * draft has a fixed name, so that killed processes do not pile drafts up.
   */
  public static void replaceDurably(Path file, byte[] content) throws IOException {
    DraftWriter synced =
        draft -> {
          try (var out = new FileOutputStream(draft.toFile())) {
            out.write(content);
            out.getFD().sync();
          }
        };
    write(file, "", synced, StandardCopyOption.ATOMIC_MOVE);
  }

  private static void write(Path file, String tag, DraftWriter writer, CopyOption... move)
      throws IOException {
    Path draft = file.resolveSibling(UNFINISHED + tag + file.getFileName());
    if (!tag.isEmpty()) {
      draft.toFile().deleteOnExit();
    }
    writer.write(draft);
    Files.move(draft, file, move);
  }

  /** The names of temporary files come from a generator that is slow to start. */
  static String randomTag() {
    return Long.toHexString(ThreadLocalRandom.current().nextLong()) + "-";
  }
}
