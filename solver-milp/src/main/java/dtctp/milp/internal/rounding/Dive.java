package dtctp.milp.internal.rounding;

import dtctp.core.Search;
import dtctp.core.solving.ScaledProblem;
import dtctp.milp.formulation.Formulation;
import dtctp.milp.formulation.ModeVariables;
import dtctp.milp.internal.engine.Glop;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;

/**
 * Fractional diving on the linear relaxation. Each round takes the activities whose mixture of
 * modes is nearest to one mode, forbids the modes on the other side of their mean duration, and
 * solves again. Every round forbids a mode, so the dive ends. If a round leaves no solution, all
 * its activities are shortened instead, which is safe unless a shorter mode can delay.
 */
final class Dive implements AutoCloseable {
  private static final double TOLERANCE = 1e-6;
  private static final double SHARE_PER_ROUND = 0.4;

  /** A longer mode takes time from the others on its paths, so it must weigh this much. */
  private static final double WEIGHT_TO_LENGTHEN = 0.8;

  private final ScaledProblem problem;
  private final Formulation formulation;
  private final Glop relaxation;
  private final boolean[][] allowed;

  Dive(ScaledProblem problem) {
    this.problem = problem;
    this.formulation = Formulation.nominal(problem);
    this.relaxation = new Glop(formulation.model);
    this.allowed = new boolean[problem.size][];
    for (int j = 0; j < problem.size; j++) {
      allowed[j] = new boolean[problem.duration[j].length];
      Arrays.fill(allowed[j], true);
    }
  }

  /** Undoes the last dive, and sets the deadline and the allowed modes, by activity and mode. */
  void restart(long deadline, BiPredicate<Integer, Integer> modes) {
    IntStream.range(0, problem.size).forEach(j -> allow(j, m -> modes.test(j, m)));
    relaxation.limit(formulation.makespan.variableAt(0), deadline);
  }

  /** Sets the costs, by activity and mode. */
  void price(ToLongBiFunction<Integer, Integer> cost) {
    for (int j = 0; j < problem.size; j++) {
      for (int m = 0; m < allowed[j].length; m++) {
        relaxation.reprice(formulation.modes.variable(j, m), cost.applyAsLong(j, m));
      }
    }
  }

  /** Solves the relaxation, and says whether it has an optimum. */
  boolean relax(Search search) {
    return relaxation.solve(search);
  }

  /** A lower bound for {@code nominal}, and so for every model, from the last optimum. */
  long bound() {
    return relaxation.bound();
  }

  /** For each activity, the cheapest mode that is no longer than its mixture. */
  int[] roundedDown() {
    double[] mean = formulation.modes.meanDurations(weights());
    int[] choice = new int[problem.size];
    for (int j = 0; j < choice.length; j++) {
      choice[j] = cheapestWithin(j, mean[j] + TOLERANCE * (1 + mean[j]));
    }
    return choice;
  }

  private int cheapestWithin(int j, double longest) {
    long[] duration = problem.duration[j];
    return IntStream.range(0, duration.length)
        .boxed()
        .min(
            Comparator.<Integer>comparingDouble(m -> Math.max(longest, (double) duration[m]))
                .thenComparingLong(m -> problem.cost[j][m]))
        .orElseThrow();
  }

  /** Dives to whole modes; empty at a dead end or a limit. */
  Optional<int[]> finish(Search search) {
    if (!relax(search)) {
      return Optional.empty();
    }
    while (true) {
      double[][] weights = weights();
      int[] heaviest = ModeVariables.heaviest(weights);
      List<Integer> mixed =
          IntStream.range(0, problem.size)
              .filter(j -> weights[j][heaviest[j]] < 1 - 100 * TOLERANCE)
              .boxed()
              .sorted(Comparator.comparingDouble(j -> -weights[j][heaviest[j]]))
              .toList();
      if (mixed.isEmpty()) {
        return Optional.of(heaviest);
      }
      List<Integer> batch = mixed.subList(0, (int) Math.ceil(SHARE_PER_ROUND * mixed.size()));
      double[] mean = formulation.modes.meanDurations(weights);
      boolean[][] before = Arrays.stream(allowed).map(boolean[]::clone).toArray(boolean[][]::new);
      for (int j : batch) {
        boolean longer =
            problem.duration[j][heaviest[j]] > mean[j]
                && weights[j][heaviest[j]] > WEIGHT_TO_LENGTHEN;
        narrow(j, before[j], weights[j], heaviest[j], mean[j], longer);
      }
      if (!relax(search)) {
        for (int j : batch) {
          narrow(j, before[j], weights[j], heaviest[j], mean[j], false);
        }
        if (!relax(search)) {
          return Optional.empty();
        }
      }
    }
  }

  /** Keeps the modes on one side of the mean; if the mixture lies wholly there, its heaviest. */
  private void narrow(
      int j, boolean[] before, double[] weights, int heaviest, double mean, boolean longer) {
    IntPredicate onSide =
        m -> (longer ? 1 : -1) * ((double) problem.duration[j][m] - mean) >= -TOLERANCE;
    boolean cuts =
        IntStream.range(0, weights.length)
            .anyMatch(m -> before[m] && weights[m] > TOLERANCE && !onSide.test(m));
    allow(j, m -> before[m] && (cuts ? onSide.test(m) : m == heaviest));
  }

  private void allow(int j, IntPredicate modes) {
    for (int m = 0; m < allowed[j].length; m++) {
      if (allowed[j][m] != modes.test(m)) {
        allowed[j][m] = !allowed[j][m];
        relaxation.limit(formulation.modes.variable(j, m), allowed[j][m] ? 1 : 0);
      }
    }
  }

  private double[][] weights() {
    return formulation.modes.weights(relaxation::value);
  }

  @Override
  public void close() {
    relaxation.close();
  }
}
