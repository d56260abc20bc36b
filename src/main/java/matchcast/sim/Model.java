package matchcast.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import matchcast.catalog.Catalog;
import matchcast.network.CacheSites;
import matchcast.network.Cost;
import matchcast.network.Network;
import matchcast.network.NetworkBuilder;
import matchcast.network.Outages;
import matchcast.scenario.Scenario;
import matchcast.scenario.keys.CatalogKeys;
import matchcast.scenario.keys.CostKeys;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.keys.ReplayKeys;
import matchcast.scenario.keys.ResultKeys;
import matchcast.scenario.keys.TimeKeys;
import matchcast.scenario.settings.Key;
import matchcast.scenario.settings.Settings;
import matchcast.scenario.value.Units;
import matchcast.scheme.Deployment;
import matchcast.scheme.SchemeType;
import matchcast.threads.Memo;
import matchcast.workload.Library;
import matchcast.workload.SteadyWorkload;
import matchcast.workload.VaryingWorkload;
import matchcast.workload.Workload;

/**
 * A scenario, checked as a whole and ready to run.
 *
 * @param isReplay whether the requests come from a log, in which case quiet rounds are passed over
 * @param notes what the user should know about how the scenario was taken
 * @param choices what its schemes chose for themselves, and those of models that look the same to
 *     them
 */
public record Model(
    Scenario scenario,
    Network network,
    Workload workload,
    RoundClock clock,
    boolean isReplay,
    List<String> notes,
    Memo choices) {
  public static final int MAX_STRETCHES = 32;
  static final int REPAIRS_PER_STRETCH = 8;

  public Model {
    notes = List.copyOf(notes);
    WindowLength.inRounds(scenario.settings(), clock);
  }

  /** A model that shares no choices with another. */
  public Model(
      Scenario scenario,
      Network network,
      Workload workload,
      RoundClock clock,
      boolean isReplay,
      List<String> notes) {
    this(scenario, network, workload, clock, isReplay, notes, new Memo());
  }

  /** The model with Poisson arrivals. */
  public static Model synthetic(Scenario given) {
    return synthetic(given, new Memo());
  }

  /** The same, with the parts that it has in common with other models taken from the memo. */
  public static Model synthetic(Scenario given, Memo memo) {
    List<?> ofLibrary = List.of(given.settings().texts(name -> name.startsWith("library.")));
    Optional<Catalog> catalog =
        given
            .settings()
            .find(CatalogKeys.POPULARITY)
            .map(
                file ->
                    memo.get(
                        Catalog.class,
                        ofLibrary,
                        () -> Catalog.of(given.settings()).orElseThrow()));
    Settings settings =
        catalog.map(listed -> listed.withFileSize(given.settings())).orElse(given.settings());
    Library library =
        memo.get(
            Library.class,
            ofLibrary,
            () ->
                catalog
                    .map(listed -> Library.of(listed, settings.get(Keys.FILE_SIZE)))
                    .orElseGet(
                        () -> Library.zipf(settings.get(Keys.FILES), settings.get(Keys.ZIPF))));
    RoundClock clock = RoundClock.of(settings);
    Network network = NetworkBuilder.of(settings, library.files(), library.volume(), memo);
    var steady = new SteadyWorkload(settings, network, library, catalog);
    List<String> notes = new ArrayList<>(commonNotes(settings, network, clock, false));
    catalog.ifPresent(listed -> notes.addAll(listed.notes(given.settings())));
    return new Model(
        new Scenario(settings, given.schemes()),
        network,
        TimeKeys.workloadVaries(settings)
            ? new VaryingWorkload(settings, network, steady, clock.endOf(clock.rounds()))
            : steady,
        clock,
        false,
        notes);
  }

  /** The notes that every kind of run has: on keys with no effect, and on the network. */
  public static List<String> commonNotes(
      Settings settings, Network network, RoundClock clock, boolean isReplay) {
    List<String> notes = new ArrayList<>(new UnusedKeys(settings, network, isReplay).notes());
    notes.addAll(NetworkBuilder.notes(settings, network));

    notes.addAll(ModelNotes.onTime(settings, clock, isReplay));
    return notes;
  }

  public Settings settings() {
    return scenario.settings();
  }

  /** Whether a key has a bearing on this kind of run. */
  public boolean uses(Key<?> key) {
    return whyUnused(key).isEmpty();
  }

  /** Why a key has no bearing on this run, in words that follow "as"; empty if it has one. */
  public Optional<String> whyUnused(Key<?> key) {
    return new UnusedKeys(settings(), network, isReplay).whyUnused(key);
  }

  /** Whether arrivals are Poisson at a constant rate, and popularity never changes. */
  public boolean isStationary() {
    return !isReplay && !TimeKeys.workloadVaries(settings());
  }

  /** Whether the link has more to do at some times than chance alone explains. */
  public boolean loadVaries() {
    return !isStationary() || TimeKeys.hasOutages(settings());
  }

  /**
   * Whether the scenario makes some times differ from others: by a log, a profile, crowds, drift,
   * scheduled outages or refreshes. Stretches of one run then differ by more than chance. Whether
   * caches were still settling is known only after the run.
   */
  public boolean variesInTime() {
    return !isStationary()
        || !settings().rows(TimeKeys.SCHEDULE).isEmpty()
        || settings().has(ReplayKeys.REFRESH);
  }

  /** Whether any part of the run is like the rest, but for chance and caches that settle. */
  public boolean isSteady() {
    return !variesInTime() && !loadVaries();
  }

  /** Whether random repairs are so slow that no two parts of the run are independent. */
  public boolean isTooShortForRepairs() {
    return ModelNotes.repairsIn(settings(), clock) < REPAIRS_PER_STRETCH;
  }

  /** The seconds that a file of size F takes at the broadcast capacity; 0 if that is unlimited. */
  public double fastestPace() {
    return settings().get(Keys.FILE_SIZE) / settings().get(Keys.BROADCAST_CAPACITY);
  }

  /** Whether transmissions take time. */
  public boolean isLinkLimited() {
    return hasRadio() || Double.isFinite(settings().get(Keys.BROADCAST_CAPACITY));
  }

  /** Whether a user of some scheme can share a transmission that an earlier round queued. */
  public boolean sharesAcrossRounds() {
    return isLinkLimited()
        && scenario.schemes().stream()
            .filter(spec -> !spec.type().equals("unicast"))
            .anyMatch(spec -> SchemeType.servesOnArrival(spec.options()));
  }

  /**
   * Whether a transmission's speed depends on its receivers, so that airtime does not follow rate.
   */
  public boolean hasRadio() {
    return network.radio().isPresent();
  }

  /** What the network costs, caches and all; empty with no prices. */
  public Optional<Cost> cost() {
    return CostKeys.hasPrices(settings())
        ? Optional.of(Cost.of(settings(), network))
        : Optional.empty();
  }

  /** The share of the measured time for which the mean access point is up. */
  public double availability() {
    return Outages.availability(
        settings(), network, clock.endOf(clock.warmupRounds()), clock.endOf(clock.rounds()));
  }

  /** The largest diameter of a cluster in meters; NaN if the caches have no positions. */
  public double largestDiameter() {
    return network.sites().map(CacheSites::largestDiameter).orElse(Double.NaN);
  }

  /** The median diameter of the clusters in meters; NaN if the caches have no positions. */
  public double medianDiameter() {
    return network.sites().map(CacheSites::medianDiameter).orElse(Double.NaN);
  }

  /** The number of rounds in a window of the results. */
  public long windowRounds() {
    return WindowLength.inRounds(settings(), clock);
  }

  /**
   * The latency in seconds above which a user is late; NaN with no deadline. It allows for
   * rounding, as a latency is the difference of two large times.
   */
  public double lateAfter() {
    return settings()
        .find(ResultKeys.DEADLINE)
        .map(Units::toSeconds)
        .map(deadline -> deadline + 4 * Math.ulp(clock.endOf(clock.rounds()) + deadline))
        .orElse(Double.NaN);
  }

  /** What the schemes know before round 1. */
  public Deployment deployment() {
    return new Deployment(settings(), network, workload.forecast(), choices);
  }

  /**
   * This model, with the choices of the others in a memo that differ only in what no placement
   * knows of. Drift makes the library grow with the length of the run, and a radio's paces depend
   * on the capacity.
   */
  public Model sharingChoices(Memo memo, String logDigest) {
    Predicate<String> isUnknown =
        name ->
            name.startsWith("cost.")
                || (name.equals(Keys.BROADCAST_CAPACITY.name()) && !hasRadio())
                || (name.matches("rounds|duration") && !TimeKeys.drifts(settings()));
    Memo shared =
        memo.get(Memo.class, List.of(logDigest, settings().texts(isUnknown.negate())), Memo::new);
    return new Model(scenario, network, workload, clock, isReplay, notes, shared);
  }

  /**
   * The number of equal stretches from which intervals come. Each must outlast several random
   * repairs, or neighbors would be alike and the interval too narrow.
   */
  public int stretches() {
    long rounds = clock.measuredRounds();
    double repairs = ModelNotes.repairsIn(settings(), clock);
    return (int)
        Math.min(
            Math.min(MAX_STRETCHES, rounds), Math.max(2, (long) (repairs / REPAIRS_PER_STRETCH)));
  }
}
