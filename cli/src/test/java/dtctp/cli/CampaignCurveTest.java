package dtctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dtctp.campaigns.store.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The curve of {@link CampaignFolder#TINY} from 5 to 10 is 50, 50, 40, 35, 35 and 25. */
@EnabledOnOs(OS.LINUX)
class CampaignCurveTest {
  private static final String CURVE =
      "instances = 'tiny.csv'\nmodels = 'nominal'\ndeadline = 'all'\n";

  @TempDir Path temp;

  /** The scores are worked out by hand. A deadline without a plan counts at 50. */
  @Test
  void anOutsideSolverIsScoredByThePlansThatItPrintsOrHasEvaluated() throws IOException {
    CampaignFolder campaign =
        new CampaignFolder(
            temp,
            CURVE
                + """
                time_limit = 60
                solvers = ['prints', 'asks', 'silent', 'wrong', 'exact']
                solver.prints.command = ['sh', 'prints.sh']
                solver.asks.command = ['sh', 'asks.sh']
                solver.silent.command = ['true']
                solver.wrong.command = ['sh', 'wrong.sh']
                """);
    campaign.write(
        "prints.sh", "cp \"$1\" problem.json; echo '{\"modes\": [2, 1], \"bound\": 99}'");
    campaign.write("wrong.sh", "echo '{\"modes\": [2, 1]}'; echo '{\"modes\": [3, 1]}'");
    campaign.write(
        "asks.sh",
        """
        echo '{"evaluate": [1, 1]}'; read -r first
        echo '{"evaluate": [2, 2], "deadline": 6}'; read -r second
        printf '%s\\n' "$first" "$second" >replies
        """);
    campaign.run();

    assertEquals(
        """
        prints all done feasible 14.761905 14.761905 0.61538462
        asks all done feasible 18.452381 18.452381 0.38461538
        silent all done unknown 35.119048 35.119048 0
        wrong all invalid unknown 35.119048 35.119048 0
        exact all done optimal 0 0 1
        """,
        campaign.rows(
            "solver",
            "deadline",
            "outcome",
            "status",
            "curve_gap_pct",
            "curve_gap_to_bounds_pct",
            "hypervolume"));
    assertEquals(
        """
        {"results": [{"objective": 50, "makespan": 5, "lateness": 0, "deadline": 5}], "left": null}
        {"results": [{"objective": 25, "makespan": 10, "lateness": 4, "deadline": 6}], "left": null}
        """,
        Files.readString(campaign.dir.resolve("replies")));
    JsonNode problem = Json.MAPPER.readTree(campaign.dir.resolve("problem.json").toFile());
    assertEquals("5 10", problem.get("first_deadline") + " " + problem.get("deadline"));
    assertTrue(
        Files.readString(campaign.out.resolve("figures/fronts-nominal.svg"))
            .contains("prints; asks; silent; exact; best bounds"));
  }

  @Test
  void everyBuiltInSolverFindsASmallCurveBesideSingleDeadlinesAndResumes() throws IOException {
    CampaignFolder campaign =
        new CampaignFolder(
            temp,
            """
            instances = 'tiny.csv'
            models = 'slack'
            gamma = 1
            deadline = ['all', 10]
            work_limit = 3000
            solvers = ['nsga2', 'memetic', 'ga', 'milp', 'exact']
            """);
    assertTrue(campaign.run().err().contains("it serves only whole curves"));

    assertEquals(
        """
        nsga2 all done feasible 1
        memetic all done feasible 1
        ga all done feasible 1
        milp all done optimal 1
        exact all done optimal 1
        nsga2 10 unsupported unknown
        memetic 10 done feasible
        ga 10 done feasible
        milp 10 done optimal
        exact 10 done optimal
        """,
        campaign.rows("solver", "deadline", "outcome", "status", "hypervolume"));
    assertTrue(campaign.run().err().contains("0 to run"));
  }

  @Test
  void aBudgetOfEvaluationsIsForTheWholeCurve() throws IOException {
    CampaignFolder campaign =
        new CampaignFolder(
            temp, CURVE + "evaluations = 90\nsolvers = ['nsga2', 'ga', 'memetic']\n");
    campaign.run();
    assertEquals(
        "nsga2 done 90\nga done 90\nmemetic unsupported\n",
        campaign.rows("solver", "outcome", "evaluations"));
  }

  @Test
  void nsga2DrawsACurveWhereTimeHasAPrice() {
    Cli cli =
        Cli.run(
            "curve",
            "builtin:case-study",
            "--solver",
            "nsga2",
            "--indirect-cost",
            1.5,
            "--work-limit",
            200,
            "--out",
            temp);
    assertTrue(
        cli.out().contains("the best found is a total cost of 224.5 at a duration of 78"),
        cli.out() + cli.err());
  }
}
