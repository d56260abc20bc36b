package matchcast.results.write;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import matchcast.catalog.Catalog;
import matchcast.network.CacheSites;
import matchcast.network.Cost;
import matchcast.network.radio.Radio;
import matchcast.output.Json;
import matchcast.output.Version;
import matchcast.results.Estimate;
import matchcast.results.Latencies;
import matchcast.results.LowerBound;
import matchcast.results.RadioResult;
import matchcast.results.ReachResult;
import matchcast.results.RunResult;
import matchcast.results.SchemeResult;
import matchcast.results.Window;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.keys.ResultKeys;
import matchcast.scenario.keys.SiteKeys;
import matchcast.scenario.value.Units;
import matchcast.scenario.value.ValueType;
import matchcast.sim.Model;
import matchcast.sim.RoundClock;

/** The content of {@code summary.json}. Released fields keep their names and meanings. */
public final class SummaryJson {
  private static final int FORMAT = 1;

  private SummaryJson() {}

  /** The summary, to which the caller may add fields. */
  public static Json of(RunResult result) {
    Model model = result.model();
    RoundClock clock = model.clock();
    LowerBound bound = result.lowerBound();
    Optional<CacheSites> sites = model.network().sites();
    List<Json> stations =
        model.network().radio().map(Radio::stations).orElse(List.of()).stream()
            .map(station -> new Json().put("x_m", station.x()).put("y_m", station.y()))
            .toList();
    return new Json()
        .put("format", FORMAT)
        .put("version", Version.number())
        .put("command", model.isReplay() ? "replay" : "run")
        .put("fingerprint", result.fingerprint())
        .put("seed", model.settings().get(Keys.SEED))
        .put("round_length_s", clock.roundSeconds())
        .put("warmup_rounds", result.warmupRounds())
        .put("first_round", clock.warmupRounds() + 1)
        .put("file_size_bytes", model.settings().get(Keys.FILE_SIZE))
        .put(
            "catalog",
            model.workload().catalog().map(catalog -> catalog(catalog, model)).orElse(null))
        .put("caches", model.network().caches())
        .put("clusters", model.network().clusters())
        .put("cluster_diameter_m", sites.map(SummaryJson::diameters).orElse(null))
        .put("clusters_too_wide", sites.flatMap(all -> tooWide(all, model)).orElse(null))
        .put("base_station", stations.size() == 1 ? stations.get(0) : null)
        .put("base_stations", stations)
        .put("cells", model.network().cells())
        .put("availability", model.availability())
        .put(
            "deadline_s",
            model.settings().find(ResultKeys.DEADLINE).map(Units::toSeconds).orElse(null))
        .put("window_length_s", clock.endOf(model.windowRounds()))
        .put(
            "cluster_window_length_s",
            sites.isPresent() ? clock.endOf(ClusterWindows.windowRounds(model)) : null)
        .put("load_varies", model.loadVaries())
        .put("varies_in_time", model.variesInTime())
        .put("cut_set_bound", bound.cutSet())
        .put("uncoded_placement_bound", bound.uncodedPlacement())
        .put("lower_bound", bound.best())
        .put("why_no_lower_bound", bound.whyNone())
        .put("cost", model.cost().map(Cost::total).orElse(null))
        .put("cost_by_item", model.cost().map(Cost::byItem).orElse(null))
        .put(
            "notes",
            Stream.concat(result.notes().stream(), IntervalNotes.of(result).stream()).toList())
        .put(
            "schemes",
            result.schemes().stream().map(scheme -> scheme(scheme, model, bound)).toList());
  }

  private static Json diameters(CacheSites sites) {
    return new Json().put("median", sites.medianDiameter()).put("max", sites.largestDiameter());
  }

  private static Optional<Integer> tooWide(CacheSites sites, Model model) {
    return model
        .settings()
        .find(SiteKeys.REACH)
        .map(reach -> sites.clustersWiderThan(reach).length);
  }

  private static Json catalog(Catalog catalog, Model model) {
    return new Json()
        .put("file", String.valueOf(catalog.file().getFileName()))
        .put("contents", catalog.titles())
        .put("views", catalog.totalViews())
        .put("has_sizes", catalog.hasSizes())
        .put("zipf", model.workload().forecast().library().exponent());
  }

  private static Json scheme(SchemeResult scheme, Model model, LowerBound bound) {
    boolean limitsReach = model.network().reach().isPresent();
    Optional<Cost> cost = model.cost().map(all -> all.under(scheme.spec().type()));
    return new Json()
        .put("name", scheme.spec().name())
        .put("type", scheme.spec().type())
        .put("chosen", scheme.chosen())
        .put("packets_per_file", scheme.packets())
        .put("packets_per_file_log10", scheme.packetsLog10())
        .put("rounds", scheme.rounds())
        .put("requests", scheme.requests())
        .put("local_hits", scheme.localHits())
        .put("rate", estimate(scheme.rate()))
        .put("coded_rate", scheme.codedRate())
        .put("refill_rate", scheme.refillRate())
        .put("saving", scheme.saving())
        .put("bound_factor", bound.factorOf(scheme))
        .put("unmatched", estimate(scheme.unmatched()))
        .put("latency_s", latency(scheme.latency()))
        .put("interrupted", scheme.interrupted())
        .put("deadline_misses", scheme.deadlineMisses())
        .put("airtime_s", scheme.airtime().mean())
        .put("airtime_ci95_s", scheme.airtime().ci95())
        .put("airtime_by_sinr_s", scheme.radio().map(RadioResult::airtimeBySinr).orElse(null))
        .put("requests_by_sinr", scheme.radio().map(RadioResult::requestsBySinr).orElse(null))
        .put("uncovered", scheme.uncoveredShare())
        .put("uncovered_requests", scheme.uncovered())
        .put(
            "busiest_station",
            model.network().cells() > 1 ? scheme.radio().orElseThrow().busiestCell() + 1 : null)
        .put(
            "unmatched_reasons",
            scheme
                .reach()
                .filter(reach -> limitsReach)
                .map(reach -> reasons(reach, (double) scheme.rounds()))
                .orElse(null))
        .put(
            "seated_beyond_reach",
            scheme
                .reach()
                .map(
                    reach ->
                        (double) reach.seatedBeyondReach() / (double) Math.max(1, reach.seated()))
                .orElse(null))
        .put(
            "refills",
            scheme.refills().due() == 0
                ? null
                : new Json()
                    .put("airtime_s", scheme.refillAirtime())
                    .put("due", scheme.refills().due())
                    .put("finished", scheme.refills().finished())
                    .put("late", scheme.refills().late()))
        .put("link_utilization", scheme.utilization())
        .put("overloaded", scheme.isOverloaded())
        .put("overloaded_at_peak", scheme.isOverloadedAtPeak())
        .put("overload_uncertain", scheme.link().isUncertain())
        .put("saturated", scheme.isSaturated())
        .put("queue_rising", scheme.isQueueRising())
        .put("settling", scheme.isSettling())
        .put("interval", ValueType.word(scheme.interval()))
        .put("cost", cost.map(Cost::total).orElse(null))
        .put("cost_by_item", cost.map(Cost::byItem).orElse(null))
        .put("busiest_window", scheme.busiestWindow().map(SummaryJson::window).orElse(null))
        .put("fingerprint", HexFormat.of().toHexDigits(scheme.fingerprint()));
  }

  private static Json latency(Latencies latency) {
    return new Json()
        .put("mean", latency.mean())
        .put("p50", latency.quantile(0.5))
        .put("p95", latency.quantile(0.95))
        .put("p99", latency.quantile(0.99))
        .put("max", latency.max());
  }

  private static Json reasons(ReachResult reach, double rounds) {
    return new Json()
        .put("no_cache_in_reach", (double) reach.noCacheInReach() / rounds)
        .put("none_with_file", (double) reach.noneWithFile() / rounds)
        .put("all_taken", (double) reach.allTaken() / rounds)
        .put("by_choice", (double) reach.byChoice() / rounds);
  }

  private static Json estimate(Estimate estimate) {
    return new Json()
        .put("mean", estimate.mean())
        .put("ci95", estimate.ci95())
        .put("total", estimate.total());
  }

  private static Json window(Window window) {
    Window.Latency latency = window.latency();
    return new Json()
        .put("start_s", window.start())
        .put("end_s", window.end())
        .put("requests", window.requests())
        .put("rate", window.rate())
        .put("link_utilization", window.utilization())
        .put("backlog_max_s", window.peakBacklog())
        .put(
            "latency_s",
            new Json()
                .put("mean", latency.mean())
                .put("p50", latency.p50())
                .put("p95", latency.p95())
                .put("p99", latency.p99())
                .put("max", latency.max()))
        .put("deadline_misses", latency.deadlineMisses());
  }
}
