package dtctp.schedules;

import static dtctp.schedules.ScheduleSamples.MONDAY;
import static dtctp.schedules.ScheduleSamples.activities;
import static dtctp.schedules.ScheduleSamples.element;
import static dtctp.schedules.ScheduleSamples.fields;
import static dtctp.schedules.ScheduleSamples.projects;
import static dtctp.schedules.ScheduleSamples.relations;
import static dtctp.schedules.ScheduleSamples.table;
import static dtctp.schedules.ScheduleSamples.xer;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dtctp.instances.planner.ScheduleFormat;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mpxj.Task;

/** Each test spells out a file before and after, so that any other byte that differs fails it. */
class PrimaveraCopyTest extends CopyFixture {
  private static final String SITE = projects("1;SITE;1;" + MONDAY + ";" + MONDAY);

  private static String days(int first, int last) {
    return "2027-01-%02d 08:00;2027-01-%02d 16:00".formatted(first, last);
  }

  /** The second project has the same ids, and the level of effort keeps its old dates. */
  private static String chain(int hours, int dug, int poured) {
    String dig = "%s;%1$s;%s;%2$s;%2$s".formatted(hours, days(4, dug));
    String pour = "8;8;%s;%1$s;%1$s".formatted(days(poured, poured));
    return xer(
        table(
            "PROJECT proj_id proj_short_name clndr_id plan_start_date scd_end_date",
            "2;OLD;1;" + MONDAY + ";2027-01-11 16:00",
            "1;SITE;1;" + MONDAY + ";2027-01-%02d 16:00".formatted(poured)),
        table(
            "TASK task_id proj_id task_name task_type clndr_id remain_drtn_hr_cnt target_drtn_hr_cnt"
                + " early_start_date early_end_date restart_date reend_date target_start_date"
                + " target_end_date late_end_date",
            "1;2;Straße $1 \\;TT_Task;1;40;40;" + days(4, 8),
            "1;1;Dig;TT_Task;1;" + dig + ";2027-01-08 16:00",
            "2;1;Pour;TT_Task;1;" + pour,
            "3;1;Watch;TT_LOE;1;48;48;" + days(4, 11)),
        relations("1;1;1;2;PR_FS;0"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"windows-1252", "UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "X-UTF-32BE-BOM"})
  void everyOtherByteStays(String encoding) {
    for (String lineEnd : List.of("\r\n", "\n")) {
      Charset charset = Charset.forName(encoding);
      byte[] before = chain(40, 8, 11).replace("\r\n", lineEnd).getBytes(charset);
      Task dig = named(before, "Dig");
      List<Revision> plan = List.of(resized(dig, 24, 4, 6), moved(beside(dig, 2), 8, 7, 7));
      assertArrayEquals(
          chain(24, 6, 7).replace("\r\n", lineEnd).getBytes(charset),
          RecoveredCopy.of(before, ScheduleFormat.XER, plan));
      assertArrayEquals(before, RecoveredCopy.of(before, ScheduleFormat.XER, List.of()));
    }
  }

  @Test
  void successorsFollowWhenTheCopyIsScheduled() throws Exception {
    String file = chain(40, 8, 11);
    assertReschedules(evening(7), copy(file, resized(named(file, "Dig"), 24, 4, 6)), "Pour");
  }

  @Test
  void findsActivitiesThatMpxjHasRenumbered() {
    String wbs = table("PROJWBS wbs_id proj_id wbs_name", "2;1;Site");
    String tasks = activities("2;1;A;Dig;TT_Task;1;40", "1;1;A;Pour;TT_Task;1;48");
    String file = xer(SITE, wbs, tasks);
    assertEquals(file.replace("\t40", "\t8"), copy(file, resized(named(file, "Dig"), 8, 4, 4)));
    assertEquals(file.replace("\t48", "\t8"), copy(file, resized(named(file, "Pour"), 8, 4, 4)));
  }

  @Test
  void writesTheDecimalMarkOfTheAmountsOrElseOfTheCurrency() {
    String currency =
        table(
            "CURRTYPE curr_id curr_short_name curr_symbol decimal_symbol digit_group_symbol decimal_digit_cnt",
            "1;USD;$;,;.;2");
    for (String file :
        List.of(
            xer(SITE, activities("1;1;A;Dig;TT_Task;1;40", "2;1;B;Pour;TT_Task;1;0,5")),
            xer(currency, SITE, activities("1;1;A;Dig;TT_Task;1;40")))) {
      String copy = copy(file, resized(named(file, "Dig"), 12.5, 4, 5));
      assertEquals(file.replace("\t40", "\t12,5"), copy);
      assertEquals(12.5, named(copy, "Dig").getRemainingDuration().getDuration());
    }
  }

  @Test
  void addsTheColumnsThatBegunWorkNeeds() throws Exception {
    String site = projects("1;SITE;1;" + MONDAY + ";2027-01-06 08:00");
    String columns =
        "TASK task_id proj_id task_name task_type clndr_id act_start_date target_end_date"
            + " remain_drtn_hr_cnt target_drtn_hr_cnt task_code";
    String dig = "1;1;Dig;TT_Task;1;" + MONDAY + ";2027-01-08 16:00;";
    String file = xer(site, table(columns, dig + "24;40"));
    String copy = copy(file, resized(named(file, "Dig"), 8, 6, 6));
    assertEquals(
        xer(site, table(columns + " restart_date reend_date", dig + "8;40;;" + days(6, 6))), copy);
    assertReschedules(evening(6), copy, "Dig");
  }

  /** A resource-dependent activity with one assignment, whose rest is given. */
  private static String staffed(String type, String begun, String task, String assignment) {
    return xer(
        projects("1;SITE;1;" + MONDAY + (begun.isEmpty() ? ";" + MONDAY : ";2027-01-05 08:00")),
        table("RSRC rsrc_id rsrc_name rsrc_type clndr_id", "5;Crew;RT_Labor;1"),
        table(
            "TASK task_id proj_id task_name task_type clndr_id duration_type act_start_date"
                + " remain_drtn_hr_cnt remain_work_qty restart_date reend_date expect_end_date",
            "1;1;Dig;TT_Rsrc;1;%s;%s;%s".formatted(type, begun, task)),
        table(
            "TASKRSRC taskrsrc_id proj_id task_id rsrc_id act_reg_qty remain_qty target_qty"
                + " remain_qty_per_hr target_qty_per_hr remain_cost restart_date reend_date remain_crv",
            "9;1;1;5;%s;%s".formatted(begun.isEmpty() ? 0 : 8, assignment)));
  }

  @ParameterizedTest
  @CsvSource({
    "DT_FixedDrtn,24,24;24;1;1;2400",
    "DT_FixedRate,24,24;24;1;1;2400",
    "DT_FixedDUR2,32,32;32;1.33333333;1.33333333;3200",
    "DT_FixedQty,32,32;32;1.33333333;1.33333333;3200"
  })
  void theDurationTypeSaysWhetherUnitsOrTheirRateChange(String type, int units, String amounts)
      throws Exception {
    String file =
        staffed(
            type,
            "",
            "32;32;" + days(4, 7) + ";2027-01-07 16:00",
            "32;32;1;1;3200;" + days(4, 7) + ";32:32");
    String copy = copy(file, resized(named(file, "Dig"), 24, 4, 6));
    String task = "24;" + units + ";" + days(4, 6) + ";2027-01-06 16:00";
    assertEquals(staffed(type, "", task, amounts + ";" + days(4, 6) + ";"), copy);
    assertReschedules(evening(6), copy, "Dig");
  }

  @Test
  void begunWorkThatResourcesDriveKeepsItsRateAndItsBudget() throws Exception {
    String file =
        staffed("DT_FixedQty", MONDAY, "32;32;" + days(5, 8), "32;40;1;1;3200;" + days(5, 8));
    String copy = copy(file, resized(named(file, "Dig"), 16, 5, 6));
    assertEquals(
        staffed("DT_FixedQty", MONDAY, "16;16;" + days(5, 6), "16;40;1;1;1600;" + days(5, 6)),
        copy);
    assertReschedules(evening(6), copy, "Dig");
  }

  @Test
  void anAssignmentKeepsItsPlaceWithinTheActivity() {
    String file = staffed("DT_FixedRate", "", "64;0;" + days(4, 13), "32;32;1;1;0;" + days(6, 11));
    assertEquals(
        staffed("DT_FixedRate", "", "32;0;" + days(7, 12), "16;16;1;1;0;" + days(8, 11)),
        copy(file, resized(named(file, "Dig"), 32, 7, 12)));
  }

  /** With a prefix, a comment, and a baseline that has the same ids. */
  private static String xml(String activity, String assignment) {
    String week =
        Stream.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday")
            .map(
                day ->
                    element(
                        "StandardWorkHours",
                        fields("DayOfWeek=" + day)
                            + element("WorkTime", fields("Start=08:00:00 Finish=15:59:00"))))
            .collect(joining());
    String project = fields("DataDate=2027-01-05T08:00:00 Id=SITE ObjectId=1");
    String same = fields("CalendarObjectId=1 Id=A ObjectId=11");
    String body =
        element("Calendar", fields("ObjectId=1 IsDefault=1") + element("StandardWorkWeek", week))
            + element("Resource", fields("CalendarObjectId=1 ObjectId=5 ResourceType=Labor"))
            + element(
                "BaselineProject",
                project + element("Activity", same + fields("Name=Old RemainingDuration=32")))
            + element(
                "Project",
                project
                    + "\n<!-- <Activity><ObjectId>11</ObjectId></Activity> -->\n"
                    + element(
                        "Activity",
                        same
                            + fields("Name=Dig")
                            + activity
                            + element("Type", "Resource Dependent"))
                    + element(
                        "ResourceAssignment",
                        fields("ActivityObjectId=11 ObjectId=9 ResourceObjectId=5 " + assignment)));
    return "<p:APIBusinessObjects xmlns:p=\"http://xmlns.oracle.com/Primavera/P6/V19.12/API/BusinessObjects\""
        + " xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\">"
        + body.replaceAll("<(/?)(?=\\w)", "<$1p:")
        + "</p:APIBusinessObjects>";
  }

  @Test
  void p6XmlChangesOnlyWhatRemainsOfBegunWork() throws Exception {
    String activity =
        "ActualDuration=8 ActualStartDate=2027-01-04T08:00:00 AtCompletionDuration=%s"
            + " DurationPercentComplete=%s FinishDate=2027-01-0%sT16:00:00 PercentComplete=%2$s"
            + " PercentCompleteType=Duration PlannedDuration=40 RemainingDuration=%s";
    String units =
        "ActualUnits=4 AtCompletionUnits=%s PlannedUnits=20 PlannedUnitsPerTime=0,5 RemainingUnits=%s";
    String file =
        xml(
            fields(activity.formatted(40, "0,2", 8, 32))
                + "<RemainingEarlyFinishDate xsi:nil=\"true\" />",
            units.formatted(20, 16));
    String copy = copy(file, resized(named(file, "Dig"), 16, 5, 6));
    String dates =
        " RemainingEarlyFinishDate=2027-01-06T16:00:00 RemainingEarlyStartDate=2027-01-05T08:00:00";
    assertEquals(
        xml(fields(activity.formatted(24, "0,6", 6, 16) + dates), units.formatted(12, 8)), copy);
    assertReschedules(evening(6), copy, "Dig");
  }

  @Test
  void aMoveRenewsTheDurationAtCompletion() {
    String file = xml(fields("AtCompletionDuration=24 RemainingDuration=40"), "RemainingUnits=40");
    assertEquals(file.replace(">24<", ">40<"), copy(file, moved(named(file, "Dig"), 40, 5, 11)));
  }

  @Test
  void p6XmlBaselinesCanBeRevisedToo() {
    String file = xml(fields("RemainingDuration=40"), "RemainingUnits=40");
    assertEquals(file.replace(">32<", ">8<"), copy(file, resized(named(file, "Old"), 8, 5, 5)));
  }

  @Test
  void mppIsRefused() {
    assertThrows(
        IllegalArgumentException.class,
        () -> RecoveredCopy.of("MSProject.".getBytes(UTF_8), ScheduleFormat.MPP, List.of()));
  }
}
