package dtctp.instances.plain;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import dtctp.instances.reading.Disk;
import dtctp.instances.reading.FileFault;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the rows of a plain file at their word: no cell is cleaned, and no row is skipped. */
final class PlainRows {
  private static final String TYPE_AND_LAG = "(?:(FS|SS|FF|SF)([-+]\\d+(?:\\.\\d+)?)?)?";
  private static final Pattern LINK =
      Pattern.compile("(?:\"((?:[^\"]++|\"\")*+)\"|([^ \"]+?))" + TYPE_AND_LAG + "(?: |\\z)");

  private PlainRows() {}

  static Project project(Path file) {
    String text = new String(Disk.read(file), UTF_8);
    Map<String, List<NamedCsvRecord>> rowsById = new LinkedHashMap<>();
    String place = file.toString();
    try {
      for (NamedCsvRecord row :
          CsvReader.builder()
              .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
              .ofNamedCsvRecord(text)) {
        rowsById.computeIfAbsent(text(row, "activity"), id -> new ArrayList<>()).add(row);
      }
      List<Activity> activities = new ArrayList<>();
      for (List<NamedCsvRecord> rows : rowsById.values()) {
        place = file + ", line " + rows.get(0).getStartingLineNumber();
        activities.add(activity(rows, rowsById.keySet()));
      }
      place = file.toString();
      return Project.of(activities);
    } catch (CsvParseException | InputException | NumberFormatException e) {
      throw new FileFault(
          place, "is not a project as dtctp wrote it; run the campaign again to restore it");
    }
  }

  private static Activity activity(List<NamedCsvRecord> rows, Set<String> ids) {
    NamedCsvRecord first = rows.get(0);
    if (!PlainCsv.COLUMNS.containsAll(first.getHeader())) {
      throw new InputException("an unknown column");
    }
    return new Activity(
            text(first, "activity"), List.of(), rows.stream().map(PlainRows::mode).toList())
        .withName(text(first, "name"))
        .withLinks(links(first.findField("predecessors").orElse(""), ids))
        .withStartAfter(number(first, "start_after").orElse(null))
        .withFinishBy(number(first, "finish_by").orElse(null));
  }

  private static Mode mode(NamedCsvRecord row) {
    BigDecimal duration = new BigDecimal(text(row, "duration"));
    BigDecimal deviation = number(row, "deviation").orElse(BigDecimal.ZERO);
    return new Mode(duration, new BigDecimal(text(row, "cost")), deviation);
  }

  private static List<Link> links(String cell, Set<String> ids) {
    List<Link> links = new ArrayList<>();
    Matcher word = LINK.matcher(cell);
    for (int at = 0; at < cell.length(); at = word.end()) {
      if (!word.region(at, cell.length()).lookingAt()) {
        throw new InputException("no link");
      }
      String bare = word.group().strip();
      String id = word.group(1) == null ? word.group(2) : word.group(1).replace("\"\"", "\"");
      LinkType type = LinkType.valueOf(Objects.toString(word.group(3), "FS"));
      Link typed = new Link(id, type, new BigDecimal(Objects.toString(word.group(4), "0")));
      // A word that is an activity's id is always that id.
      links.add(word.group(1) == null && ids.contains(bare) ? Link.after(bare) : typed);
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
