package dtctp.planning.presentation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.InputException;
import dtctp.instances.outline.Actual;
import dtctp.instances.planner.ProjectContext;
import dtctp.planning.Answer;
import dtctp.planning.House;
import dtctp.planning.OutputFolder;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnswerFilesTest {
  private final Answer answer = House.session().solve(House.IN_EIGHT_DAYS);
  @TempDir Path dir;

  @Test
  void theTablesHoldThePlanAndKeepNamesAsText() throws IOException {
    write(answer, House.DATED);

    assertEquals(
        """
        activity,mode,duration,start,finish,slack,critical,cost,deviation,disruption,float,driving,name,start_date,finish_date
        a,2,2,0,2,0,yes,160,10,,0,yes,Dig <i>{{title}},2027-01-04,2027-01-05
        b,1,6,2,8,0,yes,1000,50,pays,0,yes,'=Walls,2027-01-06,2027-01-13
        c,1,3,2,5,3,no,200,0,,3,no,Garden,2027-01-06,2027-01-08
        m,1,0,8,8,0,yes,0,0,,0,yes,Done,2027-01-13,2027-01-13
        """,
        read("schedule.csv"));
    assertEquals(
        """
        activity,name,from_duration,to_duration,added_cost,mode,start_date,finish_date,change
        a,Dig <i>{{title}},4,2,60,2,2027-01-04,2027-01-05,"Dig <i>{{title}}, 4 to 2 days, +60"
        """,
        read("changes.csv"));
    try (ZipFile book = new ZipFile(dir.resolve("plan.xlsx").toFile())) {
      String strings =
          new String(
              book.getInputStream(book.getEntry("xl/sharedStrings.xml")).readAllBytes(),
              StandardCharsets.UTF_8);
      String schedule =
          new String(
              book.getInputStream(book.getEntry("xl/worksheets/sheet3.xml")).readAllBytes(),
              StandardCharsets.UTF_8);
      assertTrue(strings.contains(">=Walls<") && strings.contains(">mind &lt;this&gt;<"), strings);
      assertFalse(schedule.contains("<f>"), "no cell is a formula");
      assertEquals(
          List.of("160", "1000", "200", "0"), all("r=\"M[2-5]\"[^>]*><v>(\\d+)", schedule));
      assertEquals(List.of("46391"), all("r=\"G2\"[^>]*><v>(\\d+)", schedule), "4 January 2027");
    }
  }

  /** The axis runs 2% past the deadline, so a day is 100 / 8.16 percent. */
  @Test
  void thePageDrawsEachBarAtItsTimeAndEscapesNames() throws IOException {
    write(answer, House.DATED);
    String page = read("plan.html");

    assertEquals(
        List.of(
            "was 0.000 49.020",
            "bar 0.000 24.510",
            "float 61.275 36.765",
            "bar 24.510 36.765",
            "bar 24.510 73.529",
            "pays 24.510 73.529",
            "milestone 98.039 0.000"),
        all("<i class='(\\w+)' style='left:(.*?)%;width:(.*?)%", page));
    assertEquals(
        List.of("tick 0.000 2027-01-04", "tick 61.275 2027-01-11", "limit 98.039 deadline"),
        marks(page));
    assertEquals(
        List.of("Dig &lt;i&gt;{{title}}", "Garden", "=Walls", "Done"),
        all("</b><em>([^<]*)</em><span>\\d", page));
    assertEquals(List.of("", "0,FS,0", "0,FS,0", "2,FS,0 1,FS,0"), all("data-links='(.*?)'", page));
    assertTrue(
        page.contains("<title>Plan: Ann&#39;s house<")
            && page.contains("<li>mind &lt;this&gt;</li>"));
  }

  @Test
  void aFarDeadlineIsLeftOffBothCharts() throws IOException {
    write(
        House.session()
            .solve(House.NOMINAL.deadline(100).due(BigDecimal.valueOf(5)).penalty(BigDecimal.ONE)),
        House.BARE);

    List<String> marks = marks(read("plan.html"));
    assertEquals(
        List.of("tick 98.039 10", "limit due 49.020 due"), marks.subList(10, marks.size()));
    assertTrue(read("plan.html").contains("Every activity stays as it is."));
    assertEquals(
        List.of("152", "114", "228"),
        all("width='([\\d.]+)' height='17.9'", read("gantt.svg")),
        "38 for each of 20 days");
    assertFalse(read("gantt.svg").contains("stroke-dasharray"));
  }

  /** The plot is 760 wide, so a day is 95. */
  @Test
  void theFigureDrawsBarsSlackAndDisruptions() throws IOException {
    write(answer, House.DATED);
    String svg = read("gantt.svg");

    assertEquals(
        List.of("190 d55e00", "285 6db6e3", "570 d55e00"),
        all("width='([\\d.]+)' height='17.9' fill='#(\\w+)'", svg));
    assertEquals(List.of("0", "285", "0", "0"), all("width='([\\d.]+)' height='6' ", svg));
    assertTrue(
        all(">([^<\\n]+)</text>", svg)
            .containsAll(
                List.of(
                    "a Dig &lt;i&gt;{{title}}",
                    "pays 50",
                    "milestone",
                    "working days",
                    "deadline 8 (2027-01-13)")),
        svg);
  }

  @Test
  void workThatIsDoneKeepsItsDatesAndEndsTheDrivingPath() throws IOException {
    LocalDateTime december = LocalDateTime.of(2026, 12, 1, 8, 0);
    Map<String, Actual> actuals =
        Map.of("a", new Actual(december, december.plusDays(2)), "b", new Actual(december, null));
    ProjectContext context = House.context("day", House.CALENDAR, actuals, false);
    write(answer, context);

    assertEquals(List.of("b", "m"), House.plan(answer, context).drivingPath());
    assertEquals(
        List.of("2026-12-01,2026-12-03,done", "2027-01-06,2027-01-13,begun"),
        all("(?m)(20.*[a-z])$", read("schedule.csv")));
  }

  @Test
  void aResultNeverReplacesAnInput() throws IOException {
    Path input = Files.writeString(dir.resolve("changes.csv"), "mine");
    InputException refusal =
        assertThrows(
            InputException.class,
            () ->
                new AnswerFiles(
                    new OutputFolder(dir, List.of(dir.resolve("gone.csv"), input)), false));
    assertEquals(
        "cannot write " + input + ": it is an input file; choose another --out",
        refusal.getMessage());
  }

  private void write(Answer given, ProjectContext context) {
    new AnswerFiles(new OutputFolder(dir, List.of()), false)
        .write(given, House.plan(given, context), List.of("mind <this>"));
  }

  private String read(String name) throws IOException {
    return Files.readString(dir.resolve(name));
  }

  private static List<String> marks(String page) {
    return all("<span class='([\\w ]+)' style='left:(.*?)%'>(.*?)<", page);
  }

  /** For each match, its groups with spaces between. */
  private static List<String> all(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(
            match ->
                IntStream.rangeClosed(1, match.groupCount())
                    .mapToObj(match::group)
                    .collect(Collectors.joining(" ")))
        .toList();
  }
}
