package dtctp.instances.plain;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dtctp.core.Activity;
import dtctp.core.InputException;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.core.calendar.ActivityCalendar;
import dtctp.core.calendar.ActivityCalendar.Ends;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.estimate.DurationRange;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes the rows of a plain file at their word: no cell is cleaned, and no row is skipped. */
final class PlainRows {
  private static final String TYPE_AND_LAG =
      "(?:(FS|SS|FF|SF)(?:([-+]\\d+(?:\\.\\d+)?)(?:@(\\d+))?)?)?";

  private static final Map<String, Ends> MILESTONES =
      Map.of("", Ends.TASK, "start", Ends.START_MILESTONE, "finish", Ends.FINISH_MILESTONE);

  /** By their numbers, the main one first. */
  private final Map<String, WorkCalendar> calendars = new LinkedHashMap<>();

  private final Map<String, List<NamedCsvRecord>> rowsById = new LinkedHashMap<>();

  private static final Pattern LINK =
      Pattern.compile("(?:\"((?:[^\"]++|\"\")*+)\"|([^ \"]+?))" + TYPE_AND_LAG + "(?: |\\z)");

  private PlainRows() {}

  static Project project(String name, String text) {
    return new PlainRows().read(name, text);
  }

  private Project read(String name, String text) {
    String place = name;
    try {
      for (NamedCsvRecord row :
          CsvReader.builder()
              .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
              .ofNamedCsvRecord(text)) {
        place = name + ", line " + row.getStartingLineNumber();
        if (!PlainCsv.COLUMNS.containsAll(row.getHeader())) {
          place = name + ", line 1";
          throw new InputException(
              "the header has an unknown column; separate these by commas: "
                  + String.join(", ", PlainCsv.COLUMNS));
        } else if (text(row, "working_time").isEmpty()) {
          rowsById.computeIfAbsent(text(row, "activity"), id -> new ArrayList<>()).add(row);
        } else if (calendars.put(
                text(row, "calendar"),
                WorkingTime.calendar(text(row, "name"), text(row, "working_time")))
            != null) {
          throw new InputException("two calendars have one number; give each its own");
        }
      }
      List<Activity> activities = new ArrayList<>();
      for (List<NamedCsvRecord> rows : rowsById.values()) {
        List<Mode> modes = new ArrayList<>();
        for (NamedCsvRecord row : rows) {
          place = name + ", line " + row.getStartingLineNumber();
          modes.add(mode(row));
        }
        place = name + ", line " + rows.get(0).getStartingLineNumber();
        activities.add(activity(rows.get(0), modes));
      }
      place = name;
      return Project.of(activities);
    } catch (InputException e) {
      throw FileFault.at(place, e);
    } catch (CsvParseException | NumberFormatException e) {
      throw new FileFault(
          place, "has a cell that cannot be read; write each duration and cost like 12.5");
    }
  }

  private Activity activity(NamedCsvRecord first, List<Mode> modes) {
    return new Activity(text(first, "activity"), List.of(), modes)
        .withName(text(first, "name"))
        .withLinks(links(first.findField("predecessors").orElse("")))
        .withStartAfter(number(first, "start_after").orElse(null))
        .withFinishBy(number(first, "finish_by").orElse(null))
        .withCalendar(calendarOf(text(first, "calendar"), text(first, "milestone")));
  }

  private @Nullable ActivityCalendar calendarOf(String number, String milestone) {
    Ends ends = MILESTONES.get(milestone);
    if (ends == null) {
      throw new InputException(
          "%s is no kind of milestone; write start or finish".formatted(Text.shown(milestone)));
    }
    if (number.isEmpty() && milestone.isEmpty()) {
      return null;
    }
    WorkCalendar own = calendar(number);
    return new ActivityCalendar(calendars.values().iterator().next(), own, ends);
  }

  private WorkCalendar calendar(String number) {
    WorkCalendar calendar = calendars.get(number);
    if (calendar == null) {
      throw new InputException(
          "no row has the working time of calendar %s; add one, or correct the number"
              .formatted(Text.shown(number)));
    }
    return calendar;
  }

  private static Mode mode(NamedCsvRecord row) {
    BigDecimal duration = new BigDecimal(text(row, "duration"));
    BigDecimal deviation = number(row, "deviation").orElse(BigDecimal.ZERO);
    DurationRange range =
        DurationRange.around(
            duration,
            number(row, "duration_low").orElse(null),
            number(row, "duration_likely").orElse(null),
            number(row, "duration_high").orElse(null));
    return new Mode(duration, new BigDecimal(text(row, "cost")), deviation, range);
  }

  private List<Link> links(String cell) {
    List<Link> links = new ArrayList<>();
    Matcher word = LINK.matcher(cell);
    for (int at = 0; at < cell.length(); at = word.end()) {
      if (!word.region(at, cell.length()).lookingAt()) {
        throw new InputException(
            "%s is no list of links; write them like 7 8SS+2".formatted(Text.shown(cell)));
      }
      String bare = word.group().strip();
      String id = word.group(1) == null ? word.group(2) : word.group(1).replace("\"\"", "\"");
      LinkType type = LinkType.valueOf(Objects.toString(word.group(3), "FS"));
      Link typed =
          new Link(
              id,
              type,
              new BigDecimal(Objects.toString(word.group(4), "0")),
              word.group(5) == null ? null : calendar(word.group(5)));
      // A word that is an activity's id is always that id.
      links.add(word.group(1) == null && rowsById.containsKey(bare) ? Link.after(bare) : typed);
    }
    return links;
  }

  private static Optional<BigDecimal> number(NamedCsvRecord row, String column) {
    return row.findField(column).filter(cell -> !cell.isEmpty()).map(BigDecimal::new);
  }

  /** The apostrophe that guards a cell against spreadsheets is no part of it. */
  private static String text(NamedCsvRecord row, String column) {
    String cell = row.findField(column).orElse("");
    return cell.startsWith("'") ? cell.substring(1) : cell;
  }
}
