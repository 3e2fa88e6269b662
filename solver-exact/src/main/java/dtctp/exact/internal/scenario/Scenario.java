package dtctp.exact.internal.scenario;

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

  /** Takes each activity's deviation in a good solution, as a guide to where to split. */
  static List<Scenario> all(ScaledProblem problem, long[] likelyDeviation) {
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
        scenarios.addAll(new LastAbsorber(problem, absorbOrder, last, likelyDeviation).scenarios());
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
}
