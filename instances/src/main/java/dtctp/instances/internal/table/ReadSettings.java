package dtctp.instances.internal.table;

import dtctp.core.InputException;
import dtctp.instances.internal.Text;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The reading options, each checked as it is set. Immutable. */
public final class ReadSettings {
  public static final ReadSettings NONE = new ReadSettings(Map.of());
  public static final List<String> KEYS =
      List.of(
          "uncertainty",
          "encoding",
          "separator",
          "decimal",
          "sheet",
          "columns",
          "units",
          "crash-step");

  private static final String OPTIONAL_COSTS = "optional-costs";
  private static final String NUMBER = "\\d{1,6}(\\.\\d{1,6})?";
  private static final Map<String, String> MARKS =
      Map.of(
          "comma",
          ",",
          "point",
          ".",
          "dot",
          ".",
          "semicolon",
          ";",
          "tab",
          "\t",
          "\\t",
          "\t",
          "pipe",
          "|",
          "space",
          " ");

  private final Map<String, String> values;

  private ReadSettings(Map<String, String> values) {
    this.values = values;
  }

  public ReadSettings with(String key, String value) {
    Map<String, String> changed = new HashMap<>(values);
    changed.put(key, value);
    ReadSettings settings = new ReadSettings(changed);
    Object unused =
        switch (key) {
          case "uncertainty" -> settings.uncertainty();
          case "encoding" -> settings.encoding();
          case "separator" -> settings.separator();
          case "decimal" -> settings.decimal();
          case "sheet" -> settings.sheet();
          case "columns" -> settings.columns();
          case "units" -> settings.units();
          case "crash-step" -> settings.crashStep();
          default ->
              throw new InputException(
                  "unknown reading option '%s'; use one of %s"
                      .formatted(key, String.join(", ", KEYS)));
        };
    return settings;
  }

  /** As a share of the cost. */
  public Optional<BigDecimal> uncertainty() {
    return matching("uncertainty", NUMBER + " ?%|0", "a percentage with its sign, such as 20%")
        .map(text -> new BigDecimal(text.replace("%", "").strip()).movePointLeft(2));
  }

  public Optional<Character> decimal() {
    return matching("decimal", "[.,]|point|dot|comma", "point or comma").map(ReadSettings::mark);
  }

  /** What to multiply the durations in each unit by. */
  public Map<DurationUnit, BigDecimal> units() {
    Map<DurationUnit, BigDecimal> factors = new EnumMap<>(DurationUnit.class);
    String wanted = "the length of each time unit in one of them, such as week=5,day=1";
    forEachPair(
        "units",
        wanted,
        (name, factor) -> {
          DurationUnit unit = DurationUnit.named(Text.fold(name));
          if (unit == null || !factor.matches(NUMBER) || factor.matches("[0.]+")) {
            throw unsuited("units", wanted);
          }
          factors.put(unit, new BigDecimal(factor));
        });
    return factors;
  }

  /** The modes between a normal and a crash duration are at the multiples of this. */
  public Optional<BigDecimal> crashStep() {
    return matching(
            "crash-step",
            "(?=.*[1-9])(%s|\\.\\d{1,6})".formatted(NUMBER),
            "a duration above 0, such as 0.5")
        .map(BigDecimal::new);
  }

  /** For a network whose costs come from an options table: a cost that is not given is 0. */
  public ReadSettings withOptionalCosts() {
    Map<String, String> changed = new HashMap<>(values);
    changed.put(OPTIONAL_COSTS, "");
    return new ReadSettings(changed);
  }

  public boolean costsAreOptional() {
    return values.containsKey(OPTIONAL_COSTS);
  }

  public Optional<Charset> encoding() {
    try {
      return Optional.ofNullable(values.get("encoding")).map(Charset::forName);
    } catch (IllegalArgumentException e) {
      throw unsuited("encoding", "the name of an encoding, such as UTF-8 or windows-1256");
    }
  }

  Optional<Character> separator() {
    return matching(
            "separator",
            "[\\p{Punct} \t،؛&&[^\"]]|comma|semicolon|tab|\\\\t|pipe|space",
            "comma, semicolon, tab, pipe, space or one punctuation mark")
        .map(ReadSettings::mark);
  }

  Optional<String> sheet() {
    return Optional.ofNullable(values.get("sheet"));
  }

  /** The role that the user gave to a column's folded name or to its number from 1. */
  Map<String, ColumnRole> columns() {
    Map<String, ColumnRole> roles = new LinkedHashMap<>();
    String wanted =
        "pairs such as cost=Price,ignore=4, with roles from " + List.of(ColumnRole.values());
    forEachPair(
        "columns",
        wanted,
        (role, column) ->
            roles.put(
                Text.fold(column),
                ColumnRole.named(role).orElseThrow(() -> unsuited("columns", wanted))));
    return roles;
  }

  private void forEachPair(String key, String wanted, BiConsumer<String, String> action) {
    String text = values.get(key);
    if (text != null) {
      for (String pair : text.split(",(?=[^,=]*=)", -1)) {
        String[] sides = pair.split("=", 2);
        if (sides.length < 2 || sides[1].isBlank()) {
          throw unsuited(key, wanted);
        }
        action.accept(sides[0].strip(), sides[1].strip());
      }
    }
  }

  private Optional<String> matching(String key, String form, String wanted) {
    String text = values.get(key);
    if (text != null && !text.matches(form)) {
      throw unsuited(key, wanted);
    }
    return Optional.ofNullable(text);
  }

  private static char mark(String name) {
    return MARKS.getOrDefault(name, name).charAt(0);
  }

  private InputException unsuited(String key, String wanted) {
    return new InputException(
        "--%s cannot be '%s'; give %s".formatted(key, values.get(key), wanted));
  }
}
