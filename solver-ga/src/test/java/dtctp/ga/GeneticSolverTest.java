package dtctp.ga;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Limits;
import dtctp.core.Solver;
import dtctp.core.testing.RandomProblems;
import java.util.List;
import org.junit.jupiter.api.Test;

class GeneticSolverTest extends HeuristicContract {
  @Override
  protected Solver solver() {
    return new GeneticSolver();
  }

  @Override
  protected long aGoodWay() {
    return 3000;
  }

  @Override
  protected Limits enough() {
    return Limits.work(10_000);
  }

  @Test
  void everyParameterChangesTheSearch() {
    GeneticSolver usual = new GeneticSolver();
    for (Solver variant :
        List.of(
            usual.population(20),
            usual.elite(30),
            usual.tournament(8),
            usual.crossover(0),
            usual.mutation(0))) {
      assertNotEquals(modes(usual), modes(variant));
    }
    assertEquals(
        modes(usual),
        modes(usual.population(100).elite(2).tournament(3).crossover(0.9).mutation(1)));
  }

  @Test
  void refusesImpossibleParameters() {
    GeneticSolver usual = new GeneticSolver();
    assertThrows(InputException.class, () -> usual.population(1));
    assertThrows(InputException.class, () -> usual.crossover(1.5));
    assertThrows(InputException.class, () -> usual.mutation(Double.NaN));
  }

  private static List<Integer> modes(Solver solver) {
    return solver
        .solve(RandomProblems.sized(1, CostModel.HAZIR1, 150, 5), Limits.work(1500))
        .solution()
        .orElseThrow()
        .modes();
  }
}
