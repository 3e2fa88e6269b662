package dtctp.schedules;

import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.ScheduledActivity;
import dtctp.instances.planner.WorkCalendar;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * A late project has often passed a date for good. Its own program shows negative float and plans
 * on, so a date that neither the current nor the shortest modes meet is set aside.
 */
final class MissedDates {
  private static final int MOST_NAMED = 5;

  private MissedDates() {}

  /** The earliest times under a mode for each place in the project, whatever dates they miss. */
  static List<ScheduledActivity> times(Project project, IntFunction<Mode> mode) {
    List<Activity> fixed = new ArrayList<>();
    for (Activity activity : project.activities()) {
      fixed.add(activity.withModes(List.of(mode.apply(fixed.size()))).withFinishBy(null));
    }
    Problem problem = Problem.of(Project.of(fixed), CostModel.NOMINAL);
    return Checker.check(problem, Collections.nCopies(fixed.size(), 1)).orElseThrow().schedule();
  }

  static Project setAside(
      Project project, List<Mode> current, WorkCalendar calendar, Consumer<String> warnings) {
    List<Activity> kept = new ArrayList<>(project.activities());
    if (kept.stream().allMatch(activity -> activity.finishBy().isEmpty())) {
      return project;
    }
    IntFunction<Mode> shortest =
        j -> Collections.min(kept.get(j).modes(), Comparator.comparing(Mode::duration));
    List<ScheduledActivity> atBest = times(project, shortest);
    List<ScheduledActivity> now =
        times(project, j -> j < current.size() ? current.get(j) : shortest.apply(j));
    int missed = 0;
    for (int j = 0; j < kept.size(); j++) {
      Activity activity = kept.get(j);
      BigDecimal finish = now.get(j).finish();
      BigDecimal date = activity.finishBy().orElse(finish);
      boolean lost = atBest.get(j).finish().min(finish).compareTo(date) > 0;
      kept.set(j, lost ? activity.withFinishBy(null) : activity);
      if (finish.compareTo(date) > 0 && ++missed <= MOST_NAMED) {
        String form =
            lost
                ? "'%s' must finish by %s, but cannot before %s, so that date is set aside"
                : "'%s' must finish by %s, but as the schedule stands finishes at %s; every plan has to recover that";
        BigDecimal earliest = lost ? atBest.get(j).finish().min(finish) : finish;
        warnings.accept(
            form.formatted(activity.id(), calendar.text(date), calendar.text(earliest)));
      }
    }
    if (missed > MOST_NAMED) {
      warnings.accept(
          "%s more dates are missed; those that no option can meet are set aside"
              .formatted(missed - MOST_NAMED));
    }
    return Project.of(kept);
  }
}
