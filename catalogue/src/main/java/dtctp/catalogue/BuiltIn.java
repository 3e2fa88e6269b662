package dtctp.catalogue;

import dtctp.core.CostModel;
import dtctp.core.Solver;
import dtctp.core.SolverProvider;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The registration of one of the suite's own solvers. */
class BuiltIn implements SolverProvider {
  private final String name;
  private final Map<String, String> defaults;
  private final Function<Map<String, String>, Solver> factory;
  private final Set<Trait> traits;
  private Set<String> firstParameters = Set.of();

  /** The fruitless work after which it ends when the user sets no limit; 0 if it needs none. */
  long stallPerActivity;

  /** Tells the keys, beyond those with defaults, that it hands to its engine, if it has one. */
  @Nullable Predicate<String> engineSettings;

  BuiltIn(
      String name,
      Map<String, String> defaults,
      Function<Map<String, String>, Solver> factory,
      Trait... traits) {
    this.name = name;
    this.defaults = defaults;
    this.factory = factory;
    this.traits = EnumSet.of(Trait.BUILT_IN, traits);
  }

  /** For a heuristic, which cannot tell that it is done. */
  BuiltIn stallingAfter(long workPerActivity) {
    stallPerActivity = workPerActivity;
    return this;
  }

  /** Names the parameters that it had in release 1.0.0, whose keys hold them at any value. */
  BuiltIn firstReleasedWith(String... parameters) {
    firstParameters = Set.of(parameters);
    return this;
  }

  boolean has(Trait trait, Map<String, String> parameters, CostModel model) {
    return traits.contains(trait);
  }

  String workUnit(Map<String, String> parameters, CostModel model) {
    return has(Trait.WORK_IS_EVALUATIONS, parameters, model) ? "evaluations" : name;
  }

  /** A later parameter counts only away from its default, so that gaining it orphans no run. */
  void reduceToKeyed(Map<String, String> parameters, CostModel model) {
    parameters
        .entrySet()
        .removeIf(
            set ->
                !firstParameters.contains(set.getKey())
                    && set.getValue().equals(defaults.get(set.getKey())));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Map<String, String> defaults() {
    return defaults;
  }

  @Override
  public Solver create(Map<String, String> parameters) {
    return factory.apply(parameters);
  }
}
