package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.reading.ColumnRole;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Settles whether each cost is a total, an addition or a rate. The cells decide what the names
 * leave open, and two possible readings are refused.
 */
record CostColumns(Header header, RowSample sample, Consumer<String> warnings) {

  void settle() {
    findRates();
    settleCrashCost();
    settleDailyCosts();
  }

  /** Cells such as "$150/day" make a rate of a column, and so does "Crash cost (days)". */
  private void findRates() {
    boolean costsInTime =
        header.all(ColumnRole.COST).stream().anyMatch(column -> column.words().unit() != null);
    var totals = EnumSet.of(ColumnRole.COST, ColumnRole.CRASH_COST, ColumnRole.EXTRA_COST);
    for (Column column : header.all(totals::contains)) {
      boolean normal = column.role() == ColumnRole.COST;
      boolean perInCells = sample.numerals(column, 20).anyMatch(numeral -> numeral.per() != null);
      boolean perInName = !normal && !costsInTime && column.words().unit() != null;
      if (!column.isStated() && (perInCells || perInName)) {
        header.assign(column, normal ? ColumnRole.DAILY_COST : ColumnRole.CRASH_RATE);
      }
    }
    if (!header.has(ColumnRole::isCrashTime) && !header.has(ColumnRole::isNormalCost)) {
      header.all(ColumnRole.EXTRA_COST).forEach(column -> header.assign(column, ColumnRole.COST));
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
        header.assign(total, ColumnRole.EXTRA_COST);
      } else if (!hasNormal && isVague(rate)) {
        throw new InputException(
            "the column %s could be the normal cost of each day or what each day saved adds; say which with --columns daily-cost=NAME or crash-rate=NAME"
                .formatted(rate));
      } else if (!hasNormal) {
        header.assign(total, ColumnRole.IGNORE);
      } else if (sample.complete() && sample.given(total).size() >= sample.given(rate).size()) {
        header.set(rate.unread()); // It follows from the totals.
      }
    } else if (!hasNormal && header.has(ColumnRole.EXTRA_COST)) {
      header.assign(total, ColumnRole.IGNORE);
    } else if (!hasNormal && header.has(ColumnRole::isCrashTime)) {
      // Links and events may be numbers too, but they are small beside the costs.
      for (Column column : header.open(sample::holdsNumbers)) {
        if (sample.holds(v -> v[0] <= v[1] && v[1] <= 10 * v[0], column, total)) {
          throw new InputException(
              "there is no normal cost, unless it is %s; say so with --columns cost=NAME, or give extra-cost=NAME if %s is what crashing adds"
                  .formatted(column, total));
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
      for (Column rate : header.all(ColumnRole.CRASH_RATE)) {
        if (isVague(rate) && !header.has(ColumnRole.CRASH_COST)) {
          header.guess(rate, ColumnRole.CRASH_RATE, warnings);
        }
      }
      return;
    }
    Column daily = header.first(ColumnRole.DAILY_COST);
    if (!daily.isStated() && !sample.resembling(header, ColumnRole.COST).isEmpty()) {
      throw new InputException(
          "the cost could be in %s, in %s or in both; choose, or give both their roles to add them up"
              .formatted(daily, sample.resembling(header, ColumnRole.COST)));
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
    return rate.speaksOf("slope extra cut marginal");
  }

  private static boolean isVague(Column rate) {
    return !rate.isStated() && !rate.speaksOf("crash") && !saysSaved(rate);
  }

  /** Tests the rows that can be crashed, by their normal duration, their cut and two columns. */
  private boolean holdsWhenCrashed(Predicate<double[]> test, Column third, Column fourth) {
    Column crash = header.all(ColumnRole::isCrashTime).stream().findFirst().orElse(null);
    boolean reduction = crash != null && crash.role() == ColumnRole.REDUCTION;
    if (crash == null || (!reduction && !header.has(ColumnRole.DURATION))) {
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
}
