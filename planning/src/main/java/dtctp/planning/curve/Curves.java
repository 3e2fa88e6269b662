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
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves cost against deadline. Every point gets a greedy plan before any is given to the solver,
 * and neighbouring points pass each other their plans and bounds. Where time has a price, each
 * curve has a twin that asks for the direct cost alone.
 */
public final class Curves {
  private static final int MOST_POINTS = 20_000;

  /** The part of the time that goes first to the best duration, where time has a price. */
  private static final double OPTIMUM_SHARE = 0.25;

  private final Deadlines deadlines;
  private final int last;
  private final Session session;
  private final Map<List<Integer>, BigDecimal> makespans = new HashMap<>();
  private final List<Curve> asked = new ArrayList<>();

  /** The curves that were asked for, and their twins. */
  private final List<Curve> cheapestFirst = new ArrayList<>();

  /** One question at every deadline. Its peers differ from it in model and gamma alone. */
  private final class Curve {
    final Problem question;
    final List<Curve> peers;
    final List<Search> points;
    @Nullable Curve twin;

    Curve(Problem question, List<Curve> peers) {
      this.question = question;
      this.peers = peers;
      points =
          IntStream.rangeClosed(0, last)
              .mapToObj(d -> new Search(question.deadline(deadlines.get(d)), Limits.none()))
              .toList();
    }

    /**
     * The best that is known at a deadline, or at the nearest. This search only keeps the books.
     */
    Search at(int deadline) {
      return points.get(Math.max(0, Math.min(last, deadline)));
    }

    Curve peer(int offset) {
      return peers.get(Math.max(0, Math.min(peers.size() - 1, peers.indexOf(this) + offset)));
    }

    int rank() {
      return question.model().rank();
    }
  }

  private Curves(List<Problem> questions, Deadlines deadlines, Session session) {
    if (deadlines.count() > MOST_POINTS / questions.size()) {
      throw new InputException(
          "%s deadlines on %s curves are more than %s points; give a larger --step, or --from and --to"
              .formatted(deadlines.count(), questions.size(), MOST_POINTS));
    }
    this.deadlines = deadlines;
    this.last = (int) deadlines.count() - 1;
    this.session = session;
    List<Curve> twins = new ArrayList<>();
    for (Problem question : questions) {
      Curve curve = new Curve(question, asked);
      asked.add(curve);
      if (TimeCost.isIn(question)) {
        curve.twin = new Curve(TimeCost.without(question), twins);
        curve.twin.twin = curve;
        twins.add(curve.twin);
      }
    }
    cheapestFirst.addAll(asked);
    cheapestFirst.addAll(twins);
    cheapestFirst.sort(Comparator.comparingInt(Curve::rank).thenComparing(c -> c.question.gamma()));
  }

  /** A curve for each question, in their order. They may differ in model and gamma alone. */
  public static List<List<CurvePoint>> solve(
      List<Problem> questions, Deadlines deadlines, Session session) {
    Curves curves = new Curves(questions, deadlines, session);
    curves.crashGreedily();
    if (TimeCost.isIn(questions.get(0))) {
      curves.asked.forEach(
          curve -> curves.improve(curve, curves.last, OPTIMUM_SHARE / questions.size()));
    }
    // Bounds travel to earlier deadlines and plans to later ones, so each pass goes both ways.
    curves.sweep(false, 0.5);
    curves.sweep(true, 1);
    curves.sweep(false, 0);
    curves.sweep(true, 0);
    return curves.asked.stream().map(curves::points).toList();
  }

  private void crashGreedily() {
    GreedyCrashing greedy = new GreedyCrashing(asked.get(0).question.project(), deadlines.last());
    for (int deadline = last; deadline >= 0 && !session.isOverdue(); deadline--) {
      List<Integer> modes = greedy.modesFor(deadlines.get(deadline)).orElse(null);
      if (modes == null) {
        break;
      }
      for (Curve curve : asked) {
        price(curve.at(deadline), modes);
        if (curve.twin != null) {
          learnFromTwin(curve.twin.at(deadline), curve.at(deadline));
        }
      }
    }
    sweep(true, 0);
  }

  /** Shares this part of the time that is left among the open points; 0 solves nothing. */
  private void sweep(boolean forward, double effort) {
    long waiting =
        cheapestFirst.stream().flatMap(c -> c.points.stream()).filter(Curves::isOpen).count();
    double keptBack = effort > 0 ? waiting * (1 - effort) / effort : 0;
    for (Curve curve : cheapestFirst) {
      for (int k = 0; k <= last; k++) {
        int deadline = forward ? k : last - k;
        if (isOpen(curve.at(deadline))) {
          learn(curve, deadline);
          if (effort > 0) {
            improve(curve, deadline, 1 / Math.max(1, waiting + keptBack));
          }
          waiting--;
        }
      }
    }
  }

  private void learn(Curve curve, int deadline) {
    Search point = curve.at(deadline);
    for (Curve easier : curve.peers) {
      if (easier.rank() <= curve.rank() && easier.question.gamma() <= curve.question.gamma()) {
        easier.at(deadline).bestBound().ifPresent(point::prove);
        if (easier.question.model().isMonotone()) {
          easier.at(deadline + 1).bestBound().ifPresent(point::prove);
        }
      }
    }
    borrowAlong(point, curve.at(deadline + 1));
    borrowAlong(point, curve.at(deadline - 1));
    borrow(point, curve.peer(-1).at(deadline));
    borrow(point, curve.peer(1).at(deadline));
    if (curve.twin != null) {
      learnFromTwin(point, curve.twin.at(deadline));
    }
  }

  /** Twins differ by the cost of the makespan, which is at most that of the deadline. */
  private void learnFromTwin(Search point, Search twin) {
    List<Integer> modes = twin.bestModes().orElse(null);
    if (TimeCost.countsCalendarDays(asked.get(0).question)) {
      // The makespan does not tell what the plan pays.
      if (modes != null && !twin.bestModes().equals(point.bestModes())) {
        price(point, modes);
      }
    } else if (modes != null) {
      BigDecimal makespan = makespan(point, modes);
      BigDecimal more =
          TimeCost.at(point.problem(), makespan).subtract(TimeCost.at(twin.problem(), makespan));
      point.offer(modes, twin.bestObjective().orElseThrow().add(more));
    }
    if (TimeCost.isIn(twin.problem())) {
      BigDecimal most = TimeCost.most(twin.problem());
      twin.bestBound().ifPresent(bound -> point.prove(bound.subtract(most)));
    }
  }

  private void improve(Curve curve, int deadline, double share) {
    Search point = curve.at(deadline);
    if (!isOpen(point) || session.isOver()) {
      return;
    }
    // A plan that meets the neighbours' bound needs no second proof.
    Limits limits = point.bestBound().map(session.limits::withTarget).orElse(session.limits);
    Search search = session.search(point.problem(), limits, share);
    point.bestModes().ifPresent(modes -> search.offer(modes, point.bestObjective().orElseThrow()));
    Result result = session.run(search);
    result.solution().ifPresent(plan -> keep(point, plan));
    result.bound().ifPresent(point::prove);
    if (result.status() == Status.INFEASIBLE) {
      cheapestFirst.forEach(
          any -> any.points.subList(0, deadline + 1).forEach(Search::proveInfeasible));
    }
  }

  /** Takes the plan of another deadline on the same curve. */
  private void borrowAlong(Search point, Search from) {
    if (point.problem().model().usesCriticality()) {
      borrow(point, from);
    } else {
      fitting(point, from)
          .ifPresent(modes -> point.offer(modes, from.bestObjective().orElseThrow()));
    }
  }

  /** Pricing takes time, so it ends with the session. */
  private void borrow(Search point, Search from) {
    if (!session.isOverdue() && !from.bestModes().equals(point.bestModes())) {
      fitting(point, from).ifPresent(modes -> price(point, modes));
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

  /** The other point's plan, if it meets this one's deadline. */
  private Optional<List<Integer>> fitting(Search point, Search from) {
    BigDecimal deadline = point.problem().deadline();
    return from.bestModes().filter(modes -> makespan(point, modes).compareTo(deadline) <= 0);
  }

  private BigDecimal makespan(Search point, List<Integer> modes) {
    return makespans.computeIfAbsent(modes, m -> Checker.makespan(point.problem().project(), m));
  }

  private static boolean isOpen(Search point) {
    return !point.isOver() && point.problem().isFeasible();
  }

  private List<CurvePoint> points(Curve curve) {
    List<CurvePoint> points = new ArrayList<>();
    for (int deadline = 0; deadline <= last; deadline++) {
      CurvePoint direct = curve.twin == null ? null : CurvePoint.of(curve.twin.at(deadline), null);
      points.add(CurvePoint.of(curve.at(deadline), direct));
    }
    return points;
  }
}
