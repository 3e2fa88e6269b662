package dtctp.ga;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Result;
import dtctp.core.Search;
import dtctp.core.Solution;
import dtctp.core.Status;
import dtctp.core.testing.RandomProblems;
import dtctp.core.testing.SolverContract;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the heuristics promise beyond any solver. */
abstract class HeuristicContract extends SolverContract {
  @Override
  protected boolean proves() {
    return false;
  }

  @ParameterizedTest
  @EnumSource
  void severalThreadsRepeatTheirAnswer(CostModel model) {
    Problem problem = RandomProblems.sized(11, model, 60, 5);
    Limits limits = Limits.work(900).withThreads(3).withSeed(4);
    assertEquals(
        solver().solve(problem, limits).solution().orElseThrow().modes(),
        solver().solve(problem, limits).solution().orElseThrow().modes());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 7, 333})
  void spendsItsWorkLimitExactly(long work) {
    Result result =
        solver()
            .solve(
                RandomProblems.sized(2, CostModel.SLACK, 30, 4), Limits.work(work).withThreads(2));
    assertEquals(work, result.work());
    assertEquals(Status.FEASIBLE, result.status());
  }

  @Test
  @Timeout(120)
  void stopsWhenItStalls() {
    Result result =
        solver()
            .solve(RandomProblems.sized(2, CostModel.HAZIR3, 12, 4), Limits.none().withStall(500));
    assertTrue(result.work() >= 500, "work " + result.work());
  }

  /** The work that takes the solver a good way on a project of 200 activities, but not all. */
  protected abstract long aGoodWay();

  /** The search keeps the best offer anyway, so only a solver that builds on it can beat it. */
  @Test
  void buildsOnAWarmStart() {
    Problem problem = RandomProblems.hard().model(CostModel.SLACK);
    Solution start = new MemeticSolver().solve(problem, Limits.work(900)).solution().orElseThrow();
    Limits limits = Limits.work(aGoodWay()).withSeed(2);
    Solution cold = solver().solve(problem, limits).solution().orElseThrow();
    List<Integer> spoilt = new ArrayList<>(start.modes());
    for (int j = 0; j < spoilt.size(); j += 25) {
      List<Mode> modes = problem.project().activities().get(j).modes();
      spoilt.set(
          j, 1 + modes.indexOf(Collections.min(modes, Comparator.comparing(Mode::duration))));
    }
    Search search = new Search(problem, limits);
    search.offer(spoilt);
    BigDecimal given = search.bestObjective().orElseThrow();
    BigDecimal warm = search.run(solver()).solution().orElseThrow().objective();
    assertTrue(
        warm.compareTo(given.min(cold.objective())) < 0,
        "given %s, cold %s, warm %s".formatted(given, cold.objective(), warm));
  }

  @Test
  void answersEvenWithNoTime() {
    Result result =
        solver().solve(RandomProblems.sized(2, CostModel.SLACK, 200, 4), Limits.seconds(1e-9));
    assertEquals(Status.FEASIBLE, result.status());
  }
}
