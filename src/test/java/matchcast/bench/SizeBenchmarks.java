package matchcast.bench;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import matchcast.message.Numbers;

/** How time and memory grow with the network, the map, the run and the log. */
record SizeBenchmarks(Bench bench) {
  /** A city's sites crowd in the center, as hot spots do. */
  void map() {
    String city =
        "network={caches: 2231, layout: hot-spots, spacing: 400 m, hot_spot_radius: 1500 m, reach:"
            + " 500 m, beyond_reach: never, user_spread: 100 m}";
    for (int size : new int[] {20, 2231}) {
      Timed day =
          bench.run(
              1,
              "",
              city,
              "network.cluster_size=" + size,
              "radio.stations=20",
              "duration=24 h",
              "round_length=10 s",
              "schemes=[pcd, pam]");
      Rows.time(
          "A day of 2,231 sites and 20 stations in clusters of " + size + ", `pcd` and `pam`",
          day,
          60);
    }
    for (String scheme : List.of("tuned", "pairs")) {
      Timed setUp =
          bench.run(
              1,
              "",
              city,
              "network.cluster_size=2231",
              "radio.stations=20",
              "rounds=3",
              "schemes=" + scheme);
      Rows.time("The same as one cluster, set-up of `" + scheme + "`", setUp, 10);
    }
    Timed country =
        bench.run(
            1,
            "-Xmx2g",
            "network={caches: 100000, layout: poisson, reach: 200 m, beyond_reach: never,"
                + " user_spread: 40 m}",
            "radio.stations=1000",
            "rounds=1",
            "schemes=[pcd, pam]");
    Rows.time("100,000 sites and 1,000 stations in a 2 GB heap, `pcd` and `pam`", country, 20);
  }

  void large() {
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
          bench.run(
              1,
              "-Xmx2g",
              "schemes=[" + scheme + "]",
              "rounds=3",
              "network.caches=100000",
              "library.files=1000000");
      Rows.time("100,000 caches and a million files in a 2 GB heap, `" + scheme + "`", run, 10);
    }
  }

  void cluster() {
    for (String scheme : List.of("pcd", "hcm", "pam", "tuned", "pairs", "lru")) {
      double[] nanos = new double[2];
      for (int i = 0; i < 2; i++) {
        Timed run =
            bench.run(
                1,
                "",
                "schemes=" + scheme,
                "network.caches=10000",
                "network.cluster_size=" + (i == 0 ? 20 : 10_000),
                "rounds=" + (scheme.equals("pairs") ? 1000 : 4000));
        nanos[i] = 1e9 * run.seconds() / run.requests();
      }
      Rows.row(
          "`" + scheme + "` in one cluster of 10,000, of its cost in clusters of 20",
          Math.round(nanos[1]) + " ns a request, against " + Math.round(nanos[0]),
          nanos[1] / nanos[0],
          "<=",
          5);
    }
  }

  void scaling() throws IOException {
    String heap = "-Xms256m -Xmx256m -Xmn32m";
    growth(
        "rounds",
        bench.run(1, heap, "schemes=pcd", "rounds=100000"),
        bench.run(1, heap, "schemes=pcd", "rounds=1000000"));
    BenchLog.write(bench.file("log.csv"), bench.file("log.bin"), 5_000_000);
    Timed shorter = bench.lru(1, "-Xmx400m -Xmn32m", "log.csv");
    BenchLog.write(bench.file("log.csv"), bench.file("log.bin"), 50_000_000);
    growth("lines", shorter, bench.lru(1, "-Xmx400m -Xmn32m", "log.csv"));
  }

  private static void growth(String what, Timed shorter, Timed longer) {
    Rows.row(
        "Ten times the " + what + ": time",
        Rows.against(longer.seconds(), shorter.seconds()),
        longer.seconds() / shorter.seconds(),
        "<=",
        10);
    Rows.row(
        "Ten times the " + what + ": peak memory",
        Numbers.bytes(longer.peakBytes()) + ", against " + Numbers.bytes(shorter.peakBytes()),
        longer.peakBytes() / shorter.peakBytes(),
        "<=",
        1.1);
  }

  void drift() {
    double[] bytes =
        IntStream.of(1, 10)
            .mapToDouble(
                days ->
                    Timed.median(
                            1,
                            () ->
                                bench.matchcast(
                                    "", "run", "city-day", "--set", "duration=" + days + " d"))
                        .peakBytes())
            .toArray();
    Rows.row(
        "Ten times the days of `city-day`, with its drift: peak memory",
        Numbers.bytes(bytes[1]) + ", against " + Numbers.bytes(bytes[0]),
        bytes[1] / bytes[0],
        "<=",
        1.1);
  }
}
