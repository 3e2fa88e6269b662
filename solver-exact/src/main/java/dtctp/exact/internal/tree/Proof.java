package dtctp.exact.internal.tree;

import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.exact.internal.dual.Meter;
import dtctp.exact.internal.dual.Passes;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.subsearch.Subsearch;

/**
 * Shares a search between the branch and bound and a heuristic. They take turns that double in
 * length and are measured in work, so one seed and one work limit give one answer. A heuristic does
 * better in one long run than in many short ones, so under a limit it gets one such run, and then
 * leaves the rest to the bound.
 */
public final class Proof {
  /** The effort of the first turn, which proves most small projects. */
  private static final double FIRST_TURN = 1e8;

  /** The heuristic's effort in a turn, against that of the bound. */
  private static final double HEURISTIC_RATIO = 0.15;

  /** About what a unit of the heuristic's work costs for each activity and lane. */
  private static final int EFFORT_PER_SWEEP = 500;

  /**
   * The share of the limit at which the long run begins, and the share of the rest that it gets.
   */
  private static final double LONG_RUN_FROM = 0.55;

  private static final double LONG_RUN_SHARE = 0.45;

  /** The heuristic first runs this briefly, once there is a bound. */
  private static final long MOST_FIRST_SWEEPS = 100;

  private final Search search;
  private final TimeNetwork network;
  private final Solver heuristic;
  private final Meter meter;

  /** The search must have a solution already. */
  public Proof(Search search, TimeNetwork network, Solver heuristic) {
    this.search = search;
    this.network = network;
    this.heuristic = heuristic;
    meter = new Meter(search);
  }

  public void run(Settings settings) {
    search.prove(network.problem.toMoney(network.ticks.origin));
    try (Passes passes = new Passes(network, meter, search.limits().threads())) {
      BranchAndBound tree = new BranchAndBound(search, passes, settings);
      advance(tree);
      long size = network.problem.size;
      Subsearch.improve(
          search, heuristic, LONG_RUN_SHARE, Math.min(MOST_FIRST_SWEEPS, size * size / 2 + 1));
      for (double turn = FIRST_TURN; usedShare() < LONG_RUN_FROM; turn *= 2) {
        long before = meter.effort();
        do {
          advance(tree);
        } while (meter.effort() - before < turn && usedShare() < LONG_RUN_FROM);
        turn = Math.max(turn, (double) (meter.effort() - before));
        if (usedShare() < LONG_RUN_FROM) {
          double sweeps = turn * HEURISTIC_RATIO / EFFORT_PER_SWEEP / network.starts();
          Subsearch.improve(search, heuristic, LONG_RUN_SHARE, (long) sweeps);
        }
      }
      Subsearch.improve(search, heuristic, LONG_RUN_SHARE, Long.MAX_VALUE);
      while (true) {
        advance(tree);
      }
    } catch (Meter.Over over) {
      // The search already holds every bound that was finished.
    }
  }

  private void advance(BranchAndBound tree) {
    search.prove(network.problem.toMoney(tree.leastObjective()));
    meter.poll();
    tree.advance();
    search.prove(network.problem.toMoney(tree.leastObjective()));
  }

  /** How much of the time or of the work is spent, whichever is more. */
  private double usedShare() {
    double elapsed = search.elapsedSeconds();
    return Math.max(
        elapsed / (elapsed + search.remainingSeconds()),
        (double) search.workSpent() / search.limits().work());
  }
}
