package matchcast.scenario.settings;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import matchcast.message.InputException;

/** Checked values by key, each with the place where it was given. Immutable. */
public final class Settings {
  private final String source;
  private final Map<String, YamlNode.Scalar> given;
  private final Map<Key<?>, Optional<?>> parsed = new ConcurrentHashMap<>();

  public Settings(String source, Map<String, YamlNode.Scalar> given) {
    this.source = source;
    this.given = Map.copyOf(given);
  }

  /** Settings in which every key has its default. */
  public static Settings none() {
    return new Settings("scenario", Map.of());
  }

  /** The given value or the default; a key with neither is reported as missing. */
  public <T> T get(Key<T> key) {
    return find(key).orElseThrow(() -> error(key, "this key is required (" + key.help() + ")"));
  }

  /** The given value or the default, if there is either. */
  public <T> Optional<T> find(Key<T> key) {
    @SuppressWarnings("unchecked") // Each value was made by its own key's parser.
    var value =
        (Optional<T>) parsed.computeIfAbsent(key, unused -> text(key).map(key.type().parser()));
    return value;
  }

  /** Whether a value was given, as opposed to a default. */
  public boolean has(Key<?> key) {
    return given.containsKey(key.name());
  }

  /** Whether the key was given the name of a file. */
  public boolean hasFile(Key<?> key) {
    return has(key) && text(key).filter(key::namesFile).isPresent();
  }

  /** The value as it was written, or the default. */
  public Optional<String> text(Key<?> key) {
    YamlNode.Scalar scalar = given.get(key.name());
    return Optional.ofNullable(scalar == null ? key.fallback() : scalar.text());
  }

  /** The rows of a list of mappings, which know where they were given; none if it was left out. */
  public List<Settings> rows(Key<List<Settings>> key) {
    YamlNode.Scalar scalar = given.get(key.name());
    return scalar == null ? List.of() : scalar.rows();
  }

  /** The given values, as written, of the keys whose names pass a test. */
  public Map<String, String> texts(Predicate<String> isWanted) {
    Map<String, String> texts = new HashMap<>();
    given.forEach(
        (name, value) -> {
          if (isWanted.test(name)) {
            texts.put(name, value.text());
          }
        });
    return texts;
  }

  /** A copy with one value set, from its text. */
  public Settings with(Key<?> key, String text) {
    return with(key, new YamlNode.Scalar(text, source), Path.of(""));
  }

  public Settings with(Key<?> key, YamlNode entry, Path folder) {
    YamlNode.Scalar value = key.check(entry);
    if (key.namesFile(value.text())) {
      value =
          new YamlNode.Scalar(
              folder.resolve(value.text()).toAbsolutePath().toString(), value.origin());
    }
    var changed = new HashMap<>(given);
    key.alternatives().forEach(changed::remove);
    changed.put(key.name(), value);
    return new Settings(source, changed);
  }

  /** A copy in which the keys have their defaults. */
  public Settings without(Key<?>... keys) {
    var changed = new HashMap<>(given);
    for (Key<?> key : keys) {
      changed.remove(key.name());
    }
    return new Settings(source, changed);
  }

  /** An error that names the key and the place where it was given. */
  public InputException error(Key<?> key, String cause) {
    YamlNode.Scalar scalar = given.get(key.name());
    return new InputException(
        (scalar == null ? source : scalar.origin()) + ": " + key.name() + ": " + cause);
  }
}
