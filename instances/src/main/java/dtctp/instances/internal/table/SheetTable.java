package dtctp.instances.internal.table;

import dtctp.core.InputException;
import dtctp.instances.internal.FileFault;
import dtctp.instances.internal.SizeLimits;
import dtctp.instances.internal.Text;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** A table on a sheet of a workbook. */
final class SheetTable implements Table {
  /** The cell at the top of a merged range, which holds for each of its rows. */
  private record Merged(@Nullable Cell cell, int lastRow) {}

  private final String name;
  private final byte[] bytes;
  private final Sheet sheet;
  private final Consumer<String> warnings;
  private final Header header;

  SheetTable(
      String name, byte[] bytes, Sheet sheet, ReadSettings settings, Consumer<String> warnings) {
    this.name = name;
    this.bytes = bytes;
    this.sheet = sheet;
    this.warnings = warnings;
    this.header = likeliestHeader(settings.columns());
  }

  Sheet sheet() {
    return sheet;
  }

  @Override
  public Header header() {
    return header;
  }

  @Override
  public String format() {
    return "xlsx, sheet " + Text.shown(sheet.getName());
  }

  @Override
  public String place(int line) {
    return "%s, sheet %s, row %s".formatted(name, Text.shown(sheet.getName()), line);
  }

  @Override
  public boolean isCommaSeparated() {
    return false;
  }

  @Override
  public void forEachRow(Consumer<Row> action) {
    Supplier<@Nullable Row> rows;
    try {
      rows = rows(Archive.mergedDown(bytes, sheet.getId()));
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw Workbook.damaged(name, e);
    }
    for (Row row = rows.get(); row != null; row = rows.get()) {
      try {
        if (row.line() > header.line() && !row.isBlank()) {
          action.accept(row);
        }
      } catch (InputException e) {
        throw FileFault.at(place(row.line()), e);
      }
    }
  }

  private Header likeliestHeader(Map<String, ColumnRole> chosen) {
    Header best = Header.of(1, List.of(), List.of(), chosen);
    Supplier<@Nullable Row> rows = rows(List.of());
    List<String> above = List.of();
    for (Row row = rows.get(); row != null && row.line() <= HEADER_ROWS; row = rows.get()) {
      Header candidate = Header.of(row.line(), above, row.cells(), chosen);
      if (best.isComplete()) {
        return candidate.refines(best) ? candidate : best;
      }
      best = candidate.score() > best.score() ? candidate : best;
      above = row.cells();
    }
    return best;
  }

  /** Supplies the rows in order, and then null. */
  private Supplier<@Nullable Row> rows(List<CellRangeAddress> merges) {
    Queue<CellRangeAddress> ahead =
        new ArrayDeque<>(
            merges.stream()
                .sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow))
                .toList());
    Map<Integer, Merged> merged = new HashMap<>();
    Iterator<org.dhatim.fastexcel.reader.Row> source;
    try {
      source = sheet.openStream().iterator();
    } catch (IOException | RuntimeException e) {
      throw Workbook.damaged(name, e);
    }
    return () -> {
      try {
        return source.hasNext() ? convert(source.next(), ahead, merged) : null;
      } catch (RuntimeException e) {
        throw Workbook.damaged(name, e);
      }
    };
  }

  private Row convert(
      org.dhatim.fastexcel.reader.Row source,
      Queue<CellRangeAddress> ahead,
      Map<Integer, Merged> merged) {
    int line = source.getRowNum();
    while (!ahead.isEmpty() && ahead.element().getFirstRow() < line) {
      CellRangeAddress range = ahead.remove();
      Cell top =
          range.getFirstRow() + 1 == line
              ? source.getOptionalCell(range.getFirstColumn()).orElse(null)
              : null;
      merged.put(range.getFirstColumn(), new Merged(top, range.getLastRow() + 1));
    }
    merged.values().removeIf(range -> range.lastRow() < line);
    int width = source.getCellCount();
    while (width > 0 && CellText.of(source.getCell(width - 1)).isEmpty()) {
      width--;
    }
    if (width == 0) {
      return new Row(line, List.of());
    }
    width = merged.keySet().stream().map(column -> column + 1).reduce(width, Math::max);
    SizeLimits.require(width, SizeLimits.COLUMNS, "columns");
    if (source.isHidden()) {
      warnings.accept("hidden rows are read like the others; delete those that do not belong");
    }
    List<String> cells = new ArrayList<>(width);
    Set<Integer> typed = new HashSet<>();
    for (int k = 0; k < width; k++) {
      Merged range = merged.get(k);
      Cell cell = range != null ? range.cell() : source.getOptionalCell(k).orElse(null);
      cells.add(CellText.of(cell));
      if (CellText.isNumber(cell)) {
        typed.add(k);
      }
    }
    return new Row(line, cells, typed);
  }
}
