package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.ReadSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives each column its final role, from its name and the first rows. */
final class ColumnRoles {
  private ColumnRoles() {}

  /**
   * Refuses a table that lacks a needed column.
   *
   * @param schedule the ids of a schedule, for an options table; null for a project
   */
  static Header settle(
      Header named,
      RowSample sample,
      @Nullable IdIndex schedule,
      ReadSettings settings,
      Consumer<String> warnings) {
    Header header = named;
    for (Column column : named.columns()) {
      boolean ofNetwork =
          switch (column.role()) {
            case PREDECESSORS, SUCCESSORS, LAG, LINK_TYPE, START_AFTER, FINISH_BY -> true;
            default -> false;
          };
      if (ofNetwork && schedule != null) {
        header = header.with(column.unread());
      } else if (ofNetwork && !column.isStated() && !suitsItsName(column, named, sample)) {
        header = header.with(column.as(ColumnRole.IGNORE));
      }
    }
    if (schedule == null
        && header.isPlain()
        && header.has(ColumnRole.COST)
        && header.has(ColumnRole.DURATION)
        && header.has(ColumnRole.PREDECESSORS)
        && header.all(ColumnRole.ACTIVITY).size() == 1) {
      // Nothing is left to find out, and a small file would spend most of its time on looking.
      return header;
    }
    // Events come first, since "(1, 2)" could be taken for a duration and a cost.
    header = schedule == null ? ArrowNetwork.recognise(header, sample, warnings) : header;
    header = CostColumns.settle(ModeColumns.settle(header, sample, warnings), sample, warnings);
    header =
        schedule == null
            ? IdColumns.ofProject(header, sample, warnings)
            : IdColumns.ofOptions(header, sample, schedule);
    boolean arrows = header.has(ColumnRole.FROM_NODE);
    List<ColumnRole> missing = new ArrayList<>();
    if (!header.has(ColumnRole.ACTIVITY) && !arrows) {
      missing.add(ColumnRole.ACTIVITY);
    }
    if (header.links().isEmpty() && !arrows && schedule == null) {
      missing.add(ColumnRole.PREDECESSORS);
    }
    if (!header.has(ColumnRole.DURATION)
        && !header.has(ColumnRole.MODES)
        && (schedule == null || !header.has(ColumnRole::isCrashTime))) {
      missing.add(ColumnRole.DURATION);
    }
    if (!header.has(role -> role.isNormalCost() || role.isCrashCost())
        && (schedule != null || settings.options().isEmpty())) {
      missing.add(ColumnRole.COST);
    }
    if (!missing.isEmpty()) {
      throw header.lacking(missing);
    }
    return header;
  }

  /** "Type" may be a trade, "Lead" a person, "Starts after" an activity and "Finish by" a date. */
  private static boolean suitsItsName(Column column, Header header, RowSample sample) {
    List<String> cells = sample.given(column);
    return switch (column.role()) {
      case LINK_TYPE ->
          (cells.isEmpty() && !sample.complete())
              || cells.stream().anyMatch(LinkColumns::holdsType);
      case LAG -> column.speaksOf("lag") || isLead(column, cells);
      case START_AFTER, FINISH_BY ->
          (cells.isEmpty() || sample.holdsNumbers(column))
              && (column.role() == ColumnRole.FINISH_BY
                  || column.speaksOf("not")
                  || !header.links().isEmpty());
      default -> true;
    };
  }

  private static boolean isLead(Column column, List<String> cells) {
    if (cells.stream().anyMatch(cell -> cell.matches("\\P{L}*[1-9].*"))) {
      throw new InputException(
          "the column %s may hold lags of either sign; make a lead negative and give --columns lag=NAME, or drop the column with ignore=NAME"
              .formatted(column));
    }
    return false;
  }
}
