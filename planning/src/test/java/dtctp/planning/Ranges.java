package dtctp.planning;

import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.estimate.DurationRange;
import dtctp.planning.risk.Draws;
import dtctp.planning.risk.DurationShape;
import java.math.BigDecimal;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Gives test projects uncertain durations. */
public final class Ranges {
  public static final Draws DRAWS = new Draws(DurationShape.TRIANGULAR, 0, 100_000, 1);

  private Ranges() {}

  public static Mode mode(long low, long likely, long high, long cost) {
    return Mode.of(likely, cost, 0)
        .withRange(
            new DurationRange(
                BigDecimal.valueOf(low), BigDecimal.valueOf(likely), BigDecimal.valueOf(high)));
  }

  public static Problem withModes(Problem problem, UnaryOperator<Mode> change) {
    return problem.project(
        Project.of(
            problem.project().activities().stream()
                .map(one -> one.withModes(one.modes().stream().map(change).toList()))
                .toList()));
  }

  /** Most modes get a range of their own shape. */
  public static Problem random(Problem problem, Random random) {
    return withModes(
        problem,
        mode ->
            random.nextInt(6) == 0
                ? mode
                : mode.withRange(
                    new DurationRange(
                        mode.duration().multiply(BigDecimal.valueOf(random.nextInt(11), 1)),
                        mode.duration(),
                        mode.duration().multiply(BigDecimal.valueOf(10 + random.nextInt(8), 1)))));
  }
}
