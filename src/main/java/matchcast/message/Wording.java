package matchcast.message;

import java.util.List;

/** Lists of names in a sentence. */
public final class Wording {
  /** What to do about caches that were still settling. */
  public static final String TO_WARM_UP =
      "set warmup to auto or, if it is, give a longer warmup or log.";

  private Wording() {}

  /** "a", "a and b", "a, b and c". */
  public static String list(List<String> names) {
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }

  /** The names with the form of a verb that fits their number. */
  public static String subject(List<String> names, String singular, String plural) {
    return list(names) + " " + (names.size() == 1 ? singular : plural);
  }
}
