package dtctp.milp.internal.monotone;

import dtctp.core.Limits;
import dtctp.core.Solver;
import dtctp.core.testing.SolverContract;

class MonotoneProofTest extends SolverContract {
  /** Without a heuristic, the proof has to find each optimum itself. */
  @Override
  protected Solver solver() {
    return new MonotoneProof(search -> {});
  }

  @Override
  protected Limits enough() {
    return Limits.work(200_000);
  }

  @Override
  protected boolean proves() {
    return true;
  }
}
