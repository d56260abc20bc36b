package matchcast.report.chart;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The ground that is nearest to each site, up to a radius: a Voronoi diagram. JTS draws one too,
 * but needs half a second to start, which a short run would notice.
 */
final class Tiles {
  static final int RIM = -1;
  private static final int RIM_CORNERS = 10;

  /** Sites at one spot are moved this far apart, so that each gets a wedge. */
  private static final double NUDGE = 1e-3;

  private final double[] x;
  private final double[] y;
  private final List<List<Corner>> tiles = new ArrayList<>();

  /** A corner, and the site that lies beyond the edge from it to the next corner. */
  record Corner(double x, double y, int neighbor) {}

  Tiles(double[] xs, double[] ys, double radius) {
    x = new double[xs.length];
    y = new double[xs.length];
    for (int site = 0; site < x.length; site++) {
      x[site] = xs[site] + NUDGE * StrictMath.cos(site);
      y[site] = ys[site] + NUDGE * StrictMath.sin(site);
      tiles.add(List.of());
    }
    int[] order = IntStream.range(0, x.length).toArray();
    DoubleArrays.quickSortIndirect(order, x);
    Corner[] rim = new Corner[RIM_CORNERS];
    for (int i = 0; i < rim.length; i++) {
      double angle = 2 * Math.PI * i / rim.length;
      rim[i] = new Corner(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle), RIM);
    }
    for (int place = 0; place < order.length; place++) {
      tiles.set(order[place], tile(order, place, rim));
    }
  }

  List<Corner> of(int site) {
    return tiles.get(site);
  }

  /** Goes outward from west to east, until no site is near enough to cut off a corner. */
  private List<Corner> tile(int[] order, int place, Corner[] rim) {
    int site = order[place];
    List<Corner> corners = new ArrayList<>();
    for (Corner offset : rim) {
      corners.add(new Corner(x[site] + offset.x, y[site] + offset.y, RIM));
    }
    double range = range(site, corners);
    boolean isAnyNear = true;
    for (int step = 1; isAnyNear; step++) {
      isAnyNear = false;
      for (int at = place - step; at <= place + step; at += 2 * step) {
        if (at >= 0 && at < order.length && square(x[order[at]] - x[site]) < range) {
          isAnyNear = true;
          if (square(x[order[at]] - x[site]) + square(y[order[at]] - y[site]) < range) {
            corners = cut(corners, site, order[at]);
            range = range(site, corners);
          }
        }
      }
    }
    return corners;
  }

  /** The square of the distance beyond which another site cannot cut the tile. */
  private double range(int site, List<Corner> corners) {
    double farthest = 0;
    for (Corner corner : corners) {
      farthest = Math.max(farthest, square(corner.x - x[site]) + square(corner.y - y[site]));
    }
    return 4 * farthest;
  }

  /** Keeps the part that is nearer to the site than to the other. */
  private List<Corner> cut(List<Corner> corners, int site, int other) {
    List<Corner> kept = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Corner from = corners.get(i);
      Corner to = corners.get((i + 1) % corners.size());
      double before = beyond(from, site, other);
      double after = beyond(to, site, other);
      if (before <= 0) {
        kept.add(from);
      }
      if ((before <= 0) != (after <= 0)) {
        double share = before / (before - after);
        kept.add(
            new Corner(
                from.x + share * (to.x - from.x),
                from.y + share * (to.y - from.y),
                before <= 0 ? other : from.neighbor));
      }
    }
    return kept;
  }

  private double beyond(Corner corner, int site, int other) {
    return (corner.x - (x[site] + x[other]) / 2) * (x[other] - x[site])
        + (corner.y - (y[site] + y[other]) / 2) * (y[other] - y[site]);
  }

  private static double square(double value) {
    return value * value;
  }
}
