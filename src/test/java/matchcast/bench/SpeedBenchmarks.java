package matchcast.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import matchcast.message.Numbers;

/** How fast runs, replays and studies are. */
record SpeedBenchmarks(Bench bench) {
  private static final int LOG_LINES = 10_000_000;
  private static final String DISTRICT = "src/test/resources/matchcast/district/";

  void throughput() {
    for (String scheme : List.of("pcd", "hcm", "pam", "tuned")) {
      ofTheBareLoop(
          "`" + scheme + "`",
          standard(bench, scheme, 1),
          80_000,
          scheme.matches("pcd|hcm") ? 0.4 : 0.25);
    }
    ofTheBareLoop("`lru`", standard(bench, "lru", 1), 60_000, 0.5);
    ofTheBareLoop("`pairs`", standard(bench, "pairs", 1), 30_000, 0.2);
    String[] district =
        Bench.withSettings(
            List.of("run", DISTRICT + "district.yaml", "--threads", "1"),
            "schemes=pcd",
            "radio.stations=" + Path.of(DISTRICT, "stations.csv").toAbsolutePath(),
            "network={reach: 120 m, beyond_reach: never, user_spread: 40 m}");
    ofTheBareLoop(
        "`pcd` on a district with four stations, reach and spread",
        rounds -> bench.matchcast("", Bench.withSettings(List.of(district), "rounds=" + rounds)),
        60_000,
        0.15);
  }

  private void ofTheBareLoop(String what, IntFunction<Timed> run, int rounds, double target) {
    double bareLoop = bench.bareLoop();
    double rate = steadyRates(rounds, List.of(run))[0];
    Rows.row(what + ", of the bare loop", rates(rate, bareLoop), rate / bareLoop, ">=", target);
  }

  void threads() {
    String schemes = "[top, lru, pcd, pam, tuned]";
    double[] rates =
        steadyRates(40_000, List.of(standard(bench, schemes, 2), standard(bench, schemes, 1)));
    Rows.row(
        "`" + schemes + "`, speed on two threads over one",
        rates(rates[0], rates[1]),
        rates[0] / rates[1],
        ">=",
        1.4);
  }

  void replay() throws IOException {
    BenchLog.write(bench.file("log.csv"), bench.file("log.bin"), LOG_LINES);
    for (String file : List.of("log.bin", "log.csv")) {
      double bareLoop = bench.bareLoop();
      double rate = LOG_LINES / bench.lru(Bench.REPEATS, "", file).seconds();
      boolean isCsv = file.endsWith("csv");
      Rows.row(
          "A replay of "
              + (isCsv ? "CSV" : "`oracleGeneral`")
              + " through one LRU cache, of the bare loop",
          rates(rate, bareLoop),
          rate / bareLoop,
          ">=",
          isCsv ? 0.25 : 0.42);
    }
  }

  /** Against an earlier commit, which bench/run has put into the scratch folder. */
  void baseline() throws IOException {
    var earlier = new Bench(bench.file(""), bench.file("baseline/bin/matchcast").toString());
    earlier.run(1, "", "schemes=top", "rounds=1");
    for (String scheme : List.of("pcd", "hcm", "pam", "tuned")) {
      double[] rates =
          steadyRates(80_000, List.of(standard(bench, scheme, 1), standard(earlier, scheme, 1)));
      Rows.row(
          "`" + scheme + "`, of the baseline's speed",
          rates(rates[0], rates[1]),
          rates[0] / rates[1],
          ">=",
          1);
    }
    BenchLog.write(bench.file("log.csv"), bench.file("log.bin"), LOG_LINES);
    double[] seconds =
        Stream.of(bench, earlier)
            .mapToDouble(
                version ->
                    Timed.median(
                            1,
                            () -> version.matchcast("", "replay", bench.file("log.bin").toString()))
                        .seconds())
            .toArray();
    Rows.row(
        "The `oracleGeneral` replay with all defaults, of the baseline's time",
        Rows.against(seconds[0], seconds[1]),
        seconds[0] / seconds[1],
        "<=",
        0.5);
  }

  /** Two processes that share nothing show what the machine's two cores give. */
  void sweep() {
    double threads = Timed.median(Bench.REPEATS, () -> sweep("20..170:10", 2)).seconds();
    double processes =
        Timed.median(
                Bench.REPEATS,
                () ->
                    Stream.of("20..160:20", "30..170:20")
                        .parallel()
                        .map(values -> sweep(values, 1))
                        .max(Comparator.comparingDouble(Timed::seconds))
                        .orElseThrow())
            .seconds();
    Rows.row(
        "A sweep of 16 points on two threads, of the speed of two processes with 8 each",
        Rows.against(threads, processes),
        processes / threads,
        ">=",
        0.9);
  }

  private Timed sweep(String cacheFiles, int threads) {
    return bench.matchcast(
        "",
        Bench.withSettings(
            List.of(
                "sweep",
                bench.scenario(),
                "--threads",
                "" + threads,
                "--vary",
                "network.cache_files=" + cacheFiles),
            "schemes=[pcd, pam]",
            "rounds=20000"));
  }

  void plan() {
    List<String> keys =
        List.of(
            "network.cache_files=10..100:10",
            "network.broadcast_capacity=2..6.5 Gbit/s:0.5",
            "network.cluster_size=10,20,30,50,100");
    double[] seconds = new double[2];
    for (int i = 0; i < 2; i++) {
      List<String> command = new ArrayList<>(List.of(i == 0 ? "plan" : "sweep", bench.scenario()));
      for (String key : keys) {
        command.addAll(List.of(i == 0 ? "--choose" : "--vary", key));
      }
      command.addAll(i == 0 ? List.of("--target", "p95<=3 s") : List.of());
      String[] arguments =
          Bench.withSettings(
              command,
              "schemes=[pam]",
              "rounds=4000",
              "round_length=2 s",
              "library.file_size=8 MB",
              "cost={per_cache_gb: 10, per_gbps: 1000}");
      seconds[i] = Timed.median(1, () -> bench.matchcast("", arguments)).seconds();
    }
    Rows.row(
        "`plan` on 500 designs of three keys, of the full sweep's time",
        Rows.against(seconds[0], seconds[1]),
        seconds[0] / seconds[1],
        "<=",
        0.2);
  }

  void startup() {
    double nothing =
        Timed.median(
                11,
                () ->
                    bench.process(
                        Bench.JAVA, "-cp", "target/test-classes", Yardstick.class.getName()))
            .seconds();
    for (String schemes : List.of("[pcd, pam, hcm]", "[tuned, pairs]")) {
      double seconds = bench.run(11, "", "schemes=" + schemes, "rounds=10").seconds();
      Rows.row(
          "Ten rounds of `" + schemes + "`, of a Java program that does nothing",
          Rows.against(seconds, nothing),
          seconds / nothing,
          "<=",
          schemes.contains("pairs") ? 15 : 10);
    }
  }

  private static IntFunction<Timed> standard(Bench version, String schemes, int threads) {
    return rounds ->
        version.matchcast(
            "",
            Bench.withSettings(
                List.of("run", version.scenario(), "--threads", "" + threads),
                "schemes=" + schemes,
                "rounds=" + rounds));
  }

  /**
   * Requests per second, from the difference of a long and a short run. The candidates take turns.
   */
  private static double[] steadyRates(int rounds, List<IntFunction<Timed>> candidates) {
    double[][] rates = new double[candidates.size()][Bench.REPEATS];
    for (int repeat = 0; repeat < Bench.REPEATS; repeat++) {
      for (int i = 0; i < rates.length; i++) {
        IntFunction<Timed> run = candidates.get(i);
        Timed longer = Timed.median(1, () -> run.apply(rounds + rounds / 8));
        Timed shorter = Timed.median(1, () -> run.apply(rounds / 8));
        rates[i][repeat] =
            (longer.requests() - shorter.requests()) / (longer.seconds() - shorter.seconds());
      }
    }
    return Stream.of(rates)
        .mapToDouble(all -> Arrays.stream(all).sorted().toArray()[all.length / 2])
        .toArray();
  }

  private static String rates(double rate, double other) {
    return Rows.millions(rate, "requests") + ", against " + Numbers.significant(other / 1e6, 3);
  }
}
