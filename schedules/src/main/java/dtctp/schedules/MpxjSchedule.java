package dtctp.schedules;

import static dtctp.core.io.Decimals.text;

import dtctp.core.Activity;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.core.ScheduledActivity;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.io.Decimals;
import dtctp.instances.outline.Actual;
import dtctp.instances.outline.ProjectBuilder;
import dtctp.instances.outline.RawOutline;
import dtctp.instances.outline.RawTask;
import dtctp.instances.outline.Standing;
import dtctp.instances.planner.EarliestTimes;
import dtctp.instances.planner.ModeChoices;
import dtctp.instances.planner.Schedule;
import dtctp.instances.planner.Schedule.DatedActivity;
import dtctp.instances.planner.ScheduleFormat;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.ReadSettings;
import dtctp.schedules.Omissions.Kind;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mpxj.ProjectFile;
import org.mpxj.Task;
import org.mpxj.TaskMode;

/** One project of a file that MPXJ has read. */
final class MpxjSchedule implements Schedule {
  private final String name;
  private final ScheduleFormat format;
  private final byte[] bytes;
  private final Omissions omissions = new Omissions();
  private final int projects;
  private final SourceFile source;
  private final Recomputation recomputed;
  private final boolean ignoresMissedDates;

  /** The file's tasks and summaries. */
  private final List<RawTask> outline = new ArrayList<>();

  /** Its activities, with what the summaries have passed on. */
  private final List<RawTask> tasks;

  /** The same, once progress has had its effect. */
  private final BindingLinks links;

  /** The activities with all their dates, even those that they miss. */
  private final List<Activity> stated;

  /** The activities as the template shows them. */
  private final List<Activity> own;

  /** As the last call of {@link #model} has left them. */
  private BindingLinks planned;

  private boolean relinked;

  MpxjSchedule(String name, byte[] bytes, ScheduleFormat format, ReadSettings settings) {
    this.name = name;
    this.format = format;
    this.bytes = bytes;
    this.ignoresMissedDates = settings.ignoresMissedDates();
    List<ProjectFile> all = MpxjReader.readAll(bytes, format, settings, omissions);
    projects = all.size();
    ProjectChoice choice = new ProjectChoice(all);
    ProjectFile file =
        settings.project().map(String::strip).map(choice::named).orElseGet(choice::only);
    source = SourceFile.of(file, format, settings.autoSchedule(), omissions);
    BigDecimal uncertainty = settings.uncertainty().orElse(BigDecimal.ZERO);
    for (Task task : source.outline().byId.values()) {
      String at = name + ", activity '" + source.outline().id(task) + "'";
      outline.add(FileFault.placed(at, () -> new TaskReader(source, task).read(uncertainty)));
    }
    tasks = RawOutline.activities(outline, RawOutline.Origin.SCHEDULE, id -> name, omissions::warn);
    links = new BindingLinks(tasks, source);
    planned = links;
    Project project = build(links.activities, warning -> {});
    stated = project.activities();
    List<Mode> modes = project.activities().stream().map(one -> one.modes().get(0)).toList();
    Set<String> milestones =
        source.outline().activities.stream()
            .filter(task -> new TaskReader(source, task).marksStart())
            .map(source.outline()::id)
            .collect(Collectors.toSet());
    recomputed =
        new Recomputation(
            tasks, EarliestTimes.of(project, modes::get), source.calendars(), milestones);
    own = MissedDates.ALL.of(project, modes).project().activities().subList(0, tasks.size());
  }

  private Project build(List<RawTask> activities, Consumer<String> warnings) {
    return ProjectBuilder.build(
        activities, TaskCalendars.of(source, activities), id -> name, warnings);
  }

  @Override
  public String title() {
    return ProjectChoice.title(source.file());
  }

  @Override
  public WorkCalendar calendar() {
    return source.calendars().main;
  }

  @Override
  public ModeChoices ownModes() {
    Map<String, Actual> actuals = new HashMap<>();
    links.activities.forEach(
        task -> actuals.compute(task.id(), (id, none) -> task.standing().actual()));
    return ModeChoices.of(own, actuals, false);
  }

  @Override
  public Modelled model(ModeChoices choices, Consumer<String> warnings) {
    TaskOptions options = new TaskOptions(source);
    List<RawTask> unedited = new ArrayList<>();
    List<RawTask> edited = new ArrayList<>();
    for (int j = 0; j < tasks.size(); j++) {
      Activity wanted = choices.activities().get(j);
      List<Mode> modes = options.possible(wanted.modes(), recomputed.times().get(j));
      RawTask bound = links.activities.get(j);
      unedited.add(bound.with(modes, bound.links(), bound.dates()));
      RawTask task = options.edited(tasks.get(j), stated.get(j), own.get(j), wanted);
      edited.add(task.with(modes, task.links(), task.dates()));
    }
    planned = new BindingLinks(edited, source);
    relinked =
        IntStream.range(0, tasks.size())
            .anyMatch(
                j -> !choices.activities().get(j).withModes(own.get(j).modes()).equals(own.get(j)));
    options.remarks.sendTo(warnings);
    boolean percentMatters =
        edited.stream()
            .anyMatch(t -> t.modes().size() > 1 && omissions.of(Kind.PERCENT_LAG).contains(t.id()));
    omissions
        .lines(kind -> kind.matters() || (percentMatters && kind == Kind.PERCENT_LAG))
        .forEach(warnings);
    recomputed.warn(warnings);
    // A date that only an edit puts out of reach is not one that the schedule already misses.
    Project before = build(unedited, warning -> {});
    Set<String> missed = new HashSet<>();
    MissedDates.ALL
        .of(before, choices.current())
        .missedDates()
        .forEach(date -> missed.add(date.activity().id()));
    missed.removeAll(options.redated);
    MissedDates dates = new MissedDates(ignoresMissedDates, missed::contains);
    Modelled model = dates.of(build(planned.activities, warnings), choices.current());
    dates.warn(model.missedDates(), calendar(), warnings);
    return model;
  }

  @Override
  public Set<String> startMilestones() {
    return recomputed.startMilestones();
  }

  @Override
  public Map<String, List<String>> wbs() {
    return source.outline().wbs();
  }

  @Override
  public @Nullable LocalDateTime dataDate() {
    return source.dataDate();
  }

  @Override
  public int shownMinutesPerDay(String id) {
    return source.calendars().shownDay(source.task(id));
  }

  @Override
  public void inspect(BiConsumer<String, String> lines) {
    lines.accept("format", format.toString());
    lines.accept(
        "project", title() + (projects > 1 ? " (one of " + projects + " in the file)" : ""));
    lines.accept("calendar", calendar().describe());
    lines.accept("start", calendar().origin().toLocalDate() + "; times are working days from then");
    if (source.dataDate() != null) {
      long done = recomputed.standings().filter(Standing::isDone).count();
      long begun = recomputed.standings().filter(Standing::isBegun).count();
      String day =
          source.dataDate().toLocalDate()
              + ", day "
              + Decimals.text(calendar().timeOf(source.dataDate()));
      lines.accept("data date", "%s; activities done: %s, begun: %s".formatted(day, done, begun));
    }
    lines.accept("finish", recomputed.finishes());
    LocalDateTime limit = source.properties().getMustFinishBy();
    if (limit != null) {
      String day = WorkCalendar.lastDay(limit).toString();
      lines.accept("must finish by", day + "; it counts only if given as --deadline");
    }
    lines.accept("starts", recomputed.starts());
    recomputed.reasons().forEach(reason -> lines.accept("reason", reason));
    List<String> omitted = omissions.lines(kind -> true);
    lines.accept("not modelled", omitted.isEmpty() ? "nothing was found" : omitted.get(0));
    omitted.stream().skip(1).forEach(text -> lines.accept("", text));
  }

  @Override
  public byte[] mspdi(List<DatedActivity> plan) {
    return new MspdiPlan(source, planned).bytes(plan, outline, tasks);
  }

  @Override
  public Optional<String> copyName() {
    return Optional.of(format == ScheduleFormat.XER ? "recovered.xer" : "recovered.xml")
        .filter(any -> format != ScheduleFormat.MPP);
  }

  @Override
  public byte[] copy(List<DatedActivity> plan, Consumer<String> warnings) {
    if (relinked) {
      warnings.accept(
          "the links and dates that the options change are not in it; enter them in your program, or it will give other dates");
    }
    if (source.autoSchedule()
        && source.outline().activities.stream()
            .anyMatch(task -> task.getTaskMode() == TaskMode.MANUALLY_SCHEDULED)) {
      warnings.accept("its manual tasks have the plan's dates, but are still manual");
    }
    List<Revision> revisions = new ArrayList<>();
    for (int j = 0; j < tasks.size(); j++) {
      ScheduledActivity before = recomputed.times().get(j);
      DatedActivity row = plan.get(j);
      BigDecimal duration = row.scheduled().mode().duration();
      WorkCalendar calendar = source.calendarOf(tasks.get(j).id());
      boolean resized = calendar.minutes(duration) != calendar.minutes(before.mode().duration());
      boolean moved =
          calendar.minutes(EarliestTimes.ownStart(row.scheduled()))
              != calendar.minutes(EarliestTimes.ownStart(before));
      if ((resized || moved)
          && tasks.get(j).kind() == RawTask.Kind.ACTIVITY
          && !tasks.get(j).standing().isDone()) {
        revisions.add(
            new Revision(
                source.task(tasks.get(j).id()),
                resized,
                calendar.minutes(duration),
                row.start(),
                row.finish()));
      }
    }
    return RecoveredCopy.of(bytes, format, revisions);
  }
}
