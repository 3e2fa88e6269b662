package dtctp.benchmarks.store;

import dtctp.core.Activity;
import dtctp.core.Mode;
import dtctp.core.Project;

/** A project under the name that a campaign gave it. Only the hash identifies it. */
public record Instance(String name, String hash, int activities) {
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
    return new Instance(name, digest.hex(), project.size());
  }
}
