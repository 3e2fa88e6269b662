package dtctp.milp.internal.engine;

import dtctp.core.Search;
import dtctp.milp.internal.linear.LinearModel;
import java.util.function.IntToDoubleFunction;

/** A general solver for a {@link LinearModel}. */
public interface Engine {
  /** The bound of a model without a solution. */
  long INFEASIBLE = Long.MAX_VALUE;

  /** Hears of the engine's progress while it runs, from one thread at a time. */
  interface Listener {
    /** Takes the value of each variable, which it must read at once. */
    void solution(IntToDoubleFunction values);

    /** No solution of the model costs less. */
    void bound(long bound);
  }

  /**
   * Solves within what is left of the search's limits, and spends its work there.
   *
   * @param started whether the variables' start values are a solution
   * @return whether the engine ran to its end, and not into a limit
   */
  boolean solve(LinearModel model, boolean started, Search search, Listener listener);
}
