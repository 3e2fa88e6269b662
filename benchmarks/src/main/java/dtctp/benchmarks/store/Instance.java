package dtctp.benchmarks.store;

import dtctp.core.Activity;
import dtctp.core.Mode;
import dtctp.core.Project;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A project under the name that a campaign gave it. Only the hash identifies it.
 *
 * @param generator the generator's settings by flag; empty for a project from a file, and in a plan
 *     of format 1
 */
public record Instance(
    String name, String hash, int activities, @SinceFormat2 Map<String, String> generator) {
  public Instance {
    generator =
        generator == null ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(generator));
  }

  /** The hash covers what was read, in file order, and not the layout of the file. */
  public static Instance of(String name, Project project) {
    Digest digest = new Digest();
    for (Activity activity : project.activities()) {
      digest.add(activity.id(), activity.predecessors().size(), activity.modes().size());
      activity.predecessors().stream().sorted().forEach(digest::add);
      for (Mode mode : activity.modes()) {
        digest.add(mode.duration(), mode.cost(), mode.deviation());
      }
    }
    return new Instance(name, digest.hex(), project.size(), Map.of());
  }

  public Instance generatedWith(Map<String, String> settings) {
    return new Instance(name, hash, activities, settings);
  }
}
