package dtctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Questions that format 1 of the problem file cannot state. */
@EnabledOnOs(OS.LINUX)
class CampaignDueDateTest {
  private static final String SPEC =
      """
      instances = "tiny.csv"
      models = "nominal"
      solvers = ["ga", "mine"]
      deadline = 7
      time_limit = 60
      work_limit = 200
      %s
      [solver.mine]
      command = ["sh", "mine.sh"]
      """;

  @TempDir Path temp;

  private CampaignFolder campaign(String question) throws IOException {
    CampaignFolder campaign = new CampaignFolder(temp, SPEC.formatted(question));
    campaign.write("mine.sh", "cp \"$1\" seen.json; echo '{\"modes\": [2, 1], \"bound\": -60.5}'");
    return campaign;
  }

  private static List<String> summary(CampaignFolder campaign) {
    return campaign.runs().stream()
        .map(run -> run.outcome() + " " + run.objective() + " " + run.claimedBound())
        .toList();
  }

  /** Modes 1,1 cost 50 and end 5 early; modes 2,1 cost 40 and end 3 early. */
  @Test
  void aProgramGetsADueDateOnlyOnceItsTableSaysThatItReadsFormatTwo() throws IOException {
    CampaignFolder campaign = campaign("due = 10\nbonus = 20\npenalty = 1");
    assertTrue(campaign.run().err().contains("add problem_format = 2"));
    assertEquals(List.of("done -50 null", "unsupported null null"), summary(campaign));
    assertFalse(Files.exists(campaign.dir.resolve("seen.json")));

    campaign.write("spec.toml", Files.readString(campaign.spec) + "problem_format = 2\n");
    assertTrue(campaign.run().err().contains("1 stored, 0 unsupported, 1 to run"));
    assertEquals(List.of("done -50 null", "done -20 -60.5"), summary(campaign));
    String seen = Files.readString(campaign.dir.resolve("seen.json"));
    assertTrue(
        seen.startsWith("{\"format\":2,")
            && seen.contains("\"due\":10,\"penalty\":1,\"bonus\":20,"),
        seen);
  }

  @Test
  void linksAndDatesAreStatedInFormatTwoAndChecked() throws IOException {
    CampaignFolder campaign = campaign("");
    campaign.write("tiny.csv", Files.readString(Path.of("src/test/resources/format-2/site.csv")));
    campaign.write("spec.toml", SPEC.formatted("").replace("\"ga\", ", "").replace("= 7", "= 9"));
    campaign.run();
    assertEquals(List.of("unsupported null null"), summary(campaign));

    campaign.write("spec.toml", Files.readString(campaign.spec) + "problem_format = 2\n");
    campaign.run();
    assertEquals(List.of("done 40 -60.5"), summary(campaign));
    assertEquals(
        Files.readString(Path.of("src/test/resources/format-2/problem.json")),
        Files.readString(campaign.dir.resolve("seen.json")).replaceAll("[0-9a-f]{32}", ""));

    campaign.write(
        "tiny.csv", Files.readString(campaign.dir.resolve("tiny.csv")).replace(",,9", ",,6"));
    campaign.run();
    assertEquals(List.of("invalid null null"), summary(campaign));
    assertTrue(campaign.runs().get(0).message().contains("misses its finish_by"));
  }
}
