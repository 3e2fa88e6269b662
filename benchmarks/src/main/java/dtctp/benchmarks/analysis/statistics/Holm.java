package dtctp.benchmarks.analysis.statistics;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Holm's step-down correction for a family of tests. */
public final class Holm {
  private Holm() {}

  /** The adjusted p-values, in the order given. */
  public static double[] adjust(double... p) {
    double[] adjusted = new double[p.length];
    int left = p.length;
    double floor = 0;
    for (int i :
        IntStream.range(0, p.length).boxed().sorted(Comparator.comparing(i -> p[i])).toList()) {
      floor = Math.min(1, Math.max(floor, left-- * p[i]));
      adjusted[i] = floor;
    }
    return adjusted;
  }
}
