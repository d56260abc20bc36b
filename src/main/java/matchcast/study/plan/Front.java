package matchcast.study.plan;

import java.util.List;

/**
 * Designs that no other beats: with prices, in cost and in the first target's metric; without, in
 * every key.
 *
 * @param isWhole false if designs far from the answer were left unexamined
 */
record Front(List<CandidateRun> designs, boolean isWhole) {
  static final Front NONE = new Front(List.of(), false);
}
