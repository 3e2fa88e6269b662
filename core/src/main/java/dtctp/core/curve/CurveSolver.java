package dtctp.core.curve;

import dtctp.core.Solver;

/** A solver with a method of its own for a whole curve. */
public interface CurveSolver extends Solver {
  /**
   * Offers plans and bounds to the curve until the search is over or there is nothing more to try.
   */
  void searchCurve(CurveSearch search);

  /** Whether it can also {@link #search} at one deadline. */
  default boolean servesOneDeadline() {
    return true;
  }

  /**
   * The solver's own method if it has one, and otherwise a greedy start and a solve for each
   * deadline.
   */
  static void run(Solver solver, CurveSearch search) {
    if (solver instanceof CurveSolver own) {
      own.searchCurve(search);
    } else {
      GreedyStart.fill(search);
      new SingleSolves(search, solver).run();
    }
  }
}
