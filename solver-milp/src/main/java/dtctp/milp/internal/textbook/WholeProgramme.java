package dtctp.milp.internal.textbook;

import dtctp.core.Search;
import dtctp.core.internal.ScaledProblem;
import dtctp.milp.internal.linear.Engine;
import java.util.ArrayList;
import java.util.List;

/** Hands the whole {@link Formulation} to an engine, and believes only what the checker prices. */
public final class WholeProgramme {
  private static final int MOST_ROUNDS = 20;

  private WholeProgramme() {}

  public static void solve(Search search, Engine engine) {
    ScaledProblem problem = new ScaledProblem(search.problem());
    Formulation formulation = Formulation.of(problem);
    // One round is enough unless the engine's tolerances hide a difference. Then its solutions,
    // now priced exactly, are cut off, and it bounds the rest.
    for (int round = 0; round < MOST_ROUNDS && !search.isOver(); round++) {
      List<int[]> priced = new ArrayList<>();
      Engine.Outcome outcome =
          engine.solve(
              formulation.model,
              search,
              values -> {
                int[] choice = Formulation.choice(formulation.weights(values));
                priced.add(choice);
                search.offer(problem.toModes(choice));
              });
      proveUnlessPriced(search, problem, outcome.bound());
      if (!outcome.finished() || priced.isEmpty()) {
        return;
      }
      priced.forEach(formulation::exclude);
    }
  }

  /** Records a bound that holds for every choice that the search has not been offered. */
  static void proveUnlessPriced(Search search, ScaledProblem problem, long bound) {
    long least = Math.min(bound, search.bestObjective().map(problem::toCost).orElse(bound));
    if (least < Long.MAX_VALUE && (least > 0 || search.bestObjective().isPresent())) {
      search.prove(problem.toMoney(least));
    }
  }
}
