package dtctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest extends PlanningFixture {
  private static final String SLACK = "--model slack --gamma 3 --deadline 75";

  @Test
  void givesAProvenPlanThatEvaluatePricesAlike() throws IOException {
    JsonNode answer = json(0, ask("solve", CASE, SLACK + " --json"));
    assertEquals("optimal", answer.get("status").asText());
    assertEquals(126.3, answer.get("objective").asDouble());
    assertEquals(answer.get("objective"), answer.get("bound"));
    assertEquals(75, answer.get("deadline").asInt());

    String modes = answer.get("modes").toString().replaceAll("[\\[\\]]", "");
    JsonNode priced = json(0, ask("evaluate", CASE, SLACK + " --json --modes " + modes));
    assertEquals("feasible", priced.get("status").asText());
    assertEquals(answer.get("objective"), priced.get("objective"));
    assertEquals(answer.get("makespan"), priced.get("makespan"));
    assertTrue(priced.get("bound").isNull());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ga", "memetic", "tabu"})
  void aHeuristicEndsWithoutBeingGivenALimit(String solver) throws IOException {
    JsonNode answer = json(0, ask("solve", CASE, SLACK + " --json --solver " + solver));
    assertEquals(126.3, answer.get("objective").asDouble());
    assertEquals("feasible", answer.get("status").asText());
  }

  @Test
  void thetaAndAShareOfGammaRoundDown() throws IOException {
    JsonNode answer = json(0, ask("solve", CASE, "--model hazir1 --theta 0.35 --gamma 50% --json"));
    assertEquals(75, answer.get("deadline").asInt());
    assertEquals(3, answer.get("gamma").asInt());
  }

  @Test
  void withoutAPlanTheObjectAndTheExitStatusSayWhy() throws IOException {
    Cli tooEarly = ask("solve", CASE, "--deadline 59 --json");
    assertEquals("infeasible", json(3, tooEarly).get("status").asText());
    assertTrue(tooEarly.err().contains("the fastest makespan is 60"), tooEarly.err());

    JsonNode noTime = json(4, ask("solve", CASE, "--solver milp --time-limit 1e-9 --json"));
    assertEquals("unknown", noTime.get("status").asText());
    assertTrue(noTime.get("objective").isNull() && noTime.get("modes").isNull());

    Cli late = ask("evaluate", CASE, "--deadline 65 --modes 2,1,1,3,3,3,2 --json");
    assertEquals("infeasible", json(3, late).get("status").asText());
    assertTrue(late.err().contains("these modes take 79"), late.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve    | --model robust               | unknown model
          solve    | --solver simplex             | unknown solver
          solve    | --solver benders --model slack | does not support the model slack
          solve    | --solver milp --backend x    | cp-sat
          solve    | --param speed=9              | has no parameter
          solve    | --gamma 8                    | give 0 to 7
          solve    | --gamma 1.5                  | whole number
          solve    | --deadline soon              | is not a number
          solve    | --deadline -1                | negative
          solve    | --deadline 1e999999999       | digits
          solve    | --deadline 70 --theta 0.5    | give one of them
          solve    | --budget 120 --theta 0.5     | leave out
          solve    | --budget -5                  | negative
          solve    | --time-limit 0               | time limit
          solve    | --time-limit NaN             | time limit
          solve    | --threads 0                  | thread count
          solve    | --threads 99999              | at most
          solve    | --penalty 5                  | give --due too
          solve    | --due 70 --bonus -1          | negative
          solve    | --deadline 2027-06-30        | give --start
          solve    | --deadline 2027-02-30        | is not a date
          solve    | --deadline 30/06/2027        | is not a date
          evaluate | --modes 1,1                  | 2 modes were given for 7
          evaluate | --modes 1,1,1,1,1,1,4        | has no mode 4
          evaluate | --modes 1,,1,1,1,1,1         | not a mode number
          simulate | --samples 0                  | samples
          simulate | --model ,                    | unknown model
          """)
  void badInputExitsTwoWithItsCause(String command, String options, String cause) {
    Cli run = ask(command, CASE, options);
    assertEquals(2, run.status(), run.err());
    assertTrue(run.err().contains(cause), run.err());
    assertFalse(run.err().contains("Exception"), run.err());
    assertEquals("", run.out());
  }

  @Test
  void warnsWhenAQuestionIsNotAsRobustAsItLooks() throws IOException {
    Path certain = project("certain.csv", "a,,3,10,0");
    assertTrue(
        ask("solve", certain, "--model slack --gamma 1").err().contains("no cost intervals"));
    assertTrue(ask("solve", CASE, "--model slack").err().contains("without --gamma"));
    assertTrue(ask("solve", CASE, "--gamma 2").err().contains("nominal model"));
    assertEquals("", ask("solve", CASE, SLACK).err());
  }

  @Test
  void numbersAreExactAndHaveNoExponent() throws IOException {
    Path file = project("wide.csv", "a,,0.0000001,123456789012.000001,0");
    String out = ask("evaluate", file, "--modes 1 --json").out();
    assertTrue(out.contains("\"objective\":123456789012.000001,"), out);
    assertTrue(out.contains("\"makespan\":0.0000001,"), out);
  }

  @Test
  void writesThePlanWithNamesKeptAsText() throws Exception {
    Path file = project("odd.csv", "<i>a&b,,4,10,3", "=1+1,<i>a&b,2,5,1");
    Path out = folder.resolve("new folder");
    Cli run = ask("solve", file, "--model slack --gamma 2 --deadline 9 --json --out", out);
    assertEquals(16, json(0, run).get("objective").asInt());
    assertEquals(run.out(), Files.readString(out.resolve("result.json")));
    assertEquals(
        List.of(
            "activity,mode,duration,start,finish,slack,critical,cost,deviation,disruption,float,driving,name",
            "<i>a&b,1,4,0,4,3,no,10,3,absorbs,0,yes,",
            "'=1+1,1,2,4,6,3,no,5,1,pays,0,yes,"),
        Files.readAllLines(out.resolve("schedule.csv")));
    List<List<String>> progress = rows(out.resolve("progress.csv"));
    assertEquals(List.of("16", "16"), progress.get(progress.size() - 1).subList(1, 3));
    String chart =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(out.resolve("gantt.svg").toFile())
            .getDocumentElement()
            .getTextContent();
    assertTrue(chart.lines().toList().containsAll(List.of("<i>a&b", "absorbs", "pays 1")), chart);
  }

  @Test
  void neverWritesOverTheProject() throws IOException {
    Path file = project("schedule.csv", "a,,3,10,1");
    String before = Files.readString(file);
    assertEquals(2, ask("solve", file, "--out", folder).status());
    assertEquals(2, ask("solve", file, "--out", file).status());
    assertEquals(before, Files.readString(file));
  }
}
