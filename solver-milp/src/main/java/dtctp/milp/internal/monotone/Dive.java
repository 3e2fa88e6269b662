package dtctp.milp.internal.monotone;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Looks for a cheap choice by fixing, a few at a time, what the relaxation is surest of. */
final class Dive {
  private static final double MARGIN = 30;
  private static final double SHARE = 0.1;
  private static final double UNLIKELY = 0.001;
  private static final int ROUNDS = 12;

  private final Ascent ascent;
  private final Incumbent incumbent;

  Dive(Ascent ascent, Incumbent incumbent) {
    this.ascent = ascent;
    this.incumbent = incumbent;
  }

  void from(Subproblem start) {
    Subproblem problem = start.copy();
    Grid grid = problem.windows.grid;
    Options options = grid.options;
    problem.temperature =
        0.001 * grid.toTicks(incumbent.objective()) / (grid.links.size * grid.lanes);
    while (!ascent.isOver()) {
      Subproblem focused = problem.copy();
      ascent.focus(focused, (long) (MARGIN * problem.temperature));
      if (focused.windows.propagate()) {
        problem = focused;
      }
      double[] likelihood = ascent.smooth(problem, ROUNDS);
      incumbent.round(likelihood);
      int[] likeliest = new int[grid.links.size];
      for (int j = 0; j < likeliest.length; j++) {
        likeliest[j] = options.first[j];
        for (int o = options.first[j]; o < options.first[j + 1]; o++)
          if (likelihood[o] > likelihood[likeliest[j]]) likeliest[j] = o;
      }
      int[] undecided =
          IntStream.of(likeliest)
              .filter(o -> likelihood[o] < 0.98)
              .boxed()
              .sorted(Comparator.comparingDouble(o -> -likelihood[o]))
              .mapToInt(o -> o)
              .toArray();
      if (undecided.length == 0) return;
      int fixed = 0;
      for (int k = 0; k < undecided.length && fixed <= SHARE * undecided.length; k++) {
        Subproblem child = problem.copy();
        int chosen = undecided[k];
        new Split(options.activity[chosen], o -> o == chosen, true, 0).keep(true, child.windows);
        if (child.windows.propagate()) {
          problem = child;
          fixed++;
        }
      }
      if (fixed == 0) return;
    }
  }
}
