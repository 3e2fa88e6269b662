package dtctp.instances;

import static dtctp.instances.Samples.assertRefused;
import static dtctp.instances.Samples.assertWarns;
import static dtctp.instances.Samples.outline;
import static dtctp.instances.Samples.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dtctp.instances.internal.read.Reading;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms that time-cost tables have in textbooks, papers and planners' sheets. */
class CrashingTablesTest {
  private static final String TIMES = "Activity,Predecessors,Normal time,Crash time,";
  private static final String PAIRS = TIMES + "Normal cost,Crash cost\n";
  private static final String ROWS = "a,,4,2,400,700\nb,a,3,2,600,650\nc,a,2,2,90,90\n";
  private static final String TOTALS = "[] 4:400 3:550 2:700 | [0] 3:600 2:650 | [0] 2:90";
  private static final String ADDED = "[] 4:0 3:150 2:300 | [0] 3:0 2:50 | [0] 2:0";
  private static final String ENDS = "[] 4:400 2:700 | [0] 3:600 2:650 | [0] 2:90";
  private static final String RATES = "a,,4,2,400,150\nb,a,3,2,600,50\nc,a,2,2,90,-\n";
  private static final String ONLY_RATES = "a,,4,2,150\nb,a,3,2,50\nc,a,2,2,\n";
  private static final String DAILY = "a,,4,100\na,,2,350\nb,a,3,200\nb,a,2,325\nc,a,2,45\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Crash_Cost_Day",
        "CrashCostWeek",
        "Crash cost (day)",
        "Crash cost ($/wk)",
        "Crash $/day",
        "Daily crash cost",
        "Crash cost a day",
        "Cost to crash 1 week",
        "Unit crash cost",
        "Marginal cost",
        "Crash cost (days)",
        "crash_cost_hr",
        "Cost slope (Rs/week)",
        "Crash cost per period",
        "Expediting cost per day saved",
        "Cost/d"
      })
  void aCrashCostBesideATimeUnitIsARate(String name) {
    assertEquals(TOTALS, outline(TIMES + "Normal cost," + name + "\n" + RATES));
    assertEquals(ADDED, outline(TIMES + name + "\n" + ONLY_RATES));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Cost per day",
        "Daily cost",
        "Cost ($/day)",
        "cost_day",
        "Day rate",
        "Normal cost/day",
        "$/day",
        "Hourly rate",
        "Cost (per day)"
      })
  void aCostPerDayIsMultipliedByTheDuration(String name) {
    for (String separator : List.of(",", "\t", " | ")) {
      Reading reading =
          read(("Activity,Predecessors,Duration," + name + "\n" + DAILY).replace(",", separator));
      assertEquals(ENDS, outline(reading.project()));
      assertWarns(reading, "multiplied");
    }
  }

  static Stream<Arguments> forms() {
    String options = "Activity\tAfter\t%s\na\t-\t%s\nb\ta\t%s\nc\ta\t%s";
    return Stream.of(
        arguments(
            TOTALS,
            TIMES
                + "Normal cost per day,Crash cost\na,,4,2,100,700\nb,a,3,2,200,650\nc,a,2,2,45,90"),
        arguments(
            TOTALS,
            TIMES
                + "Normal cost per day,Crash cost per day\na,,4,2,100,150\nb,a,3,2,200,50\nc,a,2,2,45,"),
        arguments(TOTALS, PAIRS + ",,(days),(days),($),($/day)\n" + RATES),
        arguments(TOTALS, PAIRS + "a,,4,2,$0.4k,$150/day\nb,a,3,2,$600,$50 a day\nc,a,2,2,$90,"),
        arguments(
            TOTALS,
            TIMES
                + "Cost,Crash cost,Crash cost/day\na,,4,2,400,300,150\nb,a,3,2,600,50,50\nc,a,2,2,90,,"),
        arguments(
            TOTALS,
            TIMES
                + "Cost,Crash cost,Slope\na,,4,2,400,700,150\nb,a,3,2,600,650,50\nc,a,2,2,90,90,#DIV/0!"),
        arguments(TOTALS, TIMES + "Labour cost,Crash cost\n" + ROWS),
        arguments(TOTALS, PAIRS + ROWS + ",,,,1090,1440"),
        arguments(TOTALS, PAIRS + ROWS + ",,7,4,\"$1,090\","),
        arguments(TOTALS, PAIRS + ROWS + "Razem,,9,6,1090,1440"),
        arguments(TOTALS, PAIRS + ROWS + "Σ,,,,1090,"),
        arguments(
            TOTALS,
            PAIRS
                + "a,,4,2,400,700\nb,a,3,2,600,650\n,,,,1000,1350\nc,a,2,2,90,90\n,,,,90,90\n,,,,1090,1440"),
        arguments(TOTALS + " | [1, 2] 0:0", PAIRS + ROWS + "end,b c,0 days,,,"),
        arguments(TOTALS + " | [1, 2] 0:0", PAIRS + ROWS + "Finish,b c,-,-,-,-"),
        arguments(ADDED, TIMES + "Crash cost\na,,4,2,300\nb,a,3,2,50\nc,a,2,,"),
        arguments(
            ADDED,
            TIMES + "Crash cost,Crash cost per day\na,,4,2,700,150\nb,a,3,2,650,50\nc,a,2,2,90,0"),
        arguments(
            ADDED,
            "Task,Preds,Weeks,Weeks saved,Crash cost,Cost/Week\na,,4,2,300,150\nb,a,3,1,50,50\nc,a,2,0,0,0"),
        arguments(
            ADDED,
            "Task  After  Normal time  Crash time  Crash cost per day\na     -      4            2           150\nb     a      3            2           50\nc     a      2            2"),
        arguments(
            ADDED,
            "Task,After,Duration,Extra cost\na,,4,\na,,3,150\na,,2,300\nb,a,3,0\nb,,2,50\nc,a,2,-"),
        arguments(
            ENDS, Samples.HEADER + "a,,4,400\n,,2,700\nb,a,3,600\n,,2,650\nc,a,2,90\n,,13,2440"),
        arguments(
            ENDS,
            "Activity Pred Duration Cost per day\na - 4 100\na - 2 350\nb a 3 200\nb a 2 325\nc a 2 45"),
        arguments(
            ENDS, options.formatted("Modes", "(4, 400), (2, 700)", "[(3,600),(2,650)]", "(2, 90)")),
        arguments(
            ENDS,
            options.formatted("Options (cost, days)", "(400, 4) (700, 2)", "600/3; 650/2", "90/2")),
        arguments(ENDS, options.formatted("Time/Cost", "4:400,2:700", "3:600 | 2:650", "2:90")),
        arguments(
            ENDS,
            options.formatted(
                "Warianty",
                "$400 @ 4d; $700 @ 2d",
                "3 days ($600), 2 days ($650)",
                "2 days for $90")),
        arguments(
            ENDS,
            options.formatted("Mode 1\tMode 2", "(4, 400)\t(2, 700)", "3/600\t2/650", "2, 90\t-")),
        arguments(
            ENDS,
            options.formatted("Durations\tCosts", "4; 2\t400; 700", "[3, 2]\t[600, 650]", "2\t90")),
        arguments(
            TOTALS,
            "Actividad,Predecesoras,Tiempo normal,Tiempo tope,Costo normal,Costo tope\n" + ROWS),
        arguments(ENDS, ",,days,per day\n" + Samples.HEADER + DAILY),
        arguments(ENDS, Samples.HEADER + "-,-,days,EUR/day\n" + DAILY),
        arguments(
            "[] 4:5", "id,preds,Min hours,Expected hours,Max hours,Cost (base year)\na,,3,4,6,5"),
        arguments("[] 4:5", "id,preds,Duration,Cost,Best case,Worst case\na,,4d,5,3d,6d"),
        arguments("[] 4:7", "id,preds,Optimistic,Most likely,Pessimistic,cost\na,,3,4,6,7"),
        arguments("[] 4:5", "id,preds,Low (days),Duration,High (days),cost\na,,3,4,6,5"),
        arguments("[] 4:5", "id,preds,Duration,Deviation (days),cost\na,,4,1,5"),
        arguments("[] 4:5~1", "id,preds,Duration,cost,Best case,Worst case\na,,4,5,4.5,6"),
        arguments("[] 4:5", "id,preds,Duration (min),Cost (person-days)\na,,4,5"),
        arguments("[] 4:5", "id,preds,Remaining duration,Indirect cost,Labour cost\na,,4,9,5"),
        arguments("[] 4:900 2:1300", "id;preds;days;cost\na;;4;900\na;;2;1.300"),
        arguments("[] 4:750 | [0] 2:1500", "id\tpreds\tdays\tcost\na\t\t4\t750\nb\ta\t2\t1,500"),
        arguments("[] 2:900 1:1325", PAIRS.replace(',', '|') + "a||2|1|900|1,325"));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void aFormGivesItsProject(String expected, String text) {
    assertEquals(expected, outline(text));
  }

  static Stream<Arguments> doubts() {
    return Stream.of(
        arguments(
            TIMES + "Normal cost per day,Crash cost per day\na,,4,2,100,350", "crash-daily-cost="),
        arguments(TIMES + "Cost per day,Crash cost\na,,4,2,100,700", "daily-cost="),
        arguments(TIMES + "Biaya,Crash cost\n" + ROWS, "unless it is 'Biaya'"),
        arguments("id,preds,weeks,cost per day\na,,2,10", "--units"),
        arguments("id,preds,days,fixed cost,cost per day\na,,2,50,10", "in both"),
        arguments("id,preds,days,Labour cost,Material cost\na,,2,10,20", "could be in"),
        arguments("id,preds,days,cost,low,high\na,,4,5,3,6", "the duration or the cost"),
        arguments(
            "id\tpreds\tmodes\na\t\t(400, 4), (700, 2)", "start with the duration or the cost"),
        arguments("id\tpreds\tmodes\na\t\t(4, 400)\nc\t\t(1, 5)\nb\ta\t(4, 400, 20)", "not pairs"),
        arguments(Samples.HEADER + "a,,2d 3h,1", "--units"),
        arguments(Samples.HEADER + "a,,0,\nb,a,2,", "cost is missing"),
        arguments(Samples.HEADER + "a,,2,5\na,,0,", "cost is missing"),
        arguments(PAIRS + ROWS + ",,5,4,100,200", "no activity"),
        arguments("id|preds|days|cost\na||2|1,325\nb|a|2|900", "--decimal"),
        arguments(
            "Activity\tPredecessors\tDuration\tOutlay per head\na\t-\t2\t5", "'Outlay per head'"));
  }

  @ParameterizedTest
  @MethodSource("doubts")
  void aDoubtIsRefused(String text, String part) {
    assertRefused(() -> read(text), part);
  }

  @Test
  void flagsSettleWhatARateIsFor() {
    String text = TIMES + "Normal cost per day,Crash cost per day\na,,4,2,100,350";
    assertEquals("[] 4:400 3:550 2:700", outline(text, "columns", "crash-daily-cost=6"));
    assertEquals("[] 4:400 3:750 2:1100", outline(text, "columns", "crash-rate=6"));
    assertEquals("[] 10:100", outline("id,preds,weeks,cost per day\na,,2,10", "units", "week=5"));
    assertEquals("[] 10:20", outline("id,preds,weeks,cost per week\na,,2,10", "units", "week=5"));
  }

  @Test
  void aTableWithoutNormalCostsSaysSo() {
    Reading reading = read(TIMES + "Crash cost per day\n" + ONLY_RATES);
    assertTrue(reading.shape().addedCostOnly());
    assertWarns(reading, "added cost");
    assertFalse(read(PAIRS + ROWS).shape().addedCostOnly());
  }

  @ParameterizedTest
  @ValueSource(strings = {"2d 3h", "2d3h", "\"2 days, 2 hrs and 60 min\"", "P2DT3H0M0S", "18h 60m"})
  void aDurationMayHaveSeveralUnits(String cell) {
    assertEquals(
        "[] 1140:1", outline(Samples.HEADER + "a,," + cell + ",1", "units", "d=480,h=60,min=1"));
  }

  @Test
  void crashStepsAreWholeUnlessAStepIsGiven() {
    String text = PAIRS + "a,,2.5,1,10,40";
    assertEquals("[] 2.5:10 2:20 1:40", outline(text));
    assertWarns(read(text), "--crash-step");
    assertEquals("[] 2.5:10 2:20 1.5:30 1:40", outline(text, "crash-step", "0.5"));
    assertEquals(List.of(), read(text, "crash-step", "0.5").warnings());
    assertRefused(() -> read(text, "crash-step", "0"), "above 0");
  }
}
