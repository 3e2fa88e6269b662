package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.instances.internal.Disk;
import dtctp.instances.internal.FileFault;
import dtctp.instances.internal.Text;
import dtctp.instances.internal.table.ColumnRole;
import dtctp.instances.internal.table.DurationUnit;
import dtctp.instances.internal.table.ReadSettings;
import dtctp.instances.internal.table.Table;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The modes that a table offers for the activities of a schedule. It needs no links.
 *
 * @param addedCostOnly whether it has no normal cost, so that its costs add to the schedule's own
 * @param unit the unit that its durations name, unless {@code --units} converted it
 */
public record OptionsTable(
    List<Entry> entries,
    boolean addedCostOnly,
    @Nullable DurationUnit unit,
    List<String> warnings) {
  /**
   * One activity's modes.
   *
   * @param id as the schedule spells it
   * @param place the file and the line, for a {@link FileFault}
   */
  public record Entry(String id, String place, List<Mode> modes) {}

  /** Reads a table against a schedule's ids, each with its present duration. */
  public static OptionsTable read(
      Path file, ReadSettings settings, Map<String, BigDecimal> normalDurations) {
    String name = file.toString();
    byte[] bytes = Disk.read(file);
    Warnings warnings = new Warnings();
    try {
      Table table = Table.open(name, bytes, settings, warnings);
      TableActivities rows = TableActivities.of(table, settings, warnings);
      IdIndex ids = new IdIndex(normalDurations.keySet());
      List<Entry> entries = new ArrayList<>();
      for (Draft draft : rows.drafts().values()) {
        String id = ids.loose(draft.id);
        if (id == null) {
          throw new FileFault(
              table.place(draft.line),
              "the schedule has no activity %s; correct the id, or delete the row"
                  .formatted(Text.shown(draft.id)));
        }
        entries.add(new Entry(id, table.place(draft.line), List.copyOf(draft.modes)));
      }
      return new OptionsTable(
          entries,
          !rows.header().has(ColumnRole.COST),
          rows.numbers().durationUnit(),
          warnings.about(name, Stream.empty()));
    } catch (InputException e) {
      throw warnings.explain(FileFault.at(name, e));
    }
  }
}
