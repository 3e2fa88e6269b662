package dtctp.milp.formulation;

import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Disruption;
import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.core.Solution;
import dtctp.core.solving.ScaledProblem;
import dtctp.milp.internal.linear.LinearModel;
import dtctp.milp.internal.linear.Literal;
import dtctp.milp.internal.linear.Sum;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The integer programme of a problem: Bertsimas and Sim's for {@code nominal}, {@code hazir1} and
 * {@code hazir2}, and {@link Payers} beside it for the other two. For any modes that are on time,
 * its least objective is the checker's.
 */
public final class Formulation {
  public final LinearModel model = new LinearModel();
  public final ModeVariables modes;

  /** At least every finish, and at most the deadline. */
  public final Sum makespan;

  /** Whether the variables' start values are a solution. */
  public final boolean started;

  private final ScaledProblem problem;
  private final Disruption[] disruptionAtStart;

  private Formulation(ScaledProblem problem, @Nullable Solution start) {
    this.problem = problem;
    this.started = start != null;
    int[] choice = start == null ? new int[problem.size] : problem.toChoice(start.modes());
    this.modes = new ModeVariables(problem, model, choice);
    this.disruptionAtStart = new Disruption[problem.size];
    Arrays.setAll(
        disruptionAtStart,
        j ->
            start == null
                ? Disruption.NONE
                : start.schedule().get(problem.fileIndex[j]).disruption());
    long span = start == null ? 0 : start.makespan().divide(problem.timeUnit).longValueExact();
    this.makespan = model.amount("makespan", problem.deadline, span);
    chargeTime();
  }

  /** The whole programme, without a start. */
  public static Formulation of(ScaledProblem problem) {
    return of(problem, Optional.empty());
  }

  /** The whole programme, which starts at these modes if there are any. */
  public static Formulation of(ScaledProblem problem, Optional<List<Integer>> start) {
    return new Formulation(problem, checked(problem, start)).withSchedule(problem.model);
  }

  /** The programme of {@code nominal}, in this problem's units. */
  public static Formulation nominal(ScaledProblem problem) {
    return new Formulation(problem, null).withSchedule(CostModel.NOMINAL);
  }

  /** The programme of {@code nominal} or {@code hazir1} without its schedule. */
  public static Formulation master(ScaledProblem problem, Optional<List<Integer>> start) {
    Formulation master = new Formulation(problem, checked(problem, start));
    if (problem.gamma > 0) {
      master.model.charge(Protection.ofAll(master.modes));
    }
    return master;
  }

  private static @Nullable Solution checked(ScaledProblem problem, Optional<List<Integer>> modes) {
    return modes.flatMap(given -> Checker.check(problem.problem, given)).orElse(null);
  }

  private Formulation withSchedule(CostModel asked) {
    CostModel costModel = problem.gamma == 0 ? CostModel.NOMINAL : asked;
    Sum[] finish = new TimeVariables(modes, costModel == CostModel.HAZIR3).earliestFinishes();
    for (int j = 0; j < problem.size; j++) {
      if (problem.graph.canFinishLast(j)) {
        model.atLeast(makespan, finish[j]);
      }
    }
    model.charge(
        switch (costModel) {
          case NOMINAL -> Sum.ZERO;
          case HAZIR1 -> Protection.ofAll(modes);
          case HAZIR2 -> Protection.ofCritical(modes, shownSlack(finish), new Sum[problem.size]);
          case HAZIR3 -> payers().ofHazir3(finish);
          case SLACK -> payers().ofSlack();
        });
    return this;
  }

  /** Two feasible schedules cannot show more slack than there is, and can show all of it. */
  private Sum[] shownSlack(Sum[] early) {
    Sum[] late = new TimeVariables(modes, false).latestFinishes();
    Sum[] slack = new Sum[problem.size];
    Arrays.setAll(slack, j -> late[j].minus(early[j]));
    return slack;
  }

  private Payers payers() {
    return new Payers(modes, new TimeVariables(modes, true), disruptionAtStart);
  }

  /** The cost of time never falls as the makespan grows, so an upper estimate is enough. */
  private void chargeTime() {
    model.charge(makespan.times(problem.indirectRate));
    if (problem.penaltyRate == 0 && problem.bonusRate == 0) {
      return;
    }
    Sum overrun = makespan.plus(-problem.due);
    long atStart = model.valueAtStart(overrun);
    long mostLate = Math.max(0, problem.deadline - problem.due);
    Sum late = model.amount("late", mostLate, Math.max(0, atStart));
    Sum early = model.amount("early", problem.due, Math.max(0, -atStart));
    model.equal(late.minus(early), overrun);
    model.charge(late.times(problem.penaltyRate).minus(early.times(problem.bonusRate)));
    if (problem.bonusRate > problem.penaltyRate && mostLate > 0) {
      // The cost is concave, and it would pay to be late and early at once.
      Literal isLate = model.binary("is_late", atStart > 0);
      model.atLeast(isLate.sum().times(mostLate), late);
      model.atLeast(isLate.not().sum().times(problem.due), early);
    }
  }

  /** Scales a problem, and refuses what no programme here states. */
  static ScaledProblem stated(Problem problem) {
    problem
        .beyondOneCalendar()
        .ifPresent(
            what -> {
              throw new InputException(
                  "milp, benders and export cannot state %s; use the solver exact or memetic"
                      .formatted(what));
            });
    return new ScaledProblem(problem);
  }
}
