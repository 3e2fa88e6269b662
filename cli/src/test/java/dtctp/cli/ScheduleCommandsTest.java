package dtctp.cli;

import static dtctp.schedules.ScheduleSamples.MONDAY;
import static dtctp.schedules.ScheduleSamples.activities;
import static dtctp.schedules.ScheduleSamples.mspdi;
import static dtctp.schedules.ScheduleSamples.projects;
import static dtctp.schedules.ScheduleSamples.task;
import static dtctp.schedules.ScheduleSamples.xer;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What only the command line does with a schedule file. */
class ScheduleCommandsTest extends PlanningFixture {
  @Test
  void aProjectIsPickedByItsFlag() throws IOException {
    String dates = ";1;" + MONDAY + ";" + MONDAY;
    String tasks = activities("1;2;A;Dig;TT_Task;1;16", "2;3;A;Dig;TT_Task;1;40");
    Path file = write("two.xer", xer(projects("2;NORTH" + dates, "3;SOUTH" + dates), tasks));
    assertRefused(ask("solve", file, ""), "two.xer", "--project", "NORTH", "SOUTH");
    assertEquals(5, json(0, ask("solve", file, "--project south --json")).get("makespan").asInt());
    assertRefused(ask("solve", CASE, "--project NORTH"), "is a table");
    assertRefused(ask("solve", file, "--start 2027-01-04"), "its own calendar");
  }

  @Test
  void omissionsAreListedAndWarnedOf() throws IOException {
    Path file = write("late.xml", mspdi("", task(1, "Order", 1, "Cost=-100")));
    assertTrue(ask("inspect", file, "").out().contains("not modelled    a negative cost"));
    Cli converted = ask("convert", file, "");
    assertEquals("activity,name,predecessors,duration,cost\n1,Order,,1,0\n", converted.out());
    assertTrue(converted.err().startsWith("warning: " + file + ": a negative cost"));
  }

  @Test
  void aPlanWithoutDatesIsNotWrittenAsASchedule() throws IOException {
    Path file = write("long.xml", mspdi("", task(1, "Wait", 90_000, "")));
    assertRefused(ask("solve", file, "--out", folder), "too far in the future");
  }

  @Test
  void aTableIsSolvedWithoutLoadingMpxj() throws Exception {
    Process process =
        Cli.process(List.of("-verbose:class"), "solve", CASE).redirectErrorStream(true).start();
    String loaded = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor());
    assertTrue(loaded.contains("dtctp.instances.planner.ScheduleFormat"));
    assertFalse(loaded.contains(" org.mpxj.") || loaded.contains(" org.apache.poi."));
  }
}
