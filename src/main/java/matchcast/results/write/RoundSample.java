package matchcast.results.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import matchcast.network.AccessLinks;
import matchcast.network.Cost;
import matchcast.output.Json;
import matchcast.scenario.SchemeSpec;
import matchcast.scheme.Broadcast;
import matchcast.scheme.CodedPlacement;
import matchcast.scheme.Placement;
import matchcast.scheme.Round;
import matchcast.sim.Model;
import matchcast.sim.Observer;
import matchcast.sim.RoundTotals;
import matchcast.sim.ServedBatch;
import matchcast.workload.Forecast;
import matchcast.workload.Library;
import matchcast.workload.UserPositions;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one round of one cluster, for the report to draw. The choice depends on the arrivals alone,
 * so all schemes keep the same round, but one that sends XORs goes on until it has one to show. The
 * round is late in the run, when caches that learn are warm.
 */
final class RoundSample implements Observer {
  private static final int MOST_USERS = 12;
  private static final int MOST_CACHES = 20;
  private static final int MOST_TRANSMISSIONS = 300;
  private static final int MOST_TRIES = 16;
  private static final int ENOUGH_USERS = 8;

  /** A cache's files are named up to so many, from so many of the most popular. */
  private static final int FILES_NAMED = 5;

  private static final int FILES_SEARCHED = 300;

  private final Model model;
  private final String scheme;
  private final boolean hasCaches;
  private final int cluster;
  private final int firstCache;
  private final int caches;
  private final AccessLinks links;
  private final long lateRound;
  private final double wantedUsers;
  private final List<SampledUser> users = new ArrayList<>();
  private final SortedMap<Long, Json> transmissions = new TreeMap<>();

  private @Nullable ServedBatch latest;
  private @Nullable Json kept;
  private long nextRound;
  private int arrivals;
  private int keptScore;
  private boolean sendsXors;
  private boolean hasXor;
  private int tries;

  /** The sets are of the cluster's caches, numbered from 0. */
  private record SampledUser(Json fields, int seat, BitSet holders, BitSet inReach) {}

  RoundSample(Model model, SchemeSpec scheme) {
    this.model = model;
    this.scheme = scheme.name();
    hasCaches = Cost.usesCaches(scheme.type());
    Forecast forecast = model.workload().forecast();
    int best = 0;
    for (int other = 1; other < model.network().clusters(); other++) {
      best =
          Math.abs(forecast.load(other) - ENOUGH_USERS)
                  < Math.abs(forecast.load(best) - ENOUGH_USERS)
              ? other
              : best;
    }
    cluster = best;
    firstCache = model.network().firstCache(cluster);
    caches = model.network().size(cluster);
    links = new AccessLinks(model.settings(), model.network());
    nextRound = model.clock().warmupRounds() + 1;
    lateRound = nextRound + 3 * model.clock().measuredRounds() / 4;
    wantedUsers = Math.min(ENOUGH_USERS, forecast.load(cluster) + 1);
  }

  /** Empty if the cluster had no request. */
  Optional<Json> json() {
    return Optional.ofNullable(kept);
  }

  @Override
  public void served(ServedBatch served) {
    Round round = served.round();
    for (int user = 0; served.roundNumber() >= nextRound && user < round.users(); user++) {
      if (round.cluster(user) == cluster && ++arrivals <= MOST_USERS) {
        users.add(sampled(served, user));
        for (int sent = 0; latest == null && sent < served.broadcast().transmissions(); sent++) {
          sendsXors |= served.broadcast().xoredFiles(sent).length > 0;
        }
        latest = served;
      }
    }
  }

  @Override
  public void roundEnded(RoundTotals totals) {
    if (latest == null) {
      return;
    }
    boolean isLate = totals.round() >= lateRound;
    int score = users.size() + (hasXor ? MOST_USERS : 0);
    if (score > keptScore) {
      kept = finished(totals.round(), latest.placement(), latest.deployment().library());
      keptScore = isLate ? score : 0;
    }
    boolean isEnough = keptScore >= wantedUsers + (sendsXors ? MOST_USERS : 0);
    nextRound = isEnough || ++tries > MOST_TRIES ? Long.MAX_VALUE : lateRound;
    hasXor = false;
    latest = null;
    arrivals = 0;
    users.clear();
    transmissions.clear();
  }

  private SampledUser sampled(ServedBatch served, int user) {
    Round round = served.round();
    var holders = new BitSet();
    var inReach = new BitSet();
    boolean anyFree = false;
    for (int i = 0; i < caches; i++) {
      holders.set(i, served.placement().holds(firstCache + i, round.file(user)));
      inReach.set(i, round.reaches(user, firstCache + i));
      anyFree |= holders.get(i) && inReach.get(i) && round.isFree(firstCache + i);
    }
    int cache = round.cacheOf(user);
    boolean isSeated = cache != Round.NONE;
    String why =
        !hasCaches
            ? "no_caches"
            : inReach.isEmpty()
                ? "no_cache_in_reach"
                : holders.isEmpty()
                    ? "not_in_cluster"
                    : !holders.intersects(inReach)
                        ? "out_of_reach"
                        : anyFree ? "by_choice" : "all_taken";
    UserPositions at = round.positions();
    Json fields =
        new Json()
            .put("user", served.batch().serial(user))
            .put("content", model.workload().contentName(served.batch().content(user)))
            .put("arrival_s", served.batch().time(user))
            .put("matched_s", round.now())
            .put("cache", isSeated ? cache + 1 : null)
            .put("no_seat", isSeated ? null : why)
            .put(
                "access_end_s",
                isSeated
                    ? round.now()
                        + round.size(user) * links.secondsPerFile(cache, at.x(user), at.y(user))
                    : null)
            .put("transmissions", needed(served, user))
            .put("uncovered", served.isUncovered(user))
            .put("interrupted", served.isInterrupted(user))
            .put("done_s", served.done(user));
    return new SampledUser(fields, isSeated ? cache - firstCache : -1, holders, inReach);
  }

  /** The numbers of the transmissions that the user listens to, which are kept too. */
  private List<Long> needed(ServedBatch served, int user) {
    Broadcast broadcast = served.broadcast();
    List<Long> serials = new ArrayList<>();
    for (int sent = broadcast.firstNeeded(user);
        sent != Broadcast.NONE && sent <= broadcast.lastNeeded(user);
        sent++) {
      long serial = served.serial(sent);
      boolean hasRoom =
          transmissions.size() < MOST_TRANSMISSIONS || sent == broadcast.lastNeeded(user);
      if (broadcast.listensTo(user, sent) && (hasRoom || transmissions.containsKey(serial))) {
        serials.add(serial);
        if (!transmissions.containsKey(serial)) {
          transmissions.put(serial, transmission(served, sent));
        }
      }
    }
    return serials;
  }

  private Json transmission(ServedBatch served, int sent) {
    Broadcast broadcast = served.broadcast();
    boolean isWhole = broadcast.file(sent) != Broadcast.NONE;
    int[] files = isWhole ? new int[] {broadcast.file(sent)} : broadcast.xoredFiles(sent);
    hasXor |= files.length > 1;
    return new Json()
        .put("transmission", served.serial(sent))
        .put(
            "kind",
            isWhole ? "whole" : files.length > 0 ? "xor" : model.hasRadio() ? "layer" : "coded")
        .put(
            "contents",
            Arrays.stream(files)
                .mapToObj(file -> name(file, served.deployment().library()))
                .toList())
        .put("station", broadcast.cell(sent) + 1)
        .put("rate", broadcast.rate(sent))
        .put("start_s", served.start(sent))
        .put("end_s", broadcast.end(sent));
  }

  private Json finished(long round, Placement placement, Library library) {
    BitSet shown = shownCaches();
    List<Json> cacheList = new ArrayList<>();
    for (int i = shown.nextSetBit(0); i >= 0; i = shown.nextSetBit(i + 1)) {
      int cache = firstCache + i;
      List<String> held = new ArrayList<>();
      int searched = Math.min(library.contents(), FILES_SEARCHED);
      for (int file = 0; file < searched && held.size() < FILES_NAMED; file++) {
        if (placement.holds(cache, file)) {
          held.add(name(file, library));
        }
      }
      cacheList.add(new Json().put("cache", cache + 1).put("holds", held));
    }
    for (SampledUser user : users) {
      user.fields.put("holders", numbers(shown, user.holders::get));
      user.fields.put("out_of_reach", numbers(shown, i -> !user.inReach.get(i)));
    }
    return new Json()
        .put("name", scheme)
        .put("round", round)
        .put("cluster", cluster + 1)
        .put("users_in_cluster", arrivals)
        .put("caches_in_cluster", caches)
        .put("holds_parts", placement instanceof CodedPlacement)
        .put("caches", cacheList)
        .put("users", users.stream().map(SampledUser::fields).toList())
        .put("transmissions", List.copyOf(transmissions.values()));
  }

  /** Of a large cluster: the seats, then a holder of each file, and then the first caches. */
  private BitSet shownCaches() {
    var shown = new BitSet();
    users.stream().filter(user -> user.seat >= 0).forEach(user -> shown.set(user.seat));
    for (SampledUser user : users) {
      if (!user.holders.isEmpty()
          && !user.holders.intersects(shown)
          && shown.cardinality() < MOST_CACHES) {
        shown.set(user.holders.nextSetBit(0));
      }
    }
    while (shown.cardinality() < Math.min(caches, MOST_CACHES)) {
      shown.set(shown.nextClearBit(0));
    }
    return shown;
  }

  private List<Integer> numbers(BitSet shown, IntPredicate test) {
    List<Integer> numbers = new ArrayList<>();
    for (int i = shown.nextSetBit(0); i >= 0; i = shown.nextSetBit(i + 1)) {
      if (test.test(i)) {
        numbers.add(firstCache + i + 1);
      }
    }
    return numbers;
  }

  private String name(int file, Library library) {
    return model.workload().contentName(library.contentOf(file));
  }
}
