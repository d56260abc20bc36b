package matchcast.report.chart;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import matchcast.message.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Sites to scale, each on the ground that is nearest to it, with the base stations and their cells.
 */
public final class SiteMap {
  /** With more sites than this, those of a region that nearly cover each other are drawn as one. */
  private static final int MOST_SITES = 3000;

  private static final double GRAIN = 7;
  private static final double TALLEST = 330;
  private static final double WIDEST_TILE = 26;
  private static final int MOST_STATIONS_NUMBERED = 30;
  private static final String TRIANGLE = "m0-7l6 11h-12z";
  private static final String CROSS = "m-4-4l8 8m0-8l-8 8";
  private static final String WARNING = "#B3261E";
  private static final List<String> TINTS =
      List.of("#b5cfeb", "#f5ebb8", "#9fdcc8", "#ffd0da", "#cbeaff", "#dbe394", "#d6d6d6");

  private final List<MapSite> sites = new ArrayList<>();
  private final List<MapSite> stations = new ArrayList<>();
  private final boolean isThinned;
  private final double zoom;
  private final double height;
  private final Tiles tiles;

  /**
   * A site or a station, in meters to the east and to the north.
   *
   * @param region what the site is colored with, from 0: its cluster, or several that are one here
   * @param cell the same for all sites that one station serves
   */
  public record MapSite(double x, double y, int region, int cell, double sinr) {}

  /** What a region looks like. A marked one is too wide, or has access points that are down. */
  public record Paint(String color, String hint, boolean isMarked) {}

  public SiteMap(List<MapSite> all, List<MapSite> allStations) {
    var eastings = new DoubleSummaryStatistics();
    var northings = new DoubleSummaryStatistics();
    for (List<MapSite> places : List.of(all, allStations)) {
      places.forEach(place -> eastings.accept(place.x));
      places.forEach(place -> northings.accept(place.y));
    }
    double across = Math.max(1, eastings.getMax() - eastings.getMin());
    double up = Math.max(1, northings.getMax() - northings.getMin());
    double fit = Math.min(ChartLayout.WIDTH / across, TALLEST / up);
    double spacing =
        fit * Math.max(Math.sqrt(across * up / all.size()), Math.max(across, up) / all.size());
    double radius = Math.max(GRAIN, Math.min(WIDEST_TILE, 1.6 * spacing));
    zoom = Math.min((ChartLayout.WIDTH - 2 * radius - 4) / across, (TALLEST - 2 * radius) / up);
    height = zoom * up + 2 * radius + 4;
    double left = (ChartLayout.WIDTH - zoom * across) / 2;
    UnaryOperator<MapSite> placed =
        site ->
            new MapSite(
                left + zoom * (site.x - eastings.getMin()),
                radius + 2 + zoom * (northings.getMax() - site.y),
                site.region,
                site.cell,
                site.sinr);
    var taken = new LongOpenHashSet();
    for (MapSite site : all) {
      MapSite at = placed.apply(site);
      if (all.size() <= MOST_SITES
          || taken.add(
              (long) at.region << 32 | (int) (at.y / GRAIN) << 16 | (int) (at.x / GRAIN))) {
        sites.add(at);
      }
    }
    isThinned = sites.size() < all.size();
    allStations.forEach(station -> stations.add(placed.apply(station)));
    tiles =
        new Tiles(
            sites.stream().mapToDouble(MapSite::x).toArray(),
            sites.stream().mapToDouble(MapSite::y).toArray(),
            radius);
  }

  public static String tint(int region) {
    return TINTS.get(region % TINTS.size());
  }

  /** Which sites make a cluster. Marked clusters are outlined as too wide. */
  public Chart clusters(String name, String title, String caption, IntFunction<Paint> paints) {
    var layout = new ChartLayout(title);
    double top = layout.take(height);
    drawRegions(layout, top, paints);
    SvgPath wide =
        edges(
            top,
            (site, other) ->
                paints.apply(site.region).isMarked
                    && (other == null || other.region != site.region));
    layout.stroke(wide, WARNING, 1.2, "3 2");
    drawFeatures(layout, top);
    if (!wide.data().isEmpty()) {
      layout.stroke(
          layout.legendBox("cluster wider than the reach", new SvgPath()), WARNING, 1.2, "3 2");
    }
    return layout.finish(name, caption + thinning());
  }

  /** A value of each region. Marked regions get the sign of an outage. */
  public Chart values(
      String name,
      String title,
      String caption,
      IntFunction<Paint> paints,
      ColorScale scale,
      String quantity) {
    var layout = new ChartLayout(title);
    double top = layout.take(height);
    drawRegions(layout, top, paints);
    var crosses = new SvgPath();
    anchors()
        .forEach(
            (region, site) ->
                crosses.stamp(site.x, top + site.y, paints.apply(region).isMarked ? CROSS : ""));
    drawFeatures(layout, top);
    if (crosses.data().contains(CROSS)) {
      layout.legend("access points down");
      layout.stroke(
          crosses.stamp(layout.legendX(), layout.legendY(), CROSS), ChartLayout.INK, 2, "");
    }
    scale.draw(layout, quantity);
    return layout.finish(name, caption + thinning());
  }

  /** The drawing alone, for a script to color. Each region has its outline and a hidden cross. */
  public String blank() {
    var layout = new ChartLayout("");
    layout.take(height - layout.take(0));
    layout.group(
        "part",
        "land",
        () -> {
          Map<Integer, MapSite> anchors = anchors();
          areas(0, MapSite::region)
              .forEach(
                  (region, area) ->
                      layout.path(
                          area,
                          "data-region=\"" + region + "\" fill=\"" + ColorScale.NO_VALUE + '"',
                          ""));
          layout.stroke(
              edges(0, (site, other) -> other != null && site.region < other.region),
              ChartLayout.PAPER,
              1.2,
              "");
          drawCellsAndSites(layout, 0);
          anchors.forEach(
              (region, site) ->
                  layout.path(
                      new SvgPath().stamp(site.x, site.y, CROSS),
                      "data-outage=\""
                          + region
                          + "\" stroke=\""
                          + ChartLayout.INK
                          + "\" stroke-width=\"2\" visibility=\"hidden\"",
                      ""));
          layout.group("part", "stations", () -> drawStations(layout, 0));
        });
    drawRuler(layout);
    return layout.finish("", "").svg();
  }

  public Chart sinr(String name, String title, String caption) {
    var scale = new ColorScale(ColorScale.DARK_TO_LIGHT, -10, 25);
    var layout = new ChartLayout(title);
    double top = layout.take(height);
    areas(top, site -> scale.step(site.sinr))
        .forEach(
            (step, area) -> {
              String from = Numbers.significant(scale.edge(step), 3);
              String to = Numbers.significant(scale.edge(step + 1), 3);
              String range =
                  step == 0
                      ? "under " + to
                      : step == scale.colors().size() - 1 ? "over " + from : from + " to " + to;
              layout.path(
                  area, "fill=\"" + scale.colors().get(step) + '"', "SINR " + range + " dB");
            });
    drawFeatures(layout, top);
    scale.draw(layout, "SINR at the site (dB)");
    return layout.finish(name, caption + thinning());
  }

  /** A sentence on what was left out, or nothing. */
  public String thinning() {
    return isThinned
        ? " Thinned: sites within about "
            + Numbers.meters(GRAIN / zoom)
            + " of each other are drawn as one."
        : "";
  }

  private void drawRegions(ChartLayout layout, double top, IntFunction<Paint> paints) {
    areas(top, MapSite::region)
        .forEach(
            (region, area) ->
                layout.path(
                    area, "fill=\"" + paints.apply(region).color + '"', paints.apply(region).hint));
    layout.stroke(
        edges(top, (site, other) -> other != null && site.region < other.region),
        ChartLayout.PAPER,
        sites.size() > 1000 ? 0.5 : 1.2,
        "");
  }

  private void drawFeatures(ChartLayout layout, double top) {
    boolean hasCells = drawCellsAndSites(layout, top);
    drawStations(layout, top);
    drawRuler(layout);
    layout.legend("site");
    layout.path(new SvgPath().stamp(layout.legendX(), layout.legendY(), "h.01"), dotStyle(3), "");
    if (!stations.isEmpty()) {
      layout.legend("base station");
      layout.shape(
          new SvgPath().stamp(layout.legendX(), layout.legendY(), TRIANGLE),
          ChartLayout.INK,
          ChartLayout.PAPER,
          "");
    }
    if (hasCells) {
      layout.legend("edge of a cell");
      layout.stroke(layout.legendLine(new SvgPath()), ChartLayout.INK, 1.2, "");
    }
  }

  /** Says whether there is more than one cell. */
  private boolean drawCellsAndSites(ChartLayout layout, double top) {
    SvgPath borders = edges(top, (site, other) -> other != null && site.cell < other.cell);
    layout.stroke(borders, ChartLayout.INK, sites.size() > 1000 ? 0.7 : 1.2, "");
    var dots = new SvgPath();
    sites.forEach(site -> dots.stamp(site.x, top + site.y, "h.01"));
    layout.path(dots, dotStyle(Math.max(0.8, Math.min(4, 40 / Math.sqrt(sites.size())))), "");
    return !borders.data().isEmpty();
  }

  private Map<Integer, SvgPath> areas(double top, ToIntFunction<MapSite> groupOf) {
    Map<Integer, SvgPath> areas = new TreeMap<>();
    for (int site = 0; site < sites.size(); site++) {
      SvgPath area =
          areas.computeIfAbsent(groupOf.applyAsInt(sites.get(site)), group -> new SvgPath());
      for (Tiles.Corner corner : tiles.of(site)) {
        area.to(corner.x(), top + corner.y());
      }
      area.close();
    }
    return areas;
  }

  /** The edges between a site and a neighbor that pass a test. At the rim the neighbor is null. */
  private SvgPath edges(double top, BiPredicate<MapSite, @Nullable MapSite> isDrawn) {
    var path = new SvgPath();
    for (int site = 0; site < sites.size(); site++) {
      List<Tiles.Corner> corners = tiles.of(site);
      for (int i = 0; i < corners.size(); i++) {
        Tiles.Corner from = corners.get(i);
        if (isDrawn.test(
            sites.get(site), from.neighbor() == Tiles.RIM ? null : sites.get(from.neighbor()))) {
          Tiles.Corner to = corners.get((i + 1) % corners.size());
          path.line(from.x(), top + from.y(), to.x(), top + to.y());
        }
      }
    }
    return path;
  }

  /** Each region's site that is nearest to its middle. */
  private Map<Integer, MapSite> anchors() {
    Map<Integer, MapSite> anchors = new TreeMap<>();
    sites.stream()
        .collect(Collectors.groupingBy(MapSite::region))
        .forEach(
            (region, own) -> {
              double x = own.stream().mapToDouble(MapSite::x).average().orElseThrow();
              double y = own.stream().mapToDouble(MapSite::y).average().orElseThrow();
              anchors.put(
                  region,
                  Collections.min(
                      own,
                      Comparator.comparingDouble(
                          site -> Math.abs(site.x - x) + Math.abs(site.y - y))));
            });
    return anchors;
  }

  private void drawStations(ChartLayout layout, double top) {
    boolean areFew = stations.size() <= MOST_STATIONS_NUMBERED;
    for (int i = 0; i < stations.size(); i++) {
      double x = stations.get(i).x;
      double y = top + stations.get(i).y;
      layout.shape(
          new SvgPath().stamp(x, y, areFew ? TRIANGLE : "m0-3.5l3 5.5h-6z"),
          ChartLayout.INK,
          ChartLayout.PAPER,
          "Station " + (i + 1));
      if (stations.size() > 1 && areFew) {
        boolean isEast = x > ChartLayout.WIDTH / 2;
        layout.text(
            x + (isEast ? -8 : 8),
            y,
            Integer.toString(i + 1),
            isEast ? ChartLayout.END : ChartLayout.START,
            ChartLayout.INK);
      }
    }
  }

  private static String dotStyle(double size) {
    return String.format(
        "stroke=\"%s\" stroke-opacity=\".6\" stroke-linecap=\"round\" pointer-events=\"none\""
            + " stroke-width=\"%s\"",
        ChartLayout.INK, SvgPath.number(size));
  }

  private void drawRuler(ChartLayout layout) {
    double decade = StrictMath.pow(10, Math.floor(StrictMath.log10(130 / zoom)));
    double meters = decade * (decade * zoom < 26 ? 5 : decade * zoom < 65 ? 2 : 1);
    double top = layout.take(26);
    double y = top + 14;
    double end = ChartLayout.MARGIN + meters * zoom;
    layout.group(
        "meters",
        Numbers.plain(meters),
        () -> {
          layout.fill(new SvgPath().box(0, top, ChartLayout.WIDTH, top + 38), ChartLayout.PAPER, 1);
          SvgPath ruler = new SvgPath().to(ChartLayout.MARGIN, y - 3).to(ChartLayout.MARGIN, y + 2);
          layout.stroke(ruler.to(end, y + 2).to(end, y - 3), ChartLayout.MUTED, 1.2, "");
          layout.text(
              end + 6,
              y,
              Numbers.meters(meters) + "; north is up",
              ChartLayout.START,
              ChartLayout.MUTED);
        });
  }
}
