package dtctp.benchmarks.analysis.breakdown;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders the levels of a factor as a reader expects: 5% before 25%, and g30 before g100. */
final class LevelOrder {
  private static final Pattern FIRST_NUMBER = Pattern.compile("(\\D*)(\\d+(?:\\.\\d+)?)");

  private record SortKey(String prefix, BigDecimal number, String text) {}

  static final Comparator<Object> NATURAL =
      Comparator.comparing(
          LevelOrder::key,
          Comparator.comparing(SortKey::prefix)
              .thenComparing(SortKey::number)
              .thenComparing(SortKey::text));

  private LevelOrder() {}

  private static SortKey key(Object level) {
    String text = level.toString();
    if (level instanceof Number) {
      return new SortKey("", new BigDecimal(text), "");
    }
    Matcher number = FIRST_NUMBER.matcher(text);
    return number.lookingAt()
        ? new SortKey(number.group(1), new BigDecimal(number.group(2)), text)
        : new SortKey(text, BigDecimal.ZERO, text);
  }
}
