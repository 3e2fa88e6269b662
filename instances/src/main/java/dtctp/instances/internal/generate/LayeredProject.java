package dtctp.instances.internal.generate;

import dtctp.core.Activity;
import dtctp.core.InputException;
import dtctp.core.Project;
import dtctp.instances.reading.SizeLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;

/** A random project in layers. Each activity follows one of the layer before, and maybe others. */
public final class LayeredProject {
  private static final int LAYERS_BACK = 3;

  private LayeredProject() {}

  public static Project generate(Recipe recipe) {
    if (!recipe.has("activities")) {
      throw new InputException("give the number of activities, or a network file");
    }
    int size = recipe.count("activities");
    int depth = recipe.count("depth");
    if (depth > size) {
      throw new InputException(
          "depth %s is more than the %s activities; give at most that many".formatted(depth, size));
    }
    Random random = Recipe.random(recipe.seed());
    // A stream of their own, so that the modes' settings leave the network as it is.
    RandomModes modes = new RandomModes(recipe, new Random(random.nextLong()));
    int[] start = layerStarts(size, depth, random);
    String[] ids = new String[size];
    Arrays.setAll(ids, j -> Integer.toString(j + 1));
    double another = 1 - 1 / recipe.range("density").low();
    List<Activity> activities = new ArrayList<>(size);
    long links = 0;
    for (int layer = 0; layer < depth; layer++) {
      int reach = start[Math.max(0, layer - LAYERS_BACK)];
      for (int j = start[layer]; j < start[layer + 1]; j++) {
        SortedSet<Integer> before = new TreeSet<>();
        if (layer > 0) {
          before.add(start[layer - 1] + random.nextInt(start[layer] - start[layer - 1]));
          while (random.nextDouble() < another) {
            before.add(reach + random.nextInt(start[layer] - reach));
          }
        }
        links += before.size();
        SizeLimits.require(links, SizeLimits.LINKS, "links");
        activities.add(
            new Activity(ids[j], before.stream().map(k -> ids[k]).toList(), modes.next()));
      }
    }
    return Project.of(activities);
  }

  /** The first activity of each layer, then the size. No layer is empty. */
  private static int[] layerStarts(int size, int depth, Random random) {
    int[] start = new int[depth + 1];
    for (int j = depth; j < size; j++) {
      start[1 + random.nextInt(depth)]++;
    }
    for (int layer = 1; layer <= depth; layer++) {
      start[layer] += start[layer - 1] + 1;
    }
    return start;
  }
}
