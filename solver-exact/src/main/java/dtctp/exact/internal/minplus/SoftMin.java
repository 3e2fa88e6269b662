package dtctp.exact.internal.minplus;

/**
 * A minimum smoothed at a temperature T. It follows log-sum-exp, {@code -T log(exp(-a / T) + exp(-b
 * / T))}, to within 0.02 T, by a quartic that needs neither a table nor a logarithm: {@code min(a,
 * b) - depth * max(0, reach - |a - b|)^4}.
 */
public final class SoftMin {
  private static final double LOG_2 = 0.6931471805599453;

  /** The distance from which the larger value no longer matters. It makes the slope continuous. */
  public final double reach;

  final double depth;

  public SoftMin(double temperature) {
    reach = 8 * LOG_2 * temperature;
    depth = 1 / (8 * reach * reach * reach);
  }

  /** Either value may be infinite. */
  public double of(double a, double b) {
    double least = a < b ? a : b;
    double near = reach - Math.abs(a - b);
    return near > 0 ? least - near * near * (near * near) * depth : least;
  }

  /** The weight of a value that lies this far below the other. */
  public double weight(double advantage) {
    double near = reach - Math.abs(advantage);
    double minor = near > 0 ? 4 * near * near * near * depth : 0;
    return advantage > 0 ? 1 - minor : minor;
  }

  /** The derivative of {@link #weight}. */
  public double density(double advantage) {
    double near = reach - Math.abs(advantage);
    return near > 0 ? 12 * near * near * depth : 0;
  }
}
