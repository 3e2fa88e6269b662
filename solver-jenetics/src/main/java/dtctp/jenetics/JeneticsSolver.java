package dtctp.jenetics;

import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.solving.Evaluator;
import dtctp.core.solving.FlatProblem;
import dtctp.ga.baseline.GeneticSettings;
import io.jenetics.Chromosome;
import io.jenetics.EliteSelector;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import io.jenetics.MultiPointCrossover;
import io.jenetics.Mutator;
import io.jenetics.MutatorResult;
import io.jenetics.TournamentSelector;
import io.jenetics.engine.Engine;
import io.jenetics.util.RandomRegistry;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A GA from a well-known library, as a peer to measure against. It has {@code ga}'s evaluator,
 * operators, rates and given founder. One unit of work is one evaluation, on one thread.
 */
public final class JeneticsSolver implements Solver {
  private static final GeneticSettings GA = GeneticSettings.DEFAULT;

  @Override
  public void search(Search search) {
    RandomRegistry.using(new Random(search.limits().seed()), random -> new Run(search).evolve());
  }

  /**
   * One gene of each child mutates on average. The library's own mutator would spend that rate on a
   * few children, changing so many of their genes that none meets the deadline.
   */
  private static final class GeneMutator extends Mutator<IntegerGene, Long> {
    GeneMutator() {
      super(1);
    }

    @Override
    protected MutatorResult<Chromosome<IntegerGene>> mutate(
        Chromosome<IntegerGene> genes, double rate, RandomGenerator random) {
      return super.mutate(genes, GA.mutation() / genes.length(), random);
    }
  }

  private static final class Run {
    private final Search search;
    private final FlatProblem problem;
    private final Evaluator evaluator;
    private final int[] choice;
    private final int alleles;
    private long best = Long.MAX_VALUE;

    Run(Search search) {
      this.search = search;
      problem = new FlatProblem(search.problem());
      evaluator = new Evaluator(problem, false);
      choice = problem.fastestChoice();
      // All genes of a chromosome share one range; a wide one maps evenly onto any mode count.
      alleles = 64 * IntStream.range(0, problem.size).map(problem::modeCount).max().orElseThrow();
    }

    void evolve() {
      problem.warmStart(search).or(() -> problem.feasibleChoice(search)).ifPresent(this::evolve);
    }

    private void evolve(int[] start) {
      int[] values =
          IntStream.range(0, problem.size)
              .map(j -> leastAllele(start[j] - problem.firstMode[j], problem.modeCount(j)))
              .toArray();
      Genotype<IntegerGene> founder =
          Genotype.of(IntegerChromosome.of(0, alleles, problem.size).map(genes -> values));
      Engine<IntegerGene, Long> engine =
          Engine.builder(this::fitness, founder)
              .minimizing()
              .populationSize(GA.population())
              .survivorsSize(GA.elite())
              .survivorsSelector(new EliteSelector<>(GA.elite()))
              .offspringSelector(new TournamentSelector<>(GA.tournament()))
              // Jenetics draws the rate for each individual, and then changes two.
              .alterers(new MultiPointCrossover<>(GA.crossover() / 2, 2), new GeneMutator())
              .maximalPhenotypeAge(Long.MAX_VALUE)
              .executor(Runnable::run)
              .build();
      engine.stream(List.of(founder))
          .limit(generation -> !search.isOver())
          .forEach(generation -> {});
    }

    private int leastAllele(long mode, int modeCount) {
      return (int) ((mode * alleles + modeCount - 1) / modeCount);
    }

    private Long fitness(Genotype<IntegerGene> genotype) {
      if (search.isOver() && best < Long.MAX_VALUE) {
        return Long.MAX_VALUE;
      }
      IntegerChromosome genes = genotype.chromosome().as(IntegerChromosome.class);
      for (int j = 0; j < choice.length; j++) {
        long allele = Math.min(genes.intValue(j), alleles - 1);
        choice[j] = problem.firstMode[j] + (int) (allele * problem.modeCount(j) / alleles);
      }
      long fitness = evaluator.fitness(choice);
      search.spend(1);
      if (fitness < best && Evaluator.isOnTime(fitness)) {
        best = fitness;
        problem.offer(search, choice, fitness);
      }
      return fitness;
    }
  }
}
