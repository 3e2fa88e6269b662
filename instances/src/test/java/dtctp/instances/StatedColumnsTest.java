package dtctp.instances;

import static dtctp.instances.Samples.HEADER;
import static dtctp.instances.Samples.assertRefused;
import static dtctp.instances.Samples.assertWarns;
import static dtctp.instances.Samples.outline;
import static dtctp.instances.Samples.read;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dtctp.core.InputException;
import dtctp.instances.internal.read.Reading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The refusal of a table shows the flag with which it loads. */
class StatedColumnsTest {
  private static final String CHAIN = "[] 4:10 | [0] 6:20";

  @Test
  void aRefusalShowsEachColumnAndAFlagToEdit() {
    assertRefused(
        () -> read("Kode,Durasi,Pendahulu,Biaya\nB1,4,,300\nC3,5,B1,200"),
        "   2  'Durasi'                  ignore            '4', '5'",
        "   3  'Pendahulu'               predecessors      '', 'B1'",
        "\n  --columns activity=1,ignore=2,predecessors=3,ignore=4\n");
    assertFalse(
        assertThrows(InputException.class, () -> read(HEADER + "a,,1,x"))
            .getMessage()
            .contains("\n"));
  }

  static Stream<Arguments> tables() {
    String four = "activity=1,predecessors=2,duration=3,cost=4";
    return Stream.of(
        arguments("a,,4,10\nb,a,6,20", four),
        arguments("a\t-\t4\t10\nb\ta\t6\t20", four),
        arguments("a - 4 10\nb a 6 20", four),
        arguments("Kode Sebelum Lama Biaya\na - 4 10\nb a 6 20", four),
        arguments("Kode,Sebelum,Lama,2026,2027\nc,,4,10,9\nd,c;c,6,20,9", four),
        arguments(
            ",,Duration,,Cost,\nTask,After,Slow,Quick,Slow,Quick\na,,4,2,10,16\nb,a,6,5,20,25",
            "activity=1,predecessors=2,duration=3,cost=5"),
        arguments("Plan, stage one\nx;y;z;w\na;;4;10\nb;a;6;20", four),
        arguments("Cost,Duration,Crash time,Predecessors\na,,4,10\nb,a,6,20", four),
        arguments("Kode,Sebelum,Lama,2026\na,,4,10\nb,a,6,20", four),
        arguments("0,1,2,3\na,,4,10\nb,a,6,20", four),
        arguments("Kode,Sebelum,Lama,Biaya\na,Tidak ada,4 hari,10\nb,a,6 hari,20", four),
        arguments("Task,After,1,2\na,,4,10\nb,a,6,20", four),
        arguments(
            "Task,After,Days,Labour,Material,Cost\na,,4,10,,99\nb,a,6,15,5,99", four + ",cost=5"),
        arguments("Task,After,Days,Fixed,Daily\na,,4,2,2\nb,a,6,2,3", four + ",daily-cost=5"),
        arguments("Task,After,Days,Cost,Cost per day\na,,4,10,2.5\nb,a,6,20,3.5", "cost=4"),
        arguments("x,y,z,w\nDig,,4,10\nDig,1,6,20", "name=1,predecessors=2,duration=3,cost=4"));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void noGuessOverrulesTheFlag(String text, String columns) {
    assertEquals(CHAIN, outline(text, "columns", columns));
  }

  @Test
  void costsAreAddedUpInEveryLayout() {
    String flag = "activity=1,predecessors=2,duration=3,cost=4,cost=5,";
    String row = "\na,,4,7,3,3,9,4";
    assertEquals(
        "[] 4:10 3:13",
        outline("p,q,r,s,t,u,v,w" + row, "columns", flag + "duration=6,cost=7,cost=8"));
    assertEquals(
        "[] 4:10 3:13",
        outline(
            "p,q,r,s,t,u,v,w" + row,
            "columns",
            flag + "crash-duration=6,crash-cost=7,crash-cost=8"));
    assertRefused(
        () -> read("id,preds,days,Labour cost,Material cost\na,,2,10,20"),
        "add them",
        "cost=4,cost=5");
  }

  @Test
  void aTableNeedsNoLinksOnceEveryColumnHasARole() {
    Reading reading = read("x,y\na,4\nb,6", "columns", "activity=1,duration=2");
    assertEquals("[] 4:0 | [] 6:0", outline(reading.project()));
    assertWarns(reading, "no column holds links");
  }

  @Test
  void aNameThatTheTableLacksIsPointedOut() {
    assertRefused(
        () -> read("id,preds,days,Outlay\na,,4,90", "columns", "cost=Outlya"),
        "'outlya', which the table lacks");
    assertWarns(read(Samples.SHED_CSV, "columns", "name=Description"), "lacks");
  }

  /** Names are drawn from those that mislead most, and the header may be missing. */
  @Test
  void anyRectangularTableLoadsByTheNumbersOfItsColumns() {
    List<String> names =
        List.of(
            "Crash cost",
            "From",
            "To",
            "a",
            "m",
            "b",
            "Optimistic",
            "Pessimistic",
            "Level",
            "WBS",
            "Lag",
            "Cost (k)",
            "Successors",
            "Time",
            "Qwe",
            "Rty",
            "Mode",
            "Active",
            "Cost per day");
    for (int seed = 0; seed < Integer.getInteger("fuzz.rounds", 2000) / 4; seed++) {
      Random random = new Random(seed);
      List<String> roles =
          new ArrayList<>(
              List.of("activity", "predecessors", "duration", "cost", "cost", "ignore", "ignore"));
      Collections.shuffle(roles, random);
      String mark = List.of(",", ";", "\t", "|").get(random.nextInt(4));
      List<String> lines = new ArrayList<>();
      if (random.nextInt(4) > 0) {
        lines.add(
            roles.stream()
                .map(role -> names.get(random.nextInt(names.size())))
                .collect(joining(mark)));
      }
      List<String> expected = new ArrayList<>();
      for (int j = 0; j < 5; j++) {
        int days = 1 + random.nextInt(9);
        int half = 10 + random.nextInt(90);
        Map<String, Object> cells =
            Map.of(
                "activity",
                j + 1,
                "predecessors",
                j == 0 ? "" : j,
                "duration",
                days,
                "cost",
                half,
                "ignore",
                random.nextInt(5));
        lines.add(roles.stream().map(role -> cells.get(role).toString()).collect(joining(mark)));
        expected.add("[%s] %s:%s".formatted(j == 0 ? "" : j - 1, days, 2 * half));
      }
      String flag =
          IntStream.range(0, roles.size())
              .mapToObj(k -> roles.get(k) + "=" + (k + 1))
              .collect(joining(","));
      String text = String.join("\n", lines);
      assertEquals(
          String.join(" | ", expected),
          assertDoesNotThrow(() -> outline(text, "columns", flag), text),
          text + "\n" + flag);
    }
  }
}
