package dtctp.benchmarks.solvers;

import dtctp.core.SolverProvider;
import java.util.List;

/** The solvers that prove bounds. */
final class ExactSolvers {
  private ExactSolvers() {}

  static List<SolverProvider> providers() {
    return List.of();
  }
}
