package matchcast.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import matchcast.study.estimate.MetricEstimate;
import matchcast.study.estimate.Ranking;
import matchcast.study.estimate.Standing;
import matchcast.study.run.Digests;
import matchcast.study.run.Measure;
import matchcast.study.run.MeasuredRun;
import matchcast.study.run.Metric;
import matchcast.study.run.Replications;
import matchcast.study.run.RunConditions;
import matchcast.study.run.RunNote;
import matchcast.study.run.SchemeSample;
import matchcast.study.run.StoredRun;

/**
 * What was found at a point, by one run or by several replications together.
 *
 * @param isAdaptive whether the sweep chose the number of replications
 */
record PointResult(
    List<StoredRun> runs, boolean isAdaptive, List<SchemeScore> schemes, Ranking ranking) {

  /**
   * One scheme's results.
   *
   * @param ranked the metric that decides who wins
   */
  record SchemeScore(Replications runs, MetricEstimate ranked) {
    String name() {
      return runs.first().name();
    }

    String type() {
      return runs.first().type();
    }

    String chosen() {
      return runs.runs().stream()
          .map(SchemeSample::chosen)
          .distinct()
          .collect(Collectors.joining("; "));
    }

    boolean isOverloaded() {
      return runs.mostly(RunConditions::isOverloaded);
    }

    boolean isSaturated() {
      return runs.mostly(RunConditions::isSaturated);
    }

    boolean isSettling() {
      return runs.mostly(RunConditions::isSettling);
    }

    /** The share of the requests; 0 in the records of a release that had no coverage. */
    double uncovered() {
      double share = runs.estimate(Measure.of(Metric.UNCOVERED)).value();
      return Double.isNaN(share) ? 0 : share;
    }

    Ranking.Contender as(String label) {
      return new Ranking.Contender(label, ranked, isSettling());
    }
  }

  static PointResult of(List<StoredRun> runs, Measure measure, boolean isAdaptive) {
    List<SchemeScore> schemes =
        IntStream.range(0, runs.get(0).samples().size())
            .mapToObj(
                i -> new Replications(runs.stream().map(run -> run.samples().get(i)).toList()))
            .map(samples -> new SchemeScore(samples, samples.ranked(measure)))
            .toList();
    int looks =
        isAdaptive && ReplicationRule.settlesCloseCalls(schemes, measure)
            ? ReplicationRule.LOOKS
            : 1;
    return new PointResult(
        runs,
        isAdaptive,
        schemes,
        new Ranking(schemes.stream().map(score -> score.as(score.name())).toList(), looks));
  }

  /** That of the scenario's own run, unless the user asked for several. */
  String fingerprint() {
    return isAdaptive || runs.size() == 1
        ? runs.get(0).fingerprint()
        : Digests.of(runs.stream().map(StoredRun::fingerprint).toList().toString());
  }

  boolean hasRadio() {
    return runs.get(0).hasRadio();
  }

  /** The first run's, and whatever else turned out in the others. */
  List<RunNote> notes() {
    List<RunNote> notes = new ArrayList<>(runs.get(0).notes());
    for (StoredRun run : runs) {
      for (RunNote note : run.notes()) {
        if (note.isOutcome()
            && notes.stream().noneMatch(kept -> kept.topic().equals(note.topic()))) {
          notes.add(note);
        }
      }
    }
    if (runs.size() > 1) {
      // That advice is for a single run, and has been taken.
      notes.removeIf(note -> note.text().contains("use sweep --replications"));
    }
    return notes;
  }

  /** The means over the runs, by column. */
  Map<String, Double> facts() {
    Map<String, Double> means = new LinkedHashMap<>();
    for (String name : runs.get(0).facts().keySet()) {
      means.put(name, runs.stream().mapToDouble(run -> run.fact(name)).average().orElseThrow());
    }
    return means;
  }

  Optional<SchemeScore> scheme(String name) {
    return schemes.stream().filter(score -> score.name().equals(name)).findFirst();
  }

  /** The scheme with the lowest value, if any has one. */
  Optional<SchemeScore> best() {
    return ranking.best().flatMap(this::scheme);
  }

  /** The best scheme, and those that tie with it or are too close to tell, in the given order. */
  List<String> winners() {
    return ranking.names(Standing::leads);
  }

  List<String> having(Standing wanted) {
    return ranking.names(standing -> standing == wanted);
  }

  /** What the network costs under the scheme that needs most of it; 0 with no prices. */
  double cost() {
    return schemes.stream()
        .mapToDouble(score -> score.runs().first().get(MeasuredRun.COST))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  /** The largest share of the requests that a winner leaves uncovered. */
  double uncoveredByWinners() {
    return winners().stream()
        .flatMap(name -> scheme(name).stream())
        .mapToDouble(SchemeScore::uncovered)
        .max()
        .orElse(0);
  }
}
