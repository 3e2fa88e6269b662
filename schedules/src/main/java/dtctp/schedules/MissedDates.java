package dtctp.schedules;

import dtctp.core.Activity;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.core.ScheduledActivity;
import dtctp.core.calendar.WorkCalendar;
import dtctp.instances.planner.EarliestTimes;
import dtctp.instances.planner.MissedDate;
import dtctp.instances.planner.Schedule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A late project has often passed a date for good. Its own program shows negative float and plans
 * on, so a date that neither the current nor the shortest modes meet is set aside.
 *
 * @param ignored whether those that could be recovered are set aside too
 * @param eligible whether an id's date may be set aside
 */
record MissedDates(boolean ignored, Predicate<String> eligible) {
  static final MissedDates ALL = new MissedDates(true, id -> true);
  private static final int MOST_NAMED = 5;

  Schedule.Modelled of(Project project, List<Mode> current) {
    List<Activity> kept = new ArrayList<>(project.activities());
    List<MissedDate> missed = new ArrayList<>();
    if (kept.stream().allMatch(activity -> activity.finishBy().isEmpty())) {
      return new Schedule.Modelled(project, missed);
    }
    List<ScheduledActivity> atBest = EarliestTimes.fastest(project);
    List<ScheduledActivity> now =
        EarliestTimes.of(project, j -> j < current.size() ? current.get(j) : atBest.get(j).mode());
    for (int j = 0; j < kept.size(); j++) {
      Activity activity = kept.get(j);
      BigDecimal finish = EarliestTimes.ownFinish(now.get(j));
      BigDecimal date = activity.finishBy().orElse(finish);
      if (finish.compareTo(date) > 0 && eligible.test(activity.id())) {
        boolean binding = !ignored && EarliestTimes.ownFinish(atBest.get(j)).compareTo(date) <= 0;
        missed.add(new MissedDate(activity, date, finish, binding));
        kept.set(j, binding ? activity : activity.withFinishBy(null));
      }
    }
    return new Schedule.Modelled(Project.of(kept), missed);
  }

  /** The dates that bind come first, since they change the answer. */
  void warn(List<MissedDate> missed, WorkCalendar calendar, Consumer<String> warnings) {
    String setAside =
        ignored
            ? "so that date is set aside"
            : "and no option recovers that, so that date is set aside";
    missed.stream()
        .sorted(Comparator.comparing(one -> !one.binding()))
        .limit(MOST_NAMED)
        .forEach(
            one ->
                warnings.accept(
                    "'%s' must finish by %s, but as the schedule stands finishes at %s, %s"
                        .formatted(
                            one.activity().id(),
                            EarliestTimes.calendarOf(one.activity(), calendar).text(one.date()),
                            EarliestTimes.calendarOf(one.activity(), calendar).text(one.finish()),
                            one.binding()
                                ? "so every plan has to recover that, unless you give --missed-dates ignore"
                                : setAside)));
    if (missed.size() > MOST_NAMED) {
      warnings.accept(
          "%s dates are missed in all, of which %s bind; solve --out lists them in missed-dates.csv"
              .formatted(missed.size(), missed.stream().filter(MissedDate::binding).count()));
    }
  }
}
