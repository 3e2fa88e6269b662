package dtctp.core.curve;

import dtctp.core.solving.GreedyCrashing;

/** A curve's first plans, for a solver that has no method of its own for curves. */
final class GreedyStart {
  private static final double MOST_TIME_SHARE = 0.25;

  private GreedyStart() {}

  /** Offers plans from the last deadline back. */
  static void fill(CurveSearch search) {
    Curve curve = search.curve();
    GreedyCrashing greedy = new GreedyCrashing(curve.problem.scaled);
    int stride = (int) greedy.stride(curve.last);
    search.lend(
        MOST_TIME_SHARE,
        Long.MAX_VALUE,
        part -> {
          for (int k = curve.last;
              k >= 0 && greedy.meet(curve.scaledDeadline(k), part.clock());
              k -= stride) {
            curve.offer(
                curve.problem.fromScaled(greedy.choice(), new int[curve.problem.size]),
                k,
                k + stride - 1);
          }
        });
  }
}
