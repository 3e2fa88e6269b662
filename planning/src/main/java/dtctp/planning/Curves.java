package dtctp.planning;

import dtctp.core.Activity;
import dtctp.core.InputException;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Result;
import dtctp.core.Search;
import dtctp.core.Solution;
import dtctp.core.Status;
import dtctp.core.internal.ModelOrder;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves cost against deadline. Neighbouring points pass each other their plans and bounds. */
public final class Curves {
  private static final int MOST_POINTS = 20_000;

  /** One deadline of one curve. The modes are empty if there is no plan. */
  public record Point(
      Problem problem,
      Status status,
      @Nullable BigDecimal objective,
      @Nullable BigDecimal bound,
      @Nullable BigDecimal makespan,
      List<Integer> modes) {}

  private final List<Problem> questions;
  private final Session session;
  private final List<Integer> fastestModes;

  /** By curve and deadline, the best that is known. These searches only keep the books. */
  private final Search[][] known;

  private Curves(List<Problem> questions, Deadlines deadlines, Session session) {
    if (deadlines.count() > MOST_POINTS / questions.size()) {
      throw new InputException(
          "%s deadlines on %s curves are more than %s points; give a larger --step, or --from and --to"
              .formatted(deadlines.count(), questions.size(), MOST_POINTS));
    }
    this.questions = questions;
    this.session = session;
    this.fastestModes =
        questions.get(0).project().activities().stream().map(Curves::fastestMode).toList();
    this.known = new Search[questions.size()][(int) deadlines.count()];
    for (int c = 0; c < known.length; c++) {
      Problem question = questions.get(c);
      Arrays.setAll(known[c], d -> new Search(question.deadline(deadlines.get(d)), Limits.none()));
    }
  }

  /** A curve for each question, in their order. They may differ in model and gamma alone. */
  public static List<List<Point>> solve(
      List<Problem> questions, Deadlines deadlines, Session session) {
    Curves curves = new Curves(questions, deadlines, session);
    // Bounds travel to earlier deadlines and plans to later ones, so each pass goes both ways.
    curves.sweep(false, 0.5);
    curves.sweep(true, 1);
    curves.sweep(false, 0);
    curves.sweep(true, 0);
    return Arrays.stream(curves.known)
        .map(curve -> Arrays.stream(curve).map(Curves::point).toList())
        .toList();
  }

  /** Shares this part of the time that is left among the open points; 0 solves nothing. */
  private void sweep(boolean forward, double effort) {
    long waiting = Arrays.stream(known).flatMap(Arrays::stream).filter(Curves::isOpen).count();
    double keptBack = effort > 0 ? waiting * (1 - effort) / effort : 0;
    for (int curve : cheapestFirst()) {
      int count = known[curve].length;
      for (int k = 0; k < count && !session.isOverdue(); k++) {
        int deadline = forward ? k : count - 1 - k;
        Search point = known[curve][deadline];
        if (isOpen(point)) {
          learn(curve, deadline);
          if (effort > 0 && isOpen(point) && !session.isOver()) {
            improve(point, 1 / (waiting + keptBack));
          }
          waiting--;
        }
      }
    }
  }

  private List<Integer> cheapestFirst() {
    return IntStream.range(0, known.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(c -> rank(questions.get(c)))
                .thenComparingInt(c -> questions.get(c).gamma()))
        .toList();
  }

  private void learn(int curve, int deadline) {
    Search point = known[curve][deadline];
    int later = Math.min(deadline + 1, known[curve].length - 1);
    for (int other = 0; other < known.length; other++) {
      Problem easier = questions.get(other);
      if (rank(easier) <= rank(point.problem()) && easier.gamma() <= point.problem().gamma()) {
        known[other][deadline].bestBound().ifPresent(point::prove);
        if (easier.model().isMonotone()) {
          known[other][later].bestBound().ifPresent(point::prove);
        }
      }
    }
    borrowPlan(point, known[curve][later]);
    borrowPlan(point, known[curve][Math.max(0, deadline - 1)]);
    borrowPlan(point, known[Math.max(0, curve - 1)][deadline]);
    borrowPlan(point, known[Math.min(known.length - 1, curve + 1)][deadline]);
    if (point.bestModes().isEmpty()) {
      point.offer(fastestModes);
    }
  }

  private void improve(Search point, double share) {
    // A plan that meets the neighbours' bound needs no second proof.
    Limits limits = point.bestBound().map(session.limits()::withTarget).orElse(session.limits());
    Search search = session.search(point.problem(), limits, share);
    borrowPlan(search, point);
    Result result = session.run(search);
    result.solution().ifPresent(plan -> point.offer(plan.modes(), plan.objective()));
    result.bound().ifPresent(point::prove);
  }

  private static void borrowPlan(Search point, Search from) {
    if (!from.bestModes().equals(point.bestModes())) {
      from.bestModes().ifPresent(point::offer);
    }
  }

  private static boolean isOpen(Search point) {
    return point.problem().isFeasible() && !point.isOver();
  }

  private static int rank(Problem problem) {
    return ModelOrder.rank(problem.model());
  }

  private static int fastestMode(Activity activity) {
    return 1
        + IntStream.range(0, activity.modes().size())
            .boxed()
            .min(Comparator.comparing(m -> activity.modes().get(m).duration()))
            .orElseThrow();
  }

  private static Point point(Search search) {
    Result result = search.result();
    return new Point(
        search.problem(),
        result.status(),
        result.solution().map(Solution::objective).orElse(null),
        result.bound().orElse(null),
        result.solution().map(Solution::makespan).orElse(null),
        search.bestModes().orElse(List.of()));
  }
}
