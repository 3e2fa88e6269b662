package dtctp.schedules;

import static java.nio.charset.StandardCharsets.UTF_8;

import dtctp.core.InputException;
import dtctp.instances.reading.SizeLimits;
import java.text.DecimalFormat;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mpxj.DataType;
import org.mpxj.primavera.PrimaveraXERFileReader;

/**
 * Goes through the rows of an XER file before MPXJ does. That reads numbers with the marks of the
 * file's currency, or else of the JVM's locale, so each is rewritten in the way that it expects.
 */
final class XerText {
  private static final Pattern DECIMAL = Pattern.compile("(-?)(\\d*)(?:([.,])(\\d+))?");
  private static final Set<DataType> NUMBERS =
      EnumSet.of(DataType.NUMERIC, DataType.CURRENCY, DataType.DURATION);

  private final Map<String, DataType> types = new PrimaveraXERFileReader().getFieldTypeMap();
  private final DecimalFormat locale = new DecimalFormat("#.#");
  private final DefaultPrices prices = new DefaultPrices();
  private String decimalMark =
      String.valueOf(locale.getDecimalFormatSymbols().getDecimalSeparator());
  private String groupMark = "";
  private String currency = "USD";
  private String table = "";
  private List<String> fields = List.of();
  private long tasks;
  private long links;

  private XerText() {}

  static ScheduleText of(String text) {
    // The links come last, so a file that was cut short would read as a shorter project.
    if (!text.contains("\n%E")) {
      throw new InputException(
          "the XER file ends without its closing line, so it was cut short; export or copy it again");
    }
    XerText xer = new XerText();
    StringBuilder mended = new StringBuilder(text.length());
    for (String line : text.split("\r?\n", -1)) {
      mended.append(xer.mended(line.split("\t", -1))).append('\n');
    }
    return new ScheduleText(mended.toString().getBytes(UTF_8), xer.links, xer.prices);
  }

  private String mended(String[] cells) {
    switch (cells[0]) {
      case "ERMHDR" -> currency = cells.length > 8 ? cells[8] : currency;
      case "%T" -> table = cells[Math.min(1, cells.length - 1)].strip();
      case "%F" -> fields = List.of(cells);
      case "%R" -> {
        note(cells);
        for (int k = 1; k < Math.min(cells.length, fields.size()); k++) {
          cells[k] = NUMBERS.contains(types.get(fields.get(k))) ? number(cells[k]) : cells[k];
        }
      }
      default -> {}
    }
    return String.join("\t", cells);
  }

  private void note(String[] cells) {
    UnaryOperator<String> field =
        name ->
            fields.indexOf(name) < 0 || fields.indexOf(name) >= cells.length
                ? ""
                : cells[fields.indexOf(name)];
    switch (table) {
      case "TASK" -> SizeLimits.require(++tasks, SizeLimits.ACTIVITIES, "activities");
      case "TASKPRED" -> links++;
      case "PROJECT" -> prices.note(field.apply("proj_id"), field.apply("def_cost_per_qty"));
      case "CURRTYPE" -> {
        if (field.apply("curr_short_name").equalsIgnoreCase(currency)) {
          decimalMark = field.apply("decimal_symbol");
          groupMark = field.apply("digit_group_symbol");
        }
      }
      default -> {}
    }
  }

  /** A lone mark is a decimal one, unless the currency groups by it and three digits follow. */
  private String number(String cell) {
    Matcher number = DECIMAL.matcher(cell);
    if (!number.matches()
        || (groupMark.equals(number.group(3)) && cell.matches("[1-9]\\d{0,2}.\\d{3}"))) {
      return cell;
    }
    return (number.group(1).isEmpty() ? "" : locale.getNegativePrefix())
        + number.group(2)
        + (number.group(3) == null ? "" : decimalMark + number.group(4));
  }
}
