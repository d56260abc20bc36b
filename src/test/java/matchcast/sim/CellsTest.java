package matchcast.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import matchcast.Fixtures;
import matchcast.MapFixtures;
import matchcast.Recording;
import matchcast.api.scheme.Caches;
import matchcast.api.scheme.CachingScheme;
import matchcast.api.scheme.Users;
import matchcast.results.CellResult;
import matchcast.results.RunResult;
import matchcast.results.SchemeResult;
import matchcast.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellsTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  @TempDir Path folder;

  /**
   * Sites 0 and 1 take 0.25 and 1 s from the first station, and site 2 takes 0.5 s from the second.
   */
  private Model twoCells(String... more) {
    return MapFixtures.withRadio(
        folder,
        "10,0 150,0 1050,0",
        "0,0 1000,0",
        Stream.concat(Stream.of("radio.activity=0"), Stream.of(more)).toArray(String[]::new));
  }

  @Test
  void eachStationHasItsOwnQueueAndTheBusiestCounts() {
    Model model = twoCells("rounds=2", "deadline=1.5 s", "schemes=[multicast]");
    var recording =
        new Recording(
            Fixtures.scripted(
                model, "0.1 0 1", "0.2 2 1", "0.3 1 1", "0.4 1 2", "1.5 0 3", "1.6 2 3"));
    assertThat(recording.users.stream().mapToDouble(Recording.User::done).toArray())
        .containsExactly(new double[] {2, 1.5, 2, 3, 3.25, 2.5}, within(1e-9));
    assertThat(recording.rounds.get(1).backlog()).isCloseTo(1, within(1e-9));
    SchemeResult result = recording.result;
    assertThat(result.rate().mean()).isEqualTo(2.5);
    assertThat(result.airtime().mean()).isCloseTo(3.25 / 2, within(1e-9));
    assertThat(result.utilization()).isCloseTo(2.25 / 2, within(1e-9));
    List<CellResult> cells = result.radio().orElseThrow().cells();
    assertThat(values(cells.get(0)))
        .containsExactly(new double[] {4, 1.5, 1.125, 1, 7.95 / 4, 2.6, 1}, within(1e-9));
    assertThat(values(cells.get(1)))
        .containsExactly(new double[] {2, 1, 0.5, 0, 1.1, 1.3, 0}, within(1e-9));
  }

  private static double[] values(CellResult cell) {
    return new double[] {
      (double) cell.requests(),
      cell.rate(),
      cell.airtime(),
      cell.peakBacklog(),
      cell.meanLatency(),
      cell.maxLatency(),
      cell.deadlineMisses()
    };
  }

  @Test
  void theStationsAddUpToTheWhole() {
    var random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      Scenario scenario =
          MapFixtures.random(
              folder,
              random,
              "warmup=12 s",
              "deadline=4 s",
              "schemes=[pam, {type: pcd, cutoff: all}, {type: lru, timing: on-arrival}]");
      for (SchemeResult result : Fixtures.run(Model.synthetic(scenario)).schemes()) {
        double[] sums = new double[6];
        for (CellResult cell : result.radio().orElseThrow().cells()) {
          double served = (double) (cell.requests() - cell.uncovered());
          double[] terms = {
            (double) cell.requests(),
            (double) cell.uncovered(),
            cell.rate(),
            cell.airtime(),
            served == 0 ? 0 : served * cell.meanLatency(),
            cell.requests() == 0 ? 0 : (double) cell.requests() * cell.deadlineMisses()
          };
          Arrays.setAll(sums, i -> sums[i] + terms[i]);
        }
        double served = (double) (result.requests() - result.uncovered());
        assertThat(sums)
            .containsExactly(
                new double[] {
                  (double) result.requests(),
                  (double) result.uncovered(),
                  result.rate().mean(),
                  result.airtime().mean(),
                  served == 0 ? 0 : served * result.latency().mean(),
                  (double) result.requests() * result.deadlineMisses()
                },
                within(1e-6));
      }
    }
  }

  @Test
  void aUserJoinsAWaitingTransmissionOnlyInTheOwnCell() {
    Model model = twoCells("schemes=[{type: multicast, timing: on-arrival}]");
    assertThat(MapFixtures.done(model, "0.1 1 2", "0.2 1 1", "0.3 2 1", "0.4 0 1"))
        .containsExactly(new double[] {1.1, 2.1, 0.8, 2.1}, within(1e-9));
  }

  @Test
  void nothingIsSentForAnUncoveredUserButALocalHitIsServed() {
    Model model = twoCells("radio.min_sinr=1 dB", "deadline=1 h", "schemes=[top]");
    String[] arrivals = {"0.25 1 1", "0.5 1 2", "0.5 1 3", "0.75 0 2"};
    assertThat(MapFixtures.done(model, arrivals))
        .containsExactly(new double[] {1, NEVER, NEVER, 1.25}, within(1e-9));
    RunResult run = Fixtures.run(Fixtures.scripted(model, arrivals));
    SchemeResult result = run.schemes().get(0);
    assertThat(result.rate().total()).isEqualTo(1);
    assertThat(result.localHits()).isEqualTo(1);
    assertThat(result.deadlineMisses()).isEqualTo(0.5);
    assertThat(result.latency().mean()).isCloseTo(0.625, within(1e-9));
    assertThat(result.latency().max()).isCloseTo(0.75, within(1e-9));
    assertThat(run.lowerBound().best()).isNaN();
    assertThat(run.notes())
        .anyMatch(note -> note.startsWith("Uncovered") && note.contains("top 50 %"));
    assertThat(Fixtures.run(Fixtures.scripted(model, "0.25 1 1")).notes())
        .noneMatch(note -> note.startsWith("Uncovered"));
  }

  @Test
  void anUncoveredUserIsLeftOutOfTheXors() {
    // Three caches with t = 1: the one user in coverage lacks two thirds of a file.
    Model model =
        twoCells("radio.min_sinr=1 dB", "library.files=3", "schemes=[{type: pcd, cutoff: all}]");
    assertThat(MapFixtures.done(model, "0.1 1 1", "0.2 0 2"))
        .containsExactly(new double[] {NEVER, 1 + 0.25 * 2 / 3}, within(1e-9));
  }

  @Test
  void aFailedTransferIsResentByTheOwnStationIfItCoversTheUser() {
    Model model =
        twoCells(
            "radio.min_sinr=1 dB",
            "rounds=3",
            "deadline=1 h",
            "network.access_capacity=1 Mbit/s",
            "outages.schedule={start: 1.5 s, duration: 1 s}",
            "schemes=[top]");
    SchemeResult result = Fixtures.first(Fixtures.scripted(model, "0.5 1 1", "0.5 2 1"));
    assertThat(List.of(result.uncovered(), result.interrupted(), result.localHits()))
        .containsExactly(1L, 1L, 0L);
    assertThat(result.latency().mean()).isCloseTo(1.5, within(1e-9));
    assertThat(result.deadlineMisses()).isEqualTo(0.5);
    assertThat(result.radio().orElseThrow().cells())
        .map(CellResult::rate)
        .containsExactly(0.0, 1 / 3.0);
  }

  /** Caches 0 and 1 hold files 0 and 1, and the first two users sit at each other's. */
  public static final class Swap implements CachingScheme {
    @Override
    public void place(Caches caches) {
      caches.store(0, 0);
      caches.store(1, 1);
    }

    @Override
    public void match(Users users) {
      users.seat(0, 1);
      users.seat(1, 0);
      users.xor(0, 1);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "2, 2, 0.75"})
  void aPlugInsXorIsSentOnlyByTheCellsThatNeedIt(int secondSite, double rate, double airtime) {
    Model model = twoCells("schemes=[{type: plugin, class: '" + Swap.class.getName() + "'}]");
    SchemeResult result =
        Fixtures.first(Fixtures.scripted(model, "0.1 0 1", "0.2 " + secondSite + " 2"));
    assertThat(result.rate().total()).isEqualTo(rate);
    assertThat(result.airtime().total()).isCloseTo(airtime, within(1e-9));
  }
}
