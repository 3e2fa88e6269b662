package dtctp.planning.risk;

import static dtctp.planning.Ranges.DRAWS;
import static dtctp.planning.Ranges.mode;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.ScheduledActivity;
import dtctp.core.Solution;
import dtctp.core.estimate.DurationRange;
import dtctp.core.testing.RandomCalendars;
import dtctp.core.testing.RandomProblems;
import dtctp.instances.planner.ProjectContext;
import dtctp.planning.House;
import dtctp.planning.Ranges;
import dtctp.planning.plan.DetailedPlan;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FinishSampleTest {
  /** Four standard errors of a share among the draws. */
  private static final double NOISE = 0.0064;

  private static FinishSample sample(double deadline, Draws draws, Activity... activities) {
    Problem problem =
        Problem.of(Project.of(List.of(activities)), CostModel.NOMINAL)
            .deadline(BigDecimal.valueOf(deadline));
    return new FinishSample(problem, Collections.nCopies(activities.length, 1), draws);
  }

  private static Activity task(String id, Mode mode, String... before) {
    return new Activity(id, List.of(before), List.of(mode));
  }

  private static Draws draws(DurationShape shape, double correlation) {
    return new Draws(shape, correlation, DRAWS.samples(), 1);
  }

  private static double share(FinishSample sample) {
    return sample.onTimePercent().doubleValue() / 100;
  }

  private static void assertDistribution(
      DoubleUnaryOperator cumulative, Draws draws, Activity... activities) {
    for (double share : new double[] {0.02, 0.2, 0.5, 0.8, 0.98}) {
      double finish = sample(0, draws, activities).finishOf(share).doubleValue();
      assertEquals(share, cumulative.applyAsDouble(finish), NOISE, draws.words());
      assertEquals(
          cumulative.applyAsDouble(finish),
          share(sample(finish, draws.other(1, draws.samples()), activities)),
          NOISE,
          draws.words());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 53, 100})
  void oneActivityHasItsOwnDistributionAtAnyCorrelation(int likely) {
    Activity only = task("a", mode(40, likely, 100, 0));
    double peak = (likely - 40) / 60.0;
    BetaDistribution beta = new BetaDistribution(1 + 4 * peak, 5 - 4 * peak);
    for (double correlation : new double[] {0, 0.4}) {
      assertDistribution(
          new TriangularDistribution(40, likely, 100)::cumulativeProbability,
          draws(DurationShape.TRIANGULAR, correlation),
          only);
      assertDistribution(
          time -> beta.cumulativeProbability((time - 40) / 60),
          draws(DurationShape.PERT, correlation),
          only);
    }
  }

  /**
   * A symmetric triangle is the sum of two uniforms, so two of them have the Irwin-Hall law of
   * four.
   */
  @Test
  void aChainHasTheSumOfItsDurations() {
    Activity[] chain = {task("a", mode(10, 20, 30, 0)), task("b", mode(30, 40, 50, 0), "a")};
    int[] signedBinomials = {1, -4, 6, -4, 1};
    assertDistribution(
        time ->
            IntStream.range(0, 5)
                .mapToDouble(
                    k -> signedBinomials[k] * Math.pow(Math.max(0, (time - 40) / 10 - k), 4) / 24)
                .sum(),
        DRAWS,
        chain);
    assertDistribution(
        new TriangularDistribution(40, 60, 80)::cumulativeProbability,
        draws(DurationShape.TRIANGULAR, 1),
        chain);
  }

  @Test
  void parallelBranchesHaveTheProductOfTheirChances() {
    TriangularDistribution first = new TriangularDistribution(80, 100, 150);
    TriangularDistribution second = new TriangularDistribution(60, 120, 130);
    assertDistribution(
        time -> first.cumulativeProbability(time) * second.cumulativeProbability(time),
        DRAWS,
        task("a", mode(80, 100, 150, 0)),
        task("b", mode(60, 120, 130, 0)),
        task("end", Mode.of(0, 0, 0), "a", "b"));
  }

  /**
   * Sheppard's formula gives the chance that two correlated normals are both below their medians.
   */
  @Test
  void correlatedBranchesAreEarlyTogether() {
    Mode even = mode(5, 10, 15, 0);
    FinishSample sample =
        sample(
            10,
            draws(DurationShape.PERT, 0.6),
            task("a", even),
            task("b", even),
            task("c", Mode.of(1, 0, 0)));
    assertEquals(0.25 + Math.asin(0.6) / (2 * Math.PI), share(sample), NOISE);
    assertEquals(0.5, sample.drivingShare(0), NOISE);
    assertEquals(0, sample.drivingShare(2));
  }

  @Test
  void theIntervalHoldsTheTrueShareNineteenTimesInTwenty() {
    int held = 0;
    for (int seed = 0; seed < 1000; seed++) {
      Map<String, Object> figures =
          sample(
                  10,
                  new Draws(DurationShape.TRIANGULAR, 0, 500, seed),
                  task("a", mode(0, 10, 50, 0)))
              .figures(House.BARE);
      held +=
          ((BigDecimal) figures.get("on_time_low")).doubleValue() <= 20
                  && ((BigDecimal) figures.get("on_time_high")).doubleValue() >= 20
              ? 1
              : 0;
    }
    assertEquals(950, held, 25);
  }

  /**
   * A range that is one point, but not the planned one, makes each draw a plan that the checker can
   * price.
   */
  @Test
  void aDrawAgreesWithTheCheckerOnLinksDatesCalendarsAndRates() {
    int late = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      Problem planned =
          seed % 2 == 0
              ? RandomCalendars.small(seed, CostModel.NOMINAL)
              : RandomProblems.linked(seed, CostModel.NOMINAL);
      int mostTenths = seed % 5 == 0 ? 90 : 16;
      Problem ranged =
          Ranges.withModes(
              planned,
              mode -> {
                BigDecimal drawn =
                    mode.duration().multiply(BigDecimal.valueOf(random.nextInt(mostTenths), 1));
                return mode.withRange(new DurationRange(drawn, drawn, drawn));
              });
      Problem drawn =
          Ranges.withModes(
              ranged, mode -> new Mode(mode.range().likely(), BigDecimal.ZERO, BigDecimal.ZERO));
      List<Integer> modes = RandomProblems.modes(random, planned.project());
      FinishSample sample = new FinishSample(ranged, modes, DRAWS.other(0, 2));
      boolean onTime = Checker.check(drawn, modes).isPresent();
      late += onTime ? 0 : 1;
      Problem open =
          drawn
              .project(
                  Project.of(
                      drawn.project().activities().stream()
                          .map(one -> one.withFinishBy(null))
                          .toList()))
              .deadline(10_000);
      Solution checked = Checker.check(open, modes).orElseThrow();

      String of = "seed " + seed;
      assertEquals(onTime ? 1 : 0, share(sample), of);
      assertEquals(checked.makespan().doubleValue(), sample.histogram().mean(), 1e-9, of);
      assertEquals(
          checked.objective().doubleValue(),
          sample.hasTimeCost() ? sample.timeCost(1) : 0,
          1e-6,
          of);
      if (!planned.project().hasCalendars()) {
        List<Mode> current = checked.schedule().stream().map(ScheduledActivity::mode).toList();
        ProjectContext context =
            new ProjectContext(
                "", "", null, current, Map.of(), Set.of(), List.of(), Map.of(), null, false,
                List.of());
        assertEquals(
            DetailedPlan.of(open, checked, context).activities().stream()
                .map(row -> row.driving() ? 1.0 : 0.0)
                .toList(),
            IntStream.range(0, modes.size()).mapToObj(sample::drivingShare).toList(),
            of);
      }
    }
    assertTrue(late > 80 && late < 320, "late: " + late);
  }
}
