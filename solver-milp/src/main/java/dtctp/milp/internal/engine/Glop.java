package dtctp.milp.internal.engine;

import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPSolverParameters.IntegerParam;
import com.google.ortools.linearsolver.MPSolverParameters.LpAlgorithmValues;
import com.google.ortools.linearsolver.MPSolverParameters.PresolveValues;
import dtctp.core.Search;
import dtctp.milp.internal.linear.LinearModel;
import dtctp.milp.internal.linear.LinearModel.Constraint;
import java.util.Arrays;

/**
 * The linear relaxation of a linear model, on GLOP's dual simplex method. After a change of bounds
 * or new rows, it goes on from its last basis.
 */
public final class Glop implements AutoCloseable {
  /** Far more than the rounding error of a sum of doubles, as a share of its terms' sizes. */
  private static final double SUMMING_ERROR = 1e-11;

  private final LinearModel model;
  private final MpModel loaded;

  public Glop(LinearModel model) {
    this.model = model;
    this.loaded = new MpModel("GLOP", model);
    // Presolving would discard the basis.
    loaded.parameters.setIntegerParam(
        IntegerParam.PRESOLVE, PresolveValues.PRESOLVE_OFF.swigValue());
    loaded.parameters.setIntegerParam(
        IntegerParam.LP_ALGORITHM, LpAlgorithmValues.DUAL.swigValue());
  }

  /** Solves the model as it now stands, and says whether there is an optimum to read. */
  public boolean solve(Search search) {
    loaded.loadNewRows();
    return !search.isOver() && loaded.solve(search, 0) == ResultStatus.OPTIMAL;
  }

  public double value(int variable) {
    return loaded.value(variable);
  }

  /** Replaces a variable's upper bound. */
  public void limit(int variable, long upper) {
    loaded.variables[variable].setUb((double) upper);
  }

  /** Replaces what a unit of a variable costs. */
  public void reprice(int variable, long cost) {
    loaded.objective.setCoefficient(loaded.variables[variable], (double) cost);
  }

  /**
   * A lower bound for the model with its own costs and upper bounds, from the last optimum's dual
   * prices (Neumaier and Shcherbina's safe bound). Every variable is bounded, so it holds for any
   * prices, however inexact.
   */
  public long bound() {
    double[] reduced = Arrays.stream(model.unitCosts()).asDoubleStream().toArray();
    double bound = 0;
    double size = 0;
    for (int r = 0; r < loaded.rows.size(); r++) {
      Constraint row = model.constraints().get(r);
      double dual = loaded.rows.get(r).dualValue();
      double price = row.equality() ? dual : Math.max(0, dual);
      bound += price * (double) row.side();
      size += Math.abs(price * (double) row.side());
      for (int term = 0; term < row.sum().size(); term++) {
        reduced[row.sum().variableAt(term)] -= price * (double) row.sum().coefficientAt(term);
      }
    }
    for (int v = 0; v < reduced.length; v++) {
      double gain = Math.min(0, reduced[v]) * (double) model.variables().get(v).upper();
      bound += gain;
      size -= gain;
    }
    return MpModel.vouchedFor(bound - SUMMING_ERROR * size);
  }

  @Override
  public void close() {
    loaded.close();
  }
}
