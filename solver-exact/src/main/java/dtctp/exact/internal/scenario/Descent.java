package dtctp.exact.internal.scenario;

import dtctp.core.Search;
import dtctp.core.internal.ScaledProblem;
import java.util.Arrays;

/**
 * Depth-first search of one scenario. It fixes activities in the {@link Layout}'s order, each to a
 * mode and a claim to be critical or not. Earliest starts are then exact. A claim to have slack
 * pushes a second, late schedule; a claim to be critical is dropped once it cannot come true.
 */
final class Descent {
  static final int NODES_PER_WORK = 512;

  private final Search search;
  private final Layout layout;
  private final ScaledProblem problem;
  private final Grid grid;
  private final Prices prices;
  private final CostToGo costToGo;
  private final Objective objective;
  private final int[][][] termAfter;

  private final int[] choice;
  private final long[] early;
  private final long[] late;
  private final int[] term;

  /**
   * The latest start is at least this: worked out when fixed, and from the slowest modes before.
   */
  private final long[] latestStart;

  private final long[] leastLatestStart;
  private final long[] duration;
  private final boolean[] absorbs;

  /** The latest start that a fixed activity's claim allows. */
  private final long[] claimedStart;

  /** By activity and successor: the successor's starts and term before that activity was fixed. */
  private final long[][] earlyBefore;

  private final long[][] lateBefore;
  private final int[][] termBefore;

  /** By depth: how many activities from there on can count towards the quota. */
  private final int[] payersAhead;

  /** By depth: the highest bound at which a branch is still followed. */
  private final long[] mostTicks;

  private int quota;
  private int mostCertain;
  private long best;
  private long nodes;
  private long lastNode;
  private boolean interrupted;

  Descent(Search search, Layout layout, Grid grid, Prices prices, CostToGo costToGo) {
    int size = layout.size;
    this.search = search;
    this.layout = layout;
    this.problem = layout.problem;
    this.grid = grid;
    this.prices = prices;
    this.costToGo = costToGo;
    this.objective = new Objective(problem);
    this.termAfter = costToGo.byPredecessor(costToGo.term);
    this.choice = new int[size];
    this.early = new long[size + 1];
    this.late = new long[size + 1];
    this.term = new int[size + 1];
    this.leastLatestStart = new long[size + 1];
    this.latestStart = new long[size + 1];
    this.duration = new long[size];
    this.absorbs = new boolean[size];
    this.claimedStart = new long[size];
    this.earlyBefore = new long[size][];
    this.lateBefore = new long[size][];
    this.termBefore = new int[size][];
    for (int j = 0; j < size; j++) {
      earlyBefore[j] = new long[layout.successors[j].length];
      lateBefore[j] = new long[layout.successors[j].length];
      termBefore[j] = new int[layout.successors[j].length];
    }
    this.mostTicks = new long[size];
    this.payersAhead = new int[size + 1];
  }

  /**
   * Offers the scenario's best solution below the cutoff, if there is one.
   *
   * @param tapered whether to skip the branches that use up the room below the cutoff early on;
   *     that finds good solutions far sooner, but proves nothing
   * @return whether it got through within the limits
   */
  boolean explore(Scenario scenario, long cutoff, boolean tapered, long mostNodes) {
    this.lastNode = nodes + mostNodes;
    this.interrupted = false;
    this.quota = scenario.quota();
    this.mostCertain = scenario.mostCertain();
    for (int depth = layout.size - 1; depth >= 0; depth--) {
      boolean counts = false;
      for (Role role : prices.role[layout.order[depth]]) {
        counts |= role == Role.PAYS || role == Role.MAY_PAY;
      }
      payersAhead[depth] = payersAhead[depth + 1] + (counts ? 1 : 0);
    }
    for (int j = 0; j < layout.size; j++) {
      long unstretched = problem.deadline - layout.slowTail[j] - layout.longest[j];
      leastLatestStart[j] =
          Math.max(layout.fastHead[j], scenario.stretched().get(j) ? 0 : unstretched);
      latestStart[j] = leastLatestStart[j];
    }
    System.arraycopy(costToGo.firstTerm, 0, term, 0, term.length);
    long root = Arrays.stream(term).asLongStream().sum();
    long end = prices.ticksOf(cutoff - 1);
    Arrays.setAll(
        mostTicks, depth -> tapered ? root + (end - root) / (layout.size + 3) * (depth + 4) : end);
    seekBelow(problem.toCost(search.bestObjective().orElseThrow()));
    descend(0, root, 0, 0);
    return !interrupted;
  }

  /** All nodes so far. */
  long nodes() {
    return nodes;
  }

  private void seekBelow(long objective) {
    best = objective;
    Arrays.setAll(mostTicks, depth -> Math.min(mostTicks[depth], prices.ticksOf(best - 1)));
  }

  private void descend(int depth, long bound, int certain, int possible) {
    if (++nodes % NODES_PER_WORK == 0) {
      search.spend(1);
      interrupted = nodes > lastNode || search.isOver();
    }
    if (depth == layout.size) {
      priceLeaf();
      return;
    }
    int j = layout.order[depth];
    int[] successors = layout.successors[j];
    long rest = bound - term[j];
    for (int k = 0; k < successors.length; k++) {
      earlyBefore[j][k] = early[successors[k]];
      lateBefore[j][k] = late[successors[k]];
      termBefore[j][k] = term[successors[k]];
      rest -= termBefore[j][k];
    }
    Role[] roles = prices.role[j];
    for (int option = 0; option < roles.length && !interrupted; option++) {
      Role role = roles[option];
      int nowCertain = certain + (role == Role.PAYS ? 1 : 0);
      int nowPossible = possible + (role == Role.PAYS || role == Role.MAY_PAY ? 1 : 0);
      if (role != Role.IMPOSSIBLE
          && nowCertain <= mostCertain
          && nowPossible + payersAhead[depth + 1] >= quota) {
        long nowBound = fix(j, option, rest);
        if (nowBound <= mostTicks[depth] && claimsCanHold(depth)) {
          descend(depth + 1, nowBound, nowCertain, nowPossible);
        }
      }
    }
    for (int k = 0; k < successors.length; k++) {
      moveStarts(successors[k], earlyBefore[j][k], lateBefore[j][k], termBefore[j][k]);
    }
    latestStart[j] = Math.max(late[j], leastLatestStart[j]);
  }

  /** Takes an option and returns the new bound; the largest number if the option does not fit. */
  private long fix(int j, int option, long rest) {
    int m = Prices.mode(option);
    long length = problem.duration[j][m];
    long lastCritical = early[j] + problem.criticalSlack[j][m];
    boolean critical = Prices.isCritical(option);
    absorbs[j] = prices.role[j][option] == Role.ABSORBS;
    long lateFinish = (critical ? late[j] : Math.max(late[j], lastCritical + 1)) + length;
    if (lateFinish + layout.fastTail[j] > problem.deadline
        || (critical && late[j] > lastCritical)
        || (absorbs[j] && late[j] > early[j])) {
      return Long.MAX_VALUE;
    }
    choice[j] = m;
    duration[j] = length;
    claimedStart[j] = critical ? lastCritical : Long.MAX_VALUE;
    long bound = rest + prices.ticks[j][option];
    int[] successors = layout.successors[j];
    for (int k = 0; k < successors.length; k++) {
      long newEarly = Math.max(earlyBefore[j][k], early[j] + length);
      long newLate = Math.max(lateBefore[j][k], lateFinish);
      int waived = newLate == newEarly ? prices.toll[successors[k]] : 0;
      int newTerm = termAfter[j][k][grid.cell(newEarly, newLate)] - waived;
      moveStarts(successors[k], newEarly, newLate, newTerm);
      bound += newTerm;
    }
    return bound;
  }

  private void moveStarts(int j, long newEarly, long newLate, int newTerm) {
    early[j] = newEarly;
    late[j] = newLate;
    term[j] = newTerm;
    latestStart[j] = Math.max(newLate, leastLatestStart[j]);
  }

  private boolean claimsCanHold(int depth) {
    for (int d = depth; d >= 0; d--) {
      int j = layout.order[d];
      long finish = problem.deadline;
      for (int s : problem.predecessors[j]) {
        finish = Math.min(finish, latestStart[s]);
      }
      latestStart[j] = absorbs[j] ? early[j] : finish - duration[j];
      if (latestStart[j] > claimedStart[j]) {
        return false;
      }
    }
    return true;
  }

  private void priceLeaf() {
    long value = objective.of(choice);
    if (value < best) {
      seekBelow(value);
      search.offer(problem.toModes(choice), problem.toMoney(value));
    }
  }
}
