package dtctp.exact.internal.scenario;

/**
 * The price of one constraint. Every value in its range gives a valid bound; this seeks the best.
 */
final class Multiplier {
  private final double least;
  private final double most;
  private double value;
  private double kept;
  private double step;
  private int direction;

  Multiplier(double first, double step, double least, double most) {
    this.least = least;
    this.most = most;
    this.value = Math.min(first, most);
    this.step = step + 1;
  }

  long value() {
    return (long) value;
  }

  void keep() {
    kept = value;
  }

  void restore() {
    value = kept;
  }

  /** Rises while the constraint is short and falls while not, in steps that shrink at each turn. */
  void steer(int shortfall) {
    int wanted = Integer.signum(shortfall);
    if (wanted > 0 || (wanted < 0 && value > least)) {
      step = Math.min(most, step * (wanted == -direction ? 0.6 : 1.15));
      direction = wanted;
      value = Math.max(least, Math.min(most, value + wanted * step));
    }
  }
}
