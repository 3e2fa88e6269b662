package dtctp.ga.internal.memetic;

import dtctp.core.internal.Evaluator;

/** Scores by the true objective, with a whole evaluation for each trial. */
final class TrueJudge implements Judge {
  private final Walk walk;

  TrueJudge(Walk walk) {
    this.walk = walk;
  }

  @Override
  public double open(double temperature) {
    return score();
  }

  @Override
  public void touch(int activity) {}

  @Override
  public double score() {
    long fitness = walk.note();
    return Evaluator.isOnTime(fitness) ? (double) fitness : Double.POSITIVE_INFINITY;
  }

  @Override
  public void keep() {}

  @Override
  public void discard() {}
}
