package dtctp.instances.internal.table;

import dtctp.instances.internal.xlsx.StoredWorkbook;
import dtctp.instances.reading.DecodedText;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.ReadSettings;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The rows under a header. They are read afresh on each pass, so that none is kept in memory. */
public interface Table {
  /** How many rows from the top may hold the header. */
  int HEADER_ROWS = 500;

  /** Opens a file by its content, whatever its name ends in. */
  static Table open(String name, byte[] bytes, ReadSettings settings, Consumer<String> warnings) {
    String head = new String(bytes, 0, Math.min(bytes.length, 32), StandardCharsets.ISO_8859_1);
    if (head.startsWith("PK\3\4")) {
      return SheetTable.find(name, StoredWorkbook.open(bytes), settings, warnings);
    }
    OtherFormats.refuse(OtherFormats.BINARY, head);
    DecodedText text = DecodedText.of(bytes, settings, warnings);
    return new DelimitedTable(name, text, HeaderLine.likeliest(text, settings), warnings);
  }

  /** The columns as their names alone describe them. */
  Header header();

  /** The kind of file, for people. */
  String format();

  /** A line as a message names it. */
  String place(int line);

  /** What separates the cells, which hints at the decimal mark; 0 in a workbook. */
  char separator();

  /**
   * Passes each row that is not blank until the action answers false, and gives its place to a
   * fault that the action throws.
   */
  void scan(Predicate<TableRow> action);

  /** Does work on the header, whose faults get its place. */
  default <T> T atHeader(Supplier<T> work) {
    return FileFault.placed(place(header().line()), work);
  }

  default void forEachRow(Consumer<TableRow> action) {
    scan(
        row -> {
          action.accept(row);
          return true;
        });
  }
}
