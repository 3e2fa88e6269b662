package dtctp.jenetics;

import io.jenetics.Chromosome;
import io.jenetics.IntegerGene;
import io.jenetics.Mutator;
import io.jenetics.MutatorResult;
import java.util.random.RandomGenerator;

/**
 * So many genes of each child mutate on average. The library's own mutator would spend that rate on
 * a few children, changing so many of their genes that none meets the deadline.
 */
final class GeneMutator<C extends Comparable<? super C>> extends Mutator<IntegerGene, C> {
  private final double genesPerChild;

  GeneMutator(double genesPerChild) {
    super(1);
    this.genesPerChild = genesPerChild;
  }

  @Override
  protected MutatorResult<Chromosome<IntegerGene>> mutate(
      Chromosome<IntegerGene> genes, double rate, RandomGenerator random) {
    return super.mutate(genes, Math.min(1, genesPerChild / genes.length()), random);
  }
}
