package matchcast.study.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import matchcast.coding.PacketCount;
import matchcast.message.Numbers;
import matchcast.message.Wording;
import matchcast.scenario.keys.Keys;
import matchcast.study.estimate.Ranking;
import matchcast.study.run.Measure;
import matchcast.study.trial.CandidateRun;
import matchcast.study.trial.SettingChoice;

/**
 * Says which scheme is cheapest, what caches save, and what the next step costs. At least one of
 * the choices has an answer.
 *
 * @param demandKeys the chosen keys that change the requests
 * @param wanted the targets in words
 * @param name a design in words
 */
record CostComparison(
    List<SettingChoice> choices,
    Optional<SettingChoice> withoutCaches,
    List<String> demandKeys,
    String wanted,
    Function<CandidateRun, String> name) {
  List<String> sentences() {
    List<SettingChoice> ranked =
        choices.stream()
            .filter(choice -> choice.answer() != null)
            .sorted(Comparator.comparing(SettingChoice::shown, CandidateRun.CHEAPEST_FIRST))
            .toList();
    SettingChoice best = ranked.get(0);
    double cost = best.shown().cost();
    List<SettingChoice> equals =
        ranked.stream().filter(choice -> choice.shown().cost() == cost).toList();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        String.format(
            "%s for %s, at a cost of %s%s.",
            Wording.subject(
                    equals.stream().map(CostComparison::subject).toList(),
                    "is cheapest",
                    "are equally cheap")
                .replaceFirst("^a network", "A network"),
            wanted,
            Numbers.money(cost),
            equals.size() == 1 ? ": " + name.apply(best.shown()) : ""));
    if (demandKeys.isEmpty()) {
      ranked.stream()
          .filter(SettingChoice::usesCaches)
          .findFirst()
          .flatMap(cached -> withoutCaches.map(plain -> saving(cached, plain)))
          .ifPresent(sentences::add);
      onLead(best, equals).ifPresent(sentences::add);
      nextStep(best).ifPresent(sentences::add);
    } else {
      sentences.add(
          Wording.subject(demandKeys, "changes", "change")
              + " the requests, so these designs do different jobs, and the cheapest may just be"
              + " asked least. For costs that compare, give one value with --set.");
    }
    onPackets(best).ifPresent(sentences::add);
    return sentences;
  }

  private static String subject(SettingChoice choice) {
    return choice.scheme().equals(DesignQuestion.NO_CACHES)
        ? "a network without caches"
        : choice.scheme();
  }

  private static String saving(SettingChoice cached, SettingChoice plain) {
    if (plain.answer() == null) {
      return "Without caches, none of these designs meets the targets.";
    }
    double without = plain.shown().cost();
    double saved = without - cached.shown().cost();
    if (saved > 0) {
      return String.format(
          "%s saves %s (%s) against having no caches, which costs %s.",
          cached.scheme(),
          Numbers.money(saved),
          Numbers.percent(saved / without),
          Numbers.money(without));
    }
    return String.format(
        "Caches save nothing here: with %s they cost %s having none.",
        cached.scheme(), saved == 0 ? "as much as" : Numbers.money(-saved) + " more than");
  }

  /** A lead is open if a rival may do for less than what is safe for the leader. */
  private Optional<String> onLead(SettingChoice best, List<SettingChoice> equals) {
    double safe = best.safe() == null ? Double.POSITIVE_INFINITY : best.safe().cost();
    List<String> rivals =
        choices.stream()
            .filter(choice -> !equals.contains(choice) && leastThatMayDo(choice) < safe)
            .map(CostComparison::subject)
            .toList();
    return rivals.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "That lead is not sure: "
                + Wording.list(rivals)
                + " may yet be cheaper; the table says why.");
  }

  private static double leastThatMayDo(SettingChoice choice) {
    Stream<CandidateRun> cold = choice.runs().stream().filter(run -> run.conditions().isSettling());
    return Stream.concat(Stream.of(choice.answer(), choice.doubts().nearMiss()), cold)
        .filter(Objects::nonNull)
        .mapToDouble(CandidateRun::cost)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The first dearer design on the front that is better by more than a tie. */
  private Optional<String> nextStep(SettingChoice best) {
    CandidateRun answer = best.shown();
    Measure measure = answer.firstMeasure();
    return best.front().designs().stream()
        .filter(run -> run.value(measure) < (1 - Ranking.TIE_MARGIN) * answer.value(measure))
        .findFirst()
        .map(
            next ->
                String.format(
                    "For %s more, %s takes the %s from %s to %s: %s.",
                    Numbers.money(next.cost() - answer.cost()),
                    best.scheme(),
                    measure.words(),
                    measure.show(answer.value(measure)),
                    measure.show(next.value(measure)),
                    name.apply(next)));
  }

  private static Optional<String> onPackets(SettingChoice best) {
    double packetsLog10 = best.shown().runs().first().get("packets_per_file_log10");
    double fileBytes = best.shown().candidate().scenario().settings().get(Keys.FILE_SIZE);
    return packetsLog10 > StrictMath.log10(fileBytes)
        ? Optional.of(
            String.format(
                "%s cuts each file into %s packets there, more than it has bytes. Set its"
                    + " max_packets for a design that can be built.",
                best.scheme(), PacketCount.text(packetsLog10)))
        : Optional.empty();
  }
}
