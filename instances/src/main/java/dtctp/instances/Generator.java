package dtctp.instances;

import dtctp.core.InputException;
import dtctp.core.Project;
import dtctp.instances.internal.generate.LayeredProject;
import dtctp.instances.internal.generate.PricedNetwork;
import dtctp.instances.internal.generate.RandomLinks;
import dtctp.instances.internal.generate.Recipe;
import java.util.List;
import java.util.Map;

/** Makes random projects. The same settings give the same project on any JVM. Immutable. */
public final class Generator {
  private final Recipe recipe;

  private Generator(Recipe recipe) {
    this.recipe = recipe;
  }

  /** A generator that still needs {@code activities} or {@code network}. */
  public static Generator defaults() {
    return new Generator(Recipe.DEFAULT);
  }

  public static Generator of(int activities) {
    return defaults().with("activities", Integer.toString(activities));
  }

  /** The keys of {@link #with}: the flags of {@code generate} without their leading dashes. */
  public static List<String> keys() {
    return Recipe.KEYS;
  }

  public Generator seed(long seed) {
    return with("seed", Long.toString(seed));
  }

  /**
   * Sets one option, as in {@code with("shape", "convex")}.
   *
   * @throws InputException on an unknown key or a value that does not suit it
   */
  public Generator with(String key, String value) {
    return new Generator(recipe.with(key, value));
  }

  /** The value of each key that applies, with the defaults filled in, in the order of the keys. */
  public Map<String, String> settings() {
    return recipe.inForce();
  }

  public Project generate() {
    Project plain =
        recipe.has("network") ? PricedNetwork.generate(recipe) : LayeredProject.generate(recipe);
    return RandomLinks.apply(plain, recipe);
  }
}
