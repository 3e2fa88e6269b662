package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.Table;
import dtctp.instances.reading.ReadSettings;
import java.util.List;

/** Knows the template of options that {@code convert} writes by the names of its columns. */
final class TemplateColumns {
  private static final List<String> MARKS =
      List.of("activity", "float", "crash_duration", "crash_cost");

  /** They help the planner to choose, and say nothing to the reader. */
  private static final List<String> SHOWN =
      List.of("wbs", "calendar", "float", "start_date", "finish_date");

  private TemplateColumns() {}

  static boolean areIn(Header header) {
    return header.columns().stream().map(Column::name).toList().containsAll(MARKS);
  }

  static void ignoreShown(Header header) {
    for (Column column : areIn(header) ? header.columns() : List.<Column>of()) {
      if (SHOWN.contains(column.name()) && !column.isStated()) {
        header.set(column.unread());
      }
    }
  }

  /**
   * A template has no links, so its workbook also holds the project on a hidden sheet, unless that
   * has calendars.
   */
  static Table project(Table found, byte[] bytes, ReadSettings settings, Warnings warnings) {
    if (!areIn(found.header())
        || !found.header().links().isEmpty()
        || !settings.columns().isEmpty()) {
      return found;
    }
    String remedy = "is a template, whose options count only as --options beside the schedule";
    if (found.separator() != 0
        || settings.sheet().isPresent()
        || found.header().columns().stream().anyMatch(column -> column.name().equals("calendar"))) {
      throw new InputException(remedy);
    }
    warnings.accept(remedy + "; the project was read from its hidden sheet 'Activities'");
    return Table.open(warnings.file, bytes, settings.with("sheet", "Activities"), warnings);
  }
}
