package dtctp.instances.internal.read;

import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.TableRow;
import dtctp.instances.reading.ColumnRole;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The running sums of a table's numeric columns, by which a row of totals is known in any language
 * and without a label. They are rough, and kept under both decimal marks.
 */
final class ColumnSums {
  private static final double TOLERANCE = 1e-9;

  private static final Pattern CENTS = Pattern.compile("\\d{1,15}\\.\\d\\d?");

  private final List<Column> columns;

  /** Two for each column: with a decimal point, and with a decimal comma. */
  private final double[] sums;

  /** The sums at the last row that was skipped, where a subtotal would start. */
  private double[] atLastBreak;

  private int rows;

  ColumnSums(Header header) {
    this.columns = header.all(role -> role.isNumeric() && !role.isUncertainty());
    this.sums = new double[2 * columns.size()];
    this.atLastBreak = sums.clone();
  }

  void add(TableRow row) {
    rows++;
    double[] values = values(row);
    Arrays.setAll(sums, k -> sums[k] + (Double.isNaN(values[k]) ? 0 : values[k]));
  }

  void startSubtotal() {
    atLastBreak = sums.clone();
  }

  /**
   * All of a row's costs, or most of its numbers, must be the sums of their columns. With a label
   * all must, and more than one duration and one cost, which an activity may match by chance.
   */
  boolean areIn(TableRow row, boolean labelled, double leastDuration) {
    double[] values = values(row);
    int given = 0;
    int equal = 0;
    boolean timed = false;
    boolean paid = false;
    boolean allPaid = true;
    for (int k = 0; k < columns.size(); k++) {
      ColumnRole role = columns.get(k).role();
      if (role == ColumnRole.DURATION && values[2 * k] < leastDuration) {
        return false;
      } else if (!Double.isNaN(values[2 * k])) {
        boolean same = isSum(values, 2 * k) || isSum(values, 2 * k + 1);
        given++;
        equal += same ? 1 : 0;
        timed |= role == ColumnRole.DURATION;
        paid |= same && role.isMoney();
        allPaid &= same || !role.isMoney();
      }
    }
    return labelled
        ? paid && equal == given && (!timed || (equal > 2 && rows > 2))
        : equal > 0 && (paid ? allPaid || 2 * equal > given : equal == given);
  }

  private boolean isSum(double[] values, int k) {
    double miss =
        Math.min(Math.abs(values[k] - sums[k]), Math.abs(values[k] - sums[k] + atLastBreak[k]));
    return miss < TOLERANCE * values[k];
  }

  private double[] values(TableRow row) {
    double[] values = new double[sums.length];
    for (int k = 0; k < columns.size(); k++) {
      String text = row.text(columns.get(k));
      boolean simple = Numbers.isWhole(text) || CENTS.matcher(text).matches();
      Numeral numeral = simple || text.isEmpty() ? null : Numeral.of(row, columns.get(k));
      double rough = numeral == null ? Double.NaN : numeral.roughly().doubleValue();
      values[2 * k] = simple ? Double.parseDouble(text) : rough;
      BigDecimal withComma = numeral == null ? null : numeral.withComma();
      values[2 * k + 1] = withComma == null ? values[2 * k] : withComma.doubleValue();
    }
    return values;
  }
}
