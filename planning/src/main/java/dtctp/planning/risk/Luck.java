package dtctp.planning.risk;

import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * Gives each activity, in each draw, the quantile of its range that it takes. Plans that are drawn
 * with one seed meet the same luck, whatever their modes.
 */
public final class Luck {
  /** The standard deviations between the two ends of the table. */
  private static final double SPAN = 12;

  /** In a class of its own, so that independent draws never build it. */
  private static final class Normal {
    static final Interpolation CUMULATIVE =
        new Interpolation(new NormalDistribution(null, 0.5, 1 / SPAN)::cumulativeProbability);
  }

  private final SplittableRandom random;
  private final double shared;
  private final double own;

  public Luck(Draws draws) {
    // The costs are drawn from the seed itself.
    random = new SplittableRandom(draws.seed()).split();
    shared = Math.sqrt(draws.correlation()) / SPAN;
    own = Math.sqrt(1 - draws.correlation()) / SPAN;
  }

  /** Fills in the next draw. */
  public void next(double[] luck) {
    double common = 0.5 + shared * random.nextGaussian();
    for (int j = 0; j < luck.length; j++) {
      luck[j] =
          shared == 0
              ? random.nextDouble()
              : Normal.CUMULATIVE.applyAsDouble(
                  Math.max(0, Math.min(1, common + own * random.nextGaussian())));
    }
  }
}
