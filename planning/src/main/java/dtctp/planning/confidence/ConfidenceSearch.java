package dtctp.planning.confidence;

import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.ScheduledActivity;
import dtctp.core.Search;
import dtctp.core.Solution;
import dtctp.core.Status;
import dtctp.core.estimate.DurationRange;
import dtctp.core.io.Decimals;
import dtctp.instances.planner.EarliestTimes;
import dtctp.planning.Answer;
import dtctp.planning.ChosenModes;
import dtctp.planning.Deadlines;
import dtctp.planning.Session;
import dtctp.planning.Wording;
import dtctp.planning.confidence.Candidates.Candidate;
import dtctp.planning.risk.Confidence;
import dtctp.planning.risk.Draws;
import dtctp.planning.risk.FinishSample;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;

/**
 * Finds a cheap plan that is on time in a given share of the draws. The solver plans for a deadline
 * that is tightened until the share is met, and then single modes are improved. Nothing is proven.
 */
public final class ConfidenceSearch {
  /**
   * Of the time that is left, for each solve at a tighter deadline. The first share also serves the
   * deadline itself.
   */
  private static final double[] SOLVE_SHARES = {0.03, 0.05, 0.15, 0.05, 0.05, 0.05};

  /**
   * The spare time of each, in standard deviations of the finish. The first errs on the safe side,
   * in case time runs out.
   */
  private static final double[] SPARE = {2, 0, 0, 0.2, 1, 4};

  /**
   * The solve at which the deadline has settled. Later ones are made only while the share is
   * missed.
   */
  private static final int MAIN_SOLVE = 2;

  /** In less, a solver that has just started gives no useful plan. */
  private static final double LEAST_SECONDS = 0.6;

  /** The other shares that get a plan, for the figure of cost against confidence. */
  private static final double[] LEVELS = {0.1, 0.3, 0.5, 0.65, 0.8, 0.9, 0.95, 0.99};

  /** The warmth of a short annealing, which keeps the structure of its start. */
  private static final double POLISH = 0.3;

  private static final int POLISH_SWEEPS = 40;
  private static final int SWEEPS_FOR_EACH_ACTIVITY = 50;
  private static final int MOST_SWEEPS = 4_000;

  private final Problem problem;
  private final BigDecimal percent;
  private final Draws draws;
  private final Session session;
  private final Candidates plans;
  private final double wanted;
  private final double target;

  private ConfidenceSearch(Problem problem, BigDecimal percent, Draws draws, Session session) {
    this.problem = problem;
    this.percent = percent;
    this.draws = draws;
    this.session = session;
    plans = new Candidates(problem, draws);
    wanted = percent.movePointLeft(2).doubleValue();
    target = plans.withMargin(wanted);
  }

  /** The search never sees these draws, so they can give the plan's true chance. */
  public static Answer solve(Problem problem, BigDecimal percent, Draws draws, Session session) {
    if (!DurationRange.isIn(problem.project())) {
      throw new InputException(
          "--confidence needs uncertain durations; add the columns duration_low and duration_high, or give --duration-range 80%-150%");
    }
    Answer plain = session.keeping(1 - SOLVE_SHARES[0], () -> session.solve(problem));
    plain = plain.status() == Status.UNKNOWN ? session.solve(problem) : plain;
    Solution solution = plain.solution();
    if (solution == null) {
      return plain;
    }
    ConfidenceSearch search = new ConfidenceSearch(problem, percent, draws, session);
    search.improve(solution.modes(), plain.status() == Status.OPTIMAL);
    return search.answer();
  }

  private void improve(List<Integer> plain, boolean proven) {
    plans.measure(plans.times.quickest(target));
    FinishSample finish = plans.measureFinish(plain);
    boolean settled = finish.onTimeShare() >= target && proven;
    if (ChosenModes.hasOnlyOneChoice(problem.project())) {
      return;
    }
    ModeAnnealing annealing = new ModeAnnealing(plans, draws, session);
    if (!settled) {
      tighten(plain, finish);
      int polished = annealing.run(plans.nearest(target), target, POLISH, POLISH_SWEEPS, 0.15);
      // Melting pays only where there is time to cool again.
      annealing.run(
          plans.nearest(target),
          target,
          polished < POLISH_SWEEPS / 2 ? POLISH : 1,
          Math.min(MOST_SWEEPS, SWEEPS_FOR_EACH_ACTIVITY * plain.size()),
          0.8);
    }
    List<Double> levels =
        Arrays.stream(LEVELS)
            .boxed()
            .filter(level -> level != wanted)
            .sorted(Comparator.comparingDouble(level -> Math.abs(level - wanted)))
            .toList();
    for (int k = 0; k < levels.size(); k++) {
      annealing.run(
          plans.nearest(levels.get(k)),
          levels.get(k),
          POLISH,
          POLISH_SWEEPS,
          1.0 / (levels.size() - k));
    }
  }

  /** Each solve plans for the deadline, divided by how much the draws stretch the last plan. */
  private void tighten(List<Integer> plain, FinishSample ofPlain) {
    List<ScheduledActivity> fastest = EarliestTimes.fastest(problem.project());
    List<Integer> modes = plain;
    FinishSample finish = ofPlain;
    for (int round = 0; round < SOLVE_SHARES.length && !session.isOver(); round++) {
      if (round > MAIN_SOLVE && finish.onTimeShare() >= target) {
        return;
      }
      double planned = finish.plannedMakespan().doubleValue();
      double deviation = finish.finishOf(0.84).subtract(finish.finishOf(0.5)).doubleValue();
      double drawn = finish.finishOf(target).doubleValue() + SPARE[round] * deviation;
      double share =
          Math.max(
              SOLVE_SHARES[round], LEAST_SECONDS / (LEAST_SECONDS + session.remainingSeconds()));
      Search search =
          session.search(
              tightened(BigDecimal.valueOf(planned < drawn ? planned / drawn : 1), fastest),
              session.limits,
              share);
      search.offer(modes);
      List<Integer> found = session.run(search).solution().map(Solution::modes).orElse(modes);
      if (!found.equals(modes)) {
        modes = found;
        finish = plans.measureFinish(modes);
      }
    }
  }

  /** The deadline and the dates shrink alike, but not below what the shortest modes can meet. */
  private Problem tightened(BigDecimal factor, List<ScheduledActivity> fastest) {
    Project project = problem.project();
    int decimals = project.hasCalendars() ? 0 : Deadlines.decimals(project);
    BinaryOperator<BigDecimal> shrunk =
        (limit, least) ->
            limit.multiply(factor).setScale(decimals, RoundingMode.FLOOR).max(least).min(limit);

    List<Activity> dated = new ArrayList<>();
    for (Activity activity : project.activities()) {
      BigDecimal least = EarliestTimes.ownFinish(fastest.get(dated.size()));
      dated.add(
          activity.withFinishBy(
              activity.finishBy().map(date -> shrunk.apply(date, least)).orElse(null)));
    }
    return problem
        .project(Project.of(dated))
        .deadline(shrunk.apply(problem.deadline(), EarliestTimes.end(fastest)));
  }

  private Answer answer() {
    Optional<Candidate> found = plans.cheapest(target).or(() -> plans.cheapest(wanted));
    Candidate chosen = found.orElseGet(plans::safest);
    FinishSample finish = new FinishSample(problem, plans.times, chosen.modes(), draws);
    // Beyond the last level, no plan has been improved.
    double shown = Math.max(chosen.share(), (1 + LEVELS[LEVELS.length - 1]) / 2);
    Confidence confidence =
        new Confidence(
            percent,
            plans.front().stream()
                .filter(one -> one.share() <= shown)
                .map(one -> new Confidence.Plan(100 * one.share(), checked(one)))
                .toList());
    if (found.isEmpty()) {
      String reason =
          "no plan was found that meets %s in %s%% of the draws; the best does so in %s. Ask for less, or give the project more time"
              .formatted(Wording.limits(problem), Decimals.text(percent), finish.chance());
      return Answer.without(problem, Status.UNKNOWN, session.elapsedSeconds(), reason, null)
          .with(finish, confidence);
    }
    return new Answer(
        problem,
        Status.FEASIBLE,
        checked(chosen),
        null,
        session.elapsedSeconds(),
        List.of(),
        "",
        null,
        null,
        finish,
        confidence);
  }

  private Solution checked(Candidate plan) {
    return Checker.check(problem, plan.modes()).orElseThrow();
  }
}
