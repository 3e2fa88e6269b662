package dtctp.instances.internal.table;

import dtctp.core.InputException;
import dtctp.instances.internal.xlsx.SheetRows;
import dtctp.instances.internal.xlsx.StoredWorkbook;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.ReadSettings;
import dtctp.instances.reading.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table on a sheet of a workbook. */
final class SheetTable implements Table {
  /** The cell at the top of a merged range, which holds for each of its rows. */
  private record Merged(SheetRows.StoredCell cell, int lastLine) {}

  private final String name;
  private final StoredWorkbook file;
  private final StoredWorkbook.Worksheet sheet;
  private final Consumer<String> warnings;
  private Header header;
  private int merit;

  /** What the first rows hold in the columns of ids. */
  private final Set<String> firstIds = new HashSet<>();

  private @Nullable List<SheetRows.MergedDown> merges;

  private SheetTable(
      String name,
      StoredWorkbook file,
      StoredWorkbook.Worksheet sheet,
      ReadSettings settings,
      Consumer<String> warnings) {
    this.name = name;
    this.file = file;
    this.sheet = sheet;
    this.warnings = warnings;
    this.header = Header.of(1, List.of(), List.of(), Map.of());
    findHeader(settings.columns());
  }

  /** The table on the chosen sheet, or else on the one sheet that is most like a project. */
  static Table find(
      String name, StoredWorkbook file, ReadSettings settings, Consumer<String> warnings) {
    List<SheetTable> tables =
        candidates(file.sheets(), settings.sheet()).stream()
            .map(sheet -> new SheetTable(name, file, sheet, settings, warnings))
            .filter(table -> table.merit > 0)
            .sorted(
                Comparator.comparingInt(SheetTable::likeness)
                    .thenComparingInt(table -> table.merit)
                    .reversed())
            .toList();
    if (tables.isEmpty()) {
      throw new InputException(
          "no header was found in its sheets %s; name the columns activity, predecessors, duration and cost, or see --columns and --sheet"
              .formatted(names(file.sheets())));
    }
    SheetTable best = tables.get(0);
    List<StoredWorkbook.Worksheet> alike =
        tables.stream()
            .filter(table -> table.likeness() == best.likeness())
            .map(table -> table.sheet)
            .sorted(Comparator.comparingInt(StoredWorkbook.Worksheet::number))
            .toList();
    if (alike.size() > 1 && best.header.score() > 1) {
      throw new InputException(
          "several sheets hold a project: %s; choose one with --sheet".formatted(names(alike)));
    }
    return best;
  }

  @Override
  public Header header() {
    return header;
  }

  @Override
  public String format() {
    return "xlsx, sheet " + Text.shown(sheet.name());
  }

  @Override
  public String place(int line) {
    return "%s, sheet %s, row %s".formatted(name, Text.shown(sheet.name()), line);
  }

  @Override
  public char separator() {
    return 0;
  }

  @Override
  public void scan(Predicate<TableRow> action) {
    if (merges == null) {
      merges = SheetRows.mergedDown(file, sheet);
    }
    Queue<SheetRows.MergedDown> ahead = new ArrayDeque<>(merges);
    Map<Integer, Merged> merged = new HashMap<>();
    SheetRows rows = new SheetRows(file, sheet);
    for (SheetRows.StoredRow stored = rows.next(); stored != null; stored = rows.next()) {
      TableRow row = row(stored.addressed() ? stored : withEmptyLinks(stored), ahead, merged);
      if (row.line() <= header.line() || row.isBlank()) {
        continue;
      } else if (stored.hidden()) {
        warnings.accept("hidden rows are read like the others; delete those that do not belong");
      }
      try {
        if (!action.test(row)) {
          return;
        }
      } catch (InputException e) {
        throw FileFault.at(place(row.line()), e);
      }
    }
  }

  /**
   * A program that writes no addresses may still leave out an empty cell. A row that lacks its last
   * number, and has a number that can be no link under the predecessors, has lost that cell.
   */
  private SheetRows.StoredRow withEmptyLinks(SheetRows.StoredRow row) {
    List<Column> columns = header.columns();
    int at =
        header.has(ColumnRole.PREDECESSORS)
            ? header.first(ColumnRole.PREDECESSORS).index()
            : columns.size();
    List<SheetRows.StoredCell> cells = new ArrayList<>(row.cells());
    if (at >= cells.size()
        || cells.size() != columns.size() - 1
        || !columns.get(cells.size()).role().isNumeric()
        || cells.get(at).example() == null
        || cells.get(at).text().equals("0")
        || (row.line() > header.line() + 1
            && (row.line() > HEADER_ROWS || firstIds.contains(cells.get(at).text())))) {
      return row;
    }
    warnings.accept(
        "row %s is a cell short and has no cell addresses, so it was read as having no predecessors"
            .formatted(row.line()));
    cells.add(at, SheetRows.StoredCell.EMPTY);
    return new SheetRows.StoredRow(row.line(), cells, true, row.hidden(), row.groupLevel());
  }

  private int likeness() {
    return 2 * header.score() + (header.has(ColumnRole.COST) ? 1 : 0);
  }

  private void findHeader(Map<String, ColumnRole> chosen) {
    List<TableRow> top = new ArrayList<>();
    SheetRows rows = new SheetRows(file, sheet);
    for (SheetRows.StoredRow stored = rows.next();
        stored != null && stored.line() <= HEADER_ROWS && top.size() < HEADER_ROWS;
        stored = rows.next()) {
      top.add(row(stored, new ArrayDeque<>(), new HashMap<>()));
    }
    List<List<String>> cells = top.stream().map(TableRow::cells).toList();
    int best = top.size();
    for (int k = 0; k < top.size() && !header.isWhole(); k++) {
      Header candidate =
          Header.of(top.get(k).line(), k == 0 ? List.of() : cells.get(k - 1), cells.get(k), chosen);
      int its = candidate.merit(cells.subList(k + 1, cells.size()).stream());
      if (its > merit) {
        header = candidate;
        merit = its;
        best = k;
      }
    }
    header.all(ColumnRole.ACTIVITY).forEach(id -> top.forEach(row -> firstIds.add(row.text(id))));
    if (best + 1 < top.size()) {
      header = header.refinedBy(top.get(best + 1).line(), cells.get(best + 1), chosen);
    }
  }

  private static TableRow row(
      SheetRows.StoredRow stored, Queue<SheetRows.MergedDown> ahead, Map<Integer, Merged> merged) {
    int line = stored.line();
    List<SheetRows.StoredCell> cells = stored.cells();
    while (!ahead.isEmpty() && ahead.element().firstLine() <= line) {
      SheetRows.MergedDown range = ahead.remove();
      if (range.firstLine() == line && range.column() < cells.size()) {
        merged.put(range.column(), new Merged(cells.get(range.column()), range.lastLine()));
      }
    }
    merged.values().removeIf(range -> range.lastLine() < line);
    int width =
        cells.isEmpty()
            ? 0
            : merged.keySet().stream().map(column -> column + 1).reduce(cells.size(), Math::max);
    List<String> texts = new ArrayList<>(width);
    Map<Integer, String> typed = new HashMap<>();
    for (int k = 0; k < width; k++) {
      Merged range = merged.get(k);
      SheetRows.StoredCell cell =
          range != null ? range.cell() : k < cells.size() ? cells.get(k) : null;
      texts.add(cell == null ? "" : cell.text());
      if (cell != null && cell.example() != null) {
        typed.put(k, cell.example());
      }
    }
    return new TableRow(line, texts, typed, stored.groupLevel());
  }

  private static List<StoredWorkbook.Worksheet> candidates(
      List<StoredWorkbook.Worksheet> sheets, Optional<String> chosen) {
    if (chosen.isEmpty()) {
      return sheets.stream().filter(StoredWorkbook.Worksheet::visible).toList();
    }
    String wanted = Text.fold(chosen.get());
    return List.of(
        Stream.concat(
                sheets.stream().filter(sheet -> Text.fold(sheet.name()).equals(wanted)),
                sheets.stream().filter(sheet -> Integer.toString(sheet.number()).equals(wanted)))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "has no sheet '%s'; give --sheet one of %s"
                            .formatted(chosen.get(), names(sheets)))));
  }

  private static String names(List<StoredWorkbook.Worksheet> sheets) {
    return sheets.stream().map(sheet -> Text.shown(sheet.name())).collect(Collectors.joining(", "));
  }
}
