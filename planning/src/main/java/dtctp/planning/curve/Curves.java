package dtctp.planning.curve;

import dtctp.core.Checker;
import dtctp.core.InputException;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Result;
import dtctp.core.Search;
import dtctp.core.Solution;
import dtctp.core.Status;
import dtctp.planning.Deadlines;
import dtctp.planning.Session;
import dtctp.planning.TimeCost;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Solves cost against deadline. Every point gets a greedy plan before any is given to the solver,
 * and neighbouring points pass each other their plans and bounds. Where time has a price, each
 * curve has a twin that asks for the direct cost alone.
 */
public final class Curves {
  private static final int MOST_POINTS = 20_000;

  /** The part of the time that goes first to the best duration, where time has a price. */
  private static final double OPTIMUM_SHARE = 0.25;

  /** The user's questions, and then their twins. */
  private final List<Problem> questions;

  private final int asked;
  private final Deadlines deadlines;
  private final Session session;
  private final Map<List<Integer>, BigDecimal> makespans = new HashMap<>();

  /** By curve and deadline, the best that is known. These searches only keep the books. */
  private final Search[][] known;

  private Curves(List<Problem> given, Deadlines deadlines, Session session) {
    if (deadlines.count() > MOST_POINTS / given.size()) {
      throw new InputException(
          "%s deadlines on %s curves are more than %s points; give a larger --step, or --from and --to"
              .formatted(deadlines.count(), given.size(), MOST_POINTS));
    }
    this.questions = new ArrayList<>(given);
    given.stream().filter(TimeCost::isIn).map(TimeCost::without).forEach(questions::add);
    this.asked = given.size();
    this.deadlines = deadlines;
    this.session = session;
    this.known = new Search[questions.size()][(int) deadlines.count()];
    for (int c = 0; c < known.length; c++) {
      Problem question = questions.get(c);
      Arrays.setAll(known[c], d -> new Search(question.deadline(deadlines.get(d)), Limits.none()));
    }
  }

  /** A curve for each question, in their order. They may differ in model and gamma alone. */
  public static List<List<CurvePoint>> solve(
      List<Problem> questions, Deadlines deadlines, Session session) {
    Curves curves = new Curves(questions, deadlines, session);
    curves.crashGreedily();
    for (int curve = 0; curves.hasTwins() && curve < curves.asked; curve++) {
      curves.improve(curve, curves.known[curve].length - 1, OPTIMUM_SHARE / curves.asked);
    }
    // Bounds travel to earlier deadlines and plans to later ones, so each pass goes both ways.
    curves.sweep(false, 0.5);
    curves.sweep(true, 1);
    curves.sweep(false, 0);
    curves.sweep(true, 0);
    return IntStream.range(0, curves.asked).mapToObj(curves::points).toList();
  }

  private void crashGreedily() {
    GreedyCrashing greedy = new GreedyCrashing(questions.get(0).project(), deadlines.last());
    for (int deadline = known[0].length - 1; deadline >= 0 && !session.isOverdue(); deadline--) {
      List<Integer> modes = greedy.modesFor(deadlines.get(deadline)).orElse(null);
      if (modes == null) {
        break;
      }
      for (int curve = 0; curve < asked; curve++) {
        price(known[curve][deadline], modes);
        if (hasTwins()) {
          learnFromTwin(known[curve + asked][deadline], known[curve][deadline]);
        }
      }
    }
    sweep(true, 0);
  }

  /** Shares this part of the time that is left among the open points; 0 solves nothing. */
  private void sweep(boolean forward, double effort) {
    long waiting = Arrays.stream(known).flatMap(Arrays::stream).filter(Curves::isOpen).count();
    double keptBack = effort > 0 ? waiting * (1 - effort) / effort : 0;
    for (int curve : cheapestFirst()) {
      int count = known[curve].length;
      for (int k = 0; k < count; k++) {
        int deadline = forward ? k : count - 1 - k;
        if (isOpen(known[curve][deadline])) {
          learn(curve, deadline);
          if (effort > 0) {
            improve(curve, deadline, 1 / Math.max(1, waiting + keptBack));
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
    int first = curve < asked ? 0 : asked;
    for (int other = first; other < first + asked; other++) {
      Problem easier = questions.get(other);
      if (rank(easier) <= rank(point.problem()) && easier.gamma() <= point.problem().gamma()) {
        known[other][deadline].bestBound().ifPresent(point::prove);
        if (easier.model().isMonotone()) {
          known[other][later].bestBound().ifPresent(point::prove);
        }
      }
    }
    borrowAlong(point, known[curve][later]);
    borrowAlong(point, known[curve][Math.max(0, deadline - 1)]);
    borrow(point, known[Math.max(first, curve - 1)][deadline]);
    borrow(point, known[Math.min(first + asked - 1, curve + 1)][deadline]);
    if (hasTwins()) {
      learnFromTwin(point, known[(curve + asked) % known.length][deadline]);
    }
  }

  /** Twins differ by the cost of the makespan, which is at most that of the deadline. */
  private void learnFromTwin(Search point, Search twin) {
    twin.bestModes()
        .ifPresent(
            modes -> {
              BigDecimal makespan = makespan(modes);
              point.offer(
                  modes,
                  twin.bestObjective()
                      .orElseThrow()
                      .subtract(TimeCost.at(twin.problem(), makespan))
                      .add(TimeCost.at(point.problem(), makespan)));
            });
    if (TimeCost.isIn(twin.problem())) {
      BigDecimal most = TimeCost.at(twin.problem(), twin.problem().deadline());
      twin.bestBound().ifPresent(bound -> point.prove(bound.subtract(most)));
    }
  }

  private void improve(int curve, int deadline, double share) {
    Search point = known[curve][deadline];
    if (!isOpen(point) || session.isOver()) {
      return;
    }
    // A plan that meets the neighbours' bound needs no second proof.
    Limits limits = point.bestBound().map(session.limits()::withTarget).orElse(session.limits());
    Search search = session.search(point.problem(), limits, share);
    point.bestModes().ifPresent(modes -> search.offer(modes, point.bestObjective().orElseThrow()));
    Result result = session.run(search);
    result.solution().ifPresent(plan -> keep(point, plan));
    result.bound().ifPresent(point::prove);
    for (int d = 0; result.status() == Status.INFEASIBLE && d <= deadline; d++) {
      for (Search[] any : known) {
        any[d].proveInfeasible();
      }
    }
  }

  /** Takes the plan of another deadline on the same curve. */
  private void borrowAlong(Search point, Search from) {
    if (point.problem().model().usesCriticality()) {
      borrow(point, from);
    } else {
      from.bestModes()
          .filter(modes -> fits(point, modes))
          .ifPresent(modes -> point.offer(modes, from.bestObjective().orElseThrow()));
    }
  }

  /** Pricing takes time, so it ends with the session. */
  private void borrow(Search point, Search from) {
    if (!session.isOverdue() && !from.bestModes().equals(point.bestModes())) {
      from.bestModes().filter(modes -> fits(point, modes)).ifPresent(modes -> price(point, modes));
    }
  }

  private void price(Search point, List<Integer> modes) {
    Checker.check(point.problem(), modes).ifPresent(plan -> keep(point, plan));
  }

  private void keep(Search point, Solution plan) {
    List<Integer> modes = plan.modes();
    makespans.put(modes, plan.makespan());
    point.offer(modes, plan.objective());
  }

  private boolean fits(Search point, List<Integer> modes) {
    return makespan(modes).compareTo(point.problem().deadline()) <= 0;
  }

  private BigDecimal makespan(List<Integer> modes) {
    return makespans.computeIfAbsent(modes, m -> Checker.makespan(questions.get(0).project(), m));
  }

  private boolean hasTwins() {
    return known.length > asked;
  }

  private static boolean isOpen(Search point) {
    return !point.isOver() && point.problem().isFeasible();
  }

  private static int rank(Problem problem) {
    return problem.model().rank();
  }

  private List<CurvePoint> points(int curve) {
    List<CurvePoint> points = new ArrayList<>();
    for (Search point : known[curve]) {
      Search twin = hasTwins() ? known[curve + asked][points.size()] : null;
      CurvePoint direct = twin == null ? null : CurvePoint.of(twin.problem(), twin.result(), null);
      points.add(CurvePoint.of(point.problem(), point.result(), direct));
    }
    return points;
  }
}
