package dtctp.planning;

import dtctp.core.Activity;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.calendar.ProjectCalendars;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.io.Decimals;
import dtctp.core.question.Question;
import dtctp.core.question.TimeRates;
import java.math.BigDecimal;
import java.util.List;

/**
 * The part of an objective that the makespan sets: indirect cost, penalty and bonus. What a
 * milestone pays is not part of it.
 */
public final class TimeCost {
  private TimeCost() {}

  public static boolean isIn(Problem problem) {
    return problem.indirectCost().signum() > 0
        || problem.hasDueDateCost()
        || !onMakespan(problem).isEmpty();
  }

  public static boolean hasDueDate(Problem problem) {
    return problem.hasDueDateCost()
        || onMakespan(problem).stream().anyMatch(TimeRates::hasDueDateCost);
  }

  /** Whether it counts calendar days, so that plans with one makespan can differ in it. */
  public static boolean countsCalendarDays(Problem problem) {
    return onMakespan(problem).stream().anyMatch(TimeRates::calendarDays);
  }

  /** For work that ends on this makespan's evening. It never falls as the makespan grows. */
  public static BigDecimal at(Problem problem, BigDecimal makespan) {
    return at(problem, makespan, false);
  }

  /** The most that a plan pays that is on time. Its work may go on until the next morning. */
  public static BigDecimal most(Problem problem) {
    return at(problem, problem.deadline(), true);
  }

  private static BigDecimal at(Problem problem, BigDecimal makespan, boolean morning) {
    BigDecimal cost = at(problem.question(), makespan);
    for (TimeRates rates : onMakespan(problem)) {
      cost =
          cost.add(
              rates.cost(
                  rates.calendarDays() ? calendarDays(problem, makespan, morning) : makespan));
    }
    return Decimals.normal(cost);
  }

  public static BigDecimal at(Question question, BigDecimal makespan) {
    return TimeRates.of(question).cost(makespan);
  }

  /** A bound that needs no solver, on the whole cost of a project that lasts so long or longer. */
  public static BigDecimal withCheapestModes(Problem problem, BigDecimal makespan) {
    BigDecimal cost = at(problem.question(), makespan);
    for (TimeRates rates : problem.rates()) {
      cost = cost.add(rates.cost(BigDecimal.ZERO));
    }
    for (Activity activity : problem.project().activities()) {
      cost =
          cost.add(activity.modes().stream().map(Mode::cost).reduce(BigDecimal::min).orElseThrow());
    }
    return cost;
  }

  /** The same question, of the direct cost alone. */
  public static Problem without(Problem problem) {
    return problem
        .indirectCost(BigDecimal.ZERO)
        .penalty(BigDecimal.ZERO)
        .bonus(BigDecimal.ZERO)
        .rates(problem.rates().stream().filter(rates -> rates.milestone() != null).toList());
  }

  private static List<TimeRates> onMakespan(Problem problem) {
    return problem.rates().stream().filter(rates -> rates.milestone() == null).toList();
  }

  private static BigDecimal calendarDays(Problem problem, BigDecimal makespan, boolean morning) {
    WorkCalendar main = ProjectCalendars.of(problem.project().activities()).orElseThrow().main;
    long work = main.minutesWithin(makespan);
    return BigDecimal.valueOf(
        main.calendarDaysBy(Math.max(0, morning ? main.morning(work) : main.evening(work))));
  }
}
