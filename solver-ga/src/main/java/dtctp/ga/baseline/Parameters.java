package dtctp.ga.baseline;

import dtctp.core.InputException;

/** The refusal of a parameter that is out of range. */
final class Parameters {
  private Parameters() {}

  static void require(String name, Number value, boolean valid, String range) {
    if (!valid) {
      throw new InputException("%s is %s; give %s".formatted(name, value, range));
    }
  }
}
