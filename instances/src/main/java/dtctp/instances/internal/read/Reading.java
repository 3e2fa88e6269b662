package dtctp.instances.internal.read;

import dtctp.core.Project;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.Table;
import dtctp.instances.outline.ProjectBuilder;
import dtctp.instances.outline.RawOutline;
import dtctp.instances.outline.RawTask;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.ReadSettings;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A table's project, with how it was understood. */
public record Reading(Project project, TableShape shape, List<String> warnings) {

  public static Reading of(String name, byte[] bytes, ReadSettings settings) {
    Predicate<Reading> odd =
        reading -> Plausibility.mistyped(reading.project).findAny().isPresent();
    return new FileAttempts<>(name, bytes, true, Reading::of, odd).read(settings);
  }

  private static Reading of(Attempt attempt) {
    Table table = attempt.table();

    Warnings warnings = attempt.warnings();

    Header header = table.atHeader(new ColumnRoles(attempt)::ofProject);
    SummaryRows summaries = SummaryRows.of(table, header, attempt.sample(), warnings);
    RowModes modes = table.atHeader(() -> new RowModes(attempt, false));
    Drafts drafts = new Drafts(modes, id -> null);
    drafts.read(table, summaries);
    UnaryOperator<String> place =
        id -> table.place(Objects.requireNonNull(drafts.byId.get(id)).line);
    List<RawTask> tasks =
        RawOutline.activities(
            summaries.tasks(table, drafts), RawOutline.Origin.TABLE, place, warnings);
    Project project = ProjectBuilder.build(tasks, Map.of(), place, warnings);
    Plausibility.requireExactSums(project);
    Plausibility.twinIds(project).ifPresent(warnings);
    TableShape shape = TableShape.of(table, modes);
    if (shape.addedCostOnly() && modes.needsCosts && header.has(ColumnRole::isMoney)) {
      warnings.accept(
          "has no normal cost, so every cost and the objective are the added cost of shortening");
    }
    String doubt = "; one may be mistyped, but both are read as written";
    Plausibility.mistyped(project).forEach(text -> warnings.accept(text + doubt));
    return new Reading(project, shape, warnings.all());
  }
}
