package dtctp.instances.internal.table;

import dtctp.instances.internal.xlsx.StoredWorkbook;
import dtctp.instances.reading.DecodedText;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.ReadSettings;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The rows under a header. They are read afresh on each pass, so that none is kept in memory.
 *
 * @param header the columns as their names and the user describe them
 * @param format the kind of file, for people
 * @param origin what a message puts before a line's number
 * @param separator what separates the cells, which hints at the decimal mark; 0 in a workbook
 */
public record Table(
    Header header,
    String format,
    String origin,
    char separator,
    Consumer<Predicate<TableRow>> rows) {
  /** How many rows from the top may hold the header. */
  static final int HEADER_ROWS = 500;

  /** Opens a file by its content, whatever its name ends in. */
  public static Table open(
      String name, byte[] bytes, ReadSettings settings, Consumer<String> warnings) {
    String head = new String(bytes, 0, Math.min(bytes.length, 32), StandardCharsets.ISO_8859_1);
    if (head.startsWith("PK\3\4")) {
      return SheetTable.find(name, StoredWorkbook.open(bytes), settings, warnings);
    }
    OtherFormats.refuse(OtherFormats.BINARY, head);
    DecodedText text = DecodedText.of(bytes, settings, warnings);
    return new DelimitedTable(text, HeaderLine.likeliest(text, settings), warnings).table(name);
  }

  public String place(int line) {
    return origin + line;
  }

  /** Passes each row that is not blank until the action answers false, and places its faults. */
  public void scan(Predicate<TableRow> action) {
    rows.accept(row -> FileFault.placed(place(row.line()), () -> action.test(row)));
  }

  /** Does work on the header, whose faults get its place. */
  public <T> T atHeader(Supplier<T> work) {
    return FileFault.placed(place(Math.max(1, header.line())), work);
  }

  public void forEachRow(Consumer<TableRow> action) {
    scan(
        row -> {
          action.accept(row);
          return true;
        });
  }
}
