package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.core.Link;
import dtctp.core.Mode;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.Table;
import dtctp.instances.outline.DateLimits;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.Disk;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.ReadSettings;
import dtctp.instances.reading.Text;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** What a table says about the activities of a network, by their ids as the network spells them. */
public record OptionsTable(
    Map<String, Rows> rows, TableShape shape, String file, List<String> warnings) {
  /** A day as 2027-03-09, or as the number by which a workbook counts it. */
  public static final Pattern DATE =
      Pattern.compile(
          "(?:date or time )?(\\d{4}-\\d\\d-\\d\\d)(?:T00:00:00)?|date or time (\\d{5})");

  /** The rows of one activity, with the cells that say "none" or give a calendar date. */
  public record Rows(
      String name,
      List<Mode> modes,
      List<Link> links,
      DateLimits dates,
      Map<ColumnRole, String> worded) {}

  /** Reads a table against a network's ids, each with its present mode. */
  public static OptionsTable read(Path file, ReadSettings settings, Map<String, Mode> present) {
    Function<Attempt, OptionsTable> reader = attempt -> of(attempt, present);
    return new FileAttempts<>(
            file.toString(), Disk.read(file), false, reader, OptionsTable::looksMistyped)
        .read(settings);
  }

  public OptionsTable only(Set<String> ids) {
    Map<String, Rows> kept = new LinkedHashMap<>(rows);
    kept.keySet().retainAll(ids);
    return new OptionsTable(kept, shape, file, warnings);
  }

  private static OptionsTable of(Attempt attempt, Map<String, Mode> present) {
    Table table = attempt.table();
    IdIndex ids = new IdIndex(present.keySet());
    Header header = table.atHeader(() -> new ColumnRoles(attempt).ofOptions(ids));
    SummaryRows.ignoreOutline(header);
    RowModes modes = table.atHeader(() -> new RowModes(attempt, true));
    Drafts drafts = new Drafts(modes, id -> present.get(known(id, ids)));
    drafts.read(table, new SummaryRows());
    Map<String, Draft> network = new HashMap<>();
    present.forEach((id, mode) -> network.computeIfAbsent(id, Draft::of).modes.add(mode));
    Linker linker = new Linker(table, network, modes);
    Map<String, Rows> rows = new LinkedHashMap<>();
    for (Draft draft : drafts.byId.values()) {
      String id = known(draft.id, ids);
      Rows own = new Rows(draft.name, draft.modes, linker.into(draft), draft.dates, draft.worded);
      if (rows.put(id, own) != null) {
        throw new FileFault(
            table.place(draft.line),
            "activity %s is spelled in two ways; spell it alike on all its rows"
                .formatted(Text.shown(id)));
      }
    }
    return new OptionsTable(
        rows, TableShape.of(table, modes), attempt.warnings().file, attempt.warnings().all());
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
    return rows.values().stream()
        .anyMatch(some -> Plausibility.mistyped("", some.modes).isPresent());
  }
}
