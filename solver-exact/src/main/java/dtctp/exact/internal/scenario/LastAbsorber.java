package dtctp.exact.internal.scenario;

import dtctp.core.internal.ScaledProblem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The scenarios of {@code slack} in which the last activity to absorb has a given place in the
 * order. All before it have then paid or absorbed. The rest of gamma falls on those after it: on
 * all that were critical already, and on the dearest of those that its stretch turns critical.
 */
final class LastAbsorber {
  private static final long NO_SPLIT = -1;

  private final ScaledProblem problem;
  private final int last;
  private final int quota;
  private final int[] rank;

  /** Those before it in the order that can have absorbed. */
  private final BitSet earlier = new BitSet();

  /** The last absorber, and all that follow it in the network. */
  private final BitSet delayed;

  /**
   * Where the payers would end if every later activity were critical. A split there is worth it
   * only for a lone absorber whose stretch alone turns the whole quota critical.
   */
  private final long split;

  LastAbsorber(ScaledProblem problem, int[] absorbOrder, int last, long[] likelyDeviation) {
    this.problem = problem;
    this.last = last;
    this.quota = problem.gamma - last - 1;
    this.rank = new int[problem.size];
    for (int k = 0; k < problem.size; k++) {
      rank[absorbOrder[k]] = k;
    }
    // An earlier absorber leaves a whole path to the end without slack, and that path pays.
    int[] fewestPayers = new int[problem.size];
    for (int j = problem.size - 1; j >= 0; j--) {
      fewestPayers[j] =
          Arrays.stream(problem.successors[j])
              .map(s -> fewestPayers[s] + (rank[s] < last ? 0 : rank[s] == last ? quota + 1 : 1))
              .min()
              .orElse(0);
      earlier.set(j, rank[j] < last && fewestPayers[j] <= quota);
    }
    BitSet itself = new BitSet();
    itself.set(absorbOrder[last]);
    this.delayed = withFollowers(itself);
    long[] later =
        Arrays.stream(absorbOrder, last, problem.size)
            .mapToLong(j -> likelyDeviation[j])
            .sorted()
            .toArray();
    boolean crowded = quota > 0 && earlier.isEmpty() && fewestPayers[absorbOrder[last]] >= quota;
    this.split = crowded ? later[later.length - 1 - quota] : NO_SPLIT;
  }

  List<Scenario> scenarios() {
    BitSet stretchedBefore = withFollowers(earlier);
    Scenario onlyDearPay = new Scenario(quota, quota, stretchedBefore, this::beforeItsStretch);
    if (split == NO_SPLIT) {
      return List.of(onlyDearPay);
    }
    BitSet stretchedAfter = (BitSet) stretchedBefore.clone();
    stretchedAfter.or(delayed);
    return List.of(onlyDearPay, new Scenario(quota, quota, stretchedAfter, this::afterItsStretch));
  }

  /** Of those that it turns critical, none at or below the split pays. */
  private Role beforeItsStretch(int j, int mode, boolean critical) {
    if (rank[j] <= last) {
      return disrupted(j, critical, rank[j] == last ? Role.SPARED : Role.ABSORBS);
    }
    if (critical) {
      return Role.PAYS;
    }
    return delayed.get(j) && problem.deviation[j][mode] > split ? Role.MAY_PAY : Role.SPARED;
  }

  /** Of those that it turns critical, all above the split pay. */
  private Role afterItsStretch(int j, int mode, boolean critical) {
    if (rank[j] <= last) {
      return disrupted(j, critical, Role.ABSORBS);
    }
    if (!critical) {
      return Role.SPARED;
    }
    return delayed.get(j) && problem.deviation[j][mode] <= split ? Role.MAY_PAY : Role.PAYS;
  }

  private Role disrupted(int j, boolean critical, Role absorbing) {
    if (critical) {
      return rank[j] == last ? Role.IMPOSSIBLE : Role.PAYS_BESIDES;
    }
    return rank[j] == last || earlier.get(j) ? absorbing : Role.IMPOSSIBLE;
  }

  private BitSet withFollowers(BitSet activities) {
    BitSet reached = (BitSet) activities.clone();
    for (int j = reached.nextSetBit(0); j >= 0; j = reached.nextSetBit(j + 1)) {
      Arrays.stream(problem.successors[j]).forEach(reached::set);
    }
    return reached;
  }
}
