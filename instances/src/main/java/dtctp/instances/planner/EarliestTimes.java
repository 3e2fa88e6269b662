package dtctp.instances.planner;

import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.ScheduledActivity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;

/** Schedules modes whatever dates they miss. */
public final class EarliestTimes {
  private EarliestTimes() {}

  /** Takes a mode for each place in the project. */
  public static List<ScheduledActivity> of(Project project, IntFunction<Mode> mode) {
    List<Activity> fixed = new ArrayList<>();
    for (Activity activity : project.activities()) {
      fixed.add(activity.withModes(List.of(mode.apply(fixed.size()))).withFinishBy(null));
    }
    Problem problem = Problem.of(Project.of(fixed), CostModel.NOMINAL);
    return Checker.check(problem, Collections.nCopies(fixed.size(), 1)).orElseThrow().schedule();
  }

  public static List<ScheduledActivity> fastest(Project project) {
    return of(
        project,
        j ->
            Collections.min(
                project.activities().get(j).modes(), Comparator.comparing(Mode::duration)));
  }

  public static BigDecimal end(List<ScheduledActivity> schedule) {
    return Collections.max(schedule.stream().map(ScheduledActivity::finish).toList());
  }
}
