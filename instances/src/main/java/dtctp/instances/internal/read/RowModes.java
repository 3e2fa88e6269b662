package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.core.estimate.DurationRange;
import dtctp.core.io.Decimals;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.TableRow;
import dtctp.instances.outline.ProjectBuilder;
import dtctp.instances.outline.RawTask;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.DurationUnit;
import dtctp.instances.reading.ReadSettings;
import dtctp.instances.reading.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the modes that one row stands for, in a project or in a table of options. */
final class RowModes {
  final Header header;
  final Warnings warnings;
  final ModeLayout layout;
  final Numbers numbers;
  final boolean ofOptions;
  final boolean ofTemplate;
  private final CrashSteps crash;
  final boolean needsCosts;
  private final boolean pertMean;
  private final List<Column> ends;

  /** The deviation as a share of the cost, where the table has no column for it. */
  private final BigDecimal share;

  RowModes(Attempt attempt, boolean ofOptions) {
    ReadSettings settings = attempt.settings();
    this.ofOptions = ofOptions;
    header = attempt.header();
    ofTemplate = ofOptions && TemplateColumns.areIn(header);
    warnings = attempt.warnings();
    layout = ModeLayout.of(header);
    numbers = new Numbers(attempt);
    crash = new CrashSteps(header, numbers, settings.crashStep(), ofTemplate, warnings);
    share = settings.uncertainty().orElse(BigDecimal.ZERO);
    ends = header.all(ColumnRole.DURATION_LOW, ColumnRole.DURATION_HIGH);
    needsCosts = ofOptions || settings.options().isEmpty();
    pertMean = settings.pertMean() && ThreePoints.plansMostLikely(header);
    if (settings.uncertainty().isPresent() && header.has(ColumnRole::isUncertainty)) {
      warnings.accept(
          "has its own cost intervals, so --uncertainty is not used; to replace them, add --columns ignore=NAME");
    }
    if (settings.crashStep().isPresent() && layout != ModeLayout.CRASH) {
      warnings.accept("lists its modes one by one, so --crash-step is not used");
    }
    if (settings.pertMean() && !pertMean) {
      warnings.accept("has no most likely durations in use, so --pert-mean is not used");
    }
  }

  /**
   * The row's modes: at least one, unless it only changes the links or dates of a network.
   *
   * @param first whether it is its activity's first row, where alone a cost may be left out
   * @param present the activity's mode in that network
   */
  List<Mode> of(TableRow row, boolean first, @Nullable Mode present) {
    List<Column> durations = header.all(ColumnRole.DURATION);
    if (ofOptions && !row.givesAny(header.numeric())) {
      return List.of();
    } else if (first && !row.givesAny(header.numeric()) && isMarkedAsMilestone(row)) {
      warnings.accept(
          "rows with a dash or 'milestone' but no number were read as milestones, with no duration and no cost");
      return ProjectBuilder.INSTANT;
    } else if (first && isInactive(row)) {
      warnings.accept(RawTask.INACTIVE_WARNING);
      return ProjectBuilder.INSTANT;
    } else if (layout == ModeLayout.PAIRS) {
      return pairs(row);
    } else if (layout == ModeLayout.CRASH) {
      if (ofTemplate && !first && !row.givesAny(durations)) {
        // A further mode may as well be typed under the crash of the row above.
        BigDecimal time = numbers.given(row, ColumnRole.CRASH_DURATION);
        BigDecimal cost = numbers.given(row, ColumnRole.CRASH_COST);
        if (time != null && cost != null) {
          return ranged(row, 0, List.of(mode(row, 0, time, cost)));
        }
      }
      BigDecimal duration =
          present != null && !row.givesAny(durations)
              ? numbers.units.time(present.duration(), DurationUnit.DAY)
              : duration(row, 0);

      return ranged(
          row,
          0,
          crash.modes(
              row,
              duration,
              cost(row, 0, duration, true),
              (time, cost) -> mode(row, 0, time, cost)));
    }
    List<Mode> modes = layout == ModeLayout.LONG ? lists(row) : new ArrayList<>();
    if (!modes.isEmpty()) {
      return ranged(row, 0, modes);
    }
    for (int k = 0; k < durations.size(); k++) {
      if (row.gives(durations.get(k)) || row.givesAny(ofMode(header.costs(), k))) {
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

  /** Whether a further row with the same id, or with none, is a further mode. */
  boolean hasRowsOfModes() {
    return layout == ModeLayout.LONG || layout == ModeLayout.PAIRS || ofTemplate;
  }

  boolean isInactive(TableRow row) {
    return header.has(ColumnRole.ACTIVE)
        && Text.fold(header.cell(row, ColumnRole.ACTIVE)).matches("no|false");
  }

  private boolean isMarkedAsMilestone(TableRow row) {
    return Text.clean(header.cell(row, ColumnRole.DURATION)).matches("[-–—]+")
        || row.cells().stream().anyMatch(cell -> Text.key(cell).contains("milestone"));
  }

  private static boolean isZero(Mode mode) {
    return mode.duration().signum() == 0 && mode.cost().signum() == 0;
  }

  private Mode read(TableRow row, int k, boolean first) {
    BigDecimal duration = duration(row, k);
    return ranged(row, k, List.of(mode(row, k, duration, cost(row, k, duration, first)))).get(0);
  }

  /** A row's range is that of its first mode, and the others vary by the same shares. */
  private List<Mode> ranged(TableRow row, int k, List<Mode> modes) {
    if (ends.isEmpty()) {
      return modes;
    }
    BigDecimal planned = modes.get(0).duration();
    try {
      DurationRange range =
          DurationRange.around(
              planned,
              point(row, ColumnRole.DURATION_LOW, k),
              point(row, pertMean ? ColumnRole.DURATION : ColumnRole.DURATION_LIKELY, k),
              point(row, ColumnRole.DURATION_HIGH, k));
      return range == null
          ? modes
          : modes.stream()
              .map(mode -> mode.withRange(range.scaled(planned, mode.duration())))
              .toList();
    } catch (InputException e) {
      if (ends.stream().anyMatch(Column::isStated)) {
        throw e;
      }
      // Columns that were only guessed must not cost the user a plan.
      warnings.accept(
          "line %s has no range of durations: %s".formatted(row.line(), e.getMessage()));
      return modes;
    }
  }

  private @Nullable BigDecimal point(TableRow row, ColumnRole role, int k) {
    List<Column> columns = ofMode(header.all(role), k);
    return row.givesAny(columns) ? numbers.read(row, columns.get(0)) : null;
  }

  private BigDecimal duration(TableRow row, int k) {
    BigDecimal likely = numbers.read(row, header.all(ColumnRole.DURATION).get(k));
    if (!pertMean) {
      return likely;
    }
    BigDecimal sum =
        Stream.of(ColumnRole.DURATION_LOW, ColumnRole.DURATION_HIGH)
            .map(end -> Objects.requireNonNullElse(point(row, end, k), likely))
            .reduce(likely.multiply(BigDecimal.valueOf(4)), BigDecimal::add);
    return Decimals.normal(sum.divide(BigDecimal.valueOf(6), Numbers.DECIMALS, RoundingMode.FLOOR));
  }

  private BigDecimal cost(TableRow row, int k, BigDecimal duration, boolean first) {
    List<Column> costs = ofMode(header.costs(), k);
    boolean added = !costs.isEmpty() && costs.get(0).speaksOf("extra");
    boolean optional = !needsCosts || duration.signum() == 0 || added;
    if (costs.isEmpty() || (first && optional && !row.givesAny(costs))) {
      return BigDecimal.ZERO;
    }
    return numbers.sum(row, costs, column -> numbers.amount(row, column, duration));
  }

  private List<Mode> pairs(TableRow row) {
    List<Mode> modes = new ArrayList<>();
    for (Column column : header.all(ColumnRole.MODES)) {
      List<List<String>> pairs = ModePairs.of(row.cell(column));
      if (pairs.isEmpty() && (modes.isEmpty() || row.gives(column))) {
        throw new InputException(
            "the column %s holds %s, and not pairs of a duration and a cost; write them like (6, 900), (4, 1300)"
                .formatted(column, Text.shown(row.text(column))));
      }
      for (List<String> pair : pairs) {
        int cost = ModePairs.costFirst(pair).or(column.words()::costFirst).orElse(false) ? 0 : 1;
        modes.add(ofHalves(row, pair.get(1 - cost), column, pair.get(cost), column));
      }
    }
    return modes;
  }

  /**
   * The modes of a row whose duration and cost are lists of one length, as "6; 4" and "900; 1300".
   */
  private List<Mode> lists(TableRow row) {
    List<Mode> modes = new ArrayList<>(1);
    Column duration = header.first(ColumnRole.DURATION);
    String cell = row.cell(duration);
    List<String> times =
        Numbers.isWhole(cell) || header.all(ColumnRole.COST).size() != 1
            ? List.of()
            : ModePairs.list(cell);
    List<String> amounts =
        times.isEmpty() ? times : ModePairs.list(header.cell(row, ColumnRole.COST));
    for (int k = 0; k < times.size() && times.size() == amounts.size(); k++) {
      modes.add(ofHalves(row, times.get(k), duration, amounts.get(k), header.costs().get(0)));
    }
    return modes;
  }

  /** The mode of two numbers that were cut from the cells of these columns. */
  private Mode ofHalves(TableRow row, String time, Column ofTime, String cost, Column ofCost) {
    BigDecimal duration =
        numbers.read(new TableRow(row.line(), List.of(time)), ofTime.half(ColumnRole.DURATION));
    TableRow amount = new TableRow(row.line(), List.of(cost));
    return mode(row, 0, duration, numbers.read(amount, ofCost.half(ColumnRole.COST)));
  }

  private Mode mode(TableRow row, int k, BigDecimal duration, BigDecimal cost) {
    if (cost.signum() == 0 && !row.givesAny(header.all(ColumnRole::isUncertainty))) {
      return new Mode(duration, cost, BigDecimal.ZERO);
    }
    BigDecimal stated =
        header.has(ColumnRole.DEVIATION) ? amount(row, ColumnRole.DEVIATION, k, cost) : null;
    if (!header.has(ColumnRole.COST_LOW)) {
      BigDecimal assumed = cost.multiply(share).stripTrailingZeros();
      return new Mode(duration, cost, stated != null ? stated : numbers.share(assumed));
    }
    BigDecimal low = amount(row, ColumnRole.COST_LOW, k, cost);
    BigDecimal high = amount(row, ColumnRole.COST_HIGH, k, cost);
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

  private BigDecimal amount(TableRow row, ColumnRole role, int k, BigDecimal cost) {
    return numbers.sum(row, ofMode(header.all(role), k), column -> numbers.read(row, column, cost));
  }

  /** The modes share the columns out in turn, unless there is one for them all. */
  private List<Column> ofMode(List<Column> columns, int k) {
    int each =
        layout == ModeLayout.WIDE ? columns.size() / header.all(ColumnRole.DURATION).size() : 0;
    return each == 0 ? columns : columns.subList(k * each, (k + 1) * each);
  }

  static InputException fault(String message, BigDecimal... values) {
    return new InputException(
        message.formatted(Stream.of(values).map(BigDecimal::toPlainString).toArray()));
  }
}
