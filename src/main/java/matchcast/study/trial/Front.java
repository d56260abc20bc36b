package matchcast.study.trial;

import java.util.List;

/**
 * Designs that no other beats: with prices, in cost and in the first target's metric; without, in
 * every key.
 *
 * @param isWhole false if designs far from the answer were left unexamined
 */
public record Front(List<CandidateRun> designs, boolean isWhole) {
  public static final Front NONE = new Front(List.of(), false);
}
