package dtctp.core.testing;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Search;
import dtctp.core.Solution;
import dtctp.core.Solver;
import dtctp.core.curve.Curve;
import dtctp.core.curve.CurveChecker;
import dtctp.core.curve.CurveSearch;
import dtctp.core.curve.CurveSolver;
import dtctp.core.curve.DeadlineAnswer;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Curves of awkward small problems, and their truth by enumeration. */
public final class RandomCurves {
  private static final int MOST_STEPS = 16;

  private RandomCurves() {}

  /** By turns plain, with typed links and dates, and on several calendars. */
  public static Curve small(long seed, CostModel model) {
    return of(
        switch ((int) (seed % 4)) {
          case 0 -> RandomProblems.sized(seed, model, 5, 3);
          case 1 -> RandomCalendars.sized(seed, model, 4, 1);
          default -> RandomProblems.linked(seed, model, 5, 3);
        });
  }

  /** Its deadlines are halves and wholes, from too early to later than any modes need. */
  public static Curve of(Problem problem) {
    long first = Math.max(0, 2 * problem.project().fastestMakespan().longValue() - 2);
    long last = 2 * problem.project().slowestMakespan().longValue() + 6;
    long step = 1 + Math.abs(last - first) / MOST_STEPS;
    return new Curve(
        problem,
        LongStream.iterate(
                first, halves -> halves < Math.max(first + 1, last + step), halves -> halves + step)
            .mapToObj(halves -> Decimals.normal(BigDecimal.valueOf(5 * halves, 1)))
            .toList());
  }

  /** Returns the answers, which have passed the checker. */
  public static List<DeadlineAnswer> solve(Curve curve, Solver solver, Limits limits) {
    CurveSolver.run(solver, search(curve, limits));
    return checked(curve);
  }

  public static CurveSearch search(Curve curve, Limits limits) {
    return new CurveSearch(
        curve,
        new Search(curve.question(curve.last), limits.withStall(Long.MAX_VALUE)),
        limits.stall());
  }

  public static List<DeadlineAnswer> checked(Curve curve) {
    CurveChecker.verify(curve.question(curve.last), curve.answers(), false);
    return curve.answers();
  }

  /** Null where no modes are on time. */
  public static List<BigDecimal> optima(Curve curve) {
    return IntStream.rangeClosed(0, curve.last)
        .mapToObj(k -> new Enumeration().solve(curve.question(k), Limits.none()))
        .map(result -> result.solution().map(Solution::objective).orElse(null))
        .toList();
  }

  public static List<BigDecimal> objectives(List<DeadlineAnswer> answers) {
    return answers.stream().map(DeadlineAnswer::objective).toList();
  }
}
