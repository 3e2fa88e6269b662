package dtctp.milp.internal.textbook;

import dtctp.core.Search;
import dtctp.core.internal.ScaledProblem;
import dtctp.milp.internal.linear.Engine;
import java.util.ArrayList;
import java.util.List;

/** Hands the whole {@link Formulation} to an engine, and believes only what the checker prices. */
public final class WholeProgramme {
  private WholeProgramme() {}

  public static void solve(Search search, Engine engine) {
    ScaledProblem problem = Tolerances.scaled(search.problem());
    Formulation formulation = Formulation.of(problem);
    // One round is enough unless the engine's tolerances hide a difference. Then its solutions,
    // now priced exactly, are cut off, and it bounds the rest.
    for (int round = 0; round < Formulation.MOST_EXCLUSIONS && !search.isOver(); round++) {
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
      formulation.prove(search, outcome.bound());
      if (!outcome.finished() || priced.isEmpty()) {
        return;
      }
      priced.forEach(formulation::exclude);
    }
  }
}
