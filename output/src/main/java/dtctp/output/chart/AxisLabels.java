package dtctp.output.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * The range of one axis, and which of its ticks have room for a label.
 *
 * @param logarithmic never over less than a decade, where XChart may find no tick at all
 */
record AxisLabels(double low, double high, boolean logarithmic) {
  private static final String BLANK = " ";
  private static final Pattern ROUND = Pattern.compile("[0.]*[125][0,]*(E.*)?");
  private static final int LONGEST_PLAIN = 15;

  /** A range too narrow to print two different labels in is widened. */
  static AxisLabels of(DoubleSummaryStatistics values, boolean logarithmic) {
    if (values.getCount() == 0) {
      return new AxisLabels(0, 1, false);
    }
    double low = values.getMin();
    double high = values.getMax();
    if (high - low <= 1e-9 * Math.max(1, Math.abs(high))) {
      double margin = high == 0 ? 1 : Math.abs(high) / 10;
      return new AxisLabels(high == 0 ? 0 : low - margin, high + margin, false);
    }
    return new AxisLabels(low, high, logarithmic && high >= 10 * low);
  }

  /** As long a label as the axis can have. */
  String longest() {
    double step = Math.pow(10, Math.floor(Math.log10(logarithmic ? low : (high - low) / 10)));
    String first = text(Math.floor(low / step) * step + (logarithmic ? 0 : step));
    String last = text(Math.floor(high / step) * step);
    String before = text(Math.floor(high / step) * step - step);
    String end = last.length() > before.length() || logarithmic ? last : before;
    return first.length() > end.length() ? first : end;
  }

  /** Whether only powers of ten get a tick, given how many labels the axis has room for. */
  boolean decadesOnly(double room) {
    return Math.log10(high / low) > room * Math.log10(2);
  }

  /** A logarithmic axis labels 1, 2 and 5, or every power of ten, or every few. */
  Function<Double, String> formatter(double room) {
    if (!logarithmic) {
      return AxisLabels::text;
    }
    if (!decadesOnly(room)) {
      return value -> ROUND.matcher(text(value)).matches() ? text(value) : BLANK;
    }
    long every = (long) Math.ceil(Math.log10(high / low) / room);
    return value -> Math.round(Math.log10(value)) % every == 0 ? text(value) : BLANK;
  }

  private static String text(double value) {
    if (Math.abs(value) < 1e-12) {
      return "0";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(12)).stripTrailingZeros();
    int decimals = Math.max(0, rounded.scale());
    String plain =
        Math.abs(value) < 1e4
            ? rounded.toPlainString()
            : String.format(Locale.ROOT, "%,." + decimals + "f", rounded);
    return plain.length() <= LONGEST_PLAIN ? plain : rounded.toString();
  }
}
