package dtctp.milp;

import dtctp.core.Search;
import dtctp.core.Solver;

/** The same solver as {@link dtctp.exact.ExactSolver}, which comes without native code. */
public final class ExactSolver implements Solver {
  private final Solver exact;

  /** Takes the heuristic that supplies good solutions. It must spend work and honour its limit. */
  public ExactSolver(Solver warmStart) {
    this.exact = new dtctp.exact.ExactSolver(warmStart);
  }

  @Override
  public void search(Search search) {
    exact.search(search);
  }
}
