package dtctp.instances.internal.read;

import dtctp.core.Project;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.Table;
import dtctp.instances.reading.DurationUnit;
import dtctp.instances.reading.ReadSettings;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A project file as it was understood.
 *
 * @param unit the unit that its durations name, if they name one
 */
public record Reading(
    Project project,
    String format,
    String layout,
    Header header,
    @Nullable DurationUnit unit,
    List<String> warnings) {
  private static final int MISTYPED_NAMED = 3;

  public static Reading of(String name, byte[] bytes, ReadSettings settings) {
    return new FileAttempts<Reading>(
            name,
            bytes,
            (table, tried, warnings) -> of(name, table, tried, warnings),
            reading -> Plausibility.mistyped(reading.project).findAny().isPresent())
        .read(settings);
  }

  private static Reading of(String name, Table table, ReadSettings settings, Warnings warnings) {
    TableActivities rows = TableActivities.of(table, settings, null, warnings);
    Project project = rows.project(warnings);
    Plausibility.requireExactSums(project);
    Plausibility.twinIds(project).ifPresent(warnings);
    if (CostColumns.addedOnly(rows.header()) && settings.options().isEmpty()) {
      warnings.accept(
          "has no normal cost, so every cost and the objective are the added cost of shortening");
    }
    return new Reading(
        project,
        table.format(),
        rows.layout().description,
        rows.header(),
        rows.numbers().units.named(),
        warnings.about(name, mistyped(project)));
  }

  /** Whether the file has no normal cost, so that its costs are only what shortening adds. */
  public boolean addedCostOnly() {
    return CostColumns.addedOnly(header);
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
