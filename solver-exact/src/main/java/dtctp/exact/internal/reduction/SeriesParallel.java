package dtctp.exact.internal.reduction;

import dtctp.core.network.Network;
import dtctp.core.solving.PrecedenceGraph;
import dtctp.core.solving.ScaledProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;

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
    Merger merger = new Merger(Long::sum);
    for (int j = 0; j < predecessors.length; j++) {
      boolean inSeries = predecessors[j].length == 1 && successors[predecessors[j][0]].length == 1;
      if (!inSeries || !merger.join(j, predecessors[j][0])) {
        merger.keep(j);
      }
    }
    merger.finish();
  }

  /** Merges blocks that have the same predecessors and the same successors. */
  private void mergeParallels() {
    int[][] successors = Network.reverse(predecessors);
    Merger merger = new Merger(Math::max);
    Map<Place, Integer> lastAt = new HashMap<>();
    for (int j = 0; j < predecessors.length; j++) {
      Integer twin = lastAt.put(new Place(sorted(predecessors[j]), sorted(successors[j])), j);
      if (twin == null || !merger.join(j, twin)) {
        merger.keep(j);
      }
    }
    merger.finish();
  }

  private static List<Integer> sorted(int[] blocks) {
    return Arrays.stream(blocks).sorted().boxed().toList();
  }

  /** Builds the next network. A merged block takes the place and the links into its first part. */
  private final class Merger {
    private final LongBinaryOperator duration;
    private final int[] home = new int[predecessors.length];
    private final List<Block> merged = new ArrayList<>();
    private final List<int[]> links = new ArrayList<>();

    Merger(LongBinaryOperator duration) {
      this.duration = duration;
    }

    void keep(int j) {
      home[j] = merged.size();
      merged.add(blocks.get(j));
      links.add(Arrays.stream(predecessors[j]).map(i -> home[i]).distinct().toArray());
    }

    /** Says whether the block could join the earlier one. */
    boolean join(int j, int earlier) {
      Block host = merged.get(home[earlier]);
      Block guest = blocks.get(j);
      if (effort >= MOST_EFFORT || Math.max(host.ways().size(), guest.ways().size()) > MOST_WAYS) {
        return false;
      }
      if (apart.get(host.anyActivity()) || apart.get(guest.anyActivity())) {
        return false;
      }
      effort += (long) host.ways().size() * guest.ways().size();
      Block both = host.join(guest, duration);
      if (both.ways().size() > MOST_WAYS) {
        return false;
      }
      home[j] = home[earlier];
      merged.set(home[j], both);
      return true;
    }

    void finish() {
      blocks = merged;
      predecessors = links.toArray(int[][]::new);
    }
  }
}
