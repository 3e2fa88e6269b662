package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.comparison.Comparison;
import dtctp.benchmarks.analysis.statistics.BootstrapMean;
import dtctp.core.io.Phrases;
import dtctp.core.io.Phrases.Cut;
import dtctp.output.text.Cell;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Numbers and lists as they read in a sentence. */
final class ReportWording {
  private static final int LONGEST_MESSAGE = 300;

  private ReportWording() {}

  /** Three significant digits, so that a small lead never reads as none. */
  static String number(double value) {
    return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  static Cell interval(BootstrapMean estimate) {
    return Double.isNaN(estimate.low()) ? Cell.of(null) : range(estimate.low(), estimate.high(), 3);
  }

  /** Set as a number, so that it never wraps. */
  static Cell range(double low, double high, int decimals) {
    String from = Cell.fixed(low, decimals).text();
    String to = Cell.fixed(high, decimals).text();
    return new Cell(to.isEmpty() ? "at least " + from : from + " to " + to, true, false);
  }

  /** A range in percent, or one number where its ends print alike. */
  static Cell span(double least, double most) {
    Cell low = Cell.fixed(least, 2);
    return low.text().isEmpty() || low.equals(Cell.fixed(most, 2)) ? low : range(least, most, 2);
  }

  static Cell p(double p) {
    return new Cell(p < 1e-4 ? "<0.0001" : Cell.fixed(p, 4).text(), true, false);
  }

  /** Stands in a note, after a space, for a column whose one value this is. */
  static String sharedLimit(List<String> limits) {
    return limits.size() == 1 ? " Limits: " + limits.get(0) + "." : "";
  }

  /** A run's message on one line. The store keeps all of it, and a traceback ends in its cause. */
  static String message(String message) {
    return Phrases.shortened(Phrases.line(message).strip(), LONGEST_MESSAGE, Cut.MIDDLE);
  }

  /** Which questions a comparison is about. */
  static String scope(Comparison comparison) {
    return "%s, %s activities, %s"
        .formatted(comparison.scope().model(), comparison.sizes(), comparison.scope().limitsText());
  }
}
