package matchcast.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Starts the processes that the benchmarks time, in one scratch folder. */
final class Bench {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final int REPEATS = Integer.parseInt(System.getenv().getOrDefault("REPEATS", "3"));
  private static final String SCENARIO =
      "{library: {files: 6000, zipf: 0.8}, workload: {load: 0.4}, network: {caches: 600,"
          + " cluster_size: 20, cache_files: 60}}";

  private final Path work;
  private final String launcher;
  private final Path scenario;

  Bench(Path work, String launcher) throws IOException {
    this.work = work;
    this.launcher = launcher;
    scenario = Files.writeString(work.resolve("standard.yaml"), SCENARIO);
  }

  Path file(String name) {
    return work.resolve(name);
  }

  String scenario() {
    return scenario.toString();
  }

  /** Events per second. It is measured anew for each row, as a shared machine's speed drifts. */
  double bareLoop() {
    return Double.parseDouble(
        Timed.median(
                REPEATS,
                () ->
                    process(
                        JAVA, "-cp", "target/test-classes", Yardstick.class.getName(), "10000000"))
            .out());
  }

  /** The standard scenario on one thread. */
  Timed run(int repeats, String javaOptions, String... assignments) {
    return Timed.median(
        repeats,
        () ->
            matchcast(
                javaOptions,
                withSettings(List.of("run", scenario(), "--threads", "1"), assignments)));
  }

  /** A log through one LRU cache. */
  Timed lru(int repeats, String javaOptions, String log) {
    String[] arguments =
        withSettings(
            List.of("replay", file(log).toString()),
            "round_length=1 s",
            "library.file_size=1 MB",
            "trace.train=0",
            "network.caches=1",
            "network.cache_files=1000",
            "schemes=[{type: lru, timing: on-arrival}]");
    return Timed.median(repeats, () -> matchcast(javaOptions, arguments));
  }

  static String[] withSettings(List<String> arguments, String... assignments) {
    return Stream.concat(
            arguments.stream(),
            Stream.of(assignments).flatMap(assignment -> Stream.of("--set", assignment)))
        .toArray(String[]::new);
  }

  Timed process(String... command) {
    return Timed.of(work, "", List.of(command));
  }

  Timed matchcast(String javaOptions, String... arguments) {
    List<String> command = new ArrayList<>(List.of(launcher));
    command.addAll(List.of(arguments));
    command.addAll(List.of("--json", "--out", file("result-" + UUID.randomUUID()).toString()));
    return Timed.of(work, javaOptions, command);
  }
}
