package dtctp.planning;

import static dtctp.core.internal.Decimals.text;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.internal.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Deadlines a step apart, numbered from 0. The last is included even if its step is shorter. */
public record Deadlines(BigDecimal first, BigDecimal last, BigDecimal step) {
  private static final BigDecimal MOST = BigDecimal.valueOf(1L << 60);

  public Deadlines {
    first = Decimals.amount("deadline", first);
    last = Decimals.amount("deadline", last);
    step = Decimals.amount("step", step);
    if (step.signum() == 0) {
      throw new InputException("the step is 0; give a number above 0");
    }
    if (first.compareTo(last) > 0) {
      throw new InputException(
          "the first deadline, %s, is after the last, %s; correct --from or --to"
              .formatted(text(first), text(last)));
    }
    if (last.subtract(first).compareTo(step.multiply(MOST)) > 0) {
      throw new InputException(
          "there are too many deadlines up to %s in steps of %s; use fewer decimals"
              .formatted(text(last), text(step)));
    }
  }

  /** Unless an end is given, the whole deadlines from the fastest to the slowest makespan. */
  public static Deadlines forCurve(
      Project project, @Nullable BigDecimal from, @Nullable BigDecimal to, BigDecimal step) {
    BigDecimal fastest = project.fastestMakespan().setScale(0, RoundingMode.CEILING);
    BigDecimal slowest = project.slowestMakespan().setScale(0, RoundingMode.CEILING);
    BigDecimal first = from != null ? from : to != null ? fastest.min(to) : fastest;
    return new Deadlines(first, to != null ? to : slowest.max(first), step);
  }

  /**
   * Every deadline that can answer a budget, with as many decimals as the durations have. Slack
   * counts from the deadline, so a cost can change until even the slowest modes leave the longest
   * activity uncritical. After that, only a stretch makes an activity critical, and the slack that
   * a stretch leaves is the same at every deadline.
   */
  static Deadlines forBudget(Problem problem) {
    int decimals = 0;
    BigDecimal longest = BigDecimal.ZERO;
    for (Activity activity : problem.project().activities()) {
      for (Mode mode : activity.modes()) {
        decimals = Math.max(decimals, mode.duration().scale());
        longest = longest.max(mode.duration());
      }
    }
    BigDecimal step = BigDecimal.ONE.movePointLeft(decimals);
    BigDecimal last = problem.project().slowestMakespan();
    if (problem.model() != CostModel.NOMINAL && problem.model() != CostModel.HAZIR1) {
      BigDecimal critical = problem.epsilon().multiply(longest);
      last = last.add(critical.setScale(decimals, RoundingMode.FLOOR)).add(step);
    }
    return new Deadlines(problem.project().fastestMakespan(), last, step);
  }

  Deadlines from(BigDecimal deadline) {
    return new Deadlines(deadline, last, step);
  }

  long count() {
    return indexOf(last) + 1;
  }

  BigDecimal get(long index) {
    return Decimals.normal(first.add(step.multiply(BigDecimal.valueOf(index))).min(last));
  }

  /** The first deadline that this makespan meets. */
  long indexOf(BigDecimal makespan) {
    return makespan.subtract(first).divide(step, 0, RoundingMode.CEILING).longValueExact();
  }
}
