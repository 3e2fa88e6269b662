package dtctp.instances.internal.read;

import dtctp.core.Mode;
import dtctp.core.io.Decimals;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.TableRow;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.SizeLimits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a normal and a crash point into modes: the two ends, and one at each multiple of the crash
 * step between them, with the cost rising evenly.
 *
 * @param ofTemplate whether the numbers are a schedule's, which has parts of days but none of cents
 */
record CrashSteps(
    Header header,
    Numbers numbers,
    Optional<BigDecimal> step,
    boolean ofTemplate,
    Consumer<String> warnings) {
  private static final int SIGNIFICANT_DIGITS = 12;

  /** The modes from normal to crash, each made by {@code mode} from its duration and cost. */
  List<Mode> modes(
      TableRow row,
      BigDecimal normal,
      BigDecimal cost,
      BiFunction<BigDecimal, BigDecimal, Mode> mode) {
    BigDecimal crash = numbers.given(row, ColumnRole.CRASH_DURATION);
    BigDecimal cut =
        crash != null ? normal.subtract(crash) : numbers.given(row, ColumnRole.REDUCTION);
    BigDecimal fastest = cut == null ? normal : normal.subtract(cut);
    if (step.isEmpty()
        && !ofTemplate
        && (Decimals.normal(normal).scale() > 0 || Decimals.normal(fastest).scale() > 0)) {
      warnings.accept(
          "some durations have fractions, but the crash steps between normal and crash are whole; for finer ones give --crash-step, such as 0.5");
    }
    List<Mode> modes = new ArrayList<>(List.of(mode.apply(normal, cost)));
    if (cut == null) {
      BigDecimal rise = rise(row, cost, BigDecimal.ONE, normal);
      if (rise != null && rise.signum() > 0) {
        throw RowModes.fault(
            "the crash duration is missing beside a crash cost; give it, or clear both");
      }
      return modes;
    } else if (cut.signum() < 0) {
      throw RowModes.fault(
          "the crash duration %s is longer than the normal duration %s; correct one of them",
          fastest, normal);
    } else if (fastest.signum() < 0) {
      throw RowModes.fault(
          "the reduction %s is more than the normal duration %s; correct one of them", cut, normal);
    } else if (cut.signum() == 0) {
      return modes;
    }
    BigDecimal rise = requireRise(row, cost, cut, fastest);
    BigDecimal dearest = cost.add(rise);
    int room = SIGNIFICANT_DIGITS - (dearest.precision() - dearest.scale());
    int scale = Math.max(rise.scale(), Math.min(ofTemplate ? 2 : Numbers.DECIMALS, room));
    for (BigDecimal duration : between(normal, fastest, step.orElse(BigDecimal.ONE))) {
      BigDecimal added =
          rise.multiply(normal.subtract(duration)).divide(cut, scale, RoundingMode.HALF_EVEN);
      modes.add(mode.apply(duration, cost.add(added)));
    }
    modes.add(mode.apply(fastest, dearest));
    return modes;
  }

  private List<BigDecimal> between(BigDecimal normal, BigDecimal fastest, BigDecimal step) {
    BigDecimal above = normal.divide(step, 0, RoundingMode.CEILING);
    BigDecimal span = above.subtract(fastest.divide(step, 0, RoundingMode.FLOOR));
    long steps = span.min(BigDecimal.valueOf(Integer.MAX_VALUE)).longValueExact();
    SizeLimits.require(
        steps + 1,
        SizeLimits.MODES_OF_ONE,
        "modes in one activity, one for each --crash-step from normal to crash");
    return LongStream.range(1, steps)
        .mapToObj(k -> numbers.share(above.subtract(BigDecimal.valueOf(k)).multiply(step)))
        .toList();
  }

  private BigDecimal requireRise(
      TableRow row, BigDecimal cost, BigDecimal cut, BigDecimal fastest) {
    BigDecimal rise = rise(row, cost, cut, fastest);
    if (rise == null) {
      throw RowModes.fault(
          "the crash cost is missing; give a number, or make the crash duration the normal one");
    } else if (rise.signum() < 0) {
      throw RowModes.fault(
          "the crash cost %s is below the normal cost %s; correct it, or say what it is with --columns extra-cost=NAME or crash-rate=NAME",
          cost.add(rise), cost);
    } else if (rise.signum() == 0 && fastest.signum() == 0) {
      warnings.accept(
          "line %s: the activity can be crashed to nothing at no cost; if the zeros mean that it cannot be crashed, clear them"
              .formatted(row.line()));
    }
    return rise;
  }

  /** What crashing by {@code cut} adds to the cost, from the first column that tells. */
  private @Nullable BigDecimal rise(
      TableRow row, BigDecimal normalCost, BigDecimal cut, BigDecimal fastest) {
    BigDecimal total = numbers.given(row, ColumnRole.CRASH_COST);
    total = total != null ? total : over(fastest, row, ColumnRole.CRASH_DAILY_COST);
    if (total != null) {
      return total.subtract(normalCost);
    }
    BigDecimal extra = numbers.given(row, ColumnRole.EXTRA_COST);
    return extra != null ? extra : over(cut, row, ColumnRole.CRASH_RATE);
  }

  private @Nullable BigDecimal over(BigDecimal time, TableRow row, ColumnRole role) {
    List<Column> rates = header.all(role);
    return row.givesAny(rates)
        ? numbers.sum(row, rates, one -> numbers.amount(row, one, time))
        : null;
  }
}
