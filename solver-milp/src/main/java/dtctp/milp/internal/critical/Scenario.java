package dtctp.milp.internal.critical;

import dtctp.core.CostModel;
import dtctp.core.internal.ScaledProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * One way in which the disruptions can fall. Every choice of modes fits one of {@link #all}.
 *
 * @param quota exactly this many counted deviations are paid
 * @param mostCertain at most this many of them have the role {@link Role#PAYS}
 * @param stretched the activities that may absorb, or follow one that may
 */
record Scenario(int quota, int mostCertain, BitSet stretched, Roles roles) {
  private static final int BANDS = 6;

  interface Roles {
    Role of(int activity, int mode, boolean critical);
  }

  static List<Scenario> all(ScaledProblem problem) {
    List<Scenario> scenarios = new ArrayList<>();
    long[] values =
        Arrays.stream(problem.deviation).flatMapToLong(Arrays::stream).sorted().toArray();
    long low = 0;
    for (int band = 1; band <= BANDS; band++) {
      // Most modes are dear and seldom chosen, so the bands are narrow at the cheap end.
      long high = values[(int) ((values.length - 1L) * band * (band + 2) / (BANDS * (BANDS + 2)))];
      if (high >= low) {
        scenarios.add(enoughCritical(problem, low, high));
        if (problem.model == CostModel.HAZIR3) {
          scenarios.add(othersFillUp(problem, low, high));
        }
        low = high + 1;
      }
    }
    if (problem.model == CostModel.SLACK) {
      int[] absorbOrder = problem.absorbOrder();
      for (int last = 0; last < problem.gamma; last++) {
        scenarios.add(lastAbsorber(problem, absorbOrder, last));
      }
    }
    return scenarios;
  }

  /** At least gamma are critical, and the least deviation paid is in the band. */
  private static Scenario enoughCritical(ScaledProblem problem, long low, long high) {
    return new Scenario(
        problem.gamma,
        problem.gamma - 1,
        new BitSet(),
        (j, m, critical) -> critical ? ranked(problem.deviation[j][m], low, high) : Role.SPARED);
  }

  /** Fewer are critical, and the least deviation paid by one of the others is in the band. */
  private static Scenario othersFillUp(ScaledProblem problem, long low, long high) {
    return new Scenario(
        problem.gamma,
        problem.gamma - 1,
        new BitSet(),
        (j, m, critical) -> critical ? Role.PAYS : ranked(problem.deviation[j][m], low, high));
  }

  private static Role ranked(long deviation, long low, long high) {
    return deviation > high ? Role.PAYS : deviation >= low ? Role.MAY_PAY : Role.SPARED;
  }

  /**
   * Fewer are critical, and the last to absorb has this place in the order. Here "critical" means
   * just before that last stretch. All earlier in the order have then paid or absorbed, and the
   * rest of gamma falls on the later ones: on all that are critical, and on some that follow it.
   */
  private static Scenario lastAbsorber(ScaledProblem problem, int[] absorbOrder, int last) {
    int quota = problem.gamma - last - 1;
    int[] rank = new int[problem.size];
    for (int k = 0; k < problem.size; k++) {
      rank[absorbOrder[k]] = k;
    }
    // An earlier absorber leaves a whole path to the end without slack, and that path pays.
    int[] fewestPayers = new int[problem.size];
    BitSet absorbers = new BitSet();
    for (int j = problem.size - 1; j >= 0; j--) {
      fewestPayers[j] =
          Arrays.stream(problem.successors[j])
              .map(s -> fewestPayers[s] + (rank[s] < last ? 0 : rank[s] == last ? quota + 1 : 1))
              .min()
              .orElse(0);
      absorbers.set(j, rank[j] < last && fewestPayers[j] <= quota);
    }
    BitSet lastOne = new BitSet();
    lastOne.set(absorbOrder[last]);
    BitSet afterLast = withFollowers(problem, lastOne);
    return new Scenario(
        quota,
        quota,
        withFollowers(problem, absorbers),
        (j, m, critical) -> {
          if (rank[j] > last) {
            return critical ? Role.PAYS : afterLast.get(j) ? Role.MAY_PAY : Role.SPARED;
          }
          if (rank[j] == last) {
            return critical ? Role.IMPOSSIBLE : Role.SPARED;
          }
          return critical ? Role.PAYS_BESIDES : absorbers.get(j) ? Role.ABSORBS : Role.IMPOSSIBLE;
        });
  }

  private static BitSet withFollowers(ScaledProblem problem, BitSet activities) {
    BitSet reached = (BitSet) activities.clone();
    for (int j = reached.nextSetBit(0); j >= 0; j = reached.nextSetBit(j + 1)) {
      Arrays.stream(problem.successors[j]).forEach(reached::set);
    }
    return reached;
  }
}
