package dtctp.exact.internal.scenario;

import dtctp.core.internal.Network;
import dtctp.core.internal.ScaledProblem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The mirror image of the network, on which the search runs: links are reversed, so early times
 * here are the project's latest times, which no stretch changes. One more node, numbered {@code
 * size}, comes last; it has links only if the makespan has a cost.
 */
final class Layout {
  final ScaledProblem problem;
  final int size;
  final int[] order;

  /** In the order of branching. */
  final int[][] predecessors;

  final int[][] successors;

  /** For each successor, this activity's place among that one's predecessors. */
  final int[][] place;

  /** The earliest start if all modes are the fastest, or all the slowest. */
  final long[] fastHead;

  final long[] slowHead;

  /** The longest path after the finish if all modes are the fastest, or all the slowest. */
  final long[] fastTail;

  final long[] slowTail;

  final long[] longest;

  Layout(ScaledProblem problem) {
    this.problem = problem;
    this.size = problem.size;
    this.successors = new int[size + 1][];
    int[] end = problem.indirectRate > 0 ? new int[] {size} : new int[0];
    Arrays.setAll(
        successors,
        j ->
            j == size
                ? new int[0]
                : problem.predecessors[j].length > 0 ? problem.predecessors[j] : end);
    this.predecessors = Network.reverse(successors);
    long[] shortest = new long[size + 1];
    this.longest = new long[size + 1];
    for (int j = 0; j < size; j++) {
      shortest[j] = Arrays.stream(problem.duration[j]).min().orElseThrow();
      longest[j] = Arrays.stream(problem.duration[j]).max().orElseThrow();
    }
    this.fastHead = heads(shortest);
    this.slowHead = heads(longest);
    this.fastTail = tails(shortest);
    this.slowTail = tails(longest);
    this.order = justInTime();
    int[] depth = new int[size];
    for (int d = 0; d < size; d++) {
      depth[order[d]] = d;
    }
    Arrays.setAll(
        predecessors,
        j -> sorted(Arrays.stream(predecessors[j]), Comparator.comparingInt(i -> depth[i])));
    this.place = new int[size + 1][];
    Arrays.setAll(
        place, j -> Arrays.stream(successors[j]).map(s -> indexOf(j, predecessors[s])).toArray());
  }

  int links() {
    return Arrays.stream(successors).mapToInt(ends -> ends.length).sum();
  }

  /** The most slack that a mode can have; negative if it cannot meet the deadline. */
  long mostSlack(int j, int mode) {
    return problem.deadline - problem.duration[j][mode] - fastHead[j] - fastTail[j];
  }

  /** The earliest start from which a mode can be critical while nothing stretches. */
  long firstCriticalStart(int j, int mode) {
    return problem.deadline
        - problem.duration[j][mode]
        - slowTail[j]
        - problem.criticalSlack[j][mode];
  }

  /**
   * Places each activity only when a successor needs it, longest paths first. Few links then join
   * the fixed activities to the rest, and those with slack to spare multiply the tree late.
   */
  private int[] justInTime() {
    Set<Integer> placed = new LinkedHashSet<>();
    placeAll(IntStream.range(0, size).filter(j -> problem.predecessors[j].length == 0), placed);
    return placed.stream().mapToInt(Integer::intValue).toArray();
  }

  private void placeAll(IntStream activities, Set<Integer> placed) {
    for (int j : sorted(activities, Comparator.comparingLong(i -> -slowHead[i] - longest[i]))) {
      if (!placed.contains(j)) {
        placeAll(Arrays.stream(predecessors[j]), placed);
        placed.add(j);
      }
    }
  }

  private long[] heads(long[] duration) {
    long[] head = new long[size + 1];
    for (int j = size - 1; j >= 0; j--) {
      for (int s : successors[j]) {
        head[s] = Math.max(head[s], head[j] + duration[j]);
      }
    }
    return head;
  }

  private long[] tails(long[] duration) {
    long[] tail = new long[size + 1];
    for (int j = 0; j < size; j++) {
      for (int s : successors[j]) {
        tail[j] = Math.max(tail[j], tail[s] + duration[s]);
      }
    }
    return tail;
  }

  private static int[] sorted(IntStream activities, Comparator<Integer> by) {
    return activities.boxed().sorted(by).mapToInt(Integer::intValue).toArray();
  }

  private static int indexOf(int activity, int[] among) {
    int index = 0;
    while (among[index] != activity) {
      index++;
    }
    return index;
  }
}
