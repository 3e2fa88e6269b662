package dtctp.campaigns.store;

import java.util.ArrayList;
import java.util.List;

/** Keeps traces short enough to store and read by the hundred thousand. */
final class Traces {
  static final int MOST_POINTS = 100;
  private static final double SHORTEST_SECONDS = 1e-3;

  private Traces() {}

  /**
   * Keeps the first solution, and the last point of each step on a logarithmic axis: of evaluations
   * under a budget, so that the trace repeats, and else of time. Points are only left out, so a
   * thinned trace never shows a value earlier than it was reached.
   */
  static List<TracePoint> thinned(List<TracePoint> trace, RunLimits limits) {
    if (trace.size() <= MOST_POINTS) {
      return List.copyOf(trace);
    }
    double start = place(trace.get(0), limits);
    double span = place(trace.get(trace.size() - 1), limits) - start;
    double width = Math.max(span, 1e-9) / (MOST_POINTS - 2);
    List<TracePoint> kept = new ArrayList<>();
    boolean solved = false;
    for (int i = 0; i < trace.size(); i++) {
      TracePoint point = trace.get(i);
      boolean firstSolution = !solved && point.objective() != null;
      solved |= firstSolution;
      if (firstSolution
          || i == trace.size() - 1
          || (int) ((place(point, limits) - start) / width)
              < (int) ((place(trace.get(i + 1), limits) - start) / width)) {
        kept.add(point);
      }
    }
    return List.copyOf(kept);
  }

  private static double place(TracePoint point, RunLimits limits) {
    if (limits.evaluations() != null && point.evaluations() != null) {
      return Math.log1p(point.evaluations().doubleValue());
    }
    return Math.log(Math.max(SHORTEST_SECONDS, point.seconds()));
  }
}
