package matchcast.study.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import matchcast.message.Diagnostics;
import matchcast.message.InputException;
import matchcast.message.Numbers;
import matchcast.output.AtomicFile;
import matchcast.output.ResultFolder;
import matchcast.results.write.RunFiles;
import org.jspecify.annotations.Nullable;

/** A sweep's folder while one process adds to it. It is whole after every record. */
public final class SweepFolder implements AutoCloseable {
  private static final String MANIFEST = ResultFolder.SWEEP_MANIFEST;
  private static final String JOURNAL = RunJournal.NAME;

  private static final String SCENARIO = "scenario.yaml";
  private static final String RESULTS = "results.csv";
  private static final String DIFFERENCES = "differences.csv";

  /** What is made from the journal. The summary marks a finished result, so it goes first. */
  private static final List<String> DERIVED =
      List.of(RunFiles.SUMMARY, "report.html", RESULTS, DIFFERENCES, SCENARIO);

  private final Path path;
  private final SweepManifest manifest;
  private final FolderLock lock;
  private final RunJournal journal;
  private final Set<String> wanted;
  private final Predicate<String> isOwn;
  private final Set<String> stored = new HashSet<>();
  private final List<String> notes = new ArrayList<>();

  private SweepFolder(Path path, SweepManifest manifest, FolderLock lock, boolean overwrite)
      throws IOException {
    this.path = path;
    this.manifest = manifest;
    this.lock = lock;
    wanted = manifest.runs().keySet();
    isOwn = manifest.ownRuns();
    if (overwrite) {
      delete(DERIVED);
      delete(List.of(JOURNAL));
    } else if (Files.exists(path.resolve(MANIFEST))) {
      takeOver(SweepManifest.read(path));
    }
    delete(DERIVED);
    write(MANIFEST, manifest.document());
    write(SCENARIO, manifest.scenario());
    int damaged = RunJournal.readRuns(path, manifest, (run, record) -> stored.add(run));
    Diagnostics.log(
        "{}: {} of {} runs are stored, for build {}",
        path,
        stored.size(),
        wanted.size(),
        manifest.program());
    long planned = stored.stream().filter(wanted::contains).count();
    long added = stored.size() - planned;
    if (damaged > 0 && (planned < wanted.size() || added > 0)) {
      notes.add("Dropped " + Numbers.count(damaged, "torn or damaged record") + ".");
    }
    if (!stored.isEmpty()) {
      String share = Numbers.grouped(planned) + " of " + Numbers.count(wanted.size(), "run");
      String more = added > 0 ? ", and " + Numbers.count(added, "added replication") : "";
      notes.add(path + " already has " + share + more + ".");
    }
    journal = new RunJournal(path.resolve(JOURNAL));
  }

  public static SweepFolder open(@Nullable Path out, boolean overwrite, SweepManifest manifest) {
    Path path = out == null ? manifest.defaultFolder() : out;
    try {
      refuseOthersFiles(path, overwrite);
      Files.createDirectories(path);
      FolderLock lock = FolderLock.take(path);
      try {
        return new SweepFolder(path, manifest, lock, overwrite);
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
    } catch (IOException e) {
      throw ResultFolder.unwritable(path, e);
    }
  }

  public Path path() {
    return path;
  }

  /** What was found in the folder, for the user. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Stores a record, and says whether it was new. */
  public synchronized boolean add(String record) {
    String foreign = "a run came from another build of matchcast, and was not stored";
    String run = RunJournal.runOf(record, manifest).orElseThrow(() -> new InputException(foreign));
    if (!isOwn.test(run)) {
      throw new InputException(
          "an input file changed while the sweep ran; restore it and run the sweep again");
    }
    if (stored.contains(run)) {
      return false;
    }
    lock.confirm();
    journal.append(record);
    return stored.add(run);
  }

  /** Stores the tables, and last the summary, which marks the sweep as finished. */
  public void finish(byte[] results, byte[] differences, String summary) {
    lock.confirm();
    try {
      AtomicFile.replaceDurably(path.resolve(RESULTS), results);
      AtomicFile.replaceDurably(path.resolve(DIFFERENCES), differences);
      write(RunFiles.SUMMARY, summary);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try (lock) {
      journal.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void refuseOthersFiles(Path path, boolean overwrite) throws IOException {
    if (Files.exists(path.resolve(MANIFEST))) {
      return;
    }
    List<String> names = new ArrayList<>(ResultFolder.finishedFiles(path));
    names.removeIf(name -> name.equals(FolderLock.NAME) || name.startsWith(FolderClaim.PREFIX));
    if (!names.isEmpty() && !overwrite) {
      throw new InputException(
          path
              + ": the folder is not empty, and holds no sweep; choose another --out, or add"
              + " --overwrite");
    }
    if (names.stream().anyMatch(name -> DERIVED.contains(name) || name.equals(JOURNAL))) {
      throw new InputException(
          path
              + ": the folder holds results that are not a sweep's, and is left as it is; choose"
              + " another --out");
    }
  }

  /** Goes on from an earlier sweep whose runs are all wanted here too. */
  private void takeOver(SweepManifest earlier) throws IOException {
    Path records = path.resolve(JOURNAL);
    if (!wanted.containsAll(earlier.runs().keySet()) && !earlier.isEarlierFormOf(manifest)) {
      throw new InputException(
          path
              + ": the folder holds another sweep ("
              + earlier.differenceFrom(manifest)
              + "); choose another --out, or add --overwrite to replace it");
    }
    if (earlier.program().equals(manifest.program()) || !Files.exists(records)) {
      return;
    }
    int copy = 1;
    while (Files.exists(path.resolve("earlier-" + copy))) {
      copy++;
    }
    Path aside = Files.createDirectory(path.resolve("earlier-" + copy));
    Files.copy(path.resolve(MANIFEST), aside.resolve(MANIFEST));
    for (String name : Stream.concat(DERIVED.stream(), Stream.of(JOURNAL)).toList()) {
      if (Files.exists(path.resolve(name))) {
        Files.move(path.resolve(name), aside.resolve(name));
      }
    }
    notes.add(
        String.format(
            "Another build of matchcast (%s, %s) made the runs in this folder. They are kept in %s,"
                + " and all are done anew.",
            earlier.version(), earlier.program(), aside));
  }

  private void delete(List<String> names) throws IOException {
    for (String name : names) {
      Files.deleteIfExists(path.resolve(name));
    }
  }

  private void write(String name, String text) throws IOException {
    AtomicFile.replaceDurably(path.resolve(name), text.getBytes(StandardCharsets.UTF_8));
  }
}
