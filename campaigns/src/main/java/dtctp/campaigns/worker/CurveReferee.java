package dtctp.campaigns.worker;

import dtctp.campaigns.store.AskedQuestion;
import dtctp.core.Evaluation;
import dtctp.core.Problem;
import dtctp.core.curve.Curve;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the curve of an outside solver. Every plan counts at each deadline that it meets. */
final class CurveReferee {
  private final Curve curve;
  private double seconds;

  /**
   * @throws InputException if the problem's numbers are too fine to price a curve
   */
  CurveReferee(Problem problem, ImprovementSender sender) {
    curve = new Curve(problem, AskedQuestion.deadlines(problem));
    sender.follow(curve, () -> seconds);
  }

  /** Takes modes that exist, and when they came. Says whether they are the best anywhere. */
  boolean offer(List<Integer> modes, double seconds) {
    this.seconds = seconds;
    return curve.offer(curve.problem.toChoice(modes));
  }

  /**
   * The fields of the reply for modes at the deadline asked for, or else at the first that they
   * meet.
   *
   * @param atLast their evaluation at the last deadline
   */
  String fields(List<Integer> modes, Evaluation atLast, @Nullable BigDecimal asked) {
    BigDecimal met = atLast.makespan().setScale(0, RoundingMode.CEILING);
    BigDecimal deadline = within(asked == null ? met : asked.setScale(0, RoundingMode.FLOOR));
    BigDecimal overrun = within(atLast.makespan()).subtract(deadline).max(BigDecimal.ZERO);
    int pricedAt = within(deadline.max(met)).subtract(curve.deadline(0)).intValueExact();
    BigDecimal objective =
        atLast.isOnTime()
            ? curve.problem.scaled.toMoney(curve.price(curve.problem.toChoice(modes), pricedAt))
            : atLast.objective();
    return Referee.fields(
            objective, atLast.makespan(), Decimals.normal(atLast.lateness().add(overrun)))
        + ", \"deadline\": "
        + deadline.toPlainString();
  }

  private BigDecimal within(BigDecimal time) {
    return time.max(curve.deadline(0)).min(curve.deadline(curve.last));
  }
}
