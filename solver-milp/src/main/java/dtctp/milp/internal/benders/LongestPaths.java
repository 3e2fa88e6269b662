package dtctp.milp.internal.benders;

import dtctp.core.solving.PrecedenceGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Benders subproblem: the path through each activity that overruns most. It has passes of its
 * own, since a mixture of modes has a fractional duration and a cut needs the path itself.
 */
final class LongestPaths {
  private static final int NONE = -1;
  private static final double LEAST_OVERRUN = 1e-4;

  private final PrecedenceGraph graph;
  private final double[] duration;
  private final double makespan;
  private final double[] earliest;
  private final double[] latest;
  private final int[] linkBefore;
  private final int[] linkAfter;

  LongestPaths(PrecedenceGraph graph, double[] duration, double makespan) {
    this.graph = graph;
    this.duration = duration;
    this.makespan = makespan;
    this.earliest = Arrays.stream(graph.startAfter).asDoubleStream().toArray();
    this.latest = new double[graph.size];
    Arrays.setAll(latest, j -> Math.min(makespan, (double) graph.finishBy[j]) - duration[j]);
    this.linkBefore = new int[graph.size];
    Arrays.fill(linkBefore, NONE);
    this.linkAfter = linkBefore.clone();
    for (int link = 0; link < graph.linkCount(); link++) {
      double start = earliest[graph.tail[link]] + distance(link);
      if (start >= earliest[graph.head[link]]) {
        earliest[graph.head[link]] = start;
        linkBefore[graph.head[link]] = link;
      }
    }
    for (int link = graph.linkCount() - 1; link >= 0; link--) {
      double start = latest[graph.head[link]] - distance(link);
      if (start <= latest[graph.tail[link]]) {
        latest[graph.tail[link]] = start;
        linkAfter[graph.tail[link]] = link;
      }
    }
  }

  /** Paths that overrun, the worst first, which between them cover every late activity. */
  List<PathCut> cuts() {
    List<Integer> late =
        IntStream.range(0, graph.size)
            .filter(j -> earliest[j] - latest[j] > LEAST_OVERRUN)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> latest[j] - earliest[j]))
            .toList();
    boolean[] covered = new boolean[graph.size];
    List<PathCut> cuts = new ArrayList<>();
    for (int j : late) {
      if (!covered[j]) {
        PathCut cut = pathThrough(j);
        covered[cut.first()] = true;
        cut.links().forEach(link -> covered[graph.head[link]] = true);
        cuts.add(cut);
      }
    }
    return cuts;
  }

  private PathCut pathThrough(int activity) {
    Deque<Integer> links = new ArrayDeque<>();
    int first = activity;
    for (; linkBefore[first] != NONE; first = graph.tail[linkBefore[first]]) {
      links.addFirst(linkBefore[first]);
    }
    int last = activity;
    for (; linkAfter[last] != NONE; last = graph.head[linkAfter[last]]) {
      links.addLast(linkAfter[last]);
    }
    return new PathCut(first, List.copyOf(links), (double) graph.finishBy[last] < makespan);
  }

  private double distance(int link) {
    return (double) graph.lag[link]
        + (graph.fromFinish[link] ? duration[graph.tail[link]] : 0)
        - (graph.toFinish[link] ? duration[graph.head[link]] : 0);
  }
}
