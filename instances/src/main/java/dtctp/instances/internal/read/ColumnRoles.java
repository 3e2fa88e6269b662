package dtctp.instances.internal.read;

import static java.util.stream.Collectors.joining;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.ReadSettings;
import dtctp.instances.reading.Text;
import java.util.List;
import java.util.function.Predicate;

/** Gives each column its final role, from its name and the first rows. */
record ColumnRoles(Header header, RowSample sample, ReadSettings settings, Warnings warnings) {

  ColumnRoles(Attempt attempt) {
    this(attempt.header(), attempt.sample(), attempt.settings(), attempt.warnings());
  }

  /** The header of a project. Refuses one that lacks a needed column. */
  Header ofProject() {
    settleNetwork(false);
    boolean oneId = header.all(ColumnRole.ACTIVITY).size() == 1;
    if (header.isPlain() && header.missing().isEmpty() && oneId) {
      header
          .open(one -> one.name().equals("duration_likely"))
          .forEach(one -> header.assign(one, ColumnRole.DURATION_LIKELY));
      // Nothing is left to find out, and a small file would spend most of its time on looking.
      return header;
    }
    for (Column column : header.numeric()) {
      // A column that is still to be filled in must not hide one that is, or the lack of costs.
      boolean spare =
          column.speaksOf("expected") || header.all(ColumnRole::isMoney).equals(List.of(column));
      if (spare
          && !column.isStated()
          && sample.complete()
          && !header.isPlain()
          && sample.given(column).isEmpty()) {
        header.assign(column, ColumnRole.IGNORE);
      }
    }
    new ThreePoints(header, sample, settings.pertMean(), warnings).settle();
    // Events come before modes, since "(1, 2)" could be taken for a duration and a cost.
    ArrowNetwork.recognise(header, sample, warnings);
    settleModes();
    new IdColumns(header, sample, warnings).settleProject();
    Predicate<Column> settled = column -> column.isStated() || column.role() == ColumnRole.ACTIVITY;
    boolean stated = !settings.columns().isEmpty() && sample.filled(header).allMatch(settled);
    boolean unlinked = stated && header.missing().contains(ColumnRole.PREDECESSORS);
    if (unlinked) {
      warnings.accept("no column holds links, so all the activities may run at once");
    }
    requireAllBut(role -> role == ColumnRole.COST || (unlinked && role.isOfNetwork()));
    if (header.missing().contains(ColumnRole.COST) && settings.options().isEmpty()) {
      requireNoCosts();
    }
    return header;
  }

  /** The header of an options table, whose network gives the links and the normal durations. */
  Header ofOptions(IdIndex ids) {
    TemplateColumns.ignoreShown(header);
    // Only the template's names change the network: "Requires" may be a crane, and "After" a time.
    Predicate<Column> meant =
        column ->
            column.isStated() || Text.key(column.name()).matches("pred.*|startafter|finishby");
    boolean linked = header.links().stream().anyMatch(meant);
    for (Column column : header.all(ColumnRole::isOfNetwork)) {
      boolean counts = meant.test(column) || (linked && column.speaksOf("lag type"));
      if (!counts || column.role() == ColumnRole.SUCCESSORS) {
        header.assign(column, ColumnRole.IGNORE);
      }
    }
    settleNetwork(true);
    new ThreePoints(header, sample, settings.pertMean(), warnings).settle();
    settleModes();
    new IdColumns(header, sample, warning -> {}).settleOptions(ids);
    boolean crash = header.has(ColumnRole::isCrashTime);
    requireAllBut(role -> role.isOfNetwork() || (crash && role == ColumnRole.DURATION));
    return header;
  }

  private void settleNetwork(boolean ofOptions) {
    for (Column column : header.all(ColumnRole::isOfNetwork)) {
      if (!column.isStated() && !suitsItsName(column, ofOptions)) {
        header.assign(column, ColumnRole.IGNORE);
      }
    }
  }

  private void settleModes() {
    new ModeColumns(header, sample, warnings).settle();
    new SecondPair(header, sample, warnings).settle();
    new CostColumns(header, sample, warnings).settle();
    new UnitColumns(header, sample).check();
  }

  private void requireAllBut(Predicate<ColumnRole> optional) {
    List<ColumnRole> missing = header.missing();

    // Arrows need no ids, and pairs hold their durations.
    missing.removeIf(role -> role == ColumnRole.ACTIVITY && header.has(ColumnRole.FROM_NODE));
    missing.removeIf(role -> role == ColumnRole.DURATION && header.has(ColumnRole.MODES));
    if (!missing.stream().allMatch(optional)) {
      throw new InputException(
          "the header has no column for %s; add one, or give a column that role"
              .formatted(missing.stream().map(ColumnRole::toString).collect(joining(" or "))));
    }
  }

  /** A table is one of durations alone only if none of its other columns could hold costs. */
  private void requireNoCosts() {
    List<Column> doubtful =
        sample
            .filled(header)
            .filter(one -> one.role().isMoney() || sample.mayBeMoney(one, header))
            .toList();
    if (!doubtful.isEmpty()) {
      throw new InputException(
          "the header has no column for cost, unless it is one of %s; give each the role cost or ignore"
              .formatted(doubtful));
    }
    warnings.accept("has no column of costs, so every cost is 0 and only the dates are planned");
  }

  /** "Type" may be a trade, "Lead" a person, "Starts after" an activity and "Finish by" a date. */
  private boolean suitsItsName(Column column, boolean ofOptions) {
    List<String> cells = sample.given(column);
    boolean times = ofOptions || cells.isEmpty() || sample.holdsNumbers(column);
    return switch (column.role()) {
      case LINK_TYPE ->
          (cells.isEmpty() && !sample.complete())
              || cells.stream().anyMatch(LinkColumns::holdsType);
      case LAG -> column.speaksOf("lag") || isLead(column, cells);
      case START_AFTER ->
          times && (column.speaksOf("not") || ofOptions || !header.links().isEmpty());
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
