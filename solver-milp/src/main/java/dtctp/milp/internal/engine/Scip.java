package dtctp.milp.internal.engine;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPSolverParameters.DoubleParam;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.linearsolver.MPVariableProto;
import dtctp.core.InputException;
import dtctp.core.Search;
import dtctp.milp.internal.linear.BigM;
import dtctp.milp.internal.linear.LinearModel;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * SCIP with a gap of zero, on one thread. A unit of work is a node. OR-Tools gives SCIP no
 * callback, so it is paused between nodes to report its progress, and then resumes its tree.
 */
public final class Scip implements Engine {
  /** A pause comes when the tree has grown by this share, or by the most nodes. */
  private static final int NODES_PER_PAUSE_DIVISOR = 10;

  private static final int MOST_NODES_PER_PAUSE = 200;

  private final Map<String, String> settings;

  /** Takes settings under SCIP's own names, which win over those that the limits make. */
  public Scip(Map<String, String> settings) {
    this.settings = new LinkedHashMap<>(settings);
  }

  /** Refuses a setting that SCIP does not know, or a value that it does not take. */
  public static void requireValid(String name, String value) {
    OrTools.load();
    // Unlike the solver's own setter, a request reports a fault without logging it.
    MPModelRequest request =
        MPModelRequest.newBuilder()
            .setSolverType(MPModelRequest.SolverType.SCIP_MIXED_INTEGER_PROGRAMMING)
            .setModel(MPModelProto.newBuilder().addVariable(MPVariableProto.getDefaultInstance()))
            .setSolverSpecificParameters("misc/catchctrlc = FALSE\n" + name + " = " + value)
            .build();
    MPSolutionResponse response = MPSolver.solveWithProto(request);
    if (!value.matches("[^,#\\p{Cntrl}]+")
        || response.getStatus()
            == MPSolverResponseStatus.MPSOLVER_MODEL_INVALID_SOLVER_PARAMETERS) {
      throw new InputException(
          response.getStatusStr().contains("parameter name")
              ? "SCIP has no setting '%s'; give a name from its list of parameters, such as separating/maxroundsroot"
                  .formatted(name)
              : "SCIP does not take '%s' for '%s'; give one value of the type and range that its list of parameters states"
                  .formatted(value, name));
    }
  }

  @Override
  public boolean solve(LinearModel model, boolean started, Search search, Listener listener) {
    LinearModel linear = BigM.linearised(model);
    try (MpModel loaded = new MpModel("SCIP", linear)) {
      loaded.parameters.setDoubleParam(DoubleParam.RELATIVE_MIP_GAP, 0);
      if (started) {
        loaded.solver.setHint(
            loaded.variables,
            linear.variables().stream().mapToDouble(v -> (double) v.start()).toArray());
      }
      return branch(loaded, search, listener);
    }
  }

  private boolean branch(MpModel loaded, Search search, Listener listener) {
    double began = search.elapsedSeconds();
    double best = Double.POSITIVE_INFINITY;
    long nodes = 0;
    while (!search.isOver()) {
      long pauseAt = nodes + nodesUntilPause(nodes, search);
      loaded.solver.setSolverSpecificParametersAsString(text(search, pauseAt));
      ResultStatus status = loaded.solve(search, search.elapsedSeconds() - began);
      if (status == ResultStatus.INFEASIBLE) {
        search.spend(1);
        listener.bound(INFEASIBLE);
        return true;
      }
      long before = nodes;
      nodes = loaded.solver.nodes();
      search.spend(Math.max(1, nodes - before));
      if (status == ResultStatus.OPTIMAL || status == ResultStatus.FEASIBLE) {
        MPObjective objective = loaded.objective;
        if (objective.value() < best) {
          best = objective.value();
          listener.solution(loaded::value);
        }
        if (objective.bestBound() > Long.MIN_VALUE / 2.0) {
          listener.bound(MpModel.vouchedFor(objective.bestBound()));
        }
        if (status == ResultStatus.OPTIMAL) {
          // A gap limit among the settings ends in this status too.
          return best - objective.bestBound() < 1;
        }
      }
      if (nodes < pauseAt) {
        return false;
      }
      loaded.solver.setHint(new MPVariable[0], new double[0]);
    }
    return false;
  }

  private static long nodesUntilPause(long nodes, Search search) {
    long usual = Math.min(MOST_NODES_PER_PAUSE, 1 + nodes / NODES_PER_PAUSE_DIVISOR);
    long left = search.limits().work() - search.workSpent();
    return Math.min(usual, Math.min(left, search.limits().stall()));
  }

  private String text(Search search, long pauseAt) {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("misc/catchctrlc", "FALSE");
    // It serves nonlinear programmes only, and can fail in a solve that has been resumed.
    all.put("propagating/genvbounds/freq", -1);
    all.put("randomization/randomseedshift", Math.floorMod(search.limits().seed() - 1, 1 << 30));
    all.put("limits/totalnodes", pauseAt);
    all.putAll(settings);
    return all.entrySet().stream()
        .map(setting -> setting.getKey() + " = " + setting.getValue())
        .collect(Collectors.joining("\n"));
  }
}
