package dtctp.jenetics;

import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.solving.Evaluator;
import dtctp.core.solving.FlatProblem;
import dtctp.ga.baseline.GeneticSettings;
import io.jenetics.EliteSelector;
import io.jenetics.Genotype;
import io.jenetics.IntegerGene;
import io.jenetics.MultiPointCrossover;
import io.jenetics.TournamentSelector;
import io.jenetics.engine.Engine;
import io.jenetics.util.RandomRegistry;
import java.util.List;
import java.util.Random;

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

  private static final class Run {
    private final Search search;
    private final FlatProblem problem;
    private final Evaluator evaluator;
    private final int[] choice;
    private final ModeGenes genes;
    private long best = Long.MAX_VALUE;

    Run(Search search) {
      this.search = search;
      problem = new FlatProblem(search.problem());
      evaluator = new Evaluator(problem, false);
      choice = problem.fastestChoice();
      genes = new ModeGenes(problem);
    }

    void evolve() {
      problem.warmStart(search).or(() -> problem.feasibleChoice(search)).ifPresent(this::evolve);
    }

    private void evolve(int[] start) {
      Genotype<IntegerGene> founder = genes.encode(start);
      Engine<IntegerGene, Long> engine =
          Engine.builder(this::fitness, founder)
              .minimizing()
              .populationSize(GA.population())
              .survivorsSize(GA.elite())
              .survivorsSelector(new EliteSelector<>(GA.elite()))
              .offspringSelector(new TournamentSelector<>(GA.tournament()))
              // Jenetics draws the rate for each individual, and then changes two.
              .alterers(
                  new MultiPointCrossover<>(GA.crossover() / 2, 2),
                  new GeneMutator<>(GA.mutation()))
              .maximalPhenotypeAge(Long.MAX_VALUE)
              .executor(Runnable::run)
              .build();
      engine.stream(List.of(founder))
          .limit(generation -> !search.isOver())
          .forEach(generation -> {});
    }

    private Long fitness(Genotype<IntegerGene> genotype) {
      if (search.isOver() && best < Long.MAX_VALUE) {
        return Long.MAX_VALUE;
      }
      genes.decode(genotype, choice);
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
