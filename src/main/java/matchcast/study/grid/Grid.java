package matchcast.study.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import matchcast.message.InputException;
import matchcast.message.Numbers;
import matchcast.scenario.Scenario;
import matchcast.scenario.keys.Keys;
import matchcast.scenario.settings.Key;

/** Every combination of the axes' values. Points are numbered from 0, the last axis fastest. */
public record Grid(List<GridAxis> axes, String option) {
  public static final int MAX_RUNS = 100_000;
  static final String TOO_MANY = "more than the limit of " + Numbers.count(MAX_RUNS, "run");

  private static final String SWEEP_OPTION = "--vary";

  /** A sweep's grid. */
  public Grid(List<GridAxis> axes) {
    this(axes, SWEEP_OPTION);
  }

  public static Grid parse(List<String> texts, Scenario scenario, int replications) {
    return parse(texts, scenario, replications, SWEEP_OPTION);
  }

  /** Messages name the option that the axes were given with. */
  public static Grid parse(List<String> texts, Scenario scenario, int replications, String option) {
    List<GridAxis> axes = new ArrayList<>();
    long runs = replications;
    for (String text : texts) {
      GridAxis axis = GridAxis.parse(text, scenario, option);
      if (axes.stream().anyMatch(other -> other.key().equalsIgnoreCase(axis.key()))) {
        throw new InputException(
            option + " " + axis.key() + ": given twice; list all its values in one " + option);
      }
      runs *= axis.values().size();
      if (runs > MAX_RUNS) {
        throw new InputException(option + " " + axis.key() + ": the grid has " + TOO_MANY);
      }
      axes.add(axis);
    }
    return new Grid(List.copyOf(axes), option);
  }

  public int size() {
    return stride(-1);
  }

  /** How far apart two points are that are neighbors on an axis. */
  public int stride(int axis) {
    return axes.stream()
        .skip(axis + 1)
        .mapToInt(later -> later.values().size())
        .reduce(1, (a, b) -> a * b);
  }

  public int position(int point, int axis) {
    return point / stride(axis) % axes.get(axis).values().size();
  }

  /** The point's value of each key. */
  public Map<String, String> values(int point) {
    Map<String, String> values = new LinkedHashMap<>();
    for (int axis = 0; axis < axes.size(); axis++) {
      values.put(axes.get(axis).key(), axes.get(axis).values().get(position(point, axis)));
    }
    return values;
  }

  public static String label(Map<String, String> values) {
    return values.entrySet().stream()
        .map(value -> value.getKey() + "=" + value.getValue())
        .collect(Collectors.joining(", "));
  }

  public Scenario scenario(Scenario base, int point) {
    Map<String, String> values = values(point);
    Scenario scenario = base;
    // Shallow keys go first, or a new list of schemes would undo a scheme's varied option.
    for (String key :
        values.keySet().stream().sorted(Comparator.comparing(String::length)).toList()) {
      scenario = ScenarioEdits.set(scenario, key, Objects.requireNonNull(values.get(key)), option);
    }
    for (Key<?> key : keys()) {
      if (!scenario.settings().has(key)) {
        throw new InputException(
            option + " " + key.name() + ": another varied key takes its place; vary only one");
      }
    }
    return scenario;
  }

  /** The varied keys outside the schemes. */
  public List<Key<?>> keys() {
    return Keys.all().stream()
        .filter(key -> axes.stream().anyMatch(axis -> axis.key().equalsIgnoreCase(key.name())))
        .toList();
  }

  /** The first point among those with the largest value of a key, or the first of all. */
  public int largest(Key<?> key) {
    for (int axis = 0; axis < axes.size(); axis++) {
      if (axes.get(axis).key().equalsIgnoreCase(key.name())) {
        List<Integer> rising = axes.get(axis).rising();
        return rising.get(rising.size() - 1) * stride(axis);
      }
    }
    return 0;
  }

  /** The same fault, naming the point at which it came up. */
  public InputException located(InputException fault, int point) {
    String label = label(values(point));
    return String.valueOf(fault.getMessage()).contains(label)
        ? fault
        : new InputException(fault.getMessage() + " (at " + label + ")");
  }
}
