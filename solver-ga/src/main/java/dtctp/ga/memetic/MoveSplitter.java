package dtctp.ga.memetic;

import dtctp.core.solving.Branchless;
import dtctp.core.solving.CriticalPath;
import dtctp.core.solving.FlatProblem;
import dtctp.core.solving.PrecedenceGraph;
import java.util.Arrays;

/** Splits the change from one choice to another into groups, of which any subset is on time. */
final class MoveSplitter {
  static final int END = -1;

  /** The first activity of each group, and for each activity the next in its group. */
  final int[] first;

  final int[] next;

  private final FlatProblem problem;
  private final PrecedenceGraph graph;
  private final CriticalPath path;
  private final long[] start;
  private final DisjointSets groups;
  private final int[] groupOfRoot;

  MoveSplitter(FlatProblem problem) {
    this.problem = problem;
    graph = problem.graph;
    path = new CriticalPath(problem);
    start = new long[problem.size];
    groups = new DisjointSets(problem.size);
    first = new int[problem.size];
    next = new int[problem.size];
    groupOfRoot = new int[problem.size];
  }

  /** Returns the number of groups. {@code layout} is the layout of {@code from}. */
  int split(int[] from, BufferedSchedule layout, int[] to) {
    // Each start moves as little as it can, so that few changes depend on each other.
    for (int j = 0; j < to.length; j++) {
      path.duration[j] = problem.duration[to[j]];
    }
    path.backward(problem.deadline);
    for (int j = 0; j < to.length; j++) {
      start[j] = Branchless.min(layout.start[j], path.late[j]);
    }
    graph.pushLater(path.duration, start, 0);
    groups.reset();
    for (int link = 0; link < graph.linkCount(); link++) {
      int i = graph.tail[link];
      int j = graph.head[link];
      if (graph.headStart(link, start[i], path.duration[i], layout.duration[j]) > layout.start[j]
          || graph.headStart(link, layout.start[i], layout.duration[i], path.duration[j])
              > start[j]) {
        groups.union(i, j);
      }
    }
    Arrays.fill(groupOfRoot, END);
    int count = 0;
    for (int j = 0; j < to.length; j++) {
      if (to[j] != from[j]) {
        int root = groups.find(j);
        if (groupOfRoot[root] == END) {
          first[count] = END;
          groupOfRoot[root] = count++;
        }
        next[j] = first[groupOfRoot[root]];
        first[groupOfRoot[root]] = j;
      }
    }
    return count;
  }
}
