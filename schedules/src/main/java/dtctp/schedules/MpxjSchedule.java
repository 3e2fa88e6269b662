package dtctp.schedules;

import static dtctp.core.io.Decimals.text;

import dtctp.core.Activity;
import dtctp.core.Project;
import dtctp.core.ScheduledActivity;
import dtctp.core.io.Decimals;
import dtctp.core.io.Phrases;
import dtctp.instances.outline.Actual;
import dtctp.instances.outline.ProjectBuilder;
import dtctp.instances.outline.RawOutline;
import dtctp.instances.outline.RawTask;
import dtctp.instances.outline.Standing;
import dtctp.instances.planner.ModeChoices;
import dtctp.instances.planner.Schedule;
import dtctp.instances.planner.ScheduleFormat;
import dtctp.instances.planner.WorkCalendar;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.ReadSettings;
import dtctp.schedules.Omissions.Kind;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mpxj.ProjectFile;
import org.mpxj.Task;

/** One project of a file that MPXJ has read. */
final class MpxjSchedule implements Schedule {
  private final String name;
  private final ScheduleFormat format;
  private final Omissions omissions = new Omissions();
  private final int projects;
  private final SourceFile source;
  private final BindingLinks links;
  private final List<ScheduledActivity> recomputed;

  MpxjSchedule(String name, byte[] bytes, ScheduleFormat format, ReadSettings settings) {
    this.name = name;
    this.format = format;
    List<ProjectFile> all = MpxjReader.readAll(bytes, format, settings, omissions);
    projects = all.size();
    ProjectChoice choice = new ProjectChoice(all);
    ProjectFile file =
        settings.project().map(String::strip).map(choice::named).orElseGet(choice::only);
    source = SourceFile.of(file, format, omissions);
    BigDecimal uncertainty = settings.uncertainty().orElse(BigDecimal.ZERO);
    List<RawTask> tasks = new ArrayList<>();
    for (Task task : source.outline().byId.values()) {
      String at = name + ", activity '" + source.outline().id(task) + "'";
      tasks.add(FileFault.placed(at, () -> new TaskReader(source, task).read(uncertainty)));
    }
    links =
        new BindingLinks(
            RawOutline.activities(tasks, RawOutline.Origin.SCHEDULE, id -> name, omissions::warn),
            source);
    Project own = ProjectBuilder.build(links.activities, id -> name, warning -> {});
    recomputed = MissedDates.times(own, j -> own.activities().get(j).modes().get(0));
  }

  @Override
  public String title() {
    return ProjectChoice.title(source.file());
  }

  @Override
  public WorkCalendar calendar() {
    return source.calendar().time;
  }

  @Override
  public ModeChoices ownModes() {
    Map<String, Actual> actuals = new HashMap<>();
    links.activities.forEach(
        task -> actuals.compute(task.id(), (id, none) -> task.standing().actual()));
    List<Activity> own = recomputed.stream().map(ScheduledActivity::activity).toList();
    return ModeChoices.of(own.subList(0, links.activities.size()), actuals, false);
  }

  @Override
  public Project project(ModeChoices choices, Consumer<String> warnings) {
    List<RawTask> tasks = new ArrayList<>();
    for (RawTask task : links.activities) {
      tasks.add(
          task.with(choices.activities().get(tasks.size()).modes(), task.links(), task.dates()));
    }
    boolean percentMatters =
        tasks.stream()
            .anyMatch(t -> t.modes().size() > 1 && omissions.of(Kind.PERCENT_LAG).contains(t.id()));
    omissions
        .lines(kind -> kind.matters() || (percentMatters && kind == Kind.PERCENT_LAG))
        .forEach(warnings);
    BigDecimal stored = storedFinish().orElse(finish());
    if (TaskReader.differ(stored, finish())) {
      warnings.accept(
          "the recomputed finish, %s, differs from the file's own, %s; dtctp inspect shows where"
              .formatted(calendar().text(finish()), calendar().text(stored)));
    }
    Project project = ProjectBuilder.build(tasks, id -> name, warnings);
    return MissedDates.setAside(project, choices.current(), calendar(), warnings);
  }

  @Override
  public void inspect(BiConsumer<String, String> lines) {
    lines.accept("format", format.toString());
    lines.accept(
        "project", title() + (projects > 1 ? " (one of " + projects + " in the file)" : ""));
    lines.accept("calendar", source.calendar().describe());
    lines.accept("start", calendar().origin().toLocalDate() + "; times are working days from then");
    if (source.dataDate() != null) {
      long done = standings().filter(Standing::isDone).count();
      long begun = standings().filter(Standing::isBegun).count();
      String day = source.dataDate().toLocalDate() + ", day " + Decimals.text(source.today());
      lines.accept("data date", "%s; activities done: %s, begun: %s".formatted(day, done, begun));
    }
    String stored = storedFinish().map(calendar()::text).orElse("none");
    lines.accept("finish", calendar().text(finish()) + "; the file has " + stored);
    LocalDateTime limit = source.properties().getMustFinishBy();
    if (limit != null) {
      String day = WorkCalendar.lastDay(limit).toString();
      lines.accept("must finish by", day + "; it counts only if given as --deadline");
    }
    lines.accept("starts", agreement());
    List<String> omitted = omissions.lines(kind -> true);
    lines.accept("not modelled", omitted.isEmpty() ? "nothing was found" : omitted.get(0));
    omitted.stream().skip(1).forEach(text -> lines.accept("", text));
  }

  @Override
  public byte[] mspdi(List<DatedActivity> plan) {
    return new MspdiPlan(source, links).bytes(plan);
  }

  private String agreement() {
    int stored = 0;
    List<String> differing = new ArrayList<>();
    for (int j = 0; j < links.activities.size(); j++) {
      RawTask task = links.activities.get(j);
      BigDecimal start = task.isInactive() ? null : task.standing().resume();
      stored += start == null ? 0 : 1;
      if (start != null && TaskReader.differ(start, recomputed.get(j).start())) {
        differing.add(task.id());
      }
    }
    return "%s of %s agree with the file's own".formatted(stored - differing.size(), stored)
        + (differing.isEmpty() ? "" : "; not those of " + Phrases.some(differing));
  }

  private BigDecimal finish() {
    return Collections.max(recomputed.stream().map(ScheduledActivity::finish).toList());
  }

  /** A file that was never scheduled has none, though it may have actual dates. */
  private Optional<BigDecimal> storedFinish() {
    return standings().anyMatch(work -> !work.isDone() && work.finish() != null)
        ? standings().map(Standing::finish).filter(Objects::nonNull).max(BigDecimal::compareTo)
        : Optional.empty();
  }

  private Stream<Standing> standings() {
    return links.activities.stream().filter(task -> !task.isInactive()).map(RawTask::standing);
  }
}
