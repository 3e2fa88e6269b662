package dtctp.catalogue;

import dtctp.core.InputException;
import dtctp.core.Solver;
import dtctp.core.SolverProvider;
import dtctp.ga.GeneticSolver;
import dtctp.ga.TabuSolver;
import dtctp.ga.internal.memetic.Evolution;
import dtctp.ga.internal.memetic.Part;
import dtctp.jenetics.JeneticsSolver;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** The solvers that search without proving. */
final class Heuristics {
  private Heuristics() {}

  static List<SolverProvider> providers() {
    return List.of(
        new BuiltIn("memetic", Map.of("verify", "false", "without", "none"), Heuristics::memetic),
        new BuiltIn(
            "ga",
            Map.of(
                "population",
                "100",
                "elite",
                "2",
                "tournament",
                "3",
                "crossover",
                "0.9",
                "mutation",
                "1"),
            Heuristics::genetic),
        new BuiltIn("tabu", Map.of(), parameters -> new TabuSolver()),
        new BuiltIn("jenetics", Map.of(), parameters -> new JeneticsSolver()));
  }

  private static Solver memetic(Map<String, String> parameters) {
    boolean verify = value(parameters, "verify", "true|false", "true or false", Boolean::valueOf);
    String without =
        value(
            parameters,
            "without",
            "none|beliefs|fusion|refiner",
            "none, beliefs, fusion or refiner",
            text -> text);
    Part part = Part.valueOf(without.toUpperCase(Locale.ROOT));
    return search -> new Evolution(search, verify, part).run();
  }

  private static Solver genetic(Map<String, String> parameters) {
    return new GeneticSolver()
        .population(whole(parameters, "population"))
        .elite(whole(parameters, "elite"))
        .tournament(whole(parameters, "tournament"))
        .crossover(decimal(parameters, "crossover"))
        .mutation(decimal(parameters, "mutation"));
  }

  private static int whole(Map<String, String> parameters, String key) {
    return value(parameters, key, "\\d{1,9}", "a whole number", Integer::valueOf);
  }

  private static double decimal(Map<String, String> parameters, String key) {
    return value(
        parameters, key, "\\d*\\.?\\d+([eE]-?\\d{1,2})?", "a number such as 0.5", Double::valueOf);
  }

  private static <T> T value(
      Map<String, String> parameters,
      String key,
      String form,
      String remedy,
      Function<String, T> parse) {
    String text = parameters.getOrDefault(key, "");
    if (!text.matches(form)) {
      throw new InputException("parameter '%s' is '%s'; give %s".formatted(key, text, remedy));
    }
    return parse.apply(text);
  }
}
