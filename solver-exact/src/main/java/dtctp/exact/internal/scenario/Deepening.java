package dtctp.exact.internal.scenario;

/**
 * Chooses the cutoffs up to which a scenario is explored. Each aims at a tree a few times the last,
 * so that the repeats cost little.
 */
final class Deepening {
  private static final int GROWTH = 4;
  private static final int FIRST_STRIDES_TO_GOAL = 16;
  private static final int FEW_NODES = 1000;

  private double stride;
  private long lastNodes;

  /** Starts a series of cutoffs on fresh tables. */
  void begin(long bound, long goal) {
    lastNodes = 0;
    if (stride == 0) {
      stride = (double) (goal - bound) / FIRST_STRIDES_TO_GOAL;
    }
  }

  long next(long bound, long goal) {
    return (double) (goal - bound) < 1.5 * stride ? goal : bound + (long) Math.max(1, stride);
  }

  void reached(long nodes) {
    long padded = nodes + FEW_NODES / 10;
    if (lastNodes > 0) {
      double growth = Math.max(1.01, (double) padded / (double) lastNodes);
      double change = StrictMath.log(GROWTH) / StrictMath.log(growth);
      stride *= Math.max(0.5, Math.min(padded < FEW_NODES ? 1.2 : 1.5, change));
    }
    lastNodes = padded;
  }

  void gaveUp() {
    stride /= 2;
  }
}
