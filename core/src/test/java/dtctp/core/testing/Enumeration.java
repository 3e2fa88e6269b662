package dtctp.core.testing;

import dtctp.core.Checker;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Search;
import dtctp.core.Solver;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The yardstick for solvers: every choice of modes, priced by the {@link Checker}. */
public final class Enumeration implements Solver {
  /** The optimum of a feasible problem. */
  public static BigDecimal optimum(Problem problem) {
    return new Enumeration().solve(problem, Limits.none()).solution().orElseThrow().objective();
  }

  @Override
  public void search(Search search) {
    int size = search.problem().project().size();
    List<Integer> modes = new ArrayList<>(Collections.nCopies(size, 1));
    int j;
    do {
      search.offer(modes);
      for (j = 0; j < size; j++) {
        int count = search.problem().project().activities().get(j).modes().size();
        modes.set(j, modes.get(j) % count + 1);
        if (modes.get(j) > 1) {
          break;
        }
      }
    } while (j < size);
    search.bestObjective().ifPresentOrElse(search::prove, search::proveInfeasible);
  }
}
