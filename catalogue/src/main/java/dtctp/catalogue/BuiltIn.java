package dtctp.catalogue;

import dtctp.core.Solver;
import dtctp.core.SolverProvider;
import java.util.Map;
import java.util.function.Function;

/** The registration of one of the suite's own solvers. */
record BuiltIn(
    String name, Map<String, String> defaults, Function<Map<String, String>, Solver> factory)
    implements SolverProvider {
  @Override
  public Solver create(Map<String, String> parameters) {
    return factory.apply(parameters);
  }
}
