package dtctp.schedules;

import static dtctp.schedules.ScheduleSamples.after;
import static dtctp.schedules.ScheduleSamples.mspdi;
import static dtctp.schedules.ScheduleSamples.task;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.InputException;
import dtctp.core.ScheduledActivity;
import dtctp.core.calendar.WorkCalendar;
import dtctp.instances.plain.PlainCsv;
import dtctp.instances.planner.EarliestTimes;
import dtctp.instances.planner.InputFiles;
import dtctp.instances.planner.PlannerInput;
import dtctp.instances.planner.Schedule.DatedActivity;
import dtctp.instances.planner.TableCalendar;
import dtctp.instances.reading.ReadSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Opens the files that tests spell out, as a program does that has this module on its path. */
abstract class ScheduleFixture {
  /** Its manual task stands three days later than its link asks. */
  static final String MANUAL =
      mspdi(
          "",
          task(1, "Dig", 2, ""),
          task(
              2,
              "Pour",
              1,
              "Manual=1 Start=2027-01-11T08:00:00 Finish=2027-01-11T16:00:00",
              after(1)));

  @TempDir Path folder;

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** The options are keys and values in turn. */
  PlannerInput open(String text, String... options) throws IOException {
    return open(text.getBytes(UTF_8), options);
  }

  PlannerInput open(byte[] bytes, String... options) throws IOException {
    ReadSettings settings = ReadSettings.NONE;
    for (int k = 0; k < options.length; k += 2) {
      settings = settings.with(options[k], options[k + 1]);
    }
    return new InputFiles(
            Files.write(folder.resolve("site.file"), bytes), settings, TableCalendar.NONE)
        .read();
  }

  /** The rows of the plain file that the project converts to. */
  static List<String> rows(PlannerInput input) {
    return PlainCsv.rows(input.project())
        .skip(1)
        .map(row -> String.join(",", row).replace("\"", ""))
        .toList();
  }

  void assertRows(String schedule, String... rows) throws IOException {
    assertEquals(List.of(rows), rows(open(schedule)));
  }

  /** The times and costs of the first modes, or of the last, whatever dates they miss. */
  static List<ScheduledActivity> times(PlannerInput input, boolean last) {
    List<Activity> all = input.project().activities();
    return EarliestTimes.of(
        input.project(), j -> all.get(j).modes().get(last ? all.get(j).modes().size() - 1 : 0));
  }

  /** That plan as the text of an MS Project file. */
  static String written(PlannerInput input, boolean last) {
    return new String(input.schedule().orElseThrow().mspdi(dated(input, last)), UTF_8);
  }

  static List<DatedActivity> dated(PlannerInput input, boolean last) {
    WorkCalendar main = input.context().calendar();
    List<DatedActivity> plan = new ArrayList<>();
    for (ScheduledActivity row : times(input, last)) {
      LocalDateTime start = row.own() != null ? row.own().startDate() : main.start(row.start());
      LocalDateTime finish =
          row.own() != null
              ? row.own().finishDate()
              : row.mode().duration().signum() == 0 ? start : main.finish(row.finish());
      boolean changed = !row.mode().equals(input.context().current().get(plan.size()));
      plan.add(new DatedActivity(row, start, finish, false, changed ? "faster" : ""));
    }
    return plan;
  }

  static void assertSays(List<String> lines, String... parts) {
    for (String part : parts) {
      assertTrue(String.join("\n", lines).contains(part), part + " in " + lines);
    }
  }

  static void assertRefused(Executable reading, String... parts) {
    assertSays(
        List.of(String.valueOf(assertThrows(InputException.class, reading).getMessage())), parts);
  }
}
