package dtctp.planning;

import static dtctp.core.internal.Decimals.text;
import static java.util.Objects.requireNonNull;

import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Solution;
import dtctp.core.Solver;
import dtctp.core.Status;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;

/** Prices modes that the user has chosen. Nothing is claimed about other modes. */
public final class Evaluation {
  private Evaluation() {}

  public static Answer of(Problem problem, List<Integer> modes) {
    long start = System.nanoTime();
    Solution solution = Checker.check(problem, modes).orElse(null);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (solution != null) {
      return new Answer(problem, Status.FEASIBLE, solution, null, seconds, List.of(), "", null);
    }
    Project project = problem.project();
    return Answer.without(
        problem,
        Status.INFEASIBLE,
        seconds,
        "these modes take %s and miss the deadline %s; the fastest makespan is %s"
            .formatted(
                text(Checker.makespan(project, modes)),
                text(problem.deadline()),
                text(project.fastestMakespan())));
  }

  /** The modes at the earliest deadline at which they are within the budget. */
  public static Answer within(BigDecimal budget, Problem problem, List<Integer> modes) {
    Solution slowest =
        Checker.check(problem.deadline(problem.project().slowestMakespan()), modes).orElseThrow();
    List<Activity> fixed =
        slowest.schedule().stream()
            .map(
                s ->
                    new Activity(s.activity().id(), s.activity().predecessors(), List.of(s.mode())))
            .toList();
    Problem onlyThese =
        Problem.of(Project.of(fixed), problem.model())
            .gamma(problem.gamma())
            .epsilon(problem.epsilon())
            .indirectCost(problem.indirectCost());
    Solver pricing =
        search -> {
          search.offer(Collections.nCopies(modes.size(), 1));
          search.prove(search.bestObjective().orElseThrow());
        };
    Deadlines deadlines = Deadlines.forBudget(problem).from(slowest.makespan());
    Answer found =
        new BudgetSearch(onlyThese, budget, deadlines, new Session(pricing, Limits.none())).run();
    Answer priced =
        found.solution() == null
            ? Answer.without(
                problem,
                found.status(),
                found.seconds(),
                "these modes cost more than %s at every deadline".formatted(text(budget)))
            : of(problem.deadline(found.problem().deadline()), modes);
    return priced.within(requireNonNull(found.budget()), priced.status());
  }
}
