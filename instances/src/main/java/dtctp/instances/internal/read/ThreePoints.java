package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.DurationUnit;
import dtctp.instances.reading.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds an optimistic, a most likely and a pessimistic duration. Their names are believed only if
 * their numbers stand in that order, since the same words and letters serve for costs and events.
 */
record ThreePoints(Header header, RowSample sample, boolean pertMean, Consumer<String> warnings) {
  /** How far a printed mean may be from the exact one. */
  private static final double ROUNDING = 0.051;

  void settle() {
    Column low = end(ColumnRole.DURATION_LOW, "low", "min", "a|o|to");
    Column high = end(ColumnRole.DURATION_HIGH, "high", "max", "b|p|tp");
    Column middle = low == null || high == null ? null : middle(low, high);
    if (low == null || high == null || middle == null || !areDurations(low, middle, high)) {
      return;
    }
    List<Column> three = List.of(low, middle, high);
    List<Column> others =
        header.all(ColumnRole.DURATION).stream().filter(column -> !three.contains(column)).toList();
    Column used =
        others.stream()
            .filter(column -> column.isStated() || column.speaksOf("normal"))
            .findFirst()
            .or(
                () ->
                    times(
                        column ->
                            !three.contains(column)
                                && (isExpected(column) || isMean(column, three))))
            .or(() -> others.stream().findFirst())
            .filter(column -> !middle.isStated())
            .orElse(middle);
    Stream.concat(three.stream(), others.stream()).forEach(column -> header.set(column.unread()));
    header.set(used.isStated() ? used : used.as(ColumnRole.DURATION));
    if (!used.equals(middle) || isExpected(used)) {
      warnings.accept("of its three-point estimates, the durations in %s are used".formatted(used));
      return;
    }
    header.assign(low, ColumnRole.DURATION_LOW);
    header.assign(high, ColumnRole.DURATION_HIGH);
    if (!pertMean) {
      warnings.accept(
          "the most likely durations, in %s, are used; --pert-mean uses the PERT mean, (optimistic + 4 x most likely + pessimistic) / 6"
              .formatted(used));
    }
  }

  /** "Min" and "max" are a crash and a normal duration if anything says what crashing costs. */
  private @Nullable Column end(ColumnRole role, String idea, String vague, String symbols) {
    boolean crashable = header.has(ColumnRole::isCrashCost);
    return header.has(role)
        ? header.first(role)
        : times(
                column ->
                    column.speaksOf(idea)
                        || (!crashable && column.speaksOf(vague))
                        || Text.key(column.name().replaceFirst("\\(.*", "")).matches(symbols))
            .orElse(null);
  }

  private @Nullable Column middle(Column low, Column high) {
    boolean adjacent = Math.abs(high.index() - low.index()) == 2;
    return times(column -> column.speaksOf("likely"))
        .or(() -> times(column -> adjacent && 2 * column.index() == low.index() + high.index()))
        .or(
            () ->
                header.all(ColumnRole.DURATION).stream()
                    .filter(column -> !column.equals(high))
                    .findFirst())
        .orElse(null);
  }

  private boolean areDurations(Column low, Column middle, Column high) {
    Predicate<double[]> ordered = v -> v[0] <= v[1] && v[1] <= v[2];
    boolean bare =
        low.role() == ColumnRole.COST_LOW
            && !middle.speaksOf("likely")
            && sample.numerals(low, 20).allMatch(value -> DurationUnit.named(value.unit()) == null);
    if (!bare
        || !header.has(ColumnRole.COST)
        || !sample.holds(ordered, low, header.first(ColumnRole.COST), high)) {
      return sample.mostlyHolds(ordered, low, middle, high)
          && (!header.has(ColumnRole.DURATION)
              || sample.mostlyHolds(ordered, low, header.first(ColumnRole.DURATION), high));
    } else if (sample.holds(ordered, low, middle, high)) {
      throw new InputException(
          "the columns %s and %s could be about the duration or the cost; say which"
              .formatted(low, high));
    }
    return false;
  }

  private static boolean isExpected(Column column) {
    return column.speaksOf("expected", "typical") && !column.speaksOf("likely");
  }

  private boolean isMean(Column column, List<Column> three) {
    return column.isOpen()
        && sample.holds(
            v -> Math.abs((v[0] + 4 * v[1] + v[2]) / 6 - v[3]) < ROUNDING,
            three.get(0),
            three.get(1),
            three.get(2),
            column);
  }

  /** The first column of numbers that passes a test and may be about a duration. */
  private Optional<Column> times(Predicate<Column> test) {
    return header.columns().stream()
        .filter(
            column ->
                !column.isStated()
                    && column.words().currency() == null
                    && !column.speaksOf("cost", "price", "crash", "unrelated"))
        .filter(column -> test.test(column) && sample.holdsNumbers(column))
        .findFirst();
  }
}
