package dtctp.ga.internal.memetic;

final class Knob {
  private Knob() {}

  static double of(String name, double usual) {
    return Double.parseDouble(System.getProperty(name, Double.toString(usual)));
  }
}
