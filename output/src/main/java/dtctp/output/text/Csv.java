package dtctp.output.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** CSV from a stream, for tables too long to hold as cells. */
public final class Csv {
  private Csv() {}

  /** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
  public static String of(Stream<List<Cell>> rows) {
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      rows.forEachOrdered(row -> csv.writeRecord(row.stream().map(Csv::field).toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static String field(Cell cell) {
    String text = cell.text();
    return cell.numeric() || "=+-@\t\r".indexOf(text.charAt(0)) < 0 ? text : "'" + text;
  }
}
