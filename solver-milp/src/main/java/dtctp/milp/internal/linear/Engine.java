package dtctp.milp.internal.linear;

import dtctp.core.Search;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;

/** A general solver for a {@link LinearModel}. */
public interface Engine {
  /**
   * How a solve ended.
   *
   * @param finished whether the engine ran to its end, and not into a limit
   * @param bound no solution costs less; {@link Long#MAX_VALUE} if there is none at all
   */
  record Outcome(boolean finished, long bound) {
    static final Outcome INFEASIBLE = new Outcome(true, Long.MAX_VALUE);
    static final Outcome NOTHING = new Outcome(false, 0);
  }

  /**
   * Solves within what is left of the search's limits, and spends its work there.
   *
   * @param incumbents takes the value of each variable, which it must read at once
   */
  Outcome solve(LinearModel model, Search search, Consumer<IntToDoubleFunction> incumbents);
}
