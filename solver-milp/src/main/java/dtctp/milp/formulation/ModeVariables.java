package dtctp.milp.formulation;

import dtctp.core.solving.ScaledProblem;
import dtctp.milp.internal.linear.LinearModel;
import dtctp.milp.internal.linear.Literal;
import dtctp.milp.internal.linear.Sum;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The binaries that choose one mode for each activity, and what follows from them directly. */
public final class ModeVariables {
  final ScaledProblem problem;
  final LinearModel model;

  private final Literal[][] chosen;
  private final Sum[] duration;

  /** Adds the binaries, with their nominal costs, to the model. They start at this choice. */
  ModeVariables(ScaledProblem problem, LinearModel model, int[] start) {
    this.problem = problem;
    this.model = model;
    this.chosen = new Literal[problem.size][];
    this.duration = new Sum[problem.size];
    for (int j = 0; j < problem.size; j++) {
      chosen[j] = new Literal[problem.cost[j].length];
      for (int m = 0; m < chosen[j].length; m++) {
        chosen[j][m] = model.binary(name("x", j) + "_" + (m + 1), m == start[j]);
      }
      model.equal(Sum.count(chosen[j]), Sum.constant(1));
      model.charge(of(problem.cost, j));
      duration[j] = of(problem.duration, j);
    }
  }

  public int variable(int activity, int mode) {
    return chosen[activity][mode].variable();
  }

  public Sum duration(int activity) {
    return duration[activity];
  }

  /** The value of each mode's variable, by activity. */
  public double[][] weights(IntToDoubleFunction values) {
    double[][] weights = new double[chosen.length][];
    for (int j = 0; j < weights.length; j++) {
      weights[j] = new double[chosen[j].length];
      for (int m = 0; m < weights[j].length; m++) {
        weights[j][m] = values.applyAsDouble(variable(j, m));
      }
    }
    return weights;
  }

  /** Each activity's duration under a mixture of modes. */
  public double[] meanDurations(double[][] weights) {
    double[] mean = new double[weights.length];
    for (int j = 0; j < mean.length; j++) {
      for (int m = 0; m < weights[j].length; m++) {
        mean[j] += weights[j][m] * (double) problem.duration[j][m];
      }
    }
    return mean;
  }

  /** The heaviest mode of each activity. */
  public static int[] heaviest(double[][] weights) {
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

  /** Forbids exactly this choice of modes, by a no-good cut. */
  public void exclude(int[] choice) {
    Literal[] changed = new Literal[choice.length];
    Arrays.setAll(changed, j -> chosen[j][choice[j]].not());
    model.atLeast(Sum.count(changed), Sum.constant(1));
  }

  /** The chosen mode's entry in a table by activity and mode. */
  Sum of(long[][] table, int activity) {
    return Sum.weighted(table[activity], chosen[activity]);
  }

  /** New binaries, one for each mode, that can hold only for the chosen mode. */
  Literal[] flags(String prefix, int activity, boolean start) {
    Literal[] flags = new Literal[chosen[activity].length];
    for (int m = 0; m < flags.length; m++) {
      Literal mode = chosen[activity][m];
      flags[m] =
          model.binary(name(prefix, activity) + "_" + (m + 1), start && model.holdsAtStart(mode));
      model.atLeast(mode.sum(), flags[m].sum());
    }
    return flags;
  }

  /** A variable's name, which counts activities in file order from 1. */
  String name(String prefix, int activity) {
    return prefix + "_" + (problem.fileIndex[activity] + 1);
  }
}
