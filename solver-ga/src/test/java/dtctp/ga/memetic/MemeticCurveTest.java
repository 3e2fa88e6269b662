package dtctp.ga.memetic;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.curve.Curve;
import dtctp.core.curve.CurveSolver;
import dtctp.core.testing.CurveContract;
import dtctp.core.testing.RandomCurves;
import dtctp.core.testing.RandomProblems;
import dtctp.ga.MemeticSolver;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MemeticCurveTest extends CurveContract {
  @Override
  protected CurveSolver solver() {
    return new MemeticSolver(true, MemeticPart.NONE);
  }

  @Override
  protected Limits enough() {
    return Limits.work(6000);
  }

  @Override
  protected boolean proves() {
    return false;
  }

  /** Sharing must pay: the single solves have the same work in all. */
  @ParameterizedTest
  @EnumSource(names = {"NOMINAL", "SLACK"})
  void beatsSolvingEachDeadlineAlone(CostModel model) {
    Problem problem = RandomProblems.hard().model(model);
    long first = problem.deadline().longValue();
    List<BigDecimal> deadlines =
        LongStream.range(first, first + 40).mapToObj(BigDecimal::valueOf).toList();
    MemeticSolver solver = new MemeticSolver();
    double alone =
        deadlines.stream()
            .map(
                deadline ->
                    solver
                        .solve(problem.deadline(deadline), Limits.work(50))
                        .solution()
                        .orElseThrow())
            .mapToDouble(solution -> solution.objective().doubleValue())
            .sum();
    double together =
        RandomCurves.solve(
                new Curve(problem, deadlines), solver, Limits.work(50L * deadlines.size()))
            .stream()
            .mapToDouble(answer -> answer.objective().doubleValue())
            .sum();
    assertTrue(together < alone, together + " against " + alone);
  }
}
