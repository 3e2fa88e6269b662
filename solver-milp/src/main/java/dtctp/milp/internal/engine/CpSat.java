package dtctp.milp.internal.engine;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.TextFormat;
import dtctp.core.InputException;
import dtctp.core.Limits;
import dtctp.core.Search;
import dtctp.milp.internal.linear.LinearModel;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** CP-SAT with a gap of zero. A unit of work is a millisecond of its deterministic time. */
public final class CpSat implements Engine {
  /**
   * The bound in a line of the log, whose own callback crashes beside a hint. A bound of ten digits
   * or more is rounded there, and does not match.
   */
  private static final Pattern LOGGED_BOUND = Pattern.compile("^#.* next:\\[(-?\\d{1,9}),");

  private final Map<String, String> settings;

  /** Takes settings under CP-SAT's own names, which win over those that the limits make. */
  public CpSat(Map<String, String> settings) {
    this.settings = new LinkedHashMap<>(settings);
  }

  public static boolean hasSetting(String name) {
    return SatParameters.getDescriptor().findFieldByName(name) != null;
  }

  /** Refuses a value that one of CP-SAT's settings does not take. */
  public static void requireValid(String name, String value) {
    SatParameters.Builder parameters = SatParameters.newBuilder();
    set(parameters, name, value);
    if (parameters.getFixVariablesToTheirHintedValue()) {
      throw new InputException(
          "with '%s', CP-SAT would call its start optimal without a proof; leave it out"
              .formatted(name));
    }
    OrTools.load();
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(1).mergeFrom(parameters.build());
    solver.getParameters().setCatchSigintSignal(false).setLogSearchProgress(false);
    if (solver.solve(new CpModel()) == CpSolverStatus.MODEL_INVALID) {
      throw new InputException(
          "CP-SAT does not take '%s' for '%s': %s"
              .formatted(value, name, solver.getSolutionInfo()));
    }
  }

  @Override
  public boolean solve(LinearModel model, boolean started, Search search, Listener listener) {
    OrTools.load();
    CpModel translated = CpSatModel.of(model, started);
    if (search.isOver()) {
      return false;
    }
    CpSolver solver = new CpSolver();
    configure(solver.getParameters(), search);
    CpSolverStatus status = run(solver, translated, search, listener);
    CpSolverResponse response = solver.response();
    search.spend(Math.max(1, (long) Math.ceil(1000 * response.getDeterministicTime())));
    if (status == CpSolverStatus.MODEL_INVALID) {
      throw new InputException(
          "the costs or durations have too many digits for CP-SAT; round them or use the solver exact");
    }
    if (status == CpSolverStatus.INFEASIBLE) {
      listener.bound(INFEASIBLE);
      return true;
    }
    long bound = response.getInnerObjectiveLowerBound();
    // A solve that is stopped early leaves the field at 0, which is no bound.
    if (status == CpSolverStatus.OPTIMAL || bound != 0) {
      listener.bound(bound);
    }
    // A gap limit among the settings ends in this status too.
    return status == CpSolverStatus.OPTIMAL
        && response.getObjectiveValue() - response.getBestObjectiveBound() < 1;
  }

  private static CpSolverStatus run(
      CpSolver solver, CpModel model, Search search, Listener listener) {
    Firewall firewall = new Firewall();
    CpSolverSolutionCallback callback =
        new CpSolverSolutionCallback() {
          @Override
          public void onSolutionCallback() {
            firewall.run(
                () -> listener.solution(variable -> (double) solutionIntegerValue(variable)));
            if (firewall.failure.get() != null || search.isOver()) {
              stopSearch();
            }
          }
        };
    solver.setLogCallback(
        line -> {
          Matcher bound = LOGGED_BOUND.matcher(line);
          if (bound.find()) {
            firewall.run(() -> listener.bound(Long.parseLong(bound.group(1))));
          }
        });
    CpSolverStatus status;
    try {
      status = StopRelay.guard(search, solver::stopSearch, () -> solver.solve(model, callback));
    } finally {
      callback.delete();
    }
    if (firewall.failure.get() != null) {
      throw new IllegalStateException("could not take news from CP-SAT", firewall.failure.get());
    }
    return status;
  }

  private void configure(SatParameters.Builder parameters, Search search) {
    Limits limits = search.limits();
    boolean byWork = limits.work() < Long.MAX_VALUE;
    parameters
        .setCatchSigintSignal(false)
        .setLogSearchProgress(true)
        .setLogToStdout(false)
        .setAbsoluteGapLimit(0)
        .setNumWorkers(limits.threads())
        .setInterleaveSearch(byWork && limits.threads() > 1)
        .setRandomSeed(Math.floorMod(limits.seed(), 1 << 30));
    // The relay keeps the time limit. Given its own, CP-SAT stops early by its longest step.
    if (byWork) {
      parameters.setMaxDeterministicTime((limits.work() - search.workSpent()) / 1e3);
    }
    settings.forEach((name, value) -> set(parameters, name, value));
  }

  private static void set(SatParameters.Builder parameters, String name, String value) {
    FieldDescriptor field = SatParameters.getDescriptor().findFieldByName(name);
    try {
      SatParameters one = TextFormat.parse(name + ": " + value, SatParameters.class);
      parameters.clearField(field).mergeFrom(one);
    } catch (TextFormat.ParseException e) {
      throw new InputException(
          "CP-SAT does not take '%s' for '%s'; give a value of the type %s, as protobuf's text format writes it"
              .formatted(value, name, field.getType().name().toLowerCase(Locale.ROOT)));
    }
  }

  /** Runs callbacks one at a time and holds what they throw, which would kill the JVM. */
  private static final class Firewall {
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    synchronized void run(Runnable callback) {
      try {
        callback.run();
      } catch (RuntimeException | Error thrown) {
        failure.set(thrown);
      }
    }
  }
}
