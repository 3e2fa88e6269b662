package dtctp.catalogue;

import dtctp.core.CostModel;
import dtctp.core.Solver;
import dtctp.exact.ExactSolver;
import dtctp.ga.MemeticSolver;
import dtctp.milp.BendersSolver;
import dtctp.milp.MilpSolver;
import dtctp.milp.setup.BaselineSetup;
import java.util.Map;
import java.util.stream.Stream;

/** The solvers that prove bounds. */
final class ExactSolvers {
  private ExactSolvers() {}

  static Stream<BuiltIn> registrations() {
    return Stream.of(
        new BuiltIn(
            "exact",
            Map.of(),
            parameters -> new ExactSolver(new MemeticSolver()),
            Trait.TRUSTED_BOUNDS,
            Trait.STARTS_FROM_MEMETIC),
        new Milp().firstReleasedWith("backend"),
        new OnEngine("benders", BaselineSetup.BENDERS, new BendersSolver(), BendersSolver::with));
  }

  private interface Setter<S> {
    S with(S solver, String parameter, String value);
  }

  private static class OnEngine extends BuiltIn {
    <S extends Solver> OnEngine(String name, BaselineSetup setup, S atDefaults, Setter<S> setter) {
      super(
          name,
          setup.parameters(),
          parameters -> {
            S solver = atDefaults;
            for (Map.Entry<String, String> parameter : parameters.entrySet()) {
              solver = setter.with(solver, parameter.getKey(), parameter.getValue());
            }
            return solver;
          },
          Trait.TRUSTED_BOUNDS,
          Trait.REPORTS_ON_RETURN,
          Trait.ONE_CALENDAR);
      engineSettings = setup::isEngineSetting;
    }
  }

  /** Release 1.0.0 had no start and always named its back end. Its stored runs still say so. */
  private static final class Milp extends OnEngine {
    Milp() {
      super("milp", BaselineSetup.MILP, new MilpSolver(), MilpSolver::with);
    }

    @Override
    boolean has(Trait trait, Map<String, String> parameters, CostModel model) {
      return trait == Trait.REPORTS_ONLY_AT_END
          ? parameters.getOrDefault("start", "none").equals("none") && usesScip(parameters, model)
          : super.has(trait, parameters, model);
    }

    @Override
    void reduceToKeyed(Map<String, String> parameters, CostModel model) {
      super.reduceToKeyed(parameters, model);
      if (usesScip(parameters, model)) {
        parameters.replace("backend", "scip");
      }
    }

    @Override
    String workUnit(Map<String, String> parameters, CostModel model) {
      return usesScip(parameters, model) ? "scip" : "cp-sat";
    }

    private static boolean usesScip(Map<String, String> parameters, CostModel model) {
      String backend = parameters.getOrDefault("backend", "scip");
      return backend.equals("scip") || (backend.equals("auto") && model.isMonotone());
    }
  }
}
