package dtctp.exact.internal.timeindexed;

import dtctp.exact.internal.timeindexed.Subproblem.Position;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.TreeSet;

/**
 * The open nodes, lowest bound first, in limited memory. When it is full, the least promising give
 * up their positions for their root's; when even that is not enough, new nodes go depth first.
 */
final class Frontier {
  private static final Comparator<Node> BEST_FIRST =
      Comparator.comparingLong(Node::leastObjective).thenComparingLong(node -> -node.order);

  private static final int BYTES_PER_WINDOW = 24;

  /** What all nodes of one threshold share. */
  @SuppressWarnings("ArrayRecordComponent")
  record Root(int[] owners, Position position) {}

  record Node(Subproblem problem, Root root, long leastObjective, long order) {}

  private final long mostBytes;
  private final TreeSet<Node> queue = new TreeSet<>(BEST_FIRST);
  private final TreeSet<Node> withOwnPosition = new TreeSet<>(BEST_FIRST);
  private final Deque<Node> stack = new ArrayDeque<>();
  private long positionBytes;
  private long added;

  Frontier(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  void add(Subproblem problem, Root root, long leastObjective) {
    Node node =
        new Node(problem, root, Math.max(leastObjective, problem.leastObjective()), added++);
    long windowBytes = (long) BYTES_PER_WINDOW * problem.windows.from.length * queue.size();
    if (windowBytes > mostBytes) {
      stack.push(node);
      return;
    }
    queue.add(node);
    withOwnPosition.add(node);
    positionBytes += problem.position.bytes();
    while (positionBytes + windowBytes > mostBytes) {
      Node worst = withOwnPosition.last();
      release(worst);
      worst.problem.restartAt(worst.root.position);
    }
  }

  Node take() {
    if (!stack.isEmpty()) {
      return stack.pop();
    }
    Node best = queue.first();
    queue.remove(best);
    release(best);
    return best;
  }

  /** The largest value if no node is open. */
  long leastObjective() {
    long least = queue.isEmpty() ? Long.MAX_VALUE : queue.first().leastObjective;
    for (Node node : stack) {
      least = Math.min(least, node.leastObjective);
    }
    return least;
  }

  private void release(Node node) {
    if (withOwnPosition.remove(node)) {
      positionBytes -= node.problem.position.bytes();
    }
  }
}
