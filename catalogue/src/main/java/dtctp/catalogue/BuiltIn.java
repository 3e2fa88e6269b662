package dtctp.catalogue;

import dtctp.core.Solver;
import dtctp.core.SolverProvider;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The registration of one of the suite's own solvers.
 *
 * @param engineSettings tells the keys, beyond those with defaults, that the solver hands to its
 *     engine
 * @param stallPerActivity the fruitless work after which it ends when the user sets no limit
 */
record BuiltIn(
    String name,
    Map<String, String> defaults,
    Function<Map<String, String>, Solver> factory,
    Optional<Predicate<String>> engineSettings,
    OptionalLong stallPerActivity)
    implements SolverProvider {
  BuiltIn(
      String name, Map<String, String> defaults, Function<Map<String, String>, Solver> factory) {
    this(name, defaults, factory, Optional.empty(), OptionalLong.empty());
  }

  BuiltIn passingOn(Predicate<String> keys) {
    return new BuiltIn(name, defaults, factory, Optional.of(keys), stallPerActivity);
  }

  /** For a heuristic, which cannot tell that it is done. */
  BuiltIn stallingAfter(long workPerActivity) {
    return new BuiltIn(name, defaults, factory, engineSettings, OptionalLong.of(workPerActivity));
  }

  @Override
  public Solver create(Map<String, String> parameters) {
    return factory.apply(parameters);
  }
}
