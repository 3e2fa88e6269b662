package dtctp.ga;

import dtctp.core.Search;
import dtctp.core.curve.CurveSearch;
import dtctp.core.curve.CurveSolver;
import dtctp.ga.memetic.MemeticCurve;
import dtctp.ga.memetic.MemeticPart;
import dtctp.ga.memetic.MemeticSearch;

/**
 * The suite's best heuristic: a population that is founded by belief propagation, annealed by
 * dynamic programming on random spanning forests, and recombined by minimum cuts. One unit of work
 * is one pass over the project. It takes modes that the search already holds as a warm start.
 */
public final class MemeticSolver implements CurveSolver {
  private final boolean verifying;
  private final MemeticPart without;

  public MemeticSolver() {
    this(false, MemeticPart.NONE);
  }

  /** For the suite's own modules. */
  public MemeticSolver(boolean verifying, MemeticPart without) {
    this.verifying = verifying;
    this.without = without;
  }

  @Override
  public void search(Search search) {
    new MemeticSearch(search, verifying, without).run();
  }

  /** For the suite's own modules. */
  @Override
  public void searchCurve(CurveSearch search) {
    new MemeticCurve(search, this, verifying, without).run();
  }
}
