package dtctp.jenetics;

import dtctp.core.solving.FlatProblem;
import io.jenetics.Genotype;
import io.jenetics.IntegerChromosome;
import io.jenetics.IntegerGene;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A gene for each activity's mode. All genes of a chromosome share one range; a wide one maps
 * evenly onto any mode count.
 */
final class ModeGenes {
  private final FlatProblem problem;
  private final int alleles;

  ModeGenes(FlatProblem problem) {
    this.problem = problem;
    alleles = 64 * IntStream.range(0, problem.size).map(problem::modeCount).max().orElseThrow();
  }

  /** Takes the values from 0 to 1 of any further genes, which follow the modes. */
  Genotype<IntegerGene> encode(int[] choice, double... further) {
    int[] values =
        IntStream.concat(
                IntStream.range(0, problem.size)
                    .map(j -> leastAllele(choice[j] - problem.firstMode[j], problem.modeCount(j))),
                Arrays.stream(further).mapToInt(share -> (int) (share * (alleles - 1))))
            .toArray();
    return Genotype.of(IntegerChromosome.of(0, alleles, values.length).map(genes -> values));
  }

  void decode(Genotype<IntegerGene> genotype, int[] choice) {
    for (int j = 0; j < choice.length; j++) {
      choice[j] = problem.firstMode[j] + (int) pick(genotype, j, problem.modeCount(j));
    }
  }

  /** One of so many values, from 0. */
  long pick(Genotype<IntegerGene> genotype, int gene, long values) {
    long allele = Math.min(genotype.chromosome().get(gene).intValue(), alleles - 1);
    return allele * values / alleles;
  }

  private int leastAllele(long mode, int modeCount) {
    return (int) ((mode * alleles + modeCount - 1) / modeCount);
  }
}
