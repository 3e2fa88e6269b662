package dtctp.jenetics;

import dtctp.core.curve.Curve;
import dtctp.core.curve.CurveSearch;
import dtctp.core.solving.CriticalPath;
import dtctp.core.solving.Feasibility;
import dtctp.core.solving.FlatProblem;
import io.jenetics.Genotype;
import io.jenetics.IntegerGene;
import io.jenetics.MultiPointCrossover;
import io.jenetics.Phenotype;
import io.jenetics.Selector;
import io.jenetics.engine.Engine;
import io.jenetics.ext.moea.NSGA2Selector;
import io.jenetics.ext.moea.UFTournamentSelector;
import io.jenetics.ext.moea.Vec;
import io.jenetics.util.Seq;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * One run of {@link Nsga2Solver}. The two objectives are a deadline and the cost there. Where slack
 * matters, a plan is cheapest some time after its makespan, so one more gene holds that buffer.
 */
final class Nsga2Run {
  private final Nsga2Solver settings;
  private final CurveSearch search;
  private final Curve curve;
  private final FlatProblem problem;
  private final ModeGenes genes;
  private final CriticalPath path;
  private final int[] choice;

  /** From this buffer on, nothing is critical. */
  private final long longestBuffer;

  /** By deadline, the least cost of the individuals that were priced there. */
  private final long[] best;

  private long workAtGain;

  Nsga2Run(Nsga2Solver settings, CurveSearch search) {
    this.settings = settings;
    this.search = search;
    curve = search.curve();
    problem = curve.problem;
    genes = new ModeGenes(problem);
    path = new CriticalPath(problem);
    choice = new int[problem.size];
    longestBuffer =
        problem.usesCriticality()
            ? 1 + Arrays.stream(problem.criticalSlack).max().orElseThrow()
            : 0;
    best = new long[curve.last + 1];
    Arrays.fill(best, Curve.NO_PLAN);
  }

  void evolve(RandomGenerator random) {
    Feasibility feasibility = new Feasibility(problem.scaled, problem.deadline);
    feasibility.tryBriefly();
    int[] onTime =
        feasibility
            .witness()
            .map(found -> problem.fromScaled(found, new int[problem.size]))
            .orElseGet(problem::fastestChoice);
    int size = settings.population();
    List<Genotype<IntegerGene>> founders =
        IntStream.range(0, 2 * size).mapToObj(k -> founder(k, 2 * size, onTime, random)).toList();
    Selector<IntegerGene, Vec<double[]>> byRank = NSGA2Selector.ofVec();
    // Copies of a few plans would soon fill the first front, and end the search.
    Selector<IntegerGene, Vec<double[]>> elite =
        (all, count, goal) -> byRank.select(distinct(all), count, goal);
    Selector<IntegerGene, Vec<double[]>> tournament = UFTournamentSelector.ofVec();
    // The engine's population is NSGA-II's parents and children together, and only the better half
    // may breed.
    Engine.builder(this::fitness, founders.get(0))
        .minimizing()
        .populationSize(2 * size)
        .survivorsSize(size)
        .survivorsSelector(elite)
        .offspringSelector(
            (all, count, goal) -> tournament.select(elite.select(all, size, goal), count, goal))
        // Jenetics draws the rate for each individual, and then changes two.
        .alterers(
            new MultiPointCrossover<>(settings.crossover() / 2, 2),
            new GeneMutator<>(settings.mutation()))
        .maximalPhenotypeAge(Long.MAX_VALUE)
        .executor(Runnable::run)
        .build()
        .stream(founders)
        .limit(generation -> !isOver())
        .forEach(generation -> {});
  }

  /**
   * Random modes all have about the same makespan, so the founders are spread along the front: the
   * two ends first, and then ones whose modes lie at about the same share of the way from the
   * shortest to the longest.
   */
  private Genotype<IntegerGene> founder(
      int number, int count, int[] onTime, RandomGenerator random) {
    int[] modes = onTime.clone();
    for (int j = 0; number > 0 && j < modes.length; j++) {
      modes[j] = problem.firstMode[j];
      for (int m = modes[j] + 1; m < problem.firstMode[j + 1]; m++) {
        if (number == 1) {
          modes[j] = problem.cost[m] < problem.cost[modes[j]] ? m : modes[j];
        } else if (random.nextInt(count) < number) {
          modes[j]++;
        }
      }
    }
    return longestBuffer == 0
        ? genes.encode(modes)
        : genes.encode(modes, number == 0 ? 0 : random.nextDouble());
  }

  private static Seq<Phenotype<IntegerGene, Vec<double[]>>> distinct(
      Seq<Phenotype<IntegerGene, Vec<double[]>>> all) {
    Set<Vec<double[]>> seen = new HashSet<>();
    return all.stream().filter(one -> seen.add(one.fitness())).collect(Seq.toSeq());
  }

  private boolean isOver() {
    return search.clock().isOver() || search.clock().workSpent() - workAtGain >= search.patience();
  }

  /** Late individuals are dominated by all that are on time, and by those that are less late. */
  private Vec<double[]> fitness(Genotype<IntegerGene> genotype) {
    if (isOver()) {
      return Vec.of(Double.MAX_VALUE, Double.MAX_VALUE);
    }
    genes.decode(genotype, choice);
    long makespan = path.forward(choice);
    long lateness =
        Math.max(0, makespan - problem.deadline)
            + problem.graph.tardiness(path.duration, path.early);
    search.clock().spend(1);
    if (lateness > 0) {
      return Vec.of((double) (curve.last + lateness), (double) Curve.NO_PLAN);
    }
    long buffer = longestBuffer == 0 ? 0 : genes.pick(genotype, problem.size, longestBuffer + 1);
    int k = Math.min(curve.last, curve.firstMet(makespan + buffer));
    long cost = curve.price(choice, k);
    if (cost < best[k]) {
      best[k] = cost;
      workAtGain = curve.offer(choice) ? search.clock().workSpent() : workAtGain;
    }
    return Vec.of((double) k, (double) cost);
  }
}
