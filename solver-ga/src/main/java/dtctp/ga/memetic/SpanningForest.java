package dtctp.ga.memetic;

import dtctp.core.solving.Branchless;
import dtctp.core.solving.FlatProblem;
import dtctp.core.solving.PrecedenceGraph;
import dtctp.ga.baseline.Rng;
import java.util.Arrays;

/**
 * A random spanning forest that prefers tight links, by Kruskal's algorithm. Each other link is cut
 * at a time inside its gap, which leaves the activities windows: any schedule of the forest within
 * them is feasible.
 */
final class SpanningForest {
  static final int NONE = -1;
  private static final int CLASSES = 64;

  /** How loose a link without a gap counts as, so that tight links come in random order. */
  private static final double LEAST_LOOSENESS = 4;

  /** The activities, each before its parent. */
  final int[] order;

  final int[] parent;

  /** The link that joins an activity to its parent. */
  final int[] parentLink;

  final int[] firstChild;
  final int[] nextSibling;

  /** Whether an activity is its parent's predecessor; true for a root. */
  final boolean[] precedesParent;

  /** Each activity's window, by {@link #end}. */
  private final long[] earliest;

  private final long[] latest;

  /** The same for the schedule that is delayed by the buffers. */
  private final long[] earliestDelayed;

  private final long[] latestDelayed;

  private final FlatProblem problem;
  private final PrecedenceGraph graph;
  private final double classesPerTime;
  private final int[] linkClass;
  private final int[] classEnd = new int[CLASSES + 1];
  private final int[] sorted;
  private final int[] shuffled;
  private final DisjointSets trees;
  private final int[] degree;

  SpanningForest(FlatProblem problem, double usualSpread) {
    this.problem = problem;
    graph = problem.graph;
    int size = problem.size;
    classesPerTime = CLASSES / usualSpread;
    order = new int[size];
    parent = new int[size];
    firstChild = new int[size];
    nextSibling = new int[size];
    precedesParent = new boolean[size];
    parentLink = new int[size];
    earliest = new long[2 * size];
    latest = new long[2 * size];
    earliestDelayed = new long[2 * size];
    latestDelayed = new long[2 * size];
    degree = new int[size];
    trees = new DisjointSets(size);
    linkClass = new int[graph.linkCount()];
    sorted = new int[graph.linkCount()];
    shuffled = new int[graph.linkCount()];
  }

  void draw(BufferedSchedule layout, long horizon, Rng rng) {
    sortByTightness(layout, rng);
    trees.reset();
    Arrays.fill(degree, 0);
    Arrays.fill(parentLink, 0);
    Arrays.fill(earliest, 0);
    Arrays.fill(earliestDelayed, 0);
    Arrays.fill(latest, horizon);
    Arrays.fill(latestDelayed, problem.deadline);
    for (int j = 0; !graph.isPlain() && j < problem.size; j++) {
      earliest[end(j, false)] = graph.startAfter[j];
      latest[end(j, false)] = latest[end(j, true)] = graph.lastFinish(j, horizon);
      latestDelayed[end(j, false)] = graph.lastFinish(j, problem.deadline);
      latestDelayed[end(j, true)] = graph.latestFinish(j, problem.deadline);
    }
    // Cutting every gap at the same share keeps the free time on one side, where it adds up.
    long share = rng.below(257);
    for (int link : sorted) {
      int i = graph.tail[link];
      int j = graph.head[link];
      if (trees.union(i, j)) {
        degree[i]++;
        degree[j]++;
        parentLink[i] ^= link;
        parentLink[j] ^= link;
      } else {
        cut(layout, link, share);
      }
    }
    peel();
    orderByNumber();
  }

  /** The earliest time that the window leaves one end of an activity with this buffer. */
  long earliest(int activity, boolean atFinish, long buffer) {
    int end = end(activity, atFinish);
    return Branchless.max(earliest[end], earliestDelayed[end] - buffer);
  }

  long latest(int activity, boolean atFinish, long buffer) {
    int end = end(activity, atFinish);
    return Branchless.min(latest[end], latestDelayed[end] - buffer);
  }

  private static int end(int activity, boolean atFinish) {
    return 2 * activity + (atFinish ? 1 : 0);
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
      long gap = layout.bufferedGap(link, layout);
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

  private void cut(BufferedSchedule layout, int link, long share) {
    int i = graph.tail[link];
    int j = graph.head[link];
    int from = end(i, graph.fromFinish[link]);
    int to = end(j, graph.toFinish[link]);
    long leaves = layout.time(i, graph.fromFinish[link]);
    long held = layout.time(j, graph.toFinish[link]);
    long time = leaves + (((graph.before(link, held) - leaves) * share) >> 8);
    latest[from] = Branchless.min(latest[from], time);
    earliest[to] = Branchless.max(earliest[to], graph.after(link, time));
    leaves += layout.buffer[i];
    time = leaves + (((graph.before(link, held + layout.buffer[j]) - leaves) * share) >> 8);
    latestDelayed[from] = Branchless.min(latestDelayed[from], time);
    earliestDelayed[to] = Branchless.max(earliestDelayed[to], graph.after(link, time));
  }

  /** Removes leaves one by one. Until then, {@link #parentLink} is the xor of a node's links. */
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
      int link = parentLink[j];
      int up = graph.tail[link] ^ graph.head[link] ^ j;
      parent[j] = up;
      precedesParent[j] = j < up;
      nextSibling[j] = firstChild[up];
      firstChild[up] = j;
      parentLink[up] ^= link;
      if (--degree[up] == 1) {
        order[queued++] = up;
      }
    }
  }
}
