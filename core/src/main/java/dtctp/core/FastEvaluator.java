package dtctp.core;

import dtctp.core.io.Decimals;
import dtctp.core.solving.Evaluator;
import dtctp.core.solving.ScaledProblem;
import java.math.BigDecimal;
import java.util.List;

/**
 * Prices modes with the built-in solvers' own evaluator, for a solver's inner loop. It keeps a
 * workspace, so make one for each thread.
 */
public final class FastEvaluator {
  private final Problem problem;
  private final ScaledProblem scaled;
  private final Evaluator evaluator;
  private final int[] scaledOfRow;
  private final int[] choice;

  /**
   * @throws InputException if the problem's numbers do not fit 64-bit arithmetic
   */
  public FastEvaluator(Problem problem) {
    this.problem = problem;
    scaled = new ScaledProblem(problem);
    evaluator = new Evaluator(scaled);
    scaledOfRow = problem.project().network().rank;
    choice = new int[scaled.size];
  }

  /**
   * Prices these modes. In a campaign, that counts as one evaluation.
   *
   * @param modes one for each activity in file order, numbered from 1
   * @throws InputException if there are too few or too many modes, or one does not exist
   */
  public Evaluation evaluate(List<Integer> modes) {
    if (!choose(modes)) {
      Checker.choose(problem.project(), modes); // which says what is wrong
    }
    problem.countEvaluation(modes);
    long objective = evaluator.evaluateScaled(choice);
    BigDecimal makespan = scaled.toTime(evaluator.makespan());
    return new Evaluation(scaled.toMoney(objective), makespan, lateness(makespan));
  }

  private boolean choose(List<Integer> modes) {
    if (modes.size() != choice.length) {
      return false;
    }
    int row = 0;
    for (int mode : modes) {
      int j = scaledOfRow[row++];
      if (mode < 1 || mode > scaled.duration[j].length) {
        return false;
      }
      choice[j] = mode - 1;
    }
    return true;
  }

  /** The scaled deadline is rounded down, so the overrun is taken from the true one. */
  private BigDecimal lateness(BigDecimal makespan) {
    long ofDates = evaluator.lateness() - Math.max(0, evaluator.makespan() - scaled.deadline);
    BigDecimal overrun = makespan.subtract(problem.deadline()).max(BigDecimal.ZERO);
    return Decimals.normal(overrun.add(scaled.timeUnit.multiply(BigDecimal.valueOf(ofDates))));
  }
}
