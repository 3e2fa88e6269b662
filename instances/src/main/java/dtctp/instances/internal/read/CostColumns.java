package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.Text;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.ColumnRole;
import dtctp.instances.internal.table.DurationUnit;
import dtctp.instances.internal.table.Header;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Settles which columns hold the durations and the costs, and whether each cost is a total, an
 * addition or a rate. The cells decide what the names leave open; two possible readings are
 * refused.
 */
final class CostColumns {
  private final RowSample sample;
  private final Consumer<String> warnings;
  private Header header;

  private CostColumns(Header header, RowSample sample, Consumer<String> warnings) {
    this.header = header;
    this.sample = sample;
    this.warnings = warnings;
  }

  static Header settle(Header named, RowSample sample, Consumer<String> warnings) {
    CostColumns columns = new CostColumns(named, sample, warnings);
    columns.findPairs();
    columns.guess(
        ColumnRole.DURATION, role -> role == ColumnRole.DURATION || role == ColumnRole.MODES);
    columns.guess(ColumnRole.COST, ColumnRole::isNormalCost);
    columns.guessCrashPair();
    columns.dropDurationEstimates();
    columns.dropDurationRange();
    columns.findRates();
    columns.settleCrashCost();
    columns.settleDailyCosts();
    return columns.header;
  }

  /** Whether there is no normal cost, so that the costs are only what shortening adds. */
  static boolean addedOnly(Header header) {
    return header.all(ColumnRole::isNormalCost).stream()
        .allMatch(column -> column.speaksOf("extra"));
  }

  private void findPairs() {
    if (header.has(ColumnRole.MODES)
        || (header.has(ColumnRole.DURATION) && header.has(ColumnRole::isMoney))) {
      return;
    }
    boolean hasDuration = header.has(ColumnRole.DURATION);
    for (Column column : header.columns()) {
      boolean offered =
          column.role().isNumeric()
              || column.role() == ColumnRole.MODE
              || (column.isOpen() && !hasDuration);
      // An unknown column with 1,300 or "1, 2" holds a number or links, so more than that is
      // needed.
      Predicate<String> pairs =
          cell ->
              !ModePairs.of(cell).isEmpty()
                  && (!column.isOpen()
                      || column.speaksOf("mode")
                      || column.words().costFirst().isPresent()
                      || !cell.matches("[\\d ,;]*"));
      if (!column.isStated()
          && offered
          && sample.mostly(column, pairs)
          && !sample.given(column).stream()
              .allMatch(cell -> Numeral.of(Text.clean(cell)) != null)) {
        assign(column, ColumnRole.MODES);
        requireOrder(column);
      }
    }
  }

  private void requireOrder(Column column) {
    List<List<String>> pairs =
        sample.given(column).stream().flatMap(cell -> ModePairs.of(cell).stream()).toList();
    if (column.words().costFirst().isPresent()
        || pairs.stream().allMatch(pair -> ModePairs.costFirst(pair).isPresent())) {
      return;
    }
    long falling =
        pairs.stream().filter(pair -> size(pair.get(0)).compareTo(size(pair.get(1))) > 0).count();
    if (2 * falling > pairs.size()) {
      throw new InputException(
          "it is not clear whether the pairs in the column %s start with the duration or the cost; name it 'Options (duration, cost)' or 'Options (cost, duration)'"
              .formatted(column));
    }
    warnings.accept("the pairs of numbers in a cell were read as a duration and then a cost");
  }

  private static BigDecimal size(String number) {
    return Objects.requireNonNull(Numeral.of(number)).roughly();
  }

  /** Where a role lacks a column, a name such as "Labour cost" will do despite its unknown word. */
  private void guess(ColumnRole role, Predicate<ColumnRole> present) {
    if (header.has(present)) {
      return;
    }
    for (Column column : resembling(role)) {
      assign(column, role);
      warnings.accept(
          "the column %s was read as the %s; if that is wrong, give --columns"
              .formatted(column, role));
    }
  }

  /** Beside a normal time and cost, a time never longer and a cost never lower are the crash. */
  private void guessCrashPair() {
    List<Column> times = resembling(ColumnRole.DURATION);
    List<Column> costs = resembling(ColumnRole.COST);
    if (header.has(ColumnRole::isCrashTime)
        || times.size() != 1
        || costs.size() != 1
        || !Stream.of(ColumnRole.DURATION, ColumnRole.COST)
            .allMatch(role -> header.has(role) && header.first(role).speaksOf("normal"))
        || !holds(
            v -> v[1] <= v[0] && v[3] >= v[2],
            header.first(ColumnRole.DURATION),
            times.get(0),
            header.first(ColumnRole.COST),
            costs.get(0))) {
      return;
    }
    assign(times.get(0), ColumnRole.CRASH_DURATION);
    assign(costs.get(0), ColumnRole.CRASH_COST);
    warnings.accept(
        "the columns %s and %s were read as the crash duration and cost; if that is wrong, give --columns"
            .formatted(times.get(0), costs.get(0)));
  }

  /** The columns of numbers without a role whose names, but for an unknown word, would give one. */
  private List<Column> resembling(ColumnRole role) {
    return header.columns().stream()
        .filter(
            column ->
                column.isOpen()
                    && column.words().likelyRole() == role
                    && sample.holdsNumbers(column))
        .toList();
  }

  /** "Min hours" beside "Max hours" is an estimate, unless something says what crashing costs. */
  private void dropDurationRange() {
    if (!header.has(ColumnRole::isCrashCost)
        && header.columns().stream()
            .anyMatch(column -> column.isOpen() && column.speaksOf("max"))) {
      header.all(ColumnRole.CRASH_DURATION).stream()
          .filter(column -> !column.isStated() && !column.speaksOf("crash"))
          .forEach(column -> assign(column, ColumnRole.IGNORE));
    }
  }

  /** A bare "Optimistic" and "Pessimistic" that enclose the durations are no cost interval. */
  private void dropDurationEstimates() {
    List<Column> ends =
        header.all(role -> role == ColumnRole.COST_LOW || role == ColumnRole.COST_HIGH);
    if (ends.size() != 2
        || !header.has(ColumnRole.COST_LOW)
        || !header.has(ColumnRole.COST_HIGH)
        || ends.stream()
            .anyMatch(
                end -> end.isStated() || end.speaksOf("cost") || end.words().currency() != null)
        || !encloses(ColumnRole.DURATION)) {
      return;
    } else if (encloses(ColumnRole.COST)
        && sample
            .data()
            .map(row -> Numeral.of(row, ends.get(0)))
            .noneMatch(end -> end != null && DurationUnit.named(end.unit()) != null)) {
      throw new InputException(
          "the columns %s could be about the duration or the cost; say which with --columns cost-low=NAME,cost-high=NAME or ignore=NAME"
              .formatted(ends));
    }
    ends.forEach(end -> assign(end, ColumnRole.IGNORE));
  }

  private boolean encloses(ColumnRole role) {
    return header.has(role)
        && holds(
            v -> v[0] <= v[1] && v[1] <= v[2],
            header.first(ColumnRole.COST_LOW),
            header.first(role),
            header.first(ColumnRole.COST_HIGH));
  }

  /** Cells such as "$150/day" make a rate of a column, and so does "Crash cost (days)". */
  private void findRates() {
    boolean costsInTime =
        header.all(ColumnRole.COST).stream().anyMatch(column -> column.words().unit() != null);
    for (Column column :
        header.all(
            role ->
                role == ColumnRole.COST
                    || role == ColumnRole.CRASH_COST
                    || role == ColumnRole.EXTRA_COST)) {
      boolean normal = column.role() == ColumnRole.COST;
      boolean perInCells =
          sample
              .data()
              .limit(20)
              .map(row -> Numeral.of(row, column))
              .anyMatch(numeral -> numeral != null && numeral.per() != null);
      if (!column.isStated()
          && (perInCells || (!normal && !costsInTime && column.words().unit() != null))) {
        assign(column, normal ? ColumnRole.DAILY_COST : ColumnRole.CRASH_RATE);
      }
    }
    if (!header.has(ColumnRole::isCrashTime) && !header.has(ColumnRole::isNormalCost)) {
      header.all(ColumnRole.EXTRA_COST).forEach(column -> assign(column, ColumnRole.COST));
    }
  }

  /**
   * A "crash cost" is the whole cost when crashed, unless the other columns show that it is added.
   */
  private void settleCrashCost() {
    if (!header.has(ColumnRole.CRASH_COST) || header.first(ColumnRole.CRASH_COST).isStated()) {
      return;
    }
    Column total = header.first(ColumnRole.CRASH_COST);
    boolean hasNormal = header.has(ColumnRole::isNormalCost);
    if (header.has(ColumnRole.CRASH_RATE)) {
      Column rate = header.first(ColumnRole.CRASH_RATE);
      if (holdsWhenCrashed(v -> Math.abs(v[2] - v[3] * v[1]) <= 0.001 * v[2], total, rate)) {
        assign(total, ColumnRole.EXTRA_COST);
      } else if (!hasNormal && isVague(rate)) {
        throw new InputException(
            "the column %s could be the normal cost of each day or what each day saved adds; say which with --columns daily-cost=NAME or crash-rate=NAME"
                .formatted(rate));
      } else if (!hasNormal) {
        assign(total, ColumnRole.IGNORE);
      }
    } else if (!hasNormal && header.has(ColumnRole.EXTRA_COST)) {
      assign(total, ColumnRole.IGNORE);
    } else if (!hasNormal && header.has(ColumnRole::isCrashTime)) {
      for (Column column : header.columns()) {
        // Links and events may be numbers too, but they are small beside the costs.
        if (column.isOpen()
            && sample.holdsNumbers(column)
            && holds(v -> v[0] <= v[1] && v[1] <= 10 * v[0], column, total)) {
          throw new InputException(
              "there is no normal cost among %s, unless it is %s; say so with --columns cost=NAME, or give extra-cost=NAME if %s is what crashing adds"
                  .formatted(header, column, total));
        }
      }
      warnings.accept(
          "the column %s was read as what crashing in full adds; if it is for each day saved, give --columns crash-rate=NAME"
              .formatted(total));
    }
  }

  /** Beside a normal cost per day, a crash cost per day may be for each day saved or worked. */
  private void settleDailyCosts() {
    if (!header.has(ColumnRole.DAILY_COST)) {
      header.all(ColumnRole.CRASH_RATE).stream()
          .filter(rate -> isVague(rate) && !header.has(ColumnRole.CRASH_COST))
          .forEach(
              rate ->
                  warnings.accept(
                      "the column %s was read as what each day saved adds; if that is wrong, give --columns"
                          .formatted(rate)));
      return;
    }
    Column daily = header.first(ColumnRole.DAILY_COST);
    if (!daily.isStated() && !resembling(ColumnRole.COST).isEmpty()) {
      throw new InputException(
          "the cost could be in %s, in %s or in both; add them up in one column, or choose with --columns cost=NAME or daily-cost=NAME"
              .formatted(daily, resembling(ColumnRole.COST)));
    }
    warnings.accept(
        "the column %s is a rate, and was multiplied by the duration; if it holds totals, give --columns cost=NAME"
            .formatted(daily));
    for (Column rate : header.all(ColumnRole.CRASH_RATE)) {
      if (rate.isStated() || header.has(ColumnRole.CRASH_COST) || saysSaved(rate)) {
        continue;
      } else if (holdsWhenCrashed(v -> v[3] * (v[0] - v[1]) >= v[2] * v[0], daily, rate)) {
        throw new InputException(
            "the column %s could be what each day saved adds, or the cost of each day at the crash pace; say which with --columns crash-rate=NAME or crash-daily-cost=NAME"
                .formatted(rate));
      }
      warnings.accept(
          "the column %s was read as what each day saved adds, since as the cost of each day worked it would make crashing cheaper"
              .formatted(rate));
    }
  }

  private static boolean saysSaved(Column rate) {
    return Stream.of("slope", "extra", "cut", "marginal").anyMatch(rate::speaksOf);
  }

  private static boolean isVague(Column rate) {
    return !rate.isStated() && !rate.speaksOf("crash") && !saysSaved(rate);
  }

  /** Tests the rows that can be crashed, by their normal duration, their cut and two columns. */
  private boolean holdsWhenCrashed(Predicate<double[]> test, Column third, Column fourth) {
    if (!header.has(ColumnRole::isCrashTime)) {
      return false;
    }
    Column crash = header.all(ColumnRole::isCrashTime).get(0);
    boolean reduction = crash.role() == ColumnRole.REDUCTION;
    if (!reduction && !header.has(ColumnRole.DURATION)) {
      return false;
    }
    Column normal = header.has(ColumnRole.DURATION) ? header.first(ColumnRole.DURATION) : crash;
    List<double[]> rows =
        sample.values(List.of(normal, crash, third, fourth)).stream()
            .map(v -> new double[] {v[0], reduction ? v[1] : v[0] - v[1], v[2], v[3]})
            .filter(v -> v[1] > 0)
            .toList();
    return !rows.isEmpty() && rows.stream().allMatch(test);
  }

  private boolean holds(Predicate<double[]> test, Column... columns) {
    List<double[]> rows = sample.values(List.of(columns));
    return !rows.isEmpty() && rows.stream().allMatch(test);
  }

  private void assign(Column column, ColumnRole role) {
    header = header.with(column.as(role));
  }
}
