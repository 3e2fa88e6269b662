package dtctp.instances.plain;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dtctp.core.Activity;
import dtctp.core.InputException;
import dtctp.core.Link;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.core.io.Decimals;
import dtctp.core.io.OutputFile;
import dtctp.instances.reading.Ids;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plain file: a row for each mode. A column that no activity needs is left out. */
public final class PlainCsv {
  public static final List<String> COLUMNS =
      List.of(
          "activity",
          "name",
          "predecessors",
          "duration",
          "cost",
          "deviation",
          "start_after",
          "finish_by");

  private static final Pattern OTHER_FORMAT =
      Pattern.compile(
          "(?is).*\\.(xls[xmb]?|xlt[xm]?|ods|numbers|mpp|mpx|xer|xml|json|html?|pdf|docx?|zip)");

  private final Set<String> ids;

  /** Beside an activity "A B", the list A B would have two readings. */
  private final boolean quoteAll;

  private PlainCsv(Project project) {
    ids = project.activities().stream().map(Activity::id).collect(Collectors.toSet());
    quoteAll = ids.stream().anyMatch(id -> id.contains(" "));
  }

  /** Reads what {@link #write} wrote, in any release, and refuses every other spelling. */
  public static Project read(Path file) {
    return PlainRows.project(file);
  }

  /** Replaces the file only once the new content is complete. */
  public static void write(Project project, Path file) {
    Matcher other = OTHER_FORMAT.matcher(file.toString());
    if (other.matches()) {
      throw new InputException(
          "%s: the project is written as CSV, not as %s; give a name that ends in .csv, which spreadsheets open too"
              .formatted(file, other.group(1)));
    }
    StringWriter text = new StringWriter();
    write(project, text);
    OutputFile.write(file, text.toString());
  }

  /** Leaves the writer open. */
  public static void write(Project project, Writer out) {
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    try {
      rows(project).forEachOrdered(csv::writeRecord);
      csv.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The file's cells, the header first. */
  public static Stream<List<String>> rows(Project project) {
    PlainCsv file = new PlainCsv(project);
    int[] needed =
        IntStream.range(0, COLUMNS.size()).filter(k -> needs(project, COLUMNS.get(k))).toArray();
    return Stream.concat(Stream.of(COLUMNS), project.activities().stream().flatMap(file::rowsOf))
        .map(row -> IntStream.of(needed).mapToObj(row::get).toList());
  }

  private static boolean needs(Project project, String column) {
    Stream<Activity> all = project.activities().stream();
    return switch (column) {
      case "name" -> all.anyMatch(activity -> !activity.name().isEmpty());
      case "deviation" -> project.hasUncertainty();
      case "start_after" -> all.anyMatch(activity -> activity.startAfter().isPresent());
      case "finish_by" -> all.anyMatch(activity -> activity.finishBy().isPresent());
      default -> true;
    };
  }

  /** Only an activity's first row has its name, its links and its dates. */
  private Stream<List<String>> rowsOf(Activity activity) {
    String id = Ids.toCell(activity.id());
    String name = activity.name().isEmpty() ? "" : Ids.toCell(activity.name());
    String links = activity.links().stream().map(this::spelled).collect(Collectors.joining(" "));
    String start = activity.startAfter().map(Decimals::text).orElse("");
    String finish = activity.finishBy().map(Decimals::text).orElse("");
    List<List<String>> rows = new ArrayList<>();
    for (Mode mode : activity.modes()) {
      String duration = mode.duration().toPlainString();
      String cost = mode.cost().toPlainString();
      String deviation = mode.deviation().toPlainString();
      rows.add(
          rows.isEmpty()
              ? List.of(id, name, links, duration, cost, deviation, start, finish)
              : List.of(id, "", "", duration, cost, deviation, "", ""));
    }
    return rows.stream();
  }

  private String spelled(Link link) {
    String id = link.predecessor();
    String word = link.toString();
    // 1SS may be an id itself, and BSF the activities B, S and F.
    boolean letters = word.chars().allMatch(c -> ids.contains(Character.toString(c)));
    boolean mistakable = !link.isPlain() && (ids.contains(word) || letters);
    return quoteAll || mistakable || Ids.needsQuotes(id)
        ? Ids.quoted(id) + word.substring(id.length())
        : word;
  }
}
