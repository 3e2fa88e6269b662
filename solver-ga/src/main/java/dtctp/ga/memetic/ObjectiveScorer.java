package dtctp.ga.memetic;

import dtctp.core.solving.Evaluator;

/** Scores by the true objective, with a whole evaluation for each trial. */
final class ObjectiveScorer implements MoveScorer {
  private final Trajectory trajectory;

  ObjectiveScorer(Trajectory trajectory) {
    this.trajectory = trajectory;
  }

  @Override
  public double open(double temperature) {
    return score();
  }

  @Override
  public void touch(int activity) {}

  @Override
  public double score() {
    long fitness = trajectory.note();
    return Evaluator.isOnTime(fitness) ? (double) fitness : Double.POSITIVE_INFINITY;
  }

  @Override
  public void keep() {}

  @Override
  public void discard() {}
}
