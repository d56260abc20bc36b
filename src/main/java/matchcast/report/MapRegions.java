package matchcast.report;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchcast.message.Numbers;
import matchcast.message.UserText;
import matchcast.output.JsonValue;
import matchcast.report.chart.SiteMap;
import matchcast.results.write.RunFiles;
import matchcast.scenario.keys.Keys;

/**
 * A run's sites and clusters as its maps show them. A region is a cluster or, where there are too
 * many to tell apart, those that lie in one square.
 */
final class MapRegions {
  private static final int MOST_REGIONS = 2500;
  private static final int SQUARES_ACROSS = 32;
  private static final int LONGEST_NAME = 80;

  final List<Region> regions = new ArrayList<>();
  final SiteMap map;
  final boolean hasSinr;

  /** By the cluster's number from 1. */
  private final Int2IntOpenHashMap regionOfCluster = new Int2IntOpenHashMap();

  /** What is known of a region besides its results. */
  static final class Region {
    String name = "";
    int clusters;
    int caches;
    double diameter = Double.NaN;
    boolean isTooWide;

    String label() {
      return clusters > 1 ? clusters + " clusters near " + name : "Cluster " + name;
    }
  }

  MapRegions(Path folder, JsonValue summary) {
    List<SiteMap.MapSite> sites =
        readSites(folder.resolve(RunFiles.SITES), summary.count("cells") > 1);
    hasSinr = sites.stream().allMatch(site -> Double.isFinite(site.sinr()));
    regionOfCluster.defaultReturnValue(-1);
    double side =
        sites.stream().mapToInt(SiteMap.MapSite::region).max().orElse(0) > MOST_REGIONS
            ? extent(sites) / SQUARES_ACROSS
            : 0;
    Map<List<Double>, Integer> squares = new HashMap<>();
    List<SiteMap.MapSite> placed = new ArrayList<>();
    for (SiteMap.MapSite site : sites) {
      int cluster = site.region();
      if (!regionOfCluster.containsKey(cluster)) {
        int region =
            side > 0
                ? squares.computeIfAbsent(
                    List.of(Math.floor(site.x() / side), Math.floor(site.y() / side)),
                    square -> regions.size())
                : regions.size();
        if (region == regions.size()) {
          regions.add(new Region());
          regions.get(region).name = Integer.toString(cluster);
        }
        regions.get(region).clusters++;
        regionOfCluster.put(cluster, region);
      }
      regions.get(regionOf(cluster)).caches++;
      placed.add(
          new SiteMap.MapSite(site.x(), site.y(), regionOf(cluster), site.cell(), site.sinr()));
    }
    readClusters(folder.resolve("clusters.csv"));
    map =
        new SiteMap(
            placed,
            MapSections.stations(summary).stream()
                .map(
                    station ->
                        new SiteMap.MapSite(station.number("x_m"), station.number("y_m"), 0, 0, 0))
                .filter(station -> Double.isFinite(station.x() + station.y()))
                .toList());
  }

  /** -1 for a cluster that has no site. */
  int regionOf(int cluster) {
    return regionOfCluster.get(cluster);
  }

  /** A sentence on the clusters that were joined, or nothing. */
  String thinning() {
    return regions.size() < regionOfCluster.size()
        ? String.format(
            " Thinned: the %s are shown as %s.",
            Numbers.count(regionOfCluster.size(), "cluster"),
            Numbers.count(regions.size(), "group"))
        : "";
  }

  static int clusterNumber(ResultCsv csv, int column) {
    double number = csv.number(column);
    if (!(number >= 1 && number <= Keys.MAX_CACHES)) {
      throw csv.damaged("the cluster is not a number from 1");
    }
    return (int) number;
  }

  /** Each with its cluster's number as its region. Earlier releases had no station and no SINR. */
  private static List<SiteMap.MapSite> readSites(Path file, boolean hasCells) {
    List<SiteMap.MapSite> sites = new ArrayList<>();
    try (var csv = new ResultCsv(file)) {
      int cluster = csv.column("cluster");
      int x = csv.column("x_m");
      int y = csv.column("y_m");
      int station = hasCells ? csv.column("station") : -1;
      int sinr =
          csv.has("sinr_db")
              ? csv.column("sinr_db")
              : csv.has("snr_db") ? csv.column("snr_db") : -1;
      while (csv.next()) {
        if (!Double.isFinite(csv.number(x) + csv.number(y))) {
          throw csv.damaged("the site has no position");
        }
        sites.add(
            new SiteMap.MapSite(
                csv.number(x),
                csv.number(y),
                clusterNumber(csv, cluster),
                station < 0 ? 0 : (int) csv.number(station),
                sinr < 0 ? Double.NaN : csv.number(sinr)));
      }
      if (sites.isEmpty()) {
        throw csv.damaged("it lists no site");
      }
    }
    return sites;
  }

  private static double extent(List<SiteMap.MapSite> sites) {
    DoubleSummaryStatistics x = sites.stream().mapToDouble(SiteMap.MapSite::x).summaryStatistics();
    DoubleSummaryStatistics y = sites.stream().mapToDouble(SiteMap.MapSite::y).summaryStatistics();
    return Math.max(1, Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin()));
  }

  /** Reads the first scheme's rows, as every scheme has the same clusters. */
  private void readClusters(Path file) {
    if (!Files.exists(file)) {
      return;
    }
    try (var csv = new ResultCsv(file)) {
      int cluster = csv.column("cluster");
      int name = csv.column("name");
      int diameter = csv.column("diameter_m");
      int wide = csv.column("too_wide");
      for (int row = 0; row < regionOfCluster.size() && csv.next(); row++) {
        int number = regionOf(clusterNumber(csv, cluster));
        if (number >= 0 && regions.get(number).clusters == 1) {
          Region region = regions.get(number);
          region.name =
              csv.text(name).isEmpty()
                  ? region.name
                  : UserText.shortened(csv.text(name), LONGEST_NAME);
          region.diameter = csv.number(diameter);
          region.isTooWide = csv.text(wide).equalsIgnoreCase("true");
        }
      }
    }
  }
}
