package dtctp.instances.internal.table;

import dtctp.core.InputException;
import java.util.function.Consumer;

/** The rows under a header. They are read afresh on each pass, so that none is kept in memory. */
public interface Table {
  /** How many rows from the top may hold the header. */
  int HEADER_ROWS = 500;

  /** Opens a file by its content, whatever its name ends in. */
  static Table open(String name, byte[] bytes, ReadSettings settings, Consumer<String> warnings) {
    if (DecodedText.startsWith(bytes, 'P', 'K', 3, 4)) {
      return Workbook.table(name, bytes, settings, warnings);
    }
    if (DecodedText.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(
          "is an old or password-protected Excel file; save it as plain xlsx or as CSV");
    }
    return DelimitedTable.find(name, DecodedText.of(bytes, settings, warnings), settings, warnings);
  }

  Header header();

  /** The kind of file, for people. */
  String format();

  /** A line as a message names it. */
  String place(int line);

  /** Whether commas separate the cells, which makes the point the likely decimal mark. */
  boolean isCommaSeparated();

  /** Passes each row that is not blank, and gives its place to a fault that the action throws. */
  void forEachRow(Consumer<Row> action);
}
