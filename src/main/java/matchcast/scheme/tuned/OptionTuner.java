package matchcast.scheme.tuned;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import matchcast.message.Diagnostics;
import matchcast.message.Numbers;
import matchcast.network.Network;
import matchcast.scenario.settings.Key;
import matchcast.scenario.settings.Settings;
import matchcast.scenario.value.ValueType;
import matchcast.scheme.Deployment;
import matchcast.scheme.FixedPlacement;
import matchcast.scheme.PilotRun;
import matchcast.scheme.Scheme;
import matchcast.scheme.SchemeType;
import matchcast.scheme.tuned.Tuned.Storage;
import matchcast.scheme.tuned.placement.CostModel;
import matchcast.scheme.tuned.placement.MarginalPlacement;
import matchcast.scheme.tuned.placement.NeighborPlacement;
import matchcast.scheme.tuned.seating.FileMatching;
import matchcast.scheme.whole.Pam;
import matchcast.workload.Library;
import org.jspecify.annotations.Nullable;

/** Settles the options that a scenario leaves open, by trying candidates on a pilot. */
final class OptionTuner {
  private static final double[] BLOCKINGS = {0, 0.01, 0.025, 0.05, 0.1, 0.16, 0.25, 0.4, 0.6, 0.8};
  private static final double[] SEAT_PRICES = {0, 0.03, 0.1, 0.25, 0.5};
  private static final double[] XOR_AFFINITIES = {0, 1, 2.5, 6, 12, 30, 80};
  private static final double FIRST_AFFINITY = 6;
  private static final double SMALL_CELL_LOAD = 60;

  /** Half of a pair, and a little for the partner that would otherwise have had none. */
  private static final double XOR_SAVING = 0.6;

  /** Less, as the larger file of a pair saves only the size of the smaller. */
  private static final double UNEQUAL_XOR_SAVING = 0.3;

  private static final int PILOT_REQUESTS = 60_000;
  private static final int MAX_PILOT_REQUESTS = 400_000;

  /** XORs are tried on a pilot with about so many misses, which are what takes the time. */
  private static final int CODED_PILOT_MISSES = 6_000;

  // Effort is counted in copies placed, so that the choice does not depend on the machine.
  private static final long BUDGET = 15_000_000;
  private static final int WORK_PER_REQUEST = 3;
  private static final int WORK_PER_CODED_REQUEST = 30;

  private final Deployment deployment;
  private final Settings options;
  private final MarginalPlacement placer;
  private final boolean onArrival;
  private final double load;
  private final double meanSize;

  /** The rounds for which a user holds a cache. */
  private final double holding;

  private final boolean hasPilot;
  private final boolean knowsTheMap;

  /** Each trial's best placement so far, which is likely to be wanted again. */
  private final Map<OptionValues, FixedPlacement> kept = new HashMap<>();

  private long pilotWork;
  private @Nullable NeighborPlacement neighborPlacer;

  OptionTuner(Deployment deployment, Settings given) {
    this.deployment = deployment;
    options = withOneName(given);
    Library library = deployment.library();
    placer = new MarginalPlacement(deployment);
    onArrival = SchemeType.servesOnArrival(options);
    load = deployment.forecast().load();
    meanSize =
        IntStream.range(0, library.files())
            .mapToDouble(file -> library.popularity(file) * library.size(file))
            .sum();
    double transfer = meanSize * deployment.accessSeconds() / deployment.roundSeconds();
    holding = onArrival ? transfer : Math.max(1, Math.ceil(transfer));
    hasPilot = meanSize > 0 && load > 0 && load <= MAX_PILOT_REQUESTS;
    for (Key<Double> key : List.of(Tuned.BLOCKING, Tuned.SEAT_PRICE, Tuned.XOR_AFFINITY)) {
      if (!isOpen(key) && !isOpen(Tuned.STORAGE) && !options.get(Tuned.STORAGE).isModeled()) {
        throw given.error(
            given.has(key) ? key : Tuned.REACH,
            "this option applies only to `placement: marginal` or `neighbors`");
      }
    }
    Network network = deployment.network();
    knowsTheMap =
        (network.reach().isPresent() || network.radio().isPresent())
            && NeighborPlacement.isAffordable(network);
    if (options.get(Tuned.STORAGE) == Storage.NEIGHBORS
        && !NeighborPlacement.isAffordable(network)) {
      throw options.error(
          Tuned.STORAGE, "too many caches hear each other for `neighbors`; use `marginal`");
    }
  }

  private static Settings withOneName(Settings given) {
    double old = given.get(Tuned.REACH);
    double current = given.get(Tuned.XOR_AFFINITY);
    if (old >= 0 && current >= 0 && old != current) {
      throw given.error(Tuned.REACH, "this is another name for xor_affinity; give only one");
    }
    return old < 0 ? given : given.with(Tuned.XOR_AFFINITY, given.text(Tuned.REACH).orElseThrow());
  }

  /** The options that a search ended with, those of them that were open, and their placement. */
  record Tuning(OptionValues values, Map<String, String> chosen, FixedPlacement placement) {}

  Tuning tuned() {
    return tuning(withoutXors().best(), List.of(Tuned.STORAGE, Tuned.BLOCKING, Tuned.SEAT_PRICE));
  }

  /** The best without XORs is a candidate too, so that coding never loses. */
  Tuning pairs() {
    BestCandidate uncoded = withoutXors();
    OptionValues plain = uncoded.best();
    int xorFiles = isOpen(Tuned.XOR_FILES) ? 2 : options.get(Tuned.XOR_FILES);
    OptionValues best = plain.withXorFiles(xorFiles);
    if (xorFiles > 1 && isOpen(Tuned.XOR_AFFINITY) && firstStorage().isModeled()) {
      best =
          best.withStorage(plain.storage().isModeled() ? plain.storage() : firstStorage())
              .withXorAffinity(firstAffinity());
    }
    if (hasPilot
        && xorFiles > 1
        && Tuned.PAIRS.options().stream()
            .filter(key -> !key.equals(Tuned.REACH))
            .anyMatch(this::isOpen)) {
      // A few large files make most of the rate, so unequal sizes need a longer pilot.
      double misses = CODED_PILOT_MISSES * (deployment.library().hasEqualSizes() ? 1 : 3);
      BestCandidate search =
          search(best, Math.min(2 * PILOT_REQUESTS, misses * load * meanSize / uncoded.bestRate()));
      search.enter(plain.withXorFiles(xorFiles));
      if (isOpen(Tuned.XOR_AFFINITY) && search.best().storage().isModeled()) {
        search.climb(XOR_AFFINITIES, OptionValues::xorAffinity, OptionValues::withXorAffinity, 1);
      }
      climbPlacement(search, 1);
      if (isOpen(Tuned.XOR_FILES)) {
        search.enterIfAffordable(search.best().withXorFiles(3));
      }
      // XORs take only seats that are left over, so they can lose only by keeping caches busy.
      if (isOpen(Tuned.XOR_FILES) && deployment.accessSeconds() > 0) {
        search.enter(plain);
      }
      best = search.best();
    }
    return tuning(best, Tuned.PAIRS.options());
  }

  /** Partners come from one cell, so small cells leave fewer. */
  private double firstAffinity() {
    int cells = deployment.network().cells();
    return cells > 1 && load / cells < SMALL_CELL_LOAD ? XOR_AFFINITIES[1] : FIRST_AFFINITY;
  }

  private BestCandidate withoutXors() {
    // In rounds, most users can move aside; on arrival, none can.
    double blocked = load / deployment.network().caches() * (onArrival ? holding : holding - 0.7);
    double guess =
        Arrays.stream(BLOCKINGS).filter(value -> value <= Math.min(0.4, blocked)).max().orElse(0);
    var first =
        new OptionValues(
            firstStorage(),
            given(Tuned.BLOCKING, guess),
            given(Tuned.SEAT_PRICE, 0),
            given(Tuned.XOR_AFFINITY, 0),
            1);
    BestCandidate search = search(first, PILOT_REQUESTS);
    if (hasPilot) {
      // On a map one placement can use up the budget, which must be known before a second is tried.
      if (knowsTheMap) {
        search.bestRate();
      }
      climbPlacement(search, 2);
      if (knowsTheMap && isOpen(Tuned.STORAGE)) {
        Storage other = first.storage() == Storage.MARGINAL ? Storage.NEIGHBORS : Storage.MARGINAL;
        if (search.enter(search.best().withStorage(other))) {
          climbPlacement(search, 1);
        }
      }
      boolean allOpen =
          Stream.of(Tuned.STORAGE, Tuned.BLOCKING, Tuned.SEAT_PRICE, Tuned.XOR_AFFINITY)
              .allMatch(this::isOpen);
      if (allOpen && placer.effortOfPam() <= BUDGET) {
        OptionValues marginal = search.best();
        search.enter(marginal.withStorage(Storage.PROPORTIONAL));
        search.enter(marginal.withStorage(Storage.KNAPSACK));
      }
    }
    return search;
  }

  private void climbPlacement(BestCandidate search, int patience) {
    if (!search.best().storage().isModeled()) {
      return;
    }
    // The best blocking changes with the price of a seat.
    double price;
    do {
      price = search.best().seatPrice();
      if (isOpen(Tuned.BLOCKING)) {
        search.climb(BLOCKINGS, OptionValues::blocking, OptionValues::withBlocking, patience);
      }
      if (isOpen(Tuned.SEAT_PRICE)) {
        search.climb(SEAT_PRICES, OptionValues::seatPrice, OptionValues::withSeatPrice, patience);
      }
    } while (search.best().seatPrice() != price);
  }

  private BestCandidate search(OptionValues first, double wantedRequests) {
    // Caches start idle, so a pilot must last several transfers.
    int requests =
        (int)
            Math.min(
                MAX_PILOT_REQUESTS, Math.max(wantedRequests, load * Math.max(2, 4 * holding - 2)));
    long limit = work() + BUDGET;
    return new BestCandidate(first, new Trial(requests), () -> work() < limit);
  }

  private long work() {
    return pilotWork + placer.work() + (neighborPlacer == null ? 0 : neighborPlacer.work());
  }

  /** Rates candidates on one pilot, which is drawn only if there is a choice to make. */
  private final class Trial implements ToDoubleFunction<OptionValues> {
    private final int requests;
    private @Nullable ToDoubleFunction<Scheme> pilot;
    private @Nullable OptionValues leader;
    private double lowest = Double.POSITIVE_INFINITY;

    Trial(int requests) {
      this.requests = requests;
    }

    @Override
    public double applyAsDouble(OptionValues candidate) {
      if (pilot == null) {
        pilot =
            onArrival
                ? new ArrivalPilot(deployment, requests)::meanCost
                : new PilotRun(deployment, requests)::meanCost;
      }
      pilotWork +=
          (long) requests * (candidate.xorFiles() > 1 ? WORK_PER_CODED_REQUEST : WORK_PER_REQUEST);
      FixedPlacement placement = placement(candidate);
      double rate =
          pilot.applyAsDouble(
              new FileMatching(deployment, placement, candidate.xorFiles(), Map.of()));
      Diagnostics.log("Tried {}: cost {}", candidate, Numbers.significant(rate, 5));
      if (rate < lowest) {
        lowest = rate;
        kept.remove(leader);
        leader = candidate.withXorFiles(1);
        kept.put(leader, placement);
      }
      return rate;
    }
  }

  private Tuning tuning(OptionValues candidate, List<Key<?>> reported) {
    Map<Key<?>, String> values = new HashMap<>();
    values.put(Tuned.STORAGE, ValueType.word(candidate.storage()));
    values.put(Tuned.XOR_FILES, Integer.toString(candidate.xorFiles()));
    if (candidate.storage().isModeled()) {
      values.put(Tuned.BLOCKING, Numbers.plain(candidate.blocking()));
      values.put(Tuned.SEAT_PRICE, Numbers.plain(candidate.seatPrice()));
      values.put(Tuned.XOR_AFFINITY, Numbers.plain(candidate.xorAffinity()));
    }
    Map<String, String> chosen = new LinkedHashMap<>();
    reported.stream()
        .filter(key -> isOpen(key) && values.containsKey(key))
        .forEach(key -> chosen.put(key.name(), values.get(key)));
    if (chosen.containsKey(Tuned.XOR_AFFINITY.name())) {
      chosen.put(Tuned.REACH.name(), Numbers.plain(candidate.xorAffinity()));
    }
    return new Tuning(candidate, chosen, placement(candidate));
  }

  private FixedPlacement placement(OptionValues candidate) {
    FixedPlacement known = kept.get(candidate.withXorFiles(1));
    if (known != null) {
      return known;
    }
    return switch (candidate.storage()) {
      case PROPORTIONAL -> Pam.proportional(deployment);
      case KNAPSACK -> Pam.knapsack(deployment, deployment.library().exponent());
      case AUTO, MARGINAL -> placer.placement(costModel(candidate));
      case NEIGHBORS -> {
        neighborPlacer =
            neighborPlacer == null ? new NeighborPlacement(deployment) : neighborPlacer;
        yield neighborPlacer.place(costModel(candidate));
      }
    };
  }

  private CostModel costModel(OptionValues candidate) {
    return new CostModel(
        candidate.blocking(),
        candidate.seatPrice(),
        candidate.xorAffinity(),
        deployment.library().hasEqualSizes() ? XOR_SAVING : UNEQUAL_XOR_SAVING,
        onArrival ? holding : Double.NaN);
  }

  private Storage firstStorage() {
    if (!isOpen(Tuned.STORAGE)) {
      return options.get(Tuned.STORAGE);
    }
    return knowsTheMap && deployment.network().reach().isPresent()
        ? Storage.NEIGHBORS
        : Storage.MARGINAL;
  }

  private double given(Key<Double> key, double otherwise) {
    return isOpen(key) ? otherwise : options.get(key);
  }

  private boolean isOpen(Key<?> key) {
    return options.text(key).orElseThrow().equalsIgnoreCase(Tuned.AUTO);
  }
}
