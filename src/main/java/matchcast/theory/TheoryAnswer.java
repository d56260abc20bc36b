package matchcast.theory;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import matchcast.message.Diagnostics;
import matchcast.message.Numbers;
import matchcast.network.Network;
import matchcast.output.Json;
import matchcast.output.TextTable;
import matchcast.output.Version;
import matchcast.scenario.keys.CatalogKeys;
import matchcast.scenario.keys.ReplayKeys;
import matchcast.scenario.keys.TimeKeys;
import matchcast.scenario.settings.Settings;
import matchcast.workload.Forecast;
import matchcast.workload.Library;
import org.jspecify.annotations.Nullable;

/** What {@code theory} prints. Released JSON fields keep their names and meanings. */
public final class TheoryAnswer {
  private static final int FORMAT = 1;
  private static final String LOWER_BOUNDS =
      "Lower bounds on the mean rate, for fixed placements and for caches that keep what they miss";
  private static final double LN_10 = StrictMath.log(10);

  private record TheoremRow(String field, String label, TheoremResult result) {
    TheoremRow requiring(List<Assumption> more) {
      return new TheoremRow(field, label, result.requiring(more));
    }
  }

  /** A section whose values are guides shows them even where an assumption fails. */
  private record TheoremSection(
      String field, String title, boolean isGuide, List<TheoremRow> rows) {
    TheoremSection(String field, String title, boolean isGuide, TheoremRow... rows) {
      this(field, title, isGuide, List.of(rows));
    }

    TheoremSection requiring(List<Assumption> more) {
      return new TheoremSection(
          field, title, isGuide, rows.stream().map(row -> row.requiring(more)).toList());
    }

    /** On a map that the paper's model does not describe, its values are not even a guide. */
    TheoremSection on(MapAssumptions map) {
      List<Assumption> failed =
          title.equals(LOWER_BOUNDS) ? map.failedForLowerBounds() : map.failed();
      return new TheoremSection(field, title, isGuide && failed.isEmpty(), rows).requiring(failed);
    }

    TheoremSection onCatalog(Library library) {
      return new TheoremSection(
          field,
          title,
          false,
          rows.stream()
              .map(
                  row ->
                      new TheoremRow(
                          row.field(),
                          row.label(),
                          CatalogAssumptions.apply(row.result(), library)))
              .toList());
    }

    /** The lower bounds still hold for a refreshed placement, once its refills are added. */
    boolean dependsOnPlacement() {
      return !title.equals(LOWER_BOUNDS) && !field.equals("unmatched");
    }

    boolean shows(TheoremResult result) {
      return result.holds() || (isGuide && !Double.isNaN(result.log()));
    }
  }

  private final PaperParameters parameters;
  private final CutSet cut;
  private final @Nullable String favored;
  private final boolean hasRadio;
  private final boolean hasCatalog;
  private final List<TheoremSection> sections;

  public TheoryAnswer(
      Settings settings, Forecast forecast, Network network, boolean sharesAcrossRounds) {
    parameters = PaperParameters.of(settings, forecast, network);
    Diagnostics.log("theory: {}", parameters);
    cut = Diagnostics.timed("finding the best cut", () -> CutSet.of(forecast, network));
    Regime regime = Regime.of(parameters);
    var map = new MapAssumptions(settings, network);
    hasCatalog = settings.has(CatalogKeys.POPULARITY);
    favored = map.failed().isEmpty() && !hasCatalog ? regime.favored() : null;
    hasRadio = network.radio().isPresent();
    List<TheoremSection> unconditional =
        List.of(
            new TheoremSection(
                "bounds",
                "Upper bounds on the mean rate, in files per round, with unlimited packets and no"
                    + " headers",
                false,
                new TheoremRow("pcd", "pcd", UpperBounds.pcd(parameters)),
                new TheoremRow("pam", "pam", UpperBounds.pam(parameters)),
                new TheoremRow("hcm", "hcm", UpperBounds.hcm(parameters))),
            new TheoremSection(
                "bounds",
                LOWER_BOUNDS,
                false,
                new TheoremRow(
                    "uncoded_placement", "uncoded placement", uncodedPlacement(forecast, network)),
                new TheoremRow("cut_set", "cut-set", cutSetResult()),
                new TheoremRow(
                    "paper_lower_best_cut", "paper, best cut", LowerBounds.bestCut(parameters)),
                new TheoremRow(
                    "paper_lower", "paper, closed form", LowerBounds.closedForm(parameters))),
            new TheoremSection(
                "gap",
                "Largest ratio to the best possible rate",
                false,
                new TheoremRow("pcd", "pcd", LowerBounds.gap(parameters))),
            new TheoremSection(
                "orders",
                "Orders of growth (not bounds: a simulated rate may exceed them)",
                true,
                new TheoremRow("pcd", "pcd", GrowthOrders.pcd(parameters)),
                new TheoremRow("pam", "pam", GrowthOrders.pam(parameters))),
            new TheoremSection(
                "regime",
                hasCatalog
                    ? "Regime: the paper's theorems need Zipf popularity"
                    : regimeTitle(favored, map),
                true,
                new TheoremRow("pcd_up_to_cache_files", "pcd up to M =", regime.threshold())),
            new TheoremSection(
                "unmatched",
                "Unmatched users per round, if any cache of the cluster will do",
                false,
                new TheoremRow(
                    "exact", "exact", ExpectedUnmatched.exact(parameters, forecast, network)),
                new TheoremRow("bound", "at most", ExpectedUnmatched.byLemma1(parameters)),
                new TheoremRow("tight_bound", "at most", ExpectedUnmatched.byLemma2(parameters))));
    sections =
        unconditional.stream()
            .map(
                section ->
                    section.requiring(departures(settings, sharesAcrossRounds, section)).on(map))
            .map(section -> hasCatalog ? section.onCatalog(forecast.library()) : section)
            .toList();
  }

  private static String regimeTitle(@Nullable String favored, MapAssumptions map) {
    return map.failed().isEmpty()
        ? "Regime (by exponents, so only a guide at this size): "
            + Objects.requireNonNullElse(favored, "neither scheme")
            + " is favored"
        : "Regime: the paper's theorems do not apply on this map";
  }

  /** Where the scenario leaves the paper's model. Outages only raise rates: lower bounds stay. */
  private static List<Assumption> departures(
      Settings settings, boolean sharesAcrossRounds, TheoremSection section) {
    List<Assumption> failed = new ArrayList<>();
    if (TimeKeys.workloadVaries(settings)) {
      failed.add(
          new Assumption(
              "steady demand", false, "leave out the load profile, flash crowds and drift"));
    }
    if (!section.title().equals(LOWER_BOUNDS) && TimeKeys.hasOutages(settings)) {
      failed.add(new Assumption("caches that never fail", false, "leave out the outages"));
    }
    if (section.title().equals(LOWER_BOUNDS) && sharesAcrossRounds) {
      failed.add(
          new Assumption(
              "rounds that share no transmission",
              false,
              "use timing per-round, or an unlimited link"));
    }
    if (section.dependsOnPlacement() && settings.has(ReplayKeys.REFRESH)) {
      failed.add(new Assumption("a fixed placement", false, "leave out placement.refresh"));
    }
    return failed;
  }

  public Json json() {
    Map<String, Json> values = new LinkedHashMap<>();
    Map<String, Json> details = new LinkedHashMap<>();
    for (TheoremSection section : sections) {
      Json sectionValues = values.computeIfAbsent(section.field(), field -> new Json());
      Json sectionDetails = details.computeIfAbsent(section.field(), field -> new Json());
      for (TheoremRow row : section.rows()) {
        boolean shown = section.shows(row.result());
        sectionValues.put(row.field(), shown ? row.result().formula() : null);
        sectionDetails.put(row.field(), details(row.result(), shown));
      }
    }
    Objects.requireNonNull(values.get("regime")).put("favored", favored);
    Json document =
        new Json()
            .put("format", FORMAT)
            .put("version", Version.number())
            .put("command", "theory")
            .put("parameters", parametersJson());
    values.forEach(document::put);
    return document
        .put("best_cut", new Json().put("clusters", cut.clusters()).put("rounds", cut.rounds()))
        .put("details", details);
  }

  public String text() {
    var table = new TextTable();
    sections.forEach(section -> section.rows().forEach(row -> table.row(cells(section, row))));
    Iterator<String> lines = table.render().lines().iterator();
    var text = new StringBuilder(heading());
    if (hasRadio) {
      text.append(
          "Rates count files. Under a radio airtime decides, and nothing here bounds it.\n");
    }
    Set<Assumption> failed = new LinkedHashSet<>();
    for (TheoremSection section : sections) {
      text.append('\n').append(section.title()).append('\n');
      for (TheoremRow row : section.rows()) {
        TheoremResult result = row.result();
        failed.addAll(result.failures());
        text.append("  ").append(lines.next()).append("  ").append(status(result)).append('\n');
        if (section.shows(result) && !result.note().isEmpty()) {
          text.append("      ").append(result.note()).append('\n');
        }
      }
    }
    text.append(failed.isEmpty() ? "" : "\nTo meet the assumptions that fail\n");
    failed.forEach(
        failure -> text.append("  %s: %s\n".formatted(failure.condition(), failure.remedy())));
    return text.toString();
  }

  private static TheoremResult uncodedPlacement(Forecast forecast, Network network) {
    double bound = UncodedPlacement.bound(forecast, network);
    return new TheoremResult(
        "index coding",
        StrictMath.log(bound),
        List.of(),
        "For caches that hold parts of files as they are, as in all our schemes.");
  }

  private TheoremResult cutSetResult() {
    String note =
        cut.clusters() == 0
            ? "No cut asks for more than its caches can hold."
            : "Best cut: %s over %s. Not for refills."
                .formatted(
                    Numbers.count(cut.clusters(), "cluster"), Numbers.count(cut.rounds(), "round"));
    return new TheoremResult("Appendix C", StrictMath.log(cut.rate()), List.of(), note);
  }

  private Json parametersJson() {
    return new Json()
        .put("files", parameters.files())
        .put("zipf", hasCatalog ? Double.NaN : parameters.zipf())
        .put("caches", parameters.caches())
        .put("equal_clusters", parameters.alike())
        .put("cluster_size", parameters.clusterSize())
        .put("cache_files", parameters.cacheFiles())
        .put("load", parameters.load())
        .put("t0", parameters.t0().orElse(Double.NaN));
  }

  private String heading() {
    return "N = %s, %s, K = %s, d = %s, M = %s, rho = %s%s\n%s"
        .formatted(
            parameters.files(),
            hasCatalog ? "measured popularity" : "beta = " + Numbers.plain(parameters.zipf()),
            parameters.caches(),
            parameters.clusterSize(),
            Numbers.significant(parameters.cacheFiles(), 6),
            Numbers.significant(parameters.load(), 6),
            parameters.t0().isPresent()
                ? ", t0 = " + Numbers.significant(parameters.t0().getAsDouble(), 4)
                : "",
            parameters.alike()
                ? ""
                : "The clusters differ, so the theorems do not apply. d and M are the smallest,"
                    + " and rho is the mean.\n");
  }

  private static Json details(TheoremResult result, boolean shown) {
    return new Json()
        .put("source", result.source())
        .put("holds", result.holds())
        .put("log10", shown ? result.log() / LN_10 : null)
        .put("note", shown && !result.note().isEmpty() ? result.note() : null)
        .put("assumptions", result.assumptions().stream().map(Assumption::json).toList());
  }

  private static List<String> cells(TheoremSection section, TheoremRow row) {
    TheoremResult result = row.result();
    return List.of(row.label(), section.shows(result) ? number(result) : "-", result.source());
  }

  private static String status(TheoremResult result) {
    return result.holds()
        ? "holds"
        : result.failures().stream()
            .map(Assumption::condition)
            .collect(Collectors.joining("; ", "needs ", ""));
  }

  /** Written from the logarithm where a double cannot hold the value. */
  private static String number(TheoremResult result) {
    double log10 = result.log() / LN_10;
    if (log10 > -300 || Double.isInfinite(log10)) {
      return Numbers.significant(result.formula(), 4);
    }
    long exponent = (long) Math.floor(log10);
    return Numbers.fixed(StrictMath.pow(10, log10 - (double) exponent), 3) + "e" + exponent;
  }
}
