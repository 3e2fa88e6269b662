package dtctp.instances.internal.read;

import dtctp.core.Activity;
import dtctp.core.Mode;
import dtctp.instances.reading.Disk;
import dtctp.instances.reading.DurationUnit;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.ReadSettings;
import dtctp.instances.reading.Text;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The modes that a table offers for the activities of a schedule. It needs no links.
 *
 * @param addedCostOnly whether it has no normal cost, so that its costs add to the schedule's own
 * @param unit the unit that its durations are in after {@code --units}, if they name one
 * @param lines how it was understood, for {@code inspect}
 */
public record OptionsTable(
    List<Entry> entries,
    boolean addedCostOnly,
    @Nullable DurationUnit unit,
    List<String> warnings,
    List<String> lines) {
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
    return new FileAttempts<OptionsTable>(
            name,
            Disk.read(file),
            (table, tried, warnings) ->
                of(
                    name,
                    TableActivities.of(table, tried, normalDurations, warnings),
                    new IdIndex(normalDurations.keySet()),
                    normalDurations.size(),
                    warnings),
            options ->
                options.entries.stream()
                    .anyMatch(
                        entry ->
                            Plausibility.mistyped(new Activity(entry.id, List.of(), entry.modes))
                                .findAny()
                                .isPresent()))
        .read(settings);
  }

  private static OptionsTable of(
      String name, TableActivities rows, IdIndex ids, int size, Warnings warnings) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (Draft draft : rows.activities()) {
      Entry entry =
          new Entry(
              Objects.requireNonNull(ids.loose(draft.id)),
              rows.table().place(draft.line),
              List.copyOf(draft.modes));
      if (entries.put(entry.id, entry) != null) {
        throw new FileFault(
            entry.place,
            "activity %s is spelled in two ways; spell it alike on all its rows"
                .formatted(Text.shown(entry.id)));
      }
    }
    return new OptionsTable(
        List.copyOf(entries.values()),
        CostColumns.addedOnly(rows.header()),
        rows.numbers().units.named(),
        warnings.about(name, Stream.empty()),
        Stream.concat(
                Stream.of(
                    "%-16s%s: rows for %s of %s activities"
                        .formatted("options", name, entries.size(), size)),
                Inspection.lines(rows.table().format(), rows.layout().description, rows.header())
                    .stream())
            .toList());
  }
}
