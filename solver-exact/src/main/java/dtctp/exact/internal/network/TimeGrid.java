package dtctp.exact.internal.network;

/**
 * The network with time counted in steps. A time t becomes {@code floor((t + u) / step)}, for one
 * offset u drawn evenly below the step. That keeps every rule, and rounds each duration down or up,
 * without bias. A <i>placement</i> is a variant in one lane with one of those roundings.
 *
 * <p>With calendars the offset is 0. Their maps jump at the very times at which most work starts,
 * and any other offset would let it start on the near side.
 */
public final class TimeGrid {
  public final TimeNetwork network;
  public final long step;

  /** Whether the offset is 0, so that rounding has a bias. */
  public final boolean aligned;

  /** The last point at which an activity can finish. */
  public final int horizon;

  /** By placement, in steps. */
  public final int[] duration;

  /** By half a placement: how often that variant rounds up in that lane. */
  public final double[] fraction;

  /** The logarithm of the odds of that. */
  public final double[] logOdds;

  /** By variant: the most steps of slack if it is critical, and the fewest if it is not. */
  public final int[] mostSlack;

  public final int[] leastSlack;

  public TimeGrid(TimeNetwork network, long step) {
    this.network = network;
    this.step = step;
    aligned = network.problem.graph.hasCalendars();
    horizon = last(network.deadline);
    int variants = network.variants.length;
    duration = new int[2 * network.lanes * variants];
    fraction = new double[network.lanes * variants];
    logOdds = new double[fraction.length];
    mostSlack = new int[variants];
    leastSlack = new int[variants];
    for (int v = 0; v < variants; v++) {
      Variant variant = network.variants[v];
      for (int lane = 0; lane < network.lanesOf(variant.node()); lane++) {
        int placement = placement(v, lane);
        duration[placement] = down(variant.duration());
        duration[placement + 1] = duration[placement] + 1;
        // An absorber's early finish does not depend on its duration.
        if (!variant.absorbs() || lane == 1) {
          fraction[placement / 2] = (double) Math.floorMod(variant.duration(), step) / step;
          double odds = fraction[placement / 2] / (1 - fraction[placement / 2]);
          logOdds[placement / 2] = odds > 0 ? StrictMath.log(odds) : 0;
        }
      }
      mostSlack[v] = variant.criticalSlack() < 0 ? -1 : up(variant.criticalSlack());
      leastSlack[v] = down(variant.criticalSlack() + 1);
    }
  }

  /** The placement that rounds down; the next one rounds up. */
  public int placement(int variant, int lane) {
    return 2 * (variant * network.lanes + lane);
  }

  public int down(long time) {
    return limited(Math.floorDiv(time, step));
  }

  /** The last point that a time can become. */
  public int last(long time) {
    return aligned ? down(time) : up(time);
  }

  public int up(long time) {
    return limited(-Math.floorDiv(-time, step));
  }

  /** Far beyond any horizon, so the limit changes only what could not fit anyway. */
  private static int limited(long steps) {
    return (int) Math.max(-Windows.NEVER / 2, Math.min(Windows.NEVER / 2, steps));
  }
}
