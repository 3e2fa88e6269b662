package dtctp.ga.internal.memetic;

import dtctp.core.internal.Branchless;
import dtctp.core.internal.FlatProblem;

/**
 * Scores by the tariff at each activity's true slack, incrementally. The true objective has a cliff
 * at gamma disrupted activities; here that is a gentle bowl, so the walk can swap who is critical.
 */
final class SmoothJudge implements Judge {
  /** How much of the bowl's slope the bonus takes over at each step. */
  private static final double DRIFT = 0.3;

  final LiveSchedule schedule;

  private final Walk walk;
  private final FlatProblem problem;
  private final Tariff tariff;
  private final long[] ownPrice;
  private final long[] ownCount;
  private double stiffness;
  private long price;
  private long disrupted;
  private long trialPrice;
  private long trialDisrupted;
  private double score;
  private double checkedScore;

  SmoothJudge(Walk walk) {
    this.walk = walk;
    problem = walk.problem;
    tariff = walk.tariff;
    schedule = new LiveSchedule(problem, walk.choice);
    ownPrice = new long[problem.size];
    ownCount = new long[problem.size];
  }

  /** Takes up the walk's present choice, and returns how many activities are disrupted. */
  int recount() {
    schedule.reset(tariff.turns);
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
    stiffness = temperature;
    tariff.bonus = tariff.bonusAt(recount(), DRIFT * stiffness);
    checkedScore = Double.POSITIVE_INFINITY;
    return score();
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
                + (problem.indirectRate == 0 ? 0 : problem.indirectRate * schedule.makespan()));
    // An augmented Lagrangian: the integral of the bonus over the disruptions still missing.
    double missing = (double) (problem.gamma - trialDisrupted);
    double last = tariff.bonusAt((int) trialDisrupted, stiffness);
    double rise = last - tariff.bonus;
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
    double estimate = score + (double) tariff.threshold * (double) (problem.gamma - tariff.turns);
    if (disrupted == problem.gamma
        && estimate < checkedScore
        && estimate < (double) walk.bestObjective()) {
      checkedScore = estimate;
      walk.note();
    }
  }

  @Override
  public void discard() {
    schedule.undo();
  }

  private long priceOf(int j) {
    int mode = walk.choice[j];
    long spared = schedule.sparedMask(j);
    long threshold = (tariff.otherThreshold & spared) | (tariff.threshold & ~spared);
    return problem.cost[mode] + Branchless.max(0, problem.deviation[mode] - threshold);
  }

  private long countOf(int j) {
    return (~schedule.sparedMask(j) | Branchless.lessMask(j, tariff.turns)) & 1;
  }
}
