package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.core.Link;
import dtctp.core.Project;
import dtctp.core.network.ActivityException;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.Table;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.ReadSettings;
import dtctp.instances.reading.Text;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A table's rows as activities that are not linked yet: what projects and options tables share. */
record TableActivities(
    Table table,
    Header header,
    ModeLayout layout,
    Outline outline,
    Numbers numbers,
    Drafts drafts) {
  /**
   * Reads the rows.
   *
   * @param schedule for an options table, the duration of each activity of its schedule; else null
   */
  static TableActivities of(
      Table table,
      ReadSettings settings,
      @Nullable Map<String, BigDecimal> schedule,
      Consumer<String> warnings) {
    IdIndex ids = schedule == null ? null : new IdIndex(schedule.keySet());
    RowSample sample = RowSample.of(table);
    Header header;
    Outline outline;
    ModeLayout layout;
    Numbers numbers;
    try {
      header = ColumnRoles.settle(table.header(), sample, ids, settings, warnings);
      layout = ModeLayout.of(header);
      boolean flat =
          header.isPlain()
              && sample.ids(header.columns().get(0)).stream().noneMatch(id -> id.contains("."));
      outline =
          schedule == null && !flat ? Outline.of(table, header, sample, warnings) : Outline.NONE;
      header = outline.applyTo(header);
      numbers = new Numbers(table, header, settings, warnings);
    } catch (InputException e) {
      throw FileFault.at(table.place(table.header().line()), e);
    }
    if (settings.uncertainty().isPresent() && header.has(ColumnRole::isUncertainty)) {
      warnings.accept(
          "has its own cost intervals, so --uncertainty is not used; to replace them, add --columns ignore=NAME");
    }
    if (settings.crashStep().isPresent() && layout != ModeLayout.CRASH) {
      warnings.accept("lists its modes one by one, so --crash-step is not used");
    }
    Drafts drafts =
        new Drafts(
            header,
            layout,
            outline,
            numbers,
            settings,
            schedule == null || ids == null ? null : id -> duration(id, ids, schedule),
            warnings);
    IgnoredColumns ignored = new IgnoredColumns(header);
    table.forEachRow(
        row -> {
          drafts.add(row);
          ignored.note(row);
        });
    ignored.warn(warnings);
    return new TableActivities(table, header, layout, outline, numbers, drafts);
  }

  /** The drafts that are no summary. */
  List<Draft> activities() {
    return drafts.byId().values().stream().filter(draft -> !draft.modes.isEmpty()).toList();
  }

  Project project(Consumer<String> warnings) {
    ArrowNetwork arrows = drafts.arrows();
    Function<Draft, List<Link>> written =
        arrows != null
            ? draft -> arrows.into(draft.id)
            : new Linker(table, header, drafts.byId(), numbers, warnings)::into;
    Function<Draft, List<Link>> links =
        outline.summaries().isEmpty()
            ? written
            : new SummaryLinks(table, outline, drafts.byId(), written, warnings)::into;
    List<Draft> activities = activities();
    try {
      return Project.of(
          activities.stream().map(draft -> draft.activity(links.apply(draft))).toList());
    } catch (ActivityException e) {
      throw FileFault.at(table.place(activities.get(e.position()).line), e);
    }
  }

  private static BigDecimal duration(String id, IdIndex ids, Map<String, BigDecimal> schedule) {
    BigDecimal duration = schedule.get(Objects.toString(ids.loose(id), ""));
    if (duration == null) {
      throw new InputException(
          "the schedule has no activity %s; correct the id, or delete the row"
              .formatted(Text.shown(id)));
    }
    return duration;
  }
}
