package dtctp.schedules;

import static dtctp.schedules.ScheduleSamples.MONDAY;
import static dtctp.schedules.ScheduleSamples.activities;
import static dtctp.schedules.ScheduleSamples.after;
import static dtctp.schedules.ScheduleSamples.element;
import static dtctp.schedules.ScheduleSamples.fields;
import static dtctp.schedules.ScheduleSamples.mspdi;
import static dtctp.schedules.ScheduleSamples.projects;
import static dtctp.schedules.ScheduleSamples.relations;
import static dtctp.schedules.ScheduleSamples.table;
import static dtctp.schedules.ScheduleSamples.task;
import static dtctp.schedules.ScheduleSamples.xer;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.instances.planner.PlannerInput;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules of P6 and MS Project that a plain pass over the links does not have. */
class ProgramRulesTest extends ScheduleFixture {
  private static final String PROJECT = projects("1;SITE;1;" + MONDAY + ";" + MONDAY);

  @ParameterizedTest
  @ValueSource(strings = {"en", "de", "fr", "sv", "ar"})
  void xerNumbersDependOnNoLocale(String language) throws IOException {
    Locale usual = Locale.getDefault(Locale.Category.FORMAT);
    Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag(language));
    try {
      for (String currency : List.of("", "1;.;,;USD", "1;,;.;USD", "1;,;.;EUR")) {
        for (String mark : List.of(".", ",")) {
          String file =
              xer(
                  currency.isEmpty()
                      ? ""
                      : table(
                          "CURRTYPE curr_id decimal_symbol digit_group_symbol curr_short_name",
                          currency),
                  PROJECT,
                  activities("1;1;A;Dig;TT_Task;1;12" + mark + "0", "2;1;B;Pour;TT_Task;1;8"),
                  relations("1;1;1;2;PR_FS;-4"),
                  table(
                      "PROJCOST cost_item_id proj_id task_id cost_name act_cost remain_cost target_cost",
                      "1;1;1;x;0;1234" + mark + "50;0"));
          assertEquals(
              List.of("A,Dig,,1.5,1234.5", "B,Pour,AFS-0.5,1,0"),
              rows(open(file)),
              currency + mark);
        }
      }
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, usual);
    }
  }

  @Test
  void hoursWithoutAResourceCostTheDefaultPrice() throws IOException {
    assertRows(
        xer(
            table(
                "PROJECT proj_id proj_short_name clndr_id plan_start_date def_cost_per_qty",
                "1;SITE;1;" + MONDAY + ";50.00"),
            table("RSRC rsrc_id rsrc_name rsrc_type", "1;Crew;RT_Labor"),
            table(
                "TASK task_id proj_id task_code task_name task_type clndr_id remain_drtn_hr_cnt remain_work_qty remain_equip_qty",
                "1;1;A;Dig;TT_Task;1;8;16;4",
                "2;1;B;Pour;TT_Task;1;8;16;0"),
            table(
                "TASKRSRC taskrsrc_id task_id proj_id rsrc_id remain_qty remain_cost",
                "1;2;1;1;16;70")),
        "A,Dig,,1,1000",
        "B,Pour,,1,70");
    assertRows(
        "<APIBusinessObjects xmlns=\"http://xmlns.oracle.com/Primavera/P6/V19.12/API/BusinessObjects\">"
            + element(
                "Calendar",
                fields("ObjectId=1 Name=Office IsDefault=1")
                    + element(
                        "StandardWorkWeek",
                        element(
                            "StandardWorkHours",
                            fields("DayOfWeek=Monday")
                                + element("WorkTime", fields("Start=08:00:00 Finish=15:59:00")))))
            + element(
                "Project",
                fields(
                        "ActivityDefaultPricePerUnit=30 ObjectId=7 Id=SITE PlannedStartDate=2027-01-04T08:00:00")
                    + element(
                        "Activity",
                        fields(
                            "ObjectId=11 Id=A Name=Dig CalendarObjectId=1 RemainingDuration=8 RemainingLaborUnits=10")))
            + "</APIBusinessObjects>",
        "A,Dig,,1,300");
  }

  @Test
  void aDayIsWhatTheCalendarWorks() throws IOException {
    PlannerInput input =
        open(
            xer(PROJECT, activities("1;1;A;Dig;TT_Task;1;80"))
                .replace("CA_Base\t8", "CA_Base\t10"));
    assertEquals(List.of("A,Dig,,10,0"), rows(input));
    assertSays(input.context().caveats(), "days of 10 hours");
  }

  @Test
  void begunWorkWaitsForALagFromDoneWorkIfItsDatesDo() throws IOException {
    String file =
        xer(
            projects("1;SITE;1;" + MONDAY + ";2027-01-11 08:00"),
            activities(
                "1;1;A;Pour;TT_Task;1;0;2027-01-04 08:00;2027-01-07 16:00",
                "2;1;B;Strip;TT_Task;1;8;2027-01-08 08:00;;;;2027-01-13 08:00;2027-01-13 16:00"),
            relations("1;1;1;2;PR_FS;24"));
    assertSays(rows(open(file)), "B,Strip,,1,0,7");
    assertSays(rows(open(file.replace("01-13", "01-11"))), "B,Strip,,1,0,5");
  }

  @Test
  void manualTasksHoldTheirDatesUntilTheyAreScheduled() throws IOException {
    assertSays(rows(open(MANUAL)), "2,Pour,1,1,0,5");
    assertSays(open(MANUAL).context().caveats(), "--auto-schedule");
    PlannerInput scheduled = open(MANUAL, "auto-schedule", "true");
    assertEquals(List.of("1,Dig,,2,0", "2,Pour,1,1,0"), rows(scheduled));
    assertSays(scheduled.context().caveats(), "start differs from the file's own for 1 task");
  }

  @Test
  void aLinkFromAnotherProjectShiftsNoIdAndHoldsWhatNothingElseExplains() throws IOException {
    IntFunction<String> from =
        id ->
            element(
                "PredecessorLink",
                fields(
                    "PredecessorUID="
                        + id
                        + " Type=1 CrossProject=1 CrossProjectName=other.mpp\\5"));
    PlannerInput input =
        open(
            mspdi(
                "",
                task(
                    1,
                    "Dig",
                    2,
                    "Start=2027-01-06T08:00:00 Finish=2027-01-07T16:00:00",
                    from.apply(77),
                    from.apply(78)),
                task(
                    2,
                    "Pour",
                    1,
                    "Start=2027-01-08T08:00:00 Finish=2027-01-08T16:00:00",
                    after(1),
                    from.apply(77))));
    assertEquals(List.of("1,Dig,,2,0,2", "2,Pour,1,1,0,"), rows(input));
    assertSays(input.context().caveats(), "other projects count as fixed dates");
  }

  @Test
  void aTaskBeforeTheProjectsStartKeepsItsDate() throws IOException {
    PlannerInput input =
        open(
            mspdi(
                "",
                task(
                    1,
                    "Order",
                    1,
                    "Start=2026-12-28T08:00:00 ConstraintType=4 ConstraintDate=2026-12-28T08:00:00"),
                task(2, "Dig", 1, "")));
    assertEquals(List.of("1,Order,,1,0,", "2,Dig,,1,0,5"), rows(input));
  }

  @Test
  void aFilePastTheLimitIsRefusedBeforeItIsParsed() {
    assertRefused(
        () -> open(mspdi("", "<Task></Task>".repeat(200_001))), "limit of 200000 activities");
    assertRefused(
        () -> open(xer(PROJECT, activities("1") + "%R\t1\n".repeat(200_000))),
        "limit of 200000 activities");
  }
}
