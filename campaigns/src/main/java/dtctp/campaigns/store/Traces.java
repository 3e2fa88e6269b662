package dtctp.campaigns.store;

import dtctp.core.Progress;
import java.util.ArrayList;
import java.util.List;

/** Keeps traces short enough to store and read by the hundred thousand. */
final class Traces {
  static final int MOST_POINTS = 100;
  private static final double SHORTEST_SECONDS = 1e-3;

  private Traces() {}

  /**
   * Keeps the first solution, and the last point of each step on a logarithmic time axis. Points
   * are only left out, so a thinned trace never shows a value earlier than it was reached.
   */
  static List<Progress> thinned(List<Progress> trace) {
    if (trace.size() <= MOST_POINTS) {
      return List.copyOf(trace);
    }
    double start = logTime(trace.get(0));
    double span = logTime(trace.get(trace.size() - 1)) - start;
    double width = Math.max(span, 1e-9) / (MOST_POINTS - 2);
    List<Progress> kept = new ArrayList<>();
    boolean solved = false;
    for (int i = 0; i < trace.size(); i++) {
      Progress point = trace.get(i);
      boolean firstSolution = !solved && point.objective() != null;
      solved |= firstSolution;
      if (firstSolution
          || i == trace.size() - 1
          || (int) ((logTime(point) - start) / width)
              < (int) ((logTime(trace.get(i + 1)) - start) / width)) {
        kept.add(point);
      }
    }
    return List.copyOf(kept);
  }

  private static double logTime(Progress point) {
    return Math.log(Math.max(SHORTEST_SECONDS, point.seconds()));
  }
}
