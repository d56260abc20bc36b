package matchcast.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import matchcast.message.InputException;
import org.jspecify.annotations.Nullable;

/** A value read back from what {@link Json} wrote. */
public final class JsonValue {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final @Nullable Object value;
  private final String name;
  private final boolean isStrict;

  private JsonValue(@Nullable Object value, String name, boolean isStrict) {
    this.value = value;
    this.name = name;
    this.isStrict = isStrict;
  }

  /** A document in which a missing or mistyped value throws IllegalArgumentException. */
  public static JsonValue strict(String json) {
    try {
      return parse(json, true);
    } catch (IOException e) {
      throw new IllegalArgumentException("it is not valid JSON", e);
    }
  }

  /** A document in which a value that is missing or of the wrong kind reads as empty, or as NaN. */
  public static JsonValue lenient(String json, Path origin) {
    try {
      return parse(json, false);
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
      throw new InputException(origin + line + ": this file is damaged: it is not valid JSON");
    } catch (IOException e) {
      throw InputException.unreadable(origin, e);
    }
  }

  public Map<?, ?> map() {
    return as(Map.class, Map.of());
  }

  public JsonValue get(String field) {
    return new JsonValue(map().get(field), field, isStrict);
  }

  public boolean has(String field) {
    return map().get(field) != null;
  }

  public List<String> fieldNames() {
    return map().keySet().stream().map(String::valueOf).toList();
  }

  public String text(String field) {
    return get(field).text();
  }

  /** NaN for null, which is how a number that is not finite is written. */
  public double number(String field) {
    return get(field).number();
  }

  public long count(String field) {
    return (long) get(field).as(Number.class, 0).doubleValue();
  }

  public boolean is(String field) {
    return text(field).equals("true");
  }

  public List<JsonValue> list(String field) {
    return get(field).items();
  }

  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    items().forEach(item -> texts.add(item.text()));
    return texts;
  }

  public double[] numbers() {
    return items().stream().mapToDouble(JsonValue::number).toArray();
  }

  private String text() {
    boolean isScalar = value instanceof Number || value instanceof Boolean;
    return isScalar && !isStrict ? String.valueOf(value) : as(String.class, "");
  }

  private double number() {
    return value == null ? Double.NaN : as(Number.class, Double.NaN).doubleValue();
  }

  private List<JsonValue> items() {
    List<JsonValue> items = new ArrayList<>();
    for (Object item : as(List.class, List.of())) {
      items.add(new JsonValue(item, name, isStrict));
    }
    return items;
  }

  private <T> T as(Class<T> type, T fallback) {
    if (type.isInstance(value)) {
      return type.cast(value);
    }
    if (isStrict) {
      throw new IllegalArgumentException(name + " is missing or of the wrong kind");
    }
    return fallback;
  }

  private static JsonValue parse(String json, boolean isStrict) throws IOException {
    try (JsonParser in = FACTORY.createParser(json)) {
      in.nextToken();
      return new JsonValue(read(in), "the document", isStrict);
    }
  }

  private static @Nullable Object read(JsonParser in) throws IOException {
    JsonToken token = in.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      while (in.nextToken() == JsonToken.FIELD_NAME) {
        String name = in.currentName();
        in.nextToken();
        fields.put(name, read(in));
      }
      return fields;
    }
    if (token == JsonToken.START_ARRAY) {
      List<@Nullable Object> items = new ArrayList<>();
      while (in.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(in));
      }
      return items;
    }
    if (token == null || token == JsonToken.VALUE_NULL) {
      return null;
    }
    if (token.isBoolean()) {
      return in.getBooleanValue();
    }
    return token.isNumeric() ? in.getNumberValue() : in.getText();
  }
}
