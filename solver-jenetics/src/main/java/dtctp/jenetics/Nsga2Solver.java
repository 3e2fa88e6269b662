package dtctp.jenetics;

import dtctp.core.InputException;
import dtctp.core.Search;
import dtctp.core.curve.CurveSearch;
import dtctp.core.curve.CurveSolver;
import io.jenetics.util.RandomRegistry;
import java.util.Random;

/**
 * NSGA-II (Deb et al. 2002) on the Jenetics library, as the field's baseline for whole curves. One
 * unit of work is one evaluation, on one thread.
 *
 * @param crossover the probability that two parents are crossed
 * @param mutation the genes that mutate in a child, on average
 */
public record Nsga2Solver(int population, double crossover, double mutation)
    implements CurveSolver {
  public static final Nsga2Solver DEFAULT = new Nsga2Solver(200, 0.9, 1);

  /** Its sorting takes memory in the square of the population. */
  private static final int LARGEST_POPULATION = 2000;

  public Nsga2Solver {
    if (population < 2 || population > LARGEST_POPULATION) {
      throw new InputException(
          "parameter 'population' is %s; give 2 to %s".formatted(population, LARGEST_POPULATION));
    }
    if (crossover > 1) {
      throw new InputException("parameter 'crossover' is %s; give 0 to 1".formatted(crossover));
    }
  }

  @Override
  public boolean servesOneDeadline() {
    return false;
  }

  @Override
  public void search(Search search) {
    throw new InputException(
        "solver 'nsga2' serves only whole curves; use the curve command, or choose another solver");
  }

  @Override
  public void searchCurve(CurveSearch search) {
    RandomRegistry.using(
        new Random(search.clock().limits().seed()),
        random -> new Nsga2Run(this, search).evolve(random));
  }
}
