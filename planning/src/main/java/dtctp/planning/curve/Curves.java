package dtctp.planning.curve;

import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.core.curve.Curve;
import dtctp.core.curve.CurveChecker;
import dtctp.core.curve.DeadlineAnswer;
import dtctp.planning.Deadlines;
import dtctp.planning.Session;
import dtctp.planning.TimeCost;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Solves cost against deadline for several questions, the cheapest model first, and lets their
 * curves pass each other plans and bounds. Where time has a price, each curve has a twin that asks
 * for the direct cost alone.
 */
public final class Curves {
  /** The part of the time that goes first to the best duration, where time has a price. */
  private static final double OPTIMUM_SHARE = 0.25;

  private final Session session;
  private final List<Curve> asked = new ArrayList<>();
  private final List<Curve> twins = new ArrayList<>();

  private Curves(List<Problem> questions, Deadlines deadlines, Session session) {
    if (deadlines.count() > Curve.MOST_POINTS / questions.size()) {
      throw new InputException(
          "%s deadlines on %s curves are more than %s points; give a larger --step, or --from and --to"
              .formatted(deadlines.count(), questions.size(), Curve.MOST_POINTS));
    }
    this.session = session;
    List<BigDecimal> all = LongStream.range(0, deadlines.count()).mapToObj(deadlines::get).toList();
    for (Problem question : questions) {
      asked.add(new Curve(question, all));
      if (TimeCost.isIn(question)) {
        twins.add(new Curve(TimeCost.without(question), all));
      }
    }
    asked.forEach(session::follow);
  }

  /** A curve for each question, in their order. They may differ in model and gamma alone. */
  public static List<List<CurvePoint>> solve(
      List<Problem> questions, Deadlines deadlines, Session session) {
    Curves curves = new Curves(questions, deadlines, session);
    curves.improve();
    return IntStream.range(0, questions.size()).mapToObj(curves::points).toList();
  }

  private void improve() {
    for (int q = 0; q < twins.size(); q++) {
      session.solveLast(asked.get(q), OPTIMUM_SHARE / asked.size());
    }
    // The direct cost comes first, since most plans of the whole cost are among its plans.
    List<Curve> waiting = new ArrayList<>(twins);
    waiting.addAll(asked);
    waiting.sort(
        Comparator.<Curve>comparingInt(c -> question(c).model().rank())
            .thenComparing(c -> question(c).gamma()));
    for (int place = 0; place < waiting.size(); place++) {
      Curve curve = waiting.get(place);
      learn(curve);
      session.solve(
          curve,
          weight(curve)
              / waiting.subList(place, waiting.size()).stream().mapToDouble(this::weight).sum());
    }
    for (Curve curve : waiting) {
      learn(curve);
      curve.complete();
    }
  }

  private double weight(Curve curve) {
    return twins.contains(curve) ? 3 : 1;
  }

  private void learn(Curve curve) {
    List<Curve> peers = asked.contains(curve) ? asked : twins;
    Problem question = question(curve);
    for (Curve peer : peers) {
      if (!peer.equals(curve)) {
        borrow(curve, peer);
        if (question(peer).model().rank() <= question.model().rank()
            && question(peer).gamma() <= question.gamma()) {
          takeBounds(curve, peer, k -> BigDecimal.ZERO);
        }
      }
    }
    if (!twins.isEmpty() && peers.equals(asked)) {
      borrow(curve, twins.get(asked.indexOf(curve)));
    } else if (!twins.isEmpty()) {
      // Twins differ by the cost of the makespan, which is at most that of the deadline.
      Curve whole = asked.get(twins.indexOf(curve));
      borrow(curve, whole);
      takeBounds(curve, whole, k -> TimeCost.most(whole.question(k)));
    }
  }

  /**
   * Tries each of the other's plans at the deadlines that it has there. Pricing takes time, so it
   * ends with the session.
   */
  private void borrow(Curve curve, Curve other) {
    curve.proveInfeasible(other.firstPossible() - 1);
    for (int from = 0, to = 0; from <= other.last && !session.isOverdue(); from = ++to) {
      List<Integer> modes = other.answer(from).modes();
      while (to < other.last && other.answer(to + 1).modes().equals(modes)) {
        to++;
      }
      if (!modes.isEmpty()) {
        curve.offer(curve.problem.toChoice(modes), from, to);
      }
    }
  }

  private static void takeBounds(Curve curve, Curve other, IntFunction<BigDecimal> less) {
    for (int k = 0; k <= curve.last; k++) {
      BigDecimal bound = other.answer(k).bound();
      if (bound != null) {
        curve.prove(k, curve.problem.scaled.toCost(bound.subtract(less.apply(k))));
      }
    }
  }

  private static Problem question(Curve curve) {
    return curve.problem.scaled.problem;
  }

  private List<CurvePoint> points(int q) {
    Curve curve = asked.get(q);
    List<DeadlineAnswer> answers = checked(curve);
    List<DeadlineAnswer> direct = twins.isEmpty() ? List.of() : checked(twins.get(q));
    return IntStream.rangeClosed(0, curve.last)
        .mapToObj(
            k ->
                CurvePoint.of(
                    curve.question(k),
                    answers.get(k),
                    twins.isEmpty()
                        ? null
                        : CurvePoint.of(twins.get(q).question(k), direct.get(k), null)))
        .toList();
  }

  private static List<DeadlineAnswer> checked(Curve curve) {
    List<DeadlineAnswer> answers = curve.answers();
    CurveChecker.verify(question(curve), answers, /* parallel= */ true);
    return answers;
  }
}
