package dtctp.cli;

import static dtctp.schedules.ScheduleSamples.after;
import static dtctp.schedules.ScheduleSamples.mspdi;
import static dtctp.schedules.ScheduleSamples.task;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * By the deadline 12, the sample's first mode is on time in half of the draws, and its second in 7
 * of 8.
 */
class UncertainDurationsTest extends PlanningFixture {
  private static final Path SAMPLE = Path.of("src/test/resources/format-3/ranges.csv");

  private static void assertChance(double percent, JsonNode answer) {
    assertEquals(percent, answer.get("on_time_percent").asDouble(), 2);
  }

  @Test
  void everyCommandGivesAPlanTheSameChance() throws IOException {
    JsonNode solved = json(0, ask("solve", SAMPLE, "--deadline 12 --json"));
    assertEquals("optimal", solved.get("status").asText());
    assertChance(50, solved);
    assertEquals(12, solved.get("finish_p50").asDouble(), 0.1);
    assertEquals(17 - Math.sqrt(10), solved.get("finish_p80").asDouble(), 0.1);
    for (String command : List.of("evaluate", "simulate")) {
      JsonNode given = json(0, ask(command, SAMPLE, "--deadline 12 --modes 1,1 --json"));
      List.of("on_time_percent", "finish_p50", "finish_p80")
          .forEach(key -> assertEquals(solved.get(key), given.get(key)));
    }
    assertChance(32, json(3, ask("simulate", SAMPLE, "--deadline 11 --modes 1,1 --json")));
    assertEquals(Files.readString(SAMPLE), ask("convert", SAMPLE, "").out());
    assertFalse(json(0, ask("solve", CASE, "--json")).has("on_time_percent"));
  }

  @Test
  void aConfidenceBuysTheSaferModeAndThePageSaysSo() throws IOException {
    JsonNode answer =
        json(
            0,
            ask(
                "solve",
                SAMPLE,
                "--start 2027-01-04 --deadline 2027-01-19 --confidence 80% --json --out",
                folder));
    assertEquals(
        "feasible 190 12",
        answer.get("status").asText()
            + " "
            + answer.get("objective")
            + " "
            + answer.get("deadline"));
    assertChance(87.5, answer);
    assertEquals("2027-01-19", answer.get("finish_p80_date").asText());
    assertTrue(
        Files.readString(folder.resolve("plan.html"))
            .contains(
                "The chance of meeting the deadline is "
                    + answer.get("on_time_percent").asInt()
                    + "%.</h1>"));
    assertEquals(
        List.of("140", "190"),
        rows(folder.resolve("confidence.csv")).stream().map(row -> row.get(1)).toList());
    assertTrue(
        Files.readString(folder.resolve("confidence.svg")).contains("Cost against confidence"));

    Cli beyond = ask("solve", SAMPLE, "--deadline 12 --confidence 95%");
    assertEquals(4, beyond.status());
    assertEquals(4, ask("solve", SAMPLE, "--deadline 12 --confidence 95% --samples 1").status());
    assertTrue(
        beyond.err().contains("the best does so in " + answer.get("on_time_percent") + "%"),
        beyond.err());
  }

  @Test
  void aSeedAndAWorkLimitGiveOnePlan() throws IOException {
    String options =
        "--deadline 90 --duration-range 80%-150% --correlation 0.3 --distribution pert --confidence 90% --model slack --gamma 3 --solver memetic --work-limit 200 --json";
    JsonNode first = json(0, ask("solve", CASE, options));
    JsonNode again = json(0, ask("solve", CASE, options));
    List.of("modes", "on_time_percent")
        .forEach(key -> assertEquals(first.get(key), again.get(key)));
    assertTrue(first.get("on_time_high").asDouble() >= 90);
  }

  @Test
  void finishedWorkDoesNotVaryAndDrivesNothing() throws IOException {
    Path site =
        write(
            "site.xml",
            mspdi(
                "StatusDate=2027-01-06T08:00:00",
                task(
                    1,
                    "Dig",
                    2,
                    "PercentComplete=100 ActualStart=2027-01-04T08:00:00 ActualFinish=2027-01-05T16:00:00"),
                task(2, "Pour", 4, "", after(1))));
    Cli run = ask("simulate", site, "--deadline 7 --duration-range 50%-150% --out", folder);
    assertEquals(0, run.status(), run.err());
    assertEquals(87.5, Double.parseDouble(rows(folder.resolve("finish.csv")).get(0).get(3)), 2);
    assertEquals(
        List.of(List.of("nominal", "0", "2", "Pour", "100.00")),
        rows(folder.resolve("driving.csv")));
    assertTrue(Files.readString(folder.resolve("finish.svg")).contains("(2027-01-12)"));
  }

  /**
   * Only the first task decides whether the second starts in time, however long that then takes.
   */
  @Test
  void aLatestStartHoldsTheStartAndNotTheFinish() throws IOException {
    Path site =
        write(
            "site.xml",
            mspdi(
                "",
                task(1, "Dig", 4, ""),
                task(
                    2,
                    "Pour",
                    40,
                    "ConstraintType=5 ConstraintDate=2027-01-08T08:00:00",
                    after(1))));
    assertChance(
        100 / 6.0,
        json(
            0,
            ask("simulate", site, "--deadline 100 --duration-range 90%-150% --modes 1,1 --json")));
    assertChance(
        100 / 6.0, json(0, ask("solve", site, "--deadline 100 --duration-range 90%-150% --json")));
    assertChance(
        87.5,
        json(
            0,
            ask(
                "solve",
                write("later.xml", Files.readString(site).replace("01-08T", "01-11T")),
                "--deadline 100 --duration-range 50%-150% --json")));
  }

  /**
   * The work ends between Friday evening and Sunday evening, which is all one time on the main
   * calendar.
   */
  @Test
  void aPercentileOnTheMainCalendarsDayOffHasItsOwnDate() throws IOException {
    String week = "from 2027-03-05T08:00; Mon 08:00-16:00; Fri 08:00-16:00";
    Path site =
        write(
            "site.csv",
            "activity,predecessors,duration,cost,calendar,working_time,duration_low,duration_high\n,,,,1,"
                + week
                + ",,\n,,,,2,"
                + week
                + "; Sat 08:00-16:00; Sun 08:00-16:00,,\na,,1,5,2,,1,3\n");
    JsonNode answer = json(0, ask("solve", site, "--deadline 2027-03-06 --json"));
    assertChance(75, answer);
    assertEquals(
        "2027-03-06 2027-03-07",
        answer.get("finish_p50_date").asText() + " " + answer.get("finish_p80_date").asText());
  }

  @Test
  void aStartMilestoneAtACertainEndTakesTheNextMorning() throws IOException {
    Path site =
        write(
            "site.xml",
            mspdi(
                "",
                task(1, "Dig", 2, ""),
                task(
                    2,
                    "Open",
                    0,
                    "Start=2027-01-11T08:00:00 ConstraintType=4 ConstraintDate=2027-01-11T08:00:00",
                    after(1))));
    assertEquals(
        "2027-01-11",
        json(0, ask("solve", site, "--duration-range 80%-150% --json"))
            .get("finish_p80_date")
            .asText());
  }

  @Test
  void badQuestionsAreRefusedAndDoubtfulOnesWarnedOf() throws IOException {
    assertRefused(ask("solve", CASE, "--confidence 80%"), "--duration-range");
    assertRefused(ask("solve", SAMPLE, "--confidence 80% --budget 200"), "--budget");
    for (String share : List.of("0.8", "0%", "101%")) {
      assertRefused(ask("solve", SAMPLE, "--confidence", share), "such as 80%");
    }
    assertRefused(ask("simulate", SAMPLE, "--correlation 1.5"), "0 to 1");
    assertRefused(ask("simulate", SAMPLE, "--distribution normal"), "triangular or pert");
    assertTrue(
        ask("solve", write("mixed.csv", Files.readString(SAMPLE).replace("4,8,12", ",,")), "")
            .err()
            .contains("count as certain"));
    assertTrue(ask("solve", CASE, "--correlation 0.5").err().contains("no duration has a range"));
  }
}
