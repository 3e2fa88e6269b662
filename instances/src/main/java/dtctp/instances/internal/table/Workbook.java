package dtctp.instances.internal.table;

import dtctp.core.InputException;
import dtctp.instances.internal.FileFault;
import dtctp.instances.internal.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Picks the sheet of an xlsx file that holds the project. */
final class Workbook {
  private Workbook() {}

  static Table table(String name, byte[] bytes, ReadSettings settings, Consumer<String> warnings) {
    List<Sheet> sheets = sheets(name, bytes);
    List<SheetTable> tables =
        candidates(sheets, settings.sheet()).stream()
            .map(sheet -> new SheetTable(name, bytes, sheet, settings, warnings))
            .toList();
    List<SheetTable> projects =
        tables.stream().filter(table -> table.header().isComplete()).toList();
    if (projects.isEmpty()) {
      projects = tables.stream().filter(table -> table.header().lacksOnlyLinks()).toList();
    }
    if (projects.size() > 1) {
      throw new InputException(
          "several sheets hold a project: %s; choose one with --sheet"
              .formatted(names(projects.stream().map(SheetTable::sheet).toList())));
    } else if (projects.size() == 1) {
      return projects.get(0);
    }
    throw tables.stream()
        .filter(table -> table.header().score() > 1)
        .max(Comparator.comparingInt(table -> table.header().score()))
        .map(table -> FileFault.at(table.place(table.header().line()), table.header().fault()))
        .orElse(
            new FileFault(
                name,
                "no header was found in its sheets %s; name the columns activity, predecessors, duration and cost, or see --columns and --sheet"
                    .formatted(names(sheets))));
  }

  /** The library reports a malformed file with exceptions of many kinds. */
  static FileFault damaged(String name, Exception failure) {
    return failure instanceof InputException fault
        ? FileFault.at(name, fault)
        : new FileFault(name, "is damaged or is no xlsx workbook; save it again as xlsx or as CSV");
  }

  private static List<Sheet> sheets(String name, byte[] bytes) {
    try {
      Archive.requireModestSize(bytes);
      // It lives in memory, so there is nothing to close.
      return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))
          .getSheets()
          .toList();
    } catch (IOException | RuntimeException e) {
      throw damaged(name, e);
    }
  }

  private static List<Sheet> candidates(List<Sheet> sheets, Optional<String> chosen) {
    if (chosen.isEmpty()) {
      return sheets.stream()
          .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
          .toList();
    }
    String wanted = Text.fold(chosen.get());
    return List.of(
        sheets.stream()
            .filter(sheet -> Text.fold(sheet.getName()).equals(wanted))
            .findFirst()
            .or(
                () ->
                    sheets.stream()
                        .filter(sheet -> Integer.toString(sheet.getIndex() + 1).equals(wanted))
                        .findFirst())
            .orElseThrow(
                () ->
                    new InputException(
                        "has no sheet '%s'; give --sheet one of %s"
                            .formatted(chosen.get(), names(sheets)))));
  }

  private static String names(List<Sheet> sheets) {
    return sheets.stream()
        .map(sheet -> Text.shown(sheet.getName()))
        .collect(Collectors.joining(", "));
  }
}
