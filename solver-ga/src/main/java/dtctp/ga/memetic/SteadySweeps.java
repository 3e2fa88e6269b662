package dtctp.ga.memetic;

import dtctp.core.Limits;
import dtctp.core.Search;
import dtctp.core.solving.FlatProblem;

/** Sweeps at a steady, usual temperature, so that a sweep can be measured alone. */
public final class SteadySweeps {
  private static final double TEMPERATURE = 0.01;

  private final Trajectory trajectory;
  private final ForestSweep sweep;

  public SteadySweeps(FlatProblem problem, int[] start) {
    trajectory =
        new Trajectory(problem, start, new Search(problem.scaled.problem, Limits.none()), false);
    sweep = new ForestSweep(trajectory, new IncrementalSchedule(problem, trajectory.choice));
    trajectory.moveTo(start);
  }

  /** Returns the new choice, in an array that the next sweep reuses. */
  public int[] sweep() {
    sweep.run(
        trajectory.choice, trajectory.problem.deadline, TEMPERATURE * trajectory.scales.cost());
    return trajectory.choice;
  }
}
