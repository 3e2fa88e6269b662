package dtctp.schedules;

import static dtctp.schedules.ScheduleSamples.MONDAY;
import static dtctp.schedules.ScheduleSamples.activities;
import static dtctp.schedules.ScheduleSamples.after;
import static dtctp.schedules.ScheduleSamples.mspdi;
import static dtctp.schedules.ScheduleSamples.projects;
import static dtctp.schedules.ScheduleSamples.relations;
import static dtctp.schedules.ScheduleSamples.table;
import static dtctp.schedules.ScheduleSamples.task;
import static dtctp.schedules.ScheduleSamples.xer;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.instances.planner.PlannerInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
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
      Random random = new Random(seed);
      List<String> tasks = new ArrayList<>();
      List<String> links = new ArrayList<>();
      StringBuilder options = new StringBuilder("id,days,cost\n");
      for (int j = 1; j <= 8; j++) {
        int state = j > 4 ? 2 : random.nextInt(3);
        int hours = state == 0 ? 0 : 4 + 4 * random.nextInt(10);
        String begun = "2027-01-0" + (4 + random.nextInt(3)) + " 08:00";
        String actual = List.of(begun + ";2027-01-07 16:00", begun + ";", ";").get(state);
        String constraint =
            List.of("CS_MSOA", "CS_MEOA", "CS_MEOB", "CS_MSOB", "", "").get(random.nextInt(6));
        String date = constraint.isEmpty() ? "" : "2027-01-2" + random.nextInt(9) + " 12:00";
        tasks.add(
            "%s;1;A%1$s;Work;TT_Task;1;%s;%s;%s;%s".formatted(j, hours, actual, constraint, date));
        for (int i = 1; i < j; i++) {
          String type = List.of("FS", "FS", "SS", "FF", "SF").get(random.nextInt(5));
          if (random.nextInt(3) == 0) {
            links.add(
                "%s;1;%s;%s;PR_%s;%s".formatted(10 * j + i, i, j, type, 8 * random.nextInt(5) - 8));
          }
        }
        options.append("A%s,%s,0\nA%1$s,%s,50\n".formatted(j, hours / 8.0, hours / 16.0));
      }
      String site =
          xer(
              projects("1;SITE;1;" + MONDAY + ";2027-01-11 08:00"),
              activities(tasks.toArray(String[]::new)),
              relations(links.toArray(String[]::new)));
      PlannerInput input =
          open(site, "options", write("options.csv", options.toString()).toString());
      PlannerInput back = open(written(input, true));
      assertEquals(described(input), described(back), "seed " + seed);
      assertEquals(input.context().actuals(), back.context().actuals());
      assertSays(input.inspection().get(), "data date       2027-01-11, day");
    }
  }

  private static List<String> described(PlannerInput input) {
    return times(input, true).stream()
        .limit(8)
        .map(row -> List.of(row.activity().id(), row.mode(), row.start()).toString())
        .toList();
  }
}
