package dtctp.ga;

import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.ga.memetic.MemeticPart;
import dtctp.ga.memetic.MemeticSearch;

/**
 * The suite's best heuristic: a population that is founded by belief propagation, annealed by
 * dynamic programming on random spanning forests, and recombined by minimum cuts. One unit of work
 * is one pass over the project. It takes modes that the search already holds as a warm start.
 */
public final class MemeticSolver implements Solver {
  public MemeticSolver() {}

  @Override
  public void search(Search search) {
    new MemeticSearch(search, false, MemeticPart.NONE).run();
  }
}
