package dtctp.instances.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dtctp.core.Activity;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.core.internal.OutputFile;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Writes the plain instance file: a row for each mode. */
public final class PlainCsv {
  private PlainCsv() {}

  /** Replaces the file only once the new content is complete. */
  public static void write(Project project, Path file) {
    StringWriter text = new StringWriter();
    write(project, text);
    OutputFile.write(file, text.toString());
  }

  /** Leaves the writer open. */
  public static void write(Project project, Writer out) {
    int width = project.hasUncertainty() ? 5 : 4;
    // Beside an activity "A B", the list A B would have two readings.
    boolean quoteAll = project.activities().stream().anyMatch(a -> a.id().contains(" "));
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    try {
      String[] header = {"activity", "predecessors", "duration", "cost", "deviation"};
      csv.writeRecord(Arrays.copyOf(header, width));
      for (Activity activity : project.activities()) {
        String id = Ids.toCell(activity.id());
        String links =
            activity.predecessors().stream()
                .map(other -> quoteAll || Ids.needsQuotes(other) ? Ids.quoted(other) : other)
                .collect(Collectors.joining(" "));
        for (Mode mode : activity.modes()) {
          String[] cells = {
            id,
            links,
            mode.duration().toPlainString(),
            mode.cost().toPlainString(),
            mode.deviation().toPlainString()
          };
          csv.writeRecord(Arrays.copyOf(cells, width));
          links = "";
        }
      }
      csv.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
