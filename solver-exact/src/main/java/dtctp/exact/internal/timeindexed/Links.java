package dtctp.exact.internal.timeindexed;

import dtctp.core.internal.Network;
import dtctp.core.internal.ScaledProblem;
import dtctp.exact.internal.reduction.ImpliedLinks;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The links that no others imply. With an indirect cost, one more activity ends the project. */
final class Links {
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
    predecessors = Arrays.copyOf(ImpliedLinks.drop(problem.predecessors), size);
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
}
