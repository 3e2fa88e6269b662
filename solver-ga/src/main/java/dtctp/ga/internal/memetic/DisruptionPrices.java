package dtctp.ga.internal.memetic;

import dtctp.core.CostModel;
import dtctp.core.internal.Evaluator;
import dtctp.core.internal.FlatProblem;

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

  /** What an activity earns for using up a disruption. */
  double reward;

  /** In slack, how many activities, first in absorb order, are disrupted even if not critical. */
  int prefix;

  private final FlatProblem problem;

  DisruptionPrices(FlatProblem problem) {
    this.problem = problem;
  }

  void reset(double reward, int prefix) {
    this.reward = reward;
    this.prefix = prefix;
    threshold = 0;
    otherThreshold = NEVER;
  }

  /** Moves the thresholds a share of the way to those of the last evaluation. */
  void follow(Evaluator evaluator, double share) {
    threshold += Math.round(share * (double) (evaluator.threshold() - threshold));
    if (problem.model == CostModel.HAZIR3) {
      otherThreshold = evaluator.firstInLine() < problem.gamma ? evaluator.otherThreshold() : NEVER;
    }
  }

  /** The reward that a further step towards gamma disrupted activities is worth. */
  double rewardAt(int disrupted, double stiffness) {
    return Math.max(
        0, Math.min((double) otherThreshold, reward + stiffness * (problem.gamma - disrupted)));
  }

  /** The deviation above which an activity is better off not critical. */
  long breakEven() {
    return threshold + (long) reward;
  }
}
