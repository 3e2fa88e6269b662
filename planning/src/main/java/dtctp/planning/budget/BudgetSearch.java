package dtctp.planning.budget;

import static dtctp.core.io.Decimals.text;
import static java.util.Objects.requireNonNull;

import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Result;
import dtctp.core.Search;
import dtctp.core.Solution;
import dtctp.core.Status;
import dtctp.core.curve.Curve;
import dtctp.core.curve.CurveSolver;
import dtctp.core.curve.DeadlineAnswer;
import dtctp.core.io.Decimals;
import dtctp.planning.Answer;
import dtctp.planning.ChosenModes;
import dtctp.planning.Deadlines;
import dtctp.planning.Session;
import dtctp.planning.TimeCost;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the earliest deadline whose optimum is within a budget. Bisection settles a monotone model.
 * For the others it only finds a candidate, which is no later than the answer for {@code hazir1};
 * the answer for {@code hazir2} is no later than theirs, and each deadline between is tried.
 */
public final class BudgetSearch {
  /** The part of the time limit that is kept for the cheapest plan at the deadline found. */
  private static final double RESERVE = 0.1;

  private static final int MOST_SHARES = 20;
  private static final int COARSE_POINTS = 100;

  /**
   * Shares of the time that is left: for a solve that shows whether the project is easy, and for
   * each curve if it is not.
   */
  private static final double PROBE_SHARE = 0.03;

  private static final double[] SURVEY_SHARES = {0.12, 0.35, 0.7};

  private static final int MOST_SURVEYED = 2000;

  private final Problem problem;
  private final BigDecimal budget;
  private final TurningPoints deadlines;
  private final Session session;
  private final Set<Long> provenOver = new HashSet<>();

  /** The first deadline that is not proven to exceed the budget. */
  private long open;

  /** The earliest deadline with a plan within the budget; one past the last until there is one. */
  private long best;

  private @Nullable List<Integer> bestModes;
  private @Nullable List<Integer> latestModes;
  private boolean solverProves;

  private BudgetSearch(Problem problem, BigDecimal budget, Deadlines steps, Session session) {
    this.problem = problem;
    this.budget =
        problem.bonus().signum() > 0 || !problem.rates().isEmpty()
            ? Decimals.signedAmount("budget", budget)
            : Decimals.amount("budget", budget);
    this.deadlines = new TurningPoints(problem, steps);
    this.session = session;
    this.best = deadlines.count();
  }

  /** Answers for the problem's model and costs; its deadline plays no part. */
  public static Answer solve(Problem problem, BigDecimal budget, Session session) {
    return new BudgetSearch(problem, budget, Deadlines.forBudget(problem), session).run();
  }

  /** The user's own modes, at the earliest deadline at which they are within the budget. */
  public static Answer forModes(Problem problem, BigDecimal budget, List<Integer> modes) {
    BigDecimal makespan = Checker.makespan(problem.project(), modes);
    Answer atOnce = ChosenModes.price(problem.deadline(makespan), modes);
    if (atOnce.solution() == null) {
      return atOnce.within(new Answer.Budget(budget, null, null), atOnce.status());
    }
    Session pricing = new Session(ChosenModes::proveTheOnlyChoice, Limits.none());
    Deadlines met = Deadlines.forBudget(problem).from(makespan);
    Answer found = new BudgetSearch(ChosenModes.only(problem, modes), budget, met, pricing).run();
    Answer.Budget asked = requireNonNull(found.budget());
    if (found.solution() != null) {
      Answer priced = ChosenModes.price(problem.deadline(found.problem().deadline()), modes);
      return priced.within(asked, priced.status());
    }
    String reason =
        "these modes cost more than %s at every deadline; their least cost is %s"
            .formatted(text(budget), text(requireNonNull(asked.leastCost())));
    return Answer.without(problem, found.status(), found.seconds(), reason, asked);
  }

  private Answer run() {
    if (!problem.deadline(deadlines.last()).isFeasible()
        || exceeds(TimeCost.withCheapestModes(problem, deadlines.first()))) {
      open = best;
      return answer();
    }
    if (session.solver instanceof CurveSolver && Double.isFinite(session.limits.seconds())) {
      survey();
    }
    if (isMonotone(problem.model())) {
      settle(problem.model(), 1);
    } else {
      bisect(problem.model(), 0.4);
      scan(session.solver.supports(CostModel.HAZIR2) ? settle(CostModel.HAZIR2, 0.4) : open);
    }
    return answer();
  }

  /**
   * Bisects for as long as each solve is soon decided. If one is not, the deadlines that are still
   * in question are solved as a curve, each time a narrower one, so that they share their plans and
   * bounds.
   */
  private void survey() {
    boolean decided = true;
    for (long low = open; decided && low < best && hasTime(); ) {
      long middle = low + (best - low) / 2;
      boolean within = isWithin(problem.model(), middle, PROBE_SHARE);
      decided = within || middle < open || provenOver.contains(middle);
      low = within ? low : middle + 1;
    }
    // In a monotone model, the time is better spent on the one proof that settles all.
    int rounds = decided ? 0 : isMonotone(problem.model()) ? 1 : SURVEY_SHARES.length;
    for (int round = 0; round < rounds && open < best && hasTime(); round++) {
      survey(SURVEY_SHARES[round]);
    }
  }

  /** It includes the best deadline, whose plan is the start for the others. */
  private void survey(double share) {
    long last = Math.min(best, deadlines.count() - 1);
    long stride = 1 + (last - open) / MOST_SURVEYED;
    long[] indices =
        LongStream.iterate(last, index -> index >= open, index -> index - stride)
            .sorted()
            .toArray();
    Curve curve = new Curve(problem, Arrays.stream(indices).mapToObj(deadlines::get).toList());
    Stream.ofNullable(bestModes).map(curve.problem::toChoice).forEach(curve::offer);
    session.solve(curve, share);
    List<DeadlineAnswer> answers = curve.answers();
    for (int k = 0; k < indices.length && indices[k] < best; k++) {
      DeadlineAnswer answer = answers.get(k);
      boolean infeasible = answer.status() == Status.INFEASIBLE;
      if (infeasible || exceeds(answer.bound())) {
        ruleOut(indices[k], infeasible || isMonotone(problem.model()));
      } else if (answer.objective() != null && !exceeds(answer.objective())) {
        keep(Checker.check(curve.question(k), answer.modes()).orElseThrow(), indices[k]);
      }
    }
  }

  private boolean isMonotone(CostModel model) {
    return model.isMonotone() || problem.isNominal();
  }

  /** In a monotone model, one proof for the deadline before the answer covers all earlier ones. */
  private long settle(CostModel model, double effort) {
    long within = bisect(model, effort);
    while (within > open && hasTime() && isWithin(model, within - 1, 0.8 * effort)) {
      within = Math.min(within - 1, best);
    }
    return within;
  }

  private long bisect(CostModel model, double effort) {
    long low = open;
    long high = best;
    while (low < high && hasTime()) {
      long middle = low + (high - low) / 2;
      int halvingsLeft = Long.SIZE - Long.numberOfLeadingZeros(high - low);
      if (isWithin(model, middle, effort / (halvingsLeft + 3))) {
        high = middle;
      } else {
        low = middle + 1;
      }
      high = Math.min(high, best);
    }
    return high;
  }

  /**
   * A coarse pass first finds a good candidate, and a last one gives the time that is left to the
   * hard deadlines.
   */
  private void scan(long from) {
    long stride = (best - from) / COARSE_POINTS;
    for (long index = from; stride > 1 && index < best && hasTime(); index += stride) {
      isWithin(problem.model(), index, 1.0 / COARSE_POINTS);
    }
    for (int pass = 0; pass < (solverProves ? 2 : 1); pass++) {
      for (long index = from; index < best && hasTime(); index++) {
        if (index >= open && !provenOver.contains(index)) {
          long rivals = pass == 0 ? Math.min(MOST_SHARES, best - index + 1) : 2;
          isWithin(problem.model(), index, 1.0 / rivals);
        }
      }
    }
  }

  private boolean hasTime() {
    return session.remainingSeconds() >= RESERVE * session.limits.seconds();
  }

  /** Solves only until it is known on which side of the budget the optimum lies. */
  private boolean isWithin(CostModel model, long index, double share) {
    Search search =
        session.search(
            problem.model(model).deadline(deadlines.get(index)),
            session.limits.withTarget(budget),
            share);
    Session.stopWhen(search, this::exceeds);
    warmStart(search);
    Result result = search.isOver() ? search.result() : session.run(search);
    solverProves |= result.bound().isPresent();
    boolean infeasible = result.status() == Status.INFEASIBLE;
    if (infeasible || exceeds(result.bound().orElse(null))) {
      ruleOut(index, infeasible || isMonotone(model));
    }
    result.solution().ifPresent(solution -> keep(solution, index));
    return result.solution().filter(solution -> !exceeds(solution.objective())).isPresent();
  }

  private void warmStart(Search search) {
    Stream.of(bestModes, latestModes).filter(Objects::nonNull).forEach(search::offer);
  }

  private void ruleOut(long index, boolean andAllEarlier) {
    provenOver.add(index);
    if (andAllEarlier) {
      open = Math.max(open, index);
    }
    while (provenOver.remove(open)) {
      open++;
    }
  }

  /** A plan may also be within the budget at its own makespan. */
  private void keep(Solution solution, long index) {
    List<Integer> modes = solution.modes();
    latestModes = modes;
    for (long at : new long[] {deadlines.indexOf(solution.makespan()), index}) {
      if (at < best) {
        Solution priced = Checker.check(problem.deadline(deadlines.get(at)), modes).orElseThrow();
        if (!exceeds(priced.objective())) {
          best = at;
          bestModes = modes;
        }
      }
    }
  }

  private boolean exceeds(@Nullable BigDecimal cost) {
    return cost != null && cost.compareTo(budget) > 0;
  }

  private Answer answer() {
    BigDecimal firstOpen = open < deadlines.count() ? deadlines.get(open) : null;
    if (bestModes == null) {
      return refusal(firstOpen);
    }
    Search search = session.search(problem.deadline(deadlines.get(best)), session.limits, 1);
    warmStart(search);
    Answer cheapest = session.answer(search);
    return cheapest.within(
        new Answer.Budget(budget, firstOpen, null),
        open < best ? Status.FEASIBLE : cheapest.status());
  }

  private Answer refusal(@Nullable BigDecimal firstOpen) {
    LeastCost least = new LeastCost(problem, deadlines, session, latestModes);
    if (least.infeasible) {
      String reason = Answer.whyInfeasible(problem.deadline(deadlines.last()));
      Answer.Budget unmet = new Answer.Budget(budget, null, null);
      return Answer.without(problem, Status.INFEASIBLE, session.elapsedSeconds(), reason, unmet);
    }
    Solution cheapest = least.plan;
    if (cheapest != null && !exceeds(cheapest.objective())) {
      // A heuristic that had missed the budget has met it after all.
      keep(cheapest, least.index);
      return answer();
    }
    // What a stretch leaves on another calendar depends on the deadline's weekday, however late
    // that is.
    boolean endless =
        problem.model().stretches()
            && !problem.isNominal()
            && problem.project().hasCalendars()
            && !exceeds(TimeCost.withCheapestModes(problem, deadlines.first()));
    Status status = open < best || endless ? Status.UNKNOWN : Status.INFEASIBLE;
    String reason =
        status == Status.UNKNOWN
            ? "no plan within the budget %s was found, nor ruled out; raise it or the limits"
            : "every plan costs more than the budget %s, whatever the deadline";
    Answer.Budget unmet =
        new Answer.Budget(budget, firstOpen, cheapest == null ? null : cheapest.objective());
    String words = reason.formatted(text(budget)) + least.words();
    return Answer.without(problem, status, session.elapsedSeconds(), words, unmet);
  }
}
