package dtctp.planning.presentation;

import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.ScheduledActivity;
import dtctp.instances.planner.EarliestTimes;
import dtctp.instances.planner.ProjectContext;
import dtctp.planning.plan.DetailedPlan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The plan that changes nothing. The dates that it misses are left out, so it always exists. */
final class PresentPlan {
  private PresentPlan() {}

  static DetailedPlan of(Project project, ProjectContext context) {
    List<Activity> fixed = new ArrayList<>();
    for (ScheduledActivity now : EarliestTimes.of(project, context.current()::get)) {
      Activity activity = project.activities().get(fixed.size()).withModes(List.of(now.mode()));
      fixed.add(
          activity.withFinishBy(
              activity
                  .finishBy()
                  .filter(date -> date.compareTo(EarliestTimes.ownFinish(now)) >= 0)
                  .orElse(null)));
    }
    Problem problem = Problem.of(Project.of(fixed), CostModel.NOMINAL);
    List<Integer> modes = Collections.nCopies(fixed.size(), 1);
    return DetailedPlan.of(problem, Checker.check(problem, modes).orElseThrow(), context);
  }
}
