package matchcast.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchcast.message.Numbers;
import matchcast.output.Json;
import matchcast.output.JsonValue;
import matchcast.report.chart.ChartNumbers;
import matchcast.results.write.RunFiles;
import org.jspecify.annotations.Nullable;

/**
 * {@code cluster_windows.csv}, summed up by scheme, window and region of the map. A page has room
 * for only so many values, so in a large run neighboring windows are joined.
 */
final class RegionWindows {
  private static final int MOST_VALUES = 150_000;
  private static final int MOST_WINDOWS = 400;
  private static final double FEW_REQUESTS = 100;

  private final MapRegions regions;
  private final int joined;
  private final double roundSeconds;
  private final double[] starts;
  private final double[] ends;
  private final Map<String, Sums> schemes = new LinkedHashMap<>();

  /** What the map shows when it opens, and as a file. */
  enum MapMetric {
    LATENCY("mean latency (s)"),
    UNMATCHED("unmatched users (%)");

    final String title;

    MapMetric(String title) {
      this.title = title;
    }
  }

  /** By window and then region, but for the link's two, which are by window. */
  private final class Sums {
    final double[] requests = new double[starts.length * regions.regions.size()];
    final double[] unmatched = new double[requests.length];
    final double[] uncovered = new double[requests.length];
    final double[] served = new double[requests.length];
    final double[] latency = new double[requests.length];
    final double[] late = new double[requests.length];
    final double[] down = new double[requests.length];
    final double[] counted = new double[requests.length];
    final double[] link = new double[starts.length];
    final double[] backlog = new double[starts.length];
  }

  private RegionWindows(JsonValue summary, List<SchemeRow> rows, MapRegions regions) {
    this.regions = regions;
    roundSeconds = summary.number("round_length_s");
    long length = Math.max(1, Math.round(summary.number("cluster_window_length_s") / roundSeconds));
    long before = RoundBins.roundsBeforeFirst(summary);
    long windows =
        Math.max(
            1, (before + rows.get(0).fields().count("rounds") - 1) / length - before / length + 1);
    long room =
        Math.max(1, Math.min(MOST_WINDOWS, MOST_VALUES / (rows.size() * regions.regions.size())));
    joined = (int) ((windows - 1) / room + 1);
    starts = new double[(int) ((windows - 1) / joined + 1)];
    ends = new double[starts.length];
    Arrays.fill(starts, Double.POSITIVE_INFINITY);
    rows.forEach(row -> schemes.put(row.name(), new Sums()));
  }

  /** Null if the file does not hold the requests that the summary counts. */
  static @Nullable RegionWindows read(
      Path folder, JsonValue summary, List<SchemeRow> rows, MapRegions regions) {
    var read = new RegionWindows(summary, rows, regions);
    boolean isWhole =
        read.readClusters(folder.resolve(RunFiles.CLUSTER_WINDOWS))
            && Arrays.stream(read.starts).allMatch(Double::isFinite)
            && rows.stream()
                .allMatch(
                    row ->
                        Arrays.stream(read.of(row.name()).requests).sum()
                            == row.fields().number("requests"));
    if (isWhole && Files.exists(folder.resolve("windows.csv"))) {
      read.readLinks(folder.resolve("windows.csv"));
    }
    return isWhole ? read : null;
  }

  /**
   * The window in which a scheme's link is fullest or, if that is unlimited, with the most
   * requests.
   */
  int busiest(String scheme) {
    Sums sums = of(scheme);
    int width = regions.regions.size();
    return IntStream.range(0, starts.length)
        .boxed()
        .max(
            Comparator.<Integer>comparingDouble(window -> sums.link[window])
                .thenComparingDouble(
                    window ->
                        Arrays.stream(sums.requests, window * width, (window + 1) * width).sum()))
        .orElseThrow();
  }

  String label(int window) {
    String label = Numbers.clockTime(starts[window]) + " to " + Numbers.clockTime(ends[window]);
    return Arrays.stream(ends).allMatch(end -> end % 60 == 0) && starts[0] % 60 == 0
        ? label.replaceAll("(:\\d\\d):00", "$1")
        : label;
  }

  double value(String scheme, MapMetric metric, int window, int region) {
    Sums sums = of(scheme);
    int at = window * regions.regions.size() + region;
    return metric == MapMetric.LATENCY
        ? sums.latency[at] / sums.served[at]
        : 100 * sums.unmatched[at] / sums.requests[at];
  }

  boolean hasOutage(int window, int region) {
    return schemes.values().iterator().next().down[window * regions.regions.size() + region] > 0;
  }

  /** Sentences on the windows that were joined, and on those too short to go by; or nothing. */
  String remarks() {
    double requests =
        Arrays.stream(schemes.values().iterator().next().requests).average().orElse(0);
    return (joined > 1
            ? " Thinned: each step joins "
                + joined
                + " windows of "
                + RunFiles.CLUSTER_WINDOWS
                + "."
            : "")
        + (requests < FEW_REQUESTS
            ? " With about "
                + Numbers.significant(requests, 2)
                + " requests to a cluster and window, much of the pattern is chance; a longer"
                + " window_length steadies it."
            : "");
  }

  /** What the page's script draws from. */
  Json json(HtmlPage page, TimeAxis time, boolean hasDeadline) {
    Sums first = schemes.values().iterator().next();
    List<Json> all = new ArrayList<>();
    schemes.forEach(
        (name, sums) ->
            all.add(
                page.style(name)
                    .json(name)
                    .put("unmatched", numbers(sums.unmatched))
                    .put("latency", ratios(sums.latency, sums.served))
                    .put("late", hasDeadline ? ratios(sums.late, sums.requests) : null)
                    .put("uncovered", numbersIfAny(sums.uncovered))
                    .put("link", numbersIfAny(sums.link))
                    .put("backlog", numbers(sums.backlog))));
    IntFunction<Json> window =
        i ->
            new Json()
                .put("label", label(i))
                .put("x", time.place((starts[i] + ends[i]) / 2))
                .put("rounds", Math.round((ends[i] - starts[i]) / roundSeconds));
    return new Json()
        .put(
            "regions",
            regions.regions.stream()
                .map(region -> new Json().put("label", region.label()).put("caches", region.caches))
                .toList())
        .put("windows", IntStream.range(0, starts.length).mapToObj(window).toList())
        .put("x", time.title())
        .put("requests", numbers(first.requests))
        .put("down", numbersIfAny(first.down) == null ? null : ratios(first.down, first.counted))
        .put("schemes", all);
  }

  private boolean readClusters(Path file) {
    try (var csv = new ResultCsv(file)) {
      int scheme = csv.column("scheme");
      int cluster = csv.column("cluster");
      int[] columns =
          Stream.of(
                  "window",
                  "start_s",
                  "end_s",
                  "requests",
                  "unmatched",
                  "uncovered",
                  "latency_mean_s",
                  "deadline_misses",
                  "availability")
              .mapToInt(csv::column)
              .toArray();
      while (csv.next()) {
        Sums sums = schemes.get(csv.text(scheme));
        int region = regions.regionOf(MapRegions.clusterNumber(csv, cluster));
        int window = Math.floorDiv((int) csv.number(columns[0]) - 1, joined);
        if (sums == null || region < 0 || window < 0 || window >= starts.length) {
          return false;
        }
        starts[window] = Math.min(starts[window], csv.number(columns[1]));
        ends[window] = Math.max(ends[window], csv.number(columns[2]));
        int at = window * regions.regions.size() + region;
        double requests = csv.number(columns[3]);
        double uncovered = csv.number(columns[5]);
        double latency = csv.number(columns[6]);
        sums.requests[at] += requests;
        sums.unmatched[at] += csv.number(columns[4]);
        sums.uncovered[at] += uncovered;
        sums.served[at] += Double.isNaN(latency) ? 0 : requests - uncovered;
        sums.latency[at] += Double.isNaN(latency) ? 0 : latency * (requests - uncovered);
        double late = csv.number(columns[7]);
        sums.late[at] += Double.isNaN(late) ? 0 : late * requests;
        sums.down[at] += 1 - csv.number(columns[8]);
        sums.counted[at]++;
      }
    }
    return true;
  }

  private void readLinks(Path file) {
    try (var csv = new ResultCsv(file)) {
      int scheme = csv.column("scheme");
      int start = csv.column("start_s");
      int utilization = csv.column("link_utilization");
      int backlog = csv.column("backlog_max_s");
      while (csv.next()) {
        int found = Arrays.binarySearch(starts, csv.number(start));
        int window = Math.max(0, found >= 0 ? found : -found - 2);
        Sums sums = schemes.get(csv.text(scheme));
        if (sums != null) {
          sums.link[window] = Math.max(sums.link[window], csv.number(utilization));
          sums.backlog[window] = Math.max(sums.backlog[window], csv.number(backlog));
        }
      }
    }
  }

  private Sums of(String scheme) {
    return Objects.requireNonNull(schemes.get(scheme));
  }

  private static List<Object> numbers(double[] values) {
    return ChartNumbers.of(Arrays.stream(values), 4);
  }

  private static @Nullable List<Object> numbersIfAny(double[] values) {
    return Arrays.stream(values).anyMatch(value -> value > 0) ? numbers(values) : null;
  }

  private static List<Object> ratios(double[] sums, double[] counts) {
    return ChartNumbers.of(
        IntStream.range(0, sums.length).mapToDouble(i -> sums[i] / counts[i]), 4);
  }
}
