package dtctp.instances.internal;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dtctp.core.Activity;
import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.core.Project;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.UUID;
import java.util.stream.Collectors;

/** Writes the plain instance file: a row for each mode. */
public final class PlainCsv {
  private PlainCsv() {}

  /** Replaces the file only once the new content is complete. */
  public static void write(Project project, Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": is a folder; name a file to write");
    }
    try {
      if (Files.exists(file) && !(Files.isRegularFile(file) && Files.isWritable(file))) {
        // A pipe or device is written in place; a read-only file fails here.
        writeRows(project, file);
        return;
      }
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
      Path folder = target.getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try {
        writeRows(project, draft);
        Files.move(draft, target, ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          "%s: cannot be written (%s); choose another path".formatted(file, Disk.reason(e)), e);
    }
  }

  private static void writeRows(Project project, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      write(project, out);
    }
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
