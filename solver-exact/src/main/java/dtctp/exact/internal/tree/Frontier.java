package dtctp.exact.internal.tree;

import dtctp.exact.internal.minplus.MinPlus;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.TreeSet;

/**
 * The open subproblems, lowest bound first, in limited memory. When it is full, the least promising
 * give up their positions for their fallback; when even that is not enough, new ones go depth
 * first.
 */
final class Frontier {
  private static final Comparator<Entry> BEST_FIRST =
      Comparator.comparingLong(Entry::bound).thenComparingLong(entry -> -entry.order);

  private record Entry(Subproblem problem, long bound, long order, long positionBytes) {}

  private final long mostBytes;
  private final TreeSet<Entry> queue = new TreeSet<>(BEST_FIRST);
  private final TreeSet<Entry> withOwnPosition = new TreeSet<>(BEST_FIRST);
  private final Deque<Entry> stack = new ArrayDeque<>();
  private long positionBytes;
  private long windowBytes;
  private long added;

  Frontier(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  void add(Subproblem problem) {
    Entry entry = new Entry(problem, problem.bound(), added++, problem.position.bytes());
    if (windowBytes + problem.windows.bytes() > mostBytes) {
      stack.push(entry);
      return;
    }
    queue.add(entry);
    withOwnPosition.add(entry);
    windowBytes += problem.windows.bytes();
    positionBytes += entry.positionBytes;
    while (positionBytes + windowBytes > mostBytes) {
      Entry worst = withOwnPosition.last();
      release(worst);
      worst.problem.displace();
    }
  }

  Subproblem take() {
    if (!stack.isEmpty()) {
      return stack.pop().problem;
    }
    Entry best = queue.first();
    queue.remove(best);
    release(best);
    windowBytes -= best.problem.windows.bytes();
    return best.problem;
  }

  /** In ticks; FAR if nothing is open. */
  long bound() {
    long least = queue.isEmpty() ? MinPlus.FAR : queue.first().bound;
    for (Entry entry : stack) {
      least = Math.min(least, entry.bound);
    }
    return least;
  }

  private void release(Entry entry) {
    if (withOwnPosition.remove(entry)) {
      positionBytes -= entry.positionBytes;
    }
  }
}
