package dtctp.instances.internal.table;

import dtctp.core.internal.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** A workbook's cell as text that loses nothing, and that is no number if the cell is a date. */
final class CellText {
  /** All that a spreadsheet shows. The digits beyond are noise from binary fractions. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|\\[(?![hms]+])[^]]*]|[\\\\_*].|General");
  private static final Pattern DATE = Pattern.compile("(?i)[dmyhs]");
  private static final Pattern PADDED = Pattern.compile("(0+)(?:\\.(0+))?");

  private CellText() {}

  static boolean isNumber(@Nullable Cell cell) {
    return cell != null && cell.getValue() instanceof BigDecimal;
  }

  static String of(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    } else if (cell.getValue() instanceof BigDecimal number) {
      return number(number.round(SHOWN), cell);
    } else if (cell.getType() == CellType.ERROR) {
      return Objects.toString(cell.getRawValue(), "#ERROR");
    } else if (cell.getValue() == null && cell.getFormula() != null) {
      return "#FORMULA_NEVER_CALCULATED";
    }
    return Objects.toString(cell.getValue(), "");
  }

  private static String number(BigDecimal value, Cell cell) {
    if (Math.abs((long) value.scale()) > 40) {
      return value.toString();
    }
    String text = Decimals.text(value);
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if (id == 0) {
      return text;
    }
    String format =
        LITERAL.matcher(Objects.toString(cell.getDataFormatString(), "")).replaceAll("");
    if ((id >= 14 && id <= 22) || (id >= 45 && id <= 47) || DATE.matcher(format).find()) {
      return "date or time " + text;
    } else if (id == 9 || id == 10 || format.contains("%")) {
      return Decimals.text(value.movePointRight(2)) + "%";
    }
    // Ids such as 01 and 1.10 are often numbers that a format pads with zeros.
    Matcher padded = PADDED.matcher(id == 2 ? "0.00" : format);
    if (!padded.matches() || value.signum() < 0) {
      return text;
    }
    int scale =
        Math.max(Decimals.normal(value).scale(), Objects.toString(padded.group(2), "").length());
    int digits = text.contains(".") ? text.indexOf('.') : text.length();
    return "0".repeat(Math.max(0, padded.group(1).length() - digits))
        + value.setScale(scale).toPlainString();
  }
}
