package dtctp.campaigns.store;

import dtctp.core.Activity;
import dtctp.core.Problem;
import dtctp.core.Project;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes the problems of tasks from a store's instances, remembering those last used. */
public final class ProblemCache {
  private static final int MOST_ACTIVITIES = 30_000;

  private final Store store;
  private final Map<String, List<Activity>> recent = new LinkedHashMap<>(16, 0.75f, true);

  public ProblemCache(Store store) {
    this.store = store;
  }

  /** The project is made anew, so that no run gains from what an earlier one computed in it. */
  public synchronized Problem of(Task task) {
    List<Activity> activities =
        recent.computeIfAbsent(
            task.instance().hash(), hash -> store.project(task.instance()).activities());
    while (recent.size() > 1
        && recent.values().stream().mapToInt(List::size).sum() > MOST_ACTIVITIES) {
      recent.remove(recent.keySet().iterator().next());
    }
    return Problem.of(Project.of(activities), task.question());
  }
}
