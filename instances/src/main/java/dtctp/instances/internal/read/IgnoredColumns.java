package dtctp.instances.internal.read;

import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.TableRow;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Names each column that holds something and is not read. No list of words could tell all those
 * that hold deadlines, constraints or resources from those that hold remarks.
 */
final class IgnoredColumns {
  private static final int MOST_NAMED = 40;

  private final List<Column> columns;
  private final SortedSet<Integer> filled = new TreeSet<>();

  IgnoredColumns(Header header) {
    this.columns = header.columns();
  }

  void note(TableRow row) {
    for (int k = 0; k < row.cells().size(); k++) {
      if (!row.cell(k).isBlank() && (k >= columns.size() || columns.get(k).isOpen())) {
        filled.add(k);
      }
    }
  }

  void warn(Consumer<String> warnings) {
    String names =
        filled.stream().limit(MOST_NAMED).map(this::name).collect(Collectors.joining(", "));
    String form = filled.size() == 1 ? "the column %s is ignored" : "the columns %s are ignored";
    if (!filled.isEmpty()) {
      warnings.accept(
          form.formatted(names + (filled.size() > MOST_NAMED ? " and more" : ""))
              + "; calendar dates, constraints and resources are not modelled, and --columns can give any other a role");
    }
  }

  private String name(int k) {
    boolean named = k < columns.size() && !columns.get(k).name().isEmpty();
    return named ? columns.get(k).toString() : "no. " + (k + 1);
  }
}
