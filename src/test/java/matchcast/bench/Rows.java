package matchcast.bench;

import matchcast.message.Numbers;

/** Prints the rows of the benchmarks' table. */
final class Rows {
  private Rows() {}

  static void row(String what, String measured, double ratio, String relation, double target) {
    boolean met = relation.equals(">=") ? ratio >= target : ratio <= target;
    line(
        what,
        measured,
        Numbers.significant(ratio, 3),
        relation + " " + Numbers.plain(target),
        verdict(met));
  }

  static void line(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static String millions(double perSecond, String what) {
    return Numbers.significant(perSecond / 1e6, 3) + " M " + what + "/s";
  }

  static String against(double seconds, double other) {
    return Numbers.seconds(seconds) + ", against " + Numbers.seconds(other);
  }

  static void time(String what, Timed run, int mostSeconds) {
    line(
        what,
        Numbers.seconds(run.seconds()) + ", " + Numbers.bytes(run.peakBytes()),
        "",
        "<= " + mostSeconds + " s",
        verdict(run.seconds() <= mostSeconds));
  }

  private static String verdict(boolean met) {
    return met ? "met" : "**missed**";
  }
}
