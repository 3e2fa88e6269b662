package dtctp.planning.curve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.core.Status;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.question.TimeRates;
import dtctp.core.testing.RandomProblems;
import dtctp.instances.Projects;
import dtctp.output.chart.Series;
import dtctp.planning.ContractDates;
import dtctp.planning.Deadlines;
import dtctp.planning.House;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CurveReportTest {
  @Test
  void aPlainCurveListsTheOptimumAtEachDeadline() {
    CurveReport report = report(House.NOMINAL, House.CALENDAR, 6);

    assertEquals(
        """
        deadline,objective,status,model,gamma,bound,makespan,modes,deadline_date
        6,,infeasible,nominal,0,,,,2027-01-11
        7,1660,optimal,nominal,0,1660,7,2 2 1 1,2027-01-12
        8,1360,optimal,nominal,0,1360,8,2 1 1 1,2027-01-13
        9,1360,optimal,nominal,0,1360,8,2 1 1 1,2027-01-14
        10,1300,optimal,nominal,0,1300,10,1 1 1 1,2027-01-15
        """,
        report.points().csv());
    assertEquals(
        "model,gamma,deadlines,proven,dearest,cheapest\nnominal,0,5,4,1660,1300\n",
        report.summary().csv());
    assertEquals(Map.of("nominal", List.of(1660.0, 1360.0, 1360.0, 1300.0)), drawn(report));
    assertEquals(List.of(), report.bestDurations());
    assertTrue(report.has(Status.INFEASIBLE) && !report.has(Status.FEASIBLE));
  }

  @Test
  void whereTimeHasAPriceItShowsTheThreeCostsAndTheBestDuration() {
    CurveReport report =
        report(House.NOMINAL.indirectCost(BigDecimal.valueOf(50)), House.CALENDAR, 7);

    assertEquals(
        "9,1760,optimal,nominal,0,1760,8,2 1 1 1,1360,450,1810,optimal,2027-01-14",
        report.points().csv().lines().toList().get(3));
    assertEquals(
        List.of("nominal: the optimum is a total cost of 1760 at a duration of 8 (2027-01-13)"),
        report.bestDurations());
    assertEquals(
        Map.of(
            "total cost", List.of(2010.0, 1760.0, 1810.0, 1800.0),
            "direct cost", List.of(1660.0, 1360.0, 1360.0, 1300.0),
            "indirect cost", List.of(350.0, 500.0),
            "optimum at 8 (2027-01-13)", List.of(1760.0)),
        drawn(report));
  }

  /** Nine working days are 11 calendar days, and the best plan's eight are 10. */
  @Test
  void aRateByCalendarDayIsNoDirectCost() {
    BigDecimal none = BigDecimal.ZERO;
    Problem problem =
        ContractDates.onCalendar(House.NOMINAL, House.CALENDAR, Set.of())
            .rates(List.of(new TimeRates(null, true, BigDecimal.valueOf(50), none, none, none)));
    CurveReport report = report(problem, House.CALENDAR, 7);

    assertEquals(
        "9,1860,optimal,nominal,0,1860,8,2 1 1 1,1360,550,1910,optimal,2027-01-14",
        report.points().csv().lines().toList().get(3));
    assertEquals(
        List.of("nominal: the optimum is a total cost of 1860 at a duration of 8 (2027-01-13)"),
        report.bestDurations());
    assertEquals(List.of(450.0, 500.0, 550.0, 600.0), drawn(report).get("indirect cost"));
  }

  /** At 10 days the quick digging leaves the walls uncritical, but the days cost more than that. */
  @Test
  void withCriticalityTheBestDurationIsTheDeadlineOfLeastTotalCost() {
    Problem problem =
        House.NOMINAL.model(CostModel.HAZIR2).gamma(1).indirectCost(BigDecimal.valueOf(50));
    assertEquals(
        List.of("hazir2, gamma 1: the optimum is a total cost of 1810 at a duration of 8"),
        report(problem, null, 7).bestDurations());
  }

  @ParameterizedTest
  @CsvSource({
    "1, the optimum is a total cost of 238.8 at a duration of 75",
    "10, the best found is a total cost of 243.3 at a duration of 80; a deadline between two steps may cost less"
  })
  void anOptimumIsClaimedOnlyIfNoStepPassesOverACheaperDeadline(BigDecimal step, String claim) {
    Problem problem =
        Problem.of(Projects.caseStudy(), CostModel.SLACK)
            .gamma(3)
            .indirectCost(new BigDecimal("1.5"));

    assertEquals(
        List.of("slack, gamma 3: " + claim), undated(problem, null, null, step).bestDurations());
  }

  @ParameterizedTest
  @CsvSource({
    "NOMINAL, 0.05, , 80, ' for deadlines from 60 to 80 is'",
    "NOMINAL, 0.05, 90, , ' is'",
    "HAZIR2, 0.05, , , ' for deadlines from 60 to 105 is a total cost of 102.25 '",
    "HAZIR2, 0.05, , 130, ' is a total cost of 101.9 '",
    "SLACK, 2, 90, , ' for deadlines from 90 to 105 is'"
  })
  void anOptimumNamesItsRangeIfADeadlineOutsideMayCostLess(
      CostModel model, BigDecimal rate, BigDecimal from, BigDecimal to, String claim) {
    Problem problem = Problem.of(Projects.caseStudy(), model).gamma(3).indirectCost(rate);

    String line = undated(problem, from, to, BigDecimal.ONE).bestDurations().get(0);
    assertTrue(line.contains("the optimum" + claim), line);
  }

  @ParameterizedTest
  @EnumSource
  void aClaimedOptimumHoldsAtEveryStep(CostModel model) {
    int claims = 0;
    for (int seed = 0; seed < 40; seed++) {
      Problem problem =
          RandomProblems.sized(seed, model, 4, 3).indirectCost(BigDecimal.valueOf(1 + seed % 9));
      if (Deadlines.decimals(problem.project()) == 0) {
        BestDuration coarse = bestDuration(problem, 2 + seed % 4);
        if (coarse.proven()) {
          assertEquals(bestDuration(problem, 1).cost(), coarse.cost(), "seed " + seed);
          claims++;
        }
      }
    }
    assertTrue(claims > 0);
  }

  private static BestDuration bestDuration(Problem problem, int step) {
    return BestDuration.of(undated(problem, null, null, BigDecimal.valueOf(step)).curves().get(0))
        .orElseThrow();
  }

  private static CurveReport undated(
      Problem problem, BigDecimal from, BigDecimal to, BigDecimal step) {
    Deadlines deadlines = Deadlines.forCurve(problem.project(), from, to, step);
    return new CurveReport(
        Curves.solve(List.of(problem), deadlines, House.session()), null, Set.of());
  }

  @Test
  void withACalendarTheAxisShowsDates(@TempDir Path dir) throws IOException {
    report(House.NOMINAL, House.CALENDAR, 7).chart("", "", "").writeSvg(dir.resolve("curve.svg"));
    String figure = Files.readString(dir.resolve("curve.svg"));
    assertTrue(figure.contains("from 2027-01-12 to 2027-01-15"));
  }

  @ParameterizedTest
  @CsvSource({
    "7, 10, 0, the step is 0",
    "11, 10, 1, 'the first deadline, 11, is after the last'",
    "0, 1e9, 1e-12, there are too many deadlines",
    "0, 20000, 1, 20001 deadlines on 1 curves"
  })
  void aRangeThatCannotBeDrawnIsRefused(
      BigDecimal from, BigDecimal to, BigDecimal step, String cause) {
    InputException refusal =
        assertThrows(
            InputException.class,
            () ->
                Curves.solve(
                    List.of(House.NOMINAL), new Deadlines(from, to, step), House.session()));
    assertTrue(refusal.getMessage().startsWith(cause), refusal.getMessage());
  }

  private static CurveReport report(Problem problem, WorkCalendar calendar, int from) {
    Deadlines deadlines =
        Deadlines.forCurve(House.PROJECT, BigDecimal.valueOf(from), null, BigDecimal.ONE);
    return new CurveReport(
        Curves.solve(List.of(problem), deadlines, House.session()), calendar, Set.of());
  }

  private static Map<String, List<Double>> drawn(CurveReport report) {
    return report.chart("", "", "").series().stream()
        .collect(
            Collectors.toMap(
                series -> series.name,
                series -> series.points().stream().map(Series.Point::y).toList()));
  }
}
