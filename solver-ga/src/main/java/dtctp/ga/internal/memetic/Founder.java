package dtctp.ga.internal.memetic;

import dtctp.core.CostModel;
import dtctp.core.internal.FlatProblem;
import dtctp.ga.internal.Rng;

/**
 * Makes a member from nothing, by belief propagation on ever finer grids. Each founder draws its
 * own buffer, reward and horizon, which is how the population explores them.
 */
final class Founder {
  /** MessageGrid steps, as shares of {@link ProblemScales#time}. */
  private static final double COARSEST = 0.15;

  private static final double FINEST = 0.012;
  private static final double REFINEMENT = 0.85;
  private static final int MOST_PASSES = 8;
  private static final int ACTIVITIES_PER_PASS = 50;
  private static final int SCOUTED_HORIZONS = 10;
  private static final int SWEEPS_PER_HORIZON = 3;
  private static final double NOISE = 0.002;

  /** As a share of {@link ProblemScales#buffer}. */
  private static final double LARGEST_BUFFER = 1.4;

  /** How a founder goes about the disruptions. */
  private enum Plan {
    /** It keeps the buffer that it drew. */
    FIXED,
    /** It changes the buffer until about gamma activities are disrupted. */
    STEERED,
    /** It keeps the buffer, and lets stretches use up what is left of gamma. */
    CASCADING
  }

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
  void found(boolean first) {
    Plan plan = drawPlan(first);
    drawSettings(plan, first);
    for (int j = 0; j < problem.size; j++) {
      trajectory.choice[j] = problem.firstMode[j + 1] - 1;
    }
    fitBuffer();
    trajectory.settle();
    if (!propagating) {
      return;
    }
    int passes =
        first
            ? MOST_PASSES
            : Math.max(2, Math.min(MOST_PASSES, problem.size / ACTIVITIES_PER_PASS));
    double step = scales.time() * COARSEST;
    boolean remember = false;
    while (propagate(Math.max(1, Math.round(step)), passes, remember)) {
      step *= REFINEMENT;
      if (step < Math.max(0.5, scales.time() * FINEST)) {
        break;
      }
      remember = true;
      adapt(plan);
    }
    if (problem.model.isMonotone()) {
      trajectory.returnToBest();
    }
  }

  private Plan drawPlan(boolean first) {
    if (problem.model.isMonotone() || (!first && rng.chance(0.2))) {
      return Plan.FIXED;
    }
    return problem.model == CostModel.SLACK && !first && rng.chance(0.3)
        ? Plan.CASCADING
        : Plan.STEERED;
  }

  private void drawSettings(Plan plan, boolean first) {
    trajectory.horizon = problem.deadline;
    if (problem.scaled.hasTimeCost() && (first || rng.chance(0.5))) {
      scoutHorizon();
    } else if (problem.scaled.hasTimeCost()) {
      trajectory.horizon =
          trajectory.fastestMakespan + (long) (rng.unit() * (double) (trajectory.room() + 1));
    }
    double share =
        switch (plan) {
          case FIXED ->
              problem.model != CostModel.HAZIR2
                  ? 0
                  : first ? 1.1 : LARGEST_BUFFER * Math.sqrt(rng.unit());
          case STEERED -> 0.6;
          case CASCADING -> 0.3 + rng.unit();
        };
    buffer = share * scales.buffer();
    double reward = plan == Plan.FIXED ? 0 : scales.usualReward() * (first ? 1 : 0.5 + rng.unit());
    boolean stretching = problem.model == CostModel.SLACK && plan == Plan.STEERED && !first;
    trajectory.disruptions.reset(reward, stretching ? Math.min(problem.gamma, rng.below(3)) : 0);
  }

  /** Relaxes the quickest choice to ever later horizons, and takes the one that cost least. */
  private void scoutHorizon() {
    trajectory.disruptions.reset(0, 0);
    trajectory.moveTo(trajectory.quickest);
    double offset = rng.unit();
    for (int k = 0; k < SCOUTED_HORIZONS; k++) {
      // Time is dearest near the quickest makespan, so the horizons are densest there.
      double share = (k + offset) / SCOUTED_HORIZONS;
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
    sweep.layout.layOut(
        trajectory.choice, trajectory.horizon, 0.5, DisruptionPrices.NEVER, (long) buffer);
    beliefs.centre(sweep.layout, trajectory.horizon, step, remember, rng);
    sweep.prices.levels = 1;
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

  private void adapt(Plan plan) {
    if (plan == Plan.CASCADING) {
      trajectory.disruptions.prefix = trajectory.evaluator.prefix();
    } else if (plan == Plan.STEERED) {
      buffer += scales.buffer() * (scorer.recount() - problem.gamma) / problem.size;
    }
    fitBuffer();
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
