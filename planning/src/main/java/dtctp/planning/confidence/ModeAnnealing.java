package dtctp.planning.confidence;

import dtctp.core.solving.ScaledProblem;
import dtctp.planning.Session;
import dtctp.planning.risk.Draws;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/**
 * Improves single modes by a heat bath. Each activity in turn draws a mode by its objective plus a
 * price on the odds of being late, and that price rises and falls to hold the share at its target.
 * Every sweep meets new draws, so no plan is fitted to their accidents. Their number grows as the
 * temperature falls.
 */
final class ModeAnnealing {
  private static final int FEWEST_DRAWS = 200;
  private static final int MOST_DRAWS = 8_000;

  /** For a sweep's memory, at 20 bytes each. */
  private static final int MOST_DURATIONS = 4_000_000;

  /** The first temperature, in typical steps of cost. */
  private static final double HEAT = 0.8;

  /** The price follows the odds with this power. */
  private static final double DAMPING = 0.2;

  private final Candidates plans;
  private final ScaledProblem scaled;
  private final Session session;
  private final ModeSweep sweep;
  private final int mostDraws;
  private final SplittableRandom random;
  private final boolean timeCounts;

  /** Over the activities with a choice, the median of the mean step between their modes' costs. */
  private final double typicalStep;

  private int[] choice = {};
  private long objective;

  ModeAnnealing(Candidates plans, Draws draws, Session session) {
    this.plans = plans;
    this.session = session;
    scaled = plans.scaled;
    // Between calendars a draw takes several times as long, and sweeps are worth more than draws.
    int durations = MOST_DURATIONS / (scaled.graph.hasCalendars() ? 4 : 1);
    mostDraws = Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, durations / scaled.size));
    sweep = new ModeSweep(plans.times, draws.other(1, mostDraws));
    random = new SplittableRandom(draws.other(2, 1).seed());
    timeCounts =
        (scaled.gamma > 0 && scaled.model.usesCriticality())
            || scaled.hasTimeCost()
            || scaled.milestones().length > 0;
    double[] steps =
        Arrays.stream(scaled.cost)
            .map(costs -> Arrays.stream(costs).summaryStatistics())
            .filter(costs -> costs.getMax() > costs.getMin())
            .mapToDouble(
                costs ->
                    (double) (costs.getMax() - costs.getMin()) / (double) (costs.getCount() - 1))
            .sorted()
            .toArray();
    typicalStep = steps.length == 0 ? 1 : steps[steps.length / 2];
  }

  /**
   * Offers what it finds to the candidates. It ends after so many sweeps, or as many as the work
   * limit, or this share of the time that is left, and returns the sweeps that it made.
   *
   * @param warmth from 1 for the whole cooling, to 0 for its last step
   */
  int run(int[] start, double target, double warmth, int sweeps, double timeShare) {
    choice = start;
    objective = plans.evaluator.evaluateScaled(choice);
    double begun = session.elapsedSeconds();
    double seconds = timeShare * session.remainingSeconds();
    double price = typicalStep * Math.sqrt(scaled.size);
    long credit = 0;
    int done = 0;
    for (double progress = 0; progress < 1 && !session.isOver(); ) {
      double left = warmth * (1 - progress);
      int draws = (int) (mostDraws * StrictMath.pow((double) FEWEST_DRAWS / mostDraws, left));
      double wanted = odds(target * draws, draws);
      double weight = price / wanted;
      double temperature = HEAT * typicalStep * left * left;
      int onTime =
          sweep.run(
              choice,
              draws,
              (j, counts) ->
                  choose(
                      j,
                      mode ->
                          weight * odds(counts[mode], draws)
                              + temperature * StrictMath.log(random.nextExponential())));
      price *= Math.min(2, StrictMath.pow(odds(onTime, draws) / wanted, DAMPING));
      price = Math.max(1e-3 * typicalStep, Math.min(1e9 * typicalStep, price));
      // Measuring takes longer than a sweep, so it gets at most twice the sweeps' draws.
      credit += 2L * draws;
      if (credit > 0 && plans.mayImprove(target, objective, onTime, draws)) {
        plans.measure(choice);
        credit -= plans.sample.samples();
      }
      progress =
          Math.max(
              ++done / (double) Math.min(sweeps, session.limits.work()),
              (session.elapsedSeconds() - begun) / seconds);
    }
    plans.measure(choice);
    return done;
  }

  private static double odds(double onTime, int draws) {
    return (draws - onTime + 1) / (onTime + 1);
  }

  /** The mode whose objective and surcharge are least, of those that are on time as planned. */
  private int choose(int j, IntToDoubleFunction surcharge) {
    int present = choice[j];
    int best = present;
    double least = (double) objective + surcharge.applyAsDouble(present);
    long rest = objective - scaled.cost[j][present] - scaled.deviation[j][present];
    for (int mode = 0; mode < scaled.cost[j].length && !session.isOver(); mode++) {
      double added = surcharge.applyAsDouble(mode);
      // Pricing is slow, and only a shorter mode is likely to save on time or on the others.
      boolean mayWin =
          (double) (rest + scaled.cost[j][mode]) + added < least
              || (timeCounts && scaled.duration[j][mode] < scaled.duration[j][present]);
      if (mode != present && mayWin) {
        choice[j] = mode;
        long priced = plans.evaluator.evaluateScaled(choice);
        if (plans.evaluator.lateness() == 0 && (double) priced + added < least) {
          least = (double) priced + added;
          objective = priced;
          best = mode;
        }
      }
    }
    choice[j] = present;
    return best;
  }
}
