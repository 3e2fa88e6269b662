package dtctp.milp.internal.textbook;

import dtctp.core.CostModel;
import dtctp.core.Search;
import dtctp.core.internal.ScaledProblem;
import dtctp.milp.internal.linear.LinearModel;
import dtctp.milp.internal.linear.Sum;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The Bertsimas-Sim programme of {@code nominal}, {@code hazir1} or {@code hazir2}. Names count
 * activities in file order and modes from 1.
 */
public final class Formulation {
  /** How often a solver may {@link #exclude} choices before it leaves the last gap open. */
  static final int MOST_EXCLUSIONS = 20;

  public final LinearModel model = new LinearModel();

  private final ScaledProblem problem;
  private final int[][] chosen;
  private final int makespan;

  private Formulation(ScaledProblem problem) {
    this.problem = problem;
    this.chosen = new int[problem.size][];
    for (int j = 0; j < problem.size; j++) {
      chosen[j] = new int[problem.cost[j].length];
      Sum one = new Sum();
      for (int m = 0; m < chosen[j].length; m++) {
        chosen[j][m] = model.binary(name("x", j) + "_" + (m + 1), problem.cost[j][m]);
        one.plus(1, chosen[j][m]);
      }
      model.exactly(one, 1);
    }
    this.makespan = model.amount("makespan", problem.deadline, problem.indirectRate);
  }

  /** The whole programme. */
  public static Formulation of(ScaledProblem problem) {
    Formulation formulation = new Formulation(problem);
    formulation.addProjectRows();
    return formulation;
  }

  /** The programme of {@code nominal} or {@code hazir1} without its schedule. */
  static Formulation master(ScaledProblem problem) {
    Formulation formulation = new Formulation(problem);
    formulation.addProtection(formulation.deviations());
    return formulation;
  }

  /** Requires a chain of activities to fit into the makespan. */
  void addPath(List<Integer> path) {
    Sum room = new Sum().plus(1, makespan);
    for (int j : path) {
      room.minus(problem.duration[j], chosen[j]);
    }
    model.atLeast(room, 0);
  }

  /** Forbids exactly this choice of modes. */
  void exclude(int[] choice) {
    Sum same = new Sum();
    for (int j = 0; j < problem.size; j++) {
      same.plus(-1, chosen[j][choice[j]]);
    }
    model.atLeast(same, 1L - problem.size);
  }

  /** Records a bound that holds for every choice but the excluded ones, which the search knows. */
  void prove(Search search, long bound) {
    long least = Math.min(bound, search.bestObjective().map(problem::toCost).orElse(bound));
    if (least < Long.MAX_VALUE && (least > 0 || search.bestObjective().isPresent())) {
      search.prove(problem.toMoney(least));
    }
  }

  double makespan(IntToDoubleFunction values) {
    return problem.indirectRate > 0 ? values.applyAsDouble(makespan) : (double) problem.deadline;
  }

  /** The value of each mode's variable, by activity. */
  double[][] weights(IntToDoubleFunction values) {
    return Arrays.stream(chosen)
        .map(modes -> Arrays.stream(modes).mapToDouble(values).toArray())
        .toArray(double[][]::new);
  }

  /** The heaviest mode of each activity. */
  static int[] choice(double[][] weights) {
    int[] choice = new int[weights.length];
    for (int j = 0; j < choice.length; j++) {
      for (int m = 1; m < weights[j].length; m++) {
        if (weights[j][m] > weights[j][choice[j]]) {
          choice[j] = m;
        }
      }
    }
    return choice;
  }

  private void addProjectRows() {
    int[] early = addSchedule("finish");
    for (int j = 0; j < problem.size; j++) {
      if (problem.successors[j].length == 0) {
        model.atLeast(new Sum().plus(1, makespan).plus(-1, early[j]), 0);
      }
    }
    Sum[] deviations = deviations();
    if (problem.model == CostModel.HAZIR2 && problem.gamma > 0) {
      addExemptions(early, addSchedule("late"), deviations);
    }
    addProtection(deviations);
  }

  /** Returns the finish times of a new schedule that meets the deadline. */
  private int[] addSchedule(String prefix) {
    int[] finish = new int[problem.size];
    for (int j = 0; j < problem.size; j++) {
      finish[j] = model.amount(name(prefix, j), problem.deadline, 0);
      if (problem.predecessors[j].length == 0) {
        model.atLeast(start(finish, j), 0);
      }
      for (int i : problem.predecessors[j]) {
        model.atLeast(start(finish, j).plus(-1, finish[i]), 0);
      }
    }
    return finish;
  }

  private Sum start(int[] finish, int j) {
    return new Sum().plus(1, finish[j]).minus(problem.duration[j], chosen[j]);
  }

  /** Each activity's deviation, negated. */
  private Sum[] deviations() {
    Sum[] deviations = new Sum[problem.size];
    Arrays.setAll(deviations, j -> new Sum().minus(problem.deviation[j], chosen[j]));
    return deviations;
  }

  /** A mode that shows enough slack between the two schedules sheds its deviation. */
  private void addExemptions(int[] early, int[] late, Sum[] deviations) {
    for (int j = 0; j < problem.size; j++) {
      Sum spare = new Sum().plus(1, late[j]).plus(-1, early[j]);
      for (int m = 0; m < chosen[j].length; m++) {
        int exempt = model.binary(name("s", j) + "_" + (m + 1), 0);
        model.atLeast(new Sum().plus(1, chosen[j][m]).plus(-1, exempt), 0);
        spare.plus(-(problem.criticalSlack[j][m] + 1), exempt);
        deviations[j].plus(problem.deviation[j][m], exempt);
      }
      model.atLeast(spare, 0);
    }
  }

  /** The dual of "the gamma largest deviations". */
  private void addProtection(Sum[] deviations) {
    if (problem.gamma == 0) {
      return;
    }
    long[] largest =
        Arrays.stream(problem.deviation)
            .mapToLong(modes -> Arrays.stream(modes).max().orElseThrow())
            .toArray();
    int threshold = model.amount("z", Arrays.stream(largest).max().orElseThrow(), problem.gamma);
    for (int j = 0; j < problem.size; j++) {
      int excess = model.amount(name("q", j), largest[j], 1);
      model.atLeast(deviations[j].plus(1, threshold).plus(1, excess), 0);
    }
  }

  private String name(String prefix, int activity) {
    return prefix + "_" + (problem.fileIndex[activity] + 1);
  }
}
