package dtctp.milp.internal.critical;

/** The multiplier of a scenario's quota. Every value gives a valid bound; this seeks the best. */
final class Rebate {
  private final double most;
  private double value;
  private double step;
  private int direction;

  Rebate(double first, double most) {
    this.most = most;
    this.value = Math.min(first, most);
    this.step = value / 2 + 1;
  }

  long value() {
    return (long) value;
  }

  /** Rises while too few pay and falls while too many do, in steps that shrink at each turn. */
  void steer(int missingPayers) {
    int wanted = Integer.signum(missingPayers);
    if (wanted != 0) {
      step = Math.min(most, step * (wanted == -direction ? 0.5 : 1.15));
      direction = wanted;
      value = Math.max(-most, Math.min(most, value + wanted * step));
    }
  }
}
