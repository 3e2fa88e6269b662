package dtctp.exact.internal.reduction;

import dtctp.core.solving.ScaledProblem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.LongBinaryOperator;

/** Activities that act as one: their undominated ways to run together, shortest first. */
record Block(int firstActivity, List<Way> ways) {
  sealed interface Way {
    long duration();

    long cost();

    /** The mode that this way gives each activity of its block. */
    default List<Pick> picks() {
      List<Pick> picks = new ArrayList<>();
      Deque<Way> open = new ArrayDeque<>(List.of(this));
      while (!open.isEmpty()) {
        Way way = open.pop();
        if (way instanceof Pair pair) {
          open.push(pair.one);
          open.push(pair.other);
        } else {
          picks.add((Pick) way);
        }
      }
      return picks;
    }
  }

  record Pick(long duration, long cost, int activity, int mode) implements Way {}

  private record Pair(long duration, long cost, Way one, Way other) implements Way {}

  static Block of(ScaledProblem problem, int activity) {
    List<Way> ways = new ArrayList<>();
    for (int m : DominatedModes.kept(problem, activity, true)) {
      ways.add(new Pick(problem.duration[activity][m], problem.cost[activity][m], activity, m));
    }
    return new Block(activity, ways);
  }

  /** Both blocks as one, whose duration is the sum of theirs in series, the larger in parallel. */
  Block join(Block other, LongBinaryOperator duration) {
    List<Way> pairs = new ArrayList<>();
    for (Way mine : ways) {
      for (Way theirs : other.ways) {
        long span = duration.applyAsLong(mine.duration(), theirs.duration());
        pairs.add(new Pair(span, mine.cost() + theirs.cost(), mine, theirs));
      }
    }
    pairs.sort(Comparator.comparingLong(Way::duration).thenComparingLong(Way::cost));
    List<Way> undominated = new ArrayList<>();
    for (Way way : pairs) {
      if (undominated.isEmpty() || way.cost() < undominated.get(undominated.size() - 1).cost()) {
        undominated.add(way);
      }
    }
    return new Block(firstActivity, undominated);
  }

  /** The index of the cheapest way that takes no longer than {@code span}, or of the shortest. */
  int cheapestWithin(long span) {
    int index = 0;
    while (index + 1 < ways.size() && ways.get(index + 1).duration() <= span) {
      index++;
    }
    return index;
  }
}
