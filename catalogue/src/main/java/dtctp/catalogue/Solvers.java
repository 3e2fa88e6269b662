package dtctp.catalogue;

import dtctp.core.InputException;
import dtctp.core.Solver;
import dtctp.core.SolverProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;

/** Finds solvers by name: the built-in ones first, then any on the class path. */
public final class Solvers {
  private Solvers() {}

  public static List<String> names() {
    return all().stream().map(SolverProvider::name).toList();
  }

  /** Whether this names one of the suite's own solvers, and not a plug-in. */
  public static boolean isBuiltIn(String name) {
    return builtIn().stream().anyMatch(provider -> provider.name().equals(name));
  }

  /** Whether the key is a parameter of the named solver, or a setting of its engine. */
  public static boolean takes(String name, String key) {
    SolverProvider provider = provider(name);
    return provider.defaults().containsKey(key)
        || (provider instanceof BuiltIn builtIn
            && builtIn.engineSettings().filter(keys -> keys.test(key)).isPresent());
  }

  /** The stall limit of the named solver, if it has one, for a user who sets no limit at all. */
  public static OptionalLong defaultStall(String name, int activities) {
    return provider(name) instanceof BuiltIn builtIn
        ? builtIn.stallPerActivity().stream().map(work -> work * activities).findAny()
        : OptionalLong.empty();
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
                    provider(name) instanceof BuiltIn builtIn
                            && builtIn.engineSettings().isPresent()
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
    // Scanning the class path opens every jar, so a built-in name is answered without it.
    return builtIn().stream()
        .filter(provider -> provider.name().equals(name))
        .findFirst()
        .or(() -> all().stream().filter(provider -> provider.name().equals(name)).findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    "unknown solver '%s'; choose one of %s"
                        .formatted(name, String.join(", ", names()))));
  }

  private static List<SolverProvider> builtIn() {
    List<SolverProvider> providers = new ArrayList<>(ExactSolvers.providers());
    providers.addAll(Heuristics.providers());
    return providers;
  }

  private static List<SolverProvider> all() {
    List<SolverProvider> providers = builtIn();
    ServiceLoader.load(SolverProvider.class).forEach(providers::add);
    return providers;
  }
}
