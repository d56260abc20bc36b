package matchcast.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import matchcast.cli.Cli;

/** Small result folders, made by the commands themselves. */
final class Folders {
  static final String HOSTILE = "=</script><img src=x onerror=alert(1)>&\"',";
  static final String SCENARIO =
      """
      rounds: 60
      round_length: 2 s
      deadline: 3 s
      library: {files: 200, zipf: 0.8, file_size: 1 MB}
      network:
        caches: 40
        cluster_size: 10
        cache_files: 10
        layout: poisson
        reach: 350 m
        broadcast_capacity: 56 Mbit/s
      workload: {load: 0.4}
      schemes: [unicast, pcd, {type: pam, name: '%s'}]
      """
          .formatted(HOSTILE.replace("'", "''"));

  private Folders() {}

  /** Runs a command on the scenario, and returns its folder. */
  static Path of(Path parent, String command, String... options) throws IOException {
    Path home = Files.createTempDirectory(parent, command);
    Path scenario = Files.writeString(home.resolve("scenario.yaml"), SCENARIO);
    Path folder = home.resolve("out");
    List<Object> args = new ArrayList<>(List.of(command));
    args.addAll(
        command.equals("replay")
            ? List.of("traces/sample.csv", "--scenario", scenario)
            : List.of(scenario));
    args.addAll(List.of("--out", folder));
    args.addAll(List.of(options));
    Cli result = Cli.run(args.toArray());
    assertThat(result.status()).as(result.err()).isZero();
    return folder;
  }

  /** A folder of each kind. */
  static Map<String, Path> all(Path parent) throws IOException {
    return Map.of(
        "run",
            of(
                parent,
                "run",
                "--set",
                "window_length=20 s",
                "--set",
                "outages.schedule=[{start: 40 s, duration: 20 s, clusters: 3}]"),
        "replay", of(parent, "replay"),
        "sweep",
            of(
                parent,
                "sweep",
                "--vary",
                "network.cluster_size=2,10,40",
                "--vary",
                "network.cache_files=2,20"),
        "plan", of(parent, "plan", "--choose", "network.cache_files", "--target", "rate<=6"),
        "design",
            of(
                parent,
                "plan",
                "--choose",
                "network.cache_files=2,20",
                "--choose",
                "network.broadcast_capacity=60 Mbit/s,90 Mbit/s",
                "--target",
                "utilization<=80%",
                "--set",
                "cost={per_cache_gb: 9, per_gbps: 900}"));
  }
}
