package dtctp.planning.presentation;

import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One guess at how every activity could be crashed.
 *
 * @param faster the most by which a duration is cut, in percent
 * @param price what each day saved adds, or what the whole cut adds in percent of the cost
 */
public record CrashRule(BigDecimal faster, BigDecimal price, boolean isPerDay) {
  private static final Pattern TEXT =
      Pattern.compile("(\\d{1,2}(?:\\.\\d{1,6})?)%:(\\d{1,12}(?:\\.\\d{1,6})?)(%|/day)");

  public static CrashRule parse(String text) {
    Matcher rule = TEXT.matcher(text);
    if (!rule.matches()) {
      throw new InputException(
          "--crash takes a cut below 100% and its price: 20%:10% is up to 20% faster for 10% more, and 20%:500/day for 500 a day saved");
    }
    return new CrashRule(
        new BigDecimal(rule.group(1)), new BigDecimal(rule.group(2)), !rule.group(3).equals("%"));
  }

  /** A share of no cost would make the time free. */
  boolean canPrice(Mode mode) {
    return isPerDay || mode.cost().signum() > 0;
  }

  /** Whole days stay whole, so a short activity may have no crash. */
  Optional<Mode> crash(Mode mode) {
    BigDecimal normal = Decimals.normal(mode.duration());
    BigDecimal duration =
        normal
            .subtract(normal.multiply(faster).movePointLeft(2))
            .setScale(normal.scale() == 0 ? 0 : 2, RoundingMode.CEILING);
    BigDecimal cut = normal.subtract(duration);
    BigDecimal added = price.multiply(isPerDay ? cut : mode.cost().movePointLeft(2));
    BigDecimal cost = mode.cost().add(added.setScale(2, RoundingMode.CEILING));
    return cut.signum() > 0 && canPrice(mode)
        ? Optional.of(new Mode(duration, cost, mode.deviation()))
        : Optional.empty();
  }
}
