package dtctp.campaigns.running;

import dtctp.campaigns.store.Task;
import java.util.List;

/** A place where runs are made. */
public interface CampaignExecutor {
  /** Refuses tasks that cannot run here, before anything is written. */
  void check(List<Task> tasks);

  /** How many of these tasks may run at once, at the least. */
  int width(List<Task> tasks);

  /** Returns when each task has a stored run, telling the log as they come. */
  void execute(CampaignPaths paths, List<Task> tasks, ProgressLog progress);
}
