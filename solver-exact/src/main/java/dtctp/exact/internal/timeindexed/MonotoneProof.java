package dtctp.exact.internal.timeindexed;

import dtctp.core.CostModel;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.internal.ScaledProblem;
import dtctp.exact.internal.subsearch.Turns;

/**
 * Proves the optimum of {@code nominal}, {@code hazir1} or {@code hazir2}, or bounds it as tightly
 * as time allows, by branch and bound on the time-indexed relaxation. A unit of work is one pass
 * over the activities, or one unit of the heuristic's.
 */
public final class MonotoneProof implements Solver {
  /** The effort of the first turn, which proves most small projects. Each later one doubles. */
  private static final long FIRST_TURN = 60_000_000;

  /** The share of a turn that goes to the side that is clearly behind. */
  private static final double SMALL_SHARE = 0.2;

  /** A bound that closes this much of the gap in a turn is worth pursuing. */
  private static final double BRISK = 0.08;

  /** About what a unit of the heuristic's work costs for each activity. */
  private static final int EFFORT_PER_SWEEP = 220;

  private final Solver heuristic;

  /** A proof that calls on the heuristic for cheaper choices while the gap stays open. */
  public MonotoneProof(Solver heuristic) {
    this.heuristic = heuristic;
  }

  @Override
  public boolean supports(CostModel model) {
    return model.isMonotone();
  }

  @Override
  public void search(Search search) {
    Meter meter = new Meter(search);
    Options options = new Options(new ScaledProblem(search.problem()));
    Incumbent incumbent = new Incumbent(search, options);
    try {
      meter.poll();
      takeTurns(
          search, meter, options.problem, incumbent, new Relaxation(options, incumbent, meter));
    } catch (Meter.Over over) {
      // The search already holds every bound that was finished.
    }
  }

  private void takeTurns(
      Search search,
      Meter meter,
      ScaledProblem problem,
      Incumbent incumbent,
      Relaxation relaxation) {
    search.prove(problem.toMoney(relaxation.leastObjective()));
    double heuristicShare = SMALL_SHARE;
    for (double turn = FIRST_TURN; ; turn *= 2) {
      long effort = meter.effort();
      long bound = relaxation.leastObjective();
      while (meter.effort() - effort < turn * (1 - heuristicShare)) {
        meter.poll();
        relaxation.advance();
        search.prove(problem.toMoney(relaxation.leastObjective()));
      }
      turn = (meter.effort() - effort) / (1 - heuristicShare);
      long objective = incumbent.objective();
      double raised = relaxation.leastObjective() - bound;
      meter.poll();
      double sweeps = turn * heuristicShare / EFFORT_PER_SWEEP / problem.size;
      Turns.improve(search, heuristic, 1, (long) (sweeps * search.limits().threads()));
      double lowered = objective - incumbent.objective();
      heuristicShare =
          nextShare(heuristicShare, raised / (objective - bound), lowered / (objective - bound));
    }
  }

  /** From the parts of the gap that the bound and the heuristic closed in the last turn. */
  private static double nextShare(double share, double byBound, double byHeuristic) {
    if (byHeuristic / share > byBound / (1 - share)) {
      return 1 - SMALL_SHARE;
    }
    // A heuristic that found nothing in a short turn may well do so in a long one.
    return byBound >= BRISK ? SMALL_SHARE : 0.5;
  }
}
