package dtctp.exact.internal.reduction;

import dtctp.core.network.Network;
import dtctp.core.solving.ImpliedLinks;
import dtctp.core.solving.PrecedenceGraph;
import dtctp.core.solving.ScaledProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A network of blocks, numbered so that links point forward, after series and parallel merges. The
 * rest of the project sees only a block's cost and duration, so an activity with a date or a link
 * that is not plain stays a block of its own, and only plain links are listed here.
 */
final class SeriesParallel {
  /** The proof pays for every way of a block, so merges stop at this many. */
  private static final int MOST_WAYS = 256;

  /** In pairs of ways tried. It keeps the merging brief at any size, and repeatable. */
  private static final long MOST_EFFORT = 1_000_000;

  private static final int ROUND_EFFORT_PER_BLOCK = 50;

  List<Block> blocks = new ArrayList<>();
  int[][] predecessors;

  private final BitSet apart = new BitSet();
  private long effort;

  private record Place(List<Integer> predecessors, List<Integer> successors) {}

  SeriesParallel(ScaledProblem problem, PrecedenceGraph links) {
    for (int j = 0; j < problem.size; j++) {
      blocks.add(Block.of(problem, j));
      apart.set(j, links.startAfter[j] > 0 || links.finishBy[j] != PrecedenceGraph.NO_DATE);
    }
    for (int link = 0; link < links.linkCount(); link++) {
      if (!links.isPlain(link)) {
        apart.set(links.tail[link]);
        apart.set(links.head[link]);
      }
    }
    predecessors = ImpliedLinks.plainPredecessors(links);
    int before;
    do {
      before = blocks.size();
      mergeSeries();
      mergeParallels();
      effort += (long) ROUND_EFFORT_PER_BLOCK * before;
    } while (blocks.size() < before && effort < MOST_EFFORT);
  }

  /** Merges a block into its only predecessor, if it is that one's only successor. */
  private void mergeSeries() {
    int[][] successors = Network.reverse(predecessors);
    IntPredicate inSeries =
        j -> predecessors[j].length == 1 && successors[predecessors[j][0]].length == 1;
    merge(Long::sum, j -> inSeries.test(j) ? predecessors[j][0] : null);
  }

  /** Merges blocks that have the same predecessors and the same successors. */
  private void mergeParallels() {
    int[][] successors = Network.reverse(predecessors);
    Map<Place, Integer> lastAt = new HashMap<>();
    merge(Math::max, j -> lastAt.put(new Place(sorted(predecessors[j]), sorted(successors[j])), j));
  }

  private static List<Integer> sorted(int[] blocks) {
    return Arrays.stream(blocks).sorted().boxed().toList();
  }

  /**
   * Builds the next network, in which each block joins its earlier partner if it has one and can. A
   * merged block takes the place of its first part, and the links into that.
   */
  private void merge(LongBinaryOperator duration, IntFunction<@Nullable Integer> partner) {
    int[] home = new int[blocks.size()];
    List<Block> merged = new ArrayList<>();
    List<int[]> links = new ArrayList<>();
    for (int j = 0; j < home.length; j++) {
      Integer earlier = partner.apply(j);
      Block both =
          earlier == null ? null : join(merged.get(home[earlier]), blocks.get(j), duration);
      if (earlier != null && both != null) {
        home[j] = home[earlier];
        merged.set(home[j], both);
      } else {
        home[j] = merged.size();
        merged.add(blocks.get(j));
        links.add(Arrays.stream(predecessors[j]).map(i -> home[i]).distinct().toArray());
      }
    }
    blocks = merged;
    predecessors = links.toArray(int[][]::new);
  }

  private @Nullable Block join(Block host, Block guest, LongBinaryOperator duration) {
    if (effort >= MOST_EFFORT || !mayJoin(host) || !mayJoin(guest)) {
      return null;
    }
    effort += (long) host.ways().size() * guest.ways().size();
    Block both = host.join(guest, duration);
    return mayJoin(both) ? both : null;
  }

  private boolean mayJoin(Block block) {
    return block.ways().size() <= MOST_WAYS && !apart.get(block.firstActivity());
  }
}
