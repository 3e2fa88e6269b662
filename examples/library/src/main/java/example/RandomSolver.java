package example;

import dtctp.core.Activity;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.SolverProvider;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A solver of one's own: it guesses. The search prices each guess and keeps the best. */
public final class RandomSolver implements Solver, SolverProvider {
  @Override
  public void search(Search search) {
    Random random = new Random(search.limits().seed());
    List<Activity> activities = search.problem().project().activities();
    while (!search.isOver()) {
      search.offer(activities.stream().map(a -> 1 + random.nextInt(a.modes().size())).toList());
      search.spend(1);
    }
  }

  @Override
  public String name() {
    return "random";
  }

  @Override
  public Solver create(Map<String, String> parameters) {
    return this;
  }
}
