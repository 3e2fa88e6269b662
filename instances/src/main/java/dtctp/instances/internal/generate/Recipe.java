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

  private static final Map<String, String> DEFAULTS =
      Map.of(
          "seed",
          "1",
          "density",
          "2",
          "modes",
          "2-10",
          "durations",
          "3-123",
          "shape",
          "mixed",
          "uncertainty",
          "10%-100%",
          "typed",
          "0",
          "lagged",
          "0");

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
      case "typed", "lagged" -> recipe.share(key);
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

  /** A network file may have modes of its own, so beside one they have no default. */
  public Map<String, String> inForce() {
    Map<String, String> settings = new LinkedHashMap<>();
    for (String key : KEYS) {
      boolean settled = has("network") && (OF_LAYERS.contains(key) || key.equals("modes"));
      String value = key.equals("depth") ? Integer.toString(depth()) : text(key);
      if (has(key) || (!settled && !value.isEmpty())) {
        settings.put(key, value);
      }
    }
    return Collections.unmodifiableMap(settings);
  }

  private String text(String key) {
    return values.getOrDefault(key, DEFAULTS.getOrDefault(key, ""));
  }

  String network() {
    return text("network");
  }

  Random random() {
    return scrambled(seed());
  }

  /** A stream apart from {@link #random}, so that types and lags leave all else as it is. */
  Random randomForLinks() {
    return scrambled(~seed() * 31);
  }

  /** The first draws of {@link Random} are alike for neighbouring seeds. */
  private static Random scrambled(long seed) {
    long mixed = (seed + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
    return new Random(mixed ^ (mixed >>> 27));
  }

  int activities() {
    return has("activities") ? count("activities") : 1;
  }

  int depth() {
    return has("depth") ? count("depth") : (int) Math.round(Math.sqrt(activities()));
  }

  double density() {
    String wanted = "a number from 1 to 100, the mean count of predecessors";
    Range range = range("density", "[\\d.]+", 1, 100, wanted);
    return range.low();
  }

  Range modes() {
    return range(
        "modes",
        "\\d+(-\\d+|\\.\\.\\d+)?",
        1,
        SizeLimits.MODES_OF_ONE,
        "a count from 1 to %s, or a range such as 2-10".formatted(SizeLimits.MODES_OF_ONE));
  }

  Range durations() {
    return range(
        "durations",
        "\\d+(-\\d+|\\.\\.\\d+)?",
        0,
        1_000_000,
        "a range of whole numbers up to 1000000, such as 3-123");
  }

  /** In percent of the cost. */
  Range uncertainty() {
    return range(
        "uncertainty",
        ".*%|0",
        0,
        1000,
        "a percentage up to 1000%, such as 20%, or a range such as 10%-100%");
  }

  /** The share of the links that are {@code typed} or {@code lagged}, from 0 to 1. */
  double share(String key) {
    return range(key, "[\\d.]+%|0", 0, 100, "a percentage of the links, such as 15%").low() / 100;
  }

  Shape shape() {
    try {
      return Shape.valueOf(text("shape").toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw unsuited("shape", "concave, convex or mixed");
    }
  }

  private long seed() {
    try {
      return Long.parseLong(text("seed"));
    } catch (NumberFormatException e) {
      throw unsuited("seed", "a whole number");
    }
  }

  private int count(String key) {
    String wanted = "a whole number from 1 to " + SizeLimits.ACTIVITIES;
    return (int) range(key, "\\d+", 1, SizeLimits.ACTIVITIES, wanted).low();
  }

  private Range range(String key, String form, int least, int most, String wanted) {
    String text = text(key);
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
