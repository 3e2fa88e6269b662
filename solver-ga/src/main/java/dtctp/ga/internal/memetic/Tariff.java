package dtctp.ga.internal.memetic;

/** The terms that turn a sum of the largest deviations into a price for each mode. */
final class Tariff {
  /** An activity that is first in line pays what its deviation exceeds this by. */
  long threshold;

  /** It earns up to this much for staying below, since it uses up a disruption cheaply. */
  long bonus;

  /** Any other activity pays what its deviation exceeds this by. */
  long otherThreshold;
}
