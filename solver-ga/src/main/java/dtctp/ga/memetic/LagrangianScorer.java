package dtctp.ga.memetic;

import dtctp.core.solving.Branchless;
import dtctp.core.solving.FlatProblem;

/**
 * Scores by the {@link DisruptionPrices} at each activity's true slack, incrementally. The true
 * objective has a cliff at gamma disrupted activities; here that is a gentle bowl, so the
 * trajectory can swap who is critical.
 */
final class LagrangianScorer implements MoveScorer {
  /** How much of the bowl's slope the reward takes over at each step. */
  private static final double DRIFT = 0.3;

  /** The bowl's curvature as a share of the temperature: one change may turn several critical. */
  private static final double STIFFNESS = 0.3;

  final IncrementalSchedule schedule;

  private final Trajectory trajectory;
  private final FlatProblem problem;
  private final DisruptionPrices disruptions;
  private final long[] ownPrice;
  private final long[] ownCount;
  private double stiffness;
  private long price;
  private long disrupted;
  private long trialPrice;
  private long trialDisrupted;
  private double score;
  private double checkedScore;

  LagrangianScorer(Trajectory trajectory) {
    this.trajectory = trajectory;
    problem = trajectory.problem;
    disruptions = trajectory.disruptions;
    schedule = new IncrementalSchedule(problem, trajectory.choice);
    ownPrice = new long[problem.size];
    ownCount = new long[problem.size];
  }

  /** Takes up the trajectory's present choice, and returns how many activities are disrupted. */
  int recount() {
    schedule.reset(disruptions.prefix);
    price = 0;
    disrupted = 0;
    for (int j = 0; j < problem.size; j++) {
      ownPrice[j] = priceOf(j);
      ownCount[j] = countOf(j);
      price += ownPrice[j];
      disrupted += ownCount[j];
    }
    return (int) disrupted;
  }

  @Override
  public double open(double temperature) {
    stiffness = STIFFNESS * temperature;
    disruptions.reward = disruptions.rewardAt(recount(), DRIFT * stiffness);
    checkedScore = Double.POSITIVE_INFINITY;
    return score();
  }

  /** Changes the prefix, as a trial like any other. */
  void setPrefix(int prefix) {
    disruptions.prefix = prefix;
    schedule.setPrefix(prefix);
  }

  @Override
  public void touch(int activity) {
    schedule.touch(activity);
  }

  @Override
  public double score() {
    if (!schedule.update()) {
      return Double.POSITIVE_INFINITY;
    }
    trialPrice = price;
    trialDisrupted = disrupted;
    for (int k = 0; k < schedule.reachedCount; k++) {
      int j = schedule.reached[k];
      trialPrice += priceOf(j) - ownPrice[j];
      trialDisrupted += countOf(j) - ownCount[j];
    }
    score =
        (double)
            (trialPrice
                + (problem.scaled.hasTimeCost() || problem.milestones.length > 0
                    ? schedule.timeCost()
                    : 0));
    // An augmented Lagrangian: the integral of the reward over the disruptions still missing.
    double missing = (double) (disruptions.target - trialDisrupted);
    double last = disruptions.rewardAt((int) trialDisrupted, stiffness);
    double rise = last - disruptions.reward;
    return score + last * missing - rise * rise / (2 * stiffness);
  }

  @Override
  public void keep() {
    for (int k = 0; k < schedule.reachedCount; k++) {
      int j = schedule.reached[k];
      ownPrice[j] = priceOf(j);
      ownCount[j] = countOf(j);
    }
    schedule.commit();
    price = trialPrice;
    disrupted = trialDisrupted;
    double estimate =
        score + (double) disruptions.threshold * (double) (disruptions.target - disruptions.prefix);
    if (disrupted >= disruptions.target
        && estimate < checkedScore
        && estimate < (double) trajectory.bestObjective()) {
      checkedScore = estimate;
      trajectory.note();
    }
  }

  @Override
  public void discard() {
    schedule.undo();
  }

  private long priceOf(int j) {
    int mode = trajectory.choice[j];
    long spared = schedule.sparedMask(j);
    long threshold = (disruptions.otherThreshold & spared) | (disruptions.threshold & ~spared);
    return problem.cost[mode] + Branchless.max(0, problem.deviation[mode] - threshold);
  }

  private long countOf(int j) {
    return (~schedule.sparedMask(j) | Branchless.lessMask(j, disruptions.prefix)) & 1;
  }
}
