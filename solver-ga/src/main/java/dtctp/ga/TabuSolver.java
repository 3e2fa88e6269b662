package dtctp.ga;

import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.ga.baseline.TabuSearch;
import dtctp.ga.baseline.TabuSettings;

/**
 * Tabu search over single changes of mode, a baseline in the manner of Hazır, Erel and Günalay. It
 * uses one thread. One unit of work is one evaluation.
 */
public final class TabuSolver implements Solver {
  public TabuSolver() {}

  @Override
  public void search(Search search) {
    new TabuSearch(search, TabuSettings.DEFAULT).run();
  }
}
