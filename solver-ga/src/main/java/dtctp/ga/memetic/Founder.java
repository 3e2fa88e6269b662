package dtctp.ga.memetic;

import dtctp.core.solving.FlatProblem;
import dtctp.ga.baseline.Rng;

/**
 * Makes a member from nothing, by belief propagation on ever finer grids. Each founder follows a
 * {@link FoundingRecipe} and draws its own buffer, reward and horizon, which is how the population
 * explores them.
 */
final class Founder {
  /** Grid steps, as shares of {@link ProblemScales#time}. */
  private static final double COARSEST = 0.15;

  private static final double FINEST = 0.012;
  private static final double REFINEMENT = 0.85;
  private static final int FIRST_PASSES = 8;

  /** The grid step from which a recipe that pads does so, and keeps its common buffer as it is. */
  private static final double PADDED_FROM = 0.08;

  private static final int SCOUTED_HORIZONS = 10;
  private static final int SWEEPS_PER_HORIZON = 3;
  private static final double NOISE = 0.002;

  /** As a share of {@link ProblemScales#buffer}. */
  private static final double LARGEST_BUFFER = 1.4;

  private final Trajectory trajectory;
  private final FlatProblem problem;
  private final ProblemScales scales;
  private final Rng rng;
  private final ForestSweep sweep;
  private final ScheduleRepair repair;
  private final LagrangianScorer scorer;
  private final BeliefPropagation beliefs;
  private final boolean propagating;
  private double buffer;
  private boolean padding;

  Founder(
      Trajectory trajectory,
      ForestSweep sweep,
      ScheduleRepair repair,
      LagrangianScorer scorer,
      MemeticPart without) {
    this.trajectory = trajectory;
    this.sweep = sweep;
    this.repair = repair;
    this.scorer = scorer;
    problem = trajectory.problem;
    scales = trajectory.scales;
    rng = trajectory.rng;
    beliefs = new BeliefPropagation(problem, sweep.prices, scales);
    propagating = without != MemeticPart.BELIEFS;
  }

  /** The first founder takes the settings that are most often right. */
  void found(FoundingRecipe recipe, boolean first) {
    drawSettings(recipe, first);
    System.arraycopy(problem.slowestChoice(), 0, trajectory.choice, 0, problem.size);
    fitBuffer();
    trajectory.settle();
    if (!propagating) {
      return;
    }
    int passes = first ? FIRST_PASSES : laterPasses();
    padding = false;
    beliefs.options.listBare();
    double step = scales.time() * COARSEST;
    boolean remember = false;
    while (propagate(Math.max(1, Math.round(step)), passes, remember)) {
      step *= REFINEMENT;
      if (step < Math.max(0.5, scales.time() * FINEST)) {
        break;
      }
      remember = true;
      adapt(recipe);
      if (recipe.pads && !padding && step < scales.time() * PADDED_FROM) {
        startPadding();
      }
    }
    if (problem.model.isMonotone()) {
      trajectory.returnToBest();
    }
  }

  /** Messages settle slowly where there are many cycles, and annealing cannot make up for it. */
  private int laterPasses() {
    return Math.max(6, Math.min(24, 7 * problem.graph.linkCount() / problem.size));
  }

  private void drawSettings(FoundingRecipe recipe, boolean first) {
    trajectory.horizon = problem.deadline;
    if (problem.scaled.hasTimeCost() && (first || rng.chance(0.5))) {
      scoutHorizon();
    } else if (problem.scaled.hasTimeCost()) {
      trajectory.horizon =
          trajectory.fastestMakespan + (long) (rng.unit() * (double) (trajectory.room() + 1));
    }
    double share =
        switch (recipe) {
          case BARE, PADDED, ABSORBING -> 0;
          case BUFFERED, BUFFERED_AND_PADDED ->
              first ? 1.1 : LARGEST_BUFFER * Math.sqrt(rng.unit());
          case STEERED, STEERED_AND_PADDED -> 0.6;
          case BUFFERED_AND_ABSORBING -> 1.3 * rng.unit() * rng.unit();
        };
    buffer = share * scales.buffer();
    boolean rewarding = !problem.model.isMonotone() && recipe != FoundingRecipe.BARE;
    trajectory.disruptions.reset(
        rewarding ? scales.usualReward() * (first ? 1 : 0.5 * StrictMath.pow(4, rng.unit())) : 0);
    if (!first && rng.chance(0.5)) {
      trajectory.disruptions.otherFloor = DisruptionPrices.NEVER;
    }
  }

  /** Relaxes the quickest choice to ever later horizons, and takes the one that cost least. */
  private void scoutHorizon() {
    trajectory.disruptions.reset(0);
    trajectory.moveTo(trajectory.quickest);
    double offset = rng.unit();
    for (int k = 0; k < SCOUTED_HORIZONS; k++) {
      // Time is dearest near the quickest makespan, so the horizons are densest there.
      double share = Math.min(1, (k + offset) / (SCOUTED_HORIZONS - 1));
      long horizon =
          trajectory.fastestMakespan + (long) (share * share * (double) trajectory.room());
      for (int s = 0; s < SWEEPS_PER_HORIZON && trajectory.mayStep(); s++) {
        sweep.run(trajectory.choice, horizon, 0);
        trajectory.settle();
      }
    }
    trajectory.returnToBest();
    trajectory.aimAt(trajectory.evaluator.makespan());
  }

  /** Says whether the limits allowed all the passes. */
  private boolean propagate(long step, int passes, boolean remember) {
    if (!padding) {
      takeBareLengths();
    }
    sweep.layout.layOutPadded(trajectory.choice, beliefs.length, trajectory.horizon, (long) buffer);
    beliefs.centre(sweep.layout, trajectory.horizon, step, remember, rng);
    sweep.prices.levels = 1;
    if (padding) {
      sweep.prices.offerBuffer(0, problem.deadline);
    }
    sweep.prices.shake(NOISE * scales.cost(), rng);
    for (int pass = 0; pass < passes; pass++) {
      if (!trajectory.mayStep()) {
        return false;
      }
      sweep.setPrices();
      beliefs.iterate(trajectory.choice);
      trajectory.note();
      // The threshold follows slowly, or it and the messages chase each other.
      trajectory.disruptions.follow(trajectory.evaluator, 0.3);
    }
    return true;
  }

  private void adapt(FoundingRecipe recipe) {
    DisruptionPrices prices = trajectory.disruptions;
    switch (recipe) {
      case BARE, BUFFERED, BUFFERED_AND_PADDED -> {}
      case ABSORBING, BUFFERED_AND_ABSORBING -> prices.prefix = trajectory.evaluator.prefix();
      case STEERED, STEERED_AND_PADDED, PADDED -> {
        if (padding) {
          prices.reward = prices.rewardAt(scorer.recount(), scales.cost() / problem.size);
        } else if (recipe != FoundingRecipe.PADDED) {
          buffer += scales.buffer() * (scorer.recount() - prices.target) / problem.size;
        }
      }
    }
    if (!padding) {
      fitBuffer();
    }
  }

  private void startPadding() {
    padding = true;
    beliefs.options.list((long) buffer);
    takeBareLengths();
  }

  private void takeBareLengths() {
    for (int j = 0; j < problem.size; j++) {
      beliefs.length[j] = problem.duration[trajectory.choice[j]];
    }
  }

  private void fitBuffer() {
    buffer =
        Math.max(
            0,
            Math.min(
                buffer, Math.min(LARGEST_BUFFER * scales.buffer(), (double) trajectory.room())));
    repair.fit(trajectory.choice, Math.min(trajectory.horizon, problem.deadline - (long) buffer));
  }
}
