package dtctp.campaigns.library;

import dtctp.campaigns.process.Installation;
import dtctp.campaigns.store.Instance;
import dtctp.core.InputException;
import dtctp.core.Project;
import dtctp.instances.Generator;

/** A project of the library: how it is made, and the hash that the result must have. */
public record LibraryProject(String name, String set, String hash, Generator recipe) {

  /** Training projects are for tuning, so nobody's results on them are kept. */
  public boolean hasRecords() {
    return !set.equals("training");
  }

  public Project generate() {
    Project project = recipe.generate();
    String made = Instance.of(name, project).hash();
    if (!made.equals(hash)) {
      throw new InputException(
          "the recipe of '%s' gives the hash %s, not its pinned %s; restore the library's %s"
              .formatted(name, made, hash, Installation.RECIPES));
    }
    return project;
  }
}
