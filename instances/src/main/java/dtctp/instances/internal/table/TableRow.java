package dtctp.instances.internal.table;

import dtctp.instances.reading.Ids;
import dtctp.instances.reading.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A row of a table.
 *
 * @param typed the cells that a workbook holds as numbers, whose point is surely a decimal point;
 *     each with the number 1 as its format would show it, or empty if that adds no word or sign
 * @param groupLevel the depth to which a workbook groups the row
 */
public record TableRow(int line, List<String> cells, Map<Integer, String> typed, int groupLevel) {
  public TableRow(int line, List<String> cells) {
    this(line, cells, Map.of(), 0);
  }

  /** A cell as it is written; empty past the row's end. */
  public String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  public String cell(Column column) {
    return cell(column.index());
  }

  public String text(Column column) {
    return Text.clean(cell(column));
  }

  public String id(Column column) {
    return Ids.fromCell(cell(column));
  }

  /** Whether a cell says something, and not "none" or a dash. */
  public boolean gives(Column column) {
    return !Ids.meansNothing(text(column));
  }

  public boolean givesAny(List<Column> columns) {
    for (Column column : columns) {
      if (gives(column)) {
        return true;
      }
    }
    return false;
  }

  /** The row with all other cells empty, which takes little memory. */
  public TableRow only(Set<Column> columns) {
    int width = columns.stream().mapToInt(Column::index).max().orElse(-1) + 1;
    List<String> kept = new ArrayList<>(Collections.nCopies(width, ""));
    columns.forEach(column -> kept.set(column.index(), cell(column)));
    return new TableRow(line, kept, Map.of(), groupLevel);
  }

  /** The row with a cell put in at this place. */
  public TableRow with(int index, String cell) {
    List<String> longer = new ArrayList<>(cells);
    longer.addAll(Collections.nCopies(Math.max(0, index - cells.size()), ""));
    longer.add(index, cell);
    return new TableRow(line, longer, typed, groupLevel);
  }

  /** The cells that are not blank. */
  public List<String> filled() {
    return cells.stream().filter(cell -> !cell.isBlank()).toList();
  }

  /** Whether the row is empty or a ruled line. */
  boolean isBlank() {
    return cells.stream().allMatch(cell -> cell.codePoints().noneMatch(Character::isLetterOrDigit));
  }
}
