package dtctp.milp.internal.linear;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dtctp.core.Search;
import dtctp.milp.internal.linear.LinearModel.Row;
import dtctp.milp.internal.linear.LinearModel.Variable;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;

/** SCIP at its defaults with a gap of zero, on one thread. A unit of work is a node. */
public final class Scip implements Engine {
  private static final double ABSOLUTE_DOUBT = 1e-4;
  private static final double RELATIVE_DOUBT = 1e-8;

  /** SCIP adds to its node limits, and stops at once if the sum overflows. */
  private static final long MOST_NODES = Long.MAX_VALUE / 4;

  private final boolean integral;

  public Scip() {
    this(true);
  }

  private Scip(boolean integral) {
    this.integral = integral;
  }

  /** Solves the linear relaxation instead. */
  public static Scip relaxed() {
    return new Scip(false);
  }

  @Override
  public Outcome solve(LinearModel model, Search search, Consumer<IntToDoubleFunction> incumbents) {
    OrTools.load();
    MPSolver solver = MPSolver.createSolver("SCIP");
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      MPVariable[] variables = load(model, solver);
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      if (search.isOver()) {
        return Outcome.NOTHING;
      }
      limit(solver, search);
      ResultStatus status =
          Watchdog.guard(search, solver::interruptSolve, () -> solver.solve(parameters));
      search.spend(Math.max(1, solver.nodes()));
      if (status != ResultStatus.OPTIMAL && status != ResultStatus.FEASIBLE) {
        return status == ResultStatus.INFEASIBLE ? Outcome.INFEASIBLE : Outcome.NOTHING;
      }
      incumbents.accept(variable -> variables[variable].solutionValue());
      return new Outcome(status == ResultStatus.OPTIMAL, safe(solver.objective().bestBound()));
    } finally {
      parameters.delete();
      solver.delete();
    }
  }

  /** The least whole number that a bound computed in floating point vouches for. */
  static long safe(double bound) {
    return (long) Math.max(0, Math.ceil(bound - ABSOLUTE_DOUBT - RELATIVE_DOUBT * bound));
  }

  private MPVariable[] load(LinearModel model, MPSolver solver) {
    MPVariable[] variables = new MPVariable[model.variableCount()];
    MPObjective objective = solver.objective();
    for (int v = 0; v < variables.length; v++) {
      Variable variable = model.variables.get(v);
      variables[v] =
          solver.makeVar(0, (double) variable.upper(), integral && variable.binary(), "");
      objective.setCoefficient(variables[v], (double) variable.cost());
    }
    for (Row row : model.rows) {
      double side = (double) row.side();
      MPConstraint constraint =
          solver.makeConstraint(side, row.equality() ? side : Double.POSITIVE_INFINITY);
      for (int term = 0; term < row.sum().size(); term++) {
        constraint.setCoefficient(
            variables[row.sum().variable(term)], (double) row.sum().coefficient(term));
      }
    }
    return variables;
  }

  private static void limit(MPSolver solver, Search search) {
    if (Double.isFinite(search.remainingSeconds())) {
      solver.setTimeLimit(Math.max(1, (long) (1000 * Math.min(1e9, search.remainingSeconds()))));
    }
    solver.setSolverSpecificParametersAsString(
        String.join(
            "\n",
            "misc/catchctrlc = FALSE",
            "randomization/randomseedshift = " + Math.floorMod(search.limits().seed() - 1, 1 << 30),
            "limits/totalnodes = "
                + Math.min(MOST_NODES, search.limits().work() - search.workSpent()),
            "limits/stallnodes = " + Math.min(MOST_NODES, search.limits().stall())));
  }
}
