package dtctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.testing.Enumeration;
import dtctp.instances.Projects;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class QuestionsTest extends PlanningFixture {
  @ParameterizedTest
  @EnumSource
  void theCaseStudysCurveAndBudgetsEqualEnumeration(CostModel model) throws IOException {
    Problem problem = Problem.of(Projects.caseStudy(), model).gamma(3);
    List<BigDecimal> optima =
        IntStream.rangeClosed(60, 115)
            .mapToObj(deadline -> Enumeration.optimum(problem.deadline(deadline)))
            .toList();
    String question = "--model " + model + " --gamma 3 --work-limit 1000000000";

    assertEquals(0, ask("curve", CASE, question + " --out", folder).status());
    assertEquals(
        IntStream.rangeClosed(60, 105)
            .mapToObj(d -> List.of(d + "", optima.get(d - 60).toPlainString(), "optimal"))
            .toList(),
        rows(folder.resolve("curve.csv")).stream().map(row -> row.subList(0, 3)).toList());
    assertTrue(Files.readString(folder.resolve("curve.svg")).contains(model.toString()));

    BigDecimal least = optima.stream().min(BigDecimal::compareTo).orElseThrow();
    for (BigDecimal budget : List.of(least, optima.get(15), optima.get(30))) {
      BigDecimal first =
          optima.stream().filter(cost -> cost.compareTo(budget) <= 0).findFirst().orElseThrow();
      JsonNode answer = json(0, ask("solve", CASE, question + " --json --budget " + budget));
      assertEquals(60 + optima.indexOf(first), answer.get("deadline").asInt());
      assertEquals(first.doubleValue(), answer.get("objective").asDouble());
      assertEquals("optimal", answer.get("status").asText());
    }
    Cli tooLittle =
        ask("solve", CASE, question + " --json --budget " + (least.doubleValue() - 0.01));
    assertEquals("infeasible", json(3, tooLittle).get("status").asText());
  }

  @Test
  void aBudgetIsMetAtADecimalDeadline() throws IOException {
    Path file = project("decimal.csv", "a,,1.5,30,4", "a,,2.25,20,4", "a,,4,10,4");
    assertEquals(
        2.25, json(0, ask("solve", file, "--budget 25 --json")).get("deadline").asDouble());
    // Mode 3 is critical up to a slack of 1.
    Cli own = ask("evaluate", file, "--model hazir2 --gamma 1 --modes 3 --budget 10 --json");
    assertEquals(5.01, json(0, own).get("deadline").asDouble());
    assertEquals(3, ask("evaluate", file, "--modes 1 --budget 29").status());
  }

  @Test
  void aCurveTakesARangeAStepAndSeveralSeries() throws IOException {
    String options = "--model nominal,hazir1 --gamma 1,100%,7 --from 55 --to 68 --step 10 --out";
    assertEquals(0, ask("curve", CASE, options, folder).status());
    List<List<String>> rows = rows(folder.resolve("curve.csv"));
    assertEquals(9, rows.size());
    assertEquals(List.of("55", "", "infeasible", "nominal", "0"), rows.get(0).subList(0, 5));
    assertEquals(List.of("65", "162.1", "optimal", "hazir1", "7"), rows.get(7).subList(0, 5));
    assertEquals("68", rows.get(8).get(0));

    assertEquals(3, ask("curve", CASE, "--to 50 --out", folder).status());
    for (String bad : List.of("--step 0", "--step 0.0001", "--from 80 --to 70", "--deadline 70")) {
      assertEquals(2, ask("curve", CASE, bad + " --out", folder).status(), bad);
    }
  }

  @Test
  void aSimulationIsSeededAndStaysUnderTheBound() throws IOException {
    String options = "--model hazir1 --gamma 3,7,6 --deadline 75";
    Cli run = ask("simulate", CASE, options + " --out", folder);
    assertEquals(run, ask("simulate", CASE, options));
    assertNotEquals(run, ask("simulate", CASE, options + " --seed 2"));

    List<List<String>> rows = rows(folder.resolve("simulation.csv"));
    assertEquals(List.of("nominal", "0", "optimal", "113.5", "113.5"), rows.get(0).subList(0, 5));
    assertEquals(50, Double.parseDouble(rows.get(0).get(7)), 2);
    assertEquals("22.66", rows.get(1).get(8));
    assertTrue(Double.parseDouble(rows.get(1).get(7)) < 22.66);
    assertEquals(List.of("0.00", "0.00"), rows.get(2).subList(7, 9));
    // The plan for gamma 6 costs 121.3 without a disruption, and 139.5 at worst.
    assertEquals(List.of("6.87", "22.91"), rows.get(3).subList(9, 11));
    assertEquals(3, ask("simulate", CASE, "--deadline 59").status());
  }
}
