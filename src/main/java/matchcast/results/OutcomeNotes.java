package matchcast.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import matchcast.message.Numbers;
import matchcast.message.Wording;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.keys.RadioKeys;
import matchcast.sim.Model;
import matchcast.sim.RefillCounts;

/** Says where a run turned out to strain the model, in ways that can change which scheme wins. */
record OutcomeNotes(Model model, List<SchemeResult> schemes) {
  /** The share of a scheme's airtime from which its slow users are pointed out. */
  private static final double SLOW_SHARE = 0.1;

  List<String> all() {
    List<String> notes = new ArrayList<>();
    listed(
            scheme ->
                scheme
                    .reach()
                    .filter(reach -> reach.seatedBeyondReach() > 0)
                    .map(
                        reach ->
                            share((double) reach.seatedBeyondReach() / (double) reach.seated())))
        .ifPresent(
            list ->
                notes.add(
                    "Seated beyond the reach, of the users with a seat: "
                        + list
                        + ". That flatters matching and large clusters; network.beyond_reach=never"
                        + " forbids it."));
    listed(
            scheme ->
                Optional.of(scheme.uncoveredShare())
                    .filter(share -> share > 0)
                    .map(OutcomeNotes::share))
        .ifPresent(
            list ->
                notes.add(
                    "Uncovered, as they need the broadcast and are below radio.min_sinr: "
                        + list
                        + " of the requests. Nothing is sent for them, so rate, airtime and latency"
                        + " leave them out and the lower bound does not apply; they miss every"
                        + " deadline."));
    if (model.hasRadio()) {
      onSlowUsers().ifPresent(notes::add);
    }
    if (model.network().cells() > 1) {
      onActivity().ifPresent(notes::add);
    }
    notes.addAll(onRefills());
    onSettling().ifPresent(notes::add);
    named(SchemeResult::getsCopiesEverLater)
        .ifPresent(
            names ->
                notes.add(
                    "Caches get a missed file only once it is sent, which is ever later on an"
                        + " overloaded link: "
                        + names
                        + ". So the rate can grow with the length of the run, and overstate the"
                        + " link that is needed; compare on a link that keeps up."));
    return notes;
  }

  private Optional<String> onSettling() {
    String advice =
        !Keys.hasAutoWarmup(model.settings())
            ? "set warmup=auto to leave that time out"
            : model.isReplay()
                ? "warmup=auto found too little of the log to warm them, so give a longer log or"
                    + " smaller caches"
                : "warmup=auto was not enough, so give warmup a longer time";
    return named(SchemeResult::isSettling)
        .map(
            names ->
                "Caches were still settling in the measured rounds: "
                    + names
                    + ". Warm ones can do better; "
                    + advice
                    + ".");
  }

  private Optional<String> onSlowUsers() {
    RadioResult first = schemes.get(0).radio().orElseThrow();
    return listed(
            scheme ->
                Optional.of(scheme.radio().orElseThrow().slowAirtime() / scheme.airtime().mean())
                    .filter(share -> share > SLOW_SHARE)
                    .map(OutcomeNotes::share))
        .map(
            list ->
                String.format(
                    "%s of the users receive at under %s, and take this much of the airtime: %s. A"
                        + " real cell would not serve the weakest; radio.min_sinr sets that limit.",
                    share((double) first.slowUsers() / (double) schemes.get(0).requests()),
                    Numbers.bitRate(model.settings().get(Keys.FILE_SIZE) / first.slowPace()),
                    list));
  }

  /** Interference is fixed by the key, so a scheme that keeps the stations quiet gets no credit. */
  private Optional<String> onActivity() {
    double assumed = model.settings().get(RadioKeys.ACTIVITY);
    return listed(
            scheme ->
                Optional.of(activity(scheme))
                    .filter(real -> real < assumed / 2 || real > 2 * assumed)
                    .map(OutcomeNotes::share))
        .map(
            list ->
                String.format(
                    "Interference takes the stations to send %s of the time, but the mean station"
                        + " is far from that: %s. Airtime is overstated where they send less, and"
                        + " understated where more; set radio.activity nearer.",
                    share(assumed), list));
  }

  /** A station that sends refills interferes as much as one that serves requests. */
  private double activity(SchemeResult scheme) {
    return scheme.radio().orElseThrow().activity()
        + scheme.refillAirtime() / (model.network().cells() * model.clock().roundSeconds());
  }

  private List<String> onRefills() {
    List<String> notes = new ArrayList<>();
    for (SchemeResult scheme : schemes) {
      RefillCounts refills = scheme.refills();
      String name = scheme.spec().name();
      if (refills.due() > 0 && refills.finished() == 0) {
        notes.add(
            name
                + "'s refills never catch up: no new placement had arrived whole by the next"
                + " refresh or the end of the run, as the idle airtime is too little for them.");
      } else if (refills.late() > 0) {
        notes.add(
            String.format(
                "%s's refills do not always catch up: at %s of %s refreshes the last was still on"
                    + " its way.",
                name, Numbers.grouped(refills.late()), Numbers.grouped(refills.due())));
      }
    }
    if (model.isLinkLimited()
        && schemes.stream()
            .anyMatch(scheme -> scheme.refillRate() > 0 && scheme.refills().due() == 0)) {
      notes.add(
          "Refills arrive at once and take no airtime, which flatters the schemes that send most;"
              + " placement.refill=idle makes them use the link.");
    }
    return notes;
  }

  private Optional<String> named(Predicate<SchemeResult> test) {
    List<String> names = schemes.stream().filter(test).map(scheme -> scheme.spec().name()).toList();
    return names.isEmpty() ? Optional.empty() : Optional.of(Wording.list(names));
  }

  /** "pam 12 % and pcd 3 %", of the schemes that have a value. */
  private Optional<String> listed(Function<SchemeResult, Optional<String>> valueOf) {
    List<String> items =
        schemes.stream()
            .flatMap(
                scheme ->
                    valueOf.apply(scheme).map(value -> scheme.spec().name() + " " + value).stream())
            .toList();
    return items.isEmpty() ? Optional.empty() : Optional.of(Wording.list(items));
  }

  private static String share(double share) {
    return Numbers.significant(100 * share, 2) + " %";
  }
}
