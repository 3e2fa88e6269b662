package dtctp.instances.internal.read;

import static java.util.Objects.requireNonNullElse;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.DurationUnit;
import dtctp.instances.reading.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds an optimistic, a most likely and a pessimistic duration. Their names are believed only if
 * their numbers stand in that order, since the same words and letters serve for costs and events.
 */
record ThreePoints(Header header, RowSample sample, boolean pertMean, Consumer<String> warnings) {

  /** How far a number with one decimal may be from the exact one. */
  private static final double ROUNDING = 0.051;

  void settle() {
    Column high =
        first(ends(ColumnRole.DURATION_HIGH, "high", "max", "b|p|tp|(t|time|dur.*)?pes.*"));
    if (high == null) {
      return;
    }
    // An event is also called "to", but it has no "tp" close by.
    String symbols = (isCalled("tp", high) ? "t[o0]|" : "") + "a|o|(t|time|dur.*)?opt.*";
    Column low =
        first(
            ends(ColumnRole.DURATION_LOW, "low", "min", symbols)
                .sorted(Comparator.comparingInt(one -> Math.abs(one.index() - high.index()))));
    if (low == null) {
      return;
    } else if (header.all(ColumnRole.DURATION).size() > 1 && header.costs().size() > 1) {
      // One pair of ends belongs to none of the modes that stand side by side.
      if (header.all(ColumnRole.COST_LOW, ColumnRole.DURATION_LOW).equals(List.of(low))) {
        Stream.of(low, high).forEach(end -> header.assign(end, ColumnRole.IGNORE));
      }
      return;
    }
    List<Column> durations = new ArrayList<>(header.all(ColumnRole.DURATION));
    durations.removeAll(List.of(low, high));
    durations.removeIf(one -> !one.isStated() && sample.given(one).isEmpty());
    Predicate<Column> between =
        one ->
            Math.abs(one.index() - low.index()) == 1 && Math.abs(one.index() - high.index()) == 1;
    Column middle =
        first(
            times(one -> one.speaksOf("likely") || isCalled("m|tm|ml", one)),
            times(between),
            durations.stream());
    if (middle == null || !areDurations(low, middle, high, durations)) {
      return;
    }
    Stream<Column> fixed =
        durations.stream()
            .filter(one -> one.isStated() || (!one.equals(middle) && one.speaksOf("normal")));
    Predicate<Column> mean =
        one -> one.isOpen() && sample.holds(ThreePoints::endsInMean, low, middle, high, one);
    Predicate<Column> enclosed = one -> sample.mostlyHolds(ThreePoints::inOrder, low, one, high);
    Stream<Column> expected = times(mean.or(enclosed.and(ThreePoints::isExpected)));
    Stream<Column> plain = durations.stream().filter(one -> !one.equals(middle));
    Column used =
        requireNonNullElse(
            first(fixed, expected.filter(one -> !List.of(low, middle, high).contains(one)), plain),
            middle);
    Stream.concat(Stream.of(low, middle, high), header.all(ColumnRole.DURATION).stream())
        .map(Column::unread)
        .forEach(header::set);
    times(one -> one.isOpen() && sample.holds(ThreePoints::endsInSpread, low, high, one))
        .toList()
        .forEach(one -> header.set(one.unread()));
    header.set(used.isStated() ? used : used.as(ColumnRole.DURATION));
    header.set(low.isStated() ? low : low.as(ColumnRole.DURATION_LOW));
    header.set(high.isStated() ? high : high.as(ColumnRole.DURATION_HIGH));
    String choice = "of its three-point estimates, the durations in %s are used".formatted(used);
    if (!used.equals(middle)) {
      header.assign(middle, ColumnRole.DURATION_LIKELY);
    } else if (low.isStated() && used.name().equals("duration") && !pertMean) {
      return;
    } else if (!isExpected(used)) {
      choice =
          pertMean
              ? "of its three-point estimates, the PERT mean is used"
              : choice
                  + " as the most likely; --pert-mean uses the PERT mean, (optimistic + 4 x most likely + pessimistic) / 6";
    }
    warnings.accept(choice);
  }

  /** Whether the durations in use are the most likely of three points. */
  static boolean plansMostLikely(Header header) {
    return header.has(ColumnRole.DURATION_LOW)
        && !header.has(ColumnRole.DURATION_LIKELY)
        && header.all(ColumnRole.DURATION).stream().noneMatch(ThreePoints::isExpected);
  }

  /** "Min" and "max" are a crash and a normal duration if anything says what crashing costs. */
  private Stream<Column> ends(ColumnRole role, String idea, String vague, String symbols) {
    Predicate<Column> named = one -> one.speaksOf(idea) || isCalled(symbols, one);
    Predicate<Column> limit =
        one -> one.speaksOf(vague) && one.words().isKnown() && !header.has(ColumnRole::isCrashCost);
    return header.has(role) ? header.all(role).stream() : times(named.or(limit));
  }

  private static boolean isCalled(String symbols, Column column) {
    return Text.key(column.name().replaceFirst("\\(.*", "")).matches(symbols);
  }

  private boolean areDurations(Column low, Column middle, Column high, List<Column> named) {
    boolean timed =
        middle.speaksOf("likely")
            || sample.numerals(low, 20).anyMatch(value -> DurationUnit.named(value.unit()) != null);
    boolean ofCost =
        !timed
            && low.role() == ColumnRole.COST_LOW
            && header.has(ColumnRole.COST)
            && sample.holds(ThreePoints::inOrder, low, header.first(ColumnRole.COST), high);
    if (ofCost && sample.holds(ThreePoints::inOrder, low, middle, high)) {
      throw new InputException(
          "%s and %s could be about the duration or the cost; say which".formatted(low, high));
    }
    Stream<Column> enclosed = Stream.concat(Stream.of(middle), named.stream().limit(1));
    return !ofCost
        && enclosed.allMatch(one -> sample.mostlyHolds(ThreePoints::inOrder, low, one, high));
  }

  private static boolean inOrder(double[] v) {
    return v[0] <= v[1] && v[1] <= v[2];
  }

  /** Whether a fourth number is the mean of three. */
  private static boolean endsInMean(double[] v) {
    return Math.abs((v[0] + 4 * v[1] + v[2]) / 6 - v[3]) < ROUNDING;
  }

  /** Whether a third number is the standard deviation or the variance between two. */
  private static boolean endsInSpread(double[] v) {
    double sixth = (v[1] - v[0]) / 6;
    return Math.min(Math.abs(v[2] - sixth), Math.abs(v[2] - sixth * sixth)) < ROUNDING;
  }

  private static boolean isExpected(Column column) {
    boolean timed =
        column.speaksOf("duration time")
            || Column.of(0, column.name(), null).role() == ColumnRole.DURATION;
    return timed && column.speaksOf("expected typical") && !column.speaksOf("likely");
  }

  /** The columns of numbers that pass a test and may be about a duration. */
  private Stream<Column> times(Predicate<Column> test) {
    return header.columns().stream()
        .filter(one -> !one.isStated() && one.words().currency() == null)
        .filter(one -> !one.speaksOf("cost price crash unrelated"))
        .filter(test.and(sample::holdsNumbers));
  }

  @SafeVarargs
  private static @Nullable Column first(Stream<Column>... choices) {
    return Stream.of(choices).flatMap(some -> some).findFirst().orElse(null);
  }
}
