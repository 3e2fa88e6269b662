package dtctp.milp.formulation;

import dtctp.core.Search;
import dtctp.core.solving.ScaledProblem;
import dtctp.milp.internal.engine.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;

/**
 * Choices that an engine's tolerances priced wrongly. The checker has priced them, so they are cut
 * off, and the engine bounds the rest. The search's best solution bounds those that were cut off.
 */
public final class Exclusions {
  /** How often choices may be cut off before the last gap is left open. */
  private static final int MOST_ROUNDS = 20;

  private final ScaledProblem problem;
  private final Search search;
  private final List<int[]> choices = new ArrayList<>();
  private int rounds;

  public Exclusions(ScaledProblem problem, Search search) {
    this.problem = problem;
    this.search = search;
  }

  /** Adds choices that the search has been offered, and says whether to try again. */
  public boolean add(List<int[]> offered) {
    choices.addAll(offered);
    return !offered.isEmpty() && ++rounds < MOST_ROUNDS;
  }

  /** The modes that a programme may start at: the best, unless those may have been cut off. */
  public Optional<List<Integer>> start() {
    return choices.isEmpty() ? search.bestModes() : Optional.empty();
  }

  /**
   * Lets the engine solve a programme without the excluded choices, and passes its solutions and
   * bounds to the search. Returns the choices that it offered, or none if a limit stopped it.
   *
   * @param afterOffer takes each choice, with the values of all the variables
   */
  public List<int[]> solve(
      Formulation formulation, Engine engine, BiConsumer<int[], IntToDoubleFunction> afterOffer) {
    choices.forEach(formulation.modes::exclude);
    List<int[]> offered = new ArrayList<>();
    Engine.Listener listener =
        new Engine.Listener() {
          @Override
          public void solution(IntToDoubleFunction values) {
            int[] choice = ModeVariables.heaviest(formulation.modes.weights(values));
            offered.add(choice);
            search.offer(problem.toModes(choice));
            afterOffer.accept(choice, values);
          }

          @Override
          public void bound(long bound) {
            prove(bound);
          }
        };
    return engine.solve(formulation.model, formulation.started, search, listener)
        ? offered
        : List.of();
  }

  /** Records an engine's bound for all choices but the excluded ones. */
  public void prove(long bound) {
    long best = search.bestObjective().map(problem::toCost).orElse(Engine.INFEASIBLE);
    if (bound > best && choices.isEmpty()) {
      return; // A checked solution refutes the engine, which has thus proven nothing.
    }
    long least = Math.min(bound, best);
    if (least == Engine.INFEASIBLE) {
      search.proveInfeasible();
    } else {
      search.prove(problem.toMoney(least));
    }
  }
}
