package dtctp.instances;

import static dtctp.instances.Samples.assertRefused;
import static dtctp.instances.Samples.assertWarns;
import static dtctp.instances.Samples.outline;
import static dtctp.instances.Samples.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.core.Activity;
import dtctp.core.Project;
import dtctp.instances.internal.read.Reading;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  private static final String HEADER = "Task|Predecessors|Duration|Cost\n";

  private static Project project(String rows) {
    return read(Xlsx.of(Xlsx.sheet(rows, ""))).project();
  }

  @Test
  void numbersAreWhatTheSheetShows() {
    Project project =
        project(
            """
            Shed

            Task|Predecessors|Duration|Cost|Deviation
            <s='1'><v>1</v>||#2|#0.30000000000000004|#0
            <s='2'><v>1.1000000000000001</v>|01|#1.125|<><f>D4*100</f><v>30</v>|<s='4'><v>0.1</v>
            """);
    assertEquals("[] 2:0.3 | [0] 1.125:30~3", outline(project));
    assertEquals(List.of("01", "1.10"), project.activities().stream().map(Activity::id).toList());
  }

  @Test
  void aPartIsReadThoughItDeclaresTheWrongEncoding() {
    String sheet = "<?xml version='1.0' encoding='utf-16'?>" + Xlsx.sheet(HEADER + "Öl||#2|#5", "");
    assertEquals("Öl", read(Xlsx.of(sheet)).project().activities().get(0).id());
  }

  /** A workbook in which styles 1 and 2 have these formats: a code, or a built-in number. */
  private static byte[] formatted(String rows, String... formats) {
    Map<String, String> parts = Xlsx.parts(Xlsx.sheet(rows, ""));
    StringBuilder codes = new StringBuilder();
    StringBuilder styles = new StringBuilder("<xf/>");
    for (int k = 0; k < formats.length; k++) {
      boolean builtIn = formats[k].matches("[1-9]\\d");
      codes.append("<numFmt numFmtId='%s' formatCode='%s'/>".formatted(170 + k, formats[k]));
      styles.append("<xf numFmtId='%s'/>".formatted(builtIn ? formats[k] : 170 + k));
    }
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmts>%s</numFmts><cellXfs>%s</cellXfs></styleSheet>"
            .formatted(codes, styles));
    return Xlsx.zip(parts, 1);
  }

  @Test
  void aUnitInAFormatCounts() {
    String times = HEADER + "a||<s='1'><v>2</v>|#1\nb|a|<s='2'><v>3</v>|#1";
    byte[] mixed = formatted(times, "0 \"weeks\"", "0.0\\ \\d\\a\\y\\s");
    assertRefused(() -> read(mixed), "row 3", "week");
    assertEquals("[] 10:1 | [0] 3:1", outline(read(mixed, "units", "week=5").project()));
    assertRefused(() -> read(formatted(times, "0\"周\"", "General\"天\"")), "week");
    assertRefused(() -> read(formatted(times, "0 \"tyg\"", "0 \"dni\"")), "different units");
    assertEquals(
        "[] 2:1 | [0] 3:1", outline(read(formatted(times, "0 \"dni\"", "0.0 \"dni\"")).project()));
  }

  @Test
  void aCurrencyOrARateInAFormatCounts() {
    String costs = HEADER + "a||#2|<s='1'><v>1500</v>\nb|a|#3|<s='2'><v>20</v>";
    String accounting = "_(\"$\"* #,##0.00_);_(\"$\"* \\(#,##0.00\\);_(@_)";
    assertRefused(() -> read(formatted(costs, accounting, "#,##0.00\\ [$€-407]")), "currencies");
    assertRefused(() -> read(formatted(costs, "[$CHF] 0", "£0;[Red]-£0")), "currencies");
    assertEquals(
        "[] 2:1500 | [0] 3:20",
        outline(read(formatted(costs, accounting, "$#,##0,\"k\"")).project()));
    assertEquals(
        "[] 2:3000 | [0] 3:60",
        outline(read(formatted(costs, "$0\"/day\"", "0 \"per day\"")).project()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"14", "31", "56", "58", "yyyy\"年\"m\"月\"", "[$-411]ggge\"年\"", "[h]:mm"})
  void aDateOfAnyCountryIsNoDuration(String format) {
    assertRefused(() -> read(formatted(HEADER + "a||<s='1'><v>46027</v>|#1", format)), "date");
  }

  static Stream<UnaryOperator<String>> dialects() {
    return Stream.of(
        xml ->
            xml.replace(
                "schemas.openxmlformats.org/officeDocument/2006",
                "purl.oclc.org/ooxml/officeDocument"),
        xml -> xml.replaceAll(" r='[A-Z]?\\d+'", ""),
        xml ->
            xml.replaceAll("<(/?)(?=\\w)", "<$1x:")
                .replaceFirst("^<x:\\w+", "$0 xmlns:x='urn:sheet'"),
        xml -> "\uFEFF<?xml version='1.0'?>\n" + xml.replace("><", ">\n<"),
        xml -> xml.replace("Target='worksheets", "Target='/XL/../xl/Worksheets"),
        xml -> xml.replace("<sheets>", "<sheets><sheet name='Chart' sheetId='9' r:id='chart'/>"),
        xml -> xml.replace("a b", "a_x000D_\nb"),
        xml -> xml.replace("<t>c</t>", "<r><t>c</t></r><rPh><t>シ</t></rPh>"),
        xml -> xml.replace("t='inlineStr'><is><t>x</t></is>", "t='d'><v>2026-01-05T00:00:00</v>"),
        xml -> xml.replace("t='inlineStr'><is><t>x</t></is>", "s='77'><v/>"));
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void whatTheStandardAllowsIsRead(UnaryOperator<String> dialect) {
    Map<String, String> parts =
        Xlsx.parts(
            Xlsx.sheet(
                "Task|Predecessors|Duration|Cost|Start\na|-|#1|#5|x\nb|-|#2|#6\nc|a b|#3|#7", ""));
    parts.replaceAll((name, xml) -> dialect.apply(xml));
    Project project = read(Xlsx.zip(parts, 1)).project();
    assertEquals("[] 1:5 | [] 2:6 | [0, 1] 3:7", outline(project));
    assertEquals("c", project.activities().get(2).id());
  }

  @Test
  void withoutAddressesOnlyAnEmptyCellOfLinksMayBeLeftOut() {
    Function<String, Reading> unaddressed =
        rows -> read(Xlsx.of(Xlsx.sheet(HEADER + rows, "").replaceAll(" r='\\w+'", "")));
    Reading reading = unaddressed.apply("#1||#2|#50\n#2||#7|#60\n#3|#1|#3|#70");
    assertEquals("[] 2:50 | [] 7:60 | [0] 3:70", outline(reading.project()));
    assertWarns(reading, "row 3 is a cell short");
    assertRefused(() -> unaddressed.apply("#1||#2|#50\n#2|#1|#7"), "row 3", "cost is missing");
  }

  @Test
  void groupedRowsMayBeAnOutline() {
    String sheet =
        Xlsx.sheet(HEADER + "Shell||#3|#11\na||#1|#5\nb|a|#2|#6\nc|Shell|#1|#1", "")
            .replaceAll("<row r='[34]'", "$0 outlineLevel='1'");
    assertEquals("[] 1:5 | [0] 2:6 | [0, 1] 1:1", outline(read(Xlsx.of(sheet)).project()));
  }

  @Test
  void aHeaderMayTakeTwoRows() {
    assertEquals(
        "[] 3:10 2:15 1:20",
        outline(project("Task|After|Time||Cost\n||Normal|Crash|Normal|Crash\na||#3|#1|#10|#20")));
  }

  @Test
  void aMergedCellHoldsForEachOfItsRows() {
    String sheet =
        Xlsx.sheet(
            HEADER + "a||#1|#1\nb|a|#1|#1\nc||#1|#1\nd||#1|#1",
            "<mergeCells><mergeCell ref='B3:B4'/></mergeCells>");
    assertEquals("[] 1:1 | [0] 1:1 | [0] 1:1 | [] 1:1", outline(read(Xlsx.of(sheet)).project()));
  }

  @Test
  void datesErrorsAndUncalculatedFormulasAreNoNumbers() {
    assertRefused(
        () -> project(HEADER + "a||<s='3'><v>45000</v>|#1"), "sheet 'Plan 1', row 2", "date");
    assertRefused(() -> project(HEADER + "a|<t='e'><v>#REF!</v>|#1|#1"), "row 2", "#REF!");
    assertRefused(() -> project(HEADER + "a|<><f>A1</f>|#1|#1"), "row 2", "NEVER_CALCULATED");
  }

  @Test
  void aZeroIsAFormulasResultOnlyIfTheSheetWasCalculated() {
    String zero = "<><f>A1</f><v>0</v>";
    BiFunction<String, String, Project> open =
        (rows, calculation) -> {
          Map<String, String> parts = Xlsx.parts(Xlsx.sheet(HEADER + rows, ""));
          parts.replaceAll((name, xml) -> xml.replace("</workbook>", calculation + "</workbook>"));
          return read(Xlsx.zip(parts, 1)).project();
        };
    String asked = "<calcPr fullCalcOnLoad='1'/>";
    assertRefused(() -> open.apply("a||#1|" + zero, asked), "formulas were never calculated");
    assertRefused(
        () -> open.apply("a||#1|%s\nb||#1|%1$s\nc||#1|%1$s".formatted(zero), ""), "formulas");
    assertRefused(
        () -> open.apply("a||<><f>1+1</f><v>2</v>|%s\nb||#1|%1$s".formatted(zero), asked),
        "formulas");
    assertEquals(
        3, open.apply("a||#1|%s\nb||#1|%1$s\nc||#1|%1$s".formatted(zero), "<calcPr/>").size());
    assertEquals("[] 1:0", outline(open.apply("a||#1|" + zero, "")));
    assertEquals("[] 2:0", outline(open.apply("a||<><f>1+1</f><v>2</v>|" + zero, asked)));
  }

  @Test
  void aSheetWithoutAHeaderLoadsByTheNumbersOfItsColumns() {
    byte[] book = Xlsx.of(Xlsx.sheet("a||#4|#10\nb|a|#6|#20", ""));
    assertRefused(() -> read(book), "--columns activity=1,predecessors=2,ignore=3,ignore=4");
    assertEquals(
        "[] 4:10 | [0] 6:20", outline(read(book, "columns", "duration=3,cost=4").project()));
  }

  @Test
  void theSheetIsFoundUnlessSeveralHoldAProject() {
    String notes = Xlsx.sheet("Notes|none", "");
    String first = Xlsx.sheet(HEADER + "a||#1|#1", "");
    byte[] two = Xlsx.of(notes, first, Xlsx.sheet(HEADER + "a||#2|#2", ""));
    assertEquals("[] 1:1", outline(read(Xlsx.of(notes, first)).project()));
    assertRefused(() -> read(two), "'Plan 2', 'Plan 3'", "--sheet");
    assertEquals("[] 2:2", outline(read(two, "sheet", "plan 3").project()));
    assertEquals("[] 1:1", outline(read(two, "sheet", "2").project()));
    assertRefused(() -> read(two, "sheet", "Costs"), "no sheet 'Costs'");
  }

  @Test
  void damageAndZipBombsAreRefused() {
    byte[] whole = Xlsx.of(Xlsx.sheet(HEADER + "a||#1|#1", ""));
    assertRefused(() -> read(Arrays.copyOf(whole, whole.length / 2)), "damaged");
    assertRefused(
        () -> read(Xlsx.zip(Map.of("content.xml", "<office/>"), 1)), "OpenDocument", "xlsx");
    assertRefused(
        () -> read(Xlsx.zip(Map.of("xl/sharedStrings.xml", " ".repeat(1 << 20)), 33)),
        "unpacks to more");
  }
}
