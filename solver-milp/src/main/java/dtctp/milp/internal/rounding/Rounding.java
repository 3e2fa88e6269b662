package dtctp.milp.internal.rounding;

import dtctp.core.Search;
import dtctp.core.solving.Feasibility;
import dtctp.core.solving.ScaledProblem;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Solutions from rounding the linear programme of {@code nominal}: a {@link Dive}, then {@link
 * OneOpt} on the true objective. The other models' own relaxations round badly, so their effect is
 * put into this one's costs and deadline. It uses no randomness and spends no work.
 */
public final class Rounding implements AutoCloseable {
  /** The share of the time limit after which no further dive begins. */
  private static final double TIME_SHARE = 0.5;

  /**
   * The linear programme of one dive.
   *
   * @param margin how far before the deadline it ends, as a share of the slack that leaves no
   *     activity critical
   * @param robust whether deviations above the best solution's gamma-th largest count as costs
   */
  private record Surrogate(double margin, boolean robust) {}

  private final ScaledProblem problem;
  private final Search search;
  private final OneOpt oneOpt;
  private @Nullable Dive dive;

  public Rounding(ScaledProblem problem, Search search) {
    this.problem = problem;
    this.search = search;
    this.oneOpt = new OneOpt(problem, search);
  }

  /** Offers the search a solution at once, then better ones, and the relaxation's bound. */
  public void start() {
    if (search.isOver()) {
      return;
    }
    Feasibility feasibility = new Feasibility(problem, problem.deadline);
    new GreedyCrash(problem)
        .choice()
        .or(feasibility::witness)
        .ifPresent(choice -> search.offer(problem.toModes(choice)));
    if (!search.isOver() && dive().relax(search)) {
      search.prove(problem.toMoney(dive().bound()));
      oneOpt.improve(dive().roundedDown());
      List<Surrogate> surrogates = surrogates();
      for (int k = 0; k < surrogates.size() && (k == 0 || hasTime()); k++) {
        round(surrogates.get(k));
      }
    } else {
      search.bestModes().map(problem::toChoice).ifPresent(oneOpt::improve);
    }
    // Where a shorter mode can delay the project, every rounding may be late.
    if (search.bestModes().isEmpty() && !search.isOver()) {
      feasibility.tryBriefly();
      feasibility.witness().ifPresent(oneOpt::improve);
    }
  }

  /**
   * Offers a solution near these modes, which may be late, with no activity longer than in them.
   */
  public void repair(int[] wished) {
    if (!search.isOver()) {
      dive()
          .restart(
              problem.deadline, (j, m) -> problem.duration[j][m] <= problem.duration[j][wished[j]]);
      priceAbove(threshold());
      dive().finish(search).ifPresent(oneOpt::improve);
    }
  }

  private List<Surrogate> surrogates() {
    Surrogate worstCase = new Surrogate(0, true);
    if (problem.gamma == 0) {
      return List.of(new Surrogate(0, false));
    }
    return switch (problem.model) {
      case NOMINAL, HAZIR1 -> List.of(worstCase, worstCase);
      case HAZIR2 -> List.of(new Surrogate(1, false), new Surrogate(0.5, false), worstCase);
      case HAZIR3, SLACK ->
          List.of(
              new Surrogate(0.5, 2 * problem.gamma > problem.size),
              new Surrogate(0.5, 2 * problem.gamma <= problem.size),
              worstCase,
              new Surrogate(0.25, false));
    };
  }

  private void round(Surrogate surrogate) {
    long spared =
        1 + Arrays.stream(problem.criticalSlack).flatMapToLong(Arrays::stream).max().orElseThrow();
    long deadline = problem.deadline - (long) (surrogate.margin() * (double) spared);
    dive().restart(Math.max(deadline, problem.makespanBound()), (j, m) -> true);
    priceAbove(surrogate.robust() ? threshold() : Long.MAX_VALUE);
    dive().finish(search).ifPresent(oneOpt::improve);
  }

  /** At a fixed threshold, Bertsimas and Sim's programme is a nominal one with these costs. */
  private void priceAbove(long threshold) {
    dive().price((j, m) -> problem.cost[j][m] + Math.max(0, problem.deviation[j][m] - threshold));
  }

  private long threshold() {
    int[] best = search.bestModes().map(problem::toChoice).orElse(new int[problem.size]);
    long[] deviations = new long[problem.size];
    Arrays.setAll(deviations, j -> problem.deviation[j][best[j]]);
    Arrays.sort(deviations);
    return problem.gamma == 0 ? 0 : deviations[problem.size - problem.gamma];
  }

  private boolean hasTime() {
    double elapsed = search.elapsedSeconds();
    return !search.isOver() && elapsed < TIME_SHARE * (elapsed + search.remainingSeconds());
  }

  private Dive dive() {
    if (dive == null) {
      dive = new Dive(problem);
    }
    return dive;
  }

  @Override
  public void close() {
    if (dive != null) {
      dive.close();
    }
  }
}
