package dtctp.milp.internal.monotone;

import dtctp.core.internal.Network;
import dtctp.core.internal.ScaledProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;

/** A network of blocks, numbered so that links point forward, after series and parallel merges. */
final class SeriesParallel {
  /** A pass pays for every way of a block, so merges stop at this many. */
  private static final int MOST_WAYS = 64;

  /** Each round undoes one level of nesting; a limit keeps the time linear. */
  private static final int MOST_ROUNDS = 16;

  final List<Block> blocks;
  final int[][] predecessors;

  private record Place(List<Integer> predecessors, List<Integer> successors) {}

  private SeriesParallel(List<Block> blocks, int[][] predecessors) {
    this.blocks = blocks;
    this.predecessors = Links.withoutImplied(predecessors);
  }

  static SeriesParallel reduce(ScaledProblem problem) {
    List<Block> blocks = new ArrayList<>();
    for (int j = 0; j < problem.size; j++) {
      blocks.add(Block.of(problem, j));
    }
    SeriesParallel network = new SeriesParallel(blocks, problem.predecessors);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int before = network.blocks.size();
      network = network.mergeSeries().mergeParallels();
      if (network.blocks.size() == before) {
        break;
      }
    }
    return network;
  }

  /** Merges a block into its only predecessor, if it is that one's only successor. */
  private SeriesParallel mergeSeries() {
    int[][] successors = Network.reverse(predecessors);
    Merger merger = new Merger(Long::sum);
    for (int j = 0; j < predecessors.length; j++) {
      boolean inSeries = predecessors[j].length == 1 && successors[predecessors[j][0]].length == 1;
      if (!inSeries || !merger.join(j, predecessors[j][0])) {
        merger.keep(j);
      }
    }
    return merger.network();
  }

  /** Merges blocks that have the same predecessors and the same successors. */
  private SeriesParallel mergeParallels() {
    int[][] successors = Network.reverse(predecessors);
    Merger merger = new Merger(Math::max);
    Map<Place, Integer> lastAt = new HashMap<>();
    for (int j = 0; j < predecessors.length; j++) {
      Integer twin = lastAt.put(new Place(sorted(predecessors[j]), sorted(successors[j])), j);
      if (twin == null || !merger.join(j, twin)) {
        merger.keep(j);
      }
    }
    return merger.network();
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

    /**
     * Says whether the block joined the earlier one, which it does unless they grow too many ways.
     */
    boolean join(int j, int earlier) {
      Block host = merged.get(home[earlier]);
      Block guest = blocks.get(j);
      if (Math.max(host.ways().size(), guest.ways().size()) > MOST_WAYS) {
        return false;
      }
      Block both = host.join(guest, duration);
      if (both.ways().size() > MOST_WAYS) {
        return false;
      }
      home[j] = home[earlier];
      merged.set(home[j], both);
      return true;
    }

    SeriesParallel network() {
      return new SeriesParallel(merged, links.toArray(int[][]::new));
    }
  }
}
