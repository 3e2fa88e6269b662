package dtctp.campaigns.spec;

import dtctp.campaigns.store.Instance;
import dtctp.campaigns.store.Task;
import dtctp.core.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A checked spec, expanded.
 *
 * @param spec its absolute path
 * @param files those that it names, each resolved against its folder
 * @param tasks one for each row of the results
 * @param unsupported by key, the tasks that their solver cannot be given, with the reason
 */
public record CampaignPlan(
    Path spec,
    List<Path> files,
    List<Task> tasks,
    Map<Instance, Project> projects,
    Map<String, String> unsupported) {
  /** Where outside solvers start. */
  public Path folder() {
    return spec.resolveSibling("");
  }
}
