package dtctp.milp.internal.engine;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dtctp.core.Search;
import dtctp.milp.internal.linear.LinearModel;
import dtctp.milp.internal.linear.LinearModel.Constraint;
import dtctp.milp.internal.linear.LinearModel.Variable;
import java.util.ArrayList;
import java.util.List;

/** A linear model loaded into OR-Tools' {@code MPSolver}, whose native memory it owns. */
final class MpModel implements AutoCloseable {
  private static final double ABSOLUTE_DOUBT = 1e-4;
  private static final double RELATIVE_DOUBT = 1e-8;

  final MPSolver solver;
  final MPSolverParameters parameters;
  final MPObjective objective;
  final MPVariable[] variables;
  final List<MPConstraint> rows = new ArrayList<>();

  private final LinearModel model;

  MpModel(String engine, LinearModel model) {
    OrTools.load();
    this.model = model;
    this.solver = MPSolver.createSolver(engine);
    this.parameters = new MPSolverParameters();
    long[] costs = model.unitCosts();
    this.variables = new MPVariable[costs.length];
    this.objective = solver.objective();
    boolean integral = solver.isMip();
    for (int v = 0; v < variables.length; v++) {
      Variable variable = model.variables().get(v);
      variables[v] =
          solver.makeVar(0, (double) variable.upper(), integral && variable.binary(), "");
      objective.setCoefficient(variables[v], (double) costs[v]);
    }
    loadNewRows();
  }

  /** The least whole number that a bound computed in floating point vouches for. */
  static long vouchedFor(double bound) {
    return (long) Math.ceil(bound - ABSOLUTE_DOUBT - RELATIVE_DOUBT * Math.abs(bound));
  }

  /** Loads the rows that the model has gained. */
  void loadNewRows() {
    for (Constraint row : model.constraints().subList(rows.size(), model.constraints().size())) {
      double side = (double) row.side();
      MPConstraint loaded =
          solver.makeConstraint(side, row.equality() ? side : Double.POSITIVE_INFINITY);
      for (int term = 0; term < row.sum().size(); term++) {
        loaded.setCoefficient(
            variables[row.sum().variableAt(term)], (double) row.sum().coefficientAt(term));
      }
      rows.add(loaded);
    }
  }

  /**
   * Solves until the search is over at the latest.
   *
   * @param secondsUsed what the engine's own clock shows already
   */
  ResultStatus solve(Search search, double secondsUsed) {
    if (Double.isFinite(search.remainingSeconds())) {
      double seconds = Math.min(1e9, secondsUsed + search.remainingSeconds());
      solver.setTimeLimit(Math.max(1, (long) (1000 * seconds)));
    }
    return StopRelay.guard(search, solver::interruptSolve, () -> solver.solve(parameters));
  }

  double value(int variable) {
    return variables[variable].solutionValue();
  }

  @Override
  public void close() {
    parameters.delete();
    solver.delete();
  }
}
