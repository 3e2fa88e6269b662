package dtctp.schedules;

import static dtctp.schedules.ScheduleSamples.MONDAY;
import static dtctp.schedules.ScheduleSamples.activities;
import static dtctp.schedules.ScheduleSamples.after;
import static dtctp.schedules.ScheduleSamples.link;
import static dtctp.schedules.ScheduleSamples.mspdi;
import static dtctp.schedules.ScheduleSamples.projects;
import static dtctp.schedules.ScheduleSamples.relations;
import static dtctp.schedules.ScheduleSamples.table;
import static dtctp.schedules.ScheduleSamples.task;
import static dtctp.schedules.ScheduleSamples.xer;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.instances.plain.PlainCsv;
import dtctp.instances.planner.MissedDate;
import dtctp.instances.planner.PlannerInput;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What an options table may change in a schedule, and what the past forbids. */
class TemplateEditsTest extends ScheduleFixture {
  private static final String SITE =
      mspdi(
          "",
          task(1, "Dig", 4, "Cost=50000"),
          task(2, "Pour", 5, "Deadline=2027-01-22T16:00:00", after(1)),
          task(3, "Fill", 1, "", after(2)));
  private static final String TEMPLATE =
      "activity,name,predecessors,duration,cost,start_after,finish_by\n";

  private PlannerInput with(String schedule, String table, String... more) throws IOException {
    List<String> options =
        new ArrayList<>(List.of("options", write("options.csv", table).toString()));
    options.addAll(List.of(more));
    return open(schedule, options.toArray(String[]::new));
  }

  @Test
  void aBareIdOutsideTheTemplateKeepsItsTypeAndLag() throws IOException {
    String overlapping = mspdi("", task(1, "Dig", 4, ""), task(2, "Pour", 5, "", link(1, "SS", 2)));
    assertSays(rows(with(overlapping, "ID,Predecessors,Days,Cost\n2,1,5,0")), "2,Pour,1SS+2,5,0");
    assertSays(rows(with(overlapping, TEMPLATE + "2,Pour,1,5,0,,")), "2,Pour,1,5,0");
  }

  @Test
  void aTemplateWithTheDatesOfManualTasksDoesNotUndoAutoSchedule() throws IOException {
    StringWriter template = new StringWriter();
    PlainCsv.write(open(MANUAL).project(), template);
    assertEquals(
        List.of("1,Dig,,2,0", "2,Pour,1,1,0"),
        rows(with(MANUAL, template.toString(), "auto-schedule", "true")));
    assertSays(
        rows(with(MANUAL, TEMPLATE + "2,Pour,1,1,0,3,", "auto-schedule", "true")),
        "2,Pour,1,1,0,3");
  }

  @Test
  void anUneditedTemplateChangesNothing() throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      RandomSchedule drawn = RandomSchedule.of(seed);
      StringWriter template = new StringWriter();
      PlainCsv.write(open(drawn.xer()).project(), template);
      PlannerInput unedited = with(drawn.xer(), template.toString());
      assertEquals(open(drawn.xer()).project(), unedited.project());
      assertSays(unedited.context().caveats(), "offers no options");
      assertEquals(
          rows(with(drawn.xer(), "id,days,cost\n" + drawn.optionRows())),
          rows(with(drawn.xer(), filled(template.toString(), drawn))),
          "seed " + seed);
    }
    assertSays(with(SITE, "activity,duration,cost\n").context().caveats(), "is empty");
  }

  /** The template with each activity's second mode added at its end. */
  private static String filled(String template, RandomSchedule drawn) {
    return template
        + drawn
            .optionRows()
            .lines()
            .filter(row -> row.endsWith(",50"))
            .map(row -> row.replaceFirst(",", ",,,") + "\n")
            .collect(joining());
  }

  @Test
  void linksAndDatesAreReplacedClearedOrKept() throws IOException {
    PlannerInput edited = with(SITE, TEMPLATE + "2,Pour,1SS+1,5,0,2,\n3,Fill,,1,0,,30");
    List<String> expected = List.of("1,Dig,,4,500,,", "2,Pour,1SS+1,5,0,2,", "3,Fill,,1,0,,30");
    assertEquals(expected, rows(edited));
    assertEquals(expected, rows(open(written(edited, false))));
    assertSays(
        edited.context().caveats(),
        "links replace the project's",
        "dates replace the project's",
        "(2, 3)");

    PlannerInput added = with(SITE, TEMPLATE + "2,,,3,70,,\n3,,none,,,,");
    assertEquals(
        List.of("1,Dig,,4,500,", "2,Pour,1,3,70,14", "2,,,5,0,", "3,Fill,,1,0,"), rows(added));
    assertSays(added.context().caveats(), "'none' removes them (2)");

    assertSays(
        rows(with(SITE, "id,preds,hours,cost,finish_by\n2,1SS+12,40,0,80")),
        "2,Pour,1SS+1.5,5,0,10");
    assertRefused(() -> with(SITE, TEMPLATE + "1,Dig,3,4,500,,"), "options.csv", "cycle");
  }

  @Test
  void aDateThatTheUserGivesBindsThoughNoPlanMeetsIt() throws IOException {
    PlannerInput input = with(SITE, TEMPLATE + "2,Pour,1,5,0,,3", "missed-dates", "ignore");
    assertSays(rows(input), "2,Pour,1,5,0,3");
    assertEquals(List.of(), input.context().missedDates());
  }

  @Test
  void calendarDatesAreConverted() throws IOException {
    assertSays(
        rows(with(SITE, "id,days,cost,start_after,finish_by\n2,5,0,2027-01-11,2027-01-19")),
        "2,Pour,1,5,0,5,11");
    assertRefused(
        () -> with(SITE, "id,days,cost,finish_by\n2,5,0,19.1.2027"), "line 2", "19.1.2027");
    assertRefused(() -> with(SITE, "id,days,cost,finish_by\n2,5,0,2027-02-30"), "is no day");
  }

  @Test
  void anEditSetsNoDateAsideAndTheFilesOwnDateIsNoEdit() throws IOException {
    assertSays(rows(with(SITE, "id,days,cost,start_after\n1,4,500,20")), "2,Pour,1,5,0,,14");
    String late = SITE.replace("2027-01-22", "2027-01-12");
    assertTrue(
        with(late, "id,days,cost,finish_by\n2,5,0,7\n2,3,90,", "missed-dates", "ignore")
            .project()
            .isPlain());
  }

  /** B is done before A, and A has begun two days before the data date. */
  @Test
  void progressAppliesToTheEditedLinks() throws IOException {
    String update =
        xer(
            projects("1;SITE;1;" + MONDAY + ";2027-01-11 08:00"),
            activities(
                "1;1;A;Dig;TT_Task;1;80;2027-01-07 08:00",
                "2;1;B;Pour;TT_Task;1;0;2027-01-04 08:00;2027-01-05 16:00",
                "3;1;C;Fill;TT_Task;1;8"),
            relations("1;1;1;2;PR_FS;16", "2;1;2;3;PR_FS;0"));
    assertSays(rows(with(update, "id,preds,days,cost\nC,B,1,0")), "C,Fill,B AFS+2,1");
    assertSays(rows(with(update, "id,preds,days,cost\nC,none,1,0")), "C,Fill,,1");
    PlannerInput typed = with(update, "id,preds,days,cost\nC,ASS+7,1,0");
    assertEquals(BigDecimal.TEN, times(typed, false).get(2).start());
    assertEquals(BigDecimal.TEN, times(open(written(typed, false)), false).get(2).start());
  }

  @Test
  void daysAreThoseOfTheTemplateOrElseOfTheProgram() throws IOException {
    String file =
        xer(projects("1;SITE;1;" + MONDAY + ";" + MONDAY), activities("1;1;A;Dig;TT_Task;1;80"))
            .replace("CA_Base\t8", "CA_Base\t10");
    for (String rows : List.of("A,10,0\nA,7.5,90", "A,8,0\nA,6,90")) {
      assertEquals(List.of("A,Dig,,10,0", "A,,,7.5,90"), rows(with(file, "id,days,cost\n" + rows)));
    }
  }

  @Test
  void aMissedDateBindsUnlessItIsIgnored() throws IOException {
    String late = SITE.replace("2027-01-22", "2027-01-12");
    String table = "id,days,cost\n2,5,0\n2,3,90";
    assertSays(rows(with(late, table)), "2,Pour,1,5,0,7");
    PlannerInput ignored = with(late, table, "missed-dates", "ignore");
    assertTrue(ignored.project().isPlain());
    assertEquals(
        List.of(false), ignored.context().missedDates().stream().map(MissedDate::binding).toList());
    assertRefused(() -> with(late, table, "missed-dates", "skip"), "ignore or recover");
  }

  @Test
  void thePastIsNeitherShortenedNorUncertainNorMoved() throws IOException {
    String table = "id,days,cost\n1,4,500\n1,3,600\n2,5,0\n2,2,50\n2,1,90";
    PlannerInput stale =
        with(
            SITE.replace("<Calendars>", "<StatusDate>2027-01-11T16:00:00</StatusDate><Calendars>"),
            table);
    assertEquals(
        List.of("1,Dig,,4,500,", "2,Pour,1,5,0,14", "2,,,2,50,", "3,Fill,2,1,0,"), rows(stale));
    assertSays(stale.context().caveats(), "status date", "(1, 2)");

    String update =
        xer(
            projects("1;SITE;1;" + MONDAY + ";2027-01-11 08:00"),
            activities(
                "1;1;A;Dig;TT_Task;1;0;2027-01-04 08:00;2027-01-06 16:00",
                "2;1;B;Pour;TT_Task;1;8"));
    PlannerInput input =
        with(update, "id,days,cost,start_after\nA,3,100,2\nB,1,100,1", "uncertainty", "10%");
    assertEquals(List.of("A,Dig,,3,100,0,", "B,Pour,,1,100,10,5"), rows(input));
    assertSays(input.context().caveats(), "done are not used (A)", "before the data date");
  }

  @Test
  void extraCostsTypedAsTotalsAreWarnedOf() throws IOException {
    for (String rows : List.of("1,4,500\n1,3,60", "1,3,60", "1,4,0\n1,3,60")) {
      assertSays(
          with(SITE, "id,days,cost\n" + rows).context().caveats(), "cheaper than the present");
    }
    assertEquals(List.of(), with(SITE, "id,days,extra cost\n1,4,0\n1,3,60").context().caveats());
  }
}
