package matchcast.report.chart;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import matchcast.output.Json;

/**
 * How a scheme is drawn. The colors of the built-in names are from the color-blind-safe sets of
 * Okabe and Ito and of Paul Tol; dashes and markers tell the schemes apart without color too.
 *
 * @param dashes as in SVG; empty for a solid line
 * @param marker path data, relative to the marker's center
 */
public record SchemeStyle(String color, String dashes, String marker) {
  private static final String CIRCLE = "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0z";
  private static final String SQUARE = "m-2.7-2.7h5.4v5.4h-5.4z";
  private static final String UP = "m0-3.7l3.5 6.2h-7z";
  private static final String DOWN = "m0 3.7l3.5-6.2h-7z";
  private static final String DIAMOND = "m0-3.8l3.8 3.8-3.8 3.8-3.8-3.8z";
  private static final String PLUS = "m-1-3.5h2v2.5h2.5v2h-2.5v2.5h-2v-2.5h-2.5v-2h2.5z";
  private static final String RIGHT = "m3.7 0l-6.2 3.5v-7z";
  private static final String LEFT = "m-3.7 0l6.2 3.5v-7z";
  private static final List<String> MARKERS =
      List.of(LEFT, RIGHT, PLUS, DIAMOND, DOWN, UP, SQUARE, CIRCLE);
  private static final List<String> DASHES =
      List.of("4 2", "9 3 2 3", "2 2", "11 3", "6 2 2 2 2 2");
  private static final List<String> OTHER_COLORS =
      List.of(
          "#AA4499", "#44AA99", "#8C510A", "#6F63C9", "#CC6677", "#117733", "#A68A00", "#004488",
          "#EE3377", "#5E8CA8", "#661100");
  private static final Map<String, SchemeStyle> BUILT_IN =
      Map.ofEntries(
          Map.entry("pcd", new SchemeStyle("#0072B2", "", CIRCLE)),
          Map.entry("pam", new SchemeStyle("#D55E00", "", SQUARE)),
          Map.entry("hcm", new SchemeStyle("#009E73", "6 4", UP)),
          Map.entry("tuned", new SchemeStyle("#E69F00", "6 4", DIAMOND)),
          Map.entry("pairs", new SchemeStyle("#CC79A7", "", DOWN)),
          Map.entry("top", new SchemeStyle("#56B4E9", "9 3 2 3", PLUS)),
          Map.entry("unicast", new SchemeStyle("#333333", "2 3", LEFT)),
          Map.entry("multicast", new SchemeStyle("#8A8A8A", "11 3", RIGHT)),
          Map.entry("lru", new SchemeStyle("#882255", "4 2", DIAMOND)),
          Map.entry("fifo", new SchemeStyle("#999933", "9 3 2 3", UP)),
          Map.entry("lfu", new SchemeStyle("#332288", "2 2", SQUARE)),
          Map.entry("sieve", new SchemeStyle("#117733", "11 3", PLUS)),
          Map.entry("s3-fifo", new SchemeStyle("#8C510A", "6 2 2 2 2 2", RIGHT)),
          Map.entry("q-lru", new SchemeStyle("#6F63C9", "4 2", LEFT)));

  /** For data that belong to no scheme. */
  public static final SchemeStyle NEUTRAL = new SchemeStyle("#4A5B70", "", CIRCLE);

  /** For a bound, a fit or a limit. */
  public static final SchemeStyle REFERENCE = new SchemeStyle("#111111", "", "");

  /** The style of a name. Its color depends on nothing else, so it is the same on every page. */
  public static SchemeStyle of(String name) {
    int hash = name.hashCode();
    return BUILT_IN.getOrDefault(
        name, new SchemeStyle(pick(OTHER_COLORS, hash), pick(DASHES, hash), pick(MARKERS, hash)));
  }

  /** The styles of names that are shown together. Two that share a color differ in the rest. */
  public static Map<String, SchemeStyle> of(Collection<String> names) {
    Map<String, SchemeStyle> styles = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (String name : new LinkedHashSet<>(names)) {
      SchemeStyle style = of(name);
      for (int step = 1; !taken.add(style.color + style.marker) && step < MARKERS.size(); step++) {
        int hash = name.hashCode() + step;
        style = new SchemeStyle(style.color, pick(DASHES, hash), pick(MARKERS, hash));
      }
      styles.put(name, style);
    }
    return styles;
  }

  /** As the page's script takes a series. */
  public Json json(String name) {
    return new Json().put("name", name).put("color", color).put("dashes", dashes);
  }

  /** For what theory says of the scheme. */
  public SchemeStyle dotted() {
    return new SchemeStyle(color, "2.5 1.5", "");
  }

  private static String pick(List<String> choices, int hash) {
    return choices.get(Math.floorMod(hash, choices.size()));
  }
}
