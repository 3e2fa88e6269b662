package dtctp.benchmarks.running.spec;

import dtctp.benchmarks.store.Instance;
import dtctp.benchmarks.store.Task;
import dtctp.core.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A checked spec, expanded.
 *
 * @param folder the spec's folder, where outside solvers start
 * @param tasks one for each row of the results
 * @param unsupported the keys of the tasks whose solver does not serve their model
 */
public record CampaignPlan(
    Path folder, List<Task> tasks, Map<Instance, Project> projects, Set<String> unsupported) {}
