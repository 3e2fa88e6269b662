package dtctp.ga.internal.memetic;

import dtctp.core.CostModel;
import dtctp.core.internal.FlatProblem;
import dtctp.ga.internal.Rng;

/**
 * Makes a member from nothing, by belief propagation on ever finer grids. Each founder draws its
 * own buffer, bonus and horizon, which is how the population explores them.
 */
final class Founder {
  /** Grid steps, as shares of {@link Scales#time}. */
  private static final double COARSEST = 0.15;

  private static final double FINEST = 0.012;
  private static final double REFINEMENT = 0.85;
  private static final int MOST_PASSES = 8;
  private static final int ACTIVITIES_PER_PASS = 50;
  private static final double NOISE = 0.002;

  /** As a share of {@link Scales#buffer}. */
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

  private final Walk walk;
  private final FlatProblem problem;
  private final Scales scales;
  private final Rng rng;
  private final Sweep sweep;
  private final Squeeze squeeze;
  private final SmoothJudge judge;
  private final BeliefPropagation beliefs;
  private final boolean propagating;
  private double buffer;

  Founder(Walk walk, Sweep sweep, Squeeze squeeze, SmoothJudge judge, Part without) {
    this.walk = walk;
    this.sweep = sweep;
    this.squeeze = squeeze;
    this.judge = judge;
    problem = walk.problem;
    scales = walk.scales;
    rng = walk.rng;
    beliefs = new BeliefPropagation(problem, sweep.prices, scales);
    propagating = without != Part.BELIEFS;
  }

  /** The first founder takes the settings that are most often right. */
  void found(boolean first) {
    Plan plan = drawPlan(first);
    drawSettings(plan, first);
    for (int j = 0; j < problem.size; j++) {
      walk.choice[j] = problem.firstMode[j + 1] - 1;
    }
    fitBuffer();
    walk.settle();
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
      walk.returnToBest();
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
    walk.horizon = problem.deadline;
    if (problem.indirectRate > 0) {
      walk.horizon = walk.fastestMakespan + (long) (rng.unit() * (double) (walk.room() + 1));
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
    double bonus = plan == Plan.FIXED ? 0 : scales.usualBonus() * (first ? 1 : 0.5 + rng.unit());
    boolean stretching = problem.model == CostModel.SLACK && plan == Plan.STEERED && !first;
    walk.tariff.reset(bonus, stretching ? Math.min(problem.gamma, rng.below(3)) : 0);
  }

  /** Says whether the limits allowed all the passes. */
  private boolean propagate(long step, int passes, boolean remember) {
    sweep.frame.layOut(walk.choice, walk.horizon, 0.5, Tariff.NEVER, (long) buffer);
    beliefs.centre(sweep.frame, walk.horizon, step, remember, rng);
    sweep.prices.levels = 1;
    sweep.prices.shake(NOISE * scales.cost(), rng);
    for (int pass = 0; pass < passes; pass++) {
      if (!walk.mayStep()) {
        return false;
      }
      sweep.setPrices();
      beliefs.iterate(walk.choice);
      walk.note();
      // The threshold follows slowly, or it and the messages chase each other.
      walk.tariff.follow(walk.evaluator, 0.3);
    }
    return true;
  }

  private void adapt(Plan plan) {
    if (plan == Plan.CASCADING) {
      walk.tariff.turns = walk.evaluator.turns();
    } else if (plan == Plan.STEERED) {
      buffer += scales.buffer() * (judge.recount() - problem.gamma) / problem.size;
    }
    fitBuffer();
  }

  private void fitBuffer() {
    buffer =
        Math.max(
            0, Math.min(buffer, Math.min(LARGEST_BUFFER * scales.buffer(), (double) walk.room())));
    squeeze.fit(walk.choice, Math.min(walk.horizon, problem.deadline - (long) buffer));
  }
}
