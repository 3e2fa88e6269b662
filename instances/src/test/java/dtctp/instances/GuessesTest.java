package dtctp.instances;

import static dtctp.instances.Samples.HEADER;
import static dtctp.instances.Samples.assertRefused;
import static dtctp.instances.Samples.assertWarns;
import static dtctp.instances.Samples.links;
import static dtctp.instances.Samples.outline;
import static dtctp.instances.Samples.read;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dtctp.instances.internal.read.Reading;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A guess that can change the answer is corroborated by the file, or refused. */
class GuessesTest {
  private static final String CHAIN = "[] 4:10 | [0] 6:20 | [1] 5:30";
  private static final String FREE = "[] 4:0 | [0] 6:0 | [1] 5:0";
  private static final String CRASHED = "[] 4:10 3:13 2:16 | [0] 6:20 5:25";
  private static final String PAIRS = "a,,4,10,2,16\nb,a,6,20,5,25";

  /** The likely durations are 3, 5 and 4, and the PERT means those of the chain. */
  private static final String POINTS = "a,,2,3,10,%s10\nb,a,4,5,12,%s20\nc,b,3,4,11,%s30";

  static Stream<Arguments> forms() {
    String expected = POINTS.formatted("4,", "6,", "5,");
    return Stream.of(
        arguments(
            CHAIN,
            "id,preds,Optimistic (O),Most Likely (M),Pessimistic (P),Expected (TE),cost\n"
                + expected),
        arguments(
            CHAIN,
            "id,preds,Optimistic $O$ (days),Most Likely $M$ (days),Pessimistic $P$ (days),Expected Time $T_E$ (days),cost\n"
                + expected),
        arguments(CHAIN, "id,preds,O,M,P,PERT,cost\n" + expected),
        arguments(CHAIN, "id,preds,to,tm,tp,te,cost\n" + expected),
        arguments(CHAIN, "id,preds,a,m,b,(a+4m+b)/6,cost\n" + expected),
        arguments(CHAIN, "id,preds,Min,Mode,Max,Mean,cost\n" + expected),
        arguments(CHAIN, "id,preds,Best case,Normal,Worst case,Expected time,cost\n" + expected),
        arguments(CHAIN, "id,preds,Optimistic,Most likely,Pessimistic,Duration,cost\n" + expected),
        arguments(
            CHAIN,
            "Tarea,Precedencias,T. optimista,T. más probable,T. pesimista,Tiempo esperado,Coste\n"
                + expected),
        arguments(
            CHAIN, "id,Wajib,x,y,z,Duration,Cost\na,,1,2,9,4,10\nb,a,2,3,9,6,20\nc,b,3,4,9,5,30"),
        arguments(
            CHAIN,
            "id,preds,Duration,Baseline duration,Cost,Baseline cost\na,,4,5,10,9\nb,a,6,7,20,19\nc,b,5,5,30,31"),
        arguments(CHAIN, "Act.,Prede.,Total time,Total cost\na,,4,10\nb,a,6,20\nc,b,5,30"),
        arguments(
            CHAIN,
            "| **Task** | **After** | Days | Cost |\n|-|-|-|-|\n| **a** | - | **4** | 10 |\n| `b` | **a** | 6 | 20 |\n| c | b | 5 | 30 |\n| **Total** | | 15 | 60 |"),
        arguments(
            CHAIN,
            "Task Name,Duration,Predecessors,Cost\nTest,4,,10\nMend,6,1,20\nTest,5,2FS,30\nTotal,15,,60"),
        arguments(CHAIN, "Duration,Predecessors,Cost\n4,0,10\n6,1,20\n5,2,30"),
        arguments(CHAIN, HEADER + "a,,4,10 MXN\nb,a,6,$20\nc,b,5,30"),
        arguments(FREE, "activity,predecessors,duration\na,,4\nb,a,6\nc,b,5"),
        arguments(
            FREE,
            "Task,After,Days,ES,EF,Slack,Workers,% done,Owner\na,,4,0,4,0,2,50,Kim\nb,a,6,4,10,0,3,0,Lee\nc,b,5,10,15,0,2,0,Kim"),
        arguments(
            FREE,
            "Name,Outline level,Duration,Predecessors\nAll,1,15 days,\nDig,2,4 days,\nPour,2,6 days,2\nFill,2,5 days,3"),
        arguments(FREE, "Task Days Predecessors\na 4\nb 6 a\nc 5 b"),
        arguments(
            FREE,
            "Task,After,Days,EST,EFT,σ²,Cost\na,,4,0,4,0.44,\nb,a,6,4,10,1.78,\nc,b,5,10,15,1,"),
        arguments(
            FREE,
            "ID,Name,Duration,Predecessors\n0,Dig,4,\n1,Pour,6,0\n2,Fill,5,1\n\nID,Name,Default role\n0,Kim,Manager"),
        arguments(
            CHAIN,
            "id,preds,Best,Likely,Worst,Average crew,Expected time,Expected profit,cost\n"
                + POINTS.formatted("3,4,900,", "5,6,900,", "4,5,900,")),
        arguments(
            CHAIN, "id,preds,a,b,m,te,cost\na,,2,10,3,4,10\nb,a,4,12,5,6,20\nc,b,3,11,4,5,30"),
        arguments(
            CHAIN,
            "Task,After,Days,Cost,Crew size,Revenue\na,,4,10,2,15\nb,a,6,20,3,26\nc,b,5,30,1,31"),
        arguments(
            CHAIN,
            "Name,Priority,Duration,Predecessors,Cost\nDig,2,4,,10\nPour,1,6,1,20\nFill,3,5,2,30"),
        arguments(
            "[] 4:10 2:16 | [0] 6:20 7:15",
            ",,Standard,,Subcontracted,\nTask,After,Time,Cost,Time,Cost\na,,4,10,2,16\nb,a,6,20,7,15"),
        arguments(
            "[] 4:10 2:16 | [0] 6:20 5:25",
            ",,Firm A,,Firm B,\nTask,After,Time,Cost,Time,Cost\n" + PAIRS),
        arguments(
            FREE,
            "Task,After,Opt,ML,Pess,t,V\na,,2,3,10,4,1.78\nb,a,4,5,12,6,1.78\nc,b,3,4,11,5,1.78"),
        arguments(CHAIN, "From,To,Days,Max crew,Cost\n1,2,4,9,10\n2,3,6,9,20\n3,4,5,9,30"),
        arguments(FREE, "Task,After,Year,Mean duration\na,,2027,4\nb,a,2027,6\nc,b,2028,5"),
        arguments(
            "[] 4:10 3:16", ",,Normal,,Night shift,\nTask,After,Time,Cost,Time,Cost\na,,4,10,3,16"),
        arguments(FREE, "From,To,to,tm,tp\n1,2,3,4,9\n2,3,5,6,9\n3,4,2,5,9"),
        arguments(
            "[] 6:100 4:200", "Task,After,D1,C1,D2,C2,Best,Likely,Worst\nx,,6,100,4,200,4,5,12"),
        arguments(
            CHAIN, "Task,After,Baseline duration,Hours,Cost\na,,4,32,10\nb,a,6,48,20\nc,b,5,40,30"),
        arguments(CHAIN, "id,preds,t0,tm,tp,te,cost\n" + expected),
        arguments(
            CHAIN,
            "Task,After,Duration,Qty,Unit,Cost\na,,4,3,day,10\nb,a,6,2,week,20\nc,b,5,1,day,30"),
        arguments("[] 6:100 4:200", "Task,After,a,m,b,D1,C1,D2,C2\nx,,4,5,12,6,100,4,200"),
        arguments(
            FREE,
            "| **Task** | **After** | **Days** |\n|--|--|--:|\n| a | | 4 |\n| **Task** | **After** | **Days** |\n| b | a | 6 |\n| c | b | 5 |"),
        arguments(FREE, "From,To,Days\n1,2,4\n2,3,6\n3,4,5"),
        arguments(FREE, "From,To,a,m,b\n1,2,3,4,9\n2,3,5,6,9\n3,4,2,5,9"),
        arguments(FREE, "Task,After,Days,Quantity,Unit\na,,4,120,m3\nb,a,6,40,t\nc,b,5,8,days"),
        arguments(FREE, "Name,Duration,Predecessors\nAll,15,\n  Dig,4,\n  Pour,6,2\n  Fill,5,3"),
        arguments(
            CHAIN,
            "Task,After,Days,Qty,Unit cost,Total cost\na,,4,2,5,10\nb,a,6,4,5,20\nc,b,5,3,10,30"),
        arguments(
            CHAIN, "Task,After,Days,Unit cost,Currency\na,,4,10,USD\nb,a,6,20,usd\nc,b,5,30,USD"),
        arguments(
            "[] 3:10 | [0] 5:20 | [1] 4:30",
            "id,preds,Opt,Most,Pess,Duration,cost\n" + POINTS.formatted(",", ",", ",")),
        arguments("[] 4:10 | [0] 6:20", "Task,After,Option\na,,4 - 10\nb,a,6 - 20"),
        arguments(CRASHED, ",,Normal,,Comprimido,\nTask,After,Time,Cost,Time,Cost\n" + PAIRS),
        arguments(CRASHED, "Task,After,Normal,,Comprimido,\n,,Time,Cost,Time,Cost\n" + PAIRS),
        arguments(
            CRASHED,
            "Task,After,Time,,Cost,\n,,Normal,Tope,Normal,Tope\na,,4,2,10,16\nb,a,6,5,20,25"),
        arguments(
            "[] 4:10 2:16 | [0] 6:20 5:25",
            ",,Wariant 1,,Wariant 2,\nTask,After,Time,Cost,Time,Cost\n" + PAIRS),
        arguments(
            "[] 4:10 2:16 | [0] 6:20 5:25",
            "Site plan,stage one\nTask,After,Time,Cost,Time,Cost\n" + PAIRS),
        arguments(
            CRASHED,
            "Task,After,Days,Cost,Max. reduct.,Crashing,Cost slope\na,,4,10,2,6,3\nb,a,6,20,1,7,5"),
        arguments(
            CRASHED,
            "Task,After,Days,Cost,Crash days,Crash cost,Slope (K)\na,,4,10,2,16,3\nb,a,6,20,5,25,5"));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void whatTheFileCorroboratesIsRead(String expected, String text) {
    assertEquals(expected, outline(text));
  }

  static Stream<Arguments> doubts() {
    String named = "Name,Duration,Predecessors,Cost\n";
    return Stream.of(
        arguments(
            ",,Normal,,Dipercepat,\nTask,After,Time,Cost,Time,Cost\n" + PAIRS,
            "'Dipercepat'] may be"),
        arguments(
            "Task,After,Normal,,Dipercepat,\n,,Time,Cost,Time,Cost\n" + PAIRS,
            "'Dipercepat'] may be"),
        arguments(
            ",,Labour,,Plant,,Total,\nTask,After,Time,Cost,Time,Cost,Time,Cost\na,,5,80,3,10,5,90",
            "parts of a total"),
        arguments(
            "Task,After,Labour,,Plant,,Total,\n,,Time,Cost,Time,Cost,Time,Cost\na,,5,80,3,10,5,90",
            "parts of a total"),
        arguments(
            "Task,After,Time,Cost,Time (hired),Cost (hired)\na,,4,10,2,16\nb,a,6,20,7,15",
            "further mode"),
        arguments(
            "Task,After,Days,Cost\na,,4,10\n\nTask,After,Days to go,Cost\nb,a,6,20",
            "'Days to go'"),
        arguments("Task,After,Time,Cost,Cepat,Biaya cepat\n" + PAIRS, "crash-duration"),
        arguments(",,Standard,,Premium,\nTask,After,Time,Cost,Time,Cost\n" + PAIRS, "may be modes"),
        arguments(
            "Task,After,Normal time,Normal cost,Tiempo límite,Pendiente\na,,4,10,2,3\nb,a,6,20,5,5",
            "crash-duration"),
        arguments("Task,After,Days,Crew charge\na,,4,1000\nb,a,6,2000", "'Crew charge'"),
        arguments("Task,After,Days,Resources\na,,4,$10\nb,a,6,$20", "'Resources'"),
        arguments(named + "Dig,6,,10\nFence,2,,10\nPour,8,2,20\nPaint,5,3,40", "for row numbers"),
        arguments("Task,After,Days,Biaya\na,,4,10\nb,a,6,20", "unless it is one of ['Biaya']"),
        arguments("Task,After,Days,Resource cost\na,,4,10\nb,a,6,20", "'Resource cost'"),
        arguments(
            "Task,After,Days,Low,Likely,High\na,,4,90,100,130\nb,a,6,190,200,260",
            "no column for cost"),
        arguments("Task,After,Duration\na,,4 - 6\nb,a,5 - 8", "'4 - 6' in the column"),
        arguments("Task,After,Duration\na,,1:30\nb,a,2:15", "'1:30' in the column"),
        arguments("Task,After,Days,Quantity,Unit price\na,,4,2,5\nb,a,6,4,5", "for one unit"),
        arguments(
            "Task,After,Duration,Unit,Cost\na,,4,days,10\nb,a,2,weeks,20", "'Unit' names several"),
        arguments("Task,After,Days,Cost,In\na,,4,10,USD\nb,a,2,20,MXN", "'In' names several"),
        arguments("Task,After,Time N,Time C,Cost N,Cost C\na,,4,2,10,16", "'Cost N' may stand"),
        arguments("Task,After,N time,C time,N cost,C cost\na,,4,2,10,16", "'N cost' may stand"),
        arguments("Task,After,Time,,Cost,\n,,Slow,Quick,Slow,Quick\na,,4,2,10,16", "'Time Quick'"),
        arguments(HEADER + "a,,1,100 USD\nb,a,1,2000 MXN", "currencies"),
        arguments(HEADER + "a,,1,100 JPY\nb,a,1,2000 CNY", "currencies"),
        arguments("id,preds,lag,days,cost\n7,,,1,1\n8,7FS+10,100,1,1", "two different"),
        arguments("id,preds,lag,days,cost\n7,,,1,1\n8,7FS+2d,2w,1,1", "two different"),
        arguments(named + "Dig,4,,10\nPour,6,2,20\nFill,5,3,30", "unknown predecessor"),
        arguments(named + "Dig,4,,10\nPour,6,0,20\nFill,5,2,30", "unknown predecessor"),
        arguments(named + "Dig,4,,10\nPour,6,1,20\n,,,\nFill,5,2,30", "unknown predecessor"),
        arguments(named + "Dig,4,,10\nDig,3,,12\nFill,5,2,30", "unknown predecessor"),
        arguments("ID,Duration,Predecessors,Cost\n10,4,,10\n20,6,1,20", "unknown predecessor"),
        arguments("Task,A,B\nAfter,-,A\nDuration,4,6", "transpose"),
        arguments(
            "<?xml version='1.0'?>\n<project name='Shed'><view/><tasks/></project>",
            "GanttProject"));
  }

  @ParameterizedTest
  @MethodSource("doubts")
  void whatItLeavesOpenIsRefused(String text, String cause) {
    assertRefused(() -> read(text), cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Optimistic time,Most probable time,Pessimistic time",
        "a,m,b",
        "opt_time,likely_time,pes_time",
        "Best (days),Duration,Worst (days)"
      })
  void withoutAnExpectedTimeTheMostLikelyOneIsKeptAndTheMeanOffered(String names) {
    String text = "id,preds," + names + ",cost\n" + POINTS.formatted("", "", "");
    assertEquals("[] 3:10 | [0] 5:20 | [1] 4:30", outline(text));
    assertWarns(read(text), "--pert-mean uses the PERT mean");
    assertEquals(CHAIN, outline(text, "pert-mean", "true"));
    assertWarns(read(Samples.SHED_CSV, "pert-mean", "true"), "not used");
  }

  @Test
  void lagsThatAgreeAndGanttProjectsLinksAreRead() {
    assertEquals("7: 8:7FS+10", links("id,preds,lag,days,cost\n7,,,1,1\n8,7FS+10d,10.0,1,1"));
    assertEquals(
        "0: 1:0SS+2 2:0FF,1FS-1",
        links("ID,Duration,Predecessors\n0,4,\n1,4,0-SS=P2D\n2,4,0-FF;1-FS>P-1D"));
  }

  @Test
  void noNumberOfSkippedHeadingsHidesAnotherWarning() {
    String headings =
        IntStream.range(0, 40)
            .mapToObj(k -> "Phase number %s,,,\n".formatted("x".repeat(k + 1)))
            .collect(joining());
    Reading reading = read("Task,After,Days,Cost,Deadline\n" + headings + "a,,4,\"1,250\",3");
    assertWarns(reading, "read as 1250");
    assertWarns(reading, "'Deadline' is ignored");
    assertEquals(8, reading.warnings().size());
  }

  @Test
  void noTwoColumnsThatPlannersKeepBesideTheirOwnChangeTheProject() {
    Map<String, String> others = new TreeMap<>();
    others.put("Who", "Bob Ron Bob");
    others.put("Fortschritt", "0 0 0");
    others.put("Max crew", "9 9 9");
    others.put("Week", "1 2 2");
    others.put("Team", "2 3 2");
    others.put("Buffer days", "1 0 2");
    others.put("Days worked", "4 3 0");
    others.put("Baseline duration", "3 5 5");
    others.put("Baseline cost", "12 20 31");
    others.put("Revenue", "15 26 31");
    others.put("Cost centre", "4100 4100 4200");
    others.put("Material cost", "5 8 9");
    others.put("Quantity", "120 40 300");
    others.put("Unit", "m3 t m");
    List<String> rows = List.of("a,,4,10", "b,a,6,20", "c,b,5,30");
    others.forEach(
        (one, first) ->
            others.forEach(
                (other, second) -> {
                  StringBuilder text =
                      new StringBuilder("Task,After,Duration,Cost," + one + "," + other);
                  for (int k = 0; k < rows.size(); k++) {
                    text.append(
                        "\n%s,%s,%s"
                            .formatted(
                                rows.get(k), first.split(" ", -1)[k], second.split(" ", -1)[k]));
                  }
                  if (!one.equals(other)) {
                    assertEquals(CHAIN, outline(text.toString()), text.toString());
                    assertWarns(
                        read(text.toString()), "'%s', '%s' are ignored".formatted(one, other));
                  }
                }));
  }

  @Test
  void modesBesideADurationAndACostAreNotDroppedInSilence() {
    assertWarns(read("Task,After,Days,Cost,Options\na,,4,10,3: 15; 2: 20"), "'Options' is ignored");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Project:,Riverside,,Date:,2027-03-01,",
        "Riverside school,,,,Date:,1 March 2027",
        "Riverside school,,,,,Rev B",
        ",,Own resources,,Subcontractor,",
        ",,Own crew,,Extra crew,",
        ",,Mode I,,Mode II,",
        ",,Baseline,,Option 1,",
        ",,Steel,,Concrete,"
      })
  void twoPairsOfOneNameStayTwoModesUnderATitleOrLabels(String above) {
    assertEquals(
        "[] 4:10 2:16 | [0] 6:20 5:25",
        outline(above + "\nTask,After,Time,Cost,Time,Cost\n" + PAIRS));
  }

  @Test
  void unknownLabelsThatMayMeanACrashAreNamed() {
    assertWarns(
        read(",,Biasa,,Dipercepat,\nTask,After,Time,Cost,Time,Cost\n" + PAIRS),
        "['Biasa', 'Dipercepat'] were read as two modes");
  }

  @Test
  void aTableWithoutCostsSaysSo() {
    assertWarns(read("Task,After,Days\na,,4"), "every cost is 0");
  }
}
