package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.reading.ColumnRole;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives each column its final role, from its name and the first rows. */
record ColumnRoles(Header header, RowSample sample, Consumer<String> warnings) {

  /** The header of a project. Refuses one that lacks a needed column. */
  Header ofProject(boolean needsCosts) {
    for (Column column : header.all(ColumnRole::isOfNetwork)) {
      if (!column.isStated() && !suitsItsName(column)) {
        header.assign(column, ColumnRole.IGNORE);
      }
    }
    if (header.isPlain()
        && Stream.of(ColumnRole.COST, ColumnRole.DURATION, ColumnRole.PREDECESSORS)
            .allMatch(header::has)
        && header.all(ColumnRole.ACTIVITY).size() == 1) {
      // Nothing is left to find out, and a small file would spend most of its time on looking.
      return header;
    }
    // Events come first, since "(1, 2)" could be taken for a duration and a cost.
    ArrowNetwork.recognise(header, sample, warnings);
    settleModes();
    new IdColumns(header, sample, warnings).settleProject();
    return requireAllBut(role -> role == ColumnRole.COST && !needsCosts);
  }

  /** The header of an options table, whose network gives the links and the normal durations. */
  Header ofOptions(IdIndex ids) {
    header.all(ColumnRole::isOfNetwork).forEach(column -> header.set(column.unread()));
    settleModes();
    new IdColumns(header, sample, warning -> {}).settleOptions(ids);
    boolean crash = header.has(ColumnRole::isCrashTime);
    return requireAllBut(role -> role.isOfNetwork() || (crash && role == ColumnRole.DURATION));
  }

  private void settleModes() {
    new ModeColumns(header, sample, warnings).settle();
    new CostColumns(header, sample, warnings).settle();
  }

  private Header requireAllBut(Predicate<ColumnRole> optional) {
    List<ColumnRole> missing = header.missing();
    missing.removeIf(optional);
    // Arrows need no ids, and pairs hold their durations.
    missing.removeIf(role -> role == ColumnRole.ACTIVITY && header.has(ColumnRole.FROM_NODE));
    missing.removeIf(role -> role == ColumnRole.DURATION && header.has(ColumnRole.MODES));
    if (!missing.isEmpty()) {
      String roles = missing.stream().map(ColumnRole::toString).collect(Collectors.joining(" or "));
      String flag = missing.stream().map(role -> role + "=NAME").collect(Collectors.joining(","));
      throw new InputException(
          "the header has no column for %s among %s; add or rename one, or point to it with --columns %s"
              .formatted(roles, header, flag));
    }
    return header;
  }

  /** "Type" may be a trade, "Lead" a person, "Starts after" an activity and "Finish by" a date. */
  private boolean suitsItsName(Column column) {
    List<String> cells = sample.given(column);
    boolean times = cells.isEmpty() || sample.holdsNumbers(column);
    return switch (column.role()) {
      case LINK_TYPE ->
          (cells.isEmpty() && !sample.complete())
              || cells.stream().anyMatch(LinkColumns::holdsType);
      case LAG -> column.speaksOf("lag") || isLead(column, cells);
      case START_AFTER -> times && (column.speaksOf("not") || !header.links().isEmpty());
      case FINISH_BY -> times;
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
