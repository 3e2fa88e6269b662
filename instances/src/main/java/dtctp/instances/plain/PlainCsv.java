package dtctp.instances.plain;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dtctp.core.Activity;
import dtctp.core.InputException;
import dtctp.core.Link;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.core.io.OutputFile;
import dtctp.instances.reading.Ids;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plain file: a row for each mode. A column that no activity needs is left out. */
public final class PlainCsv {
  static final List<String> COLUMNS =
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

  private final List<Activity> activities;
  private final Set<String> ids;

  /** Beside an activity "A B", the list A B would have two readings. */
  private final boolean quoteAll;

  private final boolean named;
  private final boolean uncertain;
  private final boolean starts;
  private final boolean finishes;

  private PlainCsv(Project project) {
    activities = project.activities();
    ids = activities.stream().map(Activity::id).collect(Collectors.toSet());
    quoteAll = ids.stream().anyMatch(id -> id.contains(" "));
    named = activities.stream().anyMatch(activity -> !activity.name().isEmpty());
    uncertain = project.hasUncertainty();
    starts = activities.stream().anyMatch(activity -> activity.startAfter().isPresent());
    finishes = activities.stream().anyMatch(activity -> activity.finishBy().isPresent());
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
    List<String> header = file.needed(COLUMNS.toArray(String[]::new));
    return Stream.concat(Stream.of(header), file.activities.stream().flatMap(file::rowsOf));
  }

  private Stream<List<String>> rowsOf(Activity activity) {
    String id = Ids.toCell(activity.id());
    Stream.Builder<List<String>> rows = Stream.builder();
    boolean first = true;
    for (Mode mode : activity.modes()) {
      rows.add(
          needed(
              id,
              first && !activity.name().isEmpty() ? Ids.toCell(activity.name()) : "",
              first
                  ? activity.links().stream().map(this::spelled).collect(Collectors.joining(" "))
                  : "",
              mode.duration().toPlainString(),
              mode.cost().toPlainString(),
              mode.deviation().toPlainString(),
              first ? activity.startAfter().map(BigDecimal::toPlainString).orElse("") : "",
              first ? activity.finishBy().map(BigDecimal::toPlainString).orElse("") : ""));
      first = false;
    }
    return rows.build();
  }

  /** Those of a full row's cells whose columns this project needs. */
  private List<String> needed(String... cells) {
    boolean[] kept = {true, named, true, true, true, uncertain, starts, finishes};
    return IntStream.range(0, cells.length).filter(k -> kept[k]).mapToObj(k -> cells[k]).toList();
  }

  private String spelled(Link link) {
    String id = link.predecessor();
    String word = link.toString();
    // 1SS may be an id itself, and BSF the activities B, S and F.
    boolean mistakable =
        !link.isPlain()
            && (ids.contains(word)
                || word.chars().allMatch(c -> ids.contains(Character.toString(c))));
    return quoteAll || mistakable || Ids.needsQuotes(id)
        ? Ids.quoted(id) + word.substring(id.length())
        : word;
  }
}
