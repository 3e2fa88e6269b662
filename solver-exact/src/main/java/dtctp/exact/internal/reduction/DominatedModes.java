package dtctp.exact.internal.reduction;

import dtctp.core.solving.ScaledProblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Drops the modes that some optimum does without. In a monotone model, a mode that is no longer and
 * no dearer, both undisrupted and disrupted, can replace another: it raises no payment and shrinks
 * no slack. Where a shorter mode can delay another activity, only an equally long one can.
 */
public final class DominatedModes {
  private DominatedModes() {}

  /** The activity's other modes, shortest first. */
  public static int[] kept(ScaledProblem problem, int j, boolean monotone) {
    long[] duration = problem.duration[j];
    long[] cost = problem.cost[j];
    long[] deviation = problem.deviation[j];
    boolean shorterIsSafe = !problem.graph.shorterCanDelay(j);
    List<Integer> kept = new ArrayList<>();
    long cheapest = Long.MAX_VALUE;
    Comparator<Integer> shortestFirst =
        Comparator.<Integer>comparingLong(m -> duration[m])
            .thenComparingLong(m -> cost[m])
            .thenComparingLong(m -> deviation[m]);
    for (int m : IntStream.range(0, duration.length).boxed().sorted(shortestFirst).toList()) {
      Predicate<Integer> replaces =
          k ->
              (shorterIsSafe || duration[k] == duration[m])
                  && cost[k] <= cost[m]
                  && cost[k] + deviation[k] <= cost[m] + deviation[m];
      if (!monotone || cost[m] < cheapest || kept.stream().noneMatch(replaces)) {
        kept.add(m);
        cheapest = Math.min(cheapest, cost[m]);
      }
    }
    return kept.stream().mapToInt(Integer::intValue).toArray();
  }
}
