package dtctp.instances.planner;

import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.ScheduledActivity;
import dtctp.core.calendar.ActivityCalendar;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Stream;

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

  /** A row's finish as its activity's dates count, on its own calendar. */
  public static BigDecimal ownFinish(ScheduledActivity row) {
    return row.own() == null ? row.finish() : row.own().finish();
  }

  public static BigDecimal ownStart(ScheduledActivity row) {
    return row.own() == null ? row.start() : row.own().start();
  }

  /** The project's time once a row has worked so long from its start, on its own calendar. */
  public static BigDecimal after(ScheduledActivity row, BigDecimal work) {
    BigDecimal end = ownStart(row).add(work);
    return row.activity()
        .calendar()
        .filter(calendar -> calendar.own().covers(end))
        .map(calendar -> calendar.main().timeOf(calendar.own().finish(end)).max(row.start()))
        .orElse(end);
  }

  /** The calendar that counts an activity's durations and dates. */
  public static WorkCalendar calendarOf(Activity activity, WorkCalendar main) {
    return activity.calendar().map(ActivityCalendar::own).orElse(main);
  }

  /**
   * The last day that a plan needs up to a time. A start milestone there takes the next morning,
   * and work on another calendar may go on until then.
   */
  public static Optional<LocalDate> lastDay(
      WorkCalendar main,
      BigDecimal end,
      List<ScheduledActivity> plan,
      Set<String> startMilestones) {
    Stream<LocalDate> later =
        plan.stream()
            .filter(row -> row.finish().compareTo(end) == 0)
            .flatMap(
                row ->
                    Stream.ofNullable(
                        row.own() != null
                            ? row.own().lastDay()
                            : startMilestones.contains(row.activity().id())
                                    && row.start().compareTo(end) == 0
                                ? main.start(end).toLocalDate()
                                : null));
    return main.finishDate(end)
        .map(evening -> later.reduce(evening, BinaryOperator.maxBy(Comparator.naturalOrder())));
  }

  /** A time with its {@link #lastDay}, if it has one. */
  public static String text(
      WorkCalendar main,
      BigDecimal end,
      List<ScheduledActivity> plan,
      Set<String> startMilestones) {
    return Decimals.text(end)
        + lastDay(main, end, plan, startMilestones).map(date -> " (" + date + ")").orElse("");
  }
}
