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
 * @param importedFrom the file that it was merged from; empty if a run or the library has it
 */
record SourcedValue(BigDecimal value, String modes, String by, String place, String importedFrom) {
  static @Nullable BigDecimal valueOf(@Nullable SourcedValue known) {
    return known == null ? null : known.value;
  }

  /** The same modes at another price. */
  SourcedValue costing(BigDecimal price) {
    return new SourcedValue(price, modes, by, place, importedFrom);
  }

  SourcedValue from(String file) {
    return new SourcedValue(value, modes, by, place, file);
  }

  boolean isImported() {
    return !importedFrom.isEmpty();
  }

  List<Integer> modeNumbers() {
    return Arrays.stream(modes.split(",", -1)).map(Integer::valueOf).toList();
  }

  boolean isBelow(SourcedValue other) {
    return value.compareTo(other.value) < 0;
  }

  /** The lower of the two. On a tie it is this one, unless only this one was imported. */
  SourcedValue lower(SourcedValue other) {
    return other.isBelow(this) || yieldsTo(other) ? other : this;
  }

  /** The higher of the two, with the same rule for a tie. */
  SourcedValue higher(SourcedValue other) {
    return isWeakerBoundThan(other) ? other : this;
  }

  boolean isWeakerBoundThan(SourcedValue other) {
    return isBelow(other) || yieldsTo(other);
  }

  private boolean yieldsTo(SourcedValue other) {
    return isImported() && !other.isImported() && value.compareTo(other.value) == 0;
  }

  @Override
  public String toString() {
    return "%s by %s (%s)".formatted(value.toPlainString(), by, place);
  }
}
