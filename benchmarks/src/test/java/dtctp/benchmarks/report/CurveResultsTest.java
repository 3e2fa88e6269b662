package dtctp.benchmarks.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.benchmarks.analysis.bestknown.ContradictionException;
import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class CurveResultsTest extends WithMadeUpCampaign {
  /** Deadlines 1 to 3, and a dearest cost of 50. */
  private static final Problem STEPS =
      Problem.of(
          Project.of(
              List.of(
                  new Activity(
                      "a",
                      List.of(),
                      List.of(Mode.of(1, 50, 0), Mode.of(2, 40, 0), Mode.of(3, 20, 0))))),
          CostModel.NOMINAL);

  private static final String SCORES =
      "solver runs curve_gap_pct curve_gap_to_bounds_pct hypervolume proven_pct";

  @Test
  void theBestKnownCurveTakesEachDeadlineFromAnyRunOrASingleQuestion() {
    campaign.run("p", "early", STEPS).draws("50 40 40");
    campaign.run("p", "single", STEPS).finds(List.of(3));
    campaign.report();
    assertEquals("early|1|33.333333||0.5|0\n", campaign.read("tables/curves.csv", SCORES));
  }

  @Test
  void anInfeasibleDeadlineIsProvenAndIsNoGap() {
    campaign.run("p", "sure", STEPS).draws("x 40! 20!");
    campaign.run("p", "unsure", STEPS).draws("? ? 20");
    campaign.report();
    assertEquals(
        "sure|1|0|0|1|100\nunsure|1|8.3333333|8.3333333|0.75|0\n",
        campaign.read("tables/curves.csv", SCORES));
  }

  @Test
  void whereTheBestCurveHasNoAreaOnlyARunWithItsPlansMatchesIt() {
    Problem tight = STEPS.deadline(1);
    campaign.run("p", "answers", tight).draws("50");
    campaign.run("p", "silent", tight).draws("?");
    campaign.report();
    assertEquals("1\n0\n", campaign.read("runs.csv", "hypervolume"));
  }

  @Test
  void aSpoiltRunCountsOnlyInTheLackOfAnother() {
    campaign.run("p", "a", STEPS).draws("50 40 20");
    campaign.run("p", "a", STEPS).seed(2).suspended().draws("? ? ?");
    campaign.run("p", "b", STEPS).suspended().draws("50 40 40");
    campaign.report();
    assertEquals(
        "a|1|1\nb (spoilt)|1|0.5\n", campaign.read("tables/curves.csv", "solver runs hypervolume"));
  }

  @Test
  void aFigureNamesTheTermsThatVary() {
    campaign.run("p", "a", STEPS).draws("50 40 20");
    campaign.run("p", "a", STEPS.indirectCost(BigDecimal.TEN)).draws("60 60 50");
    campaign.report();
    assertTrue(
        campaign
            .text("figures/fronts-nominal-2.svg")
            .contains("p: nominal, indirect_cost 10, 10 s"));
    assertThrows(InputException.class, () -> campaign.reportBy("model"));
  }

  @Test
  void aCurveWithoutPlansIsNotScored() {
    campaign.run("p", "a", STEPS).draws("x x x");
    assertTrue(campaign.report().contains("No curve has both a plan and"));
  }

  @Test
  void aCostBelowABoundStopsTheReport() {
    campaign.run("p", "a", STEPS).draws("50! 50! 20!");
    campaign.run("p", "b", STEPS).draws("50 40 20");
    assertThrows(ContradictionException.class, campaign::report);
  }
}
