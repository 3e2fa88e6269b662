package dtctp.ga.internal.memetic;

import dtctp.core.internal.Branchless;
import dtctp.core.internal.FlatProblem;
import dtctp.ga.internal.Rng;
import java.util.Arrays;

/**
 * A random spanning forest that prefers tight links. Each other link is cut at a time inside its
 * gap, which leaves the activities windows: any schedule of the forest within them is feasible.
 */
final class SpanningForest {
  static final int NONE = -1;
  private static final int CLASSES = 64;

  /** How loose a link without a gap counts as, so that tight links come in random order. */
  private static final double LEAST_LOOSENESS = 4;

  /** The activities, each before its parent. */
  final int[] order;

  final int[] parent;
  final int[] firstChild;
  final int[] nextSibling;

  /** Whether an activity is its parent's predecessor; true for a root. */
  final boolean[] precedesParent;

  final long[] earliestStart;
  final long[] latestFinish;

  /** The window of the schedule that is delayed by the buffers. */
  final long[] earliestDelayedStart;

  final long[] latestDelayedFinish;

  private final FlatProblem problem;
  private final double classesPerTime;
  private final int[] linkClass;
  private final int[] classEnd = new int[CLASSES + 1];
  private final int[] sorted;
  private final int[] shuffled;
  private final DisjointSets trees;
  private final int[] degree;

  SpanningForest(FlatProblem problem, double usualSpread) {
    this.problem = problem;
    int size = problem.size;
    classesPerTime = CLASSES / usualSpread;
    order = new int[size];
    parent = new int[size];
    firstChild = new int[size];
    nextSibling = new int[size];
    precedesParent = new boolean[size];
    earliestStart = new long[size];
    latestFinish = new long[size];
    earliestDelayedStart = new long[size];
    latestDelayedFinish = new long[size];
    degree = new int[size];
    trees = new DisjointSets(size);
    linkClass = new int[problem.tail.length];
    sorted = new int[problem.tail.length];
    shuffled = new int[problem.tail.length];
  }

  void draw(BufferedSchedule layout, long horizon, Rng rng) {
    sortByTightness(layout, rng);
    trees.reset();
    Arrays.fill(degree, 0);
    Arrays.fill(parent, 0);
    Arrays.fill(earliestStart, 0);
    Arrays.fill(earliestDelayedStart, 0);
    Arrays.fill(latestFinish, horizon);
    Arrays.fill(latestDelayedFinish, problem.deadline);
    // Cutting every gap at the same share keeps the free time on one side, where it adds up.
    long share = rng.below(257);
    for (int link : sorted) {
      int i = problem.tail[link];
      int j = problem.head[link];
      if (trees.union(i, j)) {
        degree[i]++;
        degree[j]++;
        parent[i] ^= j;
        parent[j] ^= i;
      } else {
        cut(layout, i, j, share);
      }
    }
    peel();
    orderByNumber();
  }

  /**
   * Keeps each activity before its parent, but visits memory in order, as a large project needs.
   */
  private void orderByNumber() {
    Arrays.fill(degree, 0);
    for (int up : parent) {
      if (up != NONE) {
        degree[up]++;
      }
    }
    int placed = 0;
    for (int next = 0; next < order.length; next++) {
      for (int j = next; j != NONE && j <= next && degree[j] == 0; j = parent[j]) {
        order[placed++] = j;
        if (parent[j] != NONE) {
          degree[parent[j]]--;
        }
      }
    }
  }

  private void sortByTightness(BufferedSchedule layout, Rng rng) {
    Arrays.fill(classEnd, 0);
    for (int link = 0; link < sorted.length; link++) {
      int i = problem.tail[link];
      int j = problem.head[link];
      long gap = layout.start[j] - layout.start[i] - layout.duration[i];
      gap += Branchless.min(0, layout.buffer[j] - layout.buffer[i]);
      long bits = rng.nextLong();
      double looseness =
          ((double) gap * classesPerTime + LEAST_LOOSENESS) * (double) (bits & 0xFFFF) * 0x1p-16;
      linkClass[link] = (int) Branchless.min((long) looseness, CLASSES - 1);
      classEnd[linkClass[link] + 1]++;
      int other = (int) (((bits >>> 32) * (link + 1)) >>> 32);
      shuffled[link] = shuffled[other];
      shuffled[other] = link;
    }
    for (int c = 0; c < CLASSES; c++) {
      classEnd[c + 1] += classEnd[c];
    }
    for (int link : shuffled) {
      sorted[classEnd[linkClass[link]]++] = link;
    }
  }

  private void cut(BufferedSchedule layout, int i, int j, long share) {
    long finish = layout.start[i] + layout.duration[i];
    long time = finish + (((layout.start[j] - finish) * share) >> 8);
    latestFinish[i] = Branchless.min(latestFinish[i], time);
    earliestStart[j] = Branchless.max(earliestStart[j], time);
    finish += layout.buffer[i];
    time = finish + (((layout.start[j] + layout.buffer[j] - finish) * share) >> 8);
    latestDelayedFinish[i] = Branchless.min(latestDelayedFinish[i], time);
    earliestDelayedStart[j] = Branchless.max(earliestDelayedStart[j], time);
  }

  /** Removes leaves one by one. Until then, {@link #parent} is the xor of a node's neighbours. */
  private void peel() {
    Arrays.fill(firstChild, NONE);
    int queued = 0;
    for (int j = 0; j < order.length; j++) {
      order[queued] = j;
      queued += Branchless.less(degree[j], 2);
    }
    for (int k = 0; k < order.length; k++) {
      int j = order[k];
      if (degree[j] == 0) {
        parent[j] = NONE;
        precedesParent[j] = true;
        continue;
      }
      int up = parent[j];
      precedesParent[j] = j < up;
      nextSibling[j] = firstChild[up];
      firstChild[up] = j;
      parent[up] ^= j;
      if (--degree[up] == 1) {
        order[queued++] = up;
      }
    }
  }
}
