package dtctp.instances.internal.read;

import dtctp.core.Project;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.Table;
import dtctp.instances.outline.ProjectBuilder;
import dtctp.instances.outline.RawOutline;
import dtctp.instances.outline.RawTask;
import dtctp.instances.reading.ReadSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A table's project, with how it was understood. */
public record Reading(Project project, TableShape shape, List<String> warnings) {
  private static final int MISTYPED_NAMED = 3;

  public static Reading of(String name, byte[] bytes, ReadSettings settings) {
    Predicate<Reading> odd =
        reading -> Plausibility.mistyped(reading.project).findAny().isPresent();
    return new FileAttempts<>(name, bytes, Reading::of, odd).read(settings);
  }

  private static Reading of(Table table, ReadSettings settings, Warnings warnings) {
    boolean needsCosts = settings.options().isEmpty();
    RowSample sample = RowSample.of(table);
    ColumnRoles roles = new ColumnRoles(table.header().copy(), sample, warnings);
    Header header = table.atHeader(() -> roles.ofProject(needsCosts));
    SummaryRows summaries = SummaryRows.of(table, header, sample, warnings);
    RowModes modes = RowModes.of(table, header, settings, needsCosts, warnings);
    Drafts drafts = new Drafts(modes, id -> Optional.empty());
    drafts.read(table, summaries, row -> false);
    UnaryOperator<String> place =
        id -> table.place(Objects.requireNonNull(drafts.byId.get(id)).line);
    List<RawTask> tasks =
        RawOutline.activities(
            summaries.tasks(table, drafts), RawOutline.Origin.TABLE, place, warnings);
    Project project = ProjectBuilder.build(tasks, place, warnings);
    Plausibility.requireExactSums(project);
    Plausibility.twinIds(project).ifPresent(warnings);
    TableShape shape = TableShape.of(table, modes);
    if (shape.addedCostOnly() && needsCosts) {
      warnings.accept(
          "has no normal cost, so every cost and the objective are the added cost of shortening");
    }
    List<String> mistyped = new ArrayList<>();
    for (String text : Plausibility.mistyped(project).limit(MISTYPED_NAMED + 1).toList()) {
      mistyped.add(
          mistyped.size() < MISTYPED_NAMED
              ? text + "; one may be mistyped, but both are read as written"
              : "more modes look mistyped; dtctp inspect lists them");
    }
    return new Reading(project, shape, warnings.all(mistyped));
  }
}
