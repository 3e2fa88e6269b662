package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.Ids;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.ColumnRole;
import dtctp.instances.internal.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Among columns such as "No", "Code" and "Task", picks the one that the links speak of. */
final class IdColumn {
  private static final int SAMPLE_ROWS = 5_000;
  private static final int MOST_CANDIDATES = 8;

  private IdColumn() {}

  static Column of(Table table) {
    List<Column> candidates =
        table.header().all(ColumnRole.ACTIVITY).stream().limit(MOST_CANDIDATES).toList();
    if (candidates.size() == 1
        || candidates.get(0).rank() < 0
        || table.header().links().isEmpty()) {
      return candidates.get(0);
    }
    List<List<String>> ids = new ArrayList<>();
    candidates.forEach(column -> ids.add(new ArrayList<>()));
    List<String> links = new ArrayList<>();
    table.forEachRow(
        row -> {
          if (links.size() < SAMPLE_ROWS) {
            for (int k = 0; k < candidates.size(); k++) {
              ids.get(k).add(Ids.fromCell(row.cell(candidates.get(k).index())));
            }
            links.add(row.cell(table.header().links().get(0).index()));
          }
        });
    List<Long> hits = ids.stream().map(column -> hits(column, links)).toList();
    long most = hits.stream().reduce(0L, Math::max);
    int chosen = -1;
    for (int k = 0; k < candidates.size(); k++) {
      if (2 * hits.get(k) < most) {
        continue;
      }
      if (chosen < 0) {
        chosen = k;
      } else if (most > 0
          && hits.get(k) >= hits.get(chosen)
          && (candidates.get(k).rank() <= 1 || hits.get(k) > hits.get(chosen))
          && !ids.get(k).equals(ids.get(chosen))) {
        throw new InputException(
            "the links could refer to the column %s or to %s; choose with --columns activity=NAME"
                .formatted(candidates.get(chosen), candidates.get(k)));
      }
    }
    return candidates.get(chosen);
  }

  private static long hits(List<String> column, List<String> links) {
    Set<String> ids = column.stream().filter(id -> !id.isEmpty()).collect(Collectors.toSet());
    LinkLists lists = new LinkLists(ids, false, warning -> {});
    long hits = 0;
    for (String cell : links) {
      try {
        List<WrittenLink> read = lists.read(cell);
        hits += read == null || read.isEmpty() ? 0 : 1;
      } catch (InputException twoReadings) {
        hits++;
      }
    }
    return hits;
  }
}
