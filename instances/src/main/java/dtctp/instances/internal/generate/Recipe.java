package dtctp.instances.internal.generate;

import dtctp.core.InputException;
import dtctp.instances.internal.Capacity;
import java.util.HashMap;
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
          "network");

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
      case "activities" -> recipe.activities();
      case "seed" -> recipe.seed();
      case "density" -> recipe.density();
      case "depth" -> recipe.depth();
      case "modes" -> recipe.modes();
      case "durations" -> recipe.durations();
      case "shape" -> recipe.shape();
      case "uncertainty" -> recipe.uncertainty();
      case "network" -> {}
      default ->
          throw new InputException(
              "unknown generator key '%s'; use one of %s".formatted(key, String.join(", ", KEYS)));
    }
    return recipe;
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  String network() {
    return values.getOrDefault("network", "");
  }

  /** Scrambled, because the first draws of {@link Random} are alike for neighbouring seeds. */
  Random random() {
    long mixed = (seed() + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
    return new Random(mixed ^ (mixed >>> 27));
  }

  int activities() {
    return count("activities", 1);
  }

  int depth() {
    return count("depth", (int) Math.round(Math.sqrt(activities())));
  }

  double density() {
    String wanted = "a number from 1 to 100, the mean count of predecessors";
    Range range = range("density", "2", "[\\d.]+", 1, 100, wanted);
    return range.low();
  }

  Range modes() {
    return range(
        "modes",
        "2-10",
        "\\d+(-\\d+|\\.\\.\\d+)?",
        1,
        Capacity.MODES_OF_ONE,
        "a count from 1 to %s, or a range such as 2-10".formatted(Capacity.MODES_OF_ONE));
  }

  Range durations() {
    return range(
        "durations",
        "3-123",
        "\\d+(-\\d+|\\.\\.\\d+)?",
        0,
        1_000_000,
        "a range of whole numbers up to 1000000, such as 3-123");
  }

  /** In percent of the cost. */
  Range uncertainty() {
    return range(
        "uncertainty",
        "10%-100%",
        ".*%|0",
        0,
        1000,
        "a percentage up to 1000%, such as 20%, or a range such as 10%-100%");
  }

  Shape shape() {
    try {
      return Shape.valueOf(values.getOrDefault("shape", "mixed").toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw unsuited("shape", "concave, convex or mixed");
    }
  }

  private long seed() {
    try {
      return Long.parseLong(values.getOrDefault("seed", "1"));
    } catch (NumberFormatException e) {
      throw unsuited("seed", "a whole number");
    }
  }

  private int count(String key, int fallback) {
    String wanted = "a whole number from 1 to " + Capacity.ACTIVITIES;
    return (int)
        range(key, Integer.toString(fallback), "\\d+", 1, Capacity.ACTIVITIES, wanted).low();
  }

  private Range range(
      String key, String fallback, String form, int least, int most, String wanted) {
    String text = values.getOrDefault(key, fallback);
    Matcher ends = RANGE.matcher(text);
    if (ends.matches() && text.matches(form)) {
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
