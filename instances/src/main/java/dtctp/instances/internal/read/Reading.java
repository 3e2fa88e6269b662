package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.core.Project;
import dtctp.core.internal.ActivityException;
import dtctp.instances.internal.Disk;
import dtctp.instances.internal.FileFault;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.ColumnRole;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.ReadSettings;
import dtctp.instances.internal.table.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A file as it was understood.
 *
 * @param id the column that gave the ids
 */
public record Reading(
    Project project,
    String format,
    String layout,
    Header header,
    Column id,
    List<String> warnings) {
  private static final int MISTYPED_NAMED = 3;

  public static Reading of(Path file, ReadSettings settings) {
    return of(file.toString(), Disk.read(file), settings);
  }

  public static Reading of(String name, byte[] bytes, ReadSettings settings) {
    Warnings warnings = new Warnings();
    try {
      return of(name, Table.open(name, bytes, settings, warnings), settings, warnings);
    } catch (InputException e) {
      throw warnings.explain(FileFault.at(name, e));
    } catch (OutOfMemoryError e) {
      // All that was read is garbage by now. One huge cell of a workbook gets here within the
      // limits.
      throw new FileFault(
          name,
          "is too large for Java's memory limit; make it smaller, or raise the limit with -Xmx");
    }
  }

  private static Reading of(String name, Table table, ReadSettings settings, Warnings warnings) {
    if (table.header().links().isEmpty()) {
      throw FileFault.at(table.place(table.header().line()), table.header().fault());
    }
    TableActivities rows = TableActivities.of(table, settings, warnings);
    Linker linker = new Linker(table, rows.header(), rows.drafts(), rows.numbers(), warnings);
    List<Draft> drafts = List.copyOf(rows.drafts().values());
    Project project;
    try {
      project =
          Project.of(drafts.stream().map(draft -> draft.activity(linker.into(draft))).toList());
    } catch (ActivityException e) {
      throw FileFault.at(table.place(drafts.get(e.position()).line), e);
    }
    Plausibility.requireExactSums(project);
    return new Reading(
        project,
        table.format(),
        rows.layout().description,
        rows.header(),
        rows.id(),
        warnings.about(name, mistyped(project)));
  }

  /** Whether the file has no normal cost, so that its costs are only what shortening adds. */
  public boolean addedCostOnly() {
    return !header.has(ColumnRole.COST);
  }

  private static Stream<String> mistyped(Project project) {
    List<String> found = Plausibility.mistyped(project).limit(MISTYPED_NAMED + 1).toList();
    return Stream.concat(
        found.stream()
            .limit(MISTYPED_NAMED)
            .map(text -> text + "; one may be mistyped, but both are read as written"),
        found.stream()
            .skip(MISTYPED_NAMED)
            .map(text -> "more modes look mistyped; dtctp inspect lists them"));
  }
}
