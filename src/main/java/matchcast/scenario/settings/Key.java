package matchcast.scenario.settings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import matchcast.message.UserText;
import matchcast.scenario.value.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * One setting. The validator and the reference in the docs are both made from these.
 *
 * @param fallback the default as a user would write it, or null if there is none
 * @param alternatives the keys that say the same in another way, and cannot be given with this one
 */
public record Key<T>(
    String name,
    ValueType<T> type,
    @Nullable String fallback,
    String help,
    Shape shape,
    List<String> alternatives) {
  Key(String name, ValueType<T> type, @Nullable String fallback, String help, Shape shape) {
    this(name, type, fallback, help, shape, List.of());
  }

  /** How a value is written. */
  public enum Shape {
    SINGLE,
    /** A YAML list is accepted too; the parser gets its items joined by commas. */
    LIST,
    /** A file name, which the reader makes absolute. */
    FILE,
    /** A number, or else a file name. */
    COUNT_OR_FILE
  }

  public static <T> Key<T> of(String name, ValueType<T> type, String fallback, String help) {
    return new Key<>(name, type, fallback, help, Shape.SINGLE);
  }

  /** A key with no default. */
  public static <T> Key<T> of(String name, ValueType<T> type, String help) {
    return new Key<>(name, type, null, help, Shape.SINGLE);
  }

  /** A key that takes one item or a list, and has no default. */
  public static <T> Key<List<T>> listOf(String name, ValueType<T> item, String help) {
    var type =
        new ValueType<List<T>>(
            "a list, each " + item.description(),
            text ->
                Arrays.stream(text.split(",", -1)).map(String::strip).map(item.parser()).toList());
    return new Key<>(name, type, null, help, Shape.LIST);
  }

  /** A file, relative to the scenario or, on the command line, to the current folder. */
  public static Key<Path> file(String name, String help) {
    return new Key<>(name, new ValueType<>("a file name", Path::of), null, help, Shape.FILE);
  }

  /** A whole number from 1, or else a file as in {@link #file}. */
  public static Key<String> countOrFile(String name, int max, String help) {
    ValueType<Integer> count = ValueType.count(1, max);
    var type =
        new ValueType<String>(
            "a file name, or " + count.description(),
            text ->
                isNumber(text) ? count.parser().apply(text).toString() : Path.of(text).toString());
    return new Key<>(name, type, null, help, Shape.COUNT_OR_FILE);
  }

  /** Whether a value of this key is the name of a file. */
  public boolean namesFile(String text) {
    return shape == Shape.FILE || (shape == Shape.COUNT_OR_FILE && !isNumber(text));
  }

  /** Whether the command line gives this key its text as typed, and not as YAML. */
  public boolean takesText() {
    return shape == Shape.FILE || shape == Shape.COUNT_OR_FILE || type.isFreeText();
  }

  private static boolean isNumber(String text) {
    return text.matches("[-+]?[\\d.,_]+([eE][-+]?\\d+)?");
  }

  /**
   * A list of mappings, which {@link Settings#rows} gives. A bare item stands for the given column.
   */
  public static Key<List<Settings>> table(
      String name, List<Key<?>> columns, @Nullable Key<?> bareColumn, String help) {
    String names =
        columns.stream().map(column -> "`" + column.name() + "`").collect(Collectors.joining(", "));
    return new Key<>(
        name,
        new ValueType<>(
            "a list of mappings with the keys " + names,
            new MappingListParser(name, columns, bareColumn)),
        null,
        help,
        Shape.LIST);
  }

  /** This key with alternatives, each of which must name it in turn. */
  public Key<T> insteadOf(String... others) {
    return new Key<>(name, type, fallback, help, shape, List.of(others));
  }

  /** Checks an entry against this key, and gives it as one piece of text. */
  public YamlNode.Scalar check(YamlNode entry) {
    if (type.parser() instanceof MappingListParser table) {
      return table.check(entry);
    }
    YamlNode.Scalar scalar = flatten(entry);

    if (scalar.text().isEmpty()) {
      throw entry.error(name + ": no value given; " + expected());
    }
    try {
      Objects.requireNonNull(type.parser().apply(scalar.text()));
    } catch (IllegalArgumentException e) {
      String cause =
          e.getMessage() == null || e.getMessage().isEmpty() ? "" : " (" + e.getMessage() + ")";
      String shown = UserText.shortened(scalar.text(), 80);
      throw entry.error(name + ": cannot use '" + shown + "'" + cause + "; " + expected());
    }
    return scalar;
  }

  /** Keys of different sections may share a name. A record's own comparison is slow. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key<?> key
        && name.equals(key.name)
        && type.parser() == key.type.parser();
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  private YamlNode.Scalar flatten(YamlNode entry) {
    if (entry instanceof YamlNode.Scalar scalar) {
      return scalar;
    }
    if (shape == Shape.LIST && entry instanceof YamlNode.Sequence list) {
      List<String> items = list.items().stream().map(item -> flatten(item).text()).toList();
      return new YamlNode.Scalar(String.join(", ", items), entry.origin());
    }
    String found = entry instanceof YamlNode.Sequence ? "a list" : "a mapping";
    throw entry.error(name + ": found " + found + "; " + expected());
  }

  private String expected() {
    return "expected " + type.description().replace("`", "");
  }
}
