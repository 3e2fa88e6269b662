package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.instances.internal.SizeLimits;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.ColumnRole;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.Row;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the modes that one row stands for. */
final class RowModes {
  private static final int SIGNIFICANT_DIGITS = 12;

  private final Header header;
  private final ModeLayout layout;
  private final Numbers numbers;
  private final Consumer<String> warnings;

  /** The deviation as a share of the cost, where the table has no column for it. */
  private final BigDecimal share;

  RowModes(
      Header header,
      ModeLayout layout,
      Numbers numbers,
      BigDecimal share,
      Consumer<String> warnings) {
    this.warnings = warnings;
    this.header = header;
    this.layout = layout;
    this.numbers = numbers;
    this.share = share;
  }

  List<Mode> of(Row row) {
    if (layout == ModeLayout.CRASH) {
      return crashed(row);
    }
    List<Mode> modes = new ArrayList<>();
    for (int k = 0; k < header.all(ColumnRole.DURATION).size(); k++) {
      if (Numbers.isGiven(row, column(ColumnRole.DURATION, k))
          || Numbers.isGiven(row, column(ColumnRole.COST, k))) {
        Mode mode = read(row, k);
        // After a real mode, a pair of zeros fills a gap; as a mode it would always win.
        if (isZero(mode) && !modes.isEmpty() && !isZero(modes.get(0))) {
          warnings.accept("pairs of zeros after an activity's modes were read as empty cells");
        } else {
          modes.add(mode);
        }
      }
    }
    return modes.isEmpty() ? List.of(read(row, 0)) : modes;
  }

  private static boolean isZero(Mode mode) {
    return mode.duration().signum() == 0 && mode.cost().signum() == 0;
  }

  private Mode read(Row row, int k) {
    return mode(
        row,
        k,
        numbers.read(row, column(ColumnRole.DURATION, k)),
        numbers.read(row, column(ColumnRole.COST, k)));
  }

  private Mode mode(Row row, int k, BigDecimal duration, BigDecimal cost) {
    BigDecimal stated =
        header.has(ColumnRole.DEVIATION)
            ? numbers.read(row, column(ColumnRole.DEVIATION, k), cost)
            : null;
    if (!header.has(ColumnRole.COST_LOW)) {
      return new Mode(
          duration,
          cost,
          stated != null ? stated : numbers.share(cost.multiply(share).stripTrailingZeros()));
    }
    BigDecimal low = numbers.read(row, column(ColumnRole.COST_LOW, k));
    BigDecimal high = numbers.read(row, column(ColumnRole.COST_HIGH, k));
    BigDecimal deviation = high.subtract(cost).max(cost.subtract(low));
    if (low.compareTo(high) > 0) {
      throw fault(
          "the cost interval is upside down: its low end %s is above its high end %s; swap them",
          low, high);
    } else if (cost.compareTo(low) < 0 || cost.compareTo(high) > 0) {
      throw fault(
          "the cost %s is outside its interval from %s to %s; correct one of them",
          cost, low, high);
    } else if (stated != null && stated.compareTo(deviation) != 0) {
      throw fault(
          "the deviation is %s, but the interval gives %s; correct one, or drop a column with --columns ignore=NAME",
          stated, deviation);
    }
    return new Mode(duration, cost, numbers.share(deviation));
  }

  private List<Mode> crashed(Row row) {
    Mode normal = read(row, 0);
    BigDecimal crash = given(row, ColumnRole.CRASH_DURATION);
    BigDecimal cut =
        crash != null ? normal.duration().subtract(crash) : given(row, ColumnRole.REDUCTION);
    if (cut == null) {
      BigDecimal rise = rise(row, normal.cost(), BigDecimal.ONE);
      if (rise != null && rise.signum() > 0) {
        throw fault("the crash duration is missing beside a crash cost; give it, or clear both");
      }
      return List.of(normal);
    }
    BigDecimal fastest = normal.duration().subtract(cut);
    if (cut.signum() < 0) {
      throw fault(
          "the crash duration %s is longer than the normal duration %s; correct one of them",
          fastest, normal.duration());
    } else if (fastest.signum() < 0) {
      throw fault(
          "the reduction %s is more than the normal duration %s; correct one of them",
          cut, normal.duration());
    } else if (cut.signum() == 0) {
      return List.of(normal);
    }
    BigDecimal rise = rise(row, normal.cost(), cut);
    if (rise == null) {
      throw fault(
          "the crash cost is missing; give a number, or make the crash duration the normal one");
    } else if (rise.signum() < 0) {
      throw fault(
          "the crash cost %s is below the normal cost %s; correct it, or say what it is with --columns extra-cost=NAME or crash-rate=NAME",
          normal.cost().add(rise), normal.cost());
    }
    return evenly(row, normal, fastest, rise);
  }

  /** The two ends, and a mode at each whole duration between them. */
  private List<Mode> evenly(Row row, Mode normal, BigDecimal fastest, BigDecimal rise) {
    long first = normal.duration().setScale(0, RoundingMode.CEILING).longValueExact() - 1;
    long last = fastest.setScale(0, RoundingMode.FLOOR).longValueExact() + 1;
    SizeLimits.require(
        first - last + 3,
        SizeLimits.MODES_OF_ONE,
        "modes in one activity, one for each whole duration from normal to crash");
    BigDecimal cut = normal.duration().subtract(fastest);
    BigDecimal dearest = normal.cost().add(rise);
    int room = SIGNIFICANT_DIGITS - (dearest.precision() - dearest.scale());
    int scale = Math.max(rise.scale(), Math.min(Numbers.DECIMALS, room));
    List<Mode> modes = new ArrayList<>(List.of(normal));
    for (long whole = first; whole >= last; whole--) {
      BigDecimal duration = numbers.share(BigDecimal.valueOf(whole));
      BigDecimal added =
          rise.multiply(normal.duration().subtract(duration))
              .divide(cut, scale, RoundingMode.HALF_EVEN);
      modes.add(mode(row, 0, duration, normal.cost().add(added)));
    }
    modes.add(mode(row, 0, fastest, dearest));
    return modes;
  }

  /** What crashing by {@code cut} adds to the cost, from the first column that tells. */
  private @Nullable BigDecimal rise(Row row, BigDecimal normalCost, BigDecimal cut) {
    BigDecimal cost = given(row, ColumnRole.CRASH_COST);
    if (cost != null) {
      return cost.subtract(normalCost);
    }
    BigDecimal extra = given(row, ColumnRole.EXTRA_COST);
    BigDecimal rate = extra == null ? given(row, ColumnRole.CRASH_RATE) : null;
    return rate == null ? extra : rate.multiply(cut);
  }

  private @Nullable BigDecimal given(Row row, ColumnRole role) {
    return header.has(role) && Numbers.isGiven(row, column(role, 0))
        ? numbers.read(row, column(role, 0))
        : null;
  }

  /** The column for mode {@code k}, or the one that all modes share. */
  private Column column(ColumnRole role, int k) {
    List<Column> columns = header.all(role);
    return columns.get(Math.min(k, columns.size() - 1));
  }

  private static InputException fault(String message, BigDecimal... values) {
    return new InputException(
        message.formatted(List.of(values).stream().map(BigDecimal::toPlainString).toArray()));
  }
}
