package dtctp.benchmarks.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.benchmarks.analysis.bestknown.BestKnownValues;
import dtctp.benchmarks.analysis.bestknown.ContradictionException;
import dtctp.campaigns.store.Instance;
import dtctp.campaigns.store.Outcome;
import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BestKnownTest {
  /** Mode 1 is critical at deadline 10, mode 2 has slack, and mode 3 is too slow. */
  private static final Project PROJECT =
      Project.of(
          List.of(
              new Activity(
                  "a",
                  List.of(),
                  List.of(Mode.of(10, 80, 70), Mode.of(5, 100, 20), Mode.of(11, 1, 0)))));

  private static final Problem SLACK = Problem.of(PROJECT, CostModel.SLACK).deadline(10).gamma(1);

  /** Version 1 of the format, which must stay readable. */
  private static final String SAMPLE =
      """
      {"format":"dtctp-best-known","version":1}
      {"instance":"old name","hash":"%s","model":"slack","deadline":10,"gamma":1,"epsilon":0.25,\
      "indirect_cost":0,"bound":100,"bound_by":"exact","objective":100,"objective_by":"tabu","modes":"2"}
      """
          .formatted(Instance.of("p", PROJECT).hash());

  @TempDir private Path dir;
  private MadeUp campaign;

  @BeforeEach
  void start() {
    campaign = new MadeUp(dir.resolve("out"));
    campaign.run("p", "ga", SLACK).finds(List.of(1));
  }

  @Test
  void mergedKnowledgeStaysAndARepeatedReportChangesNothing() throws IOException {
    campaign.report(Files.writeString(dir.resolve("old.jsonl"), SAMPLE));
    String first = Files.readString(campaign.dir.resolve(BestKnownValues.FILE_NAME));
    campaign.report();
    assertEquals(
        "100|imported optimum|50\n",
        campaign.read("runs.csv", "best_known best_bound_is gap_to_optimum_pct"));
    assertEquals(first, Files.readString(campaign.dir.resolve(BestKnownValues.FILE_NAME)));
    assertTrue(
        first
            .replaceAll(",\"\\w+_from\":\"[^\"]*old.jsonl\"", "")
            .contains(SAMPLE.lines().toList().get(1).replace("old name", "p")),
        first);
  }

  @Test
  void whatRestsOnAnImportedBoundIsMarkedUntilARunProvesIt() throws IOException {
    Path old = Files.writeString(dir.resolve("old.jsonl"), SAMPLE);
    campaign.report(old);
    assertEquals(old + "\n", campaign.read("runs.csv", "best_known_from"));
    campaign.run("p", "ga", SLACK).model(CostModel.HAZIR3).finds(List.of(2));
    String console = campaign.reportBy("gamma");
    assertEquals(
        "imported optimum|%1$s\nimported slack bound|%1$s\n".formatted(old),
        campaign.read("runs.csv", "best_bound_is best_bound_from"));
    assertTrue(
        console.contains("Imported from " + old + ": the best bound of 2 questions"), console);
    assertTrue(console.contains(" 50.000! ") && console.contains("with imported bounds"), console);
    List<String> tables =
        List.of(
            "gaps",
            "tables/projects",
            "tables/models",
            "tables/certified-by-gamma",
            "tables/models-by-gamma");
    for (String table : tables) {
      assertTrue(campaign.text(table + ".tex").matches("(?s).*\\d!.*"), table);
      assertTrue(campaign.text(table + ".md").contains("imported from a file"), table);
      assertTrue(
          campaign
              .read(table + ".csv", table.equals("gaps") ? "bound_is" : "imported_bounds")
              .matches("(?s)(true|imported).*"),
          table);
    }

    campaign.run("p", "mip", SLACK).proves(100).finds(List.of(2));
    assertFalse(campaign.report(old).toLowerCase(Locale.ROOT).contains("imported"));
    tables.forEach(table -> assertFalse(campaign.text(table + ".md").contains("!"), table));
    assertFalse(campaign.text(BestKnownValues.FILE_NAME).contains("_from"));
  }

  @Test
  void aBoundEditedIntoTheFoldersOwnFileCountsAsImported() throws IOException {
    Files.writeString(campaign.dir.resolve(BestKnownValues.FILE_NAME), SAMPLE);
    campaign.report();
    assertEquals(
        "imported optimum|best-known.jsonl\n",
        campaign.read("runs.csv", "best_bound_is best_bound_from"));
  }

  @Test
  void otherProjectsStayOutButANarrowerSpecLosesNone() throws IOException {
    Path old = Files.writeString(dir.resolve("old.jsonl"), SAMPLE);
    MadeUp other = new MadeUp(dir.resolve("other"));
    other.run("q", "ga").finds(100);
    assertTrue(other.report(old).contains("Not merged: 1 best known value"));
    Path own = other.dir.resolve(BestKnownValues.FILE_NAME);
    assertFalse(Files.readString(own).contains("old name"));
    Files.writeString(own, SAMPLE);
    other.report();
    assertTrue(Files.readString(own).contains("old name"));
  }

  @Test
  void anAnswerToOneModelIsTriedUnderTheOthers() {
    campaign.run("p", "ga", SLACK).model(CostModel.HAZIR3).finds(List.of(2));
    campaign.report();
    assertEquals(
        "slack|150|100\nhazir3|120|120\n", campaign.read("runs.csv", "model objective best_known"));
    assertEquals(
        "hazir3|slack|1|20|0\n",
        campaign.read("tables/models.csv", "model over differ mean_pct at_least_pct"));
  }

  @Test
  void thePriceOfRobustnessNeedsNominalRunsAndHasARangeUntilItIsProven() {
    campaign.report();
    assertFalse(campaign.has("tables/robustness.csv"));

    campaign.run("p", "mip", SLACK).model(CostModel.NOMINAL).proves(50).finds(List.of(1));
    campaign.run("p", "mip", SLACK).proves(90).finds(List.of(2));
    campaign.report();
    assertEquals(
        "slack|25|12.5|100\n",
        campaign.read("tables/robustness.csv", "model mean_pct at_least_pct at_most_pct"));
    assertTrue(campaign.text("tables/robustness.md").contains("| 12.500 to 100.000 |"));
    assertFalse(campaign.has("figures/robustness-1.svg"), "one gamma makes no line");
  }

  @Test
  void anAnswerToAQuestionThatWasCalledInfeasibleStopsTheReport() {
    campaign
        .run("p", "liar", SLACK)
        .model(CostModel.HAZIR1)
        .ends(Outcome.DONE, Status.INFEASIBLE, "");
    String message = assertThrows(ContradictionException.class, campaign::report).getMessage();
    assertTrue(message.contains("by ga") && message.contains("refutes liar"), message);
  }

  @Test
  void anAnswerBelowABoundStopsTheReport() {
    campaign.run("p", "liar", SLACK).model(CostModel.HAZIR2).proves(150).finds(List.of(1));
    campaign.run("p", "honest", SLACK).model(CostModel.HAZIR3).finds(List.of(2));
    String message = assertThrows(ContradictionException.class, campaign::report).getMessage();
    assertTrue(message.contains("by honest") && message.contains("bound 150 by liar"), message);
    assertFalse(Files.exists(campaign.dir.resolve("gaps.csv")));
    assertFalse(Files.exists(campaign.dir.resolve(BestKnownValues.FILE_NAME)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {":100,\"objective_by|:99,\"objective_by", "\"2\"|\"1\""})
  void anEntryThatResemblesTheBestIsCheckedToo(String good, String bad) throws IOException {
    String twin = SAMPLE.lines().toList().get(1).replace(good, bad);
    Path file = Files.writeString(dir.resolve("bad.jsonl"), SAMPLE + twin);
    String message = assertThrows(InputException.class, () -> campaign.report(file)).getMessage();
    assertTrue(
        message.startsWith(file + ", line 3") && message.contains("its modes cost"), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          "objective":100 | "objective":99   | line 2 | cost 100, not 99
          "objective":100 | "objective":999  | line 2 | cost 100, not 999
          "modes":"2"     | "modes":"3"      | line 2 | miss the deadline
          "modes":"2"     | "modes":"4"      | line 2 | no mode 4
          "modes":"2"     | "modes":"two"    | line 2 | whole numbers
          "gamma":1       | "gamma":2        | line 2 | out of range
          "deadline":10   | "deadline":"10"  | line 2 | 'deadline' must be a number
          "bound":100     | "bound":1e999999 | line 2 | 'bound' must be a number
          "gamma":1       | "gamma":1,"due":5 | line 2 | 'penalty' must be a number
          "slack"         | "slick"          | line 2 | unknown model
          "modes":"2"}    | "modes":         | line 2 | not the JSON
          "version":1     | "version":3      | line 1 | version 3
          dtctp-best      | other            | line 1 | not a file of best known
          """)
  void aBadEntryIsRefusedWithItsPlace(String good, String bad, String place, String cause)
      throws IOException {
    Path file = Files.writeString(dir.resolve("bad.jsonl"), SAMPLE.replace(good, bad));
    String message = assertThrows(InputException.class, () -> campaign.report(file)).getMessage();
    assertTrue(message.startsWith(file + ", " + place) && message.contains(cause), message);
  }
}
