package dtctp.catalogue;

import dtctp.core.Solver;
import dtctp.core.SolverProvider;
import dtctp.exact.ExactSolver;
import dtctp.ga.MemeticSolver;
import dtctp.milp.BendersSolver;
import dtctp.milp.MilpSolver;
import dtctp.milp.setup.BaselineSetup;
import java.util.List;
import java.util.Map;

/** The solvers that prove bounds. */
final class ExactSolvers {
  private ExactSolvers() {}

  static List<SolverProvider> providers() {
    return List.of(
        new BuiltIn("exact", Map.of(), parameters -> new ExactSolver(new MemeticSolver())),
        baseline("milp", BaselineSetup.MILP, new MilpSolver(), MilpSolver::with),
        baseline("benders", BaselineSetup.BENDERS, new BendersSolver(), BendersSolver::with));
  }

  private interface Setter<S> {
    S with(S solver, String parameter, String value);
  }

  private static <S extends Solver> BuiltIn baseline(
      String name, BaselineSetup defaults, S atDefaults, Setter<S> setter) {
    return new BuiltIn(
            name,
            defaults.parameters(),
            parameters -> {
              S solver = atDefaults;
              for (Map.Entry<String, String> parameter : parameters.entrySet()) {
                solver = setter.with(solver, parameter.getKey(), parameter.getValue());
              }
              return solver;
            })
        .passingOn(defaults::isEngineSetting);
  }
}
