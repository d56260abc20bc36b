package matchcast.results.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import matchcast.coding.PacketCount;
import matchcast.message.Numbers;
import matchcast.message.Wording;
import matchcast.network.Cost;
import matchcast.network.Network;
import matchcast.output.TextTable;
import matchcast.results.LowerBound;
import matchcast.results.RunResult;
import matchcast.results.SchemeResult;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.keys.RadioKeys;
import matchcast.scenario.keys.ResultKeys;
import matchcast.scenario.keys.TimeKeys;
import matchcast.scenario.settings.Settings;
import matchcast.sim.Model;
import matchcast.sim.RoundClock;
import matchcast.workload.Library;

/** A run's result as people read it. */
public final class ResultTable {
  private static final String NO_VALUE = "-";

  private ResultTable() {}

  public static String of(RunResult result) {
    Model model = result.model();
    var table = new TextTable();
    boolean splitsFiles = result.schemes().stream().anyMatch(scheme -> scheme.packetsLog10() > 0);
    LowerBound bound = result.lowerBound();
    table.row(header(model, bound, splitsFiles));
    boolean limited = model.isLinkLimited();
    result.schemes().forEach(scheme -> table.row(row(scheme, model, bound, splitsFiles)));
    List<String> lines = new ArrayList<>();
    lines.add(setting(result));
    lines.add("");
    lines.add(table.render());
    lines.addAll(MapTables.lines(result));
    model.cost().ifPresent(cost -> lines.add(costLine(cost, result)));
    lines.add(boundLine(bound));
    if (result.schemes().stream().anyMatch(scheme -> bound.factorOf(scheme) < 1)) {
      lines.add("The bound is on the long-run mean, so one run can fall under it by chance.");
    }
    // On a log with no link to fill, a busiest window says little.
    if (model.loadVaries()
        && (limited || !model.isReplay() || model.settings().has(ResultKeys.WINDOW_LENGTH))
        && result.schemes().get(0).windows().size() > 1) {
      lines.addAll(PeakTable.lines(result));
    }
    lines.add(
        "rate: files broadcast per round. saving: against unicast. unmatched: users per round.");
    lines.add(
        "p50, p95, p99: latency. link: its utilization"
            + (limited ? "." : ", none as it is unlimited."));
    if (splitsFiles) {
      lines.add("packets: the parts that each file must be split into; max_packets limits them.");
    }
    model
        .settings()
        .text(ResultKeys.DEADLINE)
        .ifPresent(deadline -> lines.add("late: requests that took longer than " + deadline + "."));
    lines.addAll(IntervalNotes.of(result));
    if (model.hasRadio()) {
      lines.add(
          model.network().cells() > 1
              ? "airtime: per round, and like the rate summed over the stations; link is the"
                  + " busiest one's."
              : "airtime: the link's time per round.");
      lines.add(
          "Under a radio, compare airtime: rate and its bound count slow and fast files alike.");
    }
    if (TimeKeys.hasOutages(model.settings())) {
      lines.add(
          "Access points were up "
              + Numbers.significant(100 * model.availability(), 5)
              + " % of the time.");
    }
    result.schemes().forEach(scheme -> lines.addAll(remarks(scheme, model)));
    lines.addAll(result.notes());
    return TextTable.printable(String.join("\n", lines)) + "\n";
  }

  /** A mean, to the decimal place that its interval supports, and the interval. */
  public static List<String> meanAndInterval(double mean, double ci95) {
    if (!(ci95 > 1e-5)) {
      return List.of(
          Numbers.significant(mean, 4),
          Double.isNaN(ci95) ? NO_VALUE : Numbers.significant(ci95, 1));
    }
    int decimals = (int) Math.max(0, 1 - Math.floor(Math.log10(ci95)));
    return List.of(Numbers.fixed(mean, decimals), Numbers.fixed(ci95, decimals));
  }

  private static String boundLine(LowerBound bound) {
    if (bound.whyNone() != null) {
      return "No lower bound applies, as " + bound.whyNone() + ".";
    }
    return bound.best() > 0
        ? String.format(
            "Lower bound: no scheme can have a mean rate under %s here (%s). × bound: rate over"
                + " that.",
            Numbers.significant(bound.best(), 3), bound.name())
        : "The lower bound is 0 here; it lets a user draw on all the caches of the cluster.";
  }

  private static String costLine(Cost cost, RunResult result) {
    Map<Cost, List<String>> names = new LinkedHashMap<>();
    for (SchemeResult scheme : result.schemes()) {
      names
          .computeIfAbsent(cost.under(scheme.spec().type()), same -> new ArrayList<>())
          .add(scheme.spec().name());
    }
    var line = new StringJoiner("; ", "Cost: ", ".");
    names.forEach(
        (own, schemes) ->
            line.add(
                Numbers.money(own.total())
                    + (own.equals(cost)
                        ? ""
                        : " for "
                            + Wording.list(schemes)
                            + ", with no storage and no access points")
                    + (own.total() > 0 ? " (" + own.itemsInWords() + ")" : "")));
    return line.toString();
  }

  private static String setting(RunResult result) {
    Model model = result.model();
    Network network = model.network();
    Settings settings = model.settings();
    String sizes =
        network.smallestCluster() == network.largestCluster()
            ? ""
            : network.smallestCluster() + " to ";
    String demand =
        model.isReplay()
            ? Numbers.count(model.workload().forecast().library().contents(), "content")
                + " from the log"
            : library(model)
                + ", load "
                + Numbers.plain(settings.get(Keys.LOAD))
                + (settings.rows(TimeKeys.PROFILE).isEmpty() ? "" : " times the profile");
    RoundClock clock = model.clock();
    double largest =
        IntStream.range(0, network.caches()).mapToDouble(network::capacity).max().orElseThrow();
    return String.format(
        "%s of %s%s files, in %s of %s%s; %s\n%s%s in %s of %s%s",
        Numbers.count(network.caches(), "cache"),
        Numbers.significant(network.smallestCapacity(), 4),
        largest > network.smallestCapacity() ? " to " + Numbers.significant(largest, 4) : "",
        Numbers.count(network.clusters(), "cluster"),
        sizes,
        network.largestCluster(),
        demand,
        network
            .sites()
            .map(
                sites ->
                    "Cluster diameter: median "
                        + Numbers.meters(sites.medianDiameter())
                        + ", largest "
                        + Numbers.meters(sites.largestDiameter())
                        + "\n")
            .orElse(""),
        Numbers.count(result.schemes().get(0).requests(), "request"),
        Numbers.count(clock.measuredRounds(), "round"),
        Numbers.seconds(clock.roundSeconds()),
        warmup(result));
  }

  private static String library(Model model) {
    Library library = model.workload().forecast().library();
    return Numbers.count(library.files(), "file")
        + model
            .workload()
            .catalog()
            .map(catalog -> ", popularity from " + catalog.file().getFileName())
            .orElseGet(() -> ", Zipf " + Numbers.plain(library.exponent()));
  }

  private static List<String> header(Model model, LowerBound bound, boolean splitsFiles) {
    List<String> cells = new ArrayList<>(List.of("scheme", "rate", "± 95 %"));
    if (bound.best() > 0) {
      cells.add("× bound");
    }
    if (model.hasRadio()) {
      cells.add("airtime");
    }
    cells.addAll(List.of("saving", "local hits", "unmatched", "p50", "p95", "p99"));
    if (model.settings().has(ResultKeys.DEADLINE)) {
      cells.add("late");
    }
    if (model.settings().has(RadioKeys.MIN_SINR)) {
      cells.add("uncovered");
    }
    cells.add("link");
    if (splitsFiles) {
      cells.add("packets");
    }
    return cells;
  }

  private static List<String> row(
      SchemeResult scheme, Model model, LowerBound bound, boolean splitsFiles) {
    List<String> cells = new ArrayList<>();
    cells.add(scheme.spec().name());
    List<String> rate = meanAndInterval(scheme.rate().mean(), scheme.rate().ci95());
    cells.add(rate.get(0) + (scheme.isSaturated() ? LinkRemarks.SATURATED_MARK : ""));
    cells.add(rate.get(1));
    if (bound.best() > 0) {
      cells.add(Numbers.significant(bound.factorOf(scheme), 3));
    }
    if (model.hasRadio()) {
      cells.add(Numbers.seconds(scheme.airtime().mean()));
    }
    cells.add(percent(scheme.saving()));
    cells.add(percent((double) scheme.localHits() / (double) scheme.requests()));
    cells.add(Numbers.significant(scheme.unmatched().mean(), 3));
    for (double share : new double[] {0.5, 0.95, 0.99}) {
      cells.add(latency(scheme, scheme.latency().quantile(share)));
    }
    if (model.settings().has(ResultKeys.DEADLINE)) {
      cells.add(percent(scheme.deadlineMisses()));
    }
    if (model.settings().has(RadioKeys.MIN_SINR)) {
      cells.add(percent(scheme.uncoveredShare()));
    }
    cells.add(
        scheme.isOverloaded()
            ? "overloaded"
            : model.isLinkLimited() ? percent(scheme.utilization()) : NO_VALUE);
    if (splitsFiles) {
      cells.add(PacketCount.text(scheme.packetsLog10()));
    }
    return cells;
  }

  private static List<String> remarks(SchemeResult scheme, Model model) {
    String name = scheme.spec().name();
    List<String> remarks = new ArrayList<>();
    if (!scheme.chosen().isEmpty()) {
      remarks.add(name + " chose " + scheme.choices() + ".");
    }
    remarks.addAll(new LinkRemarks(model, scheme).all());
    if (scheme.interrupted() > 0) {
      remarks.add(
          String.format(
              "%s had %s cut off by a failure, and broadcast each such file whole.",
              name, Numbers.count(scheme.interrupted(), "transfer")));
    }
    if (scheme.refillRate() > 0) {
      remarks.add(
          String.format(
              "%s sent another %s files per round to refill its caches, not counted above.",
              name, Numbers.significant(scheme.refillRate(), 3)));
    }
    return remarks;
  }

  private static String warmup(RunResult result) {
    if (result.warmupRounds() > 0) {
      return ", after " + Numbers.count(result.warmupRounds(), "round") + " of warm-up";
    }
    return Keys.hasAutoWarmup(result.model().settings())
            && result.schemes().stream().noneMatch(SchemeResult::isSettling)
        ? "; no warm-up was needed"
        : "";
  }

  static String latency(SchemeResult scheme, double seconds) {
    return scheme.isOverloaded() || Double.isNaN(seconds) ? NO_VALUE : Numbers.seconds(seconds);
  }

  static String percent(double share) {
    return Double.isNaN(share) ? NO_VALUE : Numbers.percent(share);
  }
}
