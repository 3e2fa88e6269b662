package dtctp.benchmarks.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dtctp.campaigns.store.Outcome;
import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Runs that must not pass for more than they are: claims, lost time, late and missing answers. */
class DoubtfulRunsTest extends WithMadeUpCampaign {

  @Test
  void aClaimedProofIsCountedUnderAMarkAndIsNeverABound() {
    campaign.run("p", "cbc").claims("99.9999999").finds(100);
    campaign.run("q", "cbc").claims("80").finds(100);
    campaign.run("r", "cbc").claims("120").finds(120);
    campaign.run("r", "ga").finds(110);
    String console = campaign.report();
    assertEquals(
        "99.9999999|proof||feasible\n80|stands||feasible\n120|refuted||feasible\n|||feasible\n",
        campaign.read("runs.csv", "claimed_bound claim best_bound status"));
    assertEquals("0|33.333333\n0|0\n", campaign.read("gaps.csv", "solved_pct claimed_solved_pct"));
    assertEquals(
        "cbc|1|true\n", campaign.read("tables/proofs.csv", "solver largest_proven claimed"));
    assertTrue(
        console.contains(" 33* ")
            && console.contains("cbc claimed a false bound in 1 run: 120 on 'r'"),
        console);
    assertFalse(campaign.text("best-known.jsonl").contains("bound"));
  }

  @Test
  void theAnswerToAnotherQuestionCanRefuteAClaim() {
    campaign.run("p", "cbc").deadline(5).claims("120").finds(120);
    campaign.run("p", "ga").deadline(3).model(CostModel.SLACK).finds(110);
    campaign.report();
    assertEquals("refuted|110\n|110\n", campaign.read("runs.csv", "claim best_known"));
  }

  @Test
  void aSuspendedRunIsInNoRankingThoughItsAnswerIsKnown() {
    campaign.run("p", "a").finds(110);
    campaign.run("p", "b").finds(120);
    campaign.run("q", "a").suspended().finds(300);
    campaign.run("q", "b").finds(100);
    campaign.run("q", "c").suspended().finds(50);
    String console = campaign.report();
    assertEquals("a and b|1|a\n", campaign.read("tables/winners.csv", "solvers instances winner"));
    assertEquals(
        "a|1|0|false|1\nb|2|54.545455|true|0\nc|1|0|false|1\n",
        campaign.read("gaps.csv", "solver runs gap_to_best_pct complete spoilt_runs"));
    assertTrue(
        campaign
            .read("runs.csv", "cpu_seconds interference")
            .endsWith("|none\n0.2500|suspended\n"));
    assertTrue(
        console.contains("c (spoilt)") && console.contains("a was suspended in 1 run"), console);
  }

  @Test
  void aModelWhoseRunsAllLostTimeStaysInTheSummaryUnderAMark() {
    campaign.run("p", "a").proves(100).finds(100);
    campaign.run("p", "b").finds(120);
    campaign.run("p", "b").seed(2).suspended().finds(400);
    campaign.run("q", "a").model(CostModel.SLACK).suspended().proves(80).finds(100);
    campaign.run("q", "b").model(CostModel.SLACK).suspended().finds(160);
    List<String> lines = campaign.report().replaceAll(" +", " ").lines().toList();
    assertEquals(
        """
        Mean gap to the optimum in percent; a range ends at the best lower bound:
         a b
        hazir2 0.00 20.00
        slack ~0.00 to 25.00 ~60.00 to 100.00
        ~ has runs that lost processor time. An idle machine may give a smaller gap.

        Mean gap to the optimum on 2 questions, at 10 s, with 2 spoilt runs: a 0.00 to 12.50%, b 40.00 to 60.00%.
        There is no clear winner in 1 comparison: there are too few projects to test.
        b was suspended in 2 runs and a in 1 run, which no ranking counts; campaign run --retry-failed mends that.""",
        String.join("\n", lines.subList(lines.size() - 10, lines.size() - 1)));
  }

  @Test
  void theSummarySaysWhenItShowsOnlyTheBestSolvers() {
    for (int k = 0; k < 7; k++) {
      campaign.run("p", "s" + k).finds(100 + k);
      campaign.run("q", "s" + k).model(CostModel.SLACK).finds(100 + k);
    }
    String console = campaign.report().replaceAll(" +", " ");
    assertTrue(console.contains("in percent, for the best 5 of 7:\n s0 s1 s2 s3 s4\n"), console);
  }

  @Test
  void theSummaryHasARowForEachSizeAndSaysWhyNothingIsRanked() {
    for (int size : new int[] {2, 1}) {
      List<Mode> modes = List.of(Mode.of(1, 100, 0), Mode.of(1, 110, 0));
      Project project =
          Project.of(
              IntStream.range(0, size)
                  .mapToObj(j -> new Activity("a" + j, List.of(), modes))
                  .toList());
      Problem problem = Problem.of(project, CostModel.NOMINAL);
      campaign.run("p" + size, "a", problem).finds(List.of(1, 1).subList(0, size));
      campaign.run("p" + size, "b", problem).suspended().finds(List.of(2, 1).subList(0, size));
    }
    String console = campaign.report().replaceAll(" +", " ");
    assertTrue(
        console.contains(
            "known value in percent:\n a b\n1 activity 0.00 ~10.00\n2 activities 0.00 ~5.00\n"),
        console);
    assertTrue(console.contains("the same questions without losing time"), console);
  }

  @Test
  void withoutATimeLimitASuspendedRunLosesOnlyItsTimes() {
    campaign.run("p", "a").workLimited().suspended().finds(100);
    campaign.run("p", "b").workLimited().finds(120);
    campaign.report();
    assertEquals("a\n", campaign.read("tables/winners.csv", "winner"));
    assertEquals(
        "a||\nb|1|1\n", campaign.read("tables/speed.csv", "solver seconds seconds_to_target"));
  }

  @Test
  void aSolverThatReportsOnlyAtItsEndHasNoSpeedAndNoLinePassesTheLimit() throws IOException {
    campaign.run("p", "milp").parameter("backend", "scip").takes(10.4).finds(100);
    campaign.run("p", "cbc").outside().takes(9.5).finds(100);
    campaign.run("p", "greedy").outside().takes(0.5).finds(100);
    campaign.run("p", "late").passes(1, 200).takes(10.2).finds(100);
    String console = campaign.report();
    assertEquals(
        "milp|100||\ncbc|100||\ngreedy|100|0.5|0.5\nlate|100|10|5.5\n",
        campaign.read(
            "tables/speed.csv", "solver on_target_pct seconds_to_target primal_integral"));
    assertTrue(console.contains("milp reports only when it stops"), console);

    List<String> ends = new ArrayList<>();
    for (JsonNode series : campaign.chart("convergence-hazir2").get("series")) {
      JsonNode last = series.get("points").get(series.get("points").size() - 1);
      ends.add(
          "%s %s %s"
              .formatted(series.get("shape").asText(), last.get(0).asInt(), last.get(1).asInt()));
    }
    assertEquals(List.of("SCATTER 10 0", "SCATTER 10 0", "STAIRS 10 0", "STAIRS 10 0"), ends);
  }

  @Test
  void milpWithAStartOfItsOwnHasATrueTrace() {
    campaign.run("p", "milp").parameter("start", "rounding").passes(0.5, 100).takes(10).finds(100);
    campaign.report();
    assertEquals("0.5\n", campaign.read("tables/speed.csv", "seconds_to_target"));
  }

  @Test
  void theReportSaysWhyThereIsNoAnswerAndWhereExactStarts() {
    String traceback = "Traceback: " + "  File x\n".repeat(99) + "KeyError: 'modes'";
    campaign.run("p", "chatty").outside().ends(Outcome.DONE, Status.UNKNOWN, "printed no JSON");
    campaign.run("p", "broken").outside().ends(Outcome.CRASHED, Status.UNKNOWN, traceback);
    campaign.run("p", "exact").finds(100);
    String console = campaign.report();
    assertTrue(console.contains("chatty gave no answer in 1 run: printed no JSON\n"), console);
    assertTrue(console.contains("KeyError: 'modes'\n"), console);
    assertTrue(console.contains("exact starts from memetic"), console);
    assertEquals(
        "chatty|done|no answer\nbroken|crashed|crashed\n",
        campaign.read("tables/failures.csv", "solver outcome fault"));
  }
}
