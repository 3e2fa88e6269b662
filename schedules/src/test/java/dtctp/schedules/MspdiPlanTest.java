package dtctp.schedules;

import static dtctp.schedules.ScheduleSamples.MONDAY;
import static dtctp.schedules.ScheduleSamples.activities;
import static dtctp.schedules.ScheduleSamples.after;
import static dtctp.schedules.ScheduleSamples.link;
import static dtctp.schedules.ScheduleSamples.mspdi;
import static dtctp.schedules.ScheduleSamples.projects;
import static dtctp.schedules.ScheduleSamples.table;
import static dtctp.schedules.ScheduleSamples.task;
import static dtctp.schedules.ScheduleSamples.xer;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.instances.planner.PlannerInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mpxj.Duration;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.mpxj.mspdi.MSPDIReader;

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

  @Test
  void aBegunTaskAgreesWithItsAssignmentAndAnyNameIsWellFormed() throws Exception {
    PlannerInput input =
        open(
            xer(
                projects("1;SITE;1;" + MONDAY + ";2027-01-07 08:00"),
                activities("1;1;A;Dig\uFFFE;TT_Task;1;1920;2027-01-04 08:00")));
    Task task =
        new MSPDIReader()
            .read(new ByteArrayInputStream(written(input, false).getBytes(UTF_8)))
            .getTaskByUniqueID(1);
    assertEquals("Dig", task.getName().strip());
    assertEquals(
        List.of(Duration.getInstance(24, TimeUnit.HOURS)),
        task.getResourceAssignments().stream().map(ResourceAssignment::getActualWork).toList());
  }

  @Test
  void aLinkBetweenSummariesIsWrittenOnceForEachTask() throws IOException {
    List<String> tasks = new ArrayList<>();
    for (int id = 1; id <= 40; id++) {
      tasks.add(
          id % 20 == 1
              ? task(id, "Phase", 0, "Summary=1", id == 1 ? "" : link(1, "FS", 2))
              : task(id, "Work", id, "OutlineLevel=2"));
    }
    String site = mspdi("", tasks.toArray(String[]::new));
    String plan = written(open(site), false);
    assertEquals(20, plan.split("<PredecessorLink>", -1).length);
    assertEquals(rows(open(site)), rows(open(plan)));

    PlannerInput edited =
        open(site, "options", write("options.csv", "id,preds,days,cost\n22,2,22,0").toString());
    assertEquals(rows(edited), rows(open(written(edited, false))));
    assertEquals(20, written(edited, false).split("<PredecessorLink>", -1).length);
  }

  private static List<String> described(PlannerInput input) {
    return times(input, true).stream()
        .limit(RandomSchedule.SIZE)
        .map(row -> List.of(row.activity().id(), row.mode(), row.start()).toString())
        .toList();
  }
}
