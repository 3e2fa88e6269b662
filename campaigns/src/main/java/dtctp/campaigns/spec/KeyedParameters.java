package dtctp.campaigns.spec;

import dtctp.campaigns.store.SolverSetup;
import dtctp.catalogue.Solvers;
import dtctp.core.CostModel;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * The parameters that enter a run's key. One that a solver has gained since format 1 of the store
 * counts only away from its default, so that gaining it does not orphan the solver's stored runs.
 */
final class KeyedParameters {
  private static final Map<String, Set<String>> OF_FORMAT_1 =
      Map.of(
          "exact", Set.of(),
          "milp", Set.of("backend"),
          "benders", Set.of(),
          "memetic", Set.of("verify", "without"),
          "ga", Set.of("population", "elite", "tournament", "crossover", "mutation"),
          "tabu", Set.of(),
          "jenetics", Set.of());

  private KeyedParameters() {}

  static NavigableMap<String, String> of(SolverSetup setup, CostModel model) {
    NavigableMap<String, String> keyed = new TreeMap<>(setup.parameters());
    Set<String> original = OF_FORMAT_1.get(setup.base());
    if (original != null) {
      Map<String, String> later = new TreeMap<>(Solvers.resolve(setup.base(), Map.of()));
      later.keySet().removeAll(original);
      later.forEach(keyed::remove);
    }
    if (setup.base().equals("milp") && model.isMonotone()) {
      keyed.replace("backend", "auto", "scip"); // It picks SCIP here, which format 1 named.
    }
    return keyed;
  }
}
