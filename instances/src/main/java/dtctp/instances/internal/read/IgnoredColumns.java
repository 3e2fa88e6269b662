package dtctp.instances.internal.read;

import static java.util.stream.Collectors.joining;

import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.TableRow;
import java.util.List;
import java.util.SortedSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Names each column that is not read, since no list of words could tell those that matter. */
record IgnoredColumns(List<Column> columns, SortedSet<Integer> filled) {
  private static final int MOST_NAMED = 40;

  void note(TableRow row) {
    for (int k = 0; k < row.cells().size(); k++) {
      if (!row.cell(k).isBlank() && (k >= columns.size() || columns.get(k).isOpen())) {
        filled.add(k);
      }
    }
  }

  void warn(Consumer<String> warnings) {
    Stream<String> names =
        filled.stream().map(k -> k < columns.size() ? "" + columns.get(k) : "no. " + (k + 1));
    String list =
        names
            .limit(MOST_NAMED)
            .collect(joining(", ", "", filled.size() > MOST_NAMED ? " and more" : ""));
    String form = filled.size() == 1 ? "the column %s is ignored" : "the columns %s are ignored";
    if (!filled.isEmpty()) {
      warnings.accept(
          form.formatted(list)
              + "; calendar dates, constraints and resources are not modelled, and --columns can give any other a role");
    }
  }
}
