package matchcast.study.trial;

import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import matchcast.network.Cost;
import org.jspecify.annotations.Nullable;

/**
 * A plan's answer for one scheme.
 *
 * @param answer the first candidate whose full run meets the targets
 * @param safe the nearest found from there on whose whole interval meets them, with no overload
 * @param laterMiss a setting just past the answer that clearly misses
 */
public record SettingChoice(
    String scheme,
    @Nullable CandidateRun answer,
    @Nullable CandidateRun safe,
    @Nullable CandidateRun laterMiss,
    Doubts doubts,
    List<CandidateRun> runs,
    Front front) {
  /**
   * What may hide a better answer.
   *
   * @param nearMiss the first earlier candidate that misses by less than its noise
   * @param uncoveredMiss the first earlier one tried that fails only by its uncovered users
   * @param isSettling whether an earlier one missed on caches that were still filling
   * @param refusal why the first of the refused candidates could not be simulated
   */
  public record Doubts(
      @Nullable CandidateRun nearMiss,
      @Nullable CandidateRun uncoveredMiss,
      boolean isSettling,
      @Nullable String refusal) {}

  /** Whether the answer is safe, and neither noise nor cold caches hide a better one. */
  public boolean isSure() {
    return doubts.nearMiss == null && !doubts.isSettling && (answer == null || answer.equals(safe));
  }

  /** For a choice that stands for several searches, any of which may hide a cheaper design. */
  public SettingChoice withNearMissesOf(List<SettingChoice> searches) {
    CandidateRun nearMiss =
        searches.stream()
            .flatMap(search -> Stream.ofNullable(search.doubts.nearMiss))
            .filter(run -> answer == null || run.cost() < answer.cost())
            .min(CandidateRun.CHEAPEST_FIRST)
            .orElse(null);
    var all = new Doubts(nearMiss, doubts.uncoveredMiss, doubts.isSettling, doubts.refusal);
    return new SettingChoice(scheme, answer, safe, laterMiss, all, runs, front);
  }

  /** The answer, or else the run that came closest. */
  public CandidateRun shown() {
    return answer != null ? answer : Collections.min(runs, CandidateRun.CLOSEST_FIRST);
  }

  public boolean usesCaches() {
    return Cost.usesCaches(shown().runs().first().type());
  }

  /** Whether some candidate was turned down for its uncovered users. */
  public boolean lacksCoverage() {
    return runs.stream().anyMatch(CandidateRun::lacksCoverage);
  }

  /** "yes", or "no" and why, with other candidates called as the function says. */
  public String sureness(Function<CandidateRun, String> name) {
    var reasons = new StringJoiner(", ", "no: ", "").setEmptyValue("yes");
    if (doubts.isSettling) {
      reasons.add("still settling");
    }
    if (doubts.nearMiss != null) {
      reasons.add(name.apply(doubts.nearMiss) + " may do");
    }
    if (answer != null && !answer.equals(safe)) {
      if (answer.overloads()) {
        reasons.add(answer.conditions().isOverloaded() ? "overloaded" : "may overload the link");
      } else if (safe == null) {
        reasons.add("not beyond noise");
      }
      if (safe != null) {
        reasons.add(name.apply(safe) + " is safe");
      }
    }
    return reasons.toString();
  }
}
