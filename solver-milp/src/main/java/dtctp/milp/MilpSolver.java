package dtctp.milp;

import dtctp.core.CostModel;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.milp.internal.linear.CpSat;
import dtctp.milp.internal.linear.Scip;
import dtctp.milp.internal.textbook.WholeProgramme;

/**
 * The baseline {@code milp}: the Bertsimas-Sim programme as the literature writes it, with no warm
 * start and no preprocessing. It serves {@code nominal}, {@code hazir1} and {@code hazir2}.
 */
public final class MilpSolver implements Solver {
  private final Backend backend;

  /** Solves with SCIP. */
  public MilpSolver() {
    this(Backend.SCIP);
  }

  public MilpSolver(Backend backend) {
    this.backend = backend;
  }

  @Override
  public boolean supports(CostModel model) {
    return model.isMonotone();
  }

  @Override
  public void search(Search search) {
    WholeProgramme.solve(search, backend == Backend.SCIP ? new Scip() : new CpSat());
  }
}
