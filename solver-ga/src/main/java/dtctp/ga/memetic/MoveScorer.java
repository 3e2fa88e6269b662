package dtctp.ga.memetic;

/** Scores small changes to a {@link Trajectory}'s choice. Each trial ends in keep or discard. */
interface MoveScorer {
  /** Takes up the trajectory's present choice, and returns its score. */
  double open(double temperature);

  /** Says that an activity's mode in the choice has been changed. */
  void touch(int activity);

  /** The score after the changes; infinite if they are late. */
  double score();

  void keep();

  /** Forgets the changes, once the choice has been put back. */
  void discard();
}
