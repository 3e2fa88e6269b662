package dtctp.benchmarks.solvers;

import dtctp.core.SolverProvider;
import java.util.List;

/** The solvers that search without proving. */
final class Heuristics {
  private Heuristics() {}

  static List<SolverProvider> providers() {
    return List.of();
  }
}
