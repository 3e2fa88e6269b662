package dtctp.exact.internal.tree;

final class Tune {
  static final boolean LOG = Boolean.getBoolean("x.log");
  static final double DEG = of("deg", 1.5);

  static double of(String name, double value) {
    return Double.parseDouble(System.getProperty("x." + name, "" + value));
  }
}
