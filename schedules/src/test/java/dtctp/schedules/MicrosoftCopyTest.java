package dtctp.schedules;

import static dtctp.schedules.ScheduleFixture.assertRefused;
import static dtctp.schedules.ScheduleSamples.after;
import static dtctp.schedules.ScheduleSamples.element;
import static dtctp.schedules.ScheduleSamples.fields;
import static dtctp.schedules.ScheduleSamples.mspdi;
import static dtctp.schedules.ScheduleSamples.task;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mpxj.Task;

/** Each test spells out a file before and after, so that any other byte that differs fails it. */
class MicrosoftCopyTest extends CopyFixture {
  private static String days(int first, int last) {
    return " Start=2027-01-%02dT08:00:00 Finish=2027-01-%02dT16:00:00 ".formatted(first, last);
  }

  private static String hours(String field, int hours) {
    return " %s=PT%sH0M0S ".formatted(field, hours);
  }

  private static String waiting(int days) {
    return hours("ActualDuration", 0) + hours("RemainingDuration", 8 * days);
  }

  /** A summary over two tasks, with a baseline and with text that looks like a field. */
  private static String chain(int dig) {
    String more =
        element("Baseline", fields("Number=0" + days(4, 7) + hours("Duration", 32)))
            + element("Notes", "<![CDATA[<Duration>$1</Duration>]]>")
            + "<!-- <Finish> -->";
    return mspdi(
        "FinishDate=2027-01-%02dT16:00:00".formatted(4 + dig),
        task(1, "Site", dig + 1, "Summary=1" + days(4, 4 + dig)),
        task(2, "Dig", dig, "OutlineLevel=2" + days(4, 3 + dig) + waiting(dig), more),
        task(3, "Pour", 1, "OutlineLevel=2" + days(4 + dig, 4 + dig) + waiting(1), after(2)));
  }

  @Test
  void summariesAndTheProjectFollowTheirTasks() throws Exception {
    Task dig = named(chain(4), "Dig");
    String copy = copy(chain(4), resized(dig, 16, 4, 5), moved(beside(dig, 3), 8, 6, 6));
    assertEquals(chain(2), copy);
    assertReschedules(evening(6), copy, "Pour");
  }

  /** A task with a crew, whose assignment is given, and with ten tons of a material. */
  private static String staffed(int days, String task, String crew, String... periods) {
    String resources =
        element("Resource", fields("UID=1 ID=1 Name=Crew Type=1"))
            + element("Resource", fields("UID=2 ID=2 Name=Sand Type=0"));
    String assignments =
        element(
                "Assignment",
                fields("UID=1 TaskUID=1 ResourceUID=1 " + crew) + String.join("", periods))
            + element(
                "Assignment",
                fields("UID=2 TaskUID=1 ResourceUID=2 HasFixedRateUnits=1" + hours("Work", 10)));
    return mspdi("", task(1, "Dig", days, task))
        .replace(
            "</Tasks>",
            "</Tasks>" + element("Resources", resources) + element("Assignments", assignments));
  }

  private static String work(int hours) {
    return hours("Work", hours) + hours("RemainingWork", hours) + "Cost=" + 100 * hours;
  }

  private static String period(int type, int first, int last, int hours) {
    return element(
        "TimephasedData", fields("Type=" + type + days(first, last) + hours("Value", hours)));
  }

  @ParameterizedTest
  @CsvSource({"0,24,1", "1,24,1", "2,32,1.33333333"})
  void theTaskTypeSaysWhetherWorkOrUnitsChange(int type, int work, String units) throws Exception {
    String baseline = period(4, 4, 7, 32);
    String file =
        staffed(
            4,
            "Type=" + type + days(4, 7) + waiting(4) + work(32),
            "Units=1" + days(4, 7) + work(32),
            period(1, 4, 7, 32),
            baseline);
    String copy = copy(file, resized(named(file, "Dig"), 24, 4, 6));
    assertEquals(
        staffed(
            3,
            "Type=" + type + days(4, 6) + waiting(3) + work(work),
            "Units=" + units + days(4, 6) + work(work),
            baseline),
        copy);
    assertReschedules(evening(6), copy, "Dig");
  }

  @Test
  void aContourMadeByHandKeepsItsShape() {
    String crew = "WorkContour=8 Units=1";
    String file =
        staffed(4, days(4, 7), crew + hours("Work", 20), period(1, 4, 5, 16), period(1, 6, 7, 4));
    String second = period(1, 12, 12, 2).replace("12T08", "11T16");
    assertEquals(
        staffed(2, days(11, 12), crew + hours("Work", 10), period(1, 11, 11, 8), second),
        copy(file, resized(named(file, "Dig"), 16, 11, 12)));
  }

  private static String begun(int left, int percent) {
    String both = days(4, 4 + left) + "ActualStart=2027-01-04T08:00:00 Resume=2027-01-05T08:00:00";
    String work = hours("Work", 8 + 8 * left) + hours("RemainingWork", 8 * left);
    return staffed(
        1 + left,
        "Type=2 PercentComplete=%s %s".formatted(percent, both)
            + hours("ActualDuration", 8)
            + hours("RemainingDuration", 8 * left),
        "Units=1 PercentWorkComplete=%s %s"
            .formatted(percent, both + hours("ActualWork", 8) + work),
        period(2, 4, 4, 8));
  }

  @Test
  void begunWorkKeepsWhatIsDone() throws Exception {
    String copy = copy(begun(4, 20), resized(named(begun(4, 20), "Dig"), 8, 5, 5));
    assertEquals(begun(1, 50), copy);
    assertReschedules(evening(5), copy, "Dig");
  }

  @Test
  void progressInPercentAloneGetsItsDurations() {
    String file = mspdi("", task(1, "Dig", 4, "PercentComplete=25 CalendarUID=1" + days(4, 7)));
    String durations = hours("ActualDuration", 8) + hours("RemainingDuration", 16);
    assertEquals(
        mspdi(
            "", task(1, "Dig", 3, "PercentComplete=33" + durations + "CalendarUID=1" + days(4, 6))),
        copy(file, resized(named(file, "Dig"), 16, 5, 6)));
  }

  @Test
  void aManualTaskGetsItsManualFields() {
    String manual = "Manual=1 ManualFinish=2027-01-0%sT16:00:00 ManualDuration=PT%sH0M0S";
    String file = mspdi("", task(1, "Dig", 4, days(4, 7) + manual.formatted(7, 32)));
    assertEquals(
        mspdi("", task(1, "Dig", 1, days(4, 4) + manual.formatted(4, 8))),
        copy(file, resized(named(file, "Dig"), 8, 4, 4)));
  }

  @Test
  void anElapsedDurationStaysElapsed() {
    String file = mspdi("", task(1, "Cure", 9, "DurationFormat=8"));
    String copy = copy(file, resized(named(file, "Cure"), 48, 4, 5));
    assertEquals("2.0ed", named(copy, "Cure").getDuration().toString());
  }

  @Test
  void aRepeatedUniqueIdIsRefused() {
    String file =
        mspdi("", task(1, "Dig", 4, ""), task(2, "Pour", 4, "").replace("<UID>2", "<UID>1"));
    assertRefused(() -> copy(file, resized(named(file, "Dig"), 8, 4, 4)), "'Dig'", "unique id");
  }
}
