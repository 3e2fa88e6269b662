package dtctp.exact.internal.timeindexed;

import dtctp.exact.internal.timeindexed.Subproblem.Position;

/** A threshold at which the relaxation is solved, in stages at a falling temperature. */
final class Anchor {
  private static final double COOLING = 0.5;
  private static final double HEAT_OF_GAIN = 0.25;

  /** A stage has more rounds on a larger project, where news has further to travel. */
  private static final int FEWEST_ROUNDS = 8;

  private static final int MOST_ROUNDS = 20;
  private static final int ACTIVITIES_PER_ROUND = 40;

  final Subproblem problem;
  private long[] toll = {};
  private int stages;

  Anchor(long threshold, Windows all, Position start, double temperature) {
    Options options = all.grid.options;
    Windows windows = new Windows(all);
    for (int o = 0; o < options.count; o++) {
      if (options.isNeedless(o, threshold)) {
        windows.forbid(o);
      }
    }
    problem = new Subproblem(threshold, windows, start, temperature);
  }

  long[] toll() {
    return toll;
  }

  /** Runs one stage, and returns each option's likelihood. */
  double[] improve(Ascent ascent, Certifier certifier) {
    Grid grid = problem.grid;
    Sweep.Kind kind = grid.step > 1 ? Sweep.Kind.BALANCING : Sweep.Kind.PLAIN;
    // Cooling while the bound still climbs would freeze the ascent short of the top.
    double climbing = stages < 2 ? 0 : HEAT_OF_GAIN * problem.gain / grid.points();
    double temperature =
        Math.max(problem.temperature * COOLING, Math.min(problem.temperature, climbing));
    int rounds = Math.min(MOST_ROUNDS, FEWEST_ROUNDS + grid.points() / ACTIVITIES_PER_ROUND);
    double[] likelihood = ascent.run(problem, rounds, temperature, kind).ofOptions();
    certify(certifier);
    stages++;
    return likelihood;
  }

  /** Renews the bound and the toll. */
  void certify(Certifier certifier) {
    Grid grid = problem.grid;
    toll = certifier.leastByOption(problem);
    for (int o = 0; o < toll.length; o++) {
      if (grid.options.isNeedless(o, problem.threshold)) {
        toll[o] = toll[o - 1];
      } else {
        toll[o] -= grid.ticks.of(grid.options.costAt(o, problem.threshold));
      }
    }
  }

  /** A guess at the ticks that more stages would add; zero if it is not worth their time. */
  long promise(long objective, long worthwhile) {
    long gap = problem.ceiling(objective) - problem.bound;
    long smoothing = (long) (problem.temperature * problem.grid.points());
    long promise =
        stages < 2 ? Math.max(smoothing, gap / 4) : Math.max(smoothing / 2, problem.gain);
    return gap < 0 || promise <= worthwhile ? 0 : promise;
  }
}
