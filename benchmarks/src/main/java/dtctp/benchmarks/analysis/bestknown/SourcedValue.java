package dtctp.benchmarks.analysis.bestknown;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An answer or a bound, with who found it and where it was read.
 *
 * @param modes separated by commas, which takes half the memory of a list; empty for a bound
 * @param by the solver that made it
 * @param place where it was read, for error messages
 */
record SourcedValue(BigDecimal value, String modes, String by, String place) {
  static @Nullable BigDecimal valueOf(@Nullable SourcedValue known) {
    return known == null ? null : known.value;
  }

  /** The same modes at another price. */
  SourcedValue costing(BigDecimal price) {
    return new SourcedValue(price, modes, by, place);
  }

  List<Integer> modeNumbers() {
    return Arrays.stream(modes.split(",", -1)).map(Integer::valueOf).toList();
  }

  boolean isBelow(SourcedValue other) {
    return value.compareTo(other.value) < 0;
  }

  /** The lower of the two; this one on a tie. */
  SourcedValue lower(SourcedValue other) {
    return other.isBelow(this) ? other : this;
  }

  /** The higher of the two; this one on a tie. */
  SourcedValue higher(SourcedValue other) {
    return isBelow(other) ? other : this;
  }

  @Override
  public String toString() {
    return "%s by %s (%s)".formatted(value.toPlainString(), by, place);
  }
}
