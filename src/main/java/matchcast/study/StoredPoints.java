package matchcast.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import matchcast.study.folder.RunJournal;
import matchcast.study.folder.SweepManifest;
import matchcast.study.run.BuildHash;
import matchcast.study.run.Metric;
import matchcast.study.run.StoredRun;

/** The points that a sweep's folder has all the runs of, and the runs that it lacks. */
final class StoredPoints {
  record MissingRun(int point, int replication) {}

  private final SweepManifest manifest;
  private final ReplicationRule rule;
  private final Map<String, StoredRun> stored = new HashMap<>();
  private final Map<Integer, PointResult> whole = new TreeMap<>();
  private final List<MissingRun> missing = new ArrayList<>();
  private int runsWanted;

  StoredPoints(Path folder, SweepManifest manifest) {
    this.manifest = manifest;
    rule = new ReplicationRule(manifest.metric(), manifest.precision());
    Set<Metric> kept = EnumSet.of(manifest.metric().metric(), Metric.AIRTIME);
    RunJournal.readRuns(
        folder, manifest, (run, record) -> stored.put(run, StoredRun.read(record, kept)));
    int planned = manifest.replications();
    for (int run : manifest.runs().values()) {
      want(run / planned, run % planned + 1);
    }
    Map<String, Optional<PointResult>> byId = new HashMap<>();
    for (int index = 0; index < manifest.points().size(); index++) {
      int point = index;
      byId.computeIfAbsent(manifest.points().get(point), id -> resultOf(point))
          .ifPresent(result -> whole.put(point, result));
    }
  }

  /** By their numbers in the grid. */
  Map<Integer, PointResult> whole() {
    return whole;
  }

  /** Once these are done, their results may call for more. */
  List<MissingRun> missing() {
    return missing;
  }

  int runsWanted() {
    return runsWanted;
  }

  private Optional<PointResult> resultOf(int point) {
    Optional<PointResult> result = firstRuns(point, manifest.replications());
    while (manifest.addsReplications() && result.isPresent()) {
      int count = result.get().runs().size();
      int wanted = rule.wanted(result.get());
      if (wanted == count) {
        break;
      }
      Optional<PointResult> next = firstRuns(point, wanted);
      if (next.isEmpty() && !manifest.program().equals(BuildHash.HASH)) {
        // Another build may have had another rule, and this one cannot add to its runs.
        break;
      }
      IntStream.rangeClosed(count + 1, wanted).forEach(replication -> want(point, replication));
      result = next;
    }
    return result;
  }

  private Optional<PointResult> firstRuns(int point, int count) {
    List<StoredRun> runs =
        IntStream.rangeClosed(1, count)
            .mapToObj(replication -> stored.get(idOf(point, replication)))
            .takeWhile(Objects::nonNull)
            .toList();
    return runs.size() < count
        ? Optional.empty()
        : Optional.of(PointResult.of(runs, manifest.metric(), manifest.addsReplications()));
  }

  private void want(int point, int replication) {
    runsWanted++;
    if (!stored.containsKey(idOf(point, replication))) {
      missing.add(new MissingRun(point, replication));
    }
  }

  private String idOf(int point, int replication) {
    return SweepManifest.runId(manifest.points().get(point), replication);
  }
}
