package matchcast.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import matchcast.message.Numbers;
import matchcast.output.Json;
import matchcast.output.JsonValue;
import matchcast.report.chart.Chart;
import matchcast.report.chart.ColorScale;
import matchcast.report.chart.SiteMap;
import matchcast.results.write.RunFiles;
import matchcast.scenario.value.ValueType;

/** The maps of a run with positions: its clusters, their reception, and how they fare over time. */
final class MapCharts {
  private final HtmlPage page;
  private final JsonValue summary;
  private final MapRegions regions;

  private MapCharts(HtmlPage page, Path folder, JsonValue summary) {
    this.page = page;
    this.summary = summary;
    regions = new MapRegions(folder, summary);
  }

  static void add(HtmlPage page, Path folder, JsonValue summary, List<SchemeRow> ranked) {
    if (!summary.get("cluster_diameter_m").has("max")
        || !Files.exists(folder.resolve(RunFiles.SITES))) {
      return;
    }
    var charts = new MapCharts(page, folder, summary);
    charts.addClusters();
    if (charts.regions.hasSinr) {
      page.maps.add(
          charts.regions.map.sinr(
              "sinr",
              "How well is the broadcast received?",
              "A transmission runs at the speed of its slowest receiver, so dark sites cost most"
                  + " airtime."));
    }
    if (summary.has("cluster_window_length_s")
        && Files.exists(folder.resolve(RunFiles.CLUSTER_WINDOWS))) {
      RegionWindows windows = RegionWindows.read(folder, summary, ranked, charts.regions);
      if (windows == null) {
        page.notes.add(
            RunFiles.CLUSTER_WINDOWS
                + " does not match summary.json, so the map over time is not drawn.");
      } else {
        charts.addOverTime(windows, ranked);
      }
    }
  }

  private void addClusters() {
    JsonValue diameter = summary.get("cluster_diameter_m");
    boolean limitsReach = MapSections.limitsReach(summary);
    long tooWide = regions.regions.stream().filter(region -> region.isTooWide).count();
    String caption =
        String.format(
            "Cluster diameter: median %s, largest %s.",
            Numbers.meters(diameter.number("median")), Numbers.meters(diameter.number("max")));
    if (limitsReach) {
      caption += " Users are seated only within the reach.";
    } else if (tooWide > 0) {
      caption +=
          " Wider than an access point reaches: "
              + tooWide
              + " of "
              + Numbers.count(regions.regions.size(), "cluster")
              + ".";
    }
    List<SiteMap.Paint> paints = new ArrayList<>();
    for (MapRegions.Region region : regions.regions) {
      String width =
          Double.isNaN(region.diameter) ? "" : ", diameter " + Numbers.meters(region.diameter);
      paints.add(
          new SiteMap.Paint(
              SiteMap.tint(paints.size()),
              region.label() + ": size " + region.caches + width,
              region.isTooWide && !limitsReach));
    }
    page.maps.add(
        regions.map.clusters(
            "sites",
            "Where are the sites, and how are they clustered?",
            caption + regions.thinning(),
            paints::get));
  }

  /** The page opens at the best scheme's busiest window, and the chart's file shows just that. */
  private void addOverTime(RegionWindows windows, List<SchemeRow> ranked) {
    SchemeRow best = ranked.get(0);
    RegionWindows.MapMetric metric =
        best.utilization() > 0 && summary.is("load_varies") && !best.isOverloaded()
            ? RegionWindows.MapMetric.LATENCY
            : RegionWindows.MapMetric.UNMATCHED;
    int window = windows.busiest(best.name());
    String remarks = regions.thinning() + windows.remarks();
    Json data =
        windows
            .json(page, TimeAxis.of(summary), summary.has("deadline_s"))
            .put(
                "overloaded",
                SchemeRow.names(ranked.stream().filter(SchemeRow::isOverloaded).toList()))
            .put("window", window)
            .put("metric", ValueType.word(metric))
            .put("heat", ColorScale.HEAT)
            .put("blueToRed", ColorScale.BLUE_TO_RED)
            .put("leastRatio", ColorScale.LEAST_RATIO)
            .put("noValue", ColorScale.NO_VALUE);
    String legend =
        "Each site has the ground that is nearest to it. White lines part the clusters"
            + (summary.count("cells") > 1 ? ", and dark lines the cells. " : ". ")
            + (MapSections.stations(summary).isEmpty() ? "" : "▲ is a base station. ")
            + (summary.number("availability") < 1
                ? "✕ marks a cluster with access points down. "
                : "")
            + "Times count from the start of the run."
            + regions.map.thinning()
            + remarks;
    page.map =
        new HtmlPage.MapOverTime(
            regions.map.blank(),
            data,
            legend,
            () -> still(windows, best.name(), metric, window, remarks));
  }

  private Chart still(
      RegionWindows windows,
      String scheme,
      RegionWindows.MapMetric metric,
      int window,
      String remarks) {
    double[] values =
        IntStream.range(0, regions.regions.size())
            .mapToDouble(region -> windows.value(scheme, metric, window, region))
            .toArray();
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    var scale =
        range.getCount() == 0
            ? new ColorScale(ColorScale.HEAT, 0, 1)
            : new ColorScale(
                ColorScale.HEAT,
                range.getMin(),
                Math.max(range.getMax(), ColorScale.LEAST_RATIO * range.getMin()));
    return regions.map.values(
        "map",
        "Which clusters suffer under " + scheme + ", from " + windows.label(window) + "?",
        "The busiest window." + remarks,
        region ->
            new SiteMap.Paint(
                scale.color(values[region]),
                regions.regions.get(region).label() + ": " + PageText.amount(values[region]),
                windows.hasOutage(window, region)),
        scale,
        metric.title);
  }
}
