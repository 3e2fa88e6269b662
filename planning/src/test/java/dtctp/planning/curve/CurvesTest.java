package dtctp.planning.curve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Result;
import dtctp.core.Solution;
import dtctp.core.Solver;
import dtctp.core.Status;
import dtctp.core.testing.Enumeration;
import dtctp.core.testing.RandomProblems;
import dtctp.instances.Projects;
import dtctp.planning.Deadlines;
import dtctp.planning.Session;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurvesTest {
  private static final Problem CASE = Problem.of(Projects.caseStudy(), CostModel.NOMINAL);

  @Test
  void sharedPlansAndBoundsNeverSpoilAPoint() {
    for (int seed = 0; seed < 20; seed++) {
      Problem problem = RandomProblems.sized(seed, CostModel.NOMINAL, 4, 3);
      List<Problem> questions = new ArrayList<>();
      for (CostModel model : CostModel.values()) {
        questions.add(problem.model(model).gamma(3));
        questions.add(problem.model(model).gamma(1));
      }
      for (CurvePoint point : points(questions, new Session(new Enumeration(), Limits.none()))) {
        assertEquals(Enumeration.optimum(point.problem()), point.objective(), "seed " + seed);
        assertEquals(Status.OPTIMAL, point.status());
      }
    }
  }

  @Test
  void withTypedLinksAndADueDateBothTwinsEqualEnumeration() {
    int twins = 0;
    for (int seed = 0; seed < 25; seed++) {
      Problem problem = RandomProblems.linked(seed, CostModel.NOMINAL, 4, 3).gamma(2);
      List<Problem> questions = Arrays.stream(CostModel.values()).map(problem::model).toList();
      List<CurvePoint> points = points(questions, new Session(new Enumeration(), Limits.none()));
      for (CurvePoint point : points) {
        for (CurvePoint any :
            point.direct() == null ? List.of(point) : List.of(point, point.direct())) {
          Result truth = new Enumeration().solve(any.problem(), Limits.none());
          assertEquals(truth.status(), any.status(), "seed " + seed);
          assertEquals(
              truth.solution().map(Solution::objective).orElse(null),
              any.objective(),
              "seed " + seed);
        }
        twins += point.direct() == null ? 0 : 1;
      }
      BigDecimal earlier = points.get(0).problem().deadline().subtract(BigDecimal.ONE);
      assertTrue(earlier.signum() < 0 || !problem.deadline(earlier).isFeasible(), "seed " + seed);
    }
    assertTrue(twins > 0);
  }

  /** The solver gives no plan, so no false bound can hide behind a point that is closed early. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void boundsPassOnlyWhereTheyHold(boolean provesTheTotal) {
    int passed = 0;
    for (int seed = 0; seed < 25; seed++) {
      Problem problem =
          RandomProblems.linked(seed, CostModel.NOMINAL, 4, 3)
              .gamma(2)
              .due(BigDecimal.TEN)
              .bonus(BigDecimal.ONE);
      Predicate<Problem> proven =
          asked -> asked.model() == CostModel.HAZIR2 && asked.hasDueDateCost() == provesTheTotal;
      Solver bounding =
          search -> {
            if (proven.test(search.problem())) {
              search.prove(Enumeration.optimum(search.problem()));
            }
          };
      List<Problem> questions = Arrays.stream(CostModel.values()).map(problem::model).toList();
      for (CurvePoint point : points(questions, new Session(bounding, Limits.none()))) {
        for (CurvePoint any : List.of(point, point.direct())) {
          if (any.bound() != null) {
            assertTrue(
                any.bound().compareTo(Enumeration.optimum(any.problem())) <= 0, "seed " + seed);
            passed +=
                any.problem().model() == CostModel.SLACK && !any.problem().hasDueDateCost() ? 1 : 0;
          }
        }
      }
    }
    assertTrue(passed > 0, "no bound reached the direct cost of another model");
  }

  @Test
  void solvesOnlyOnceForEachStepOfAMonotoneCurve() {
    AtomicInteger solves = new AtomicInteger();
    Solver counting =
        search -> {
          solves.incrementAndGet();
          new Enumeration().search(search);
        };
    List<CurvePoint> points = points(List.of(CASE), new Session(counting, Limits.none()));
    assertEquals(points.stream().map(CurvePoint::makespan).distinct().count(), solves.get());
    assertTrue(solves.get() < points.size());
  }

  @Test
  void aSolverThatFindsNothingStillLeavesAGoodUnprovenPlanAtEachDeadline() {
    List<CurvePoint> points = points(List.of(CASE), new Session(search -> {}, Limits.none()));
    assertEquals(
        List.of(Status.FEASIBLE), points.stream().map(CurvePoint::status).distinct().toList());
    for (CurvePoint point : points) {
      double optimum = Enumeration.optimum(point.problem()).doubleValue();
      assertTrue(point.objective().doubleValue() <= 1.1 * optimum, point.toString());
    }
  }

  @Test
  void theDirectCostHasItsOwnGreedyPlanPastTheBestDuration() {
    Problem priced = CASE.indirectCost(BigDecimal.TEN);
    List<CurvePoint> points = points(List.of(priced), new Session(search -> {}, Limits.none()));
    assertEquals(Enumeration.optimum(CASE), points.get(points.size() - 1).directCost());
  }

  private static List<CurvePoint> points(List<Problem> questions, Session session) {
    Deadlines deadlines =
        Deadlines.forCurve(questions.get(0).project(), null, null, BigDecimal.ONE);
    return Curves.solve(questions, deadlines, session).stream().flatMap(List::stream).toList();
  }
}
