package dtctp.output.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dtctp.core.io.OutputFile;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** CSV from a stream, for tables too long to hold as cells. */
public final class Csv {
  private Csv() {}

  public static String of(Stream<List<Cell>> rows) {
    StringWriter text = new StringWriter();
    try {
      print(rows, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  public static void write(Path file, Stream<List<Cell>> rows) {
    OutputFile.write(file, out -> print(rows, new OutputStreamWriter(out, UTF_8)));
  }

  private static void print(Stream<List<Cell>> rows, Writer out) throws IOException {
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    try {
      rows.forEachOrdered(row -> csv.writeRecord(row.stream().map(Csv::field).toList()));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    csv.flush();
  }

  /** Text that a spreadsheet would run as a formula gets a leading apostrophe. */
  private static String field(Cell cell) {
    String text = cell.text();
    return cell.numeric() || "=+-@\t\r".indexOf(text.charAt(0)) < 0 ? text : "'" + text;
  }
}
