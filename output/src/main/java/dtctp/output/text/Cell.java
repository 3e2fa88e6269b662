package dtctp.output.text;

import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** A table's cell as it prints. Numbers align right and are never escaped. */
public record Cell(String text, boolean numeric, boolean bold) {
  private static final Cell EMPTY = new Cell("", true, false);

  /**
   * Null and NaN are empty, a {@code BigDecimal} keeps its scale, and no number has an exponent.
   */
  public static Cell of(@Nullable Object value) {
    if (value == null) {
      return EMPTY;
    }
    if (value instanceof Cell cell) {
      return cell;
    }
    if (value instanceof BigDecimal decimal) {
      return new Cell(decimal.toPlainString(), true, false);
    }
    if (value instanceof Double real) {
      return Double.isFinite(real) ? of(Decimals.normal(BigDecimal.valueOf(real))) : EMPTY;
    }
    String text = value.toString();
    return text.isEmpty() ? EMPTY : new Cell(text, value instanceof Number, false);
  }

  /** A number with this many decimals; empty if it is not finite. */
  public static Cell fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? of(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP))
        : EMPTY;
  }

  /** The value in bold, in the formats that have it. */
  public static Cell bold(@Nullable Object value) {
    Cell cell = of(value);
    return new Cell(cell.text, cell.numeric, !cell.text.isEmpty());
  }
}
