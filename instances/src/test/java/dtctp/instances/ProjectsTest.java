package dtctp.instances;

import static dtctp.instances.Samples.assertRefused;
import static dtctp.instances.Samples.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import de.siegmar.fastcsv.reader.CsvReader;
import dtctp.core.Activity;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.instances.plain.PlainCsv;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectsTest {
  private static final List<String> AWKWARD_IDS =
      List.of(
          "A",
          "a",
          "B",
          "AB",
          "A B",
          "A,B",
          "A\tB",
          "A\nB",
          " A",
          "\"A\"",
          "'A",
          "=1+1",
          "'=1+1",
          "+",
          "-",
          "@x",
          "none",
          "N/A",
          "N",
          "NA",
          "0",
          "1",
          "01",
          "1.1",
          "1.10",
          "۱",
          "1FS",
          "1SS+2",
          "1SS",
          "S",
          "F",
          "d",
          "FS",
          "Total",
          "# note",
          "Note: x",
          "activity",
          "and",
          "<i>a&b_50%",
          "e\u0301",
          "é",
          "A.",
          "A-B");

  @TempDir private Path folder;

  @Test
  void theExampleIsTheCaseStudy() {
    assertEquals(Projects.read(Path.of("../examples/case-study.csv")), Projects.caseStudy());
    assertEquals(Mode.of(14, 28, 10), Projects.caseStudy().activities().get(0).modes().get(0));
  }

  @Test
  void whatIsWrittenReadsBackAndIsNoFormula() throws IOException {
    Path file = folder.resolve("new/plan.csv");
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      Project project = awkward(random);
      Projects.write(project, file);
      String text = Files.readString(file);
      assertEquals(project, Projects.read(file), text);
      assertEquals(project, PlainCsv.read(file), text);
      for (var row : CsvReader.builder().ofCsvRecord(text)) {
        assertFalse(row.getFields().stream().anyMatch(cell -> cell.matches("(?s)[=+@-].*")), text);
      }
    }
  }

  @Test
  void onlyTheColumnsThatAProjectNeedsAreWritten() throws IOException {
    Path file = folder.resolve("plan.csv");
    String dated =
        "activity,name,predecessors,duration,cost,finish_by\n1,Dig,,5,8,\n2,,1FS+2 1SS,3,1,9\n2,,,2,4,\n";
    for (String text : List.of(Samples.SHED_CSV, dated)) {
      Projects.write(read(text).project(), file);
      assertEquals(text, Files.readString(file));
    }
  }

  @Test
  void theStrictReaderRefusesWhatOnlyAGuessCouldRead() throws IOException {
    Path file = folder.resolve("plan.csv");
    for (String text :
        List.of(
            "",
            "task,predecessors,duration,cost\nA,,1,2\n",
            "activity,predecessors,duration,cost,note\nA,,1,2,x\n",
            Samples.HEADER + "A,,1 day,2\n",
            Samples.HEADER + "A,,1,\n",
            Samples.HEADER + "A,,1\n",
            Samples.HEADER + "A,,1,2\nB,a,1,2\n",
            Samples.HEADER + "A,,1,2\nB,\"\"\"A\",1,2\n",
            Samples.SHED_CSV + "Total,,,9\n")) {
      Files.writeString(file, text);
      assertRefused(() -> PlainCsv.read(file), file.toString(), "as dtctp wrote it");
    }
  }

  @Test
  void csvIsNotWrittenUnderAWorkbooksName() {
    Path file = folder.resolve("plan.XLSX");
    assertRefused(() -> Projects.write(Projects.caseStudy(), file), "plan.XLSX", ".csv");
    assertFalse(Files.exists(file));
  }

  @Test
  void aLongChainReadsBack() {
    Project chain = Generator.of(30_000).with("depth", "30000").with("modes", "1").generate();
    Projects.write(chain, folder.resolve("chain.csv"));
    assertEquals(chain, Projects.read(folder.resolve("chain.csv")));
  }

  @Test
  void warningsReachTheListener() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.csv"), Samples.SHED_CSV + "Total,,,9");
    List<String> warnings = new ArrayList<>();
    Projects.read(file, ReadOptions.defaults().onWarning(warnings::add).with("decimal", "point"));
    assertEquals(List.of(file + ": line 9 was skipped as a row of totals"), warnings);
  }

  @Test
  void anOccupiedPathIsBadInput() throws IOException {
    Path file = Files.writeString(folder.resolve("taken"), "mine");
    assertRefused(() -> Projects.write(Projects.caseStudy(), folder), "is a folder");
    assertRefused(
        () -> Projects.write(Projects.caseStudy(), file.resolve("plan.csv")), "cannot write");
    assertEquals("mine", Files.readString(file));
  }

  private static Project awkward(Random random) {
    List<String> ids = new ArrayList<>(AWKWARD_IDS);
    Collections.shuffle(ids, random);
    boolean typed = random.nextBoolean();
    List<Activity> activities = new ArrayList<>();
    for (String id : ids.subList(0, 1 + random.nextInt(12))) {
      List<String> before =
          activities.stream().map(Activity::id).filter(other -> random.nextInt(3) == 0).toList();
      Mode mode = new Mode(decimal(random), decimal(random), decimal(random));
      Activity plain = new Activity(id, before, List.of(mode, Mode.of(0, 0, 0)));
      activities.add(typed ? withMore(plain, random) : plain);
    }
    return Project.of(activities);
  }

  private static Activity withMore(Activity plain, Random random) {
    List<Link> links = new ArrayList<>();
    for (String id : plain.predecessors()) {
      do {
        BigDecimal lag = decimal(random).multiply(BigDecimal.valueOf(random.nextInt(3) - 1));
        links.add(new Link(id, List.of(LinkType.values()).get(random.nextInt(4)), lag));
      } while (random.nextInt(4) == 0);
    }
    return plain
        .withLinks(links)
        .withName(random.nextBoolean() ? AWKWARD_IDS.get(random.nextInt(AWKWARD_IDS.size())) : "")
        .withStartAfter(random.nextInt(4) == 0 ? decimal(random) : null)
        .withFinishBy(random.nextInt(4) == 0 ? decimal(random) : null);
  }

  private static BigDecimal decimal(Random random) {
    return BigDecimal.valueOf(random.nextInt(100_000), random.nextInt(5));
  }
}
