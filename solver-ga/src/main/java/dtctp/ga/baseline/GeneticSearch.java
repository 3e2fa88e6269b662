package dtctp.ga.baseline;

import dtctp.core.Search;
import dtctp.core.solving.Evaluator;
import dtctp.core.solving.FlatProblem;
import dtctp.core.solving.WorkerPool;
import java.util.Arrays;
import java.util.Comparator;

/**
 * One run of {@code ga}: a generational genetic algorithm with elitism and restarts. Late
 * individuals rank below all others, and one founder is on time, so the best always is.
 */
public final class GeneticSearch {

  private static final int LEAST_PATIENCE = 20;

  private static final class Individual {
    final int[] genes;
    long fitness;

    Individual(int[] genes) {
      this.genes = genes;
    }
  }

  private final Search search;
  private final GeneticSettings settings;
  private final FlatProblem problem;
  private final Rng rng;
  private final double logOfSparing;
  private Individual[] parents;
  private Individual[] children;
  private long best = Long.MAX_VALUE;

  public GeneticSearch(Search search, GeneticSettings settings) {
    this.search = search;
    this.settings = settings;
    problem = new FlatProblem(search.problem());
    rng = new Rng(search.limits().seed());
    logOfSparing = StrictMath.log1p(-Math.min(1, settings.mutation() / problem.size));
    parents = new Individual[settings.population()];
    children = new Individual[settings.population()];
    Arrays.setAll(parents, k -> new Individual(problem.fastestChoice()));
    Arrays.setAll(children, k -> new Individual(problem.fastestChoice()));
  }

  public void run() {
    int[] onTime = problem.feasibleChoice(search).orElse(null);
    if (onTime == null) {
      return;
    }
    int[] founder = problem.warmStart(search).orElse(onTime);
    try (WorkerPool<Evaluator> pool =
        new WorkerPool<>(search.limits().threads(), () -> new Evaluator(problem, false))) {
      do {
        evolve(pool, founder);
        founder = onTime;
      } while (!search.isOver());
    }
  }

  /** Runs a fresh population until it has stood still for as long as it took to get there. */
  private void evolve(WorkerPool<Evaluator> pool, int[] founder) {
    // One founder is given, since random modes rarely meet a tight deadline.
    System.arraycopy(founder, 0, children[0].genes, 0, problem.size);
    nextGeneration(pool, 0, (child, k, random) -> randomize(child, k > 0, random));
    int elite = Math.min(settings.elite(), parents.length - 1);
    long leader = parents[0].fitness;
    long improvedAt = 0;
    for (long age = 1; age <= 2 * improvedAt + LEAST_PATIENCE && !search.isOver(); age++) {
      for (int k = 0; k < elite; k++) {
        System.arraycopy(parents[k].genes, 0, children[k].genes, 0, problem.size);
        children[k].fitness = parents[k].fitness;
      }
      nextGeneration(pool, elite, (child, k, random) -> breed(child, random));
      if (parents[0].fitness < leader) {
        leader = parents[0].fitness;
        improvedAt = age;
      }
    }
  }

  private interface Birth {
    void fill(int[] genes, int number, Rng random);
  }

  private void nextGeneration(WorkerPool<Evaluator> pool, int kept, Birth birth) {
    long seed = rng.nextLong();
    long allowed = Math.max(1, search.limits().work() - search.workSpent());
    pool.run(
        children.length - kept,
        (evaluator, number) -> {
          Individual child = children[kept + number];
          child.fitness = Long.MAX_VALUE;
          if (number == 0 || (number < allowed && search.remainingSeconds() > 0)) {
            birth.fill(child.genes, number, new Rng(seed + number));
            child.fitness = evaluator.fitness(child.genes);
          }
        });
    // In the order of birth, so that a trace has the very evaluation that found each answer.
    for (int k = kept; k < children.length; k++) {
      report(children[k]);
    }
    Individual[] born = children;
    children = parents;
    parents = born;
    Arrays.sort(parents, Comparator.comparingLong(individual -> individual.fitness));
  }

  private void report(Individual child) {
    if (child.fitness < Long.MAX_VALUE) {
      search.spend(1);
    }
    if (child.fitness < best && Evaluator.isOnTime(child.fitness)) {
      best = child.fitness;
      problem.offer(search, child.genes, best);
    }
  }

  private void randomize(int[] genes, boolean wanted, Rng random) {
    for (int j = 0; wanted && j < genes.length; j++) {
      genes[j] = random.mode(problem, j);
    }
  }

  private void breed(int[] genes, Rng random) {
    System.arraycopy(select(random), 0, genes, 0, genes.length);
    if (random.chance(settings.crossover())) {
      int one = random.below(genes.length + 1);
      int other = random.below(genes.length + 1);
      int from = Math.min(one, other);
      System.arraycopy(select(random), from, genes, from, Math.abs(one - other));
    }
    for (double j = spared(random); j < genes.length; j += 1 + spared(random)) {
      genes[(int) j] = random.otherMode(problem, (int) j, genes[(int) j]);
    }
  }

  /** How many genes in a row escape mutation: one draw instead of one for each gene. */
  private double spared(Rng random) {
    return Math.floor(StrictMath.log(random.unit()) / logOfSparing);
  }

  private int[] select(Rng random) {
    int winner = parents.length;
    for (int round = 0; round < settings.tournament(); round++) {
      winner = Math.min(winner, random.below(parents.length));
    }
    return parents[winner].genes;
  }
}
