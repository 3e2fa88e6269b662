package dtctp.exact.internal.scenario;

import dtctp.core.internal.ScaledProblem;
import java.util.Arrays;

/**
 * Lower bounds on what the activities not yet fixed will cost, given an early and a late start for
 * each. Every link hands part of its successor's cost back to its predecessor. Any such message
 * that never falls with time gives valid bounds; passing messages both ways makes them tight.
 */
final class CostToGo {
  /** By activity and k: its term of the bound once its first k + 1 predecessors are fixed. */
  final int[][][] term;

  /** By activity: its term while no predecessor is fixed. */
  final int[] firstTerm;

  private final Layout layout;
  private final ScaledProblem problem;
  private final Grid grid;
  private final Prices prices;

  /** Each link's two messages, listed at its successor ("in") and at its predecessor ("out"). */
  private final int[][][] backwardIn;

  private final int[][][] backwardOut;
  private final int[][][] forwardIn;
  private final int[][][] forwardOut;
  private final int[] neighbours;
  private final int[] own;
  private final int[] belief;

  CostToGo(Layout layout, Grid grid, Prices prices) {
    this.layout = layout;
    this.problem = layout.problem;
    this.grid = grid;
    this.prices = prices;
    this.term = tablePerLink();
    this.firstTerm = new int[layout.size + 1];
    this.backwardIn = tablePerLink();
    this.backwardOut = byPredecessor(backwardIn);
    this.forwardIn = tablePerLink();
    this.forwardOut = byPredecessor(forwardIn);
    this.neighbours = grid.table();
    this.own = grid.table();
    this.belief = grid.table();
  }

  /** The same tables, listed by predecessor in the order of its successors. */
  int[][][] byPredecessor(int[][][] tables) {
    int[][][] listed = new int[layout.size + 1][][];
    for (int j = 0; j <= layout.size; j++) {
      listed[j] = new int[layout.successors[j].length][];
      for (int k = 0; k < listed[j].length; k++) {
        listed[j][k] = tables[layout.successors[j][k]][layout.place[j][k]];
      }
    }
    return listed;
  }

  /** About how many cells a pass in each direction touches. */
  long cellsPerSweep() {
    long options = Arrays.stream(prices.role).mapToInt(roles -> roles.length).sum();
    return (long) own.length * (options + 16L * layout.links() + 8L * layout.size);
  }

  /** Forgets the messages: those of another scenario are a worse start than none. */
  void clear() {
    Arrays.stream(forwardIn).flatMap(Arrays::stream).forEach(table -> Arrays.fill(table, 0));
  }

  /** Renews the backward messages, and {@link #term} if asked. Returns the bound, in ticks. */
  long passBackward(Scenario scenario, boolean keepTerms) {
    long bound = 0;
    for (int depth = layout.size; depth >= 0; depth--) {
      int j = depth == layout.size ? layout.size : layout.order[depth];
      if (j == layout.size) {
        priceMakespan();
      } else {
        Grid.sum(neighbours, backwardOut[j]);
        chooseOptions(scenario, j, false);
      }
      Grid.sum(neighbours, forwardIn[j]);
      for (int k = backwardIn[j].length - 1; k >= 0; k--) {
        if (keepTerms) {
          System.arraycopy(own, 0, term[j][k], 0, own.length);
          grid.leastOfLater(term[j][k]);
        }
        share(k + 1, forwardIn[j][k], backwardIn[j][k]);
        grid.leastOfLater(backwardIn[j][k]);
        Grid.subtract(own, backwardIn[j][k]);
      }
      firstTerm[j] = Grid.least(own);
      bound += firstTerm[j];
    }
    return bound;
  }

  /** Renews the forward messages. Returns each activity's best-looking option. */
  int[] passForward(Scenario scenario) {
    int[] options = new int[layout.size];
    for (int j : layout.order) {
      Grid.sum(neighbours, forwardIn[j]);
      chooseOptions(scenario, j, true);
      Grid.sum(belief, backwardOut[j]);
      options[j] = bestOption(j);
      System.arraycopy(belief, 0, neighbours, 0, belief.length);
      for (int k = forwardOut[j].length - 1; k >= 0; k--) {
        share(k + 1, backwardOut[j][k], forwardOut[j][k]);
        grid.leastOfEarlier(forwardOut[j][k]);
        Grid.subtract(own, forwardOut[j][k]);
      }
    }
    return options;
  }

  /** Answers one of the links still waiting with an equal part of the belief. */
  private void share(int waiting, int[] received, int[] sent) {
    int[] rest = neighbours;
    for (int i = 0; i < sent.length; i++) {
      sent[i] = own[i] + rest[i];
    }
    int least = Grid.least(sent);
    int cap = prices.cap;
    int weight = Math.max(1, 64 / waiting);
    int most = (int) Math.min(Grid.UNREACHABLE / 2, 2L * cap * waiting);
    int base = Math.min(least, Grid.UNREACHABLE / 2);
    for (int i = 0; i < sent.length; i++) {
      sent[i] = Math.min((Math.min(sent[i] - base, most) >> 6) * weight - received[i], cap);
    }
    Grid.subtract(rest, received);
  }

  /** Fills {@code own} with the cheapest option plus {@code neighbours} at its other end. */
  private void chooseOptions(Scenario scenario, int j, boolean atFinish) {
    Arrays.fill(own, Grid.UNREACHABLE);
    for (int option = 0; option < prices.role[j].length; option++) {
      if (prices.role[j][option] == Role.IMPOSSIBLE) {
        continue;
      }
      int m = Prices.mode(option);
      int steps = grid.down(problem.duration[j][m]) + opening(j, option);
      int reach = reach(j, option);
      long first = layout.fastHead[j];
      if (Prices.isCritical(option) && !scenario.stretched().get(j)) {
        first = Math.max(first, layout.firstCriticalStart(j, m));
      }
      int firstEarly = grid.down(first);
      int lastEarly = grid.down(layout.slowHead[j]);
      int lastLate =
          Math.min(
              grid.down(layout.fastHead[j] + layout.mostSlack(j, m)) - opening(j, option),
              grid.width - 1 - steps);
      for (int gap = leastGap(j, option); gap <= mostGap(j, option); gap++) {
        int row = gap * grid.width + (atFinish ? reach : 0);
        int from = row + firstEarly + gap;
        int to = row + Math.min(lastEarly + gap, lastLate) + 1;
        grid.relax(own, from, to, neighbours, atFinish ? -reach : reach, price(j, option));
      }
    }
  }

  private int price(int j, int option) {
    return prices.ticks[j][option] + prices.tollPaid(j, option);
  }

  /** An absorber starts without a gap, and opens the one that it needs on the way. */
  private int opening(int j, int option) {
    return prices.role[j][option] == Role.ABSORBS ? neededGap(j, option) : 0;
  }

  /** How many cells lie between an option's start and its finish. */
  private int reach(int j, int option) {
    return grid.down(problem.duration[j][Prices.mode(option)])
        + opening(j, option) * (grid.width + 1);
  }

  private int neededGap(int j, int option) {
    return grid.down(problem.criticalSlack[j][Prices.mode(option)] + 1);
  }

  private int leastGap(int j, int option) {
    return Prices.isCritical(option) ? 0 : neededGap(j, option) - opening(j, option);
  }

  private int mostGap(int j, int option) {
    if (Prices.isCritical(option)) {
      return Math.min(grid.up(problem.criticalSlack[j][Prices.mode(option)]), grid.gaps - 1);
    }
    return prices.role[j][option] == Role.ABSORBS ? 0 : grid.gaps - 1;
  }

  private void priceMakespan() {
    for (int gap = 0; gap < grid.gaps; gap++) {
      for (int late = 0; late < grid.width; late++) {
        own[gap * grid.width + late] =
            late < gap
                ? Grid.UNREACHABLE
                : prices.capped(problem.indirectRate * grid.time(late - gap));
      }
    }
  }

  private int bestOption(int j) {
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < own.length; i++) {
      if (own[i] + belief[i] < least) {
        least = own[i] + belief[i];
        best = i;
      }
    }
    for (int option = 0; option < prices.role[j].length; option++) {
      if (prices.role[j][option] == Role.IMPOSSIBLE) {
        continue;
      }
      int start = best - reach(j, option);
      int gap = start / grid.width;
      if (start >= 0
          && gap >= leastGap(j, option)
          && gap <= mostGap(j, option)
          && neighbours[start] + price(j, option) == own[best]) {
        return option;
      }
    }
    return 0;
  }

  private int[][][] tablePerLink() {
    int[][][] tables = new int[layout.size + 1][][];
    for (int j = 0; j <= layout.size; j++) {
      tables[j] = new int[layout.predecessors[j].length][];
      Arrays.setAll(tables[j], k -> grid.table());
    }
    return tables;
  }
}
