package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.Table;
import dtctp.instances.reading.Disk;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.ReadSettings;
import dtctp.instances.reading.Text;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The modes that a table offers for the activities of a network. It needs no links.
 *
 * @param modes by the id as the network spells it
 * @param extent which file it is and how much of the network it covers, in words
 */
public record OptionsTable(
    Map<String, List<Mode>> modes, TableShape shape, String extent, List<String> warnings) {
  /** Reads a table against a network's ids, each with its present duration. */
  public static OptionsTable read(
      Path file, ReadSettings settings, Map<String, BigDecimal> durations) {
    FileAttempts.TableReader<OptionsTable> reader =
        (table, tried, warnings) -> of(table, tried, durations, warnings);
    return new FileAttempts<>(file.toString(), Disk.read(file), reader, OptionsTable::looksMistyped)
        .read(settings);
  }

  private static OptionsTable of(
      Table table, ReadSettings settings, Map<String, BigDecimal> durations, Warnings warnings) {
    IdIndex ids = new IdIndex(durations.keySet());
    ColumnRoles roles = new ColumnRoles(table.header().copy(), RowSample.of(table), warnings);
    Header header = table.atHeader(() -> roles.ofOptions(ids));
    SummaryRows.ignoreOutline(header);
    RowModes rows = RowModes.of(table, header, settings, true, warnings);
    Drafts drafts = new Drafts(rows, id -> Optional.ofNullable(durations.get(known(id, ids))));
    drafts.read(table, new SummaryRows(), row -> !row.givesAny(header.numeric()));
    Map<String, List<Mode>> modes = new LinkedHashMap<>();
    for (Draft draft : drafts.byId.values()) {
      String id = known(draft.id, ids);
      if (modes.put(id, draft.modes) != null) {
        throw new FileFault(
            table.place(draft.line),
            "activity %s is spelled in two ways; spell it alike on all its rows"
                .formatted(Text.shown(id)));
      }
    }
    String extent =
        "%s: rows for %s of %s activities".formatted(warnings.file, modes.size(), durations.size());
    return new OptionsTable(modes, TableShape.of(table, rows), extent, warnings.all(List.of()));
  }

  private static String known(String id, IdIndex ids) {
    String known = ids.loose(id);
    if (known == null) {
      throw new InputException(
          "the schedule has no activity %s; correct the id, or delete the row"
              .formatted(Text.shown(id)));
    }
    return known;
  }

  private boolean looksMistyped() {
    return modes.values().stream().anyMatch(some -> Plausibility.mistyped("", some).isPresent());
  }
}
