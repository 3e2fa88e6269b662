package dtctp.milp.internal.monotone;

import dtctp.core.internal.Network;
import dtctp.core.internal.ScaledProblem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The links that no others imply. With an indirect cost, one more activity ends the project. */
final class Links {
  /** Looking no further back than this for a detour keeps time and memory linear. */
  private static final int REACH = 4096;

  final int size;
  final int count;
  final int[][] predecessors;
  final int[][] successors;

  /** The numbers of the links to each predecessor and successor. */
  final int[][] incoming;

  final int[][] outgoing;

  /** The activities without successors. */
  final int[] ends;

  Links(ScaledProblem problem) {
    size = problem.size + (problem.indirectRate > 0 ? 1 : 0);
    predecessors = Arrays.copyOf(withoutImplied(problem.predecessors), size);
    if (size > problem.size) {
      predecessors[problem.size] =
          IntStream.range(0, problem.size).filter(j -> problem.successors[j].length == 0).toArray();
    }
    successors = Network.reverse(predecessors);
    ends = IntStream.range(0, size).filter(j -> successors[j].length == 0).toArray();
    incoming = new int[size][];
    outgoing = new int[size][];
    Arrays.setAll(outgoing, j -> new int[successors[j].length]);
    int[] filled = new int[size];
    int link = 0;
    for (int j = 0; j < size; j++) {
      incoming[j] = new int[predecessors[j].length];
      for (int k = 0; k < incoming[j].length; k++) {
        int tail = predecessors[j][k];
        incoming[j][k] = link;
        outgoing[tail][filled[tail]++] = link++;
      }
    }
    count = link;
  }

  static int[][] withoutImplied(int[][] predecessors) {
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
