package dtctp.schedules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import dtctp.core.Project;
import dtctp.core.ScheduledActivity;
import dtctp.core.calendar.OwnTimes;
import dtctp.core.calendar.WorkCalendar;
import dtctp.instances.Projects;
import dtctp.instances.planner.PlannerInput;
import dtctp.instances.planner.Schedule.DatedActivity;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mpxj.ActivityType;
import org.mpxj.Task;

/**
 * Our dates on three calendars against those of MPXJ's {@code PrimaveraScheduler}, to the minute.
 * Beside those of {@link SchedulerOracleTest}, these cases are left out, in which we differ on
 * purpose:
 *
 * <ul>
 *   <li>An SF lag on another calendar than the successor's. MPXJ takes the duration off first and
 *       adds the lag to the start, and we hold the finish.
 *   <li>An SS link without a lag, where lags count on a third calendar. MPXJ waits for that
 *       calendar's next working time, and we add nothing.
 *   <li>An SS lag out of work that has begun, on another calendar than that work's. MPXJ takes the
 *       actual duration off the lag, and we count what has passed on the lag's calendar.
 *   <li>A finish-no-earlier-than date outside working time. MPXJ finishes on that date, and we on
 *       the evening before, which is the same working time.
 *   <li>A lag on 24 hours that ends at midnight. MPXJ may end it at another moment.
 * </ul>
 *
 * <p>MPXJ puts a finish milestone that a start sets on that morning, and we at the end of the last
 * work before. An SF link to another finish milestone can pass that difference on, as it does for
 * two of the first 5,000 seeds.
 */
class CalendarOracleTest extends ScheduleFixture {
  private static final int SEEDS = Integer.getInteger("oracle.seeds", 150);

  @Test
  void everyStartAndFinishIsTheSchedulers() throws Exception {
    for (int seed = 0; seed < SEEDS; seed++) {
      String xer = CalendarSchedule.of(seed).xer();
      Map<String, ScheduledActivity> ours = new HashMap<>();
      PlannerInput input = open(xer);
      times(input, false).forEach(row -> ours.put(row.activity().id(), row));
      List<Task> tasks = CalendarSchedule.rescheduled(xer.getBytes(UTF_8)).getTasks();
      boolean inThePast =
          tasks.stream()
              .anyMatch(
                  task ->
                      !task.hasChildTasks()
                          && task.getActualFinish() == null
                          && task.getEarlyStart().isBefore(input.context().dataDate()));
      for (Task task : inThePast ? List.<Task>of() : tasks) {
        if (!task.hasChildTasks()
            && task.getActualFinish() == null
            && input.project().hasCalendars()) {
          OwnTimes row = ours.get(task.getActivityID()).own();
          String which = "seed %s, task %s".formatted(seed, task.getActivityID());
          WorkCalendar own =
              ours.get(task.getActivityID()).activity().calendar().orElseThrow().own();
          if (task.getActivityType() == ActivityType.FINISH_MILESTONE) {
            // An evening and the next morning are one time to all the work around it.
            assertEquals(own.timeOf(task.getEarlyFinish()), row.finish(), which);
          } else {
            assertEquals(
                List.of(task.getEarlyStart(), task.getEarlyFinish()),
                List.of(row.startDate(), row.finishDate()),
                which);
          }
        }
      }
    }
  }

  @Test
  void theCopyAndThePlanRescheduleToThePlansDates() throws Exception {
    for (int seed = 0; seed < SEEDS / 4; seed++) {
      CalendarSchedule drawn = CalendarSchedule.of(seed);
      PlannerInput input =
          open(drawn.xer(), "options", write("options.csv", drawn.options()).toString());
      List<DatedActivity> plan = dated(input, true);
      byte[] copy = input.schedule().orElseThrow().copy(plan, warning -> fail(warning));
      Map<String, LocalDateTime> finishes = new HashMap<>();
      CalendarSchedule.rescheduled(copy)
          .getTasks()
          .forEach(task -> finishes.put(task.getActivityID(), task.getEarlyFinish()));
      Map<String, ScheduledActivity> written = new HashMap<>();
      times(open(written(input, true)), false)
          .forEach(row -> written.put(row.activity().id(), row));
      for (DatedActivity row : plan) {
        String id = row.scheduled().activity().id();
        if (row.scheduled().activity().modes().size() > 1) {
          assertEquals(
              row.finish(), finishes.get(id), "the copy; seed %s, task %s".formatted(seed, id));
          assertEquals(
              row.scheduled().finish(),
              written.get(id).finish(),
              "plan.xml; seed %s, task %s".formatted(seed, id));
        }
      }
    }
  }

  @Test
  void thePlainFileKeepsTheCalendars() throws Exception {
    for (int seed = 0; seed < SEEDS / 10; seed++) {
      Project project = open(CalendarSchedule.of(seed).xer()).project();
      Projects.write(project, folder.resolve("plain.csv"));
      assertEquals(project, Projects.read(folder.resolve("plain.csv")), "seed " + seed);
    }
  }
}
