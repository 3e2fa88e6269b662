package dtctp.instances.reading;

import dtctp.core.InputException;
import dtctp.core.estimate.DurationRange;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The reading options, each checked as it is set. Immutable. */
public final class ReadSettings {
  public static final ReadSettings NONE = new ReadSettings(Map.of());

  /** Each key with what parses its value, so that a bad one is refused where it is set. */
  private static final Map<String, Function<ReadSettings, ?>> PARSERS = new LinkedHashMap<>();

  static {
    PARSERS.put("uncertainty", ReadSettings::uncertainty);
    PARSERS.put("encoding", ReadSettings::encoding);
    PARSERS.put("separator", ReadSettings::separator);
    PARSERS.put("decimal", ReadSettings::decimal);
    PARSERS.put("sheet", ReadSettings::sheet);
    PARSERS.put("columns", ReadSettings::columns);
    PARSERS.put("units", ReadSettings::units);
    PARSERS.put("crash-step", ReadSettings::crashStep);
    PARSERS.put("options", ReadSettings::options);
    PARSERS.put("project", ReadSettings::project);
    PARSERS.put("pert-mean", ReadSettings::pertMean);
    PARSERS.put("duration-range", ReadSettings::durationRange);
    PARSERS.put("auto-schedule", ReadSettings::autoSchedule);
    PARSERS.put("missed-dates", ReadSettings::ignoresMissedDates);
  }

  public static final List<String> KEYS = List.copyOf(PARSERS.keySet());

  private static final String NUMBER = "\\d{1,6}(\\.\\d{1,6})?";

  private final Map<String, String> values;

  private ReadSettings(Map<String, String> values) {
    this.values = values;
  }

  public ReadSettings with(String key, String value) {
    Function<ReadSettings, ?> parser = PARSERS.get(key);
    if (parser == null) {
      throw new InputException(
          "unknown reading option '%s'; use one of %s".formatted(key, String.join(", ", KEYS)));
    }
    Map<String, String> changed = new HashMap<>(values);
    changed.put(key, value);
    ReadSettings settings = new ReadSettings(changed);
    Object unused = parser.apply(settings);
    return settings;
  }

  /** The settings of a network beside an options table, which the other keys describe. */
  public ReadSettings ofNetwork() {
    Map<String, String> kept = new HashMap<>(values);
    kept.keySet().retainAll(List.of("uncertainty", "encoding", "units", "options", "pert-mean"));
    return options().isEmpty() ? this : new ReadSettings(kept);
  }

  /** The table of modes for the project's activities. */
  public Optional<Path> options() {
    return parsed("options", ".+", Path::of, "the path of a table");
  }

  /** The id or name of one of a file's projects. */
  public Optional<String> project() {
    return Optional.ofNullable(values.get("project"));
  }

  public boolean pertMean() {
    return chooses("pert-mean", "true", "false");
  }

  public boolean autoSchedule() {
    return chooses("auto-schedule", "true", "false");
  }

  public boolean ignoresMissedDates() {
    return chooses("missed-dates", "ignore", "recover");
  }

  public Optional<String> sheet() {
    return Optional.ofNullable(values.get("sheet"));
  }

  /** As a share of the cost. */
  public Optional<BigDecimal> uncertainty() {
    String wanted = "a percentage with its sign, such as 20%";
    return parsed("uncertainty", NUMBER + " ?%|0", text -> text.replaceAll("[ %]", ""), wanted)
        .map(percent -> new BigDecimal(percent).movePointLeft(2));
  }

  /** Of a duration of 100. */
  public Optional<DurationRange> durationRange() {
    String wanted = "a low share of at most 100% and a high one of at least 100%, such as 80%-150%";
    return parsed(
            "duration-range",
            NUMBER + " ?%? ?- ?" + NUMBER + " ?%",
            text -> text.replaceAll("[ %]", "").split("-", 2),
            wanted)
        .map(
            ends -> {
              try {
                return new DurationRange(
                    new BigDecimal(ends[0]), BigDecimal.valueOf(100), new BigDecimal(ends[1]));
              } catch (InputException e) {
                throw unsuited("duration-range", wanted);
              }
            });
  }

  public Optional<Character> decimal() {
    return parsed("decimal", "[.,]|point|dot|comma", ReadSettings::mark, "point or comma");
  }

  /** The modes between a normal and a crash duration are at the multiples of this. */
  public Optional<BigDecimal> crashStep() {
    String positive = "(?=.*[1-9])(%s|\\.\\d{1,6})".formatted(NUMBER);
    return parsed("crash-step", positive, BigDecimal::new, "a duration above 0, such as 0.5");
  }

  public Optional<Charset> encoding() {
    String wanted = "the name of an encoding, such as UTF-8 or windows-1256";
    return parsed("encoding", ".+", Charset::forName, wanted);
  }

  public Optional<Character> separator() {
    String form = "[\\p{Punct} \t،؛&&[^\"]]|comma|semicolon|tab|\\\\t|pipe|space";
    String wanted = "comma, semicolon, tab, pipe, space or one punctuation mark";
    return parsed("separator", form, ReadSettings::mark, wanted);
  }

  /** What to multiply the durations in each unit by. */
  public Map<DurationUnit, BigDecimal> units() {
    Map<DurationUnit, BigDecimal> factors = new EnumMap<>(DurationUnit.class);
    String wanted = "the length of each time unit in one of them, such as week=5,day=1";
    for (Map.Entry<String, String> pair : pairs("units", wanted)) {
      DurationUnit unit = DurationUnit.named(Text.fold(pair.getKey()));
      if (unit == null || !pair.getValue().matches("(?=.*[1-9])" + NUMBER)) {
        throw unsuited("units", wanted);
      }
      factors.put(unit, new BigDecimal(pair.getValue()));
    }
    return factors;
  }

  /** The role that the user gave to a column's folded name or to its number from 1. */
  public Map<String, ColumnRole> columns() {
    Map<String, ColumnRole> roles = new HashMap<>();
    String wanted =
        "pairs such as cost=Price,ignore=4, with roles from " + List.of(ColumnRole.values());
    for (Map.Entry<String, String> pair : pairs("columns", wanted)) {
      Optional<ColumnRole> role = ColumnRole.named(pair.getKey());
      roles.put(Text.fold(pair.getValue()), role.orElseThrow(() -> unsuited("columns", wanted)));
    }
    return roles;
  }

  private List<Map.Entry<String, String>> pairs(String key, String wanted) {
    List<Map.Entry<String, String>> pairs = new ArrayList<>();
    String text = values.get(key);
    for (String pair : text == null ? new String[0] : text.split(",(?=[^,=]*=)", -1)) {
      String[] sides = pair.split("=", 2);
      if (sides.length < 2 || sides[1].isBlank()) {
        throw unsuited(key, wanted);
      }
      pairs.add(Map.entry(sides[0].strip(), sides[1].strip()));
    }
    return pairs;
  }

  private boolean chooses(String key, String value, String usual) {
    return parsed(key, value + "|" + usual, value::equals, value + " or " + usual).orElse(false);
  }

  private <T> Optional<T> parsed(
      String key, String form, Function<String, T> parse, String wanted) {
    String text = values.get(key);
    if (text != null && !text.matches(form)) {
      throw unsuited(key, wanted);
    }
    try {
      return Optional.ofNullable(text).map(parse);
    } catch (IllegalArgumentException e) {
      throw unsuited(key, wanted);
    }
  }

  private static char mark(String name) {
    return switch (name) {
      case "comma" -> ',';
      case "point", "dot" -> '.';
      case "semicolon" -> ';';
      case "tab", "\\t" -> '\t';
      case "pipe" -> '|';
      case "space" -> ' ';
      default -> name.charAt(0);
    };
  }

  private InputException unsuited(String key, String wanted) {
    return new InputException(
        "--%s cannot be '%s'; give %s".formatted(key, values.get(key), wanted));
  }
}
