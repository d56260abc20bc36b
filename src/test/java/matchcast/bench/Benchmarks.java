package matchcast.bench;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import matchcast.message.Numbers;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures whole processes against yardsticks of the same run. Started by bench/run. */
record Benchmarks(Bench bench) {
  private interface Group {
    void measure() throws Exception;
  }

  public static void main(String[] args) throws Exception {
    var bench = new Bench(Path.of(args[0]), "bin/matchcast");
    var speed = new SpeedBenchmarks(bench);
    var size = new SizeBenchmarks(bench);
    var others = new Benchmarks(bench);
    Map<String, Group> groups = new LinkedHashMap<>();
    groups.put("throughput", speed::throughput);
    groups.put("threads", speed::threads);
    groups.put("replay", speed::replay);
    groups.put("baseline", speed::baseline);
    groups.put("sweep", speed::sweep);
    groups.put("plan", speed::plan);
    groups.put("startup", speed::startup);
    groups.put("large", size::large);
    groups.put("map", size::map);
    groups.put("cluster", size::cluster);
    groups.put("scaling", size::scaling);
    groups.put("drift", size::drift);
    groups.put("peers", others::peers);
    groups.put("kernels", others::kernels);

    groups.put("calibration", () -> CalibrationTable.print(100));
    List<String> wanted =
        args.length > 1 ? List.of(args).subList(1, args.length) : List.copyOf(groups.keySet());
    if (!groups.keySet().containsAll(wanted)) {
      throw new IllegalArgumentException("the groups are " + groups.keySet());
    }
    System.out.println("| What | Measured | Ratio | Target | |\n|---|---|---|---|---|");
    for (String name : wanted) {
      groups.get(name).measure();
    }
  }

  void peers() {
    String program = bench.file("ns3-events").toString();
    boolean built =
        bench
                .process(
                    "sh",
                    "-c",
                    "g++ -O2 -std=c++17 bench/ns3-events.cc -lns3-core -o \"$0\"",
                    program)
                .status()
            == 0;
    peer("ns-3, empty events", built, 10_000_000, program);
    peer(
        "SimPy, arrivals only",
        bench.process("sh", "-c", "/usr/bin/python3 -c 'import simpy'").status() == 0,
        2_000_000,
        "/usr/bin/python3",
        "bench/simpy_arrivals.py");
  }

  private void peer(String name, boolean installed, int events, String... command) {
    if (!installed) {
      Rows.line(name, "not installed", "", "", "");
      return;
    }
    double rate =
        events
            / Timed.median(
                    1,
                    () ->
                        bench.process(
                            Stream.concat(Stream.of(command), Stream.of("" + events))
                                .toArray(String[]::new)))
                .seconds();
    Rows.line(
        name + ", of the bare loop",
        Rows.millions(rate, "events"),
        Numbers.significant(rate / bench.bareLoop(), 2),
        "",
        "");
  }

  void kernels() throws RunnerException {
    for (var result :
        new Runner(
                new OptionsBuilder()
                    .include(Kernels.class.getName())
                    .verbosity(VerboseMode.SILENT)
                    .shouldFailOnError(true)
                    .build())
            .run()) {
      String name =
          result.getPrimaryResult().getLabel()
              + " "
              + Objects.requireNonNullElse(result.getParams().getParam("scheme"), "");
      Rows.line(
          "Kernel `" + name.strip() + "`",
          Numbers.significant(result.getPrimaryResult().getScore(), 2) + " ns a request",
          "",
          "",
          "");
    }
  }
}
