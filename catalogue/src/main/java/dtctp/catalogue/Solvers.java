package dtctp.catalogue;

import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Solver;
import dtctp.core.SolverProvider;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds solvers by name: the built-in ones first, then any on the class path. */
public final class Solvers {
  private static final List<BuiltIn> BUILT_IN =
      Stream.concat(ExactSolvers.registrations(), Heuristics.registrations()).toList();

  /** The solvers of release 1.0.0, which no plug-in could ever displace. */
  private static final Set<String> FIRST_NAMES =
      Set.of("exact", "milp", "benders", "memetic", "ga", "tabu", "jenetics");

  private static final class PlugIns {
    static final Set<String> NAMES =
        plugIns().map(SolverProvider::name).collect(Collectors.toSet());
  }

  private Solvers() {}

  public static List<String> names() {
    return all().map(SolverProvider::name).toList();
  }

  /** Whether the named solver, with these parameters and on this model, has the trait. */
  public static boolean has(
      String name, Trait trait, Map<String, String> parameters, CostModel model) {
    return builtIn(name).filter(solver -> solver.has(trait, parameters, model)).isPresent();
  }

  /** A word that two solvers share only if a unit of work means the same for both. */
  public static String workUnit(String name, Map<String, String> parameters, CostModel model) {
    return builtIn(name).map(solver -> solver.workUnit(parameters, model)).orElse(name);
  }

  /** Those of the parameters that enter the key of a run, in name order. */
  public static Map<String, String> keyedParameters(
      String name, Map<String, String> parameters, CostModel model) {
    Map<String, String> keyed = new TreeMap<>(parameters);
    builtIn(name).ifPresent(solver -> solver.reduceToKeyed(keyed, model));
    return keyed;
  }

  /** Whether the key is a parameter of the named solver, or a setting of its engine. */
  public static boolean takes(String name, String key) {
    return provider(name).defaults().containsKey(key)
        || engineSettings(name).filter(keys -> keys.test(key)).isPresent();
  }

  /** The stall limit of the named solver, if it has one, for a user who sets no limit at all. */
  public static Optional<Long> defaultStall(String name, int activities) {
    return builtIn(name)
        .map(solver -> solver.stallPerActivity * activities)
        .filter(work -> work > 0);
  }

  /** Every parameter of the named solver: the given values over its defaults. */
  public static SortedMap<String, String> resolve(String name, Map<String, String> given) {
    SortedMap<String, String> resolved = new TreeMap<>(provider(name).defaults());
    for (String key : given.keySet()) {
      if (!takes(name, key)) {
        throw new InputException(
            "solver '%s' has no parameter '%s'; it takes %s%s"
                .formatted(
                    name,
                    key,
                    resolved.isEmpty() ? "none" : String.join(", ", resolved.keySet()),
                    engineSettings(name).isPresent()
                        ? ", and any setting of its engine under the engine's own name"
                        : ""));
      }
    }
    resolved.putAll(given);
    return resolved;
  }

  public static Solver create(String name, Map<String, String> given) {
    return provider(name).create(resolve(name, given));
  }

  private static SolverProvider provider(String name) {

    return all()
        .filter(provider -> provider.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "unknown solver '%s'; choose one of %s"
                        .formatted(name, String.join(", ", names()))));
  }

  private static Optional<Predicate<String>> engineSettings(String name) {
    return builtIn(name).map(solver -> solver.engineSettings);
  }

  /** A plug-in may be older than a built-in solver of its name, and then keeps that name. */
  private static boolean keepsItsName(BuiltIn solver) {
    return FIRST_NAMES.contains(solver.name()) || !PlugIns.NAMES.contains(solver.name());
  }

  private static Optional<BuiltIn> builtIn(String name) {
    return BUILT_IN.stream()
        .filter(solver -> solver.name().equals(name))
        .filter(Solvers::keepsItsName)
        .findFirst();
  }

  private static Stream<SolverProvider> all() {
    return Stream.concat(BUILT_IN.stream().filter(Solvers::keepsItsName), plugIns());
  }

  /** Lazy, since scanning the class path opens every jar, and most runs need none of that. */
  private static Stream<SolverProvider> plugIns() {
    return ServiceLoader.load(SolverProvider.class).stream().map(ServiceLoader.Provider::get);
  }
}
