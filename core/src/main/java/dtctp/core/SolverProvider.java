package dtctp.core;

import java.util.Map;

/**
 * Gives a solver a name on the command line and in campaigns. Providers on the class path are found
 * by {@link java.util.ServiceLoader}.
 */
public interface SolverProvider {
  String name();

  /** Every parameter that the solver takes, with its default value. */
  default Map<String, String> defaults() {
    return Map.of();
  }

  /**
   * Makes the solver.
   *
   * @param parameters a value for every key of {@link #defaults}
   * @throws InputException if a value cannot be used
   */
  Solver create(Map<String, String> parameters);
}
