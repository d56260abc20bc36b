package matchcast.study;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import matchcast.message.Numbers;
import matchcast.message.Wording;
import matchcast.study.estimate.Standing;
import matchcast.study.grid.Grid;
import matchcast.study.run.Measure;
import matchcast.study.run.Metric;
import matchcast.study.run.RunConditions;

/** The sentences without which a sweep's finding would mislead. */
record SweepCaveats(Grid grid, Measure measure, Map<Integer, PointResult> points) {
  private static final int MOST_CHANGES = 6;

  List<String> all() {
    List<String> sentences = new ArrayList<>();
    where((point, score) -> point.ranking().standing(score.name()) == Standing.SETTLING)
        .map(
            at ->
                "Not judged, as the caches were still settling: "
                    + at
                    + ". They may do better once warm; "
                    + Wording.TO_WARM_UP)
        .ifPresent(sentences::add);
    where((point, score) -> score.isSaturated() && measure.metric().isCappedByLink())
        .map(
            at ->
                String.format(
                    "Left out, as the %s is only what a full link can send: %s. Compare latency"
                        + " there, as with --metric p95.",
                    measure.words(), at))
        .ifPresent(sentences::add);
    where((point, score) -> score.isOverloaded() && point.winners().contains(score.name()))
        .map(at -> "In the lead, but more than the link can carry: " + at + ".")
        .ifPresent(sentences::add);
    where(
            (point, score) ->
                score.runs().mostly(RunConditions::isOverloadedAtPeak)
                    && point.winners().contains(score.name()))
        .map(at -> "In the lead, but overloading the link at the peak: " + at + ".")
        .ifPresent(sentences::add);
    sentences.addAll(onCloseCalls());
    sentences.addAll(onUncovered());
    sentences.addAll(onAirtime());
    return sentences;
  }

  private Optional<String> where(BiPredicate<PointResult, PointResult.SchemeScore> applies) {
    return SweepNotes.where(points.values(), applies);
  }

  private List<String> onCloseCalls() {
    IntSummaryStatistics runs =
        points.values().stream()
            .filter(point -> !point.having(Standing.TOO_CLOSE).isEmpty())
            .mapToInt(point -> point.runs().size())
            .summaryStatistics();
    return runs.getCount() == 0
        ? List.of()
        : List.of(
            String.format(
                "At %s of %s the lead is too close to tell; --replications %s may settle it.",
                Numbers.grouped(runs.getCount()),
                Numbers.count(points.size(), "point"),
                Math.max(16, 4 * runs.getMax())));
  }

  /** Says where a winner leaves users out, since what is not sent costs it nothing. */
  private List<String> onUncovered() {
    DoubleSummaryStatistics shares =
        points.values().stream()
            .mapToDouble(PointResult::uncoveredByWinners)
            .filter(share -> share > 0)
            .summaryStatistics();
    if (shares.getCount() == 0 || measure.metric() == Metric.UNCOVERED) {
      return List.of();
    }
    return List.of(
        String.format(
            "At %s of %s a winner leaves users uncovered, up to %s of the requests. Nothing is sent"
                + " for them; --metric uncovered ranks by that share.",
            Numbers.grouped(shares.getCount()),
            Numbers.count(points.size(), "point"),
            Metric.UNCOVERED.show(shares.getMax())));
  }

  /** Holds a ranking by rate against the same points ranked by airtime, if they have a radio. */
  private List<String> onAirtime() {
    var airtime = new Measure(Metric.AIRTIME, measure.scope());
    Map<Integer, PointResult> byAirtime = new TreeMap<>();
    List<String> changes = new ArrayList<>();
    points.forEach(
        (point, byRate) -> {
          if (measure.metric() == Metric.RATE && byRate.hasRadio() && byRate.best().isPresent()) {
            PointResult result = PointResult.of(byRate.runs(), airtime, byRate.isAdaptive());
            byAirtime.put(point, result);
            if (!result.winners().equals(byRate.winners())) {
              changes.add(
                  SweepConclusion.whoLeads(result) + " at " + Grid.label(grid.values(point)));
            }
          }
        });
    if (byAirtime.values().stream().allMatch(result -> result.best().isEmpty())) {
      return List.of();
    }
    String differences =
        String.format(
            "On airtime the winners differ at %s of %s: %s%s.",
            Numbers.grouped(changes.size()),
            Numbers.count(byAirtime.size(), "point"),
            changes.stream().limit(MOST_CHANGES).collect(Collectors.joining("; ")),
            changes.size() > MOST_CHANGES ? "; ..." : "");
    return List.of(
        "Under a radio the rate can name the wrong winner, as it counts slow and fast files alike;"
            + " rank with --metric airtime.",
        (changes.isEmpty() ? "Here the same schemes win on airtime." : differences)
            + " "
            + new SweepConclusion(grid, airtime, byAirtime).lowest());
  }
}
