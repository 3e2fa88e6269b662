package dtctp.ga.internal.memetic;

import dtctp.core.CostModel;
import dtctp.core.Search;
import dtctp.core.internal.FlatProblem;
import dtctp.ga.internal.Rng;

/** One thread's tools for making members. Heats are shares of {@link Scales#cost}. */
final class Breeder {
  private static final double FOUNDER_HEAT = 0.015;
  private static final double MIXING_HEAT = 0.05;
  private static final double LEAST_HEAT = 0.012;
  private static final double HEAT_RANGE = 5;
  private static final int TAKE_BACKS = 4;

  final Walk walk;

  private final FlatProblem problem;
  private final Rng rng;
  private final Squeeze squeeze;
  private final Founder founder;
  private final Annealer annealer;
  private final Fusion fusion;
  private final boolean fusing;
  private final int sweeps;

  Breeder(FlatProblem problem, Search search, boolean verifying, Part without) {
    this.problem = problem;
    walk = new Walk(problem, search, verifying);
    rng = walk.rng;
    SmoothJudge judge = new SmoothJudge(walk);
    Sweep sweep = new Sweep(walk, judge.schedule);
    squeeze = new Squeeze(problem, rng);
    founder = new Founder(walk, sweep, squeeze, judge, without);
    annealer = new Annealer(walk, sweep, judge, without);
    fusion = new Fusion(walk, sweep);
    fusing = without != Part.FUSION;
    sweeps = problem.model.isMonotone() ? 16 : 50;
  }

  Member found(boolean first) {
    founder.found(first);
    annealer.cool(sweeps, FOUNDER_HEAT);
    return walk.result();
  }

  /** Mixes the parents, anneals the mixture, and then takes back from them whatever pays. */
  Member breed(Member one, Member other) {
    walk.tariff.reset(one.bonus(), 0);
    walk.moveTo(one.choice());
    chooseTurns();
    if (fusing) {
      fusion.fuse(other.choice(), MIXING_HEAT * walk.scales.cost());
    }
    chooseHorizon();
    scramble();
    walk.forgetBest();
    walk.settle();
    annealer.cool(sweeps, drawHeat());
    for (int k = 0; fusing && k < TAKE_BACKS; k++) {
      walk.returnToBest();
      fusion.fuse((k % 2 == 0 ? one : other).choice(), 0);
      walk.note();
    }
    return walk.result();
  }

  /** A small project can afford a hot start now and then, and needs it to leave a deep basin. */
  private double drawHeat() {
    double range = rng.chance(Math.min(0.5, 8.0 / problem.size)) ? 2 : 1;
    return LEAST_HEAT * StrictMath.pow(HEAT_RANGE, range * rng.unit());
  }

  /** In a tiny project one cliff of the objective can hide the optimum from every sweep. */
  private void scramble() {
    if (rng.chance(3.0 / problem.size)) {
      for (int k = rng.below(6); k >= 0; k--) {
        int j = rng.below(problem.size);
        walk.choice[j] = rng.mode(problem, j);
      }
    }
    squeeze.fit(walk.choice, walk.horizon);
  }

  /**
   * Another last stretch reshapes the whole cascade, which a small project recovers from sooner.
   */
  private void chooseTurns() {
    if (problem.model == CostModel.SLACK) {
      int turns = walk.evaluator.turns();
      if (rng.chance(Math.min(0.7, 0.3 + 40.0 / problem.size))) {
        turns += (rng.chance(0.5) ? 1 : -1) * (1 + rng.below(1 + turns / 4));
      }
      walk.tariff.turns = Math.max(0, Math.min(problem.gamma, turns));
    }
  }

  /** A sweep cannot move all the last activities together, so the makespan is tried from here. */
  private void chooseHorizon() {
    walk.horizon = problem.deadline;
    if (problem.indirectRate > 0) {
      walk.evaluator.evaluate(walk.choice);
      long distance = (long) StrictMath.pow((double) walk.room() + 2, rng.unit() * rng.unit());
      long wanted = walk.evaluator.makespan() + (rng.below(3) - 1) * distance;
      walk.horizon = Math.max(walk.fastestMakespan, Math.min(problem.deadline, wanted));
    }
  }
}
