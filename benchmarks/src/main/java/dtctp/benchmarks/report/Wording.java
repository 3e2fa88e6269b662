package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.comparison.Comparison;
import dtctp.benchmarks.analysis.statistics.BootstrapMean;
import dtctp.output.text.Cell;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Numbers and lists as they read in a sentence. */
final class Wording {
  private Wording() {}

  static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  static String list(List<String> names) {
    int last = names.size() - 1;
    return last == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }

  /** Three significant digits, so that a small lead never reads as none. */
  static String number(double value) {
    return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  static String interval(BootstrapMean estimate) {
    return Double.isNaN(estimate.low())
        ? ""
        : Cell.fixed(estimate.low(), 3).text() + " to " + Cell.fixed(estimate.high(), 3).text();
  }

  static Cell p(double p) {
    return new Cell(p < 1e-4 ? "<0.0001" : Cell.fixed(p, 4).text(), true, false);
  }

  static String sizes(Comparison comparison) {
    return comparison.smallest() == comparison.largest()
        ? Integer.toString(comparison.smallest())
        : comparison.smallest() + " to " + comparison.largest();
  }

  /** Which questions a contest is about. */
  static String scope(Comparison comparison) {
    return "%s, %s activities, %s"
        .formatted(comparison.scope().model(), sizes(comparison), comparison.scope().limitsText());
  }
}
