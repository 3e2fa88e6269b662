package dtctp.catalogue;

import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Solver;
import dtctp.core.io.Decimals;
import dtctp.core.solving.GreedyCrashing;
import dtctp.ga.GeneticSolver;
import dtctp.ga.MemeticSolver;
import dtctp.ga.baseline.GeneticSettings;
import dtctp.ga.baseline.TabuSearch;
import dtctp.ga.baseline.TabuSettings;
import dtctp.ga.memetic.MemeticPart;
import dtctp.jenetics.JeneticsSolver;
import dtctp.jenetics.Nsga2Solver;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The solvers that search without proving. */
final class Heuristics {
  private Heuristics() {}

  static Stream<BuiltIn> registrations() {
    TabuSettings tabu = TabuSettings.DEFAULT;
    Nsga2Solver nsga2 = Nsga2Solver.DEFAULT;
    return Stream.of(
        new BuiltIn("memetic", Map.of("verify", "false", "without", "none"), Heuristics::memetic)
            .stallingAfter(200)
            .firstReleasedWith("verify", "without"),
        new Genetic()
            .stallingAfter(5_000)
            .firstReleasedWith("population", "elite", "tournament", "crossover", "mutation"),
        new BuiltIn(
                "tabu",
                Map.of(
                    "sample", text(tabu.sample()),
                    "tenure", text(tabu.tenure()),
                    "patience", text(tabu.patience()),
                    "penalty_step", text(tabu.penaltyStep()),
                    "perturbation", text(tabu.perturbation())),
                Heuristics::tabu,
                Trait.WORK_IS_EVALUATIONS)
            .stallingAfter(5_000),
        new BuiltIn(
            "jenetics", Map.of(), parameters -> new JeneticsSolver(), Trait.WORK_IS_EVALUATIONS),
        new BuiltIn(
                "nsga2",
                Map.of(
                    "population",
                    text(nsga2.population()),
                    "crossover",
                    text(nsga2.crossover()),
                    "mutation",
                    text(nsga2.mutation())),
                parameters ->
                    new Nsga2Solver(
                        whole(parameters, "population"),
                        decimal(parameters, "crossover"),
                        decimal(parameters, "mutation")),
                Trait.WORK_IS_EVALUATIONS,
                Trait.CURVES_ONLY)
            .stallingAfter(200),
        new BuiltIn("greedy", Map.of(), parameters -> GreedyCrashing::solve));
  }

  /** Greedy crashing looks inside the problem, so no budget of evaluations covers that start. */
  private static final class Genetic extends BuiltIn {
    private static final GeneticSettings STOCK = GeneticSettings.DEFAULT;

    Genetic() {
      super(
          "ga",
          Map.of(
              "population", text(STOCK.population()),
              "elite", text(STOCK.elite()),
              "tournament", text(STOCK.tournament()),
              "crossover", text(STOCK.crossover()),
              "mutation", text(STOCK.mutation()),
              "start", "fastest"),
          Heuristics::genetic,
          Trait.WORK_IS_EVALUATIONS);
    }

    @Override
    boolean has(Trait trait, Map<String, String> parameters, CostModel model) {
      return super.has(trait, parameters, model)
          && !(trait == Trait.WORK_IS_EVALUATIONS && "greedy".equals(parameters.get("start")));
    }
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
    MemeticPart part = MemeticPart.valueOf(without.toUpperCase(Locale.ROOT));
    return new MemeticSolver(verify, part);
  }

  private static Solver genetic(Map<String, String> parameters) {
    Solver ga =
        new GeneticSolver()
            .population(whole(parameters, "population"))
            .elite(whole(parameters, "elite"))
            .tournament(whole(parameters, "tournament"))
            .crossover(decimal(parameters, "crossover"))
            .mutation(decimal(parameters, "mutation"));
    if (!value(parameters, "start", "fastest|greedy", "fastest or greedy", "greedy"::equals)) {
      return ga;
    }
    return search -> {
      GreedyCrashing.solve(search);
      ga.search(search);
    };
  }

  private static Solver tabu(Map<String, String> parameters) {
    TabuSettings settings =
        new TabuSettings(
            whole(parameters, "sample"),
            whole(parameters, "tenure"),
            whole(parameters, "patience"),
            decimal(parameters, "penalty_step"),
            decimal(parameters, "perturbation"));
    return search -> new TabuSearch(search, settings).run();
  }

  private static String text(double value) {
    return Decimals.text(BigDecimal.valueOf(value));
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
