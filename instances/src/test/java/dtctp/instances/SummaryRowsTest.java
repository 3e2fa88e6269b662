package dtctp.instances;

import static dtctp.instances.Samples.assertRefused;
import static dtctp.instances.Samples.assertWarns;
import static dtctp.instances.Samples.links;
import static dtctp.instances.Samples.outline;
import static dtctp.instances.Samples.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The summary rows of schedulers' exports are no activities, and pass their links on. */
class SummaryRowsTest {
  private static final String LINKS = "3: 4:3 6:3,4 7:3,4";

  /** Rows 1, 2 and 5 are summaries, and 5 follows 2. */
  private static String export(String column, String marks) {
    return ("ID,Name,Duration,Predecessors,Cost,"
            + column
            + "\n"
            + "1,House,9 days,,$100,%s\n2,Below,5 days,,$30,%s\n3,Dig,2 days,,$10,%s\n4,Pour,3 days,3,$20,%s\n"
            + "5,Above,4 days,2,$70,%s\n6,Frame,4 days,,$45,%s\n7,Roof,1 day,,$25,%s\n")
        .formatted((Object[]) marks.split(",", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Outline Level | 1,2,3,3,2,3,3
      Outline_Level | 0.0,1.0,2.0,2.0,1.0,2.0,2.0
      Level | 1,2,3,3,2,3,3
      Gliederungsebene | 1,2,3,3,2,3,3
      Notes | ,,,,,,
      Indent | 0,1,2,2,1,2,2
      WBS | 1,1.1,1.1.1,1.1.2,1.2,1.2.1,1.2.2
      WBS Code | 0,1.0,1.1,1.2,2.0,2.1,2.2
      WBS | H,H.A,H.A,H.A,H.B,H.B,H.B
      Outline Number | 1,1.9,1.9.1,1.9.2,1.10,1.10.1,1.10.2
      Parent ID | ,1,2,2,1,5,5
      Summary | Yes,Yes,No,No,Yes,No,No
      Task Type | Summary,Summary,Task,Task,Summary,Task,Task
      """)
  void anyMarkOfTheOutlineWillDo(String column, String marks) {
    assertEquals(LINKS, links(export(column, marks)));
    assertWarns(read(export(column, marks)), "summary rows are no activities (3,");
  }

  @Test
  void indentsAndDottedIdsCountWhereTheRowsAddUp() {
    String indented =
        export("Notes", ",,,,,,")
            .replaceAll(",(Below|Above)", ",  $1")
            .replaceAll(",(Dig|Pour|Frame|Roof)", ",    $1");
    assertEquals(LINKS, links(indented));
    String dotted = "ID,Preds,Days,Cost\n1,,5,%s\n1.1,,2,10\n1.2,1.1,3,20\n2,1,1,5";
    assertEquals("1.1: 1.2:1.1 2:1.1,1.2", links(dotted.formatted("30")));
    assertEquals("1.1: 1.2:1.1 2:1.1,1.2", links(dotted.formatted("")));
    assertEquals("1: 1.1: 1.2:1.1 2:1", links(dotted.formatted("31")));
    assertEquals("a: b:a c:b", links("ID,Preds,Days,Cost\n0,,6,60\na,,2,10\nb,a,3,20\nc,b,1,30"));
  }

  @Test
  void activitiesThatShareAWbsCodeOrALevelStay() {
    assertEquals(
        "a: b:a c:b", links("ID,WBS,Preds,Days,Cost\na,P.1,,4,10\nb,P.1,a,3,20\nc,P.1.1,b,2,5"));
    assertEquals("a: b:a c:a", links("ID,Level,Preds,Days,Cost\na,1,,4,10\nb,2,a,3,20\nc,2,a,2,5"));
  }

  @Test
  void aSumByChanceIsNoSummary() {
    assertEquals("a: b: c: d:b", links("ID,Preds,Days,Cost\na,,7,60\nb,,2,10\nc,,3,20\nd,b,7,30"));
    assertEquals("a: b: c: d:", links("ID,Preds,Days,Cost\na,,7,60\nb,,2,10\nc,,3,20\nd,,1,30"));
    assertEquals(
        "a: b:a c:a d:b", links("ID,Preds,Days,Cost\na,,6,60\nb,a,2,10\nc,a,3,20\nd,b,1,30"));
    assertEquals("a: b: c: d:b", links("ID,Preds,Days,Cost\na,,6,30\nb,,2,10\nc,,3,20\nd,b,1,35"));
  }

  @Test
  void anInactiveTaskAndAnEmptyRowTakeNoTime() {
    assertEquals(
        "[] 2:10 | [0] 0:0 | [1] 1:5",
        outline(
            "ID,Active,Name,Duration,Predecessors,Cost\n1,Yes,Dig,2,,10\n2,,,,,\n3,No,Old,4,1,20\n4,Yes,Fill,1,3,5"));
  }

  @Test
  void thePlainFileMeansWhatItSays() {
    String text = Samples.HEADER + "1,,5,30\n1.1,,2,10\n1.2,1.1,3,20";
    assertEquals("1: 1.1: 1.2:1.1", links(text));
    assertWarns(read(text), "looks like a summary");
  }

  @Test
  void primaveraBandsStandInTheIdColumn() {
    assertEquals(
        "A10: A20:A10 A30:A20SS+1",
        links(
            """
            Activity ID,Activity Name,Original Duration,Predecessor Details,Budgeted Total Cost
            House,,6,,$60
              Civil,,5,,$30
                A10,Dig,2,,$10
                A20,Pour,3,A10: FS,$20
              Civil,,3,,$30
                A30,Drain,3,A20: SS 1,$30
            """));
  }

  @Test
  void typesLagsAndDatesReachTheActivities() {
    String text = export("Outline Level,start_after", "1,2,3,3,2,3,3").replace("$70,2", "$70,2,8");
    assertEquals(
        "3: 4:3 6:3FS+1,4FS+1 7:3FS+1,4FS+1", links(text.replace("4 days,2,", "4 days,2FS+1d,")));
    assertEquals("3: 4:3 6:3SS 7:3SS", links(text.replace("4 days,2,", "4 days,2SS,")));
    assertWarns(read(text.replace("4 days,2,", "4 days,2FF,")), "stricter");
    assertEquals(
        List.of(0, 0, 8, 8),
        read(text).project().activities().stream()
            .map(a -> a.startAfter().map(BigDecimal::intValue).orElse(0))
            .toList());
  }

  @Test
  void whatCannotBePassedOnIsSaid() {
    String text = export("Outline Level", "1,2,3,3,2,3,3");
    assertWarns(read(text.replace("$70", "$90")), "line 6 costs more");
    assertEquals(outline(text), outline(text.replace("$70", "$90")));
    assertRefused(
        () -> read(text.replace("2 days,,", "2 days,2,")), "line 4", "summary of the other");
    assertRefused(
        () -> read(export("Summary", "Yes,Yes,No,No,Yes,No,No").replace("$70", "")),
        "Outline level");
  }
}
