package dtctp.core;

import dtctp.core.io.Decimals;
import dtctp.core.question.TimeRates;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The plain statement of the five models, in exact decimals. It shares neither scaling nor
 * evaluation with the solvers, and it alone can make a {@link Solution}.
 */
public final class Checker {
  private final Problem problem;
  private final Mode[] chosen;
  private final BigDecimal[] durations;
  private final Timetable planned;
  private final Disruption[] disruption;
  private final Comparator<Integer> largestDeviationFirst;

  private Checker(Problem problem, List<Integer> modes) {
    this.problem = problem;
    this.chosen = choose(problem.project(), modes);
    this.durations = Arrays.stream(chosen).map(Mode::duration).toArray(BigDecimal[]::new);
    this.planned = timetable();
    this.disruption = new Disruption[chosen.length];
    Arrays.fill(disruption, Disruption.NONE);
    this.largestDeviationFirst =
        Comparator.<Integer, BigDecimal>comparing(j -> chosen[j].deviation())
            .reversed()
            .thenComparing(j -> problem.project().activities().get(j).id());
  }

  /**
   * Prices these modes, or returns nothing if they miss the deadline or a date.
   *
   * @param modes one for each activity in file order, numbered from 1
   * @throws InputException if there are too few or too many modes, or one does not exist
   */
  public static Optional<Solution> check(Problem problem, List<Integer> modes) {
    Optional<Solution> solution = checkUncounted(problem, modes);
    problem.countEvaluation(modes);
    return solution;
  }

  static Optional<Solution> checkUncounted(Problem problem, List<Integer> modes) {
    Checker checker = new Checker(problem, modes);
    if (!checker.planned.isOnTime()) {
      return Optional.empty();
    }
    checker.disrupt();
    return Optional.of(checker.solution(modes));
  }

  /** The makespan of these modes, whatever the deadline. */
  public static BigDecimal makespan(Project project, List<Integer> modes) {
    return Decimals.normal(
        new Checker(Problem.of(project, CostModel.NOMINAL), modes).planned.makespan());
  }

  static Mode[] choose(Project project, List<Integer> modes) {
    if (modes.size() != project.size()) {
      throw new InputException(
          "%s modes were given for %s activities; give one for each activity, in file order"
              .formatted(modes.size(), project.size()));
    }
    Mode[] chosen = new Mode[modes.size()];
    int j = 0;
    for (int number : modes) {
      Activity activity = project.activities().get(j);
      if (number < 1 || number > activity.modes().size()) {
        throw new InputException(
            "activity '%s' has no mode %s; choose from 1 to %s"
                .formatted(activity.id(), number, activity.modes().size()));
      }
      chosen[j++] = activity.modes().get(number - 1);
    }
    return chosen;
  }

  private Timetable timetable() {
    return new Timetable(problem.project(), durations, problem.deadline());
  }

  private boolean isCritical(Timetable times, int j) {
    return times.isCritical(j, problem.epsilon());
  }

  private void disrupt() {
    int gamma = problem.gamma();
    Runnable worstCase =
        switch (problem.model()) {
          case NOMINAL -> () -> {};
          case HAZIR1 -> () -> chargeLargest(gamma, j -> true);
          case HAZIR2 -> () -> chargeLargest(gamma, j -> isCritical(planned, j));
          case HAZIR3 ->
              () -> {
                int charged = chargeLargest(gamma, j -> isCritical(planned, j));
                chargeLargest(gamma - charged, j -> !isCritical(planned, j));
              };
          case SLACK -> () -> chargeOrAbsorb(gamma);
        };
    worstCase.run();
  }

  private int chargeLargest(int count, IntPredicate among) {
    List<Integer> hit =
        IntStream.range(0, chosen.length)
            .filter(among)
            .boxed()
            .sorted(largestDeviationFirst)
            .limit(count)
            .toList();
    hit.forEach(j -> disruption[j] = Disruption.PAYS);
    return hit.size();
  }

  private void chargeOrAbsorb(int count) {
    Timetable times = timetable();
    TreeSet<Integer> critical = new TreeSet<>(largestDeviationFirst);
    IntStream.range(0, chosen.length).filter(j -> isCritical(times, j)).forEach(critical::add);
    int next = 0;
    for (int step = 0; step < count; step++) {
      Integer payer = critical.pollFirst();
      if (payer != null) {
        disruption[payer] = Disruption.PAYS;
        continue;
      }
      int[] absorbOrder = problem.project().network().absorbOrder();
      while (disruption[absorbOrder[next]] != Disruption.NONE) {
        next++;
      }
      disruption[absorbOrder[next]] = Disruption.ABSORBS;
      times.stretch(
          absorbOrder[next],
          j -> {
            if (disruption[j] == Disruption.NONE && isCritical(times, j)) {
              critical.add(j);
            }
          });
    }
  }

  private Solution solution(List<Integer> modes) {
    List<ScheduledActivity> schedule = new ArrayList<>();
    BigDecimal nominal = BigDecimal.ZERO;
    BigDecimal deviations = BigDecimal.ZERO;
    for (int number : modes) {
      int j = schedule.size();
      nominal = nominal.add(chosen[j].cost());
      if (disruption[j] == Disruption.PAYS) {
        deviations = deviations.add(chosen[j].deviation());
      }
      schedule.add(planned.row(j, number, problem.epsilon(), disruption[j]));
    }
    BigDecimal makespan = planned.makespan();
    BigDecimal indirect = problem.indirectCost().multiply(makespan);
    BigDecimal overrun = makespan.subtract(problem.due());
    BigDecimal dueDate =
        overrun.multiply(overrun.signum() > 0 ? problem.penalty() : problem.bonus());
    for (TimeRates rates : problem.rates()) {
      BigDecimal time = planned.timeCharged(rates.milestone(), rates.calendarDays());
      indirect = indirect.add(rates.indirect().multiply(time));
      dueDate = dueDate.add(rates.dueDateCost(time));
    }
    return new Solution(schedule, makespan, nominal, deviations, indirect, dueDate);
  }
}
