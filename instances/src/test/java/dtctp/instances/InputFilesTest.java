package dtctp.instances;

import static dtctp.instances.Samples.assertRefused;
import static dtctp.instances.Samples.outline;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Mode;
import dtctp.instances.planner.InputFiles;
import dtctp.instances.planner.PlannerInput;
import dtctp.instances.planner.ProjectContext;
import dtctp.instances.planner.TableCalendar;
import dtctp.instances.reading.ReadSettings;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A table with its options and its calendar. This module's tests have no reader of schedules. */
class InputFilesTest {
  @TempDir private Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private PlannerInput open(String network, String options, TableCalendar calendar)
      throws IOException {
    ReadSettings settings = ReadSettings.NONE;
    settings =
        options.isEmpty()
            ? settings
            : settings.with("options", write("options.csv", options).toString());
    return new InputFiles(write("site.csv", network), settings, calendar).read();
  }

  @Test
  void theOtherKeysDescribeTheOptionsTableAlone() throws IOException {
    Path site = write("site.csv", "id,preds,days,cost\na,,4,1.5\nb,a,3,");
    Path table = write("options.csv", "id;days;cost\nb;3;1.000\nb;2;2.500");
    ReadOptions options =
        ReadOptions.defaults()
            .with("options", table.toString())
            .with("separator", ";")
            .with("decimal", "comma")
            .with("uncertainty", "10%");
    assertEquals(
        "[] 4:1.5~0.15 | [0] 3:1000~100 2:2500~250", outline(Projects.read(site, options)));
    assertRefused(() -> Projects.read(site, options.with("project", "x")), "site.csv: is a table");
    assertRefused(() -> options.with("options", ""), "--options cannot be");
  }

  @Test
  void theUnitComesFromEitherFileAndMustAgree() throws IOException {
    String weeks = "id,weeks,cost\na,1,5";
    ProjectContext context = open("id,preds,duration\na,,2", weeks, TableCalendar.NONE).context();
    assertEquals(
        List.of("site.csv", "weeks", " week"),
        List.of(context.title(), context.timeUnit(), context.unitAfter(BigDecimal.ONE)));
    assertEquals(List.of(Mode.of(2, 0, 0)), context.current());
    assertRefused(
        () -> open("id,preds,days\na,,2", weeks, TableCalendar.NONE),
        "options.csv",
        "--units week=N");
  }

  @Test
  void aStartGivesATableDates() throws IOException {
    ProjectContext context =
        open(Samples.SHED_CSV, "", new TableCalendar("2027-01-04", 4)).context();
    assertEquals("5 (2027-01-11)", context.time(BigDecimal.valueOf(5), List.of()));
    assertEquals("working days", context.timeUnit());
    assertRefused(() -> open(Samples.SHED_CSV, "", new TableCalendar(null, 4)), "give --start");
    assertRefused(() -> open(Samples.SHED_CSV, "", new TableCalendar("2027-01-04", 8)), "1 to 7");
    for (String start : List.of("4.1.2027", "2027-02-30", "+12027-01-04")) {
      assertRefused(() -> open(Samples.SHED_CSV, "", new TableCalendar(start, null)), "not a date");
    }
    assertRefused(
        () -> open("id,preds,weeks,cost\na,,1,5", "", new TableCalendar("2027-01-04", null)),
        "--units week=N");
  }

  @Test
  void inspectionMeasuresTheNetworkAndThenDescribesTheOptions() throws IOException {
    String network =
        "id,preds,days,cost,finish_by,note\na,,4,10,,x\na,,3,8,,\nb,aSS+1,3,5,9,\nc,a,2,1,,\nd,,1,2,,";
    PlannerInput input = open(network, "id,days,cost\nd,1,3", TableCalendar.NONE);
    String text = String.join("\n", input.inspection().get()).replaceAll(" {2,}", "|");
    String expected =
        """
        |'note': ignored
        activities|4 (2 without predecessors, 3 without successors)
        modes|5 (1 to 2 an activity)
        links|2 (0.50 an activity)
        |1 not finish-to-start, 1 with a lag
        dates|0 start_after, 1 finish_by
        depth|2 on the longest chain
        width|2 on the widest level
        order strength|0.333
        makespan|5 to 6
        cost|16 to 18
        deviation|none; --uncertainty gives some
        mistyped modes|perhaps in 1 of the activities
        |activity 'a': mode 2 (duration 3, cost 8) is faster and cheaper than mode 1 (duration 4, cost 10)
        options|%s: rows for 1 of 4 activities
        format|UTF-8 text, separated by ','; header on line 1
        """;
    assertTrue(text.contains(expected.formatted(input.files().get(1))), text);
  }

  @Test
  void aScheduleNeedsItsModule() throws IOException {
    Map<String, String> formats =
        Map.of(
            "ERMHDR\t19.12",
            "Primavera XER",
            "<?xml version='1.0'?>\n<Project>",
            "MSPDI",
            "<APIBusinessObjects >",
            "P6 XML");
    for (Map.Entry<String, String> format : formats.entrySet()) {
      Path file = write("site", format.getKey());
      assertRefused(
          () -> Projects.read(file), file.toString(), format.getValue(), "dtctp-schedules");
    }
    assertRefused(() -> Projects.read(write("page", "<html><body>")), "an HTML page");
    assertRefused(() -> Projects.read(folder), "is a folder");
    assertRefused(() -> Projects.read(folder.resolve("absent")), "check the path");
  }
}
