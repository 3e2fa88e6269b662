package dtctp.milp.internal.textbook;

import dtctp.core.Search;
import dtctp.core.internal.ScaledProblem;
import dtctp.milp.internal.linear.Engine;
import dtctp.milp.internal.linear.Scip;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/**
 * Benders decomposition. The master chooses modes and a makespan; each path that overruns it comes
 * back as a cut. Cheap rounds on the master's linear relaxation collect most of the cuts first.
 */
public final class PathCuts {
  private static final double LEAST_OVERRUN = 1e-4;

  private final Search search;
  private final ScaledProblem problem;
  private final Formulation master;
  private final Set<List<Integer>> paths = new HashSet<>();
  private int[] priced = {};

  public PathCuts(Search search) {
    this.search = search;
    this.problem = Tolerances.scaled(search.problem());
    this.master = Formulation.master(problem);
  }

  public void solve() {
    for (int known = -1; known < paths.size(); ) {
      known = paths.size();
      if (!round(Scip.relaxed())) {
        return;
      }
    }
    for (int idle = 0; idle < Formulation.MOST_EXCLUSIONS; ) {
      int known = paths.size();
      if (!round(new Scip())) {
        return;
      }
      if (paths.size() == known) {
        master.exclude(priced);
        idle++;
      }
    }
  }

  /** Solves the master once, and says whether to go on. */
  private boolean round(Engine engine) {
    if (search.isOver()) {
      return false;
    }
    Engine.Outcome outcome = engine.solve(master.model, search, this::answer);
    master.prove(search, outcome.bound());
    return outcome.finished() && outcome.bound() < Long.MAX_VALUE;
  }

  private void answer(IntToDoubleFunction values) {
    double[][] weights = master.weights(values);
    double allowed = master.makespan(values) + LEAST_OVERRUN;
    LongestPaths longest = new LongestPaths(problem, weights);
    boolean[] covered = new boolean[problem.size];
    for (int j : longest.longestFirst()) {
      if (!covered[j] && longest.lengthThrough(j) > allowed) {
        List<Integer> path = longest.pathThrough(j);
        path.forEach(i -> covered[i] = true);
        if (paths.add(path)) {
          master.addPath(path);
        }
      }
    }
    priced = Formulation.choice(weights);
    search.offer(problem.toModes(Repair.of(problem, priced)));
  }
}
