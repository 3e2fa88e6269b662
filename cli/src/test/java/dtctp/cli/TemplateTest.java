package dtctp.cli;

import static dtctp.schedules.ScheduleSamples.after;
import static dtctp.schedules.ScheduleSamples.mspdi;
import static dtctp.schedules.ScheduleSamples.task;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.instances.Projects;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The template of options, from {@code convert} back into a project. */
class TemplateTest extends PlanningFixture {
  private static final Path DEPOT = Path.of("..", "examples", "depot.xer");
  private static final String TEMPLATE =
      """
      activity,name,wbs,float,start_date,finish_date,duration,cost,crash_duration,crash_cost
      3,'=Dig,Civil,0,2027-01-04,2027-01-18,10,1000,,
      4,Slab,Civil,0,2027-01-19,2027-01-25,5,0,,
      1,Fence,,12.5,2027-01-04,2027-01-06,2.5,300,,
      """;

  private Path site;

  @BeforeEach
  void writeSite() throws IOException {
    site =
        write(
            "site.xml",
            mspdi(
                "",
                task(1, "Fence", 2.5, "Cost=30000"),
                task(2, "Civil", 15, "Summary=1"),
                task(3, "=Dig", 10, "OutlineLevel=2 Cost=100000"),
                task(4, "Slab", 5, "OutlineLevel=2", after(3))));
  }

  @Test
  void itListsTheWorkThatRemainsWithTheLeastFloatFirst() {
    assertEquals(TEMPLATE, ask("convert", site, "--template").out());
    assertEquals(
        List.of("A20", "A40", "A50", "A70", "A80", "A60", "A30"),
        ask("convert", DEPOT, "--template")
            .out()
            .lines()
            .skip(1)
            .map(row -> row.substring(0, 3))
            .toList());
    assertRefused(ask("convert", site, "--template --out", folder.resolve("t.pdf")), "not as pdf");
  }

  @Test
  void crashesAndFurtherRowsAreReadWithoutAWarning() throws IOException {
    String filled =
        TEMPLATE.replace("10,1000,,", "10,1000,7,1100\n,,,,,,,,6,1500")
            + "4,,,,,,3,90,,\n1,Fence,,12.5,2027-01-04,2027-01-06,2.5,300,2,350\n";
    assertEquals(
        "1:2.5:300 1:2:350 3:10:1000 3:9:1033.33 3:8:1066.67 3:7:1100 3:6:1500 4:5:0 4:3:90",
        modes(write("filled.csv", filled)));
  }

  @Test
  void aRowThatHappensToBeTheSumOfThoseAboveIsAnActivity() throws IOException {
    String sums = "activity,float,duration,cost,crash_duration,crash_cost\n";
    Path file = write("sums.csv", sums + "1,0,5,500,4,600\n4,0,5,500,4,600\n3,0,10,1000,8,1200\n");
    assertTrue(ask("convert", site, "--options", file).out().contains(",8,1200\n"));
  }

  @Test
  void oneRuleFillsItInEitherFormat() {
    for (String name : List.of("rule.csv", "rule.xlsx")) {
      Cli run = ask("convert", site, "--crash 20%:10% --out", folder.resolve(name));
      assertTrue(run.err().contains("filled 2 of 3 activities; it skipped 1 without"), run.err());
      assertEquals(
          "1:2.5:300 1:2:330 3:10:1000 3:9:1050 3:8:1100 4:5:0", modes(folder.resolve(name)));
    }
    assertRefused(ask("convert", DEPOT, "--crash 20%:10%"), "has no costs", "20%:500/day");
    assertTrue(ask("convert", DEPOT, "--crash 20%:500/day").out().contains(",15,0,12,1500\n"));
  }

  @Test
  void itKeepsTheOptionsAndTheDeviationsThatAreKnown() throws IOException {
    Path options = write("known.csv", "activity,duration,cost\n3,10,1000\n3,6,2000\n");
    Path template = folder.resolve("again.xlsx");
    ask("convert", site, "--uncertainty 10% --template --options", options, "--out", template);
    assertEquals(
        ask("convert", site, "--uncertainty 10% --options", options),
        ask("convert", site, "--options", template));
  }

  @Test
  void itsWorkbookIsStillAProject() throws IOException {
    Path workbook = folder.resolve("options.xlsx");
    Path plain = folder.resolve("plain.csv");
    ask("convert", DEPOT, "--out", workbook);
    ask("convert", DEPOT, "--out", plain);
    assertEquals(Projects.read(plain), Projects.read(workbook));
    assertTrue(ask("solve", workbook, "").err().contains("count only as --options"));
    assertEquals("", ask("solve", workbook, "--sheet Activities").err());
    assertRefused(ask("solve", write("t.csv", TEMPLATE), ""), "is a template");
  }

  /** Each mode that the site has with these options, as id:duration:cost. */
  private String modes(Path options) {
    Cli run = ask("convert", site, "--options", options);
    assertEquals("", run.err());
    return run.out().replaceFirst(".*\n", "").replaceAll(",.*,(.*),(.*)\n", ":$1:$2 ").strip();
  }
}
