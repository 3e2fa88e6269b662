package dtctp.schedules;

import static dtctp.schedules.ScheduleSamples.after;
import static dtctp.schedules.ScheduleSamples.mspdi;
import static dtctp.schedules.ScheduleSamples.table;
import static dtctp.schedules.ScheduleSamples.task;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.instances.planner.PlannerInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A written plan must give MS Project, and us, the plan's own dates again. */
class MspdiPlanTest extends ScheduleFixture {
  @Test
  void keepsTheOutlineTheHolidayAndTheChange() throws IOException {
    String site =
        mspdi(
            "",
            task(1, "Shell", 0, "Summary=1"),
            task(2, "Dig", 14, "OutlineLevel=2"),
            task(3, "Fill", 1, "Deadline=2027-02-01T16:00:00", after(1)));
    Path table = write("options.csv", "id,days,cost\n2,14,0\n2,10.5,70");
    String plan = written(open(site, "options", table.toString()), true);
    assertSays(
        List.of(plan),
        "<Name>Shell</Name>",
        "<OutlineLevel>2<",
        "<Notes>Changed: faster<",
        "<FinishDate>2027-01-20T12:00:00<");
    PlannerInput back = open(plan);
    assertEquals(List.of("2,Dig,,10.5,70,", "3,Fill,2,1,0,20"), rows(back));
    assertEquals(List.of(), back.context().caveats());
  }

  @Test
  void everyPlanWithProgressAndConstraintsReadsBackWithItsOwnTimes() throws IOException {
    for (int seed = 0; seed < 15; seed++) {
      RandomSchedule drawn = RandomSchedule.of(seed);
      Path table = write("options.csv", "id,days,cost\n" + drawn.optionRows());
      PlannerInput input = open(drawn.xer(), "options", table.toString());
      PlannerInput back = open(written(input, true));
      assertEquals(described(input), described(back), "seed " + seed);
      assertEquals(input.context().actuals(), back.context().actuals());
      assertSays(input.inspection().get(), "data date       2027-01-11, day");
    }
  }

  private static List<String> described(PlannerInput input) {
    return times(input, true).stream()
        .limit(RandomSchedule.SIZE)
        .map(row -> List.of(row.activity().id(), row.mode(), row.start()).toString())
        .toList();
  }
}
