package dtctp.instances.internal.table;

import dtctp.core.InputException;
import dtctp.instances.internal.table.HeaderReader.Likeness;
import dtctp.instances.internal.xlsx.SheetRows;
import dtctp.instances.internal.xlsx.SheetRows.MergedDown;
import dtctp.instances.internal.xlsx.SheetRows.StoredCell;
import dtctp.instances.internal.xlsx.SheetRows.StoredRow;
import dtctp.instances.internal.xlsx.StoredWorkbook;
import dtctp.instances.internal.xlsx.StoredWorkbook.Worksheet;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.ReadSettings;
import dtctp.instances.reading.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A table on a sheet of a workbook. */
final class SheetTable {
  /** The cell at the top of a merged range, which holds for each of its rows. */
  private record Merged(StoredCell cell, int lastLine) {}

  /** Of sheets with the same kinds of column, total costs decide, and then the names alone. */
  private static final Comparator<SheetTable> COMPLETENESS =
      Comparator.<SheetTable>comparingInt(table -> table.header.neededKinds())
          .thenComparing(table -> table.header.has(ColumnRole.COST))
          .thenComparingInt(table -> table.likeness.neededKinds());

  private final StoredWorkbook file;
  private final Worksheet sheet;
  private final Consumer<String> warnings;
  private Header header = new Header(List.of(), new TableRow(1, List.of()), List.of());
  private Likeness likeness = Likeness.NONE;

  /** What the first rows hold in the columns of ids. */
  private final Set<String> firstIds = new HashSet<>();

  private SheetTable(StoredWorkbook file, Worksheet sheet, Consumer<String> warnings) {
    this.file = file;
    this.sheet = sheet;
    this.warnings = warnings;
  }

  /** The table on the chosen sheet, or else on the one sheet that is most like a project. */
  static Table find(
      String name, StoredWorkbook file, ReadSettings settings, Consumer<String> warnings) {
    List<SheetTable> tables = new ArrayList<>();
    for (Worksheet sheet : candidates(file.sheets(), settings.sheet())) {
      SheetTable table = new SheetTable(file, sheet, warnings);
      if (table.findHeader(new HeaderReader(settings.columns()))) {
        tables.add(table);
      }
    }
    if (tables.isEmpty()) {
      throw new InputException(
          "no table was found in its sheets %s; give one the columns activity, predecessors, duration and cost"
              .formatted(names(file.sheets())));
    }
    SheetTable most = Collections.max(tables, COMPLETENESS);
    tables.removeIf(table -> COMPLETENESS.compare(table, most) < 0);
    SheetTable best =
        Collections.max(tables, Comparator.comparing(table -> table.likeness, Likeness.ORDER));
    if (tables.size() > 1
        && best.likeness.neededKinds() > (settings.columns().isEmpty() ? 1 : -1)) {
      List<Worksheet> alike = tables.stream().map(table -> table.sheet).toList();
      throw new InputException(
          "several sheets hold a project: %s; choose one with --sheet".formatted(names(alike)));
    }
    String sheet = "sheet " + Text.shown(best.sheet.name());
    SheetRows.Survey survey = new SheetRows(file, best.sheet, false).survey();
    return new Table(
        best.header,
        "xlsx, " + sheet,
        "%s, %s, row ".formatted(name, sheet),
        '\0',
        action -> best.scan(survey, action));
  }

  private void scan(SheetRows.Survey survey, Predicate<TableRow> action) {
    if (survey.uncalculated()) {
      warnings.accept(
          "its formulas were never calculated; open it in a spreadsheet program, and save it again");
    }
    Queue<MergedDown> ahead = new ArrayDeque<>(survey.merges());
    Map<Integer, Merged> merged = new HashMap<>();
    SheetRows rows = new SheetRows(file, sheet, survey.uncalculated());
    for (StoredRow stored = rows.next(); stored != null; stored = rows.next()) {
      TableRow row = row(stored.addressed() ? stored : withEmptyLinks(stored), ahead, merged);
      if (row.line() <= header.line() || row.isBlank()) {
        continue;
      } else if (stored.hidden()) {
        warnings.accept("hidden rows are read like the others; delete those that do not belong");
      }
      if (!action.test(row)) {
        return;
      }
    }
  }

  /**
   * A program that writes no addresses may still leave out an empty cell. A row that lacks its last
   * number, and has a number that can be no link under the predecessors, has lost that cell.
   */
  private StoredRow withEmptyLinks(StoredRow row) {
    List<Column> columns = header.columns();
    List<Column> links = header.all(ColumnRole.PREDECESSORS);
    int at = links.isEmpty() ? columns.size() : links.get(0).index();
    List<StoredCell> cells = new ArrayList<>(row.cells());
    if (at >= cells.size()
        || cells.size() != columns.size() - 1
        || !columns.get(cells.size()).role().isNumeric()
        || cells.get(at).example() == null
        || cells.get(at).text().equals("0")
        || (row.line() > header.line() + 1
            && (row.line() > Table.HEADER_ROWS || firstIds.contains(cells.get(at).text())))) {
      return row;
    }
    warnings.accept(
        "row %s is a cell short and has no cell addresses, so it was read as having no predecessors"
            .formatted(row.line()));
    cells.add(at, StoredCell.EMPTY);
    return new StoredRow(row.line(), cells, true, row.hidden(), row.groupLevel());
  }

  private boolean findHeader(HeaderReader reader) {
    List<TableRow> top = new ArrayList<>();
    SheetRows rows = new SheetRows(file, sheet, false);
    for (StoredRow stored = rows.next();
        stored != null && stored.line() <= Table.HEADER_ROWS && top.size() < Table.HEADER_ROWS;
        stored = rows.next()) {
      top.add(row(stored, new ArrayDeque<>(), new HashMap<>()));
    }
    int best = top.size();
    for (int k = 0; k < top.size() && !header.isWhole(); k++) {
      Header candidate = reader.read(k == 0 ? List.of() : top.get(k - 1).cells(), top.get(k));
      Likeness its = HeaderReader.likeness(candidate, top.stream().skip(k + 1));
      if (Likeness.ORDER.compare(its, likeness) > 0) {
        header = candidate;
        likeness = its;
        best = k;
      }
    }
    header =
        reader.stated(best + 1 < top.size() ? reader.refined(header, top.get(best + 1)) : header);
    header.all(ColumnRole.ACTIVITY).forEach(id -> top.forEach(row -> firstIds.add(row.text(id))));
    return best < top.size();
  }

  private static TableRow row(
      StoredRow stored, Queue<MergedDown> ahead, Map<Integer, Merged> merged) {
    int line = stored.line();
    List<StoredCell> cells = new ArrayList<>(stored.cells());
    while (!ahead.isEmpty() && ahead.element().firstLine() <= line) {
      MergedDown range = ahead.remove();
      if (range.firstLine() == line && range.column() < cells.size()) {
        merged.put(range.column(), new Merged(cells.get(range.column()), range.lastLine()));
      }
    }
    merged.values().removeIf(range -> range.lastLine() < line);
    if (!cells.isEmpty()) {
      merged.forEach((column, range) -> range.cell().putAt(column, cells));
    }
    Map<Integer, String> typed = new HashMap<>();
    for (int k = 0; k < cells.size(); k++) {
      typed.compute(k, (column, none) -> cells.get(column).example());
    }
    return new TableRow(
        line, cells.stream().map(StoredCell::text).toList(), typed, stored.groupLevel());
  }

  private static List<Worksheet> candidates(List<Worksheet> sheets, Optional<String> chosen) {
    if (chosen.isEmpty()) {
      return sheets.stream().filter(Worksheet::visible).toList();
    }
    String wanted = Text.fold(chosen.get());
    List<Worksheet> found = new ArrayList<>();
    sheets.stream().filter(sheet -> Text.fold(sheet.name()).equals(wanted)).forEach(found::add);
    sheets.stream().filter(sheet -> wanted.equals("" + sheet.number())).forEach(found::add);
    if (found.isEmpty()) {
      throw new InputException(
          "has no sheet '%s'; give --sheet one of %s".formatted(chosen.get(), names(sheets)));
    }
    return found.subList(0, 1);
  }

  private static String names(List<Worksheet> sheets) {
    return sheets.stream().map(sheet -> Text.shown(sheet.name())).collect(Collectors.joining(", "));
  }
}
