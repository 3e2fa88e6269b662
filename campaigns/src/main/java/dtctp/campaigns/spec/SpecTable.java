package dtctp.campaigns.spec;

import com.fasterxml.jackson.databind.JsonNode;
import dtctp.campaigns.store.Json;
import dtctp.core.InputException;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** One table of a spec. Every fault that it reports has its file, line and key. */
final class SpecTable {
  private static final int MOST_COMBINATIONS = 100_000;

  private final SpecFile file;
  private final String path;
  private final JsonNode node;

  SpecTable(SpecFile file, String path, JsonNode node) {
    this.file = file;
    this.path = path;
    this.node = node;
  }

  /** A table in this one's place, with these values instead of its own. */
  SpecTable holding(Map<String, Object> values) {
    return new SpecTable(file, path, Json.MAPPER.valueToTree(values));
  }

  boolean has(String key) {
    return node.has(key);
  }

  boolean isList(String key) {
    return node.path(key).isArray();
  }

  List<String> keys() {
    return node.properties().stream().map(Map.Entry::getKey).toList();
  }

  void allowOnly(Collection<String> known) {
    for (String key : keys()) {
      if (!known.contains(key)) {
        throw fault(key, "unknown key; here you can use " + String.join(", ", known));
      }
    }
  }

  /** The key's values: none if it is absent, and one if it is not a list. */
  <T> List<T> list(String key, Function<String, T> parse) {
    List<T> values = new ArrayList<>();
    for (JsonNode item : items(key)) {
      if (item.isContainerNode()) {
        throw fault(key, "give a value or a list of values, with no list or table inside");
      }
      values.add(at(key, () -> parse.apply(text(item))));
    }
    if (has(key) && values.isEmpty()) {
      throw fault(key, "the list is empty; give at least one value");
    }
    return values;
  }

  List<String> list(String key) {
    return list(key, text -> text);
  }

  /** The value of a key that is present. */
  <T> T one(String key, Function<String, T> parse) {
    List<T> values = list(key, parse);
    if (values.size() != 1) {
      throw fault(key, "give one value, not a list");
    }
    return values.get(0);
  }

  /** Every way to choose one value for each of these keys. */
  List<Map<String, String>> grid(List<String> keys) {
    List<Map<String, String>> points = List.of(Map.of());
    for (String key : keys) {
      List<String> values = list(key);
      if ((long) points.size() * values.size() > MOST_COMBINATIONS) {
        throw fault(key, "the lists make over %s combinations".formatted(MOST_COMBINATIONS));
      }
      List<Map<String, String>> longer = new ArrayList<>();
      for (Map<String, String> point : points) {
        for (String value : values) {
          Map<String, String> next = new LinkedHashMap<>(point);
          next.put(key, value);
          longer.add(next);
        }
      }
      points = longer;
    }
    return points;
  }

  /** The table under this key; an empty one if it is absent. */
  SpecTable table(String key) {
    if (has(key) && !node.path(key).isObject()) {
      throw fault(
          key, "this must be a table, as in [%s]".formatted((path + "." + key).substring(1)));
    }
    return new SpecTable(file, path + "." + key, node.path(key));
  }

  /** The blocks written {@code [[key]]}. */
  List<SpecTable> blocks(String key) {
    List<SpecTable> blocks = new ArrayList<>();
    for (JsonNode item : items(key)) {
      if (!item.isObject()) {
        throw fault(key, "write this as a block that starts with [[%s]]".formatted(key));
      }
      String index = node.path(key).isArray() ? "." + (blocks.size() + 1) : "";
      blocks.add(new SpecTable(file, path + "." + key + index, item));
    }
    return blocks;
  }

  /** Does the step, and blames this key if its input is bad. */
  <T> T at(String key, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw fault(key, String.valueOf(e.getMessage()));
    }
  }

  InputException fault(String key, String cause) {
    return new InputException(about(key, cause));
  }

  /** The text after the key's file, line and name. */
  String about(String key, String text) {
    return "%s: %s: %s".formatted(file.place(path + "." + key), key, text);
  }

  private Iterable<JsonNode> items(String key) {
    JsonNode value = node.path(key);
    return value.isArray() || value.isMissingNode() ? value : List.of(value);
  }

  private static String text(JsonNode value) {
    if (!value.isBigDecimal()) {
      return value.asText();
    }
    BigDecimal number = value.decimalValue();
    return Math.abs((long) number.scale()) < 40 ? Decimals.text(number) : number.toString();
  }
}
