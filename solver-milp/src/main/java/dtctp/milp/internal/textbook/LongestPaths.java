package dtctp.milp.internal.textbook;

import dtctp.core.internal.ScaledProblem;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** The Benders subproblem: the longest path through each activity, for mixtures of modes. */
final class LongestPaths {
  private static final int NONE = -1;

  private final double[] duration;
  private final double[] head;
  private final double[] tail;
  private final int[] previous;
  private final int[] next;

  LongestPaths(ScaledProblem problem, double[][] weights) {
    int size = problem.size;
    this.duration = new double[size];
    for (int j = 0; j < size; j++) {
      for (int m = 0; m < weights[j].length; m++) {
        duration[j] += weights[j][m] * (double) problem.duration[j][m];
      }
    }
    this.head = new double[size];
    this.tail = new double[size];
    this.previous = new int[size];
    this.next = new int[size];
    for (int j = 0; j < size; j++) {
      previous[j] = extend(head, j, problem.predecessors[j]);
      next[size - 1 - j] = extend(tail, size - 1 - j, problem.successors[size - 1 - j]);
    }
  }

  double lengthThrough(int j) {
    return head[j] + duration[j] + tail[j];
  }

  /** The activities, those on the longest paths first. */
  List<Integer> longestFirst() {
    return IntStream.range(0, duration.length)
        .boxed()
        .sorted(Comparator.comparingDouble(j -> -lengthThrough(j)))
        .toList();
  }

  List<Integer> pathThrough(int j) {
    Deque<Integer> path = new ArrayDeque<>();
    for (int i = j; i != NONE; i = previous[i]) {
      path.addFirst(i);
    }
    for (int i = next[j]; i != NONE; i = next[i]) {
      path.addLast(i);
    }
    return List.copyOf(path);
  }

  private int extend(double[] length, int j, int[] neighbours) {
    int farthest =
        Arrays.stream(neighbours)
            .reduce((a, b) -> length[b] + duration[b] > length[a] + duration[a] ? b : a)
            .orElse(NONE);
    length[j] = farthest == NONE ? 0 : length[farthest] + duration[farthest];
    return farthest;
  }
}
