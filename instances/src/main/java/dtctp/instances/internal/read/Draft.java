package dtctp.instances.internal.read;

import dtctp.core.Link;
import dtctp.core.Mode;
import dtctp.instances.internal.table.Column;
import dtctp.instances.outline.DateLimits;
import dtctp.instances.outline.RawTask;
import dtctp.instances.outline.Standing;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.Ids;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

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
  final RawTask.Kind kind;

  /** One object for all plain links out of it, which saves a large project much memory. */
  final Link plainLink;

  final List<Mode> modes = new ArrayList<>(0);
  final List<LinkCell> links = new ArrayList<>(0);
  String name = "";

  DateLimits dates = DateLimits.NONE;

  /** In an options table, the cells of links and dates that say "none" or give a calendar date. */
  Map<ColumnRole, String> worded = Map.of();

  /** The first label in the mode column, which shows an id that is used again. */
  final String firstLabel;

  Draft(String id, int line, RawTask.Kind kind, String firstLabel) {
    this.id = id;
    this.line = line;
    this.kind = kind;
    this.firstLabel = firstLabel;
    this.plainLink = Link.after(id);
  }

  static Draft of(String id) {
    return new Draft(id, 0, RawTask.Kind.ACTIVITY, "");
  }

  RawTask task(String parent, List<Link> into) {
    return new RawTask(id, name, parent, kind, modes, into, dates, Standing.UNKNOWN);
  }

  /** Whether an earlier row gave links in this cell's column, and none gave these. */
  boolean hasOtherLinksThan(LinkCell cell) {
    return links.stream().noneMatch(cell::repeats)
        && links.stream()
            .anyMatch(old -> old.column.equals(cell.column) && !Ids.meansNothing(old.text));
  }
}
