package dtctp.ga.internal.memetic;

import dtctp.core.Limits;
import dtctp.core.Search;
import dtctp.core.internal.FlatProblem;

/** Sweeps at a steady, usual temperature, so that a sweep can be measured alone. */
public final class Sweeper {
  private static final double HEAT = 0.01;

  private final Walk walk;
  private final Sweep sweep;

  public Sweeper(FlatProblem problem, int[] start) {
    walk = new Walk(problem, new Search(problem.scaled.problem, Limits.none()), false);
    sweep = new Sweep(walk, new LiveSchedule(problem, walk.choice));
    walk.moveTo(start);
  }

  /** Returns the new choice, in an array that the next sweep reuses. */
  public int[] sweep() {
    sweep.run(walk.choice, walk.problem.deadline, HEAT * walk.scales.cost());
    return walk.choice;
  }
}
