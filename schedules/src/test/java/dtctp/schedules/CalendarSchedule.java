package dtctp.schedules;

import static dtctp.schedules.ScheduleSamples.MONDAY;
import static dtctp.schedules.ScheduleSamples.activities;
import static dtctp.schedules.ScheduleSamples.projects;
import static dtctp.schedules.ScheduleSamples.relations;
import static dtctp.schedules.ScheduleSamples.table;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.mpxj.Duration;
import org.mpxj.MPXJException;
import org.mpxj.ProjectFile;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.mpxj.cpm.CpmException;
import org.mpxj.cpm.PrimaveraScheduler;
import org.mpxj.primavera.PrimaveraXERFileReader;

/**
 * A Primavera schedule on three calendars, with progress, dates, milestones, all link types and
 * lags on any of the four lag calendars, and a table that halves each duration.
 */
public record CalendarSchedule(String xer, String options) {
  private static final int SIZE = 12;
  private static final List<String> TYPES = List.of("FS", "FS", "FS", "SS", "SS", "FF", "SF");
  private static final List<String> LAG_CALENDARS =
      List.of("Predecessor", "Successor", "ProjDefault", "24Hour");

  public static CalendarSchedule of(int seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    String lagCalendar = LAG_CALENDARS.get(seed % 2 == 0 ? 0 : random.nextInt(4));
    List<String> tasks = new ArrayList<>();
    List<String> links = new ArrayList<>();
    StringBuilder options = new StringBuilder("activity,duration (hours),cost\n");
    int[] states = IntStream.rangeClosed(0, SIZE).map(j -> j > 5 ? 2 : random.nextInt(3)).toArray();
    Set<Integer> finishMilestones = new HashSet<>();
    for (int j = 1; j <= SIZE; j++) {
      String begun = "2027-01-0" + (4 + random.nextInt(3)) + " 08:00";
      String actual =
          List.of(begun + ";2027-01-0" + (7 + random.nextInt(2)) + " 16:00", begun + ";", ";")
              .get(states[j]);
      String type =
          states[j] < 2 || random.nextInt(3) > 0
              ? "TT_Task"
              : random.nextBoolean() ? "TT_Mile" : "TT_FinMile";
      if (type.equals("TT_FinMile")) {
        finishMilestones.add(j);
      }
      int hours = states[j] == 0 || !type.equals("TT_Task") ? 0 : 4 + 4 * random.nextInt(12);
      String constraint =
          states[j] < 2 || random.nextInt(4) > 0
              ? ";"
              : random.nextBoolean() || type.equals("TT_Mile")
                  ? "CS_MSOA;2027-01-16 23:00"
                  : "CS_MEOA;2027-02-09 16:00";
      tasks.add(
          "%s;1;A%1$s;Work;%s;%s;%s;%s;%s"
              .formatted(j, type, 1 + random.nextInt(3), hours, actual, constraint));
      options.append(
          hours == 0
              ? ""
              : "A%s,%s,0\nA%1$s,%s,%s\n".formatted(j, hours, hours / 2, 10 + random.nextInt(90)));
      for (int i = 1; i < j; i++) {
        String kind =
            TYPES.get(random.nextInt(TYPES.size() - (states[i] == 2 && states[j] == 2 ? 0 : 1)));
        // On the clock, no lag ends at midnight.
        double lag =
            random.nextBoolean()
                ? 0
                : 8 * random.nextInt(9) - (lagCalendar.equals("24Hour") ? 16.1 : 16);
        boolean own = lagCalendar.equals("Predecessor");
        boolean steady =
            switch (kind) {
              case "SF" -> lagCalendar.equals("Successor") && lag >= 0;
              case "SS" -> states[i] == 2 || (states[i] == 1 && own);
              default -> states[i] > 0 || (kind.equals("FS") && states[j] > 1 && lag >= 0);
            };
        boolean waitsForLagCalendar =
            kind.equals("SS")
                && (lag == 0 || !steady)
                && (lagCalendar.equals("ProjDefault")
                    || finishMilestones.contains(i)
                    || finishMilestones.contains(j));
        // Finished work waits for nothing here, so that it passes no two lags on.
        if (random.nextInt(4) == 0 && !waitsForLagCalendar && (states[j] > 0 || states[i] == 0)) {
          links.add(
              "%s;1;%s;%s;PR_%s;%s".formatted(SIZE * j + i, i, j, kind, steady ? (float) lag : 0));
        }
      }
    }
    String calendars =
        table(
            "CALENDAR clndr_id default_flag clndr_name clndr_type day_hr_cnt clndr_data",
            "1;Y;Office;CA_Base;8;"
                + week(5, "(0||0(s|08:00|f|12:00)())(0||1(s|13:00|f|17:00)())", random),
            "2;N;Curing;CA_Base;8;" + week(7, "(0||0(s|08:00|f|16:00)())", random),
            "3;N;Paving;CA_Base;10;" + week(6, "(0||0(s|07:00|f|17:00)())", random));
    return new CalendarSchedule(
        "ERMHDR\t19.12\t2027-01-01\tProject\t\t\t\tProject Management\tUSD\r\n"
            + calendars
            + projects("1;SITE;1;" + MONDAY + ";2027-01-11 08:00")
            + table(
                "SCHEDOPTIONS proj_id sched_retained_logic sched_progress_override sched_lag_early_start_flag sched_calendar_on_relationship_lag",
                "1;Y;N;Y;rcal_" + lagCalendar)
            + activities(tasks.toArray(String[]::new))
            + relations(links.toArray(String[]::new))
            + "%E\r\n",
        options.toString());
  }

  /** An XER file with the dates of MPXJ's scheduler. */
  public static ProjectFile rescheduled(byte[] xer) throws MPXJException, CpmException {
    ProjectFile file = new PrimaveraXERFileReader().read(new ByteArrayInputStream(xer));
    for (Task task : file.getTasks()) {
      // The scheduler wants these, and a file may leave them out.
      LocalDateTime stop =
          Objects.requireNonNullElse(
              task.getActualFinish(), file.getProjectProperties().getStatusDate());
      double worked =
          task.getActualStart() == null
              ? 0
              : task.getEffectiveCalendar()
                  .getWork(task.getActualStart(), stop, TimeUnit.HOURS)
                  .getDuration();
      task.setActualDuration(Duration.getInstance(worked, TimeUnit.HOURS));
      task.setDuration(
          Duration.getInstance(worked + task.getRemainingDuration().getDuration(), TimeUnit.HOURS));
      task.setPlannedDuration(task.getDuration());
    }
    new PrimaveraScheduler().schedule(file, file.getProjectProperties().getPlannedStart());
    return file;
  }

  /** So many days from Monday, with a stop of up to ten days after the data date. */
  private static String week(int days, String shifts, Random random) {
    long stop =
        LocalDate.of(1899, 12, 30)
            .until(LocalDate.of(2027, 1, 12 + random.nextInt(18)), ChronoUnit.DAYS);
    return IntStream.rangeClosed(1, 7)
            .mapToObj(day -> "(0||" + day + "()(" + ((day + 5) % 7 < days ? shifts : "") + "))")
            .collect(joining("", "(0||CalendarData()((0||DaysOfWeek()(", "))"))
        + IntStream.range(0, random.nextInt(11))
            .mapToObj(k -> "(0||%s(d|%s)())".formatted(k, stop + k))
            .collect(joining("", "(0||Exceptions()(", "))))"));
  }
}
