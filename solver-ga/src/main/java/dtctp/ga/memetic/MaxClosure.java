package dtctp.ga.memetic;

import java.util.Arrays;

/** The most profitable set of nodes that is closed under implications, by Dinic's maximum flow. */
final class MaxClosure {
  private static final int NONE = -1;
  private static final long UNLIMITED = 1L << 61;

  private final int[] firstArc;
  private final int[] currentArc;
  private final int[] distance;
  private final int[] stack;
  private final int[] nextArc;
  private final int[] target;
  private final long[] capacity;
  private int arcs;

  MaxClosure(int nodes, int mostImplications) {
    firstArc = new int[nodes];
    currentArc = new int[nodes];
    distance = new int[nodes];
    stack = new int[nodes];
    nextArc = new int[2 * mostImplications];
    target = new int[2 * mostImplications];
    capacity = new long[2 * mostImplications];
  }

  void clear() {
    Arrays.fill(firstArc, NONE);
    arcs = 0;
  }

  /** Taking {@code from} means taking {@code to} as well. */
  void imply(int from, int to) {
    addArc(from, to, UNLIMITED);
    addArc(to, from, 0);
  }

  /** Finds the set. It uses up {@code profit}. */
  void solve(long[] profit) {
    while (label(profit)) {
      System.arraycopy(firstArc, 0, currentArc, 0, firstArc.length);
      for (int source = 0; source < profit.length; source++) {
        drain(source, profit);
      }
    }
  }

  boolean takes(int node) {
    return distance[node] != NONE;
  }

  private void addArc(int from, int to, long room) {
    nextArc[arcs] = firstArc[from];
    target[arcs] = to;
    capacity[arcs] = room;
    firstArc[from] = arcs++;
  }

  /** Labels what the remaining profit can reach, and says whether that includes a loss. */
  private boolean label(long[] profit) {
    int queued = 0;
    for (int node = 0; node < profit.length; node++) {
      distance[node] = profit[node] > 0 ? 0 : NONE;
      if (profit[node] > 0) {
        stack[queued++] = node;
      }
    }
    boolean reachesLoss = false;
    for (int k = 0; k < queued; k++) {
      int node = stack[k];
      reachesLoss |= profit[node] < 0;
      for (int arc = firstArc[node]; arc != NONE; arc = nextArc[arc]) {
        if (capacity[arc] > 0 && distance[target[arc]] == NONE) {
          distance[target[arc]] = distance[node] + 1;
          stack[queued++] = target[arc];
        }
      }
    }
    return reachesLoss;
  }

  private void drain(int source, long[] profit) {
    int depth = 0;
    int node = source;
    while (profit[source] > 0) {
      if (profit[node] < 0) {
        push(source, node, depth, profit);
        depth = 0;
        node = source;
        continue;
      }
      int arc = currentArc[node];
      if (arc != NONE && capacity[arc] > 0 && distance[target[arc]] == distance[node] + 1) {
        stack[depth++] = arc;
        node = target[arc];
      } else if (arc != NONE) {
        currentArc[node] = nextArc[arc];
      } else if (depth > 0) {
        arc = stack[--depth];
        node = target[arc ^ 1];
        currentArc[node] = nextArc[arc];
      } else {
        return;
      }
    }
  }

  private void push(int source, int sink, int depth, long[] profit) {
    long amount = Math.min(profit[source], -profit[sink]);
    for (int k = 0; k < depth; k++) {
      amount = Math.min(amount, capacity[stack[k]]);
    }
    for (int k = 0; k < depth; k++) {
      capacity[stack[k]] -= amount;
      capacity[stack[k] ^ 1] += amount;
    }
    profit[source] -= amount;
    profit[sink] += amount;
  }
}
