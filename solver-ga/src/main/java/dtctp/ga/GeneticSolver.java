package dtctp.ga;

import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.ga.baseline.GeneticSearch;
import dtctp.ga.baseline.GeneticSettings;

/**
 * The paper's plain genetic algorithm: a gene for each activity holds its mode, with tournament
 * selection, two-point crossover, mutation and elitism. One unit of work is one evaluation.
 * Immutable: each setter returns a new solver.
 */
public final class GeneticSolver implements Solver {

  private final GeneticSettings ga;

  /** 100 individuals, an elite of 2, tournaments of 3, crossover 0.9 and 1 mutation a child. */
  public GeneticSolver() {
    this(GeneticSettings.DEFAULT);
  }

  private GeneticSolver(GeneticSettings ga) {
    this.ga = ga;
  }

  private GeneticSolver(
      int population, int elite, int tournament, double crossover, double mutation) {
    this(new GeneticSettings(population, elite, tournament, crossover, mutation));
  }

  public GeneticSolver population(int size) {
    return new GeneticSolver(size, ga.elite(), ga.tournament(), ga.crossover(), ga.mutation());
  }

  /** How many of the best pass unchanged to the next generation; at most all but one do. */
  public GeneticSolver elite(int size) {
    return new GeneticSolver(ga.population(), size, ga.tournament(), ga.crossover(), ga.mutation());
  }

  public GeneticSolver tournament(int size) {
    return new GeneticSolver(ga.population(), ga.elite(), size, ga.crossover(), ga.mutation());
  }

  /** The probability that a child has two parents. */
  public GeneticSolver crossover(double probability) {
    return new GeneticSolver(
        ga.population(), ga.elite(), ga.tournament(), probability, ga.mutation());
  }

  /** How many of a child's genes mutate on average. */
  public GeneticSolver mutation(double genes) {
    return new GeneticSolver(ga.population(), ga.elite(), ga.tournament(), ga.crossover(), genes);
  }

  @Override
  public void search(Search search) {
    new GeneticSearch(search, ga).run();
  }
}
