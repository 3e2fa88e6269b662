package dtctp.cli;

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
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dtctp.schedules.RandomSchedule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A planner's round trip: a schedule and its options in, and a plan out that reads back. */
class RecoveryTest extends PlanningFixture {
  private static final String OPTIONS = "activity,duration,cost\n";
  private static final String SITE =
      mspdi(
          "",
          task(1, "Excavation", 8, "Cost=2200000"),
          task(2, "Slab", 5, "", after(1)),
          task(3, "Handover", 0, "", after(2)));

  @Test
  void recoversToADateAndWritesThePlan() throws IOException {
    Path site = write("site.xml", SITE);
    Path options = write("options.csv", OPTIONS + "1,8,22000\n1,5,29000\n2,5,0\n2,4,9000\n");
    // Sunday the 17th allows only the nine working days up to the holiday on the 15th.
    Cli run = ask("solve", site, "--deadline 2027-01-17 --options", options, "--out", folder);
    assertTrue(
        run.out().startsWith("What to change, to finish at 9 (2027-01-14) instead of 13"),
        run.toString());
    assertEquals(
        List.of(
            "activity,name,from_duration,to_duration,added_cost,mode,start_date,finish_date,change",
            "1,Excavation,8,5,7000,2,2027-01-04,2027-01-08,\"Excavation, 8 to 5 days, +7,000\"",
            "2,Slab,5,4,9000,2,2027-01-11,2027-01-14,\"Slab, 5 to 4 days, +9,000\""),
        Files.readAllLines(folder.resolve("changes.csv")));
    JsonNode back = json(0, ask("solve", folder.resolve("plan.xml"), "--json"));
    assertEquals("2027-01-14", back.get("finish_date").asText());
    assertEquals(38_000, back.get("objective").asInt());

    assertEquals(
        "2027-01-14",
        json(0, ask("solve", folder.resolve("recovered.xml"), "--json"))
            .get("finish_date")
            .asText());

    Cli tooEarly = ask("solve", site, "--deadline 2027-01-13 --options", options);
    assertEquals(3, tooEarly.status());
    assertTrue(
        tooEarly.err().contains("1 -> 2") && tooEarly.err().contains("2027-01-14"), tooEarly.err());
    assertRefused(ask("solve", site, "--deadline 2026-01-13"), "before the project's start");
    String due = "--due 2027-01-18 --penalty 3000 --json --options";
    assertEquals(29_000, json(0, ask("solve", site, due, options)).get("objective").asInt());
  }

  @Test
  void optionsAreMatchedByIdAndTheTemplateIsOne() throws IOException {
    Path site = write("site.xml", SITE);
    assertRefused(
        ask("solve", site, "--options", write("odd.csv", OPTIONS + "1,8,0\n7,2,5\n")),
        "odd.csv",
        "line 3",
        "'7'");
    assertRefused(
        ask("solve", site, "--options", write("weeks.csv", OPTIONS + "1,1 week,0\n")), "--units");

    Path hours = write("hours.csv", OPTIONS + "2,20 h,500\n");
    assertEquals(
        22_000, json(0, ask("solve", site, "--json --options", hours)).get("objective").asInt());
    assertEquals(
        10.5,
        json(0, ask("solve", site, "--deadline 12 --json --options", hours))
            .get("makespan")
            .asDouble());

    Path template = folder.resolve("options.xlsx");
    assertEquals(0, ask("convert", site, "--out", template).status());
    Cli unchanged = ask("solve", site, "--json --options", template);
    assertEquals(13, json(0, unchanged).get("makespan").asInt());
    assertTrue(unchanged.err().matches("warning: .* offers no options.*\\R"), unchanged.err());
    assertRefused(ask("convert", site, "--options", template, "--out", template), "is the input");
  }

  @Test
  void datesOnEitherEndHoldForEveryMode() throws IOException {
    Path options = write("options.csv", OPTIONS + "1,4,0\n1,2,100\n2,5,0\n2,1,10\n");
    String dig = task(1, "Dig", 4, "");
    Path finishLate =
        write(
            "fnet.xml",
            mspdi(
                "",
                dig,
                task(
                    2,
                    "Pour",
                    5,
                    "ConstraintType=6 ConstraintDate=2027-01-12T16:00:00",
                    after(1))));
    JsonNode held = json(0, ask("solve", finishLate, "--deadline 7 --json --options", options));
    assertEquals(
        List.of(10, 7), List.of(held.get("objective").asInt(), held.get("makespan").asInt()));
    assertEquals(3, ask("solve", finishLate, "--deadline 6 --options", options).status());

    // Shortening the activity itself does nothing for its start.
    Path startEarly =
        write(
            "snlt.xml",
            mspdi(
                "",
                dig,
                task(
                    2,
                    "Pour",
                    5,
                    "ConstraintType=5 ConstraintDate=2027-01-06T08:00:00",
                    after(1))));
    assertEquals(
        100,
        json(0, ask("solve", startEarly, "--json --options", options)).get("objective").asInt());
    Cli lost = ask("solve", startEarly, "--json");
    assertEquals(9, json(0, lost).get("makespan").asInt());
    assertTrue(lost.err().contains("set aside"), lost.err());
  }

  @Test
  void theAnswerSaysWhatMissedDatesCostAndAFileListsThem() throws IOException {
    Path site =
        write(
            "site.xml",
            mspdi(
                "",
                task(1, "Shell", 12, ""),
                task(2, "Fence", 8, "Deadline=2027-01-08T16:00:00"),
                task(3, "Gate", 3, "Deadline=2027-01-04T16:00:00")));
    Path options = write("options.csv", OPTIONS + "1,12,0\n1,10,1000\n2,8,0\n2,5,50000\n");
    Cli run = ask("solve", site, "--deadline 10 --options", options, "--out", folder);
    String words = "already misses cost 50,000; with --missed-dates ignore, the plan costs 1,000";
    assertTrue(run.out().contains(words), run.out());
    assertTrue(Files.readString(folder.resolve("plan.html")).contains(words));
    assertEquals(
        List.of(
            "2,Fence,5,2027-01-08,8,2027-01-13,must be recovered",
            "3,Gate,1,2027-01-04,3,2027-01-06,set aside"),
        rows(folder.resolve("missed-dates.csv")).stream()
            .map(row -> String.join(",", row))
            .toList());
    assertTrue(
        ask("solve", site, "--budget 2000 --options", options).out().contains("may be in the way"));
    assertTrue(
        ask("solve", site, "--budget 50000 --options", options)
            .out()
            .contains("a plan for the deadline 12 costs 0"));
    JsonNode answer = json(0, ask("solve", site, "--deadline 10 --json --options", options));
    assertEquals(51_000, answer.get("objective").asInt());
    assertEquals(1000, answer.get("objective_without_missed_dates").asInt());
    assertEquals(
        1000,
        json(0, ask("solve", site, "--deadline 10 --missed-dates ignore --json --options", options))
            .get("objective")
            .asInt());
  }

  @Test
  void aStartMilestoneFallsOnTheMorningAfterItsWork() throws IOException {
    Path site =
        write(
            "site.xer",
            xer(
                projects("1;SITE;1;" + MONDAY + ";" + MONDAY),
                activities("1;1;A;Fit out;TT_Task;1;80", "2;1;M;Open;TT_Mile;1;0"),
                relations("1;1;1;2;PR_FS;0")));
    Path options = write("options.csv", OPTIONS + "A,10,0\nA,5,1000\nA,4.5,1200\nA,4,1500\n");
    Map<String, String> answers =
        Map.of(
            "2027-01-18",
            "0 2027-01-18",
            "2027-01-15",
            "1000 2027-01-11",
            "2027-01-10",
            "1200 2027-01-08",
            "2027-01-08T09:00",
            "1500 2027-01-08",
            "5",
            "1000 2027-01-11");
    for (Map.Entry<String, String> expected : answers.entrySet()) {
      JsonNode answer =
          json(0, ask("solve", site, "--json --deadline", expected.getKey(), "--options", options));
      assertEquals(
          expected.getValue(), answer.get("objective") + " " + answer.get("finish_date").asText());
    }
    assertTrue(ask("solve", site, "").out().matches("(?s).*Open +1 +0 +2027-01-18 +2027-01-18.*"));
    Cli due =
        ask(
            "solve",
            site,
            "--due 2027-01-08 --penalty 900 --json --options",
            write("whole.csv", OPTIONS + "A,10,0\nA,5,1000\nA,4,1500\n"),
            "--out",
            folder);
    assertEquals(1500, json(0, due).get("objective").asInt());
    assertEquals(
        "2027-01-08",
        json(0, ask("solve", folder.resolve("plan.xml"), "--json")).get("finish_date").asText());
    assertTrue(
        ask("solve", site, "--due 2027-01-08 --penalty 900 --options", options)
            .err()
            .contains("is not late"));
    ask("curve", site, "--from 5 --to 5 --options", options, "--out", folder);
    assertTrue(Files.readString(folder.resolve("curve.csv")).contains("2027-01-11"));
    assertTrue(
        ask("curve", site, "--indirect-cost 300 --options", options, "--out", folder)
            .out()
            .contains("duration of 5 (2027-01-11)"));
    assertEquals(
        "2027-01-11",
        json(0, ask("solve", site, "--json --budget 1000 --options", options))
            .get("deadline_date")
            .asText());
    assertTrue(
        ask("solve", site, "--deadline 2027-01-07 --options", options)
            .err()
            .contains("before 4 (2027-01-08)"));
  }

  @Test
  void workThatStartsAtMidnightStartsOnThatDay() throws IOException {
    Path site =
        write("site.xml", SITE.replace("08:00:00", "00:00:00").replace("16:00:00", "08:00:00"));
    assertEquals("2027-01-04", json(0, ask("solve", site, "--json")).get("start_date").asText());
  }

  @Test
  void everyPlanReadsBackWithItsOwnDates() throws IOException {
    for (int seed = 0; seed < 15; seed++) {
      RandomSchedule drawn = RandomSchedule.of(seed);
      Path site = write("site.xer", drawn.xer());
      Path table = write("options.csv", OPTIONS + drawn.optionRows());
      String question =
          "--indirect-cost 60 --deadline 99 --solver memetic --work-limit 20 --json --out";
      JsonNode plan =
          json(0, ask("solve", site, question, folder.resolve("first"), "--options", table));
      Cli back = ask("solve", folder.resolve("first/plan.xml"), question, folder.resolve("second"));
      assertEquals(plan.get("finish_date"), json(0, back).get("finish_date"), "seed " + seed);
      assertEquals(times("first"), times("second"), "seed " + seed);
    }
  }

  /** The duration, start and finish of the schedule's own activities, by id. */
  private List<String> times(String plan) throws IOException {
    return rows(folder.resolve(plan).resolve("schedule.csv")).stream()
        .filter(row -> !row.get(0).contains("start"))
        .map(row -> row.get(0) + row.subList(2, 5))
        .sorted()
        .toList();
  }
}
