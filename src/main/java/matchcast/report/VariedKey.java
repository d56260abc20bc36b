package matchcast.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import matchcast.message.Numbers;
import matchcast.report.chart.Axis;
import matchcast.report.chart.LinePlot;
import matchcast.study.grid.GridAxis;

/** A scenario key that a study varied, with its values from the least, and words last. */
final class VariedKey {
  private static final Map<String, List<String>> KNOWN =
      Map.ofEntries(
          known("network.cluster_size", "cluster size", "caches"),
          known("network.cache_files", "cache size", "files"),
          known("network.cache_size", "cache size", ""),
          known("network.caches", "network size", "caches"),
          known("network.broadcast_capacity", "broadcast capacity", ""),
          known("network.access_capacity", "access capacity", ""),
          known("library.files", "library size", "files"),
          known("library.zipf", "Zipf exponent", ""),
          known("radio.bandwidth", "bandwidth", ""),
          known("workload.load", "load", "requests per cache and round"),
          known("round_length", "round length", ""));

  private final String key;
  private final String unit;
  private final List<String> values = new ArrayList<>();
  private final List<Double> numbers = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private final long numeric;

  VariedKey(GridAxis axis) {
    key = axis.key();
    unit = axis.unit();
    for (int given : axis.rising()) {
      positions.put(axis.values().get(given), values.size());
      values.add(axis.values().get(given));
      numbers.add(axis.numbers().get(given));
    }
    numeric = numbers.stream().filter(Double::isFinite).count();
  }

  /** The text with everyday words in place of the common keys. */
  static String inWords(String text) {
    String plain =
        text.replaceAll("network\\.cache_files=(\\d++(?:\\.\\d++)?+)(?! ?%|e)", "$1-file caches")
            .replaceAll("radio\\.stations=1(?![\\w.]*\\w)", "1 station")
            .replaceAll("radio\\.stations=(\\d++)(?!\\.?\\w)", "$1 stations");
    for (Map.Entry<String, List<String>> known : KNOWN.entrySet()) {
      String key = known.getKey();
      String words = known.getValue().get(0) + (key.endsWith("cache_files") ? " (files)" : "");
      plain = plain.replace(key + "=", words + " ").replace(key, words);
    }
    return plain.replace(" a access ", " an access ");
  }

  String key() {
    return key;
  }

  List<String> values() {
    return values;
  }

  String words() {
    return KNOWN.containsKey(key) ? "the " + KNOWN.get(key).get(0) : key;
  }

  String title() {
    List<String> known = KNOWN.getOrDefault(key, List.of(key, ""));
    String shownUnit = unit.isEmpty() ? known.get(1) : unit;
    return known.get(0) + (shownUnit.isEmpty() ? "" : " (" + shownUnit + ")");
  }

  /** Whether a line between neighboring values means anything. */
  boolean isOrdered() {
    return numeric > 1;
  }

  LinePlot.Style lineStyle() {
    return isOrdered() ? LinePlot.Style.JOINED : LinePlot.Style.APART;
  }

  /** The value's rank from 0; -1 if it is not a value of this key. */
  int position(String value) {
    return positions.getOrDefault(value, -1);
  }

  /** Where a value goes on {@link #axis}. */
  double place(String value) {
    int position = position(value);
    return !isToScale() ? position : position < 0 ? Double.NaN : numbers.get(position);
  }

  Axis axis() {
    return isToScale() ? new Axis(title(), Axis.Spacing.SETTING) : steps();
  }

  /** An axis with the same room for every value. */
  Axis steps() {
    List<String> labels = new ArrayList<>();
    for (String value : values) {
      double number = numbers.get(position(value));
      labels.add(Double.isFinite(number) ? Numbers.significant(number, 6) : value);
    }
    return new Axis(title(), Axis.Spacing.SNUG, labels);
  }

  private boolean isToScale() {
    return isOrdered() && numeric == values.size();
  }

  private static Map.Entry<String, List<String>> known(String key, String words, String unit) {
    return Map.entry(key, List.of(words, unit));
  }
}
