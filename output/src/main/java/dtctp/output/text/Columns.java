package dtctp.output.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The columns of a table with a row for each item, each heading beside what it shows. */
public final class Columns<T> {
  private final Map<String, Function<T, @Nullable Object>> byHeading = new LinkedHashMap<>();

  public Columns<T> add(String heading, Function<T, @Nullable Object> value) {
    byHeading.put(heading, value);
    return this;
  }

  /** The headings, and then a row for each item. */
  public List<List<@Nullable Object>> cells(List<T> items) {
    List<List<@Nullable Object>> cells = new ArrayList<>();
    cells.add(new ArrayList<>(byHeading.keySet()));
    items.forEach(item -> cells.add(byHeading.values().stream().map(f -> f.apply(item)).toList()));
    return cells;
  }

  public TextTable table(List<T> items) {
    TextTable table = new TextTable(List.copyOf(byHeading.keySet()));
    cells(items).stream().skip(1).forEach(table::addRow);
    return table;
  }
}
