package dtctp.planning.curve;

import static java.util.Objects.requireNonNull;

import dtctp.core.Problem;
import dtctp.core.Status;
import dtctp.planning.Deadlines;
import dtctp.planning.TimeCost;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The duration at which a curve's total cost is least.
 *
 * @param settled whether no deadline of the curve can cost less
 * @param openBetween whether one that the curve steps over may
 */
record BestDuration(
    CurvePoint point, BigDecimal duration, BigDecimal cost, boolean settled, boolean openBetween) {
  /**
   * Where slack plays no part, it need not be one of the deadlines: the last one's plan ends when
   * it pays best.
   */
  static Optional<BestDuration> of(List<CurvePoint> curve) {
    CurvePoint last = curve.get(curve.size() - 1);
    if (last.totalCost() == null) {
      return Optional.empty();
    }
    if (!usesSlack(last.problem())) {
      BigDecimal least = requireNonNull(last.objective());
      // Of equally cheap plans, the longest asks for the least crashing.
      CurvePoint longest =
          Stream.concat(
                  Stream.of(last),
                  curve.stream()
                      .filter(
                          point ->
                              point.totalCost() != null && point.totalCost().compareTo(least) == 0)
                      .map(CurvePoint::drawn))
              .max(Comparator.comparing(point -> requireNonNull(point.makespan())))
              .orElseThrow();
      return Optional.of(
          new BestDuration(
              longest,
              requireNonNull(longest.makespan()),
              least,
              last.status() == Status.OPTIMAL,
              false));
    }
    CurvePoint best =
        curve.stream()
            .filter(point -> point.totalCost() != null)
            .min(Comparator.comparing(point -> requireNonNull(point.totalCost())))
            .orElseThrow();
    BigDecimal cost = requireNonNull(best.totalCost());
    boolean settled =
        curve.stream()
            .allMatch(
                point ->
                    point.overrun().signum() == 0
                        && costsAtLeast(point, point.problem().deadline(), cost));
    BigDecimal grain = BigDecimal.ONE.movePointLeft(Deadlines.decimals(last.problem().project()));
    boolean openBetween =
        IntStream.range(1, curve.size())
            .anyMatch(k -> isOpenBetween(curve.get(k - 1), curve.get(k), grain, cost));
    return Optional.of(
        new BestDuration(best, best.problem().deadline(), cost, settled, openBetween));
  }

  boolean proven() {
    return settled && !openBetween;
  }

  /** Whether a deadline before the curve's first, or after its last, may cost less. */
  boolean isOpenBeyond(List<CurvePoint> curve) {
    CurvePoint first = curve.get(0);
    Problem last = curve.get(curve.size() - 1).problem();
    Deadlines all = Deadlines.forBudget(last);
    boolean earlier =
        usesSlack(last)
            && first.status() != Status.INFEASIBLE
            && all.first().compareTo(first.problem().deadline()) < 0;
    return earlier
        || (last.deadline().compareTo(all.last()) < 0
            && TimeCost.withCheapestModes(last, after(last.deadline(), all.step())).compareTo(cost)
                < 0);
  }

  private static BigDecimal after(BigDecimal deadline, BigDecimal grain) {
    return deadline.setScale(grain.scale(), RoundingMode.FLOOR).add(grain);
  }

  private static boolean usesSlack(Problem problem) {
    return !problem.isNominal() && problem.model().usesCriticality();
  }

  /** As for a budget, the deadlines that count have as many decimals as the project's times. */
  private static boolean isOpenBetween(
      CurvePoint before, CurvePoint after, BigDecimal grain, BigDecimal cost) {
    BigDecimal next = after(before.problem().deadline(), grain);
    return next.compareTo(after.problem().deadline()) < 0
        && after.status() != Status.INFEASIBLE
        && !(after.problem().model().isMonotone() && costsAtLeast(after, next, cost));
  }

  /** Whether the point's direct cost and the cost of this duration are proven to reach a total. */
  private static boolean costsAtLeast(CurvePoint point, BigDecimal duration, BigDecimal total) {
    BigDecimal bound = point.drawn().bound();
    return point.drawn().status() == Status.INFEASIBLE
        || (bound != null
            && bound.add(TimeCost.at(point.problem(), duration)).compareTo(total) >= 0);
  }
}
