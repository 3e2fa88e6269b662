package dtctp.benchmarks.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.campaigns.store.Outcome;
import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.instances.Generator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The numbers of a report, against values worked out from the definitions. */
class GapsTest extends WithMadeUpCampaign {

  @Test
  void eachGapHasItsOwnReferenceAndSeedsAreAveragedFirst() {
    campaign.run("p", "mip").proves(100).finds(100);
    campaign.run("q", "mip").proves(160).finds(250);
    campaign.run("p", "ga").seed(1).finds(110);
    campaign.run("p", "ga").seed(2).finds(130);
    campaign.run("q", "ga").finds(200);
    campaign.report();
    assertEquals(
        """
        mip|0|28.125|12.5|18|50|1|optimum (1), hazir2 bound (1)
        ga|20|22.5|10||0|1|optimum (1), hazir2 bound (1)
        """,
        campaign.read(
            "gaps.csv",
            "solver gap_to_optimum_pct gap_to_bound_pct gap_to_best_pct certified_gap_pct"
                + " solved_pct seconds bound_is"));
    assertEquals(
        "mip||1|18\n",
        campaign.read(
            "tables/proofs.csv",
            "solver proves_all_up_to largest_proven certified_gap_at_largest_pct"));
  }

  @Test
  void aPrintedRowHasOneSetOfRunsAndOneKindOfDenominator() {
    campaign.run("p", "mip").proves(100).finds(100);
    campaign.run("q", "mip").proves(100).finds(250);
    campaign.run("p", "ga").finds(200);
    campaign.run("q", "ga").proves(125).finds(200);
    List<String> rows =
        campaign.report().lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
    // The own bound of ga is blank, since one of its two runs has none.
    assertTrue(rows.contains("1 hazir2 mip 2 12.500 50.000 75.000 50 1.00"), rows::toString);
    assertTrue(rows.contains("1 hazir2 ga 2 50.000 80.000 0 1.00"), rows::toString);
  }

  @Test
  void aBoundServesDearerModelsAndNeverCheaperOnes() {
    campaign.run("p", "mip").model(CostModel.HAZIR2).proves(80).finds(100);
    campaign.run("p", "mip").model(CostModel.HAZIR1).proves(90).finds(100);
    campaign.run("p", "mip").model(CostModel.SLACK).proves(50).finds(100);
    campaign.run("p", "ga").model(CostModel.HAZIR3).finds(120);
    campaign.run("p", "ga").model(CostModel.NOMINAL).finds(100);
    campaign.report();
    assertEquals(
        """
        hazir2|80|hazir2 bound|25
        hazir1|90|hazir1 bound|11.111111
        slack|80|hazir2 bound|25
        hazir3|80|hazir2 bound|50
        nominal||none|
        """,
        campaign.read("runs.csv", "model best_bound best_bound_is gap_to_bound_pct"));
  }

  @Test
  void timesFollowTheTraceAndAFailureIsChargedTheLimit() {
    campaign.run("p", "slow").passes(0.25, 200).passes(0.5, 110).passes(0.75, 100).finds(100);
    campaign.run("p", "broken").ends(Outcome.CRASHED);
    campaign.report();
    // 0.25 s without an answer, 0.25 s at a gap of 1/2, and 0.25 s at 1/11.
    assertEquals(
        "slow|100|0.5|0.39772727|1\nbroken|0|10|10|10\n",
        campaign.read(
            "tables/speed.csv", "solver on_target_pct seconds_to_target primal_integral seconds"));
    assertEquals("broken|crashed|1\n", campaign.read("tables/failures.csv", "solver outcome runs"));
  }

  @Test
  void answeringOnlyTheEasyQuestionIsNoWin() {
    campaign.run("p", "picky").finds(100);
    campaign.run("q", "picky").proves(390).ends(Outcome.INVALID);
    campaign.run("p", "steady").finds(110);
    campaign.run("q", "steady").finds(100);
    String console = campaign.report();
    assertEquals(
        "picky|0|1|50|false\nsteady|5|0|100|true\n",
        campaign.read("gaps.csv", "solver gap_to_best_pct failed answered_pct complete"));
    assertEquals("steady|45\n", campaign.read("tables/winners.csv", "winner lead"));
    assertTrue(
        console.contains("picky (partial)") && console.contains("picky failed in 1 run"), console);
  }

  @Test
  void solversMeetOnTheSameQuestionsAndUnequalLimitsAreSetApart() {
    campaign.run("p", "a").finds(110);
    campaign.run("p", "b").finds(120);
    campaign.run("p", "other model").ends(Outcome.UNSUPPORTED);
    campaign.run("p", "longer").limit(60).finds(100);
    campaign.run("q", "a").finds(100);
    campaign.run("r", "a").finds(200);
    campaign.run("r", "b").finds(100);
    campaign.run("r", "late").pending();
    campaign.run("p", "a").deadline(0).ends(Outcome.DONE);
    String console = campaign.report();
    assertEquals(
        "10 s|a and b|1|a\nunequal limits|a (10 s), b (10 s) and longer (60 s)|1|longer (60 s)\n",
        campaign.read("tables/winners.csv", "limit solvers instances winner"));
    assertTrue(
        console.contains("\nThere is no clear winner in 1 comparison: there are too few projects"),
        console);
    assertEquals(
        "10 s|a|3|true\n10 s|b|2|false\n60 s|longer|1|true\n",
        campaign.read("gaps.csv", "limit solver questions complete"));
    assertTrue(
        console.contains("unfinished: 8 of 9 runs") && console.contains("Left out: 1 question"),
        console);
  }

  @Test
  void onlyProjectsCountAsEvidence() {
    for (int i = 1; i <= 8; i++) {
      for (String solver : new String[] {"a", "b", "c"}) {
        int step = 10 * i * (solver.charAt(0) - 'a');
        campaign.run("p" + i, solver).finds(100 + step);
        campaign.run("p1", solver).model(CostModel.SLACK).seed(i).deadline(i).finds(100 + step);
      }
    }
    String console = campaign.report();
    assertTrue(
        console.contains("a wins 1 of 2 comparisons significantly; there is no clear winner in 1."),
        console);
    assertEquals("a\n\n", campaign.read("tables/winners.csv", "clear_winner"));
    assertEquals(
        "hazir2|8|a|0.0234375|significant, p = 0.0234\nslack|1|a|1|too few projects to test\n",
        campaign.read("tables/winners.csv", "model instances winner holm_p evidence"));
    assertEquals(
        "1|16\n2|16\n3|16\n1|2\n2|2\n3|2\n",
        campaign.read("tables/ranks.csv", "mean_rank friedman_statistic"));
  }

  @Test
  void aTieIsCalledATie() {
    campaign.run("p", "slow").finds(100);
    campaign.run("p", "quick").passes(0.1, 100).finds(100);
    assertTrue(
        campaign.report().contains("no clear winner in 1 comparison: first place is shared"));
    assertEquals("quick = slow|level\n", campaign.read("tables/winners.csv", "winner evidence"));
  }

  @Test
  void twoLimitsShareAFigureAndThreeGetOneEach() {
    Path figures = campaign.dir.resolve("figures");
    Problem larger = Problem.of(Generator.of(2).generate(), CostModel.HAZIR2).gamma(1);
    campaign.run("p", "a").limit(5).finds(110);
    campaign.run("p", "a").limit(1).finds(120);
    campaign.report();
    assertFalse(Files.exists(figures.resolve("gap-to-best-hazir2.svg")), "one size makes no line");
    campaign.run("q", "a", larger).limit(5).finds(List.of(1, 1));
    campaign.run("q", "a", larger).limit(1).finds(List.of(1, 1));
    campaign.report();
    assertTrue(Files.exists(figures.resolve("gap-to-best-hazir2.svg")));
    assertFalse(Files.exists(figures.resolve("gap-to-best-hazir2-2.svg")));
    campaign.run("p", "a").limit(9).finds(100);
    campaign.run("q", "a", larger).limit(9).finds(List.of(1, 1));
    campaign.report();
    assertTrue(Files.exists(figures.resolve("gap-to-best-hazir2-3.svg")));
  }

  @Test
  void anEmptyCampaignHasAReportAndLosesOnlyItsOwnOldFigures() throws IOException {
    Path figures = Files.createDirectories(campaign.dir.resolve("figures"));
    Path old = Files.writeString(figures.resolve("gap-to-best-slack.svg"), "");
    Path users = Files.writeString(figures.resolve("mine.svg"), "");
    campaign.run("p", "a").pending();
    assertTrue(campaign.report().contains("0 of 1 run stored"));
    assertEquals("", campaign.read("runs.csv", "solver"));
    assertFalse(Files.exists(old));
    assertTrue(Files.exists(users));
  }
}
