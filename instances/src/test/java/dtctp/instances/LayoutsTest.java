package dtctp.instances;

import static dtctp.instances.Samples.HEADER;
import static dtctp.instances.Samples.SHED;
import static dtctp.instances.Samples.SHED_CSV;
import static dtctp.instances.Samples.assertWarns;
import static dtctp.instances.Samples.outline;
import static dtctp.instances.Samples.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One project gives one answer, in whatever form it is kept. */
class LayoutsTest {
  private static final String PAIRS =
      "P,,3,2,1200,1550.5\nQ,P,5,3,700,1100\nR,P,2,2,40,40\nS,QR,1,-,3000,-\n";
  private static final String PAIRS_BY_MODE =
      "P,,3,1200,2,1550.5\nQ,P,5,700,3,1100\nR,P,2,40,,\nS,Q R,1,3000,,\n";
  private static final String WIDE =
      "P,-,3,1200,2,1550.5\nQ,P,5,700,4,900,3,1100\nR,P,2,40,-,-\nS,Q;R,1,3000,0,0\n";

  static Stream<String> forms() {
    return Stream.of(
        SHED_CSV,
        SHED_CSV.replace("\n", "\r"),
        SHED_CSV.replace("\n", ",\r\n\r\n").replace(",", " , "),
        SHED_CSV
            .replace(',', ';')
            .replace('.', ',')
            .replace("1200", "1.200")
            .replace("3000", "3 000 €"),
        SHED_CSV.replace(',', '\t').replace("1200", "USD 1,200").replace("3000", "3k"),
        SHED_CSV
            .replace(",", " | ")
            .replaceAll("(?m)^(.+)$", "| $1 |")
            .replaceFirst("\n", "\n|---|:-:|--|--|\n"),
        SHED_CSV.replace("1550.5", "١٬٥٥٠٫٥").replace("700", "७००").replace("3000", "3E+03"),
        "Shed, \"draft\nactivity, duration and cost\n\n"
            + SHED_CSV
            + HEADER
            + "# a, b, c, d, e\nTotal,,20,8490.5\nSource: site office, 2031\n",
        SHED_CSV.replace("cost\n", "cost\n,,(days),(EUR)\nGround works,,,\n"),
        "Task,Pred,D1,C1,D2,C2,D3,C3\n" + WIDE,
        "Job,Depends on,Mode 1 Duration,Mode 1 Cost,Mode 2 Duration,Mode 2 Cost,Mode 3 Duration,Mode 3 Cost\n"
            + WIDE,
        "Task,After,Option 1,,Option 2,,Option 3,\n,,Dur,Cost,Dur,Cost,Dur,Cost\n" + WIDE,
        "ActivityID,PrecededBy,NormalDuration,CrashDuration,NormalCost,CrashCost\n" + PAIRS,
        "Task,Pred,Duration A,Cost A,Duration B,Cost B,Duration C,Cost C\n" + WIDE,
        "task,parents,max_duration,min_duration,min_cost,max_cost\n" + PAIRS,
        "Act.,Imm. Pred.,Normal,Crash,Normal $,Crash $\n" + PAIRS,
        "فعالیت,پیش نیاز,t_normal,t_crash,c_normal,c_crash\n" + PAIRS,
        "act,ipa,nt,ct,nc,cc\n" + PAIRS,
        "Activity,Predecessors,Time (weeks),,Cost ($),\n,,Normal,Crash,Normal,Crash\n" + PAIRS,
        ",,Normal,,Crash,\nActivity,Predecessors,Time,Cost,Time,Cost\n" + PAIRS_BY_MODE,
        "Vorgang,Vorgänger,Dauer,Kosten,\"Crash\ntime\",Cost (crash)\n" + PAIRS_BY_MODE,
        "id,days,max reduction,cost,crash cost ($/day),preds\nP,3,1,1200,350.5,N/A\nQ,5,2,700,200,P\nR,2,0,40,,P\nS,1,,3000,,Q and R\n",
        """
        COST,Successors,Owner,MODE,Duration,Task Name
        1200,"Doors, locks, Roof",Kim,1,3 days,Base
        700,Paint,,1,5d,"Doors, locks"
        40,Paint,,1,2 days?,Roof
        1550.5,,,2,2,Base
        900,,,2,4,"Doors, locks"
        1100,,,3,3,"Doors, locks"
        3000,none,,1,1 day,Paint
        """,
        """
        No.,Activity,Predecessors,Lag,Normal time,Crash time,Normal cost,Crash cost
        1,Base,0,,3,2,1200,1550.5
        2,Walls,1FS,0d,5,3,700,1100
        3,Walls,1FS+0 days,0,2,2,40,40
        4,Paint,"2FS,3",0,1,1,3000,3000
        """,
        """
        Task  Predecessors  D1  C1    D2  C2      D3  C3
        P                   3   1200  2   1550.5
        Q     P             5   700   4   900     3   1100
        R     P             2   40
        S     Q R           1   3000
        """,
        "Task Pred D1 C1 D2 C2 D3 C3\nP - 3 1200 2 1550.5\nQ P 5 700 4 900 3 1100\nR P 2 40\nS Q, R 1 3000\n",
        "Task\u00a0Pred Dur\tCost\tDur   Cost\tDur\tCost\t\n1\t\t3\t1200\t2\t1550.5\n2\t1\t5 700\t4 900\t3\t1100\n3\t1\t2\t40\n4  2,3\t1\t3000\n",
        "Task\tPred\tD1\tC1\tD2 C2\tD3\tC3\n1\t\t3\t1200\t2\t1550.5\n2\t1\t5\t700\t4\t900\t3\t1100\n3\t1\t2\t40\n4\t[2, 3]\t1\t3000\n");
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFormIsTheSameProject(String text) {
    assertEquals(SHED, outline(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
  void encodingsAreFoundWithAndWithoutAMark(String name) {
    Charset charset = Charset.forName(name);
    String text = SHED_CSV.replace("P", "Bétonnage");
    for (String mark : name.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
      assertEquals(read(text).project(), read((mark + text).getBytes(charset)).project());
    }
  }

  @Test
  void aCodePageIsAGuessUntilItIsNamed() {
    byte[] bytes = SHED_CSV.replace("P", "Крыша").getBytes(Charset.forName("windows-1251"));
    assertWarns(read(bytes), "--encoding");
    assertEquals("Крыша", read(bytes, "encoding", "cp1251").project().activities().get(0).id());
  }

  @Test
  void idsAreTextNotNumbers() {
    assertEquals(
        "[] 1:1 | [] 1:1 | [1] 1:1 | [0, 2] 1:1",
        outline(HEADER + "1.1,,1,1\n1.10,,1,1\n01,1.10,1,1\n1,01 1.1,1,1"));
    assertWarns(read(HEADER + "01,,1,1\n02,1,1,1"), "leading zeros");
  }

  @Test
  void nAndAAreLinksOnlyInAList() {
    assertEquals(
        "[] 1:1 | [] 1:1 | [0, 1] 1:1", outline(HEADER + "N,N/A,1,1\nA,NA,1,1\nT,N A,1,1"));
  }

  @Test
  void anUnevenRiseIsRoundedAndFractionalEndsAreKept() {
    String header = "id,preds,normal time,crash time,normal cost,crash cost\n";
    assertEquals("[] 4:0 3:33.333333 2:66.666667 1:100", outline(header + "a,,4,1,0,100"));
    assertEquals("[] 3.5:10 3:20 2:40 1.5:50", outline(header + "a,,3.5,1.5,10,50"));
  }

  @Test
  void deviationsComeFromIntervalsPercentagesOrTheOption() {
    assertEquals("[] 1:10~3", outline("id,preds,duration,cost,cost_low,cost_high\na,,1,10,7,11"));
    assertEquals("[] 1:50~5", outline("id,preds,duration,cost,deviation (%)\na,,1,50,10"));
    assertEquals("[] 2:50~1 1:60~2", outline("id,preds,d1,c1,dev1,d2,c2,dev2\na,,2,50,1,1,60,2"));
    assertEquals("[] 1:12~2.4", outline(HEADER + "a,,1,12", "uncertainty", "20%"));
    assertWarns(
        read("id,preds,duration,cost,deviation\na,,1,50,1", "uncertainty", "20%"), "not used");
  }

  @Test
  void whatIsDoubtfulIsReadWithAWarning() {
    assertEquals(List.of(), read(SHED_CSV).warnings());
    assertWarns(
        read(HEADER + "a,,30,10\na,,2,11\na,,26,12"), "mode 2 (duration 2, cost 11) is faster");
    assertWarns(
        read("id,preds,duration,cost,material cost\na,,1,2,3"), "'material cost' is ignored");
    assertWarns(read(HEADER + "a,,1,\"1,250\""), "read as 1250");
    assertWarns(read(HEADER + "１,,2,1\n1,,1,2"), "two activities");
    assertWarns(read(HEADER + "a,,1,0.30000000000000004"), "rounded");
    assertWarns(read(HEADER + "a,,2,1\nb,,1,1\na,,1,2"), "stand apart");
    assertWarns(read("id,preds,successors,duration,cost\na,,b,1,1\nb,,,1,1"), "differ");
  }
}
