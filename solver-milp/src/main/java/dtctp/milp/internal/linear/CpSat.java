package dtctp.milp.internal.linear;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearConstraintProto;
import dtctp.core.InputException;
import dtctp.core.Limits;
import dtctp.core.Search;
import dtctp.milp.internal.linear.LinearModel.Row;
import dtctp.milp.internal.linear.LinearModel.Variable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;

/** CP-SAT at its defaults. A unit of work is a millisecond of its deterministic time. */
public final class CpSat implements Engine {
  @Override
  public Outcome solve(LinearModel model, Search search, Consumer<IntToDoubleFunction> incumbents) {
    OrTools.load();
    CpModel translated = new CpModel();
    IntVar[] variables = load(model, translated);
    if (search.isOver()) {
      return Outcome.NOTHING;
    }
    CpSolver solver = limited(search);
    AtomicReference<Throwable> failure = new AtomicReference<>();
    CpSolverSolutionCallback callback =
        new CpSolverSolutionCallback() {
          @Override
          public void onSolutionCallback() {
            // Anything thrown into native code kills the JVM.
            try {
              incumbents.accept(variable -> (double) value(variables[variable]));
              if (search.isOver()) {
                stopSearch();
              }
            } catch (RuntimeException | Error thrown) {
              failure.set(thrown);
              stopSearch();
            }
          }
        };
    CpSolverStatus status;
    try {
      status = Watchdog.guard(search, solver::stopSearch, () -> solver.solve(translated, callback));
    } finally {
      callback.delete();
    }
    if (failure.get() != null) {
      throw new IllegalStateException("could not take a solution from CP-SAT", failure.get());
    }
    search.spend(Math.max(1, (long) Math.ceil(1000 * solver.response().getDeterministicTime())));
    return switch (status) {
      case MODEL_INVALID ->
          throw new InputException(
              "the costs or durations have too many digits for CP-SAT; round them or use the solver exact");
      case INFEASIBLE -> Outcome.INFEASIBLE;
      default ->
          new Outcome(
              status == CpSolverStatus.OPTIMAL,
              Math.max(0, solver.response().getInnerObjectiveLowerBound()));
    };
  }

  private static IntVar[] load(LinearModel model, CpModel translated) {
    CpModelProto.Builder proto = translated.getBuilder();
    IntVar[] variables = new IntVar[model.variableCount()];
    for (int v = 0; v < variables.length; v++) {
      Variable variable = model.variables.get(v);
      variables[v] = translated.newIntVar(0, variable.upper(), "");
      if (variable.cost() != 0) {
        proto.getObjectiveBuilder().addVars(v).addCoeffs(variable.cost());
      }
    }
    for (Row row : model.rows) {
      LinearConstraintProto.Builder linear = proto.addConstraintsBuilder().getLinearBuilder();
      linear.addDomain(row.side()).addDomain(row.equality() ? row.side() : Long.MAX_VALUE);
      for (int term = 0; term < row.sum().size(); term++) {
        linear.addVars(row.sum().variable(term)).addCoeffs(row.sum().coefficient(term));
      }
    }
    return variables;
  }

  private static CpSolver limited(Search search) {
    Limits limits = search.limits();
    boolean byWork = limits.work() < Long.MAX_VALUE;
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setCatchSigintSignal(false)
        .setAbsoluteGapLimit(0)
        .setNumWorkers(limits.threads())
        .setInterleaveSearch(byWork && limits.threads() > 1)
        .setRandomSeed(Math.floorMod(limits.seed(), 1 << 30))
        .setMaxTimeInSeconds(search.remainingSeconds());
    if (byWork) {
      solver.getParameters().setMaxDeterministicTime((limits.work() - search.workSpent()) / 1e3);
    }
    return solver;
  }
}
