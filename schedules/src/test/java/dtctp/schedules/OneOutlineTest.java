package dtctp.schedules;

import static dtctp.schedules.ScheduleSamples.after;
import static dtctp.schedules.ScheduleSamples.element;
import static dtctp.schedules.ScheduleSamples.fields;
import static dtctp.schedules.ScheduleSamples.link;
import static dtctp.schedules.ScheduleSamples.mspdi;
import static dtctp.schedules.ScheduleSamples.table;
import static dtctp.schedules.ScheduleSamples.task;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.instances.planner.PlannerInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A plan gives one project, whether it comes as a schedule or as a table. */
class OneOutlineTest extends ScheduleFixture {
  private static final String COLUMNS = "ID,Name,Outline level,Active,Duration,Cost,Predecessors\n";

  @Test
  void anInactiveTaskOnlyPassesItsLinksOn() throws IOException {
    String late = "Active=0 Cost=900 ConstraintType=4 ConstraintDate=2027-02-01T08:00:00";
    PlannerInput input =
        open(
            mspdi(
                "",
                task(1, "Dig", 3, ""),
                task(2, "Test", 7, late, after(1)),
                task(3, "Fill", 2, "", after(2))));
    List<String> rows = List.of("1,Dig,,3,0", "2,Test,1,0,0", "3,Fill,2,2,0");
    assertEquals(rows, rows(input));
    assertEquals(rows, rows(open(written(input, false))));
    assertEquals(
        rows,
        rows(
            open(
                COLUMNS.replace("\n", ",start_after\n")
                    + "1,Dig,1,Yes,3,0,,\n2,Test,1,No,7,9,1,19\n3,Fill,1,Yes,2,0,2,")));
  }

  @Test
  void anInactiveTaskDelaysNeitherTheProjectNorItsSummary() throws IOException {
    String schedule =
        mspdi(
            "",
            task(1, "Dig", 20, ""),
            task(2, "Shell", 3, "Summary=1"),
            task(3, "Walls", 3, "OutlineLevel=2"),
            task(4, "Test", 2, "OutlineLevel=2 Active=0", link(1, "FS", 9)),
            task(5, "Paint", 5, "", after(2)));
    String table =
        COLUMNS
            + "1,Dig,1,Yes,20,0,\n2,Shell,1,Yes,3,0,\n3,Walls,2,Yes,3,0,\n4,Test,2,No,2,0,1FS+9\n5,Paint,1,Yes,5,0,2";
    for (String file : List.of(schedule, table)) {
      assertRows(file, "1,Dig,,20,0", "3,Walls,,3,0", "4,Test,1,0,0", "5,Paint,3,5,0");
    }
  }

  @Test
  void anotherProjectsLinkToASummarysFinishHoldsItsLastTaskAlone() throws IOException {
    assertRows(
        mspdi(
            "",
            task(1, "Grid", 10, "ExternalTask=1 Finish=2027-01-14T16:00:00"),
            task(2, "Shell", 7, "Summary=1", link(1, "FF", 0)),
            task(3, "Walls", 3, "OutlineLevel=2"),
            task(4, "Wires", 4, "OutlineLevel=2", after(3))),
        "3,Walls,,3,0,",
        "4,Wires,3,4,0,5");
  }

  @Test
  void aManualSummaryHoldsItsSuccessorsOnlyIfItOutlastsItsTasks() throws IOException {
    String file =
        mspdi(
            "",
            task(1, "All", 9, "Summary=1"),
            task(
                2,
                "Permit",
                8,
                "OutlineLevel=2 Summary=1 Manual=1 Start=2027-01-04T08:00:00 Finish=2027-01-13T16:00:00"),
            task(
                3,
                "Forms",
                2,
                "OutlineLevel=3 Start=2027-01-04T08:00:00 Finish=2027-01-05T16:00:00"),
            task(4, "Build", 1, "", link(1, "FS", 1)));
    PlannerInput input = open(file);
    assertEquals(
        List.of("3,Forms,,2,0,", "4,Build,3FS+1 2FS+1,1,0,", "2,Permit,,0,0,8"), rows(input));
    assertSays(input.context().caveats(), "keeps its finish, as a milestone (2)");
    assertEquals(rows(input), rows(open(written(input, false))));
    assertRows(file.replace("2027-01-13", "2027-01-05"), "3,Forms,,2,0", "4,Build,3FS+1,1,0");
  }

  @Test
  void aSummaryKeepsItsFixedCostAndThatOfItsResources() throws IOException {
    String staff =
        element("Resources", element("Resource", fields("UID=1 ID=1 Name=Guard")))
            + element(
                "Assignments",
                element(
                    "Assignment", fields("UID=1 TaskUID=1 ResourceUID=1 Cost=3000 Work=PT8H0M0S")));
    String file =
        mspdi(
            "",
            task(1, "Shell", 2, "Summary=1 FixedCost=2000 Cost=12000"),
            task(2, "Walls", 2, "OutlineLevel=2 Cost=7000"));
    assertEquals(
        List.of("2,Walls,,2,70,7", "1,Shell,,0,50,5"),
        rows(open(file.replace("</Tasks>", "</Tasks>" + staff), "uncertainty", "10%")));
    // Its stored cost is that of its tasks, so the fixed cost only repeats theirs.
    assertRows(
        file.replace("FixedCost>2000", "FixedCost>7000").replace("12000", "7000"), "2,Walls,,2,70");
  }

  @Test
  void aLinkFromASummarysStartUsesTheTaskThatIsThereOrElseAllThatCouldBe() throws IOException {
    String file =
        mspdi(
            "",
            task(1, "Shell", 4, "Summary=1"),
            task(2, "Walls", 3, "OutlineLevel=2 Start=2027-01-05T08:00:00"),
            task(3, "Drains", 4, "OutlineLevel=2 Start=2027-01-04T08:00:00"),
            task(4, "Paint", 1, "", link(1, "SS", 2)));
    assertSays(rows(open(file)), "4,Paint,3SS+2,1");
    PlannerInput undated = open(file.replaceAll("<Start>[^<]*</Start>", ""));
    assertSays(rows(undated), "4,Paint,2SS+2 3SS+2,1");
    assertSays(undated.context().caveats(), "stricter");
  }

  @Test
  void aLinkBetweenASummaryAndItsOwnTaskIsLeftOut() throws IOException {
    PlannerInput input =
        open(
            mspdi(
                "",
                task(1, "Shell", 4, "Summary=1"),
                task(2, "Walls", 3, "OutlineLevel=2", after(1))));
    assertEquals(List.of("2,Walls,,3,0"), rows(input));
    assertSays(input.context().caveats(), "its own task, are left out (2)");
  }

  @Test
  void randomOutlinesGiveTheSameTimesAndCosts() throws IOException {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      int[] levels = {1, 2, 3, 3, 2, 2, 1, 1, 2, 2, 2, 1};
      List<String> tasks = new ArrayList<>();
      StringBuilder table = new StringBuilder(COLUMNS);
      for (int j = 1; j <= levels.length; j++) {
        boolean summary = j < levels.length && levels[j] > levels[j - 1];
        boolean active = summary || random.nextInt(6) > 0;
        int days = summary ? 99 : random.nextInt(9);
        int cost = summary ? 0 : random.nextInt(50);
        List<String> links = new ArrayList<>();
        List<String> words = new ArrayList<>();
        int shallowest = levels[j - 1];
        for (int i = j - 1; i > 0; i--) {
          boolean ancestor = levels[i - 1] < shallowest;
          shallowest = Math.min(shallowest, levels[i - 1]);
          String type = List.of("FS", "FS", "SS", "FF").get(random.nextInt(4));
          int lag = random.nextInt(4) - 1;
          if (!ancestor && random.nextInt(4) == 0) {
            links.add(link(i, type, lag));
            words.add("%s%s%+d".formatted(i, type, lag));
          }
        }
        String more =
            "OutlineLevel=%s Summary=%s Active=%s Cost=%s"
                .formatted(levels[j - 1], summary ? 1 : 0, active ? 1 : 0, 100 * cost);
        tasks.add(task(j, "Work", days, more, links.toArray(String[]::new)));
        table.append(
            "%s,Work,%s,%s,%s,%s,%s\n"
                .formatted(
                    j, levels[j - 1], active ? "Yes" : "No", days, cost, String.join(" ", words)));
      }
      assertEquals(
          described(open(table.toString())),
          described(open(mspdi("", tasks.toArray(String[]::new)))),
          table.toString());
    }
  }

  private static List<String> described(PlannerInput input) {
    return times(input, false).stream()
        .map(row -> List.of(row.activity().id(), row.mode(), row.start(), row.slack()).toString())
        .toList();
  }
}
