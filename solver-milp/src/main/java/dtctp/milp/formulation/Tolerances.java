package dtctp.milp.formulation;

import static dtctp.core.io.Decimals.text;

import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.core.solving.ScaledProblem;
import java.math.BigDecimal;
import java.util.Arrays;

/** The sizes within which the engines can be believed. Well past them, both prove false bounds. */
public final class Tolerances {
  private static final long MOST_TIME_STEPS = 10_000_000;
  private static final long MOST_COST_STEPS = 1_000_000_000;

  private Tolerances() {}

  /** Scales a problem, and refuses one whose coefficients have too many digits. */
  public static ScaledProblem scaled(Problem problem) {
    ScaledProblem scaled = Formulation.stated(problem);
    require("duration", largest(scaled.duration), MOST_TIME_STEPS, scaled.timeUnit);
    long lag = Arrays.stream(scaled.graph.lag).map(Math::abs).max().orElse(0);
    require("lag", lag, MOST_TIME_STEPS, scaled.timeUnit);
    // Elsewhere the deadline is only a bound; here it is a coefficient, as a big M.
    if (scaled.bonusRate > scaled.penaltyRate || (scaled.gamma > 0 && !scaled.model.isMonotone())) {
      require("deadline", scaled.deadline, MOST_TIME_STEPS, scaled.timeUnit);
    }
    long rate = Math.max(scaled.indirectRate, Math.max(scaled.penaltyRate, scaled.bonusRate));
    long dearest = Math.max(largest(scaled.cost), largest(scaled.deviation));
    require("cost", Math.max(dearest, rate), MOST_COST_STEPS, scaled.costUnit);
    return scaled;
  }

  private static long largest(long[][] table) {
    return Arrays.stream(table).flatMapToLong(Arrays::stream).max().orElseThrow();
  }

  private static void require(String name, long steps, long most, BigDecimal unit) {
    if (steps > most) {
      throw new InputException(
          "a %s of %s in steps of %s has more digits than this solver can be trusted with; round the numbers or use the solver exact"
              .formatted(name, text(unit.multiply(BigDecimal.valueOf(steps))), text(unit)));
    }
  }
}
