package dtctp.exact.internal.reduction;

import java.util.Arrays;
import java.util.BitSet;

/** Finds the links that a longer path implies. */
public final class ImpliedLinks {
  /** Looking no further back than this for a detour keeps time and memory linear. */
  private static final int REACH = 4096;

  private ImpliedLinks() {}

  /** The other links. Activities must be numbered so that every link points forward. */
  public static int[][] drop(int[][] predecessors) {
    int[][] kept = new int[predecessors.length][];
    BitSet[] ancestors = new BitSet[predecessors.length];
    for (int j = 0; j < kept.length; j++) {
      int oldest = oldestSeenBy(j);
      BitSet reached = new BitSet();
      for (int i : predecessors[j]) {
        if (i >= oldest) {
          int dropped = oldest - oldestSeenBy(i);
          reached.or(dropped == 0 ? ancestors[i] : ancestors[i].get(dropped, 2 * REACH));
        }
      }
      int[] direct = new int[predecessors[j].length];
      int count = 0;
      for (int i : predecessors[j]) {
        if (i < oldest || !reached.get(i - oldest)) {
          direct[count++] = i;
        }
        if (i >= oldest) {
          reached.set(i - oldest);
        }
      }
      kept[j] = Arrays.copyOf(direct, count);
      ancestors[j] = reached;
    }
    return kept;
  }

  private static int oldestSeenBy(int activity) {
    return Math.max(0, activity / REACH - 1) * REACH;
  }
}
