package dtctp.instances.internal.generate;

import dtctp.core.InputException;
import dtctp.instances.reading.SizeLimits;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The generator's settings, each checked as it is set. Immutable. */
public final class Recipe {
  public static final Recipe DEFAULT = new Recipe(Map.of());
  public static final List<String> KEYS =
      List.of(
          "activities",
          "seed",
          "density",
          "depth",
          "modes",
          "durations",
          "shape",
          "uncertainty",
          "network",
          "typed",
          "lagged");

  /** The keys that a network file settles. */
  static final List<String> OF_LAYERS = List.of("activities", "density", "depth", "durations");

  private static final String WHOLE = "\\d+(-\\d+|\\.\\.\\d+)?";
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?)%?(?:(?:-|\\.\\.)(\\d{1,9}(?:\\.\\d{1,9})?)%?)?");

  /** How the price of a day saved changes as an activity is shortened. */
  enum Shape {
    CONCAVE,
    CONVEX,
    MIXED
  }

  /** From one value to another, both included. */
  record Range(double low, double high) {
    int whole(Random random) {
      return (int) low + random.nextInt((int) (high - low) + 1);
    }

    double real(Random random) {
      return low + (high - low) * random.nextDouble();
    }
  }

  private final Map<String, String> values;

  private Recipe(Map<String, String> values) {
    this.values = values;
  }

  public Recipe with(String key, String value) {
    Map<String, String> changed = new HashMap<>(values);
    changed.put(key, value.strip());
    Recipe recipe = new Recipe(changed);
    switch (key) {
      case "seed" -> recipe.seed();
      case "shape" -> recipe.shape();
      case "network" -> {}
      default -> recipe.range(key);
    }
    return recipe;
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  /** A network file may have modes of its own, so beside one they have no default. */
  public Map<String, String> inForce() {
    Map<String, String> settings = new LinkedHashMap<>();
    for (String key : KEYS) {
      boolean settled = has("network") && (OF_LAYERS.contains(key) || key.equals("modes"));
      String value = key.equals("depth") ? Integer.toString(count(key)) : text(key);
      if (has(key) || (!settled && !value.isEmpty())) {
        settings.put(key, value);
      }
    }
    return Collections.unmodifiableMap(settings);
  }

  /** The value, or else the default; empty without either. */
  String text(String key) {
    return has(key)
        ? values.getOrDefault(key, "")
        : switch (key) {
          case "seed" -> "1";
          case "density" -> "2";
          case "depth" -> "" + Math.round(Math.sqrt(has("activities") ? count("activities") : 1));
          case "modes" -> "2-10";
          case "durations" -> "3-123";
          case "shape" -> "mixed";
          case "uncertainty" -> "10%-100%";
          case "typed", "lagged" -> "0";
          default -> "";
        };
  }

  /** The numbers of a key; one number is both ends. Shares are in percent. */
  Range range(String key) {
    int size = SizeLimits.ACTIVITIES;
    int modes = SizeLimits.MODES_OF_ONE;
    return switch (key) {
      case "activities", "depth" -> range(key, "\\d+", 1, size, "a whole number from 1 to " + size);
      case "density" ->
          range(key, "[\\d.]+", 1, 100, "a number from 1 to 100, the mean count of predecessors");
      case "modes" ->
          range(key, WHOLE, 1, modes, "a count from 1 to " + modes + ", or a range such as 2-10");
      case "durations" ->
          range(key, WHOLE, 0, 1_000_000, "a range of whole numbers up to 1000000, such as 3-123");
      case "uncertainty" ->
          range(
              key,
              ".*%|0",
              0,
              1000,
              "a percentage up to 1000%, such as 20%, or a range such as 10%-100%");
      case "typed", "lagged" ->
          range(key, "[\\d.]+%|0", 0, 100, "a percentage of the links, such as 15%");
      default ->
          throw new InputException(
              "unknown generator key '%s'; use one of %s".formatted(key, String.join(", ", KEYS)));
    };
  }

  int count(String key) {
    return (int) range(key).low();
  }

  Shape shape() {
    try {
      return Shape.valueOf(text("shape").toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw unsuited("shape", "concave, convex or mixed");
    }
  }

  long seed() {
    try {
      return Long.parseLong(text("seed"));
    } catch (NumberFormatException e) {
      throw unsuited("seed", "a whole number");
    }
  }

  /** The first draws of {@link Random} are alike for neighbouring seeds, so they are scrambled. */
  static Random random(long seed) {
    long mixed = (seed + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
    return new Random(mixed ^ (mixed >>> 27));
  }

  private Range range(String key, String form, int least, int most, String wanted) {
    Matcher ends = RANGE.matcher(text(key));
    if (ends.matches() && text(key).matches(form)) {
      double low = Double.parseDouble(ends.group(1));
      double high = ends.group(2) == null ? low : Double.parseDouble(ends.group(2));
      if (least <= low && low <= high && high <= most) {
        return new Range(low, high);
      }
    }
    throw unsuited(key, wanted);
  }

  private InputException unsuited(String key, String wanted) {
    return new InputException("%s cannot be '%s'; give %s".formatted(key, values.get(key), wanted));
  }
}
