package dtctp.core.solving;

import dtctp.core.LinkType;
import dtctp.core.solving.PrecedenceGraph.Arc;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the links that a longer path implies. */
public final class ImpliedLinks {
  /** Looking no further back than this for a detour keeps time and memory linear. */
  private static final int REACH = 4096;

  private ImpliedLinks() {}

  /** The graph without the plain links that a longer path of plain links implies. */
  public static PrecedenceGraph drop(PrecedenceGraph graph) {
    int[][] kept = drop(plainPredecessors(graph));
    List<Arc> arcs = new ArrayList<>();
    for (int j = 0; j < graph.size; j++) {
      for (int i : kept[j]) {
        arcs.add(new Arc(i, j, LinkType.FS, 0));
      }
    }
    IntStream.range(0, graph.linkCount())
        .filter(link -> !graph.isPlain(link))
        .forEach(link -> arcs.add(graph.arc(link)));
    return graph.withArcs(arcs);
  }

  public static int[][] plainPredecessors(PrecedenceGraph graph) {
    int[][] predecessors = new int[graph.size][];
    Arrays.setAll(
        predecessors,
        j ->
            Arrays.stream(graph.linkIn, graph.firstIn[j], graph.firstIn[j + 1])
                .filter(graph::isPlain)
                .map(link -> graph.tail[link])
                .toArray());
    return predecessors;
  }

  /** The other links. Activities must be numbered so that every link points forward. */
  private static int[][] drop(int[][] predecessors) {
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
