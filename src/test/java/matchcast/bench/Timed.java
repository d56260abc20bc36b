package matchcast.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A whole process, from its start to its end. The peak memory is 0 where /proc does not tell. */
record Timed(int status, double seconds, double peakBytes, String out) {
  static Timed of(Path work, String javaOptions, List<String> command) {
    try {
      Path out = Files.createTempFile(work, "out", ".txt");
      var builder =
          new ProcessBuilder(command)
              .redirectOutput(out.toFile())
              .redirectError(work.resolve("err.txt").toFile());
      builder.environment().put("JAVA_OPTS", javaOptions);
      long began = System.nanoTime();
      Process process = builder.start();
      double peak = 0;
      while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, peakOf(process));
      }
      return new Timed(
          process.exitValue(), (System.nanoTime() - began) / 1e9, peak, Files.readString(out));
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(String.join(" ", command), e);
    }
  }

  /** The run of median length. Every run must succeed. */
  static Timed median(int runs, Supplier<Timed> run) {
    List<Timed> all =
        Stream.generate(run)
            .limit(runs)
            .sorted(Comparator.comparingDouble(Timed::seconds))
            .toList();
    if (all.stream().anyMatch(timed -> timed.status() != 0)) {
      throw new IllegalStateException("a process failed: " + all);
    }
    return all.get(runs / 2);
  }

  private static double peakOf(Process process) {
    try {
      Matcher peak =
          Pattern.compile("VmHWM:\\s*(\\d+)")
              .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return peak.find() ? 1024 * Double.parseDouble(peak.group(1)) : 0;
    } catch (IOException e) {
      return 0;
    }
  }

  /** The requests of a run that printed its summary. */
  double requests() {
    try {
      return new ObjectMapper().readTree(out).at("/schemes/0/requests").asDouble();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
