package dtctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dtctp.campaigns.store.Instance;
import dtctp.campaigns.store.Store;
import dtctp.instances.Projects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/**
 * A road on three calendars. Paving stops from 15 to 19 March, so the road opens on 29 March, or on
 * 16 March if two days are gained before the stop. The cheapest two cost 2,000.
 */
class CalendarCommandsTest extends PlanningFixture {
  private static final Path ROAD = Path.of("src/test/resources/format-3/road.csv");

  private static String plan(String options) throws IOException {
    JsonNode answer = json(0, ask("solve", ROAD, options + " --json"));
    return answer.get("objective") + " " + answer.get("finish_date").asText();
  }

  @Test
  void everySolverThatServesCalendarsGainsTheDaysBeforeTheStop() throws IOException {
    for (String solver : List.of("exact", "memetic", "ga", "tabu", "jenetics")) {
      assertEquals(
          "21500 2027-03-16",
          plan("--deadline 2027-03-19 --work-limit 2000 --solver " + solver),
          solver);
    }
  }

  @Test
  void theOthersNameWhatTheyCannotState() {
    for (String solver : List.of("milp", "benders")) {
      assertRefused(ask("solve", ROAD, "--solver " + solver), "cannot state", "'Paving'");
      assertRefused(
          ask("solve", CASE, "--due 5=60 --penalty 1 --solver " + solver),
          "a due date on a milestone");
    }
    assertRefused(ask("export", ROAD, "--out", folder.resolve("road.lp")), "'Paving'");
  }

  @Test
  void aBudgetAndACurveJumpOverTheStop() throws IOException {
    assertEquals("21500 2027-03-16", plan("--budget 21500"));
    assertEquals("20900 2027-03-25", plan("--budget 21499"));
    assertEquals(0, ask("curve", ROAD, "--out", folder).status());
    Map<String, String> costs = new HashMap<>();
    rows(folder.resolve("curve.csv")).forEach(row -> costs.put(row.get(0), row.get(1)));
    assertEquals(
        List.of("21900", "21500", "21500", "20900", "19900", "19500"),
        Stream.of("11", "12", "18", "19", "20", "21").map(costs::get).toList());
  }

  @Test
  void aDeadlineMayNameAnActivity() throws IOException {
    assertEquals("20500 2027-03-26", plan("--deadline cure=2027-03-10"));
    assertEquals(3, ask("solve", ROAD, "--deadline cure=2027-03-08").status());
    assertRefused(ask("solve", ROAD, "--deadline kerb=5"), "'kerb', which is no activity");
    assertRefused(ask("solve", ROAD, "--deadline pave=5 --deadline pave=6"), "given twice");
  }

  @Test
  void aMilestoneCannotComeBeforeItsCalendarWorks() throws IOException {
    Path file =
        write(
            "late.csv",
            Files.readString(ROAD).replace("2027-03-15;", "2027-03-01;") + "go,,,0,0,0,3,start,\n");
    assertRefused(ask("solve", file, "--deadline go=2027-03-01"), "first works");
    assertEquals(0, ask("solve", file, "--deadline go=2027-03-02").status());
  }

  /** From 19 to 29 March there are six working days, and ten in all. */
  @Test
  void aRateCountsWorkingDaysOrCalendarDays() throws IOException {
    assertEquals("20100 2027-03-29", plan("--due open=2027-03-19 --penalty 100"));
    assertEquals("20500 2027-03-29", plan("--due open=2027-03-19 --penalty 100/calendar-day"));
    assertEquals("21500 2027-03-16", plan("--due 2027-03-19 --penalty open=300/calendar-day"));
    assertEquals("19790 2027-03-29", plan("--indirect-cost 10/calendar-day"));
    String asked = "--due open=2027-03-19 --bonus 7/calendar-day";
    assertTrue(
        ask("solve", ROAD, asked)
            .out()
            .contains("open due 2027-03-19, penalty 0, bonus 7 a calendar day"));
    assertEquals(19, json(0, ask("solve", ROAD, asked + " --json")).at("/rates/0/due").asInt());
    assertRefused(ask("solve", CASE, "--indirect-cost 1/calendar-day"), "give --start");
    assertRefused(ask("solve", ROAD, "--indirect-cost 1/week"), "is no rate");
  }

  @Test
  void convertKeepsTheCalendarsOrRefuses() throws IOException {
    assertEquals(Files.readString(ROAD), ask("convert", ROAD, "").out());
    Path workbook = folder.resolve("road.xlsx");
    assertRefused(ask("convert", ROAD, "--out", workbook), "cannot hold the project's calendars");
    assertFalse(Files.exists(workbook));
    assertEquals(0, ask("convert", ROAD, "--template --out", workbook).status());
    assertRefused(ask("solve", workbook, ""), "is a template");
    assertEquals(Files.readString(ROAD), ask("convert", ROAD, "--options", workbook).out());
    assertRefused(
        ask("solve", write("titled.csv", "Road\n" + Files.readString(ROAD)), ""), "has calendars");
  }

  @Test
  void thePlainFileServesAsOptions() throws IOException {
    String dearer = Files.readString(ROAD).replace(",9000,", ",9900,");
    Cli run = ask("convert", ROAD, "--options", write("dearer.csv", dearer));
    assertEquals(dearer, run.out() + run.err());
  }

  /** Curing begins after day 5 and ends on day 9 of the main calendar's 21. */
  @Test
  void aBarSpansItsDatesAndNotItsDuration() throws IOException {
    ask("solve", ROAD, "--out", folder);
    Matcher bar =
        Pattern.compile("<b>(?:base|cure)</b>.*?class='bar' style='left:[\\d.]+%;width:([\\d.]+)%")
            .matcher(Files.readString(folder.resolve("plan.html")));
    List<Double> widths = bar.results().map(found -> Double.valueOf(found.group(1))).toList();
    assertEquals(4.0 / 5, widths.get(1) / widths.get(0), 0.001);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aCampaignStoresTheCalendarsAndSkipsWhatCannotStateThem() throws IOException {
    CampaignFolder campaign =
        new CampaignFolder(
            folder,
            """
      instances = "road.csv"
      models = "nominal"
      solvers = ["exact", "milp", "mine"]
      deadline = 15
      time_limit = 60
      [solver.mine]
      command = ["false"]
      problem_format = 2
      """);
    campaign.write("road.csv", Files.readString(ROAD));
    assertTrue(campaign.run().err().contains("cannot state the project's calendars"));
    assertEquals(
        List.of("done 21500", "unsupported null", "unsupported null"),
        campaign.runs().stream().map(run -> run.outcome() + " " + run.objective()).toList());
    Instance stored = campaign.runs().get(0).task().instance();
    assertEquals(Projects.read(ROAD), Store.open(campaign.out).project(stored));
    assertEquals(
        "58355598bb206c38ce9cbbb8dcc98ffe", stored.hash(), "the keys of stored runs depend on it");
    assertEquals(0, Cli.run("report", campaign.out).status());
  }
}
