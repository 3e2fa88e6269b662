package dtctp.ga.baseline;

import dtctp.core.solving.FlatProblem;

/** SplitMix64. The JDK does not promise that its fast generators repeat across versions. */
public final class Rng {
  private long state;

  public Rng(long seed) {
    state = seed;
  }

  public void reseed(long seed) {
    state = seed;
  }

  public long nextLong() {
    state += 0x9E3779B97F4A7C15L;
    long bits = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }

  /** From 0 up to, but without, {@code bound}. */
  public int below(int bound) {
    return (int) (((nextLong() >>> 32) * bound) >>> 32);
  }

  public int mode(FlatProblem problem, int activity) {
    return problem.firstMode[activity] + below(problem.modeCount(activity));
  }

  /** A mode other than {@code mode}, unless the activity has only that one. */
  public int otherMode(FlatProblem problem, int activity, int mode) {
    int first = problem.firstMode[activity];
    int count = problem.modeCount(activity);
    return first + (mode - first + 1 + below(count - 1)) % count;
  }

  /** From 0 up to, but without, 1. */
  public double unit() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  public boolean chance(double probability) {
    return unit() < probability;
  }
}
