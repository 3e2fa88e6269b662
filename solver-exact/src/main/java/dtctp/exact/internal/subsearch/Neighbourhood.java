package dtctp.exact.internal.subsearch;

import dtctp.core.Activity;
import dtctp.core.Project;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.solving.Shares;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The plans near the best one and the relaxation, as in relaxation induced neighbourhood search.
 * Most activities keep one mode, so on calendars it contracts to a small problem.
 *
 * @param modes by activity in file order, the numbers of the modes that stay; the best plan's comes
 *     first
 */
public record Neighbourhood(List<List<Integer>> modes) {
  /** Its plans are passed on, and its bounds are not. */
  public void improve(Search search, Solver solver, double share) {
    if (search.isOver()) {
      return;
    }
    List<Activity> fewer = new ArrayList<>();
    for (Activity activity : search.problem().project().activities()) {
      fewer.add(
          activity.withModes(
              modes.get(fewer.size()).stream()
                  .map(number -> activity.modes().get(number - 1))
                  .toList()));
    }
    Search step =
        search.step(
            search.problem().project(Project.of(fewer)),
            Shares.ofWhatIsLeft(search, share, Long.MAX_VALUE));
    step.offer(Collections.nCopies(modes.size(), 1));
    solver.search(step);
    List<Integer> best = step.bestModes().orElseThrow();
    search.offer(
        IntStream.range(0, best.size())
            .mapToObj(row -> modes.get(row).get(best.get(row) - 1))
            .toList());
    search.spend(step.workSpent());
  }
}
