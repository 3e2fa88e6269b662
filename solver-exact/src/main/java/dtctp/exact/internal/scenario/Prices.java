package dtctp.exact.internal.scenario;

import dtctp.core.internal.ScaledProblem;
import java.util.Arrays;

/**
 * A scenario's objective as a sum over activities that never exceeds the true one, in 32-bit ticks
 * that are rounded down. An <i>option</i> is twice a mode, plus one if it is critical.
 */
final class Prices {
  /** No price or message goes beyond this, so that no sum at one activity overflows. */
  final int cap;

  final Role[][] role;
  final int[][] ticks;

  /**
   * By activity, in ticks: the price of starting without a gap. An absorber needs that, and can
   * only get it from a critical predecessor that started without one too.
   */
  final int[] toll;

  private final Layout layout;
  private final ScaledProblem problem;
  private final int finer;
  private final int coarser;
  private long rebate;
  private long offset;

  /** Chooses the tick so that the objectives up to {@code ceiling} fit. */
  Prices(Layout layout, long ceiling) {
    this.layout = layout;
    this.problem = layout.problem;
    this.role = new Role[problem.size][];
    this.ticks = new int[problem.size][];
    Arrays.setAll(role, j -> new Role[2 * problem.cost[j].length]);
    Arrays.setAll(ticks, j -> new int[role[j].length]);
    this.toll = new int[problem.size + 1];
    int degree = 0;
    for (int j = 0; j <= problem.size; j++) {
      degree = Math.max(degree, layout.predecessors[j].length + layout.successors[j].length);
    }
    this.cap = Grid.UNREACHABLE / (4 * degree + 4);
    long range = ceiling;
    for (long[] costs : problem.cost) {
      range -= Arrays.stream(costs).min().orElseThrow();
    }
    int spareBits = Long.numberOfLeadingZeros(range) - Long.numberOfLeadingZeros(cap) - 3;
    this.finer = Math.max(0, Math.min(spareBits, 20));
    this.coarser = Math.max(0, -spareBits);
  }

  static int mode(int option) {
    return option >> 1;
  }

  static boolean isCritical(int option) {
    return (option & 1) == 1;
  }

  /** Gives each payer in the quota a rebate, and charges the quota's worth of them up front. */
  void set(Scenario scenario, long rebate) {
    this.rebate = rebate;
    offset = rebate * scenario.quota();
    for (int j = 0; j < problem.size; j++) {
      long[] exact = new long[role[j].length];
      for (int option = 0; option < exact.length; option++) {
        int m = mode(option);
        role[j][option] =
            isPossible(scenario, j, option)
                ? scenario.roles().of(j, m, isCritical(option))
                : Role.IMPOSSIBLE;
        exact[option] =
            problem.cost[j][m] + role[j][option].charge(problem.deviation[j][m], rebate);
      }
      long least = Arrays.stream(exact).min().orElseThrow();
      offset += least;
      for (int option = 0; option < exact.length; option++) {
        ticks[j][option] = capped(exact[option] - least);
      }
    }
  }

  /** An absorber pays its toll. A critical activity may, to collect those of its successors. */
  int tollPaid(int j, int option) {
    if (!isCritical(option)) {
      return role[j][option] == Role.ABSORBS ? toll[j] : 0;
    }
    int balance = toll[j];
    for (int s : layout.successors[j]) {
      balance -= toll[s];
    }
    return Math.min(0, balance);
  }

  boolean takesRebate(int j, int option) {
    return role[j][option] == Role.PAYS
        || (role[j][option] == Role.MAY_PAY && problem.deviation[j][mode(option)] < rebate);
  }

  int capped(long cost) {
    return (int) Math.min(cap, toTicks(cost));
  }

  /** The most ticks that a solution with this objective can have. */
  long ticksOf(long objective) {
    return objective < offset ? -1 : toTicks(objective - offset);
  }

  /** The least objective that a solution with this many ticks can have. */
  long objectiveOf(long ticks) {
    long bounded = Math.max(0, Math.min(ticks, 1L << (61 - coarser)));
    return offset - (-(bounded << coarser) >> finer);
  }

  private boolean isPossible(Scenario scenario, int j, int option) {
    int m = mode(option);
    if (!isCritical(option)) {
      return layout.mostSlack(j, m) > problem.criticalSlack[j][m];
    }
    return layout.mostSlack(j, m) >= 0
        && problem.criticalSlack[j][m] >= 0
        && (scenario.stretched().get(j) || layout.firstCriticalStart(j, m) <= layout.slowHead[j]);
  }

  private long toTicks(long cost) {
    return Math.min(cost >> coarser, 1L << 42) << finer;
  }
}
