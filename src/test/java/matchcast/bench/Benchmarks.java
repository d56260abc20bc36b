package matchcast.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchcast.message.Numbers;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures whole processes against yardsticks of the same run. Started by bench/run. */
final class Benchmarks {
  private static final String SCENARIO =
      "{library: {files: 6000, zipf: 0.8}, workload: {load: 0.4}, network: {caches: 600,"
          + " cluster_size: 20, cache_files: 60}}";
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final int REPEATS = Integer.parseInt(System.getenv().getOrDefault("REPEATS", "3"));

  private final Path work;
  private final Path scenario;
  private double bareLoop;
  private int folders;

  private Benchmarks(Path work) throws IOException {
    this.work = work;
    scenario = Files.writeString(work.resolve("standard.yaml"), SCENARIO);
  }

  private interface Group {
    void measure() throws Exception;
  }

  public static void main(String[] args) throws Exception {
    var bench = new Benchmarks(Path.of(args[0]));
    Map<String, Group> groups = new LinkedHashMap<>();
    groups.put("throughput", bench::throughput);
    groups.put("replay", bench::replay);
    groups.put("sweep", bench::sweep);
    groups.put("plan", bench::plan);
    groups.put("startup", bench::startup);
    groups.put("large", bench::large);
    groups.put("map", bench::map);
    groups.put("cluster", bench::cluster);
    groups.put("scaling", bench::scaling);
    groups.put("peers", bench::peers);
    groups.put("kernels", bench::kernels);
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

  private void throughput() throws IOException {
    for (String scheme : List.of("pcd", "hcm", "pam", "tuned", "pairs")) {
      double target = scheme.equals("pairs") ? 0.05 : scheme.matches("pcd|hcm") ? 0.4 : 0.25;
      Timed run =
          run(
              REPEATS,
              "",
              "schemes=" + scheme,
              "rounds=" + (scheme.equals("pairs") ? 30_000 : 200_000));
      double rate = requests(run) / run.seconds();
      row(
          "`" + scheme + "`, of the bare loop",
          millions(rate, "requests"),
          rate / bareLoop(),
          ">=",
          target);
    }
  }

  private void replay() throws IOException {
    BenchLog.write(work.resolve("log.csv"), work.resolve("log.bin"), 10_000_000);
    double awk =
        Timed.median(
                REPEATS,
                () ->
                    process(
                        "awk",
                        "-F,",
                        "{n[$2]++} END {print length(n)}",
                        work.resolve("log.csv").toString()))
            .seconds();
    for (String file : List.of("log.csv", "log.bin")) {
      double seconds = lru(REPEATS, "", file).seconds();
      boolean isCsv = file.endsWith("csv");
      row(
          "10 million "
              + (isCsv ? "CSV lines" : "`oracleGeneral` records")
              + " through one LRU cache, of awk's time",
          against(seconds, awk),
          seconds / awk,
          "<=",
          isCsv ? 1 : 0.5);
    }
  }

  private void sweep() {
    double[] seconds =
        IntStream.of(1, 2)
            .mapToDouble(
                threads ->
                    Timed.median(
                            REPEATS,
                            () ->
                                matchcast(
                                    "",
                                    "sweep",
                                    scenario.toString(),
                                    "--threads",
                                    "" + threads,
                                    "--vary",
                                    "network.cache_files=20,30,40,50,60,70,80,90,100,110,120,130,140,150,160,170",
                                    "--set",
                                    "schemes=[pcd, pam]",
                                    "--set",
                                    "rounds=40000"))
                        .seconds())
            .toArray();
    row(
        "A sweep of 16 points, speed on two threads over one",
        against(seconds[1], seconds[0]),
        seconds[0] / seconds[1],
        ">=",
        1.8);
  }

  private void plan() {
    List<String> keys =
        List.of(
            "network.cache_files=10..100:10",
            "network.broadcast_capacity=2..6.5 Gbit/s:0.5",
            "network.cluster_size=10,20,30,50,100");
    double[] seconds = new double[2];
    for (int i = 0; i < 2; i++) {
      List<String> command =
          new ArrayList<>(List.of(i == 0 ? "plan" : "sweep", scenario.toString()));
      for (String key : keys) {
        command.addAll(List.of(i == 0 ? "--choose" : "--vary", key));
      }
      command.addAll(i == 0 ? List.of("--target", "p95<=3 s") : List.of());
      String[] arguments =
          withSettings(
              command,
              "schemes=[pam]",
              "rounds=4000",
              "round_length=2 s",
              "library.file_size=8 MB",
              "cost={per_cache_gb: 10, per_gbps: 1000}");
      seconds[i] = Timed.median(1, () -> matchcast("", arguments)).seconds();
    }
    row(
        "`plan` on 500 designs of three keys, of the full sweep's time",
        against(seconds[0], seconds[1]),
        seconds[0] / seconds[1],
        "<=",
        0.2);
  }

  private void startup() {
    double nothing =
        Timed.median(
                11, () -> process(JAVA, "-cp", "target/test-classes", Yardstick.class.getName()))
            .seconds();
    for (String schemes : List.of("[pcd, pam, hcm]", "[tuned, pairs]")) {
      double seconds = run(11, "", "schemes=" + schemes, "rounds=10").seconds();
      row(
          "Ten rounds of `" + schemes + "`, of a Java program that does nothing",
          against(seconds, nothing),
          seconds / nothing,
          "<=",
          10);
    }
  }

  /** A city's sites crowd in the center, as hot spots do. */
  private void map() {
    String city =
        "network={caches: 2231, layout: hot-spots, spacing: 400 m, hot_spot_radius: 1500 m, reach:"
            + " 500 m, beyond_reach: never, user_spread: 100 m}";
    for (int size : new int[] {20, 2231}) {
      Timed day =
          run(
              1,
              "",
              city,
              "network.cluster_size=" + size,
              "radio.stations=20",
              "duration=24 h",
              "round_length=10 s",
              "schemes=[pcd, pam]");
      line(
          "A day of 2,231 sites and 20 stations in clusters of " + size + ", `pcd` and `pam`",
          Numbers.seconds(day.seconds()),
          "",
          "<= 60 s",
          day.seconds() <= 60 ? "met" : "**missed**");
    }
    for (String scheme : List.of("tuned", "pairs")) {
      Timed setUp =
          run(
              1,
              "",
              city,
              "network.cluster_size=2231",
              "radio.stations=20",
              "rounds=3",
              "schemes=" + scheme);
      line(
          "The same as one cluster, set-up of `" + scheme + "`",
          Numbers.seconds(setUp.seconds()),
          "",
          "<= 10 s",
          setUp.seconds() <= 10 ? "met" : "**missed**");
    }
    Timed country =
        run(
            1,
            "-Xmx2g",
            "network={caches: 100000, layout: poisson, reach: 200 m, beyond_reach: never,"
                + " user_spread: 40 m}",
            "radio.stations=1000",
            "rounds=1",
            "schemes=[pcd, pam]");
    line(
        "100,000 sites and 1,000 stations in a 2 GB heap, `pcd` and `pam`",
        Numbers.seconds(country.seconds()),
        "",
        "<= 20 s",
        country.seconds() <= 20 ? "met" : "**missed**");
  }

  private void large() {
    for (String scheme :
        List.of(
            "multicast",
            "top",
            "lru",
            "lfu",
            "pcd",
            "hcm",
            "pam",
            "tuned",
            "pairs",
            "{type: pcd, max_packets: 1000}",
            "{type: hcm, max_packets: 1000}")) {
      Timed run =
          run(
              1,
              "-Xmx2g",
              "schemes=[" + scheme + "]",
              "rounds=3",
              "network.caches=100000",
              "library.files=1000000");
      line(
          "100,000 caches and a million files in a 2 GB heap, `" + scheme + "`",
          Numbers.seconds(run.seconds()) + ", " + Numbers.bytes(run.peakBytes()),
          "",
          "<= 10 s",
          run.seconds() <= 10 ? "met" : "**missed**");
    }
  }

  private void cluster() throws IOException {
    for (String scheme : List.of("pcd", "hcm", "pam", "tuned", "pairs", "lru")) {
      double[] nanos = new double[2];
      for (int i = 0; i < 2; i++) {
        Timed run =
            run(
                1,
                "",
                "schemes=" + scheme,
                "network.caches=10000",
                "network.cluster_size=" + (i == 0 ? 20 : 10_000),
                "rounds=" + (scheme.equals("pairs") ? 1000 : 4000));
        nanos[i] = 1e9 * run.seconds() / requests(run);
      }
      row(
          "`" + scheme + "` in one cluster of 10,000, of its cost in clusters of 20",
          Math.round(nanos[1]) + " ns a request, against " + Math.round(nanos[0]),
          nanos[1] / nanos[0],
          "<=",
          5);
    }
  }

  private void scaling() throws IOException {
    String heap = "-Xms256m -Xmx256m -Xmn32m";
    growth(
        "rounds",
        run(1, heap, "schemes=pcd", "rounds=100000"),
        run(1, heap, "schemes=pcd", "rounds=1000000"));
    BenchLog.write(work.resolve("log.csv"), work.resolve("log.bin"), 5_000_000);
    Timed shorter = lru(1, "-Xmx400m -Xmn32m", "log.csv");
    BenchLog.write(work.resolve("log.csv"), work.resolve("log.bin"), 50_000_000);
    growth("lines", shorter, lru(1, "-Xmx400m -Xmn32m", "log.csv"));
  }

  private static void growth(String what, Timed shorter, Timed longer) {
    row(
        "Ten times the " + what + ": time",
        against(longer.seconds(), shorter.seconds()),
        longer.seconds() / shorter.seconds(),
        "<=",
        10);
    row(
        "Ten times the " + what + ": peak memory",
        Numbers.bytes(longer.peakBytes()) + ", against " + Numbers.bytes(shorter.peakBytes()),
        longer.peakBytes() / shorter.peakBytes(),
        "<=",
        1.1);
  }

  private void peers() {
    String program = work.resolve("ns3-events").toString();
    boolean built =
        process("sh", "-c", "g++ -O2 -std=c++17 bench/ns3-events.cc -lns3-core -o \"$0\"", program)
                .status()
            == 0;
    peer("ns-3, empty events", built, 10_000_000, program);
    peer(
        "SimPy, arrivals only",
        process("sh", "-c", "/usr/bin/python3 -c 'import simpy'").status() == 0,
        2_000_000,
        "/usr/bin/python3",
        "bench/simpy_arrivals.py");
  }

  private void peer(String name, boolean installed, int events, String... command) {
    if (!installed) {
      line(name, "not installed", "", "", "");
      return;
    }
    double rate =
        events
            / Timed.median(
                    1,
                    () ->
                        process(
                            Stream.concat(Stream.of(command), Stream.of("" + events))
                                .toArray(String[]::new)))
                .seconds();
    line(
        name + ", of the bare loop",
        millions(rate, "events"),
        Numbers.significant(rate / bareLoop(), 2),
        "",
        "");
  }

  private void kernels() throws RunnerException {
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
      line(
          "Kernel `" + name.strip() + "`",
          Numbers.significant(result.getPrimaryResult().getScore(), 2) + " ns a request",
          "",
          "",
          "");
    }
  }

  private double bareLoop() {
    if (bareLoop == 0) {
      bareLoop =
          Double.parseDouble(
              Timed.median(
                      REPEATS,
                      () ->
                          process(
                              JAVA,
                              "-cp",
                              "target/test-classes",
                              Yardstick.class.getName(),
                              "40000000"))
                  .out());
      line("The bare loop", millions(bareLoop, "events"), "1", "", "");
    }
    return bareLoop;
  }

  private Timed run(int repeats, String javaOptions, String... assignments) {
    return Timed.median(
        repeats,
        () ->
            matchcast(
                javaOptions,
                withSettings(List.of("run", scenario.toString(), "--threads", "1"), assignments)));
  }

  private Timed lru(int repeats, String javaOptions, String log) {
    return Timed.median(
        repeats,
        () ->
            matchcast(
                javaOptions,
                withSettings(
                    List.of("replay", work.resolve(log).toString()),
                    "trace.train=0",
                    "network.caches=1",
                    "network.cache_files=10000",
                    "schemes=[{type: lru, timing: on-arrival}]")));
  }

  private static String[] withSettings(List<String> arguments, String... assignments) {
    return Stream.concat(
            arguments.stream(),
            Stream.of(assignments).flatMap(assignment -> Stream.of("--set", assignment)))
        .toArray(String[]::new);
  }

  private Timed matchcast(String javaOptions, String... arguments) {
    List<String> command = new ArrayList<>(List.of("bin/matchcast"));
    command.addAll(List.of(arguments));
    command.addAll(List.of("--json", "--out", work.resolve("result-" + ++folders).toString()));
    return Timed.of(work, javaOptions, command);
  }

  private Timed process(String... command) {
    return Timed.of(work, "", List.of(command));
  }

  private static double requests(Timed run) throws IOException {
    return new ObjectMapper().readTree(run.out()).at("/schemes/0/requests").asDouble();
  }

  private static String millions(double perSecond, String what) {
    return Numbers.significant(perSecond / 1e6, 3) + " M " + what + "/s";
  }

  private static String against(double seconds, double other) {
    return Numbers.seconds(seconds) + ", against " + Numbers.seconds(other);
  }

  private static void row(
      String what, String measured, double ratio, String relation, double target) {
    boolean met = relation.equals(">=") ? ratio >= target : ratio <= target;
    line(
        what,
        measured,
        Numbers.significant(ratio, 3),
        relation + " " + Numbers.plain(target),
        met ? "met" : "**missed**");
  }

  private static void line(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }
}
