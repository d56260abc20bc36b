package matchcast.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import matchcast.message.InputException;

/**
 * A folder that gets all of a result or none of it.
 *
 * <p>Files are written to a subfolder named "unfinished-...", and moved up when all are complete.
 * The file that marks a finished result moves last.
 */
public final class ResultFolder implements AutoCloseable {
  /** The file that marks a sweep's folder, which only a sweep may write to. */
  public static final String SWEEP_MANIFEST = "sweep.json";

  private final Path path;
  private final Path staging;
  private final boolean wasCreated;
  private final boolean overwrite;
  private final Thread cleanUp = new Thread(this::discard);
  private boolean isOver;

  private ResultFolder(Path path, boolean wasCreated, boolean overwrite) throws IOException {
    this.path = path;
    this.wasCreated = wasCreated;
    this.overwrite = overwrite;
    staging = Files.createDirectory(path.resolve(AtomicFile.UNFINISHED + AtomicFile.randomTag()));
    Runtime.getRuntime().addShutdownHook(cleanUp);
  }

  /** The folder that the user named. It must be new or empty, unless it may be overwritten. */
  public static ResultFolder at(Path path, boolean overwrite) {
    try {
      boolean existed = Files.exists(path);
      refuseTaken(path, overwrite, name -> false);
      Files.createDirectories(path);
      return new ResultFolder(path, !existed, overwrite);
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  /**
   * Refuses a sweep's folder, and one with files that are neither ignored nor to be overwritten.
   */
  public static void refuseTaken(Path path, boolean overwrite, Predicate<String> isIgnored)
      throws IOException {
    List<String> present = finishedFiles(path);
    if (Files.exists(path.resolve(SWEEP_MANIFEST))) {
      throw new InputException(
          path + ": the folder holds a sweep, and is left as it is; choose another --out");
    }
    if (!overwrite && !present.stream().allMatch(isIgnored)) {
      throw new InputException(
          path + ": the folder is not empty; choose another --out, or add --overwrite");
    }
  }

  /** A new folder: the first free one of results/NAME, results/NAME-2 and so on. */
  public static ResultFolder fresh(String name) {
    Path parent = Path.of("results");
    try {
      Files.createDirectories(parent);
      for (int copy = 1; ; copy++) {
        Path path = parent.resolve(copy == 1 ? name : name + "-" + copy);
        try {
          return new ResultFolder(Files.createDirectory(path), true, false);
        } catch (FileAlreadyExistsException taken) {
          // Try the next name. Checking first would race with other runs.
        }
      }
    } catch (IOException e) {
      throw unwritable(parent, e);
    }
  }

  public Path path() {
    return path;
  }

  public OutputStream create(String name) {
    try {
      return Files.newOutputStream(staging.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void write(String name, String text) {
    try (OutputStream out = create(name)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Moves the files into place.
   *
   * @param marker the file whose presence means that the result is whole
   * @param outdated other files that an earlier result may have left, and that must not outlive it
   */
  public synchronized void finish(String marker, Collection<String> outdated) {
    if (isOver) {
      throw new UncheckedIOException(new IOException("interrupted"));
    }
    try {
      if (overwrite && Files.deleteIfExists(path.resolve(marker))) {
        for (String name : Stream.concat(outdated.stream(), names(staging).stream()).toList()) {
          Files.deleteIfExists(path.resolve(name));
        }
      }
      List<String> names = new ArrayList<>(names(staging));
      for (String name : names) {
        if (Files.exists(path.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
          throw new InputException(
              path.resolve(name)
                  + ": this file is no part of an earlier result, and is left as it is; choose"
                  + " another --out");
        }
      }
      names.sort(Comparator.comparing(marker::equals));
      for (String name : names) {
        Files.move(staging.resolve(name), path.resolve(name));
      }
      Files.delete(staging);
      isOver = true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(cleanUp);
    } catch (IllegalStateException shuttingDown) {
      // The hook has started, and finds nothing left to do.
    }
  }

  private synchronized void discard() {
    if (isOver) {
      return;
    }
    isOver = true;
    try {
      for (String name : names(staging)) {
        Files.deleteIfExists(staging.resolve(name));
      }
      Files.delete(staging);
      if (wasCreated) {
        Files.delete(path);
      }
    } catch (IOException e) {
      // What is left is named unfinished, and the error that led here matters more.
    }
  }

  /** What a folder for results holds, apart from unfinished files; nothing if it is missing. */
  public static List<String> finishedFiles(Path path) throws IOException {
    if (!Files.exists(path)) {
      return List.of();
    }
    if (!Files.isDirectory(path)) {
      throw new InputException(path + ": this is a file; --out takes a folder");
    }
    return names(path).stream().filter(name -> !name.startsWith(AtomicFile.UNFINISHED)).toList();
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> String.valueOf(file.getFileName())).toList();
    }
  }

  /** Says in plain words why results cannot go to a folder. */
  public static InputException unwritable(Path path, IOException cause) {
    String reason =
        cause instanceof AccessDeniedException
            ? "permission denied"
            : cause instanceof FileAlreadyExistsException
                ? cause.getMessage() + " is a file"
                : cause.getMessage();
    return new InputException(
        path + ": cannot write results here (" + reason + "); choose another folder with --out");
  }
}
