package dtctp.ga.memetic;

import dtctp.core.CostModel;
import dtctp.core.solving.Evaluator;
import dtctp.core.solving.FlatProblem;

/**
 * The terms that turn the disruptions into a price for each mode, kept in step with the search.
 *
 * <p>In {@code hazir3} and {@code slack}, good solutions mostly have exactly gamma disrupted
 * activities, all cheap. The reward is that condition's Lagrange multiplier.
 */
final class DisruptionPrices {
  /** A threshold that no deviation reaches. */
  static final long NEVER = 1L << 60;

  /**
   * The threshold of Bertsimas and Sim: a critical activity, or any in hazir1, pays what its
   * deviation exceeds this by.
   */
  long threshold;

  /** Any other activity pays what its deviation exceeds this by. */
  long otherThreshold = NEVER;

  /**
   * The least {@link #otherThreshold}. The objective is a minimum over that threshold with several
   * local minima, and following the present choice would never leave a low one.
   */
  long otherFloor;

  /** What an activity earns for using up a disruption. */
  double reward;

  /** In slack, how many activities, first in absorb order, are disrupted even if not critical. */
  int prefix;

  /**
   * The count of disrupted activities to aim at. In slack the last disruption can always be free.
   */
  final int target;

  private final FlatProblem problem;

  DisruptionPrices(FlatProblem problem) {
    this.problem = problem;
    target = problem.model.stretches() ? problem.gamma - 1 : problem.gamma;
  }

  void reset(double reward) {
    this.reward = reward;
    prefix = 0;
    threshold = 0;
    otherFloor = 0;
    otherThreshold = NEVER;
  }

  /** Moves the thresholds a share of the way to those of the last evaluation. */
  void follow(Evaluator evaluator, double share) {
    threshold += Math.round(share * (double) (evaluator.threshold() - threshold));
    if (problem.model == CostModel.HAZIR3) {
      otherThreshold =
          evaluator.firstInLine() < problem.gamma
              ? Math.max(otherFloor, evaluator.otherThreshold())
              : NEVER;
    }
  }

  /** The reward that a further step towards gamma disrupted activities is worth. */
  double rewardAt(int disrupted, double stiffness) {
    return Math.max(
        0, Math.min((double) otherThreshold, reward + stiffness * (target - disrupted)));
  }

  /** The price of a mode for an activity with this much slack. */
  double price(int activity, int mode, long slack) {
    long deviation = problem.deviation[mode];
    return slack > problem.criticalSlack[mode]
        ? (double) (problem.cost[mode] + Math.max(0, deviation - otherThreshold))
        : (double) (problem.cost[mode] + Math.max(0, deviation - threshold))
            - (activity < prefix ? 0 : reward);
  }

  /** The deviation above which an activity is better off not critical. */
  long breakEven() {
    return threshold + (long) reward;
  }
}
