package dtctp.schedules;

import static dtctp.schedules.ScheduleSamples.MONDAY;
import static dtctp.schedules.ScheduleSamples.activities;
import static dtctp.schedules.ScheduleSamples.link;
import static dtctp.schedules.ScheduleSamples.mspdi;
import static dtctp.schedules.ScheduleSamples.projects;
import static dtctp.schedules.ScheduleSamples.relations;
import static dtctp.schedules.ScheduleSamples.table;
import static dtctp.schedules.ScheduleSamples.task;
import static dtctp.schedules.ScheduleSamples.xer;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.core.ScheduledActivity;
import dtctp.core.calendar.WorkCalendar;
import dtctp.instances.planner.PlannerInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mpxj.Duration;
import org.mpxj.ProjectFile;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.mpxj.cpm.MicrosoftScheduler;
import org.mpxj.mspdi.MSPDIReader;

/**
 * Our times against those of MPXJ's own schedulers, on seeded random schedules. These cases, in
 * which we differ on purpose, are left out:
 *
 * <ul>
 *   <li>An SF link or a negative lag that reaches before the project's start or the data date. MPXJ
 *       may place work there, and we start none.
 *   <li>P6's progress override. MPXJ applies retained logic, and we follow the file's setting.
 *   <li>SF links around work that has begun, and lags out of finished work other than a positive FS
 *       lag into work that has not begun. Under MPXJ's rules dates jump with the lag. We keep the
 *       part of the lag that has not yet passed; for work that has begun, only if the stored dates
 *       do.
 *   <li>A start-no-earlier-than date on the day on which a link ends. MPXJ moves the start back to
 *       it, and we keep the link.
 * </ul>
 */
class SchedulerOracleTest extends ScheduleFixture {
  private static final int SEEDS = Integer.getInteger("oracle.seeds", 150);
  private static final int SIZE = 10;
  private static final List<String> TYPES = List.of("FS", "FS", "FS", "SS", "SS", "FF", "SF");

  @Test
  void primaveraSchedulesWithRetainedLogic() throws Exception {
    for (int seed = 0; seed < SEEDS; seed++) {
      String xer = primavera(new Random(seed));
      ProjectFile file = CalendarSchedule.rescheduled(xer.getBytes(UTF_8));
      compare(seed, xer, file, Task::getActivityID);
    }
  }

  @Test
  void msProjectSchedulesWithSummaries() throws Exception {
    for (int seed = 0; seed < SEEDS; seed++) {
      String xml = microsoft(new Random(seed)).replace(".000", "");
      ProjectFile file = new MSPDIReader().read(new ByteArrayInputStream(xml.getBytes(UTF_8)));
      for (Task task : file.getTasks()) {
        task.setActualDuration(Duration.getInstance(0, TimeUnit.DAYS));
        task.setRemainingDuration(task.getDuration());
      }
      new MicrosoftScheduler().schedule(file, file.getProjectProperties().getStartDate());
      if (file.getTasks().stream()
          .noneMatch(
              task ->
                  task.getEarlyStart().getYear() < 2027
                      || task.getEarlyStart().getDayOfYear() < 4)) {
        compare(seed, xml, file, task -> task.getID().toString());
      }
    }
  }

  private void compare(int seed, String text, ProjectFile scheduled, Function<Task, String> id)
      throws IOException {
    PlannerInput input = open(text);
    WorkCalendar calendar = input.context().calendar();
    Map<String, ScheduledActivity> ours = new HashMap<>();
    times(input, false).forEach(row -> ours.put(row.activity().id(), row));
    for (Task task : scheduled.getTasks()) {
      if (!task.hasChildTasks() && task.getActualFinish() == null) {
        ScheduledActivity row = ours.get(id.apply(task));
        String which = "seed %s, task %s".formatted(seed, id.apply(task));
        assertEquals(calendar.timeOf(task.getEarlyFinish()), row.finish(), which);
        if (input.context().startMilestones().contains(id.apply(task))) {
          assertEquals(task.getEarlyStart(), calendar.start(row.start()), which);
        }
      }
    }
  }

  private static String primavera(Random random) {
    List<String> tasks = new ArrayList<>();
    List<String> links = new ArrayList<>();
    int[] states = random.ints(SIZE + 1, 0, 4).toArray();
    for (int j = 1; j <= SIZE; j++) {
      int state = states[j];
      String begun = "2027-01-0" + (4 + random.nextInt(3)) + " 08:00";
      String actual =
          state == 0
              ? begun + ";2027-01-0" + (6 + random.nextInt(3)) + " 16:00"
              : state == 1 ? begun + ";" : ";";
      String type =
          state < 2
              ? "TT_Task"
              : List.of("TT_Task", "TT_Task", "TT_Task", "TT_Mile", "TT_FinMile")
                  .get(random.nextInt(5));
      int hours = state == 0 || !type.equals("TT_Task") ? 0 : 4 + 4 * random.nextInt(12);
      String constraint =
          state < 2
              ? ";"
              : List.of("CS_MSOA;2027-01-16 12:00", "CS_MEOA;2027-01-26 16:00", ";", ";", ";")
                  .get(random.nextInt(5));
      tasks.add("%s;1;A%1$s;Work;%s;1;%s;%s;%s".formatted(j, type, hours, actual, constraint));
      for (int i = 1; i < j; i++) {
        String kind = TYPES.get(random.nextInt(TYPES.size() - 1));
        int lag = random.nextBoolean() ? 0 : 8 * random.nextInt(9) - 16;
        boolean steady = states[i] > 0 || (kind.equals("FS") && state > 1 && lag >= 0);
        if (random.nextInt(4) == 0) {
          links.add("%s;1;%s;%s;PR_%s;%s".formatted(SIZE * j + i, i, j, kind, steady ? lag : 0));
        }
      }
    }
    return xer(
        projects("1;SITE;1;" + MONDAY + ";2027-01-11 08:00"),
        table(
            "SCHEDOPTIONS proj_id sched_retained_logic sched_progress_override sched_lag_early_start_flag",
            "1;Y;N;Y"),
        activities(tasks.toArray(String[]::new)),
        relations(links.toArray(String[]::new)));
  }

  private static String microsoft(Random random) {
    int[] levels = {1, 1, 2, 2, 2, 1, 1, 2, 2, 1};
    List<String> tasks = new ArrayList<>();
    for (int j = 1; j <= SIZE; j++) {
      boolean summary = j < SIZE && levels[j] > levels[j - 1];
      List<String> links = new ArrayList<>();
      for (int i = 1; i < j; i++) {
        boolean fromSummary = levels[i] > levels[i - 1];
        boolean own = fromSummary && IntStream.range(i, j).allMatch(k -> levels[k] == 2);
        if (!own && random.nextInt(4) == 0) {
          links.add(
              link(
                  i,
                  summary || fromSummary ? "FS" : TYPES.get(random.nextInt(TYPES.size())),
                  random.nextBoolean() ? 0 : random.nextInt(6) - 1));
        }
      }
      String constraint =
          summary
              ? ""
              : List.of(
                      "ConstraintType=4 ConstraintDate=2027-01-12T08:00:00",
                      "ConstraintType=6 ConstraintDate=2027-01-20T16:00:00",
                      "",
                      "",
                      "")
                  .get(random.nextInt(5));
      String more =
          "OutlineLevel=%s Summary=%s %s"
              .formatted(
                  levels[j - 1],
                  summary ? 1 : 0,
                  constraint.isEmpty() ? "ConstraintType=0" : constraint);
      tasks.add(task(j, "Work", random.nextInt(12) / 2.0, more, links.toArray(String[]::new)));
    }
    return mspdi("", tasks.toArray(String[]::new));
  }
}
