package dtctp.planning;

import static dtctp.core.io.Decimals.text;

import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Search;
import dtctp.core.Solution;
import dtctp.core.Status;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Prices modes that the user has chosen. Nothing is claimed about other modes. */
public final class ChosenModes {
  private ChosenModes() {}

  public static boolean hasOnlyOneChoice(Project project) {
    return project.activities().stream().allMatch(one -> one.modes().size() == 1);
  }

  /** The solver of a project with one mode for each activity. */
  public static void proveTheOnlyChoice(Search search) {
    search.offer(Collections.nCopies(search.problem().project().size(), 1));
    search.bestObjective().ifPresentOrElse(search::prove, search::proveInfeasible);
  }

  public static Answer price(Problem problem, List<Integer> modes) {
    long start = System.nanoTime();
    Solution solution = Checker.check(problem, modes).orElse(null);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (solution != null) {
      return new Answer(
          problem, Status.FEASIBLE, solution, null, seconds, List.of(), "", null, null);
    }
    BigDecimal makespan = Checker.makespan(problem.project(), modes);
    String missed =
        makespan.compareTo(problem.deadline()) > 0
            ? "these modes take %s and miss the deadline %s"
                .formatted(text(makespan), text(problem.deadline()))
            : "these modes miss a date";
    String chain = only(problem, modes).whyInfeasible().map(why -> ": " + why).orElse("");
    return Answer.without(problem, Status.INFEASIBLE, seconds, missed + chain, null);
  }

  /** The same question, with each activity held to its mode, which must exist. */
  public static Problem only(Problem problem, List<Integer> modes) {
    List<Activity> all = problem.project().activities();
    return problem.project(
        Project.of(
            IntStream.range(0, all.size())
                .mapToObj(
                    j -> all.get(j).withModes(List.of(all.get(j).modes().get(modes.get(j) - 1))))
                .toList()));
  }
}
