package dtctp.instances.internal.read;

import dtctp.core.Activity;
import dtctp.core.Link;
import dtctp.core.Mode;
import dtctp.instances.internal.table.Column;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An activity as far as its rows have been read. Its links are text until all ids are known. */
final class Draft {
  /**
   * A cell of links, with the cells beside it that give their types and lags.
   *
   * @param further whether its row only adds links, as in a table with a row for each link
   */
  record LinkCell(
      int line, Column column, String text, String types, String lags, boolean further) {
    boolean repeats(LinkCell other) {
      return column.index() == other.column.index()
          && text.equals(other.text)
          && ((types.isEmpty() && lags.isEmpty())
              || (types.equals(other.types) && lags.equals(other.lags)));
    }
  }

  final String id;
  final int line;
  final List<Mode> modes = new ArrayList<>(0);
  final List<LinkCell> links = new ArrayList<>(0);
  String name = "";
  @Nullable BigDecimal startAfter;
  @Nullable BigDecimal finishBy;

  Draft(String id, int line) {
    this.id = id;
    this.line = line;
  }

  Activity activity(List<Link> into) {
    Activity linked = new Activity(id, List.of(), modes).withLinks(into);
    return name.isEmpty() && startAfter == null && finishBy == null
        ? linked
        : linked.withName(name).withStartAfter(startAfter).withFinishBy(finishBy);
  }
}
