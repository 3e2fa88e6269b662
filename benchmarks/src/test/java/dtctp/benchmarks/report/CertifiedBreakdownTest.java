package dtctp.benchmarks.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The ranges that enclose true gaps and true differences between models. */
class CertifiedBreakdownTest extends WithMadeUpCampaign {
  private static final String GAPS =
      "ga_mean_at_least_pct ga_mean_at_most_pct ga_worst_at_least_pct ga_worst_at_most_pct";

  @Test
  void aGapLiesBetweenThatToTheBestValueAndThatToTheBound() {
    campaign.run("proven", "mip").generated("density", "2").proves(100).finds(100);
    campaign.run("proven", "ga").generated("density", "2").finds(130);
    campaign.run("open", "mip").generated("density", "2").proves(80).finds(100);
    campaign.run("open", "ga").generated("density", "2").finds(120);
    campaign.report();
    assertFalse(campaign.has("tables/certified-by-model.csv"), "only where --by asks");
    campaign.reportBy("density");
    assertEquals(
        "25|40|30|50|50|10|20\n",
        campaign.read(
            "tables/certified-by-density.csv",
            GAPS + " mip_solved_pct mip_own_gap_pct mip_worst_own_gap_pct"));
    assertTrue(campaign.text("tables/certified-by-density.md").contains("25.00 to 40.00"));

    campaign.run("unbounded", "ga").generated("density", "2").finds(100);
    campaign.report();
    assertEquals("16.666667||30|\n", campaign.read("tables/certified-by-density.csv", GAPS));
    assertTrue(campaign.text("tables/certified-by-density.md").contains("at least 30.00"));
  }

  /** The one activity is never critical, so slack costs 100, and hazir3 adds the deviation. */
  @Test
  void aDifferenceBetweenModelsLiesBetweenWhatTheBoundsAllow() {
    differ("a", "7", 20, 100, 120);
    differ("b", "7", 40, 80, 110);
    differ("c", "1.5", 10, 100, 110);
    campaign.reportBy("model,density,time_limit");
    assertEquals(
        "hazir3|slack|1.5|1|1|10|10|10|10|10|10\nhazir3|slack|7|2|1|15|47.5|10|20|20|75\n",
        campaign.read(
            "tables/models-by-model-density-time_limit.csv",
            "model over density questions proven mean_at_least_pct mean_at_most_pct"
                + " least_at_least_pct least_at_most_pct largest_at_least_pct largest_at_most_pct"));
  }

  private void differ(String name, String density, long deviation, long slack, long hazir3) {
    Activity only = new Activity(name, List.of(), List.of(Mode.of(1, 100, deviation)));
    Problem problem = Problem.of(Project.of(List.of(only)), CostModel.SLACK).deadline(9).gamma(1);
    campaign.run(name, "mip", problem).generated("density", density).proves(slack).finds(10);
    campaign
        .run(name, "mip", problem.model(CostModel.HAZIR3))
        .generated("density", density)
        .proves(hazir3)
        .finds(10);
  }
}
