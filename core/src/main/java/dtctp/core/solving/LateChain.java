package dtctp.core.solving;

import dtctp.core.io.Decimals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A longest path of links that makes its last activity miss its date or the deadline.
 *
 * @param finish when the last activity finishes
 */
record LateChain(List<Step> steps, long finish) {
  private static final int MOST_NAMED = 200;

  /**
   * An activity on the chain.
   *
   * @param sign 1 if its duration adds to the chain's length, -1 if the chain runs from its finish
   *     back to its start, and 0 if the chain touches only one end
   */
  record Step(int activity, int sign) {}

  /** The chain to the latest activity of {@link PrecedenceGraph#earliestTimes}, if one is late. */
  static Optional<LateChain> of(PrecedenceGraph graph, long deadline, long[] start, long[] finish) {
    int last = -1;
    long worst = 0;
    for (int j = 0; j < graph.size; j++) {
      long lateness = finish[j] - graph.latestFinish(j, deadline);
      if (lateness > worst) {
        worst = lateness;
        last = j;
      }
    }
    if (last < 0) {
      return Optional.empty();
    }
    List<Step> steps = new ArrayList<>();
    boolean leftAtFinish = true;
    for (int j = last; j >= 0; ) {
      int link = tightLink(graph, j, leftAtFinish, start, finish);
      boolean crossed = link < 0 && (leftAtFinish || start[j] != graph.startAfter[j]);
      if (crossed) {
        link = tightLink(graph, j, !leftAtFinish, start, finish);
      }
      steps.add(new Step(j, !crossed ? 0 : leftAtFinish ? 1 : -1));
      leftAtFinish = link >= 0 && graph.fromFinish[link];
      j = link < 0 ? -1 : graph.tail[link];
    }
    Collections.reverse(steps);
    return Optional.of(new LateChain(steps, finish[last]));
  }

  /** A link that sets the time of this end of the activity, or -1. */
  private static int tightLink(
      PrecedenceGraph graph, int j, boolean atFinish, long[] start, long[] finish) {
    for (int k = graph.firstIn[j]; k < graph.firstIn[j + 1]; k++) {
      int link = graph.linkIn[k];
      long time = graph.after(link, (graph.fromFinish[link] ? finish : start)[graph.tail[link]]);
      if (graph.toFinish[link] == atFinish && time == (atFinish ? finish : start)[j]) {
        return link;
      }
    }
    return -1;
  }

  /** The chain in words; {@code always} says that no choice of modes makes it shorter. */
  String describe(ScaledTimes scaled, boolean always) {
    int first = steps.get(0).activity;
    int last = steps.get(steps.size() - 1).activity;
    String chain =
        steps.stream()
            .skip(Math.max(0, steps.size() - MOST_NAMED))
            .map(step -> scaled.activity(step.activity).id())
            .collect(Collectors.joining(" -> ", steps.size() > MOST_NAMED ? "... -> " : "", ""));
    String release =
        scaled.graph.startAfter[first] == 0
            ? ""
            : ", where '%s' may not start before %s,"
                .formatted(
                    scaled.activity(first).id(),
                    scaled.words(first, false, scaled.graph.startAfter[first]));
    String limit =
        scaled.graph.finishBy[last] == PrecedenceGraph.NO_DATE
            ? "the deadline is " + Decimals.text(scaled.question.deadline())
            : "'%s' must finish by %s"
                .formatted(
                    scaled.activity(last).id(),
                    scaled.words(last, true, scaled.graph.finishBy[last]));
    String end =
        scaled.graph.finishBy[last] == PrecedenceGraph.NO_DATE
            ? Decimals.text(scaled.toTime(scaled.graph.end(last, finish)))
            : scaled.words(last, true, finish);
    return always
        ? "the chain %s%s cannot finish before %s, but %s".formatted(chain, release, end, limit)
        : "the chain %s%s finishes at %s in the modes that came closest, but %s, and modes that shorten it enough make another chain late"
            .formatted(chain, release, end, limit);
  }
}
