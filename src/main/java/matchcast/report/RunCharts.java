package matchcast.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import matchcast.message.Wording;
import matchcast.output.JsonValue;
import matchcast.report.chart.Axis;
import matchcast.report.chart.BarPlot;
import matchcast.report.chart.Chart;
import matchcast.report.chart.DataPoint;
import matchcast.report.chart.LinePlot;
import matchcast.report.chart.SchemeStyle;
import matchcast.results.write.RunFiles;
import org.jspecify.annotations.Nullable;

/** The charts of what the schemes did in a run or a replay. */
final class RunCharts {
  private final Path folder;
  private final JsonValue summary;
  private final List<SchemeRow> schemes;
  private final HtmlPage page;
  private final TimeAxis time;
  private final List<SchemeRow> stable = new ArrayList<>();
  private final List<SchemeRow> overloaded = new ArrayList<>();
  private boolean isLinkLimited;

  RunCharts(Path folder, JsonValue summary, List<SchemeRow> schemes, HtmlPage page) {
    this.folder = folder;
    this.summary = summary;
    this.schemes = schemes;
    this.page = page;
    time = TimeAxis.of(summary);
    for (SchemeRow scheme : schemes) {
      (scheme.isOverloaded() ? overloaded : stable).add(scheme);
      isLinkLimited |= scheme.utilization() > 0;
    }
  }

  private void addAirtime(List<SchemeRow> ranked) {
    double[] requests = ranked.get(0).fields().get("requests_by_sinr").numbers();
    boolean hasBands = requests.length == 3;
    var bars =
        hasBands
            ? new BarPlot("airtime (s per round)", "SINR under 0 dB", "0 to 10 dB", "over 10 dB")
            : new BarPlot("airtime (s per round)");
    for (SchemeRow scheme : ranked) {
      double[] parts =
          hasBands
              ? scheme.fields().get("airtime_by_sinr_s").numbers()
              : new double[] {scheme.cost()};
      bars.add(
          scheme.name(),
          page.style(scheme.name()),
          PageText.seconds(scheme.cost()),
          Arrays.stream(parts).limit(3).boxed().toArray(Double[]::new));
    }
    double all = Arrays.stream(requests).sum();
    page.charts.add(
        bars.draw(
            "airtime",
            "How much airtime is needed, and for whom?",
            "Less is better. A transmission runs at the speed of its slowest receiver, so airtime"
                + " does not follow the count of files."
                + (hasBands && all > 0
                    ? String.format(
                        " Of the users, %s are under 0 dB and %s over 10 dB.",
                        PageText.percent(requests[0] / all), PageText.percent(requests[2] / all))
                    : "")));
  }

  void addTotals(List<SchemeRow> ranked) {
    if (ranked.get(0).ranksByAirtime()) {
      addAirtime(ranked);
    }
    var traffic =
        new BarPlot("rate (files per round)", "uncoded", "coded", "refills, not in the rate");
    var link = new BarPlot("link utilization (%)");
    traffic.limit("lower bound", StoredBound.of(summary));
    link.limit("the link's capacity", 100);
    for (SchemeRow scheme : ranked) {
      SchemeStyle style = page.style(scheme.name());
      double coded = scheme.fields().has("coded_rate") ? scheme.fields().number("coded_rate") : 0;
      String rate = PageText.amount(scheme.rate()) + StoredBound.factor(summary, scheme.rate());
      traffic.add(scheme.name(), style, rate, scheme.rate() - coded, coded, scheme.refillRate());
      double busy = scheme.utilization();
      link.add(scheme.name(), style, PageText.percent(busy), 100 * busy);
    }
    Chart files =
        traffic.draw(
            "traffic",
            "How much is broadcast, and how much is coded?",
            "Less is better. An uncoded transmission is a whole file; a coded one serves users who"
                + " want different files.");
    int first = page.charts.size();
    if (isLinkLimited) {
      page.charts.add(
          link.draw(
              "link",
              "Does the link keep up?",
              "The airtime that a scheme needs"
                  + (summary.count("cells") > 1 ? " at its busiest station" : "")
                  + ", over the whole run. From 100 % up, the queue grows without end, unless users"
                  + " join transmissions that are waiting."));
    }
    page.charts.add(ranked.get(0).ranksByAirtime() ? page.charts.size() : first, files);
  }

  void addLatency() {
    Map<String, List<DataPoint>> curves = series("latency.csv", "latency_s", "quantile", 1, 100);
    double widest = 0;
    double typical = Double.POSITIVE_INFINITY;
    for (SchemeRow scheme : stable) {
      widest = Math.max(widest, scheme.latency("max"));
      typical = scheme.latency("p95") > 0 ? Math.min(typical, scheme.latency("p95")) : typical;
    }
    boolean hasLongTail = widest > 10 * typical;
    var plot =
        new LinePlot(
            new Axis("latency (s)", hasLongTail ? Axis.Spacing.LOG : Axis.Spacing.FROM_ZERO),
            new Axis("users served by then (%)", Axis.Spacing.FROM_ZERO));
    // The shortest wait of all is next to nothing, and would stretch a logarithmic axis.
    curves.replaceAll((name, curve) -> curve.stream().skip(hasLongTail ? 1 : 0).toList());
    curves.replaceAll((name, curve) -> curve.stream().map(point -> withHint(name, point)).toList());
    addCurves(plot, stable, scheme -> curves.getOrDefault(scheme.name(), List.of()));
    if (!plot.isEmpty()) {
      double deadline = summary.number("deadline_s");
      plot.addReference(
          "deadline", List.of(new DataPoint(deadline, 0), new DataPoint(deadline, 100)));
      page.charts.add(
          plot.draw(
              "latency",
              "How long do users wait?",
              "From arrival until the file is complete; further left is better."
                  + (isLinkLimited ? leftOut() : " Broadcasts take no time in this run.")));
    }
  }

  private static DataPoint withHint(String scheme, DataPoint point) {
    long percent = Math.round(point.y());
    boolean isRound =
        Math.abs(point.y() - (double) percent) < 1e-6 && (percent % 5 == 0 || percent == 99);
    String hint =
        isRound ? scheme + ": " + percent + " % within " + PageText.seconds(point.x()) : "";
    return new DataPoint(point.x(), point.y(), Double.NaN, Double.NaN, DataPoint.Mark.PLAIN, hint);
  }

  void addTimelines(@Nullable RoundBins rounds) {
    boolean loadVaries = summary.is("load_varies") || summary.has("log");
    if (rounds != null && schemes.get(0).ranksByAirtime()) {
      LinePlot airtime = time.plot("airtime (s per round)");
      addCurves(airtime, schemes, scheme -> rounds.costs(scheme, time));
      page.charts.add(
          airtime.draw(
              "airtime-over-time", "How does the airtime move over time?", rounds.caption()));
    }
    if (rounds != null) {
      LinePlot rate = time.plot("rate (files per round)");
      addCurves(rate, schemes, scheme -> rounds.rate(scheme, time));
      page.charts.add(
          rate.draw("rate-over-time", "How does the rate move over time?", rounds.caption()));
      if (loadVaries) {
        List<DataPoint> requests = rounds.requests(schemes.get(0), time);
        LinePlot load = time.plot("requests per round");
        load.add("requests", SchemeStyle.NEUTRAL, LinePlot.Style.CURVE, requests);
        page.charts.add(
            load.draw("load-over-time", "When do the requests come?", rounds.caption()));
      }
    }
    if (!isLinkLimited) {
      page.notes.add(
          "Transmissions took no time on the broadcast link, so there is no backlog to draw."
              + " network.broadcast_capacity limits the link.");
      return;
    }
    Map<String, List<DataPoint>> backlog =
        series("windows.csv", "end_s", "backlog_max_s", time.place(1), 1);
    String peaks =
        "The most airtime that a round found still queued, in each window of "
            + PageText.seconds(summary.number("window_length_s"))
            + ".";
    boolean queues = false;
    for (SchemeRow scheme : stable) {
      for (DataPoint point : backlog.getOrDefault(scheme.name(), List.of())) {
        queues |= point.y() > 0;
      }
    }
    page.addUnlessEmpty(
        overTime("backlog (s)", stable, backlog),
        "backlog",
        "Does a queue build up on the link?",
        (queues ? peaks : "No: no round found airtime of an earlier one still queued.")
            + leftOut());
    page.addUnlessEmpty(
        overTime("backlog (s)", overloaded, backlog),
        "backlog-overloaded",
        "How fast does an overloaded link fall behind?",
        peaks);
    if (loadVaries) {
      var latency = series("windows.csv", "end_s", "latency_p95_s", time.place(1), 1);
      page.addUnlessEmpty(
          overTime("p95 latency (s)", stable, latency),
          "latency-over-time",
          "When do users wait longest?",
          "The time within which 95 % of a window's users were served." + leftOut());
    }
  }

  private LinePlot overTime(
      String quantity, List<SchemeRow> shown, Map<String, List<DataPoint>> curves) {
    LinePlot plot = time.plot(quantity);
    addCurves(plot, shown, scheme -> curves.getOrDefault(scheme.name(), List.of()));
    return plot;
  }

  private void addCurves(
      LinePlot plot, List<SchemeRow> shown, Function<SchemeRow, List<DataPoint>> curve) {
    for (SchemeRow scheme : shown) {
      plot.add(scheme.name(), page.style(scheme.name()), LinePlot.Style.CURVE, curve.apply(scheme));
      if (scheme.isOverloaded()
          || scheme.isSaturated()
          || scheme.fields().is("overloaded_at_peak")) {
        plot.letRunOff(scheme.name());
      }
    }
  }

  private String leftOut() {
    return overloaded.isEmpty()
        ? ""
        : " Left out as overloaded: " + Wording.list(SchemeRow.names(overloaded)) + ".";
  }

  /** Two columns of a file, each times a factor, by scheme; nothing if the file is missing. */
  private Map<String, List<DataPoint>> series(
      String name, String x, String y, double xFactor, double yFactor) {
    Map<String, List<DataPoint>> series = new HashMap<>();
    if (Files.exists(folder.resolve(name))) {
      for (SchemeRow scheme : schemes) {
        series.put(scheme.name(), new ArrayList<>());
      }
      try (var csv = new ResultCsv(folder.resolve(name))) {
        int scheme = csv.column("scheme");
        int across = csv.column(x);
        int up = csv.column(y);
        while (csv.next()) {
          List<DataPoint> points = series.get(csv.text(scheme));
          if (points == null) {
            throw csv.damaged("its scheme is not in " + RunFiles.SUMMARY);
          }
          points.add(new DataPoint(xFactor * csv.number(across), yFactor * csv.number(up)));
        }
      }
    }
    return series;
  }
}
