package dtctp.benchmarks.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.campaigns.library.Library;
import dtctp.campaigns.library.StandardQuestions;
import dtctp.campaigns.store.Instance;
import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Limits;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Solution;
import dtctp.core.testing.Enumeration;
import dtctp.instances.Generator;
import dtctp.instances.Projects;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A library of one small project, whose records start empty. */
class LibraryRecordsTest extends WithMadeUpCampaign {

  @TempDir Path folder;
  private Library library;
  private Problem nominal;
  private Solution optimum;

  @BeforeEach
  void makeLibrary() throws IOException {
    Project project = Generator.of(4).seed(3).with("modes", "2").generate();
    Files.writeString(
        folder.resolve("recipes.toml"),
        "version = 1\nsmall.p = { hash = '%s', activities = 4, seed = 3, modes = '2' }"
            .formatted(Instance.of("p", project).hash()));
    library = Library.in(folder);
    Files.writeString(library.recordsFile(), "{\"format\":\"dtctp-best-known\",\"version\":1}\n");
    nominal = Problem.of(project, CostModel.NOMINAL).theta(StandardQuestions.THETA);
    optimum = new Enumeration().solve(nominal, Limits.none()).solution().orElseThrow();
  }

  private static List<Integer> fastest(Problem problem) {
    return problem.project().activities().stream()
        .map(Activity::modes)
        .map(
            modes ->
                1 + modes.indexOf(Collections.min(modes, Comparator.comparing(Mode::duration))))
        .toList();
  }

  private String merge() {
    campaign.plan();
    return LibraryMerge.merge(library, campaign.dir);
  }

  /** The first row of the exported questions, which is the nominal one. */
  private String record() {
    new LibraryListing(library, List.of()).export(campaign.dir.resolve("export"));
    return campaign
        .read("export/questions.csv", "best_known best_bound")
        .lines()
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aRecordOnlyImprovesAndOnlyATrustedBoundIsOne() {
    BigDecimal dear = Checker.check(nominal, fastest(nominal)).orElseThrow().objective();
    campaign.run("mine", "plug-in", nominal).proves(optimum.objective()).finds(fastest(nominal));
    assertTrue(merge().contains("Merged 1 record "));
    assertEquals(dear + "|", record());

    campaign.run("mine", "benders", nominal).proves(5).finds(optimum.modes());
    merge();
    assertEquals(optimum.objective() + "|5", record());

    campaign.run("mine", "exact", nominal).proves(optimum.objective()).finds(optimum.modes());
    merge();
    assertEquals(optimum.objective() + "|" + optimum.objective(), record());
    assertTrue(merge().startsWith("No record is beaten"));
    assertTrue(new LibraryListing(library, List.of("small")).table().contains(" 1/9"));
    assertEquals(nominal.project(), Projects.read(campaign.dir.resolve("export/projects/p.csv")));
  }

  @Test
  void otherQuestionsAndOtherProjectsStayOut() {
    campaign.run("other", "exact").finds(10);
    assertThrows(InputException.class, this::merge);
    campaign.run("mine", "exact", nominal.deadline(999)).proves(1).finds(fastest(nominal));
    assertTrue(merge().startsWith("No record is beaten"));
  }

  @Test
  void aReportSaysHowManyQuestionsTheBundledRecordsJudge() {
    Problem standard =
        Problem.of(Library.open().select("n20-1").get(0).generate(), CostModel.NOMINAL)
            .theta(StandardQuestions.THETA);
    campaign.run("mine", "ga", standard).finds(fastest(standard));
    campaign.run("mine", "ga", standard.deadline(9999)).finds(fastest(standard));
    String console = campaign.report();
    assertTrue(
        console.contains(
            "on 1 of 2 questions; the others are not its standard questions.\nNo record is beaten."),
        console);
  }
}
