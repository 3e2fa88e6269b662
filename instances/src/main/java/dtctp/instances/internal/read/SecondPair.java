package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.TableRow;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.Ids;
import dtctp.instances.reading.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells whether a second duration and cost are a crash, a further mode or neither. */
record SecondPair(Header header, RowSample sample, Consumer<String> warnings) {
  void settle() {
    checkLabels(header.all(ColumnRole.DURATION), header.all(ColumnRole.COST));
    for (Column cost : sample.resembling(header, ColumnRole.COST)) {
      if (cost.words().hasUnknownInitial() && header.costs().stream().noneMatch(Column::isStated)) {
        throw new InputException(
            "the letter in %s may stand for normal, crash or a mode; give the durations and costs their roles"
                .formatted(cost));
      }
    }
    if (header.has(ColumnRole.DURATION)) {
      settleCrash(header.first(ColumnRole.DURATION));
    }
  }

  /**
   * Pairs of one name are modes. Under unknown labels, one that is always faster and dearer may
   * also be a crash, with steps between. That is likely beside "normal"; beside a total they may be
   * parts.
   */
  private void checkLabels(List<Column> times, List<Column> costs) {
    if (times.size() < 2 || costs.size() != times.size() || times.get(0).isStated()) {
      return;
    }
    List<Column> labels =
        IntStream.range(0, times.size()).mapToObj(k -> label(times.get(k), costs.get(k))).toList();
    if (labels.stream()
        .anyMatch(one -> one.name().matches("|.*\\b([A-Z]|[IVX]+|\\d+)") || one.speaksOf("mode"))) {
      return;
    }
    Column[] pairs = {times.get(0), times.get(1), costs.get(0), costs.get(1)};
    boolean crash =
        times.size() == 2
            && !sample.holds(v -> Math.abs(v[0] - v[1]) <= 1, pairs)
            && (sample.holds(v -> v[1] <= v[0] && v[3] >= v[2], pairs)
                || sample.holds(v -> v[0] <= v[1] && v[2] >= v[3], pairs));
    boolean normal =
        labels.stream()
            .anyMatch(
                one ->
                    one.words().isKnown()
                        ? one.speaksOf("normal")
                        : Text.key(one.name()).contains("normal"));
    if ((crash && normal) || header.above.stream().anyMatch(Ids::meansTotal)) {
      throw new InputException(
          "the columns under %s may be modes, parts of a total, or a duration and a crash-duration with steps between; say which"
              .formatted(labels));
    } else if (crash) {
      warnings.accept(
          "the columns under %s were read as two modes; for steps between them, give --columns crash-duration=N,crash-cost=N"
              .formatted(labels));
    }
  }

  /** The one text above both columns; empty if there is none. */
  private Column label(Column time, Column cost) {
    TableRow above = new TableRow(0, header.above);
    Set<String> texts = new HashSet<>(List.of(above.text(time), above.text(cost)));
    texts.remove("");
    return Column.of(0, texts.size() == 1 ? texts.iterator().next() : "", null);
  }

  /**
   * A crash is never longer and never cheaper. That tells a vague name such as "Crashing" from an
   * amount, and shows a crash pair under unknown names. Other columns pass that test by chance, so
   * the first pair must also be called normal, or the second have one label.
   */
  private void settleCrash(Column duration) {
    for (Column column : header.all(ColumnRole::isCrashTime)) {
      boolean spare = column.rank() > 0 && header.all(ColumnRole::isCrashTime).size() > 1;
      if (spare && sample.mostlyHolds(v -> v[0] > v[1], column, duration)) {
        header.assign(column, ColumnRole.IGNORE);
      }
    }
    if (header.has(ColumnRole::isCrashTime) || header.all(ColumnRole.COST).size() != 1) {
      return;
    }
    Column cost = header.first(ColumnRole.COST);
    boolean normal = duration.speaksOf("normal") && cost.speaksOf("normal");
    String doubt = null;
    List<Column> amounts = header.open(one -> sample.mayBeMoney(one, header));
    Set<Column> dearer =
        amounts.stream()
            .filter(one -> sample.holds(v -> v[0] >= v[1], one, cost))
            .collect(Collectors.toSet());
    for (Column time :
        header.open(
            one -> !one.speaksOf("unrelated start finish side") && sample.holdsNumbers(one))) {
      boolean shorter =
          sample.holds(v -> v[0] <= v[1], time, duration)
              && !sample.holds(v -> v[0] == v[1], time, duration);
      boolean timed = normal && shorter && time.words().likelyRole() == ColumnRole.DURATION;
      for (Column amount : amounts.stream().filter(one -> !one.equals(time)).toList()) {
        boolean labelled = time.words().sharesLabelWith(amount.words());
        if (timed && dearer.contains(amount) && amount.words().likelyRole() == ColumnRole.COST) {
          header.guess(time, ColumnRole.CRASH_DURATION, warnings);
          header.guess(amount, ColumnRole.CRASH_COST, warnings);
          return;
        } else if ((timed && time.speaksOf("duration time"))
            || (labelled && ((shorter && dearer.contains(amount)) || time.words().isKnown()))) {
          doubt =
              "the columns %s and %s may be a further mode, or a crash-duration and its cost; say what they are"
                  .formatted(time, amount);
        }
      }
    }
    if (doubt != null && !duration.isStated()) {
      throw new InputException(doubt);
    }
  }
}
