package dtctp.core.solving;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.LinkType;
import dtctp.core.Project;
import dtctp.core.question.Question;
import dtctp.core.question.TimeRates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Shrinks a network to what the choice of modes can change, where slack plays no part. It drops the
 * links that never make anything late or dear, and bridges activities of fixed duration by
 * composing the maps of their links. The invariant is that every choice stays as late or on time as
 * it was, and that if it is on time, every time that has a price stays the same.
 */
final class Contraction {
  /** A link as one of its ends sees it. */
  private record Neighbour(int activity, LinkType type) {}

  private final TimedNetwork whole;
  private final Project project;
  private final PrecedenceGraph graph;
  private final long[] shortest;
  private final long[] longest;

  /** The first start that matters; then the last starts and the last finishes. */
  private final long[] firstStart;

  private final long[][] last;

  /** By activity, whether its own finish can be late or dear. */
  private final boolean[] watched;

  private final List<Map<Neighbour, TimeMap>> into = new ArrayList<>();
  private final List<Map<Neighbour, TimeMap>> outOf = new ArrayList<>();

  private Contraction(TimedNetwork whole, Project project) {
    this.whole = whole;
    this.project = project;
    graph = whole.graph();
    shortest = whole.durations(Math::min);
    longest = whole.durations(Math::max);
    firstStart = new long[graph.size];
    last = whole.lastEarlyTimes();
    watched = new boolean[graph.size];
    for (int j = 0; j < graph.size; j++) {
      into.add(new LinkedHashMap<>());
      outOf.add(new LinkedHashMap<>());
    }
  }

  /**
   * The activities that are left out take their cheapest modes.
   *
   * @param waiting whether starts are held back as far as is harmless, which may take a finer unit
   */
  static TimedNetwork of(
      TimedNetwork whole,
      Project project,
      Question question,
      List<TimeRates> rates,
      boolean waiting) {
    Contraction contraction = new Contraction(whole, project);
    contraction.keepLinksThatMatter(question, rates, waiting);
    for (boolean shrunk = true; shrunk; ) {
      shrunk = false;
      for (int j = 0; j < whole.graph().size; j++) {
        shrunk |= contraction.bridge(j);
      }
    }
    return contraction.remainder(question.model() != CostModel.NOMINAL);
  }

  private void keepLinksThatMatter(Question question, List<TimeRates> further, boolean waiting) {
    long[] firstFinish = new long[graph.size];
    long leastMakespan = graph.earliestTimes(shortest, longest, firstStart, firstFinish);
    // A time that has a price counts as late from its least value on.
    boolean priced =
        !TimeRates.of(question).isFree()
            || further.stream().anyMatch(rates -> rates.milestone() == null);
    long deadline = priced ? Math.min(whole.deadline(), leastMakespan - 1) : whole.deadline();
    long[] dates = graph.finishBy.clone();
    for (int j = 0; j < graph.size; j++) {
      String id = activity(j).id();
      if (further.stream().anyMatch(rates -> id.equals(rates.milestone()))) {
        dates[j] = Math.min(dates[j], firstFinish[j] - 1);
      }
      watched[j] =
          last[1][j] > dates[j] || (graph.canFinishLast(j) && graph.end(j, last[1][j]) > deadline);
    }
    long[][] safe = harmlessTimes(dates, deadline);
    // To wait until then costs nothing, and it narrows every window to the delay that is to be made
    // up.
    for (int j = 0; waiting && j < graph.size; j++) {
      firstStart[j] =
          Math.max(
              firstStart[j], Math.min(safe[0][j], Math.min(last[0][j], last[1][j] - longest[j])));
    }
    for (PrecedenceGraph.Arc arc : graph.arcs()) {
      TimeMap map = arc.map() == null ? TimeMap.shift(arc.lag()) : arc.map();
      if (map.apply(last(arc.tail(), arc.type()))
          > safe[arc.type().toFinish() ? 1 : 0][arc.head()]) {
        link(arc.tail(), arc.head(), arc.type(), map);
      }
    }
  }

  /**
   * The starts, and then the finishes, to which a link may hold an activity at no harm: whatever
   * the modes, all that follows from it is on time, or is no later than it would be anyway.
   */
  private long[][] harmlessTimes(long[] dates, long deadline) {
    long[][] safe = new long[2][graph.size];
    for (int j = graph.size - 1; j >= 0; j--) {
      long[] own = {
        PrecedenceGraph.NO_DATE,
        graph.canFinishLast(j) ? Math.min(dates[j], graph.lastFinish(j, deadline)) : dates[j]
      };
      for (int link = graph.firstOut[j]; link < graph.firstOut[j + 1]; link++) {
        int end = graph.fromFinish[link] ? 1 : 0;
        own[end] =
            Math.min(
                own[end], graph.before(link, safe[graph.toFinish[link] ? 1 : 0][graph.head[link]]));
      }
      safe[0][j] = Math.max(firstStart[j], Math.min(own[0], own[1] - longest[j]));
      safe[1][j] = Math.max(safe[0][j] + shortest[j], Math.min(own[1], own[0] + shortest[j]));
    }
    return safe;
  }

  /** Adds a link, unless the head's first start implies it. */
  private void link(int tail, int head, LinkType type, TimeMap map) {
    if (map.apply(last(tail, type)) > first(head, type.toFinish())) {
      long first = first(tail, type.fromFinish());
      TimeMap merged =
          outOf
              .get(tail)
              .merge(
                  new Neighbour(head, type),
                  map.within(first, last(tail, type)),
                  (one, other) -> one.max(other).within(first, last(tail, type)));
      into.get(head).put(new Neighbour(tail, type), merged);
    }
  }

  /** Takes an activity's links away, if that adds no more than it removes. */
  private boolean bridge(int j) {
    Map<Neighbour, TimeMap> before = into.get(j);
    Map<Neighbour, TimeMap> after = outOf.get(j);
    int removed = before.size() + after.size();
    if (removed == 0
        || watched[j]
        || (!after.isEmpty() && (shortest[j] < longest[j] || !isCheapToBridge(j)))) {
      return false;
    }
    before.forEach(
        (tail, in) -> {
          outOf.get(tail.activity).remove(new Neighbour(j, tail.type));
          TimeMap start = in.then(TimeMap.shift(tail.type.toFinish() ? -shortest[j] : 0));
          after.forEach(
              (head, out) ->
                  link(
                      tail.activity,
                      head.activity,
                      joined(tail, head),
                      start
                          .then(TimeMap.shift(head.type.fromFinish() ? shortest[j] : 0))
                          .then(out)));
        });
    after.keySet().forEach(head -> into.get(head.activity).remove(new Neighbour(j, head.type)));
    before.clear();
    after.clear();
    return true;
  }

  private boolean isCheapToBridge(int j) {
    long added = 0;
    for (Map.Entry<Neighbour, TimeMap> out : outOf.get(j).entrySet()) {
      Neighbour head = out.getKey();
      // The head's own first start must say all that this one's does, which it cannot for a finish.
      if (out.getValue().apply(first(j, head.type.fromFinish()))
          > first(head.activity, head.type.toFinish())) {
        return false;
      }
      added +=
          into.get(j).keySet().stream()
              .filter(
                  tail ->
                      !into.get(head.activity)
                          .containsKey(new Neighbour(tail.activity, joined(tail, head))))
              .count();
    }
    return added <= into.get(j).size() + outOf.get(j).size();
  }

  private TimedNetwork remainder(boolean robust) {
    IntPredicate deviates =
        j -> robust && activity(j).modes().stream().anyMatch(mode -> mode.deviation().signum() > 0);
    int[] needed =
        IntStream.range(0, graph.size)
            .filter(
                j ->
                    watched[j]
                        || !into.get(j).isEmpty()
                        || !outOf.get(j).isEmpty()
                        || deviates.test(j))
            .toArray();
    int[] kept = needed.length == 0 ? new int[] {0} : needed;
    List<PrecedenceGraph.Arc> arcs = new ArrayList<>();
    for (int j : kept) {
      outOf
          .get(j)
          .forEach(
              (head, map) ->
                  arcs.add(
                      PrecedenceGraph.Arc.of(
                          Arrays.binarySearch(kept, j),
                          Arrays.binarySearch(kept, head.activity),
                          head.type,
                          map)));
    }
    // Beyond the last finish the maps are no longer true, and no earliest schedule gets there.
    PrecedenceGraph smaller =
        new PrecedenceGraph(
            arcs,
            Arrays.stream(kept).mapToLong(j -> firstStart[j]).toArray(),
            Arrays.stream(kept).mapToLong(j -> Math.min(graph.finishBy[j], last[1][j])).toArray(),
            Arrays.stream(kept)
                .mapToObj(
                    j ->
                        new PrecedenceGraph.Exit(
                            graph.exit(j), !(watched[j] && graph.canFinishLast(j))))
                .toArray(PrecedenceGraph.Exit[]::new));
    return new TimedNetwork(
        smaller,
        Arrays.stream(kept).mapToObj(j -> whole.duration()[j]).toArray(long[][]::new),
        whole.deadline(),
        Arrays.stream(kept).map(j -> whole.fileIndex()[j]).toArray());
  }

  private long first(int activity, boolean finish) {
    return firstStart[activity] + (finish ? shortest[activity] : 0);
  }

  private long last(int tail, LinkType type) {
    return last[type.fromFinish() ? 1 : 0][tail];
  }

  private static LinkType joined(Neighbour tail, Neighbour head) {
    return LinkType.of(tail.type.fromFinish(), head.type.toFinish());
  }

  private Activity activity(int j) {
    return project.activities().get(whole.fileIndex()[j]);
  }
}
