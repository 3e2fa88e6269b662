package dtctp.benchmarks.analysis.bestknown;

import java.math.BigDecimal;

/**
 * An answer, or a bound.
 *
 * @param modes separated by commas, which takes half the memory of a list; empty for a bound
 * @param by the solver that made it
 * @param place where it was read, for error messages
 */
record Claim(BigDecimal value, String modes, String by, String place) {
  /** The same modes at another price. */
  Claim costing(BigDecimal price) {
    return new Claim(price, modes, by, place);
  }

  boolean isBelow(Claim other) {
    return value.compareTo(other.value) < 0;
  }

  /** The lower of the two; this one on a tie. */
  Claim lower(Claim other) {
    return other.isBelow(this) ? other : this;
  }

  /** The higher of the two; this one on a tie. */
  Claim higher(Claim other) {
    return isBelow(other) ? other : this;
  }

  @Override
  public String toString() {
    return "%s by %s (%s)".formatted(value.toPlainString(), by, place);
  }
}
