package dtctp.ga;

import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.ga.internal.memetic.Evolution;

/**
 * The suite's best heuristic: a population whose members are annealed by dynamic programming on
 * random spanning forests and recombined by minimum cuts. One unit of work is one sweep over the
 * project. It takes modes that the search already holds as a warm start.
 */
public final class MemeticSolver implements Solver {
  private final boolean verifying;

  public MemeticSolver() {
    this(false);
  }

  private MemeticSolver(boolean verifying) {
    this.verifying = verifying;
  }

  /** The same search, far slower, comparing each fast evaluation with the checker's. */
  public MemeticSolver verifying() {
    return new MemeticSolver(true);
  }

  @Override
  public void search(Search search) {
    new Evolution(search, verifying).run();
  }
}
