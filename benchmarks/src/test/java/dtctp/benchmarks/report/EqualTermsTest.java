package dtctp.benchmarks.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dtctp.campaigns.store.Outcome;
import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.instances.Projects;
import dtctp.output.text.Cell;
import dtctp.output.text.TextTable;
import dtctp.planning.risk.Draws;
import dtctp.planning.risk.DurationShape;
import dtctp.planning.simulation.Simulation;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Budgets of evaluations, what papers print, and limits that only look equal. */
class EqualTermsTest extends WithMadeUpCampaign {
  /** The points of the first line of the chart that has this file. */
  private String firstLine(String figure) throws IOException {
    JsonNode chart = campaign.chart(figure);
    List<String> points = new ArrayList<>();
    chart
        .at("/series/0/points")
        .forEach(p -> points.add(Math.round(p.get(0).asDouble()) + ":" + p.get(1).asInt()));
    return chart.get("x").asText() + " " + points;
  }

  @Test
  void underABudgetProgressIsPlottedAgainstEvaluationsAndNotTime() throws IOException {
    campaign
        .run("p", "a")
        .evaluates(100, 100)
        .passesAtEvaluation(1, 200)
        .passesAtEvaluation(30, 110)
        .finds(110);
    campaign.run("p", "b").evaluates(100, 100).passesAtEvaluation(40, 100).finds(100);
    campaign.run("p", "b").seed(2).evaluates(100, 100).passesAtEvaluation(5, 300).finds(300);
    campaign.report();
    assertEquals("evaluations [1:100, 32:10, 100:10]", firstLine("convergence-evaluations-hazir2"));
    assertEquals("evaluations [1:0, 32:30, 100:30]", firstLine("targets-hazir2"));
    assertFalse(
        campaign.has("figures/convergence-hazir2.svg")
            || campaign.has("figures/profile-target-hazir2.svg"));
    assertEquals(
        "100|100|30\n100|100|40\n100|100|\n",
        campaign.read("runs.csv", "evaluation_limit evaluations evaluations_to_target"));
    assertEquals(
        "a|30|30\nb|140|50\n",
        campaign.read("tables/speed.csv", "solver evaluations_to_target targets_reached_pct"));
  }

  @Test
  void theHeadlineIsTheGapToTheOptimumAtTheLargestBudget() {
    for (int budget : new int[] {100, 10}) {
      campaign.run("p", "a").evaluates(budget, budget).finds(budget == 10 ? 300 : 150);
      campaign.run("p", "b").evaluates(4, budget).proves(80).finds(100);
    }
    String console = campaign.reportBy("evaluations");
    String headline =
        "Mean gap to the optimum on 1 question, at 100 evaluations, 10 s: b 0.00 to 25.00%, a 50.00 to 87.50%.";
    assertTrue(
        console.contains(headline) && campaign.text("report.html").contains("<h1>" + headline),
        console);
    assertTrue(console.contains("b spent under half of its evaluations in 2 runs"), console);
    assertEquals(
        "10|200\n100|50\n",
        campaign.read("tables/by-evaluation_limit.csv", "evaluation_limit a_mean_gap_pct"));
  }

  @Test
  void aRunThatTheClockStoppedShortOfItsBudgetIsNamed() {
    campaign.run("p", "a").evaluates(99, 100).takes(10.01).finds(100);
    campaign.run("p", "a").seed(2).evaluates(1, 100).takes(10.01).finds(100);
    String console = campaign.report();
    assertTrue(
        console.contains("a met the time limit before it had spent its evaluations in 2 runs"),
        console);
    assertFalse(console.contains("under half"), console);
  }

  @Test
  void withoutABoundTheHeadlineClaimsNoOptimumAndCountsMissingAnswers() {
    campaign.run("p", "a").finds(100);
    campaign.run("p", "a").seed(2).ends(Outcome.CRASHED);
    campaign.run("p", "b").finds(120);
    assertTrue(
        campaign
            .report()
            .contains(
                "best known value on 1 question, at 10 s: b 20.00%, a 0.00% (1 run unanswered)."));
  }

  @Test
  void eachQuestionHasItsStatisticsOverTheSeeds() {
    int seed = 0;
    for (int cost : new int[] {100, 100, 130, 150}) {
      campaign.run("p", "a").seed(++seed).finds(cost);
    }
    campaign.run("p", "b").ends(Outcome.CRASHED);
    campaign.report();
    assertEquals(
        "a|100|120|150|24.494897|20|2|4\nb||||||0|1\n",
        campaign.read(
            "tables/statistics.csv",
            "solver best mean worst standard_deviation average_deviation_pct hits runs"));
  }

  @Test
  void aPlanFaresAsSimulateDrawsIt() {
    Problem problem =
        Problem.of(Projects.caseStudy(), CostModel.HAZIR2)
            .deadline(85)
            .gamma(2)
            .indirectCost(BigDecimal.ONE);
    List<Integer> modes = List.of(2, 1, 1, 3, 3, 3, 2);
    campaign.run("p", "a", problem).finds(modes);
    campaign.report();
    TextTable drawn =
        Simulation.ofModes(
                List.of(problem), modes, new Draws(DurationShape.TRIANGULAR, 0, 200_000, 1))
            .table();
    List<String> columns = drawn.headings.stream().map(Cell::text).toList();
    String[] exact =
        campaign
            .read("tables/simulation.csv", "robust_cost mean p95 exceed_pct")
            .strip()
            .split("\\|", -1);
    int k = 0;
    for (String column : List.of("robust_cost", "mean", "p95", "exceed_percent")) {
      assertEquals(
          Double.parseDouble(drawn.rows().get(1).get(columns.indexOf(column)).text()),
          Double.parseDouble(exact[k++]),
          0.2,
          column);
    }
  }

  @Test
  void equalWorkInDifferentUnitsIsNoEqualLimit() {
    campaign.run("p", "ga").workLimited().finds(120);
    campaign.run("p", "tabu").workLimited().finds(110);
    assertFalse(campaign.report().contains("unequal"));
    campaign.run("p", "memetic").workLimited().finds(100);
    String console = campaign.report();
    assertTrue(
        console.contains("at work 100 in unequal units")
            && console.contains("Under unequal limits"),
        console);
    assertTrue(
        console.contains("ga, tabu and memetic do not all count work in the same unit"), console);
    assertTrue(campaign.text("gaps.md").contains("different units"));
  }

  @Test
  void lostTimeSpoilsAnAnswerOnlyIfTheClockMayHaveEndedTheRun() {
    campaign.run("p", "a").seed(1).works(100, 100).takes(9).suspended().finds(100);
    campaign.run("p", "a").seed(2).works(0, 100).takes(4).suspended().finds(120);
    campaign.run("p", "a").seed(3).works(99, 100).takes(10).suspended().finds(400);
    campaign.run("q", "a").evaluates(50, 50).takes(10.5).suspended().finds(100);
    campaign.report();
    assertEquals("false\nfalse\ntrue\nfalse\n", campaign.read("runs.csv", "spoilt"));
    assertEquals("1|0|\n2|10|\n", campaign.read("gaps.csv", "runs gap_to_best_pct seconds"));
  }

  @Test
  void thePriceOfRobustnessKeepsThetasAndEpsilonsApart() {
    Problem base = Problem.of(Projects.caseStudy(), CostModel.HAZIR2).gamma(3);
    List<Integer> modes = List.of(2, 1, 1, 3, 3, 3, 2);
    StringBuilder expected = new StringBuilder();
    for (int deadline : new int[] {85, 90}) {
      for (String epsilon : List.of("0.1", "0.9")) {
        Problem robust = base.deadline(deadline).epsilon(new BigDecimal(epsilon));
        campaign.run("p", "a", robust).theta("0." + deadline / 5).finds(modes);
        campaign
            .run("p", "a", robust.model(CostModel.NOMINAL))
            .theta("0." + deadline / 5)
            .finds(modes);
        expected.append("0.%s|%s|1\n".formatted(deadline / 5, epsilon));
      }
    }
    campaign.reportBy("epsilon");
    assertEquals(
        expected.toString(), campaign.read("tables/robustness.csv", "theta epsilon questions"));
    assertEquals(
        "0.1|2\n0.9|2\n", campaign.read("tables/robustness-by-epsilon.csv", "epsilon questions"));
    assertFalse(campaign.has("tables/models-by-epsilon.csv"));
  }

  @Test
  void aTableWithoutRowsGetsNoFileAndNeverKeepsOldOnes() {
    campaign.run("p", "a").ends(Outcome.CRASHED);
    campaign.report();
    assertEquals(
        List.of("by-model", "failures", "projects", "provenance", "solvers", "speed"),
        Stream.of(campaign.dir.resolve("tables").toFile().list())
            .map(name -> name.replaceFirst("\\..*", ""))
            .distinct()
            .sorted()
            .toList());
    campaign.run("p", "a").finds(100);
    campaign.report();
    assertEquals("", campaign.read("tables/failures.csv", "solver"));
  }
}
