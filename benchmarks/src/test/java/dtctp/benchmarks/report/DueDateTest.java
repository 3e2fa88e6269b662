package dtctp.benchmarks.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.campaigns.store.Instance;
import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Solution;
import dtctp.core.testing.Enumeration;
import dtctp.core.testing.RandomProblems;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Questions with a due date, whose objectives can be small, zero or negative. */
class DueDateTest extends WithMadeUpCampaign {
  /** Ten days before the due date, the modes cost 100, 110 and 150 less ten times the bonus. */
  private static final Project PROJECT =
      Project.of(
          List.of(
              new Activity(
                  "a",
                  List.of(),
                  List.of(Mode.of(1, 100, 0), Mode.of(1, 110, 0), Mode.of(1, 150, 0)))));

  /** Version 2 of the format, which must stay readable. */
  private static final String SAMPLE =
      """
      {"format":"dtctp-best-known","version":2}
      {"instance":"p","hash":"%s","model":"nominal","deadline":20,"gamma":0,"epsilon":0.25,\
      "indirect_cost":0,"due":11,"penalty":0,"bonus":30,"bound":-200,"bound_by":"exact",\
      "objective":-200,"objective_by":"tabu","modes":"1"}
      """
          .formatted(Instance.of("p", PROJECT).hash());

  @Test
  void aGapIsAShareOfNoLessThanTheCheapestModes() {
    for (String bonus : List.of("9.9", "10", "30")) {
      campaign.run("p", "mip", withBonus(bonus)).proves(-250).finds(List.of(1));
      campaign.run("p", "ga", withBonus(bonus)).finds(List.of(2));
    }
    campaign.report();
    assertEquals(
        """
        9.9|1|0|251|251|1.0000
        9.9|11|10|261||1.0000
        10|0|0|250|250|1.0000
        10|10|10|260||1.0000
        30|-200|0|25|25|1.0000
        30|-190|5|30||1.0000
        """,
        campaign.read(
            "runs.csv",
            "bonus objective gap_to_best_pct gap_to_bound_pct certified_gap_pct seconds_to_target"));
    assertEquals("mip\n", campaign.read("tables/winners.csv", "winner"));
    assertTrue(campaign.has("tables/by-bonus.csv"));
  }

  @Test
  void theDueDateIsPartOfABestKnownValuesKey(@TempDir Path other) throws IOException {
    campaign.run("p", "ga", withBonus("30")).finds(List.of(2));
    campaign.run("p", "ga", withBonus("0")).finds(List.of(2));
    campaign.report(Files.writeString(other.resolve("old.jsonl"), SAMPLE));
    assertEquals(
        "-200|imported optimum\n110|none\n", campaign.read("runs.csv", "best_known best_bound_is"));
    assertTrue(
        campaign
            .text("best-known.jsonl")
            .replaceAll(",\"\\w+_from\":\"[^\"]*\"", "")
            .lines()
            .toList()
            .containsAll(SAMPLE.lines().toList()));
  }

  /** The bounds are true optima, so passing one wrongly between models would stop the report. */
  @Test
  void whatPassesBetweenModelsHoldsWithTypedLinksAndABonus() {
    StringBuilder optima = new StringBuilder();
    for (int seed = 0; seed < 40; seed++) {
      for (CostModel model : CostModel.values()) {
        Problem problem = RandomProblems.linked(seed, CostModel.HAZIR1, 5, 3).model(model);
        Solution best = new Enumeration().solve(problem, Limits.none()).solution().orElseThrow();
        campaign.run("p" + seed, "all", problem).proves(best.objective()).finds(best.modes());
        optima.append("%1$s|%1$s\n".formatted(best.objective().toPlainString()));
      }
    }
    campaign.report();
    assertEquals(optima.toString(), campaign.read("runs.csv", "best_known best_bound"));
    assertTrue(optima.indexOf("-") >= 0, "some objective is negative");
  }

  private static Problem withBonus(String rate) {
    return Problem.of(PROJECT, CostModel.NOMINAL)
        .deadline(20)
        .due(BigDecimal.valueOf(11))
        .bonus(new BigDecimal(rate));
  }
}
