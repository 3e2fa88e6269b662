package dtctp.planning.budget;

import static dtctp.core.io.Decimals.text;

import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.Result;
import dtctp.core.Search;
import dtctp.core.Solution;
import dtctp.core.Status;
import dtctp.planning.Session;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The least cost at any deadline, which is the smallest budget that can be met. In a monotone model
 * it is the optimum at the last deadline. In the others, deadlines are solved from the last
 * backwards, until {@code hazir2}, which is monotone and never dearer, rules out the rest.
 */
final class LeastCost {
  /** The part of the time that is left which may go to explaining a refusal. */
  private static final double SHARE = 0.25;

  private final Session session;
  private final TurningPoints deadlines;
  private final double endSeconds;
  private @Nullable List<Integer> warmStart;
  private boolean proven = true;

  /** Whether it is proven that no plan meets the dates, at any cost. */
  final boolean infeasible;

  /** The cheapest plan found, and the number of its deadline. */
  @Nullable Solution plan;

  long index;

  LeastCost(
      Problem problem,
      TurningPoints deadlines,
      Session session,
      @Nullable List<Integer> warmStart) {
    this.session = session;
    this.deadlines = deadlines;
    this.warmStart = warmStart;
    this.endSeconds = session.elapsedSeconds() + SHARE * session.remainingSeconds();
    boolean monotone = problem.model().isMonotone() || problem.isNominal();
    long last = deadlines.count() - 1;
    infeasible = visit(problem, last, monotone ? SHARE : SHARE / 2) == Status.INFEASIBLE;
    if (!monotone && !infeasible) {
      goBack(problem, last - 1);
      proven &= !(problem.model().stretches() && problem.project().hasCalendars());
    }
  }

  /** A clause to end a refusal with; empty without a plan. */
  String words() {
    return plan == null
        ? ""
        : (proven ? "; the least cost is " : "; the cheapest plan found costs ")
            + text(plan.objective())
            + ", with a makespan of "
            + text(plan.makespan());
  }

  private void goBack(Problem problem, long from) {
    for (long at = from; at >= 0 && proven; at--) {
      if (session.solver.supports(CostModel.HAZIR2)
          && isNoCheaper(solve(problem.model(CostModel.HAZIR2), at, SHARE / 8))) {
        return;
      }
      visit(problem, at, SHARE / 8);
      proven &= session.elapsedSeconds() < endSeconds && !session.isOver();
    }
  }

  private Status visit(Problem problem, long at, double share) {
    Result result = solve(problem, at, share);
    Solution found = result.solution().orElse(null);
    if (found != null && (plan == null || found.objective().compareTo(plan.objective()) < 0)) {
      plan = found;
      index = at;
      warmStart = found.modes();
    }
    proven &= isNoCheaper(result);
    return result.status();
  }

  private Result solve(Problem problem, long at, double share) {
    Search search = session.search(problem.deadline(deadlines.get(at)), session.limits, share);
    Session.stopWhen(search, this::isNoCheaper);
    if (warmStart != null) {
      search.offer(warmStart);
    }
    return session.run(search);
  }

  private boolean isNoCheaper(Result result) {
    return result.status() == Status.INFEASIBLE || isNoCheaper(result.bound().orElse(null));
  }

  private boolean isNoCheaper(@Nullable BigDecimal bound) {
    return plan != null && bound != null && bound.compareTo(plan.objective()) >= 0;
  }
}
