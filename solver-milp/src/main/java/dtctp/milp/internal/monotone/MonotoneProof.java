package dtctp.milp.internal.monotone;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.internal.ScaledProblem;

/**
 * Proves the optimum of {@code nominal}, {@code hazir1} or {@code hazir2}, or bounds it as tightly
 * as time allows, by branch and bound on the time-indexed relaxation. A unit of work is one pass
 * over the activities, or one unit of the heuristic's.
 */
public final class MonotoneProof implements Solver {
  /** The effort of the first turn, which proves most small projects. Each later one doubles. */
  private static final long FIRST_TURN = 50_000_000;

  /** Whichever side narrowed the gap more slowly gets a turn this many times shorter. */
  private static final int PENALTY = 4;

  /** About what a unit of the heuristic's work costs for each activity. */
  private static final int EFFORT_PER_SWEEP = 150;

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
    boolean boundLeads = true;
    for (long turn = FIRST_TURN; ; turn = Math.min(2 * turn, Long.MAX_VALUE / 4)) {
      long effort = meter.effort();
      long bound = relaxation.leastObjective();
      while (meter.effort() - effort < (boundLeads ? turn : turn / PENALTY)) {
        meter.poll();
        relaxation.advance();
        search.prove(problem.toMoney(relaxation.leastObjective()));
      }
      double boundRate = (double) (relaxation.leastObjective() - bound) / (meter.effort() - effort);
      long objective = incumbent.objective();
      long share = boundLeads ? turn / PENALTY : turn;
      meter.poll();
      improve(search, 1 + share / EFFORT_PER_SWEEP / problem.size);
      search.prove(problem.toMoney(relaxation.leastObjective()));
      boundLeads = boundRate >= (double) (objective - incumbent.objective()) / share;
    }
  }

  private void improve(Search search, long work) {
    Limits limits = search.limits();
    Search step =
        search.step(
            search.problem(),
            Limits.work(Math.max(1, Math.min(work, limits.work() - search.workSpent())))
                .withSeed(limits.seed() + search.workSpent())
                .withThreads(limits.threads()));
    step.offer(search.bestModes().orElseThrow(), search.bestObjective().orElseThrow());
    step.onProgress(
        progress ->
            search.offer(step.bestModes().orElseThrow(), step.bestObjective().orElseThrow()));
    heuristic.search(step);
    search.spend(step.workSpent());
  }
}
