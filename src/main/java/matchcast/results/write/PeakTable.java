package matchcast.results.write;

import java.util.ArrayList;
import java.util.List;
import matchcast.message.Numbers;
import matchcast.output.TextTable;
import matchcast.results.RunResult;
import matchcast.results.SchemeResult;
import matchcast.results.Window;
import matchcast.scenario.keys.ResultKeys;
import matchcast.sim.Model;

/** Each scheme's busiest window, as people read it. */
final class PeakTable {
  private PeakTable() {}

  static List<String> lines(RunResult result) {
    Model model = result.model();
    boolean hasDeadline = model.settings().has(ResultKeys.DEADLINE);
    List<String> header = new ArrayList<>(List.of("scheme", "from", "requests", "rate", "p95"));
    header.addAll(hasDeadline ? List.of("late") : List.of());
    header.addAll(model.isLinkLimited() ? List.of("link", "backlog") : List.of());
    var table = new TextTable().row(header);
    for (SchemeResult scheme : result.schemes()) {
      Window window = scheme.busiestWindow().orElseThrow();
      List<String> cells =
          new ArrayList<>(
              List.of(
                  scheme.spec().name(),
                  Numbers.clockTime(window.start()),
                  Numbers.grouped(window.requests()),
                  Numbers.significant(window.rate(), 4),
                  ResultTable.latency(scheme, window.latency().p95())));
      if (hasDeadline) {
        cells.add(ResultTable.percent(window.latency().deadlineMisses()));
      }
      if (model.isLinkLimited()) {
        cells.add(ResultTable.percent(window.utilization()));
        cells.add(Numbers.seconds(window.peakBacklog()));
      }
      table.row(cells);
    }
    return List.of(
        "The busiest " + span(model.clock().endOf(model.windowRounds())) + " of each scheme:",
        table.render());
  }

  private static String span(double seconds) {
    return seconds >= 60 && seconds < 3600 && seconds % 60 == 0
        ? (long) seconds / 60 + " min"
        : Numbers.seconds(seconds);
  }
}
