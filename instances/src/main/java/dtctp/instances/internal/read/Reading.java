package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.core.Project;
import dtctp.instances.internal.Disk;
import dtctp.instances.internal.FileFault;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.ReadSettings;
import dtctp.instances.internal.table.Role;
import dtctp.instances.internal.table.Table;
import java.math.BigDecimal;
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
    Header header = table.header();
    Layout layout;
    Column id;
    Numbers numbers;
    try {
      layout = Layout.of(header);
      id = IdColumn.of(table);
      numbers = new Numbers(table, settings, warnings);
    } catch (InputException e) {
      throw FileFault.at(table.place(header.line()), e);
    }
    header.columns().stream()
        .filter(Column::suspect)
        .forEach(
            column ->
                warnings.accept(
                    "the column %s is ignored; if it matters, give it a role with --columns"
                        .formatted(column)));
    if (settings.uncertainty().isPresent()
        && (header.has(Role.DEVIATION) || header.has(Role.COST_LOW))) {
      warnings.accept(
          "has its own cost intervals, so --uncertainty is not used; to replace them, add --columns ignore=NAME");
    }
    RowModes modes =
        new RowModes(
            header, layout, numbers, settings.uncertainty().orElse(BigDecimal.ZERO), warnings);
    Drafts drafts = new Drafts(header, layout, id, modes, warnings);
    table.forEachRow(drafts::add);
    Project project = new Linker(table, drafts.byId(), warnings).project();
    Plausibility.requireExactSums(project);
    return new Reading(
        project,
        table.format(),
        layout.description,
        header,
        id,
        warnings.about(name, mistyped(project)));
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
