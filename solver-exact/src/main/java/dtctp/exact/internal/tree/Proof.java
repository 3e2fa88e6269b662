package dtctp.exact.internal.tree;

import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.solving.ImpliedLinks;
import dtctp.core.solving.ScaledProblem;
import dtctp.core.solving.Shares;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.subsearch.Meter;
import dtctp.exact.internal.subsearch.Subsearch;

/**
 * Shares a search between the {@link Bounds} and a heuristic. They take turns that double in length
 * and are measured in work, so one seed and one work limit give one answer. A heuristic does better
 * in one long run than in many short ones, so under a limit it gets one such run, and then leaves
 * the rest to the bounds.
 */
public final class Proof {
  /** The effort of the first turn, which proves most small projects. */
  static final double FIRST_TURN = 1e8;

  /** The heuristic's effort in a turn, against that of the bounds. */
  private static final double HEURISTIC_RATIO = 0.15;

  /** About what a unit of the heuristic's work costs for each activity and lane. */
  private static final int EFFORT_PER_SWEEP = 500;

  /**
   * The share of the limit at which the long run begins, and the share of the rest that it gets. It
   * gets more if the bounds have little use for it.
   */
  private static final double LONG_RUN_FROM = 0.45;

  private static final double LONG_RUN_SHARE = 0.37;
  private static final double LONGER_RUN_SHARE = 0.95;

  /** The heuristic first runs this briefly, once there is a bound. */
  private static final long MOST_FIRST_SWEEPS = 100;

  /**
   * There the first bound guides no rounding, and a poor plan would make the ascent start too hot.
   */
  private static final long MOST_FIRST_SWEEPS_ON_CALENDARS = 1500;

  /** The share of what is left for a search of the neighbourhood. */
  private static final double NEIGHBOURHOOD_SHARE = 0.2;

  private final Search search;
  private final TimeNetwork network;
  private final Solver heuristic;
  private final Meter meter;

  /** The number of splits at which the neighbourhood is next searched. */
  private long nextNeighbourhood = 1;

  /** The search must have a solution already. */
  public Proof(Search search, TimeNetwork network, Solver heuristic) {
    this.search = search;
    this.network = network;
    this.heuristic = heuristic;
    meter = new Meter(search);
  }

  public void run(Settings settings) {
    // Only a network that contracts gets much smaller when most modes are fixed.
    run(
        settings,
        settings.shortcuts() && network.problem.graph.hasCalendars() && network.lanes == 1);
  }

  private void run(Settings settings, boolean nearby) {
    search.prove(network.problem.toMoney(network.ticks.origin));
    try (Bounds bounds = new Bounds(search, network, meter, settings)) {
      bounds.advance();
      long size = network.problem.size;
      takeTurn(
          Math.min(
              network.problem.graph.hasCalendars()
                  ? MOST_FIRST_SWEEPS_ON_CALENDARS
                  : MOST_FIRST_SWEEPS,
              size * size / 2 + 1));
      for (double turn = FIRST_TURN; Shares.used(search) < LONG_RUN_FROM; turn *= 2) {
        long before = meter.effort();
        do {
          advance(bounds, settings, nearby);
        } while (meter.effort() - before < turn && Shares.used(search) < LONG_RUN_FROM);
        turn = Math.max(turn, (double) (meter.effort() - before));
        if (Shares.used(search) < LONG_RUN_FROM) {
          double sweeps = turn * HEURISTIC_RATIO / EFFORT_PER_SWEEP / network.starts();
          takeTurn((long) sweeps);
        }
      }
      // From the first split on, neighbourhoods take the place of the long run.
      if (!nearby || bounds.splits() == 0) {
        double share = bounds.hasLevelledOff() ? LONGER_RUN_SHARE : LONG_RUN_SHARE;
        Subsearch.improve(search, heuristic, share, Long.MAX_VALUE);
      }
      while (true) {
        advance(bounds, settings, nearby);
      }
    } catch (Meter.Over over) {
      // The search already holds every bound that was finished.
    }
  }

  private void advance(Bounds bounds, Settings settings, boolean nearby) {
    bounds.advance();
    if (nearby && bounds.splits() >= nextNeighbourhood) {
      nextNeighbourhood *= 3;
      bounds
          .neighbourhood()
          .improve(search, step -> proveNeighbourhood(step, settings), NEIGHBOURHOOD_SHARE);
    }
  }

  private void proveNeighbourhood(Search step, Settings settings) {
    ScaledProblem few = ScaledProblem.contracted(step.problem().model(network.problem.model));
    new Proof(step, new TimeNetwork(few, ImpliedLinks.drop(few.graph)), heuristic)
        .run(settings, /* nearby= */ false);
  }

  /** Lets each of the heuristic's threads do so much work. */
  private void takeTurn(long sweeps) {
    Subsearch.improve(search, heuristic, LONG_RUN_SHARE, sweeps * search.limits().threads());
  }
}
