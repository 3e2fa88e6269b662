package dtctp.catalogue;

import static java.util.Objects.requireNonNull;

import dtctp.core.SolverProvider;
import dtctp.exact.ExactSolver;
import dtctp.ga.MemeticSolver;
import dtctp.milp.Backend;
import dtctp.milp.BendersSolver;
import dtctp.milp.MilpSolver;
import java.util.List;
import java.util.Map;

/** The solvers that prove bounds. */
final class ExactSolvers {
  private ExactSolvers() {}

  static List<SolverProvider> providers() {
    return List.of(
        new BuiltIn("exact", Map.of(), parameters -> new ExactSolver(new MemeticSolver())),
        new BuiltIn(
            "milp",
            Map.of("backend", Backend.SCIP.toString()),
            parameters -> new MilpSolver(Backend.named(requireNonNull(parameters.get("backend"))))),
        new BuiltIn("benders", Map.of(), parameters -> new BendersSolver()));
  }
}
