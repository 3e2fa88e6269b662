package dtctp.benchmarks.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.campaigns.store.Outcome;
import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Tables by the levels of factors, and the table and figures of each project. */
class BreakdownTest extends WithMadeUpCampaign {

  @Test
  void aRowForEachLevelAndAColumnGroupForEachSolver() {
    for (String project : List.of("dense1", "dense2", "sparse")) {
      boolean dense = project.startsWith("dense");
      for (int deadline = 1; deadline <= 2; deadline++) {
        String density = dense ? "10" : "2.0";
        String theta = "0." + deadline;
        int mip = project.equals("dense2") && deadline == 1 ? 140 : 100;
        campaign
            .run(project, "mip")
            .generated("density", density)
            .deadline(deadline)
            .theta(theta)
            .takes(mip == 100 ? 1 : 10)
            .proves(100)
            .finds(mip);
        campaign
            .run(project, "ga")
            .generated("density", density)
            .deadline(deadline)
            .theta(theta)
            .finds(dense ? 100 : 110);
      }
    }
    String console = campaign.report();
    assertEquals(
        """
        2|0.1|1|100|0|0|1|10
        2|0.2|1|100|0|0|1|10
        10|0.1|2|50|20|40|5.5|0
        10|0.2|2|100|0|0|1|0
        """,
        campaign.read(
            "tables/by-density-theta.csv",
            "density theta questions mip_solved_pct mip_mean_gap_pct mip_max_gap_pct mip_mean_seconds ga_mean_gap_pct"));
    assertEquals(
        "2|100\n10|75\n", campaign.read("tables/by-density.csv", "density mip_solved_pct"));
    assertFalse(campaign.has("tables/by-deadline.csv"), "theta is what was varied");
    assertFalse(console.contains("density"));
    assertTrue(campaign.read("runs.csv", "density generator_seed").startsWith("10|\n"));
  }

  @Test
  void limitsAreNeverPooledAndAnAskedTableNeverGoesStale() {
    campaign.run("p", "a").limit(10).finds(100);
    campaign.run("p", "a").limit(2).finds(120);
    assertTrue(campaign.reportBy("Instance").contains("instance  limit"));
    assertEquals(
        "2|20\n10|0\n", campaign.read("tables/by-time_limit.csv", "time_limit a_mean_gap_pct"));
    campaign.run("q", "a").limit(2).finds(100);
    campaign.run("q", "b").limit(2).ends(Outcome.CRASHED);
    campaign.report();
    assertEquals(
        "p|2 s|20|\np|10 s|0|\nq|2 s|0|partial\n",
        campaign.read("tables/by-instance.csv", "instance limit a_mean_gap_pct b_note"));
  }

  @Test
  void modelsArePooledOnlyIfTheSameSolversRanThem() {
    for (CostModel model : List.of(CostModel.HAZIR1, CostModel.SLACK)) {
      campaign.run("p", "a").model(model).finds(100);
      campaign.run("p", "b").model(model).finds(model == CostModel.SLACK ? 120 : 100);
    }
    campaign.reportBy("instance");
    assertEquals("2|10\n", campaign.read("tables/by-instance.csv", "questions b_mean_gap_pct"));
    campaign.run("p", "a").model(CostModel.NOMINAL).finds(100);
    campaign.report();
    assertEquals(
        "hazir1|0\nnominal|\nslack|20\n",
        campaign.read("tables/by-instance.csv", "model b_mean_gap_pct"));
  }

  @Test
  void networksAreMeasuredAndManyValuesAreCutIntoIntervals() {
    for (int links = 0; links < 10; links++) {
      List<Activity> activities = new ArrayList<>();
      for (int j = 0; j < 10; j++) {
        List<Link> before =
            j == 0 || j > links
                ? List.of()
                : List.of(
                    new Link("a" + (j - 1), j == 1 ? LinkType.SS : LinkType.FS, BigDecimal.ZERO));
        activities.add(
            new Activity("a" + j, List.of(), List.of(Mode.of(1, 1, 0))).withLinks(before));
      }
      campaign
          .run("chain" + links, "a", Problem.of(Project.of(activities), CostModel.NOMINAL))
          .finds(Collections.nCopies(10, 1));
    }
    campaign.reportBy("order-strength");
    // A chain of 5 joins 10 of the 45 pairs.
    assertTrue(
        campaign
            .read(
                "runs.csv",
                "instance order_strength links_per_activity longest_chain widest_level typed_links_pct")
            .contains("chain4|0.222222|0.4|5|6|25\n"));
    assertEquals(
        "0 to 0.2|4\n0.2 to 0.4|2\n0.4 to 0.6|1\n0.6 to 0.8|1\n0.8 to 1|1\n1 to 1.2|1\n",
        campaign.read("tables/by-order_strength.csv", "order_strength questions"));
  }

  @Test
  void eachProjectHasATableAndFiguresThatBecomeFilesOnlyByName() {
    for (int seed = 1; seed <= 2; seed++) {
      campaign.run("../P 1", "a").seed(seed).passes(0.1, 200).finds(90 + 10 * seed);
      campaign.run("../P 1", "b").seed(seed).finds(150);
    }
    campaign.report();
    assertEquals(
        "../P 1|100|100|5|50\n",
        campaign.read(
            "tables/projects.csv",
            "instance best_known a_objective a_mean_gap_pct b_mean_gap_pct"));
    assertFalse(campaign.has("figures/project-1-p1-hazir2.pdf"));
    campaign.report(List.of(), List.of("../P 1"), List.of());
    for (String figure : List.of("project-1-p1", "project-seeds-1-p1", "seeds", "versus-gap")) {
      assertTrue(campaign.has("figures/" + figure + "-hazir2.pdf"), figure);
    }
    for (int project = 2; project <= 201; project++) {
      campaign.run("p" + project, "a").finds(100);
    }
    campaign.report();
    assertEquals(201, campaign.read("tables/projects.csv", "instance").lines().count());
    assertFalse(campaign.has("figures/project-1-p1-hazir2.pdf"));
    assertFalse(campaign.text("report.html").contains("<summary>p201 "));
    campaign.report(List.of(), List.of("p201"), List.of("b", "a"));
    assertTrue(campaign.text("report.html").contains("<summary>p201 "));
    assertTrue(campaign.has("figures/project-201-p201-hazir2.svg"));
    assertTrue(campaign.text("figures/versus-gap-hazir2.svg").contains("<desc>a: gap"));
  }

  @Test
  void anUnknownNameIsRefusedWithTheChoices() {
    campaign.run("p", "a").finds(100);
    assertTrue(
        assertThrows(InputException.class, () -> campaign.reportBy("densty"))
            .getMessage()
            .contains("density, depth"));
    assertThrows(InputException.class, () -> campaign.reportBy("theta,theta"));
    assertThrows(InputException.class, () -> campaign.report(List.of(), List.of("q"), List.of()));
    assertThrows(
        InputException.class, () -> campaign.report(List.of(), List.of(), List.of("a", "b")));
    assertFalse(campaign.has("gaps.csv"));
  }
}
