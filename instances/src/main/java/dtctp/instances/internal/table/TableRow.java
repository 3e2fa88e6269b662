package dtctp.instances.internal.table;

import dtctp.instances.reading.Text;
import java.util.List;
import java.util.Map;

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

  public String text(Column column) {
    return Text.clean(cell(column.index()));
  }

  /** Whether the row is empty or a ruled line. */
  boolean isBlank() {
    for (String cell : cells) {
      if (cell.codePoints().anyMatch(Character::isLetterOrDigit)) {
        return false;
      }
    }
    return true;
  }
}
