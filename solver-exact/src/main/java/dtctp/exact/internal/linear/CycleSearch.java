package dtctp.exact.internal.linear;

import static dtctp.exact.internal.linear.Arcs.TERMS;

import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.subsearch.Meter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Looks for cycles whose cuts the relaxation may violate. Such a cycle has small gaps, and only a
 * few activities that hedge between options. So from each place where one does, Dijkstra's
 * algorithm finds the ways round that are shortest in gaps and hedges, both under some noise.
 * Nothing here needs to be right, since any closed walk is a {@link Cycle}.
 *
 * <p>Each vertex has two <i>sides</i> here, its start and its finish, since a cycle that comes and
 * goes on the same side does not depend on the duration. An <i>edge</i> is an arc between sides, or
 * the duration between those of one vertex.
 */
final class CycleSearch {
  /** As shares of the mean duration: how long an edge that hedges counts, and any other. */
  private static final double HEDGE = 0.07;

  private static final double STEP = 0.005;

  /** In the same shares, the most gaps on a cycle. */
  private static final double MOST_GAPS = 0.7;

  /** A term hedges if its other values are this likely. */
  private static final double HEDGING = 0.08;

  /** The search through one edge ends with so many cycles, or after so many sides. */
  private static final int WALKS = 3;

  private static final int MOST_VISITS = 150;

  /** In nanoseconds, with the making of its cut. */
  private static final long EFFORT_PER_CYCLE = 10_000;

  private final Arcs arcs;
  private final TimeNetwork network;
  private final double unit;
  private final float[] likelihood;
  private final float[] gaps;
  private final boolean[] hedges;

  /** By edge: its two sides, and the term that decides whether it hedges. The arcs come first. */
  private final int[] from;

  private final int[] to;
  private final int[] term;

  /** The edges that are short enough, by side. */
  private final int[] firstAt;

  private final int[] edgesAt;
  private final float[] length;

  /** By side: its way from the root that reached it, and in which search; one more once settled. */
  private final float[] distance;

  private final int[] reachedBy;
  private final int[] reachedIn;
  private final int[] root;
  private final int[] path = new int[MOST_VISITS + 2];
  private int searches;

  /** A binary heap of distances and sides, each pair packed into one number. */
  private long[] heap = new long[64];

  private int queued;

  /** Takes each option's likelihood and each arc's gap. */
  CycleSearch(Arcs arcs, float[] likelihood, float[] gaps, long seed) {
    this.likelihood = likelihood;
    this.gaps = gaps;
    this.arcs = arcs;
    network = arcs.network;
    unit = arcs.meanDuration;
    int count = arcs.tail.length;
    from = new int[count + arcs.sink];
    to = new int[from.length];
    term = new int[from.length];
    Arrays.fill(term, arcs.zero);
    for (int v = 0; v < arcs.sink; v++) {
      from[count + v] = 2 * v;
      to[count + v] = 2 * v + 1;
    }
    for (int arc = 0; arc < count; arc++) {
      from[arc] = side(arc, arcs.tail[arc], arcs.plus[arc]);
      to[arc] = side(arc, arcs.head[arc] % arcs.sink, arcs.minus[arc]);
    }
    firstAt = new int[2 * arcs.sink + 2];
    edgesAt = new int[2 * from.length];
    length = new float[from.length];
    distance = new float[2 * arcs.sink];
    reachedBy = new int[distance.length];
    root = new int[distance.length];
    reachedIn = new int[distance.length];
    hedges = hedges();
    listEdges(new SplittableRandom(seed));
  }

  /** Notes the arc's term at this end where it belongs: between the sides, or on the arc. */
  private int side(int arc, int vertex, int own) {
    if (own != arcs.zero) {
      term[own % TERMS == Arcs.DURATION ? arcs.tail.length + vertex : arc] = own;
    }
    return 2 * vertex + (own != arcs.zero && own % TERMS == Arcs.DURATION ? 1 : 0);
  }

  /** The arcs of each cycle that it finds, once. */
  List<int[]> walks(Meter meter) {
    List<int[]> walks = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    for (int edge = 0; edge < from.length; edge++) {
      if (hedges[term[edge]] && length[edge] >= 0) {
        meter.poll();
        for (int[] walk : walksThrough(edge)) {
          if (seen.add(key(walk)) && Cut.sum(gaps, walk) <= MOST_GAPS * unit) {
            walks.add(walk);
          }
        }
      }
    }
    meter.count(EFFORT_PER_CYCLE * seen.size());
    return walks;
  }

  /** The same for any order of the arcs. */
  private static long key(int[] walk) {
    long key = 0;
    for (int arc : walk) {
      long mixed = (arc + 1) * 0x9E3779B97F4A7C15L;
      key += (mixed ^ mixed >>> 29) * mixed;
    }
    return key;
  }

  /** By term, whether enough likelihood lies on other values than the likeliest option's. */
  private boolean[] hedges() {
    boolean[] hedges = new boolean[arcs.zero + 1];
    for (int j = 0; j < network.problem.size; j++) {
      int first = network.firstOption(j);
      int end = network.firstOption(j + 1);
      int best = first;
      for (int option = first; option < end; option++) {
        best = likelihood[option] > likelihood[best] ? option : best;
      }
      for (int kind = 0; kind < TERMS; kind++) {
        double others = 0;
        for (int option = first; option < end; option++) {
          others +=
              likelihood[option] > 0 && arcs.term(option, kind) != arcs.term(best, kind)
                  ? likelihood[option]
                  : 0;
        }
        hedges[TERMS * j + kind] = others > HEDGING;
      }
    }
    return hedges;
  }

  /** An edge that no cycle should take gets a negative length. */
  private void listEdges(SplittableRandom random) {
    for (int edge = 0; edge < from.length; edge++) {
      double gap = edge < gaps.length ? gaps[edge] : 0;
      double own = hedges[term[edge]] ? HEDGE : STEP;
      length[edge] =
          gap > MOST_GAPS * unit / 2 || (edge >= gaps.length && term[edge] == arcs.zero)
              ? -1
              : (float) (gap * (0.5 + random.nextDouble()) + 2 * own * unit * random.nextDouble());
      firstAt[from[edge] + 2] += length[edge] >= 0 ? 1 : 0;
      firstAt[to[edge] + 2] += length[edge] >= 0 ? 1 : 0;
    }
    for (int side = 2; side < firstAt.length; side++) {
      firstAt[side] += firstAt[side - 1];
    }
    for (int edge = 0; edge < from.length; edge++) {
      if (length[edge] >= 0) {
        edgesAt[firstAt[from[edge] + 1]++] = edge;
        edgesAt[firstAt[to[edge] + 1]++] = edge;
      }
    }
  }

  /**
   * Grows a tree of shortest paths from each end of an edge. Each further edge between the two
   * trees closes a cycle, and the first few are returned.
   */
  private List<int[]> walksThrough(int closing) {
    List<int[]> walks = new ArrayList<>();
    searches += 2;
    queued = 0;
    reach(from[closing], 0, closing, from[closing]);
    reach(to[closing], 0, closing, to[closing]);
    for (int visits = 0; queued > 0 && visits < MOST_VISITS && walks.size() < WALKS; ) {
      int side = (int) pop();
      if (reachedIn[side] == searches) {
        reachedIn[side]++;
        visits++;
        // Ways still meet at a hub such as the source, but none goes on through all its edges.
        int end = Math.min(firstAt[side + 1], firstAt[side] + MOST_VISITS);
        for (int k = firstAt[side]; k < end; k++) {
          int edge = edgesAt[k];
          int other = from[edge] + to[edge] - side;
          if (reachedIn[other] <= searches) {
            reach(other, distance[side] + length[edge], edge, root[side]);
          } else if (root[other] != root[side] && edge != closing) {
            walks.add(walk(edge, closing));
          }
        }
      }
    }
    return walks;
  }

  /** The arcs of the cycle, in order. */
  private int[] walk(int meeting, int closing) {
    int count = 0;
    for (int end = 0; end < 2; end++) {
      int side = end == 0 ? to[meeting] : from[meeting];
      int begun = count;
      for (int edge = reachedBy[side]; edge != closing; edge = reachedBy[side]) {
        path[count++] = edge;
        side = from[edge] + to[edge] - side;
      }
      for (int k = begun, last = count - 1; end == 1 && k < last; k++, last--) {
        int edge = path[k];
        path[k] = path[last];
        path[last] = edge;
      }
      path[count++] = end == 0 ? closing : meeting;
    }
    int kept = 0;
    for (int k = 0; k < count; k++) {
      path[kept] = path[k];
      kept += path[k] < arcs.tail.length ? 1 : 0;
    }
    return Arrays.copyOf(path, kept);
  }

  private void reach(int side, float far, int edge, int origin) {
    if (reachedIn[side] == searches && distance[side] <= far) {
      return;
    }
    reachedIn[side] = searches;
    distance[side] = far;
    reachedBy[side] = edge;
    root[side] = origin;
    heap = queued < heap.length ? heap : Arrays.copyOf(heap, 2 * queued);
    long entry = (long) Float.floatToRawIntBits(far) << 32 | side;
    int at = queued++;
    for (; at > 0 && heap[(at - 1) / 2] > entry; at = (at - 1) / 2) {
      heap[at] = heap[(at - 1) / 2];
    }
    heap[at] = entry;
  }

  private long pop() {
    long least = heap[0];
    long entry = heap[--queued];
    int at = 0;
    for (int child = 1; child < queued; at = child, child = 2 * at + 1) {
      child += child + 1 < queued && heap[child + 1] < heap[child] ? 1 : 0;
      if (heap[child] >= entry) {
        break;
      }
      heap[at] = heap[child];
    }
    heap[at] = entry;
    return least;
  }
}
