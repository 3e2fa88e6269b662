package dtctp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dtctp.instances.Projects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** What a planner gets for a spreadsheet. */
class PlanOutputsTest extends PlanningFixture {
  private static final String HOUSE =
      """
      ID,Task Name,Predecessors,Normal Duration,Crash Duration,Normal Cost,Crash Cost
      1,Excavation,,8 days,5 days,22000,28000
      2,Drains,1,2 days,2 days,900,900
      3,Slab,1,6 days,5 days,9000,14000
      4,Handover,2 3,0 days,0 days,0,0
      """;

  @Test
  void theChangesComeFirstWithNamesAndDates() throws IOException {
    Cli run = ask("solve", write("house.csv", HOUSE), "--start 2027-03-01 --deadline 2027-03-15");
    assertEquals(
        List.of(
            "What to change, to finish at 11 (2027-03-15) instead of 14 (2027-03-18), for +6,000:",
            "  1  Excavation, 8 to 5 days, +6,000"),
        run.out().lines().limit(2).toList());
    Cli everyDay =
        ask("solve", write("house.csv", HOUSE), "--start 2027-03-01 --workweek 7 --json");
    assertEquals("2027-03-14", json(0, everyDay).get("finish_date").asText());
  }

  @Test
  void floatAndTheDrivingPathDoNotDependOnTheDeadline() throws IOException {
    Cli run = ask("solve", write("house.csv", HOUSE), "--indirect-cost 3000 --out", folder);
    assertEquals(
        List.of("1 3 no 0 yes", "2 7 no 4 no", "3 3 no 0 yes", "4 3 no 0 yes"),
        rows(folder.resolve("schedule.csv")).stream()
            .map(
                row ->
                    String.join(" ", row.get(0), row.get(5), row.get(6), row.get(10), row.get(11)))
            .toList());
    assertTrue(run.out().contains("Driving path: 1 -> 3 -> 4"), run.out());
    assertTrue(run.err().contains("see little risk"), run.err());
    assertEquals(
        "", ask("solve", write("house.csv", HOUSE), "--indirect-cost 3000 --deadline 13").err());
  }

  @Test
  void namesStayTextInThePageAndTheWorkbook() throws IOException {
    String name = "=1+1</script><img src=x onerror='go()'>{{script}}$1_x0041_";
    ask(
        "solve",
        write("house.csv", HOUSE.replace("Excavation", name)),
        "--deadline 11 --out",
        folder);
    String page = Files.readString(folder.resolve("plan.html"));
    assertTrue(page.contains("Change 1 activity to finish in 11 days, for 6,000 more."), page);
    assertTrue(
        page.contains("&lt;/script&gt;&lt;img src=x onerror=&#39;go()&#39;&gt;{{script}}$1"));
    assertFalse(page.contains("<img") || page.contains("http:") || page.contains("https:"));
    assertEquals(1, page.lines().filter(line -> line.contains("</script>")).count());
    assertTrue(part("xl/sharedStrings.xml").contains("_x005F_x0041_"));
    assertFalse(part("xl/worksheets/sheet2.xml").contains("<f>"));
    assertTrue(part("xl/worksheets/sheet2.xml").contains("<v>6000</v>"));
    assertTrue(Files.readString(folder.resolve("changes.csv")).contains("1,'=1+1"));
  }

  @Test
  void aCurveWithAnIndirectCostShowsTheTotalRisingPastItsOptimum() throws IOException {
    Cli run = ask("curve", write("house.csv", HOUSE), "--indirect-cost 3000 --out", folder);
    assertTrue(
        run.out().contains("the optimum is a total cost of 70900 at a duration of 11"), run.out());
    assertEquals(
        List.of(
            "10 72900 [42900, 30000, 72900]",
            "11 70900 [37900, 33000, 70900]",
            "12 70900 [35900, 36000, 71900]",
            "13 70900 [33900, 39000, 72900]",
            "14 70900 [31900, 42000, 73900]"),
        rows(folder.resolve("curve.csv")).stream()
            .map(row -> row.get(0) + " " + row.get(1) + " " + row.subList(8, 11))
            .toList());
    assertTrue(Files.readString(folder.resolve("curve.svg")).contains("optimum at 11"));
  }

  @Test
  void aSimulationNamesWhatDrivesTheCost() throws IOException {
    Path file = project("two.csv", "a,,1,100,30", "b,,1,100,40", "c,,1,100,0");
    assertEquals(0, ask("simulate", file, "--model hazir1 --gamma 1 --out", folder).status());
    assertEquals(
        List.of(List.of("b", "", "40", "64.00"), List.of("a", "", "30", "36.00")),
        rows(folder.resolve("drivers.csv")).stream()
            .limit(2)
            .map(row -> row.subList(2, 6))
            .toList());
    String figure = Files.readString(folder.resolve("simulation.svg"));
    assertTrue(figure.contains("P50 ") && figure.contains("P80 ") && figure.contains("64.0%"));
    assertEquals(0, ask("simulate", project("sure.csv", "a,,1,0,0"), "--out", folder).status());
  }

  @Test
  void aBonusMayMakeTheCostNegative() throws IOException {
    Path file = project("one.csv", "a,,4,10,0", "a,,2,30,0");
    String bonus = "--due 6 --bonus 15";
    assertTrue(ask("solve", file, bonus).out().contains("-30 = 30 nominal - 60 bonus"));
    assertEquals(
        2, json(0, ask("solve", file, bonus + " --json --budget -25")).get("deadline").asInt());
    JsonNode refused = json(3, ask("solve", file, bonus + " --json --budget -31"));
    assertEquals(-30, refused.get("least_cost").asInt());
  }

  @Test
  void modesThatMissADateAreRefusedWithTheChain() throws IOException {
    Path file =
        write(
            "dated.csv",
            "activity,predecessors,duration,cost,finish_by\na,,4,1,\na,,2,5,\nb,a,1,1,3\nc,,9,1,\n");
    for (String more : List.of("", " --budget 100")) {
      Cli run = ask("evaluate", file, "--modes 1,1,1" + more);
      assertEquals(3, run.status());
      assertTrue(run.err().contains("miss a date") && run.err().contains("a -> b"), run.err());
    }
  }

  @Test
  void withoutANormalCostTheObjectiveIsCalledTheAddedCost() throws IOException {
    Path file =
        write(
            "added.csv",
            "Task,Predecessors,Normal time,Crash time,Crash cost per day\nA,,5,3,100\n");
    assertTrue(ask("solve", file, "--deadline 4").out().contains("objective  100 (added cost"));
    assertEquals(
        50,
        json(0, ask("solve", file, "--deadline 4.5 --crash-step 0.5 --json"))
            .get("objective")
            .asInt());
  }

  @Test
  void aNetworkWithoutCostsTakesThemFromOptions() throws IOException {
    Path network = write("network.csv", "activity,predecessors,duration\na,,4\nb,a,3\n");
    Path options = write("options.csv", "activity,duration,cost\nb,3,10\nb,1,70\n");
    assertEquals(
        70,
        json(0, ask("solve", network, "--deadline 6 --json --options", options))
            .get("objective")
            .asInt());
  }

  @Test
  void convertWritesAWorkbookThatReadsBack() throws IOException {
    Path file =
        project(
            "odd.csv", "007,,1.25,123456789012.000001,3", "=A1,007,2,5,0", "Total,007SS+1,2,5,0");
    Path workbook = folder.resolve("plan.xlsx");
    assertEquals(0, ask("convert", file, "--out", workbook).status());
    assertTrue(part("xl/workbook.xml").contains("Activities"));
    assertEquals(Projects.read(file), Projects.read(workbook));
  }

  private String part(String name) throws IOException {
    try (ZipFile zip = new ZipFile(folder.resolve("plan.xlsx").toFile())) {
      return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
    }
  }
}
