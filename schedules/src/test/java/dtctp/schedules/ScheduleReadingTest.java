package dtctp.schedules;

import static dtctp.schedules.ScheduleSamples.MONDAY;
import static dtctp.schedules.ScheduleSamples.activities;
import static dtctp.schedules.ScheduleSamples.after;
import static dtctp.schedules.ScheduleSamples.element;
import static dtctp.schedules.ScheduleSamples.fields;
import static dtctp.schedules.ScheduleSamples.link;
import static dtctp.schedules.ScheduleSamples.mspdi;
import static dtctp.schedules.ScheduleSamples.projects;
import static dtctp.schedules.ScheduleSamples.relations;
import static dtctp.schedules.ScheduleSamples.table;
import static dtctp.schedules.ScheduleSamples.task;
import static dtctp.schedules.ScheduleSamples.xer;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.instances.Projects;
import dtctp.instances.ReadOptions;
import dtctp.instances.planner.PlannerInput;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a schedule file becomes. Each expected project is worked out by hand. */
class ScheduleReadingTest extends ScheduleFixture {
  private static final String ONE_PROJECT = projects("1;SITE;1;" + MONDAY + ";" + MONDAY);

  @Test
  void readsNamesCostsLinksAndDatesInWorkingDays() throws IOException {
    assertRows(
        mspdi(
            "",
            task(1, "Dig", 4, "Cost=150050"),
            task(2, "Pour", 2.5, "", link(1, "SS", 1)),
            task(
                3,
                "Cure",
                3,
                "ConstraintType=4 ConstraintDate=2027-01-18T08:00:00",
                link(2, "FF", -0.5)),
            task(4, "Done", 0, "Deadline=2027-01-22T16:00:00", after(3), link(1, "SF", 2))),
        "1,Dig,,4,1500.5,,",
        "2,Pour,1SS+1,2.5,0,,",
        "3,Cure,2FF-0.5,3,0,9,",
        "4,Done,3 1SF+2,0,0,,14");
  }

  @Test
  void elapsedTimeRunsOnTheClockAndAPercentIsOfThePredecessor() throws IOException {
    assertRows(
        mspdi(
            "",
            task(
                1,
                "Cure",
                21,
                "DurationFormat=8 Start=2027-01-04T08:00:00 Finish=2027-01-11T08:00:00"),
            task(2, "Strip", 4, "", link(1, "SS", 7 * 14_400, 8)),
            task(3, "Paint", 1, "", link(2, "FS", -25, 19))),
        ",Standard,,,,1,," + week("08:00-16:00", 5) + "; 2027-01-15",
        ",24 hours,,,,2,," + week("00:00-24:00", 7),
        "1,Cure,,7,0,2,,",
        "2,Strip,1SS+7@2,4,0,1,,",
        "3,Paint,2FS-1@1,1,0,1,,");
  }

  @Test
  void linksAndDatesOfSummariesReachTheirTasks() throws IOException {
    assertRows(
        mspdi(
            "",
            task(1, "Permit", 2, ""),
            task(
                2,
                "Shell",
                0,
                "Summary=1 ConstraintType=4 ConstraintDate=2027-01-07T08:00:00",
                after(1)),
            task(3, "Walls", 3, "OutlineLevel=2"),
            task(4, "Roof", 2, "OutlineLevel=2", after(3)),
            task(5, "Drains", 9, "OutlineLevel=2"),
            element("Task", fields("UID=6 ID=6 IsNull=1")),
            task(7, "Paint", 1, "", link(2, "FS", 1)),
            task(8, "Dropped", 50, "Active=0")),
        "1,Permit,,2,0,",
        "3,Walls,1,3,0,3",
        "4,Roof,3,2,0,3",
        "5,Drains,1,9,0,3",
        "7,Paint,4FS+1 5FS+1,1,0,",
        "8,Dropped,,0,0,");
  }

  @Test
  void aDayOnAnotherCalendarIsADayAndTheLagCalendarIsASetting() throws IOException {
    String network =
        activities("1;1;A;Dig;TT_Task;1;16", "2;1;B;Pour;TT_Task;2;50", "3;1;C;Fill;TT_Task;1;8")
            + relations("1;1;2;3;PR_FS;40");
    for (var rule : Map.of("rcal_Predecessor", "4@2", "rcal_Successor", "5@1").entrySet()) {
      String options =
          table("SCHEDOPTIONS proj_id sched_calendar_on_relationship_lag", "1;" + rule.getKey());
      assertRows(
          xer(ONE_PROJECT, options, network),
          ",Office,,,,1,," + week("08:00-16:00", 5),
          ",Long days,,,,2,," + week("08:00-18:00", 5),
          "A,Dig,,2,0,1,,",
          "B,Pour,,5,0,2,,",
          "C,Fill,BFS+" + rule.getValue() + ",1,0,1,,");
    }
  }

  @Test
  void progressLeavesTheRemainingWorkAfterTheDataDate() throws IOException {
    String update =
        projects("1;SITE;1;" + MONDAY + ";2027-01-11 08:00")
            + activities(
                "1;1;A;Done;TT_Task;1;0;2027-01-04 08:00;2027-01-06 16:00",
                "2;1;B;Begun;TT_Task;1;24;2027-01-07 08:00",
                "3;1;C;Too early;TT_Task;1;16;2027-01-08 08:00",
                "4;1;D;Follows the start;TT_Task;1;8",
                "5;1;E;Done too early;TT_Task;1;0;2027-01-08 08:00;2027-01-08 16:00",
                "6;1;F;Last;TT_Task;1;8")
            + relations(
                "1;1;1;2;PR_FS;0",
                "2;1;2;3;PR_FS;0",
                "3;1;2;4;PR_SS;24",
                "4;1;2;5;PR_FS;0",
                "5;1;5;6;PR_FS;0");
    String settings =
        "SCHEDOPTIONS proj_id sched_retained_logic sched_progress_override sched_lag_early_start_flag";
    assertRows(
        xer(update, table(settings, "1;Y;N;Y")),
        "A,Done,,3,0,",
        "B,Begun,,3,0,5",
        "C,Too early,B,2,0,5",
        "D,Follows the start,BSS+1,1,0,5",
        "E,Done too early,,1,0,4",
        "F,Last,E B,1,0,5");
    assertRows(
        xer(update, table(settings, "1;N;Y;N")),
        "A,Done,,3,0,",
        "B,Begun,,3,0,5",
        "C,Too early,,2,0,5",
        "D,Follows the start,,1,0,6",
        "E,Done too early,,1,0,4",
        "F,Last,E,1,0,5");
  }

  @Test
  void readsP6XmlWithDecimalCommasAndPassesOverItsBaseline() throws IOException {
    String week =
        Stream.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday")
            .map(
                day ->
                    element(
                        "StandardWorkHours",
                        fields("DayOfWeek=" + day)
                            + element("WorkTime", fields("Start=08:00:00 Finish=15:59:00"))))
            .collect(joining());
    String dates = " PlannedStartDate=2027-01-04T08:00:00 DataDate=2027-01-04T08:00:00";
    String dig =
        element(
            "Activity",
            fields("ObjectId=11 Id=A Name=Dig CalendarObjectId=1 RemainingDuration=20,0"));
    assertRows(
        "<APIBusinessObjects xmlns=\"http://xmlns.oracle.com/Primavera/P6/V19.12/API/BusinessObjects\">"
            + element(
                "Calendar",
                fields("ObjectId=1 Name=Office HoursPerDay=8 IsDefault=1")
                    + element("StandardWorkWeek", week))
            + element(
                "Project",
                fields("ObjectId=1 Id=SITE" + dates)
                    + dig
                    + element(
                        "Activity",
                        fields("ObjectId=12 Id=B Name=Pour CalendarObjectId=1 RemainingDuration=8"))
                    + element(
                        "Relationship",
                        fields(
                                "ObjectId=1 PredecessorActivityObjectId=11 SuccessorActivityObjectId=12 Lag=4,0")
                            + element("Type", "Start to Start")))
            + element(
                "BaselineProject",
                fields("ObjectId=2 Id=SITE-B1" + dates) + dig.replace("11", "21"))
            + "</APIBusinessObjects>",
        "A,Dig,,2.5,0",
        "B,Pour,ASS+0.5,1,0");
  }

  @Test
  void severalProjectsAreRefusedByNameUntilOneIsPicked() throws IOException {
    String dates = ";1;" + MONDAY + ";" + MONDAY;
    String tasks = activities("1;2;A;Dig;TT_Task;1;16", "2;3;A;Dig;TT_Task;1;40");
    String file = xer(projects("1;EMPTY" + dates, "2;NORTH" + dates, "3;SOUTH" + dates), tasks);
    assertRefused(() -> open(file), "--project", "EMPTY", "NORTH", "SOUTH");
    assertRefused(() -> open(file, "project", "WEST"), "no project 'WEST'", "NORTH");
    assertRefused(() -> open(file, "project", "EMPTY"), "has no activities");
    assertRefused(
        () -> open(file.replace("SOUTH", "NORTH"), "project", "NORTH"), "2 projects called");
    assertEquals(List.of("A,Dig,,5,0"), rows(open(file, "project", "south")));
    assertEquals(List.of("A,Dig,,2,0"), rows(open(file, "project", "#2")));
    assertRows(
        xer(projects("1;EMPTY" + dates, "2;NORTH" + dates + ";3", "3;BASELINE" + dates), tasks),
        "A,Dig,,2,0");
  }

  @Test
  void saysWhatItDoesNotModelAndWhereTheDatesDiffer() throws IOException {
    PlannerInput input =
        open(
            mspdi(
                "",
                task(1, "Dig", 2, "Start=2027-01-04T08:00:00 Finish=2027-01-05T16:00:00"),
                task(
                    2,
                    "Pour",
                    1,
                    "Start=2027-01-08T08:00:00 Finish=2027-01-08T16:00:00 LevelingDelay=28800 LevelingDelayFormat=8",
                    after(1),
                    after(99)),
                task(
                    3,
                    "Order",
                    1,
                    "ConstraintType=1 Start=2027-01-08T08:00:00 Finish=2027-01-08T16:00:00")));
    assertSays(
        input.inspection().get(),
        "1 of 3 agree",
        "the file has 2, 3 later than links and dates ask",
        "levelling",
        "as-late-as-possible",
        "lead out of the file");
    assertSays(
        input.context().caveats(), "3 (2027-01-06), differs from the file's own, 5 (2027-01-08)");
  }

  @Test
  void namesSurviveTheirEncoding() throws IOException {
    String xml = mspdi("", task(1, "Façade", 1, ""));
    String xer = xer(ONE_PROJECT, activities("1;1;A;Façade;TT_Task;1;8"));
    for (byte[] bytes :
        List.of(
            xml.replace("UTF-8", "UTF-16").getBytes(UTF_16),
            xml.replace("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1),
            ("\uFEFF" + xer).getBytes(UTF_8),
            xer.getBytes(ISO_8859_1))) {
      assertSays(rows(open(bytes)), ",Façade,");
    }
    byte[] russian = xer.replace("Façade", "Фасад").getBytes(Charset.forName("windows-1251"));
    assertSays(open(russian).context().caveats(), "--encoding");
    assertSays(rows(open(russian, "encoding", "windows-1251")), ",Фасад,");
  }

  @Test
  void refusesBadFilesWithTheirCause() throws IOException {
    Path secret = write("secret.txt", "hidden words");
    String good = mspdi("", task(1, "Dig", 1, ""), task(2, "Pour", 1, "", after(1)));
    String entity = "<!DOCTYPE Project [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]><Project ";
    String xer = xer(ONE_PROJECT, activities("1;1;A;Dig;TT_Task;1;8"));
    Map<String, String> causes =
        Map.of(
            good.replace("<Project ", entity).replace("Dig", "&x;"),
            "DOCTYPE",
            good.substring(0, good.indexOf("Pour")),
            "line 6",
            good.replace("DayWorking>1", "DayWorking>0"),
            "no working hours",
            mspdi("", task(1, "Dig", 1, "", after(2)), task(2, "Pour", 1, "", after(1))),
            "cycle",
            mspdi("", task(1, "Dig", 1, "ConstraintType=4 ConstraintDate=9999-01-01T08:00:00")),
            "activity '1'",
            mspdi(""),
            "no activities",
            xer.replace("%E", ""),
            "cut short",
            "\u00d0\u00cf\u0011\u00e0 MSProject.MPP14",
            "cannot be read as MS Project");
    for (Map.Entry<String, String> bad : causes.entrySet()) {
      String message =
          assertThrows(InputException.class, () -> open(bad.getKey().getBytes(ISO_8859_1)))
              .getMessage();
      assertSays(List.of(message), "site.file", bad.getValue());
      assertFalse(message.contains("hidden words"));
    }
  }

  /** One value at a time is replaced, by another of the file's or by one that fits nowhere. */
  @Test
  void aDamagedValueIsReadOrRefusedButNeverOurFailure() throws IOException {
    String xml =
        mspdi(
            "StatusDate=2027-01-06T08:00:00",
            task(1, "Phase", 0, "Summary=1 FixedCost=5"),
            task(
                2,
                "Dig",
                4,
                "OutlineLevel=2 ActualStart=2027-01-04T08:00:00 PercentComplete=50 Cost=7"),
            task(
                3,
                "Pour",
                2,
                "OutlineLevel=2 Manual=1 Start=2027-01-11T08:00:00",
                link(2, "SS", 50, 19)),
            task(
                4,
                "Fill",
                1,
                "ConstraintType=3 ConstraintDate=2027-01-20T16:00:00",
                link(1, "FS", 14_400, 8)));
    String xer =
        xer(
            ONE_PROJECT,
            activities(
                "1;1;A;Dig;TT_Task;1;0;2027-01-04 08:00;2027-01-05 16:00",
                "2;1;B;Pour;TT_Task;2;16;2027-01-05 08:00;;CS_MEOB;2027-01-20 16:00",
                "3;1;C;Fill;TT_FinMile;1;0"),
            relations("1;1;1;2;PR_FS;8", "2;1;2;3;PR_SS;8"));
    List<String> odd =
        List.of(
            "", "0", "-1", "x", "1e300", "999999999", "0001-01-01T00:00:00", "2190-01-01 08:00");
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 150; round++) {
      String text = round % 2 == 0 ? xml : xer;
      List<MatchResult> values =
          Pattern.compile("(?<=[>\t])[^<>\t\r\n]+").matcher(text).results().toList();
      MatchResult victim = values.get(random.nextInt(values.size()));
      String value =
          random.nextBoolean()
              ? odd.get(random.nextInt(odd.size()))
              : values.get(random.nextInt(values.size())).group();
      String damaged = text.substring(0, victim.start()) + value + text.substring(victim.end());
      try {
        written(open(damaged), false);
      } catch (InputException e) {
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(damaged, e);
      }
    }
    assertTrue(refused > 0);
  }

  @Test
  void aProgramOpensAScheduleWithItsOptions() throws IOException {
    Path site =
        write(
            "site.xml",
            mspdi("", task(1, "Dig", 4, "Cost=10000"), task(2, "Pour", 1, "", after(1))));
    List<String> warnings = new ArrayList<>();
    ReadOptions options =
        ReadOptions.defaults().with("uncertainty", "10%").onWarning(warnings::add);
    for (String row : List.of("1,20 h,300", "1,1200 min,300", "1,2.5,300")) {
      Path table = write("options.csv", "activity,duration,cost\n" + row);
      Project project = Projects.read(site, options.with("options", table.toString()));
      Mode fast = new Mode(new BigDecimal("2.5"), BigDecimal.valueOf(300), BigDecimal.valueOf(30));
      assertEquals(List.of(fast, Mode.of(4, 100, 10)), project.activities().get(0).modes());
      assertEquals(new BigDecimal("3.5"), project.fastestMakespan());
    }
    assertSays(warnings, "so it stays an option");
    Path weeks = write("weeks.csv", "activity,duration,cost\n1,1 week,0");
    assertRefused(() -> Projects.read(site, options.with("options", weeks.toString())), "--units");
  }

  @Test
  void datesOnEitherEndHoldForEveryMode() throws IOException {
    String file =
        mspdi(
            "",
            task(1, "Dig", 4, ""),
            task(2, "Pour", 5, "ConstraintType=6 ConstraintDate=2027-01-12T16:00:00", after(1)),
            task(3, "Fill", 2, "ConstraintType=5 ConstraintDate=2027-01-06T08:00:00", after(1)));
    PlannerInput fixed = open(file);
    assertEquals(List.of("1,Dig,,4,0,", "2,Pour,1,5,0,2", "3,Fill,1,2,0,"), rows(fixed));
    assertSays(
        fixed.context().caveats(),
        "'3' must finish by 4 (2027-01-07), but as the schedule stands finishes at 6 (2027-01-11), and no option recovers that, so that date is set aside");
    Path table = write("options.csv", "id,days,cost\n1,4,0\n1,2,9\n2,5,0\n2,1,9\n3,2,0\n3,1,9");
    PlannerInput open = open(file, "options", table.toString());
    assertSays(
        rows(open),
        "2,Pour,1 startSF+7,5,0,",
        "3.start,Start of 3,3SS,0,0,2",
        "start,Project start,,0,0,");
    assertSays(open.context().caveats(), "(3.start, start)", "every plan has to recover that");
    assertEquals(5, open.context().current().size());
  }

  @Test
  void workInMsProjectResumesAfterWhatIsDoneAndManualDatesOverruleLinks() throws IOException {
    PlannerInput input =
        open(
            mspdi(
                "",
                task(
                    1,
                    "Dig",
                    4,
                    "Start=2027-01-04T08:00:00 Finish=2027-01-07T16:00:00 PercentComplete=25 ActualDuration=PT8H0M0S"),
                task(
                    2,
                    "Pour",
                    2,
                    "Start=2027-01-05T08:00:00 Finish=2027-01-06T16:00:00 Manual=1 Cost=-500",
                    after(1)),
                task(
                    3,
                    "Elsewhere",
                    1,
                    "ExternalTask=1 Start=2027-01-11T08:00:00 Finish=2027-01-11T16:00:00",
                    after(2)),
                task(4, "Fill", 1, "", link(3, "FS", 1))));
    assertEquals(List.of("1,Dig,,3,0,1", "2,Pour,,2,0,1", "4,Fill,,1,0,7"), rows(input));
    assertSays(
        input.context().caveats(),
        "no status date",
        "overrides them (2)",
        "counts as 0 (2)",
        "other projects");
    assertFalse(input.context().caveats().toString().contains("summary"));
  }

  private static String week(String hours, int days) {
    return Stream.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
        .limit(days)
        .map(day -> "; " + day + " " + hours)
        .collect(joining("", "from 2027-01-04T08:00", ""));
  }
}
