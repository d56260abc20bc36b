package matchcast.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import matchcast.Fixtures;
import matchcast.network.Outages;
import matchcast.results.Run;
import matchcast.results.SchemeResult;
import matchcast.workload.RequestCursor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutagesTest {
  @Test
  void availabilityIsUptimeOverTheCycleFromTheStart() {
    // The time average of a two-state chain has the variance 2 p (1 - p) tau / t, at most p (1 -
    // p).
    String outages = "outages={mean_uptime: 30 s, mean_downtime: 10 s}";
    assertThat(Fixtures.model(200, 10, 1, 1, 0, 1, "rounds=5000", outages).availability())
        .isCloseTo(0.75, within(4 * Math.sqrt(2 * 0.1875 * 7.5 / 5000 / 200)));
    assertThat(Fixtures.model(20_000, 10, 1, 1, 0, 1, "rounds=1", outages).availability())
        .isCloseTo(0.75, within(4 * Math.sqrt(0.1875 / 20_000)));
  }

  @Test
  void aLoneCacheServesAsOftenAsItIsUp() {
    SchemeResult result =
        Fixtures.first(
            Fixtures.model(
                200,
                1,
                1,
                1,
                0,
                0.2,
                "rounds=2000",
                "schemes=[{type: top, timing: on-arrival}]",
                "outages={mean_uptime: 3 s, mean_downtime: 1 s}"));
    assertThat((double) result.localHits() / (double) result.requests())
        .isCloseTo(0.75, within(4 * Math.sqrt(0.1875 * (1 / 80_000.0 + 1.5 / 400_000))));
  }

  @Test
  void overlappingOutagesCountOnce() {
    Model model =
        Fixtures.model(
            20,
            10,
            1,
            1,
            0,
            1,
            "rounds=100",
            "outages.schedule=[{start: 10 s, duration: 20 s, clusters: 1}, {start: 20 s, duration:"
                + " 20 s, caches: 1-5}, {start: 90 s, duration: 1 h, share: 25 %}]");
    assertThat(model.availability())
        .isCloseTo(1 - (10 * 20 + 5 * 10 + 5 * 10) / 2000.0, within(1e-12));
  }

  @Test
  void anInterruptedUserQueuesFromTheFailureOn() {
    // User 1 is seated at 1 s for 4 s and cut off at 2.5 s, behind user 2's file, on the air from 2
    // s to 3 s. User 3 finds the cache down, and user 4 finds it back.
    Model model =
        Fixtures.model(
            1,
            1,
            1,
            1,
            0,
            1,
            "rounds=5",
            "schemes=top",
            "deadline=3.6 s",
            "window_length=5 s",
            "network={access_capacity: 0.25 MB/s, broadcast_capacity: 1 MB/s}",
            "outages.schedule={start: 2.5 s, duration: 1.5 s}");
    var ends = new Ends(Fixtures.scripted(model, "0.5 0 1", "1.5 0 1", "2.7 0 1", "3.5 0 1"));
    assertThat(ends.done).isEqualTo(Map.of(1L, 4.0, 2L, 3.0, 3L, 5.0, 4L, 8.0));
    assertThat(ends.result.localHits()).isEqualTo(1);
    assertThat(ends.result.rate().total()).isEqualTo(3);
    assertThat(ends.result.deadlineMisses()).isEqualTo(0.25);
    assertThat(ends.result.windows().get(0).peakBacklog()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pcd",
        "hcm",
        "pam",
        "top",
        "lru",
        "{type: pam, timing: on-arrival}",
        "{type: lfu, timing: on-arrival}",
        "sieve",
        "s3-fifo",
        "q-lru"
      })
  void everyRequestCompletesExactlyOnce(String scheme) {
    Model model =
        Fixtures.model(
            30,
            6,
            40,
            8,
            0.8,
            0.3,
            "rounds=300",
            "schemes=[" + scheme + "]",
            "network={access_capacity: 0.4 MB/s, broadcast_capacity: 12 MB/s}",
            "outages={mean_uptime: 8 s, mean_downtime: 2 s, schedule: [{start: 100 s, duration: 9"
                + " s}, {start: 300.5 s, duration: 1 s}]}");
    var ends = new Ends(model);
    long arrivals = 0;
    for (RequestCursor requests = model.workload().requests();
        requests.next() && requests.time() < 300; ) {
      arrivals++;
    }
    assertThat(ends.done.keySet())
        .containsExactlyElementsOf(LongStream.rangeClosed(1, arrivals).boxed().toList());
    assertThat(ends.result.interrupted()).isGreaterThan(100);
    new Outages(model.settings(), model.network(), 300)
        .advanceTo(
            400,
            (cache, from, until) ->
                assertThat(
                        ends.transfers.stream()
                            .filter(
                                transfer ->
                                    transfer.cache() == cache
                                        && transfer.start() < until
                                        && transfer.end() > from))
                    .isEmpty());
  }

  private record Transfer(int cache, double start, double end) {}

  private static final class Ends implements Observer {
    final Map<Long, Double> done = new TreeMap<>();
    final List<Transfer> transfers = new ArrayList<>();
    final SchemeResult result;
    private double linkIdleFrom;

    Ends(Model model) {
      var run = new Run(model);
      run.schemeRuns().get(0).observe(this);
      result = run.execute(round -> {}).schemes().get(0);
    }

    @Override
    public void served(ServedBatch served) {
      for (int user = 0; user < served.batch().users(); user++) {
        if (!served.isInterrupted(user)) {
          assertThat(done.put(served.batch().serial(user), served.done(user))).isNull();
          transfers.add(
              new Transfer(
                  served.round().cacheOf(user), served.round().now(), served.round().now() + 2.5));
        }
      }
      for (int transmission = 0;
          transmission < served.broadcast().transmissions();
          transmission++) {
        linkIdleFrom = Math.max(linkIdleFrom, served.broadcast().end(transmission));
      }
    }

    @Override
    public void retransmitted(Retransmission retransmission) {
      assertThat(done.put(retransmission.cause().user(), retransmission.end())).isNull();
      assertThat(retransmission.start())
          .isEqualTo(Math.max(linkIdleFrom, retransmission.cause().time()));
      linkIdleFrom = retransmission.end();
    }
  }
}
