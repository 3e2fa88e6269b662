package dtctp.planning;

import dtctp.core.Activity;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.calendar.ActivityCalendar;
import dtctp.core.calendar.ActivityCalendar.Ends;
import dtctp.core.calendar.ProjectCalendars;
import dtctp.core.calendar.WorkCalendar;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Puts a contract's dates into a problem, where one working time has several. */
public final class ContractDates {
  private ContractDates() {}

  /**
   * Makes some activities of a project with calendars finish by a date, each on its own calendar.
   */
  public static Problem finishBy(Problem problem, Predicate<Activity> which, LocalDateTime date) {
    ProjectCalendars calendars = ProjectCalendars.of(problem.project().activities()).orElseThrow();
    WorkCalendar main = calendars.main;

    List<Activity> dated = new ArrayList<>();
    for (Activity activity : problem.project().activities()) {
      ActivityCalendar calendar = calendars.get(dated.size());
      long latest = calendar.latest(true, main.momentOf(date));
      dated.add(
          which.test(activity)
              ? noLaterThan(activity, calendar.own().days((double) Math.max(0, latest)))
              : activity);
    }
    return problem.project(Project.of(dated));
  }

  /** Makes one activity finish by a working time of the project. */
  public static Problem finishBy(Problem problem, String id, BigDecimal time) {
    List<Activity> all = problem.project().activities();
    return ProjectCalendars.of(all)
        .map(calendars -> calendars.main)
        .map(
            main ->
                finishBy(
                    problem,
                    one -> one.id().equals(id),
                    main.dateOf(main.morning(main.minutesWithin(time)))))
        .orElseGet(
            () ->
                problem.project(
                    Project.of(
                        all.stream()
                            .map(one -> one.id().equals(id) ? noLaterThan(one, time) : one)
                            .toList())));
  }

  /**
   * The same problem, whose project knows its one calendar, so that a rate can count calendar days.
   */
  public static Problem onCalendar(
      Problem problem, WorkCalendar calendar, Set<String> startMilestones) {
    Function<Activity, Ends> ends =
        one ->
            one.modes().stream().anyMatch(mode -> mode.duration().signum() > 0)
                ? Ends.TASK
                : startMilestones.contains(one.id()) ? Ends.START_MILESTONE : Ends.FINISH_MILESTONE;
    return problem.project().hasCalendars()
        ? problem
        : problem.project(
            Project.of(
                problem.project().activities().stream()
                    .map(
                        one ->
                            one.withCalendar(
                                new ActivityCalendar(calendar, calendar, ends.apply(one))))
                    .toList()));
  }

  /** Whether any activity must finish by a date of its own. */
  static boolean areIn(Project project) {
    return project.activities().stream().anyMatch(one -> one.finishBy().isPresent());
  }

  static Activity noLaterThan(Activity activity, BigDecimal time) {
    return activity.withFinishBy(activity.finishBy().orElse(time).min(time));
  }
}
