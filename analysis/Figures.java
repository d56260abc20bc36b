import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import matchcast.message.Numbers;
import matchcast.report.chart.Axis;
import matchcast.report.chart.Chart;
import matchcast.report.chart.DataPoint;
import matchcast.report.chart.LinePlot;
import matchcast.report.chart.SchemeStyle;
import matchcast.report.chart.WinnerMap;
import matchcast.scenario.ScenarioReader;
import matchcast.scheme.registry.Schemes;
import matchcast.sim.Model;
import matchcast.theory.GrowthOrders;
import matchcast.theory.PaperParameters;
import matchcast.theory.Regime;
import matchcast.theory.TheoremResult;
import matchcast.theory.UpperBounds;

/** Draws the sweeps of {@code regenerate} beside the paper's theory. Arguments: RESULTS FIGURES. */
public final class Figures {
  private static final String SIZE = "network.cluster_size";
  private static final String MEMORY = "network.cache_files";
  private static final String REACH = "network.reach";
  private static final String STATIONS = "radio.stations";
  private static final String MODE = "radio.mode";
  private static final String MEMORY_TITLE = "cache size M (files)";

  /** The theorems fall to 1e-300 and below, which would flatten every other curve. */
  private static final double LEAST_RATE = 0.1;

  private static final int THEORY_STEPS = 300;

  private final String name;
  private final PaperParameters base;
  private final List<Map<String, String>> rows = new ArrayList<>();

  public static void main(String[] args) throws IOException {
    Path results = Path.of(args[0]);
    var shallow = new Figures(results, "memory-shallow");
    LinePlot bounds = shallow.rates();
    shallow.addTheory(bounds, "pcd", "Theorem 1", UpperBounds::pcd);
    shallow.addTheory(bounds, "pam", "Theorem 2", UpperBounds::pam);
    shallow.addTheory(bounds, "hcm", "Theorem 5", UpperBounds::hcm);
    var steep = new Figures(results, "memory-steep");
    LinePlot orders = steep.rates();
    steep.addTheory(orders, "pcd", "Theorem 6", GrowthOrders::pcd);
    steep.addTheory(orders, "pam", "Theorem 7", GrowthOrders::pam);
    for (Chart chart :
        List.of(
            shallow.draw(bounds, "shallow", "the paper's upper bounds"),
            steep.draw(orders, "steep", "the paper's orders of growth, with constants of 1"),
            new Figures(results, "regimes-shallow").map("Coding or matching? Shallow popularity"),
            new Figures(results, "regimes-steep").map("Coding or matching? Steep popularity"),
            new Figures(results, "hcm-wins").map("Where does hcm win?"),
            new Figures(results, "map-reach").winnerByReach(),
            new Figures(results, "map-stations").gainByStations())) {
      Files.writeString(Path.of(args[1], chart.name() + ".svg"), chart.svg());
    }
  }

  private Figures(Path results, String name) throws IOException {
    this.name = name;
    Path folder = results.resolve(name);
    Model model =
        Model.synthetic(new ScenarioReader(Schemes.types()).read(folder.resolve("scenario.yaml")));
    base = PaperParameters.of(model.settings(), model.workload().forecast(), model.network());
    List<String> lines = Files.readAllLines(folder.resolve("results.csv"));
    String[] header = lines.get(0).split(",");
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1);
      Map<String, String> row = new HashMap<>();
      for (int i = 0; i < header.length; i++) {
        row.put(header[i], cells[i]);
      }
      rows.add(row);
    }
  }

  private LinePlot rates() {
    var plot =
        new LinePlot(
            new Axis(MEMORY_TITLE, Axis.Spacing.LOG),
            new Axis("rate (files per round)", Axis.Spacing.LOG));
    List<String> schemes = values("scheme");
    for (String scheme : schemes) {
      plot.add(scheme, SchemeStyle.of(scheme), LinePlot.Style.JOINED, curve(scheme, "rate_mean"));
    }
    List<DataPoint> bound = curve(schemes.get(0), "lower_bound");
    return plot.add("lower bound", SchemeStyle.REFERENCE, LinePlot.Style.GUIDE, bound);
  }

  private List<DataPoint> curve(String scheme, String column) {
    return rows.stream()
        .filter(row -> row.get("scheme").equals(scheme))
        .map(row -> dot(Double.parseDouble(row.get(MEMORY)), Double.parseDouble(row.get(column))))
        .toList();
  }

  /** The line breaks where the theorem's assumptions fail. */
  private void addTheory(LinePlot plot, String scheme, String source, Function<PaperParameters, TheoremResult> of) {
    List<DataPoint> dots = new ArrayList<>();
    for (int step = 0; step <= THEORY_STEPS; step++) {
      double memory = between(values(MEMORY), (double) step / THEORY_STEPS);
      dots.add(dot(memory, of.apply(at(base.clusterSize(), memory)).value().orElse(Double.NaN)));
    }
    plot.add(source + " (" + scheme + ")", SchemeStyle.of(scheme).dotted(), LinePlot.Style.GUIDE, dots);
  }

  private Chart draw(LinePlot plot, String popularity, String theory) {
    return plot.draw(
        name,
        "Rate against memory, " + popularity + " popularity",
        "Markers: simulated. Dotted: %s. Rates under %s are drawn at 0. %s, d = %s."
            .formatted(theory, LEAST_RATE, parameters(), base.clusterSize()));
  }

  private Chart map(String title) {
    List<String> sizes = values(SIZE);
    List<String> memories = values(MEMORY);
    var map =
        new WinnerMap(
            new Axis("cluster size d (caches)", Axis.Spacing.SNUG, sizes),
            new Axis(MEMORY_TITLE, Axis.Spacing.SNUG, memories),
            SchemeStyle.of(values("scheme")));
    List<DataPoint> border = new ArrayList<>();
    String theorem = "";
    for (String size : sizes) {
      for (String memory : memories) {
        map.add(sizes.indexOf(size), memories.indexOf(memory), winners(size, MEMORY, memory), "");
      }
      TheoremResult threshold = Regime.of(at(Integer.parseInt(size), 1)).threshold();
      theorem = threshold.source();
      // The rows are evenly spaced in log M.
      double least = Math.log(between(memories, 0));
      double share = (threshold.log() - least) / (Math.log(between(memories, 1)) - least);
      border.add(new DataPoint(sizes.indexOf(size), share * (memories.size() - 1)));
    }
    map.border(theorem + ": pcd below, pam above", border);
    return map.draw(
        name, title, "Cells: the lowest simulated rate; stripes are ties. " + parameters() + ".");
  }

  private Chart winnerByReach() {
    List<String> sizes = values(SIZE);
    List<String> reaches = values(REACH);
    var map =
        new WinnerMap(
            new Axis("cluster size d (caches)", Axis.Spacing.SNUG, sizes),
            new Axis("reach", Axis.Spacing.SNUG, reaches),
            SchemeStyle.of(values("scheme")));
    for (String size : sizes) {
      for (String reach : reaches) {
        map.add(sizes.indexOf(size), reaches.indexOf(reach), winners(size, REACH, reach), "");
      }
    }
    return map.draw(
        name,
        "Coding or matching, on a map",
        "Cells: the lowest simulated rate; stripes are ties. " + parameters() + ".");
  }

  private Chart gainByStations() {
    var plot =
        new LinePlot(
            new Axis("base stations", Axis.Spacing.LOG),
            new Axis("multicast's airtime over the scheme's", Axis.Spacing.SNUG));
    for (String scheme : List.of("pcd", "pam", "pairs")) {
      for (String mode : values(MODE)) {
        List<DataPoint> dots = new ArrayList<>();
        for (String stations : values(STATIONS)) {
          double gain = airtime("multicast", mode, stations) / airtime(scheme, mode, stations);
          dots.add(new DataPoint(Double.parseDouble(stations), gain));
        }
        SchemeStyle style = SchemeStyle.of(scheme);
        String dashes = mode.equals("cellular") ? "" : "2.5 1.5";
        var modeStyle = new SchemeStyle(style.color(), dashes, style.marker());
        plot.add(scheme + ", " + mode, modeStyle, LinePlot.Style.JOINED, dots);
      }
    }
    return plot.draw(name, "The gain from caching, by number of stations", parameters() + ".");
  }

  private double airtime(String scheme, String mode, String stations) {
    return rows.stream()
        .filter(row -> row.get("scheme").equals(scheme) && row.get(MODE).equals(mode))
        .filter(row -> row.get(STATIONS).equals(stations))
        .mapToDouble(row -> Double.parseDouble(row.get("airtime_s")))
        .sum();
  }

  private List<String> winners(String size, String key, String value) {
    return rows.stream()
        .filter(row -> row.get(SIZE).equals(size) && row.get(key).equals(value))
        .filter(row -> row.get("wins").equals("true"))
        .map(row -> row.get("scheme"))
        .toList();
  }

  private PaperParameters at(int clusterSize, double memory) {
    return new PaperParameters(base.files(), base.zipf(), base.caches(), clusterSize, memory, base.load());
  }

  private String parameters() {
    return "N = %s, K = %s, \u03b2 = %s, \u03c1 = %s"
        .formatted(
            base.files(), base.caches(), Numbers.plain(base.zipf()), Numbers.plain(base.load()))
        .replace(" = ", "\u00a0=\u00a0");
  }

  private List<String> values(String column) {
    return rows.stream().map(row -> row.get(column)).distinct().toList();
  }

  /** The value at a share of the way from the first to the last, on a logarithmic scale. */
  private static double between(List<String> values, double share) {
    double first = Double.parseDouble(values.get(0));
    return first * Math.pow(Double.parseDouble(values.get(values.size() - 1)) / first, share);
  }

  private static DataPoint dot(double memory, double rate) {
    return new DataPoint(memory, rate < LEAST_RATE ? 0 : rate);
  }
}
