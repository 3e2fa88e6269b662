package dtctp.instances.internal.table;

import dtctp.instances.internal.Text;
import java.util.List;
import java.util.Set;

/**
 * A row of a table.
 *
 * @param typed the cells that a workbook holds as numbers, whose point is surely a decimal point
 */
public record Row(int line, List<String> cells, Set<Integer> typed) {
  Row(int line, List<String> cells) {
    this(line, cells, Set.of());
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
