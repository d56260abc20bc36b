package matchcast;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchcast.network.Network;
import matchcast.results.Estimate;
import matchcast.results.Run;
import matchcast.results.RunResult;
import matchcast.results.SchemeResult;
import matchcast.scenario.Scenario;
import matchcast.scenario.ScenarioReader;
import matchcast.scheme.registry.Schemes;
import matchcast.sim.Model;
import matchcast.workload.Forecast;
import matchcast.workload.Library;
import matchcast.workload.RequestCursor;
import matchcast.workload.Workload;

/** Short ways to build and run scenarios. */
public final class Fixtures {
  /** Options of tuned that leave nothing to search for, for tests that are not about the search. */
  public static final String UNTUNED = "placement: marginal, blocking: 0.1, seat_price: 0.03";

  private Fixtures() {}

  public static Scenario scenario(String... assignments) {
    var reader = new ScenarioReader(Schemes.types());
    Scenario scenario = reader.empty();
    for (String assignment : assignments) {
      scenario = reader.set(scenario, assignment, "--set");
    }
    return scenario;
  }

  /** A model with the paper's six parameters, and then any assignments. */
  public static Model model(
      int caches,
      int clusterSize,
      int files,
      double cacheFiles,
      double zipf,
      double load,
      String... more) {
    Stream<String> six =
        Stream.of(
            "network.caches=" + caches,
            "network.cluster_size=" + clusterSize,
            "library.files=" + files,
            "network.cache_files=" + cacheFiles,
            "library.zipf=" + zipf,
            "workload.load=" + load);
    return Model.synthetic(scenario(Stream.concat(six, Stream.of(more)).toArray(String[]::new)));
  }

  public static RunResult run(Model model) {
    return new Run(model).execute(round -> {});
  }

  /** The result of the model's first scheme. */
  public static SchemeResult first(Model model) {
    return run(model).schemes().get(0);
  }

  /** The standard error behind an interval of 32 batches. */
  public static double standardError(Estimate estimate) {
    return estimate.ci95() / 2.0395;
  }

  /** The model with these arrivals in place of its own: "time site file", files counted from 1. */
  public static Model scripted(Model model, String... arrivals) {
    Workload original = model.workload();
    var workload =
        (Workload)
            Proxy.newProxyInstance(
                Workload.class.getClassLoader(),
                new Class<?>[] {Workload.class},
                (proxy, method, arguments) ->
                    method.getName().equals("requests")
                        ? new Script(arrivals)
                        : method.invoke(original, arguments));
    return new Model(model.scenario(), model.network(), workload, model.clock(), false, List.of());
  }

  /**
   * A file of the folder beside the project that holds other people's data; skips the test without
   * it.
   */
  public static Path realData(String name) {
    Path file = Path.of("..", "shared", name);
    assumeTrue(Files.exists(file), "needs " + file);
    return file;
  }

  private static final class Script extends RequestCursor {
    private final Iterator<String> lines;

    Script(String... arrivals) {
      lines = List.of(arrivals).iterator();
    }

    @Override
    public boolean next() {
      if (!lines.hasNext()) {
        return false;
      }
      String[] fields = lines.next().split(" ");
      time = Double.parseDouble(fields[0]);
      site = Integer.parseInt(fields[1]);
      content = Integer.parseInt(fields[2]) - 1;
      return true;
    }
  }

  /** The same mean number of requests for each cache and round. */
  public static Forecast evenForecast(Library library, Network network, double loadPerCache) {
    return new Forecast(
        library,
        IntStream.range(0, network.clusters())
            .mapToDouble(cluster -> loadPerCache * network.size(cluster))
            .toArray());
  }

  /** A result file's rows by column, each cell as it was given to the writer. */
  public static List<Map<String, String>> csv(Path file) throws IOException {
    List<List<String>> lines =
        Files.readAllLines(file).stream()
            .map(
                line ->
                    Stream.of(line.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1))
                        .map(
                            cell ->
                                cell.replaceAll("^\"|\"$", "")
                                    .replace("\"\"", "\"")
                                    .replaceFirst("^'", ""))
                        .toList())
            .toList();
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, cells.size())
                    .boxed()
                    .collect(Collectors.toMap(lines.get(0)::get, cells::get)))
        .toList();
  }
}
