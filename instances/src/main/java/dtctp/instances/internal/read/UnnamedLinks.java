package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.TableRow;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the columns without a role whose cells are lists of another column's ids. */
final class UnnamedLinks {
  private static final int MOST_COLUMNS = 50;

  private final Header header;
  private final RowSample sample;
  private final Column id;
  private final LinkLists lists;
  private final Map<String, Integer> places = new HashMap<>();

  /** The ids at either end of a link found so far. */
  private final Set<String> linked = new HashSet<>();

  UnnamedLinks(Header header, RowSample sample, Column id) {
    this.header = header;
    this.sample = sample;
    this.id = id;
    sample.ids(id).forEach(name -> places.put(name, places.size()));
    this.lists = new LinkLists(places.keySet());
  }

  /** The columns, each as predecessors or successors; refused if two of one kind are unalike. */
  List<Column> find() {
    List<Column> found =
        header.open(column -> !column.equals(id) && !column.speaksOf("unrelated")).stream()
            .limit(MOST_COLUMNS)
            .map(column -> column.as(direction(column)))
            .filter(column -> column.role() != ColumnRole.IGNORE)
            .toList();
    // Small numbers may happen to be ids, but they seldom tie most activities together.
    if (3 * linked.size() < 2 * places.size()
        && !found.stream().allMatch(column -> column.speaksOf("before"))) {
      return List.of();
    }
    for (ColumnRole role : List.of(ColumnRole.PREDECESSORS, ColumnRole.SUCCESSORS)) {
      List<Column> rivals =
          found.stream().filter(one -> one.role() == role && !one.name().isEmpty()).toList();
      if (rivals.stream().map(UnnamedLinks::stem).distinct().count() > 1) {
        throw new InputException("the %s could be in %s; choose".formatted(role, rivals));
      }
    }
    return found;
  }

  /** Links that mostly point to rows above are predecessors, and the others successors. */
  private ColumnRole direction(Column column) {
    Set<String> touched = new HashSet<>();
    Set<String> owners = new HashSet<>();
    int backward = 0;
    int forward = 0;
    int unknown = 0;
    String own = "";
    for (TableRow row : sample.data().toList()) {
      own = row.text(id).isEmpty() ? own : row.id(id);
      List<WrittenLink> links = row.gives(column) ? lists.read(row.cell(column), null) : List.of();
      unknown += links == null ? 1 : 0;
      for (WrittenLink link : links == null ? List.<WrittenLink>of() : links) {
        int order = Integer.compare(places.getOrDefault(link.id(), 0), places.getOrDefault(own, 0));
        backward += order < 0 ? 1 : 0;
        forward += order > 0 ? 1 : 0;
        unknown += order == 0 ? 1 : 0;
        owners.add(own);
        touched.add(link.id());
      }
      if (unknown > places.size() / 4) {
        return ColumnRole.IGNORE;
      }
    }
    boolean mixed =
        Math.min(backward, forward) > 0
            && sample.holdsNumbers(column)
            && sample.given(column).stream().allMatch(cell -> cell.strip().matches("\\d+"));
    if (owners.isEmpty()
        || owners.size() >= places.size()
        || mixed
        || sample.areStartAndFinish(id, column, header)) {
      return ColumnRole.IGNORE;
    }
    linked.addAll(owners);
    linked.addAll(touched);
    return column.speaksOf("later") || (forward > backward && !column.speaksOf("before"))
        ? ColumnRole.SUCCESSORS
        : ColumnRole.PREDECESSORS;
  }

  private static String stem(Column column) {
    return Text.key(column.name()).replaceAll("\\d", "");
  }
}
