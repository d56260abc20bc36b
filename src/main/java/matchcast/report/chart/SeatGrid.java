package matchcast.report.chart;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Users against caches: which cache has whose file, and who sits where. */
public final class SeatGrid {
  private static final double ROW = 18;
  private static final double LABELS = 76;
  private static final double OUTCOMES = 134;
  private static final String DOT = "m-2.6 0a2.6 2.6 0 1 0 5.2 0a2.6 2.6 0 1 0-5.2 0z";
  private static final String BOX = "m-4.8-6.5h9.6v13h-9.6z";
  private static final String SHADE = "#e9ecf0";

  private final List<String> caches;
  private final SchemeStyle style;
  private final List<UserRow> users = new ArrayList<>();

  /** The sets hold places among the caches; so does the seat, which is -1 with none. */
  public record UserRow(
      String label, int seat, BitSet holders, BitSet outOfReach, String outcome, String hint) {}

  /** Takes a hint for each cache. */
  public SeatGrid(List<String> caches, SchemeStyle style) {
    this.caches = caches;
    this.style = style;
  }

  public void add(UserRow user) {
    users.add(user);
  }

  /** The holding is what a dot means. */
  public Chart draw(String name, String title, String caption, String holding) {
    var layout = new ChartLayout(title);
    double left = ChartLayout.MARGIN + LABELS;
    double step = Math.min(22, (ChartLayout.WIDTH - OUTCOMES - left) / Math.max(1, caches.size()));
    double right = left + step * caches.size();
    double head = layout.take(ROW) + ROW / 2;
    layout.text(ChartLayout.MARGIN, head, "user wants", ChartLayout.START, ChartLayout.MUTED);
    layout.text(
        left, head, caches.size() > 1 ? "caches" : "", ChartLayout.START, ChartLayout.MUTED);
    double top = layout.take(ROW * users.size());
    var shade = new SvgPath();
    var grid = new SvgPath();
    var dots = new SvgPath();
    var seats = new SvgPath();
    for (int row = 0; row < users.size(); row++) {
      UserRow user = users.get(row);
      double y = top + (row + 0.5) * ROW;
      layout.text(
          ChartLayout.MARGIN,
          y,
          TextFitting.shortened(user.label, ChartLayout.FONT, LABELS - 4),
          ChartLayout.START,
          ChartLayout.INK);
      layout.text(
          right + 6,
          y,
          TextFitting.shortened(user.outcome, ChartLayout.FONT, ChartLayout.WIDTH - right - 8),
          ChartLayout.START,
          user.seat < 0 ? ChartLayout.MUTED : ChartLayout.INK);
      for (int column = 0; column < caches.size(); column++) {
        double x = left + (column + 0.5) * step;
        if (user.outOfReach.get(column)) {
          shade.box(x - step / 2, y - ROW / 2, x + step / 2, y + ROW / 2);
        }
        if (user.holders.get(column)) {
          dots.stamp(x, y, DOT);
        }
      }
      grid.box(left, y - ROW / 2, right, y + ROW / 2);
      if (user.seat >= 0) {
        seats.stamp(left + (user.seat + 0.5) * step, y, BOX);
      }
    }
    layout.take(6);
    layout.legend(holding);
    dots.stamp(layout.legendX(), layout.legendY(), DOT);
    layout.legend("the user's seat");
    seats.stamp(layout.legendX(), layout.legendY(), BOX);
    layout.fill(shade.data().isEmpty() ? shade : layout.legendBox("out of reach", shade), SHADE, 1);
    for (int column = 1; column < caches.size(); column++) {
      grid.line(left + column * step, top, left + column * step, top + ROW * users.size());
    }
    layout.stroke(grid, "#d5d9df", 0.6, "");
    layout.fill(dots, style.color(), 1);
    layout.stroke(seats, ChartLayout.INK, 1.4, "");
    for (int row = 0; row < users.size(); row++) {
      layout.hint(
          new SvgPath().box(0, top + row * ROW, ChartLayout.WIDTH, top + (row + 1) * ROW),
          users.get(row).hint);
    }
    for (int column = 0; column < caches.size(); column++) {
      layout.hint(
          new SvgPath()
              .box(left + column * step, top, left + (column + 1) * step, top + ROW * users.size()),
          caches.get(column));
    }
    return layout.finish(name, caption);
  }
}
