package matchcast.scheme.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import matchcast.Fixtures;
import matchcast.MapFixtures;
import matchcast.Recording;
import matchcast.api.scheme.Caches;
import matchcast.api.scheme.CachingScheme;
import matchcast.api.scheme.Users;
import matchcast.network.Network;
import matchcast.network.sites.Site;
import matchcast.results.ReachResult;
import matchcast.results.RunResult;
import matchcast.scheme.Round;
import matchcast.scheme.RuleViolation;
import matchcast.sim.Model;
import matchcast.sim.Observer;
import matchcast.sim.ServedBatch;
import matchcast.workload.UserPositions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReachMatchingTest {
  private static final double REACH = 70;
  private static final double TRANSFER = 1.6;

  @TempDir Path folder;

  /** Keeps its own account of who is busy, and tries every way to seat the users. */
  private static final class BruteForce implements Observer {
    final long[] reasons = new long[3];
    final Network network;
    final boolean isRareFirst;
    final double[] busyUntil;
    int contested;

    BruteForce(Network network, boolean isRareFirst) {
      this.network = network;
      this.isRareFirst = isRareFirst;
      busyUntil = new double[network.caches()];
    }

    @Override
    public void served(ServedBatch served) {
      Round round = served.round();
      List<int[]> admitted = new ArrayList<>();
      for (int user = 0; user < round.users(); user++) {
        int[] choices = choices(served, user);
        int cache = round.cacheOf(user);
        if (cache == Round.NONE) {
          reasons[
              inReach(round, user).count() == 0 ? 0 : holders(served, user).count() == 0 ? 1 : 2]++;
          contested += choices.length > 0 ? 1 : 0;
        } else {
          assertThat(choices).contains(cache);
        }
        if (isRareFirst) {
          checkRareFirst(round, user, choices);
          continue;
        }
        admitted.add(choices);
        boolean fits = canSeat(admitted, 0, 0);
        assertThat(cache != Round.NONE).isEqualTo(fits);
        if (fits) {
          checkNearest(round, user, choices);
        } else {
          admitted.remove(admitted.size() - 1);
        }
      }
      for (int cache = 0; cache < busyUntil.length; cache++) {
        busyUntil[cache] =
            round.userAt(cache) == Round.NONE ? busyUntil[cache] : round.now() + TRANSFER;
      }
    }

    private void checkNearest(Round round, int user, int[] choices) {
      for (int other : choices) {
        if (round.userAt(other) == Round.NONE) {
          assertThat(distance(network, round, user, other))
              .isGreaterThanOrEqualTo(distance(network, round, user, round.cacheOf(user)));
        }
      }
    }

    /** A user is left out only for users of rarer files, or earlier ones of the same. */
    private static void checkRareFirst(Round round, int user, int[] choices) {
      for (int i = 0; i < choices.length && round.cacheOf(user) == Round.NONE; i++) {
        int rival = round.userAt(choices[i]);
        assertThat(rival).isNotNegative();
        assertThat(round.file(rival))
            .isGreaterThanOrEqualTo(round.file(user) + (rival < user ? 0 : 1));
      }
    }

    private static boolean canSeat(List<int[]> choices, int from, int taken) {
      return from == choices.size()
          || Arrays.stream(choices.get(from))
              .anyMatch(
                  cache ->
                      (taken >> cache & 1) == 0 && canSeat(choices, from + 1, taken | 1 << cache));
    }

    private int[] choices(ServedBatch served, int user) {
      double now = served.round().now();
      return holders(served, user)
          .filter(cache -> busyUntil[cache] <= now && !(cache < 3 && now >= 10.5 && now < 18.5))
          .toArray();
    }

    private IntStream holders(ServedBatch served, int user) {
      return inReach(served.round(), user)
          .filter(cache -> served.placement().holds(cache, served.round().file(user)));
    }

    private IntStream inReach(Round round, int user) {
      return IntStream.range(0, network.caches())
          .filter(cache -> network.clusterOf(cache) == network.clusterOf(round.site(user)))
          .filter(cache -> distance(network, round, user, cache) <= REACH);
    }
  }

  private static double distance(Network network, Round round, int user, int cache) {
    Site site = network.sites().orElseThrow().get(cache);
    return Math.hypot(site.x() - round.positions().x(user), site.y() - round.positions().y(user));
  }

  @Test
  void theSeatsAndTheReasonsForHavingNoneAreThoseOfBruteForce() {
    var random = new Random(1);
    long[] seen = new long[4];
    for (int trial = 0; trial < 12; trial++) {
      var sites = new StringBuilder("x_m,y_m,cluster\n");
      for (int site = 0; site < 12; site++) {
        sites
            .append(random.nextDouble() * 160 - 80)
            .append(',')
            .append(random.nextDouble() * 160 - 80);
        sites.append(site < 9 ? ",a\n" : ",b\n");
      }
      Model model =
          Fixtures.model(
              12,
              12,
              6,
              1 + trial % 3,
              0.6,
              0.7,
              "seed=" + trial,
              "rounds=30",
              "network.sites=" + MapFixtures.write(folder, sites.toString()),
              "network.reach=70 m",
              "network.beyond_reach=never",
              "network.access_at_reach=1",
              "network.access_capacity=0.625 MB/s",
              "network.user_spread=" + 30 * (trial % 4) + " m",
              "outages.schedule=[{start: 10.5 s, duration: 8 s, caches: 1-3}]",
              "schemes=[top, pam, lru, {type: pcd, cutoff: 4}, {type: hcm, colors: 2}, {type: pam,"
                  + " name: rare, matching: least-popular}, {type: pam, name: p, timing:"
                  + " on-arrival}, {type: lfu, timing: on-arrival}, {type: sieve, timing:"
                  + " on-arrival}, {type: s3-fifo, timing: on-arrival}]");
      List<BruteForce> checks = new ArrayList<>();
      RunResult result =
          MapFixtures.observe(
              model,
              run -> {
                checks.add(new BruteForce(model.network(), run.spec().name().equals("rare")));
                return checks.get(checks.size() - 1);
              });
      for (int i = 0; i < checks.size(); i++) {
        BruteForce check = checks.get(i);
        ReachResult reach = result.schemes().get(i).reach().orElseThrow();
        assertThat(new long[] {reach.noCacheInReach(), reach.noneWithFile(), reach.allTaken()})
            .isEqualTo(check.reasons);
        assertThat(reach.byChoice() + reach.seatedBeyondReach()).isZero();
        Arrays.setAll(
            seen, kind -> seen[kind] + (kind < 3 ? check.reasons[kind] : check.contested));
      }
      assertThat(result.notes()).noneMatch(note -> note.startsWith("Seated beyond"));
    }
    assertThat(Arrays.stream(seen)).allMatch(count -> count > 100);
  }

  @Test
  void aMissIsKeptByOneCacheInReach() {
    Model model =
        MapFixtures.onSites(
            folder,
            "0,0 50,0 300,0",
            "network.reach=50 m",
            "network.beyond_reach=never",
            "rounds=4",
            "schemes=[lru]");
    var recording =
        new Recording(
            Fixtures.scripted(
                model, "0.5 2 1", "1.5 0 1", "2.4 2 1", "2.5 1 1", "2.6 0 1", "3.4 0 1",
                "3.5 1 1"));
    assertThat(recording.fates()).isEqualTo("..HH.HH");
  }

  /** Seats the first user at the last cache. */
  public static final class Far implements CachingScheme {
    @Override
    public void place(Caches caches) {
      caches.store(1, 0);
    }

    @Override
    public void match(Users users) {
      users.seat(0, 1);
    }
  }

  @Test
  void aSeatOutOfReachIsRefused() {
    Function<String, Model> withReach =
        reach ->
            Fixtures.scripted(
                MapFixtures.onSites(
                    folder,
                    "0,0 60,80",
                    "network.reach=" + reach,
                    "network.beyond_reach=never",
                    "schemes=[{type: plugin, class: '" + Far.class.getName() + "'}]"),
                "0.5 0 1");
    assertThat(new Recording(withReach.apply("100 m")).fates()).isEqualTo("H");
    assertThatThrownBy(() -> Fixtures.run(withReach.apply("99.9 m")))
        .isInstanceOf(RuleViolation.class)
        .hasMessageContaining("beyond the user's reach");
  }

  @Test
  void underSlowTheRunSaysWhatShareSitsBeyondTheReach() {
    // Four users of one site take all four caches, of which one is too far.
    Model model =
        MapFixtures.onSites(
            folder, "0,0 50,0 100,0 101,0", "network.reach=100 m", "schemes=[top, multicast]");
    assertThat(
            Fixtures.run(
                    Fixtures.scripted(model, "0.1 0 1", "0.2 0 1", "0.3 0 1", "0.4 0 1", "0.5 0 2"))
                .notes())
        .filteredOn(note -> note.startsWith("Seated beyond"))
        .singleElement()
        .asString()
        .contains(": top 25 %.", "network.beyond_reach=never");
  }

  @Test
  void usersAreUniformInTheDiscAndAlikeForAllSchemes() {
    Function<String, Model> withSpread =
        spread ->
            MapFixtures.onSites(
                folder,
                "0,0 500,0",
                "network.reach=100 m",
                "network.user_spread=" + spread,
                "rounds=1000",
                "workload.load=4",
                "schemes=[top, {type: lru, timing: on-arrival}]");
    Map<String, List<List<Double>>> offsets = new HashMap<>();
    MapFixtures.observe(
        withSpread.apply("40 m"),
        run ->
            MapFixtures.onServed(
                served -> {
                  UserPositions at = served.batch().positions();
                  for (int user = 0; user < served.batch().users(); user++) {
                    offsets
                        .computeIfAbsent(run.spec().name(), name -> new ArrayList<>())
                        .add(List.of(at.x(user) - 500 * served.batch().site(user), at.y(user)));
                  }
                }));
    List<List<Double>> users = offsets.get("top");
    assertThat(offsets.values().stream().filter(users::equals).count()).isEqualTo(2);
    // Four rings of equal area, in four quadrants.
    int[] counts = new int[16];
    for (List<Double> at : users) {
      int ring = (int) ((at.get(0) * at.get(0) + at.get(1) * at.get(1)) / 400);
      counts[4 * ring + (at.get(0) > 0 ? 2 : 0) + (at.get(1) > 0 ? 1 : 0)]++;
    }
    double mean = users.size() / 16.0;
    assertThat(Arrays.stream(counts))
        .allMatch(count -> Math.abs(count - mean) < 4 * Math.sqrt(mean));
    assertThat(arrivals(withSpread.apply("40 m"))).isEqualTo(arrivals(withSpread.apply("0 m")));
  }

  private static List<String> arrivals(Model model) {
    return new Recording(model)
        .users.stream().map(user -> user.arrival() + " " + user.file()).toList();
  }
}
