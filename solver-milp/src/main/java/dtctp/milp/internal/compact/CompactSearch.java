package dtctp.milp.internal.compact;

import dtctp.core.Search;
import dtctp.core.solving.ScaledProblem;
import dtctp.milp.formulation.Exclusions;
import dtctp.milp.formulation.Formulation;
import dtctp.milp.formulation.ModeVariables;
import dtctp.milp.internal.engine.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * Hands the whole {@link Formulation} to an engine, which starts from the search's best solution.
 * Only what the checker prices is believed.
 */
public final class CompactSearch {
  private CompactSearch() {}

  public static void solve(ScaledProblem problem, Search search, Engine engine) {
    Exclusions exclusions = new Exclusions(problem, search);
    // One round is enough unless the engine's tolerances hide a difference.
    while (!search.isOver()) {
      Formulation formulation =
          Formulation.of(problem, exclusions.isEmpty() ? search.bestModes() : Optional.empty());
      exclusions.applyTo(formulation);
      List<int[]> offered = new ArrayList<>();
      Engine.Listener listener =
          new Engine.Listener() {
            @Override
            public void solution(IntToDoubleFunction values) {
              int[] choice = ModeVariables.heaviest(formulation.modes.weights(values));
              offered.add(choice);
              search.offer(problem.toModes(choice));
            }

            @Override
            public void bound(long bound) {
              exclusions.prove(bound);
            }
          };
      if (!engine.solve(formulation.model, formulation.started, search, listener)
          || !exclusions.add(offered)) {
        return;
      }
    }
  }
}
