package matchcast.study.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import matchcast.message.InputException;
import matchcast.output.Json;
import matchcast.output.JsonValue;
import matchcast.output.ResultFolder;
import matchcast.results.write.RunFiles;
import org.jspecify.annotations.Nullable;

/**
 * A plan's folder while one process works in it. Each run is stored as it ends, so that the same
 * command resumes. The results appear together at the end.
 */
public final class PlanFolder implements AutoCloseable {
  public static final String JOURNAL = "plan-runs.jsonl";
  public static final String FRONT = "front.csv";

  /** The field of the summary that tells one plan from another. */
  public static final String ID = "id";

  private final Path path;
  private final boolean keepsRuns;
  private final boolean wasCreated;
  private final FolderLock lock;
  private final RunJournal journal;
  private boolean isFinished;

  private PlanFolder(Path path, boolean keepsRuns) throws IOException {
    this.path = path;
    this.keepsRuns = keepsRuns;
    wasCreated = !Files.exists(path);
    lock = FolderLock.take(Files.createDirectories(path));
    try {
      journal = new RunJournal(path.resolve(JOURNAL));
    } catch (IOException e) {
      lock.close();
      throw e;
    }
  }

  /**
   * Claims the given folder, or else one under results/.
   *
   * @param keepsRuns whether the runs outlast the plan, which then always has the same folder
   */
  public static PlanFolder open(
      @Nullable Path out, boolean overwrite, String name, String id, boolean keepsRuns) {
    if (out != null || keepsRuns) {
      Path path = out == null ? Path.of("results", name + "-plan-" + id.substring(0, 8)) : out;
      return at(
          path,
          overwrite
              || (keepsRuns
                  && summaryIn(path).filter(summary -> summary.text(ID).equals(id)).isPresent()),
          keepsRuns);
    }
    for (int copy = 1; ; copy++) {
      Path path = Path.of("results", name + "-plan" + (copy == 1 ? "" : "-" + copy));
      try {
        return at(path, false, false);
      } catch (InputException taken) {
        if (!Files.exists(path)) {
          throw taken;
        }
      }
    }
  }

  public Path path() {
    return path;
  }

  /** Hands over the sound records. */
  public void readRuns(Consumer<String> records) {
    RunJournal.read(path.resolve(JOURNAL), records);
  }

  public synchronized void add(String record) {
    lock.confirm();
    journal.append(record);
  }

  /** Replaces any earlier results by the files that are written, and last by the summary. */
  public void finish(Consumer<ResultFolder> files, Json summary, String page) {
    List<String> outdated = new ArrayList<>(List.of(page, FRONT));
    summaryIn(path).stream()
        .flatMap(earlier -> earlier.list("schemes").stream())
        .map(scheme -> scheme.text("scenario_file"))
        .filter(name -> name.matches("design-[\\w-]+\\.yaml"))
        .forEach(outdated::add);
    lock.confirm();
    try (ResultFolder folder = ResultFolder.at(path, true)) {
      files.accept(folder);
      folder.write(RunFiles.SUMMARY, summary.document());
      folder.finish(RunFiles.SUMMARY, outdated);
    }
    isFinished = true;
  }

  @Override
  public void close() {
    try {
      try (lock) {
        journal.close();
      }
      if (isFinished ? !keepsRuns : Files.size(path.resolve(JOURNAL)) == 0) {
        Files.delete(path.resolve(JOURNAL));
        Files.deleteIfExists(path.resolve(FolderLock.NAME));
        if (wasCreated && !isFinished) {
          Files.delete(path);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The runs of another plan are no results: they stay, and serve where they fit. */
  private static PlanFolder at(Path path, boolean overwrite, boolean keepsRuns) {
    try {
      ResultFolder.refuseTaken(
          path, overwrite, name -> name.equals(JOURNAL) || name.startsWith(FolderLock.NAME));
      return new PlanFolder(path, keepsRuns);
    } catch (IOException e) {
      throw ResultFolder.unwritable(path, e);
    }
  }

  private static Optional<JsonValue> summaryIn(Path folder) {
    Path file = folder.resolve(RunFiles.SUMMARY);
    try {
      return Optional.of(JsonValue.lenient(Files.readString(file), file));
    } catch (IOException | InputException missingOrDamaged) {
      return Optional.empty();
    }
  }
}
