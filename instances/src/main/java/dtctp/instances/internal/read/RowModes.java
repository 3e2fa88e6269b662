package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.TableRow;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.DurationUnit;
import dtctp.instances.reading.ReadSettings;
import dtctp.instances.reading.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the modes that one row stands for. */
final class RowModes {
  private final Header header;
  private final ModeLayout layout;
  private final Numbers numbers;
  private final CrashSteps crash;
  private final Consumer<String> warnings;
  private final List<Column> durations;
  private final List<Column> costs;
  private final List<Column> numeric;
  private final boolean optionalCosts;

  /** The deviation as a share of the cost, where the table has no column for it. */
  private final BigDecimal share;

  RowModes(
      Header header,
      ModeLayout layout,
      Numbers numbers,
      ReadSettings settings,
      boolean optionalCosts,
      Consumer<String> warnings) {
    this.warnings = warnings;
    this.header = header;
    this.layout = layout;
    this.numbers = numbers;
    this.crash = new CrashSteps(header, numbers, settings, warnings);
    this.durations = header.all(ColumnRole.DURATION);
    this.costs = header.all(header.has(ColumnRole.COST) ? ColumnRole.COST : ColumnRole.DAILY_COST);
    this.numeric = header.all(ColumnRole::isNumeric);
    this.optionalCosts = optionalCosts || (!costs.isEmpty() && costs.get(0).speaksOf("extra"));
    this.share = settings.uncertainty().orElse(BigDecimal.ZERO);
  }

  /**
   * The row's modes, at least one.
   *
   * @param first whether it is its activity's first row, where alone a cost may be left out
   * @param scheduled the normal duration that a schedule gives, for a row that has none
   */
  List<Mode> of(TableRow row, boolean first, @Nullable BigDecimal scheduled) {
    if (first && !Numbers.anyGiven(row, numeric) && isMarkedAsMilestone(row)) {
      warnings.accept(
          "rows with a dash or 'milestone' but no number were read as milestones, with no duration and no cost");
      return List.of(Mode.of(0, 0, 0));
    } else if (first
        && header.has(ColumnRole.ACTIVE)
        && Text.fold(row.text(header.first(ColumnRole.ACTIVE))).matches("no|false")) {
      warnings.accept(
          "inactive tasks were given no duration and no cost, so they only pass their links on");
      return List.of(Mode.of(0, 0, 0));
    } else if (layout == ModeLayout.PAIRS) {
      return pairs(row);
    } else if (layout == ModeLayout.CRASH) {
      boolean preset = scheduled != null && !Numbers.anyGiven(row, durations);
      BigDecimal duration =
          scheduled != null && preset
              ? numbers.units.time(scheduled, DurationUnit.DAY)
              : numbers.read(row, durations.get(0));
      return crash.modes(
          row, duration, cost(row, 0, duration, true), (time, cost) -> mode(row, 0, time, cost));
    }
    List<Mode> modes = layout == ModeLayout.LONG ? lists(row) : new ArrayList<>();
    if (!modes.isEmpty()) {
      return modes;
    }
    for (int k = 0; k < durations.size(); k++) {
      if (Numbers.isGiven(row, durations.get(k))
          || (!costs.isEmpty() && Numbers.isGiven(row, costs.get(k)))) {
        Mode mode = read(row, k, first && k == 0);
        // After a real mode, a pair of zeros fills a gap; as a mode it would always win.
        if (isZero(mode) && !modes.isEmpty() && !isZero(modes.get(0))) {
          warnings.accept("pairs of zeros after an activity's modes were read as empty cells");
        } else {
          modes.add(mode);
        }
      }
    }
    return modes.isEmpty() ? List.of(read(row, 0, first)) : modes;
  }

  private boolean isMarkedAsMilestone(TableRow row) {
    return (!durations.isEmpty() && row.text(durations.get(0)).matches("[-–—]+"))
        || row.cells().stream().anyMatch(cell -> Text.key(cell).contains("milestone"));
  }

  private static boolean isZero(Mode mode) {
    return mode.duration().signum() == 0 && mode.cost().signum() == 0;
  }

  private Mode read(TableRow row, int k, boolean first) {
    BigDecimal duration = numbers.read(row, durations.get(k));
    return mode(row, k, duration, cost(row, k, duration, first));
  }

  private BigDecimal cost(TableRow row, int k, BigDecimal duration, boolean first) {
    if (costs.isEmpty()
        || (first
            && (optionalCosts || duration.signum() == 0)
            && !Numbers.isGiven(row, costs.get(k)))) {
      return BigDecimal.ZERO;
    }
    Column column = costs.get(k);
    BigDecimal cost = numbers.read(row, column);
    return column.role().isRate() ? numbers.units.amount(cost, duration, column) : cost;
  }

  private List<Mode> pairs(TableRow row) {
    List<Mode> modes = new ArrayList<>();
    for (Column column : header.all(ColumnRole.MODES)) {
      List<List<String>> pairs = ModePairs.of(row.cell(column.index()));
      if (pairs.isEmpty() && (modes.isEmpty() || Numbers.isGiven(row, column))) {
        throw new InputException(
            "the column %s holds %s, and not pairs of a duration and a cost; write them like (6, 900), (4, 1300)"
                .formatted(column, Text.shown(row.text(column))));
      }
      for (List<String> pair : pairs) {
        int cost = ModePairs.costFirst(pair).or(column.words()::costFirst).orElse(false) ? 0 : 1;
        modes.add(
            mode(
                row,
                0,
                half(row, pair.get(1 - cost), column.half(ColumnRole.DURATION)),
                half(row, pair.get(cost), column.half(ColumnRole.COST))));
      }
    }
    return modes;
  }

  /**
   * The modes of a row whose duration and cost are lists of one length, as "6; 4" and "900; 1300".
   */
  private List<Mode> lists(TableRow row) {
    List<Mode> modes = new ArrayList<>(1);
    String cell = row.cell(durations.get(0).index());
    List<String> times =
        Numbers.isWhole(cell) || !header.has(ColumnRole.COST) ? List.of() : ModePairs.list(cell);
    List<String> amounts = times.isEmpty() ? times : ModePairs.list(row.cell(costs.get(0).index()));
    for (int k = 0; k < times.size() && times.size() == amounts.size(); k++) {
      modes.add(
          mode(
              row,
              0,
              half(row, times.get(k), durations.get(0).half(ColumnRole.DURATION)),
              half(row, amounts.get(k), costs.get(0).half(ColumnRole.COST))));
    }
    return modes;
  }

  private BigDecimal half(TableRow row, String text, Column column) {
    return numbers.read(new TableRow(row.line(), List.of(text)), column);
  }

  private Mode mode(TableRow row, int k, BigDecimal duration, BigDecimal cost) {
    if (cost.signum() == 0 && !Numbers.anyGiven(row, header.all(ColumnRole::isUncertainty))) {
      return new Mode(duration, cost, BigDecimal.ZERO);
    }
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

  /** The column for mode {@code k}, or the one that all modes share. */
  private Column column(ColumnRole role, int k) {
    List<Column> columns = header.all(role);
    return columns.get(Math.min(k, columns.size() - 1));
  }

  static InputException fault(String message, BigDecimal... values) {
    return new InputException(
        message.formatted(Stream.of(values).map(BigDecimal::toPlainString).toArray()));
  }
}
