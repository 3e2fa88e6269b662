package dtctp.instances.plain;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dtctp.core.Activity;
import dtctp.core.InputException;
import dtctp.core.Link;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.core.calendar.ActivityCalendar;
import dtctp.core.calendar.ProjectCalendars;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.estimate.DurationRange;
import dtctp.core.io.Decimals;
import dtctp.core.io.OutputFile;
import dtctp.instances.reading.Disk;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.Ids;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The plain file: a row for each mode. A column that no activity needs is left out. Calendars have
 * numbers, and rows of their own after the header.
 */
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
          "finish_by",
          "calendar",
          "milestone",
          "working_time",
          "duration_low",
          "duration_likely",
          "duration_high");

  private static final Pattern OTHER_FORMAT =
      Pattern.compile(
          "(?is).*\\.(xls[xmb]?|xlt[xm]?|ods|numbers|mpp|mpx|xer|xml|json|html?|pdf|docx?|zip)");

  private final Set<String> ids;
  private final List<WorkCalendar> calendars;

  /** Beside an activity "A B", the list A B would have two readings. */
  private final boolean quoteAll;

  private PlainCsv(Project project) {
    ids = project.activities().stream().map(Activity::id).collect(Collectors.toSet());
    calendars =
        ProjectCalendars.of(project.activities()).map(ProjectCalendars::all).orElse(List.of());
    quoteAll = ids.stream().anyMatch(id -> id.contains(" "));
  }

  /** Reads what {@link #write} wrote, in any release, and refuses every other spelling. */
  public static Project read(Path file) {
    try {
      return read(file.toString(), Disk.read(file));
    } catch (FileFault e) {
      throw new InputException(
          e.getMessage()
              + ". The file is not as dtctp wrote it; run the campaign again to restore it",
          e);
    }
  }

  public static Project read(String name, byte[] bytes) {
    return PlainRows.project(name, new String(bytes, UTF_8).replaceFirst("^\\uFEFF", ""));
  }

  /** Whether these bytes are a plain file that states calendars. */
  public static boolean hasCalendars(byte[] bytes) {
    return Pattern.compile("^\\W*activity\\W.*\\Wcalendar\\W.*working_time")
        .matcher(new String(bytes, 0, Math.min(bytes.length, 200), UTF_8))
        .find();
  }

  /** Replaces the file only once the new content is complete. */
  public static void write(Project project, Path file) {
    requireCsvName(file);
    StringWriter text = new StringWriter();
    write(project, text);
    OutputFile.write(file, text.toString());
  }

  /** Refuses a name that promises another format. */
  public static void requireCsvName(Path file) {
    Matcher other = OTHER_FORMAT.matcher(file.toString());
    if (other.matches()) {
      throw new InputException(
          "%s: the project is written as CSV, not as %s; give a name that ends in .csv, which spreadsheets open too"
              .formatted(file, other.group(1)));
    }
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
    return Stream.concat(
            Stream.concat(Stream.of(COLUMNS), file.calendars.stream().map(file::rowOf)),
            project.activities().stream().flatMap(file::rowsOf))
        .map(row -> IntStream.of(needed).mapToObj(row::get).toList());
  }

  private static boolean needs(Project project, String column) {
    Stream<Activity> all = project.activities().stream();
    return switch (column) {
      case "name" -> all.anyMatch(activity -> !activity.name().isEmpty());
      case "deviation" -> project.hasUncertainty();
      case "start_after" -> all.anyMatch(activity -> activity.startAfter().isPresent());
      case "finish_by" -> all.anyMatch(activity -> activity.finishBy().isPresent());
      case "calendar", "milestone", "working_time" -> project.hasCalendars();
      case "duration_low", "duration_high" -> DurationRange.isIn(project);
      case "duration_likely" ->
          all.flatMap(activity -> activity.modes().stream())
              .anyMatch(
                  mode ->
                      mode.range() != null
                          && mode.range().likely().compareTo(mode.duration()) != 0);
      default -> true;
    };
  }

  private List<String> rowOf(WorkCalendar calendar) {
    String name = calendar.name().isEmpty() ? "" : Ids.toCell(calendar.name());
    return List.of(
        "",
        name,
        "",
        "",
        "",
        "",
        "",
        "",
        number(calendar),
        "",
        WorkingTime.text(calendar),
        "",
        "",
        "");
  }

  private String number(WorkCalendar calendar) {
    return String.valueOf(calendars.indexOf(calendar) + 1);
  }

  /** Only an activity's first row has its name, its links, its dates and its calendar. */
  private Stream<List<String>> rowsOf(Activity activity) {
    String id = Ids.toCell(activity.id());
    String name = activity.name().isEmpty() ? "" : Ids.toCell(activity.name());
    String links = activity.links().stream().map(this::spelled).collect(Collectors.joining(" "));
    String start = activity.startAfter().map(Decimals::text).orElse("");
    String finish = activity.finishBy().map(Decimals::text).orElse("");
    String calendar = activity.calendar().map(own -> number(own.own())).orElse("");
    String milestone =
        switch (activity
            .calendar()
            .map(ActivityCalendar::ends)
            .orElse(ActivityCalendar.Ends.TASK)) {
          case TASK -> "";
          case START_MILESTONE -> "start";
          case FINISH_MILESTONE -> "finish";
        };
    List<List<String>> rows = new ArrayList<>();
    for (Mode mode : activity.modes()) {
      String duration = mode.duration().toPlainString();
      String cost = mode.cost().toPlainString();
      String deviation = mode.deviation().toPlainString();
      List<String> cells =
          rows.isEmpty()
              ? List.of(
                  id, name, links, duration, cost, deviation, start, finish, calendar, milestone,
                  "")
              : List.of(id, "", "", duration, cost, deviation, "", "", "", "", "");
      DurationRange range = mode.range();
      Stream<String> points =
          range == null
              ? Stream.of("", "", "")
              : Stream.of(range.low(), range.likely(), range.high()).map(BigDecimal::toPlainString);
      rows.add(Stream.concat(cells.stream(), points).toList());
    }
    return rows.stream();
  }

  private String spelled(Link link) {
    String id = link.predecessor();
    String word = link + (link.calendar() == null ? "" : "@" + number(link.calendar()));
    // 1SS may be an id itself, and BSF the activities B, S and F.
    boolean letters = word.chars().allMatch(c -> ids.contains(Character.toString(c)));
    boolean mistakable = !link.isPlain() && (ids.contains(word) || letters);
    return quoteAll || mistakable || Ids.needsQuotes(id)
        ? Ids.quoted(id) + word.substring(id.length())
        : word;
  }
}
