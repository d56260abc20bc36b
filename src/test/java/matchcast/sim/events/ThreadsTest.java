package matchcast.sim.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import matchcast.Fixtures;
import matchcast.api.scheme.Caches;
import matchcast.api.scheme.CachingScheme;
import matchcast.api.scheme.Users;
import matchcast.cli.Cli;
import matchcast.message.InputException;
import matchcast.results.Run;
import matchcast.sim.Model;
import matchcast.sim.Observer;
import matchcast.sim.RoundTotals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The number of threads has no bearing on anything that a run writes. */
class ThreadsTest {
  private static final String MANY =
      "schemes=[top, lru, pcd, pam, {type: lfu, timing: on-arrival}]";
  private static final String ON_ARRIVAL =
      "schemes=[{type: lru, timing: on-arrival}, {type: top, timing: on-arrival}]";
  private static final String BURST =
      "network.caches=100000;network.cluster_size=10;network.cache_files=2;rounds=2;";

  @TempDir private Path folder;

  /**
   * Each case has several chunks of rounds; the bursts have rounds that are larger than a chunk.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "run;small-cells;rounds=400;" + MANY,
        "run;small-cells;rounds=400;schemes=pam",
        "run;small-cells;" + BURST + ON_ARRIVAL,
        "run;small-cells;" + BURST + "schemes=[top, {type: lru, timing: on-arrival}]",
        "run;district;rounds=600;schemes=[top, pcd, lru]",
        "run;city-day;duration=4 h;placement.refresh=1 h;schemes=[top, pam]",
        "run;small-cells;rounds=20;warmup=auto;network.cache_files=5;schemes=[lru, fifo, q-lru]",
        "run;outage;schemes=[top, lru]",
        "replay;traces/sample.csv;" + MANY
      })
  void everyFileIsTheSame(String command) throws IOException {
    Path alone = write(command, 1);
    Path together = write(command, 3);
    try (Stream<Path> files = Files.list(alone)) {
      List<Path> all =
          files.filter(file -> !file.getFileName().toString().startsWith(".")).toList();
      assertThat(all).hasSizeGreaterThan(3);
      for (Path file : all) {
        assertThat(together.resolve(file.getFileName())).hasSameBinaryContentAs(file);
      }
    }
  }

  private Path write(String command, int threads) {
    String[] parts = command.split(";");
    Path out = folder.resolve("on-" + threads).resolve("result");
    Stream<String> settings = Stream.of(parts).skip(2).flatMap(part -> Stream.of("--set", part));
    Cli.run(
            Stream.concat(
                    Stream.of(
                        parts[0],
                        parts[1],
                        "--threads",
                        threads,
                        "--out",
                        out,
                        "--json",
                        "--no-report"),
                    settings)
                .toArray())
        .json();
    return out;
  }

  /** Notes who calls it. */
  public static final class Watcher implements CachingScheme {
    static final Set<Thread> CALLERS = ConcurrentHashMap.newKeySet();

    @Override
    public void place(Caches caches) {
      CALLERS.add(Thread.currentThread());
    }

    @Override
    public void match(Users users) {
      CALLERS.add(Thread.currentThread());
    }
  }

  @Test
  void pluginsStayOnTheCallingThread() {
    String watcher = "type: plugin, class: '" + Watcher.class.getName() + "'";
    Model model =
        Fixtures.model(
            600,
            20,
            600,
            6,
            0.8,
            0.4,
            "rounds=600",
            "schemes=[top, {name: a, " + watcher + "}, {name: b, " + watcher + "}]");
    new Run(model, 4).execute(round -> {});
    assertThat(Watcher.CALLERS).containsExactly(Thread.currentThread());
  }

  @Test
  void aFailureOnAnyThreadEndsTheRun() {
    var run =
        new Run(
            Fixtures.model(600, 20, 600, 6, 0.8, 0.4, "rounds=2000", "schemes=[top, pam, lru]"), 3);
    run.schemeRuns()
        .get(1)
        .observe(
            new Observer() {
              @Override
              public void roundEnded(RoundTotals totals) {
                if (totals.round() == 500) {
                  throw new InputException("the disk is full");
                }
              }
            });
    assertThatThrownBy(() -> run.execute(round -> {}))
        .isInstanceOf(InputException.class)
        .hasMessage("the disk is full");
  }
}
