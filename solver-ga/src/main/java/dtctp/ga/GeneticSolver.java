package dtctp.ga;

import dtctp.core.InputException;
import dtctp.core.Search;
import dtctp.core.Solver;

/**
 * The paper's plain genetic algorithm: a gene for each activity holds its mode, with tournament
 * selection, two-point crossover, mutation and elitism. One unit of work is one evaluation.
 * Immutable: each setter returns a new solver.
 */
public final class GeneticSolver implements Solver {
  private static final int LARGEST_POPULATION = 100_000;

  private final GeneticSearch.Settings settings;

  /** 100 individuals, an elite of 2, tournaments of 3, crossover 0.9 and 1 mutation a child. */
  public GeneticSolver() {
    this(100, 2, 3, 0.9, 1);
  }

  private GeneticSolver(
      int population, int elite, int tournament, double crossover, double mutation) {
    require(
        "population",
        population,
        population >= 2 && population <= LARGEST_POPULATION,
        "2 to " + LARGEST_POPULATION);
    require("elite", elite, elite >= 0, "0 or more");
    require(
        "tournament",
        tournament,
        tournament >= 1 && tournament <= LARGEST_POPULATION,
        "1 to " + LARGEST_POPULATION);
    require("crossover", crossover, crossover >= 0 && crossover <= 1, "a probability from 0 to 1");
    require("mutation", mutation, mutation >= 0, "0 or more");
    settings = new GeneticSearch.Settings(population, elite, tournament, crossover, mutation);
  }

  public GeneticSolver population(int size) {
    return new GeneticSolver(
        size, settings.elite(), settings.tournament(), settings.crossover(), settings.mutation());
  }

  /** How many of the best pass unchanged to the next generation; at most all but one do. */
  public GeneticSolver elite(int size) {
    return new GeneticSolver(
        settings.population(),
        size,
        settings.tournament(),
        settings.crossover(),
        settings.mutation());
  }

  public GeneticSolver tournament(int size) {
    return new GeneticSolver(
        settings.population(), settings.elite(), size, settings.crossover(), settings.mutation());
  }

  /** The probability that a child has two parents. */
  public GeneticSolver crossover(double probability) {
    return new GeneticSolver(
        settings.population(),
        settings.elite(),
        settings.tournament(),
        probability,
        settings.mutation());
  }

  /** How many of a child's genes mutate on average. */
  public GeneticSolver mutation(double genes) {
    return new GeneticSolver(
        settings.population(),
        settings.elite(),
        settings.tournament(),
        settings.crossover(),
        genes);
  }

  @Override
  public void search(Search search) {
    new GeneticSearch(search, settings).run();
  }

  private static void require(String name, Number value, boolean valid, String range) {
    if (!valid) {
      throw new InputException("ga's %s is %s; give %s".formatted(name, value, range));
    }
  }
}
