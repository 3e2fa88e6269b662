package dtctp.exact.internal.tree;

import dtctp.core.Solver;
import dtctp.core.curve.Curve;
import dtctp.core.curve.CurveSearch;
import dtctp.core.curve.CurveSolver;
import dtctp.core.curve.SingleSolves;
import dtctp.core.solving.Shares;

/**
 * Shares the limits of a curve between proofs of single deadlines, the heuristic, and the {@link
 * LinearDescent}. Proofs go on for as long as their pace would close the whole curve in time.
 * Otherwise the two methods that serve all deadlines at once take over.
 */
public final class CurveProof {
  /** The heuristic's first run has so much work for each deadline, within this share. */
  private static final long FIRST_WORK = 10;

  private static final double FIRST_SHARE = 0.6;

  /** The share in which proofs show their pace. */
  private static final double TRIAL_SHARE = 0.04;

  /**
   * Shares of what is left, in this order. The heuristic gets less if single solves are worth going
   * on with.
   */
  private static final double FIRST_DESCENT_SHARE = 0.25;

  private static final double LONG_RUN_SHARE = 0.88;
  private static final double SHORT_RUN_SHARE = 0.2;
  private static final double LAST_DESCENT_SHARE = 0.9;

  /** A descent gains little beyond this, at any size. */
  private static final long FIRST_DESCENT_WORK = 2500;

  private final CurveSearch search;
  private final Curve curve;
  private final SingleSolves solves;
  private final Solver heuristic;

  /** Takes the exact solver for one deadline. */
  public CurveProof(CurveSearch search, Solver prover, Solver heuristic) {
    this.search = search;
    this.heuristic = heuristic;
    curve = search.curve();
    solves = new SingleSolves(search, prover);
  }

  public void run() {
    search.lend(FIRST_SHARE, FIRST_WORK * (curve.last + 1), this::findPlans);
    boolean singly =
        proveWhileOnPace()
            || curve.openCount() <= SingleSolves.MOST_SHARES
            || !LinearDescent.serves(curve);
    search.lend(FIRST_DESCENT_SHARE, FIRST_DESCENT_WORK, LinearDescent::evenly);
    search.lend(singly ? SHORT_RUN_SHARE : LONG_RUN_SHARE, Long.MAX_VALUE, this::findPlans);
    if (singly) {
      solves.run();
    } else {
      search.lend(LAST_DESCENT_SHARE, Long.MAX_VALUE, LinearDescent::whereWidest);
      solves.solveWidestFirst();
    }
  }

  private void findPlans(CurveSearch part) {
    CurveSolver.run(heuristic, part);
  }

  /** Says whether most of the solves ended in a proof. */
  private boolean proveWhileOnPace() {
    double start = Shares.used(search.clock());
    int open = curve.openCount();
    int lead = 0;
    for (int k : solves.order()) {
      double spent = (Shares.used(search.clock()) - start) / (1 - start);
      if (search.clock().isOver() || spent > TRIAL_SHARE + 1 - (double) curve.openCount() / open) {
        break;
      }
      if (curve.isOpen(k)) {
        solves.solve(k, 1.0 / Math.min(curve.openCount(), SingleSolves.MOST_SHARES));
        lead += curve.isOpen(k) ? -2 : 1;
      }
    }
    return lead > 0;
  }
}
