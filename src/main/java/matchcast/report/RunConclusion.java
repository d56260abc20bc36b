package matchcast.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import matchcast.coding.PacketCount;
import matchcast.message.Wording;
import matchcast.output.JsonValue;
import matchcast.study.estimate.MetricEstimate;
import matchcast.study.estimate.Ranking;
import matchcast.study.estimate.Standing;
import org.jspecify.annotations.Nullable;

/** What a run or a replay found, in sentences. */
final class RunConclusion {
  private final JsonValue summary;
  private final List<SchemeRow> ranked;
  private final Ranking ranking;
  private final List<String> winners;
  private final SchemeRow best;

  RunConclusion(JsonValue summary, List<SchemeRow> schemes, @Nullable RoundBins rounds) {
    this.summary = summary;
    ranked = new ArrayList<>(schemes);
    ranked.sort(Comparator.comparing(SchemeRow::isSaturated).thenComparingDouble(SchemeRow::cost));
    best = ranked.get(0);
    ranking = new Ranking(ranked.stream().map(scheme -> contender(scheme, rounds)).toList(), 1);
    winners = ranking.names(Standing::leads);
  }

  private static Ranking.Contender contender(SchemeRow scheme, @Nullable RoundBins rounds) {
    MetricEstimate cost =
        rounds == null
            ? MetricEstimate.withInterval(scheme.cost(), scheme.costCi95())
            : rounds.cost(scheme).holdingIf(!Double.isNaN(scheme.costCi95()));
    return new Ranking.Contender(
        scheme.name(),
        scheme.isSaturated() ? MetricEstimate.MEANINGLESS : cost,
        scheme.isSettling());
  }

  /** From the lowest cost up; those whose cost the link holds down come last. */
  List<SchemeRow> ranked() {
    return ranked;
  }

  /** The best scheme and those that noise does not tell from it; none if that is all of them. */
  List<String> winners() {
    return winners.size() == ranked.size() ? List.of() : winners;
  }

  /** What several marked rows mean. */
  String legend() {
    if (winners().size() < 2) {
      return "";
    }
    return ranking.areTied(winners)
        ? " The marked rows tie: " + Ranking.TIE_IN_WORDS + "."
        : " The marked rows are too close to tell apart.";
  }

  List<String> sentences() {
    if (best.fields().count("requests") == 0) {
      return List.of("No request arrived in the measured time, so there is nothing to compare.");
    }
    if (winners.isEmpty()) {
      return List.of(
          "The link is full with every scheme, so their rates say nothing of which is better.",
          service());
    }
    return List.of(headline(), (comparison() + byFiles() + service()).strip());
  }

  List<String> warnings() {
    List<String> overloaded = new ArrayList<>();
    List<String> atPeak = new ArrayList<>();
    SchemeRow bestWithRefills = best;
    for (SchemeRow scheme : ranked) {
      if (scheme.isOverloaded()) {
        overloaded.add(scheme.name() + " (" + PageText.percent(scheme.utilization()) + ")");
      } else if (scheme.fields().is("overloaded_at_peak")) {
        atPeak.add(scheme.name());
      }
      if (!scheme.isSaturated()
          && !scheme.isSettling()
          && scheme.costWithRefills() < bestWithRefills.costWithRefills()) {
        bestWithRefills = scheme;
      }
    }
    List<String> warnings = new ArrayList<>(onUnjudged());
    warnings.addAll(onUncovered());
    if (!overloaded.isEmpty()) {
      warnings.add(
          Wording.subject(overloaded, "overloads", "overload")
              + " the broadcast link. The queue keeps growing, so latency means nothing there and"
              + " is not shown.");
    }
    if (!atPeak.isEmpty()) {
      warnings.add(
          Wording.subject(atPeak, "overloads", "overload")
              + " the link at the peak, though it keeps up on average.");
    }
    if (best.packetsLog10() > StrictMath.log10(summary.number("file_size_bytes"))) {
      warnings.add(
          String.format(
              "%s cuts each file into %s packets, more than it has bytes. Set its max_packets for a"
                  + " rate that can be built.",
              best.name(), PacketCount.text(best.packetsLog10())));
    }
    if (best.refillRate() > 0) {
      String refills =
          String.format(
              "%s sent another %s files per round to refill its caches, which its rate leaves out.",
              best.name(), PageText.amount(best.refillRate()));
      String change =
          " With refills counted, "
              + bestWithRefills.name()
              + (best.ranksByAirtime() ? " needs the least airtime." : " sends the least.");
      warnings.add(bestWithRefills.name().equals(best.name()) ? refills : refills + change);
    }
    if (summary.get("log").text("popularity").equals("hindsight")) {
      warnings.add(
          "The caches were filled with hindsight of the whole log, which no real network has.");
    }
    return warnings;
  }

  private List<String> onUnjudged() {
    List<String> warnings = new ArrayList<>();
    List<String> saturated =
        SchemeRow.names(ranked.stream().filter(SchemeRow::isSaturated).toList());
    if (!saturated.isEmpty()) {
      warnings.add(
          Wording.subject(saturated, "fills", "fill")
              + " the link. A rate that is low only because no more can be sent is no saving, and"
              + " is not ranked.");
    }
    if (!settling().isEmpty()) {
      warnings.add(
          Wording.subject(settling(), "is", "are")
              + " not judged, as the caches were still settling; "
              + Wording.TO_WARM_UP);
    }
    if (!ranking.areTied(winners)) {
      warnings.add(
          "One run cannot settle the lead; 'matchcast sweep' with --replications can tell more.");
    }
    return warnings;
  }

  private List<String> settling() {
    return ranking.names(standing -> standing == Standing.SETTLING);
  }

  private List<String> onUncovered() {
    List<String> shares =
        ranked.stream()
            .filter(scheme -> scheme.uncovered() > 0)
            .map(scheme -> scheme.name() + " " + PageText.share(scheme.uncovered()))
            .toList();
    return shares.isEmpty()
        ? List.of()
        : List.of(
            "Requests out of coverage: "
                + Wording.list(shares)
                + ". Nothing is sent for them, so they cost no airtime and have no latency.");
  }

  /** Names the scheme that a count of files would have crowned, if it is no winner. */
  private String byFiles() {
    SchemeRow fewest = Collections.min(ranked, Comparator.comparingDouble(SchemeRow::rate));
    return winners.contains(fewest.name()) || fewest.isSaturated() || fewest.isSettling()
        ? ""
        : fewest.name()
            + " sends the fewest files, "
            + PageText.amount(fewest.rate())
            + " per round, but at slower speeds. ";
  }

  private String headline() {
    boolean byAirtime = best.ranksByAirtime();
    String cost =
        byAirtime
            ? PageText.seconds(best.cost())
                + " per round"
                + (hasCells() ? ", over all stations." : ".")
            : PageText.amount(best.rate()) + " files per round.";
    if (ranked.size() == 1) {
      return best.name() + (byAirtime ? " is on the air for " : " broadcasts ") + cost;
    }
    if (!ranking.areTied(winners)) {
      return (winners.size() == ranked.size()
              ? "This run cannot tell the schemes apart."
              : Wording.list(winners) + " are too close to tell apart.")
          + " The lowest "
          + (byAirtime ? "airtime is " : "rate is ")
          + cost;
    }
    return (settling().isEmpty() ? "" : "Leaving aside " + Wording.list(settling()) + ", ")
        + Wording.subject(winners, "needs", "tie for")
        + (byAirtime ? " the least airtime: " : " the least broadcast: ")
        + cost;
  }

  private boolean hasCells() {
    return summary.count("cells") > 1;
  }

  private String comparison() {
    List<String> gains = new ArrayList<>();
    String next = "";
    for (SchemeRow scheme : ranked) {
      if (next.isEmpty() && ranking.standing(scheme.name()) == Standing.BEHIND) {
        next = scheme.fields().text("type");
        String percent = PageText.amount(100 * (1 - best.cost() / scheme.cost()));
        String rank =
            ranked.size() > winners.size() + 1 && settling().isEmpty() ? ", which comes next" : "";
        gains.add(percent + " % less than " + scheme.name() + rank);
      }
    }
    double saving = best.fields().number("saving");
    if (saving > 0.0005 && !next.equals("unicast") && !best.ranksByAirtime()) {
      gains.add(PageText.percent(saving) + " less than sending every request on its own");
    }
    return gains.isEmpty() ? "" : "That is " + String.join(", and ", gains) + ". ";
  }

  private String service() {
    if (Double.isNaN(best.latency("p95"))) {
      return "";
    }
    String text =
        String.format(
            "With %s, 95 %% of the users%s are served within %s",
            best.name(),
            best.uncovered() > 0 ? " who get their file" : "",
            PageText.seconds(best.latency("p95")));
    if (best.fields().has("deadline_misses")) {
      String late = PageText.percent(best.fields().number("deadline_misses"));
      String deadline = PageText.seconds(summary.number("deadline_s"));
      text +=
          ", "
              + late
              + (best.uncovered() > 0 ? " of all" : "")
              + " miss the deadline of "
              + deadline;
    }
    if (best.utilization() > 0) {
      text +=
          (hasCells() ? ", and the busiest station sends " : ", and the link is busy ")
              + PageText.amount(100 * best.utilization())
              + " % of the time";
    }
    SchemeRow fastest = best;
    for (SchemeRow scheme : ranked) {
      if (scheme.latency("p95") < fastest.latency("p95")) {
        fastest = scheme;
      }
    }
    if (!best.isSettling() && fastest.latency("p95") < 0.9 * best.latency("p95")) {
      text += ". " + fastest.name() + " is faster, at " + PageText.seconds(fastest.latency("p95"));
    }
    return text + ".";
  }
}
