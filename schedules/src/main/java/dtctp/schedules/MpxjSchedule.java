package dtctp.schedules;

import static dtctp.core.io.Decimals.text;

import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.core.ScheduledActivity;
import dtctp.core.io.Phrases;
import dtctp.instances.planner.Actual;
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
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mpxj.ProjectFile;
import org.mpxj.Task;
import org.mpxj.common.NumberHelper;

/** One project of an MS Project or Primavera file, in working days of its main calendar. */
final class MpxjSchedule implements Schedule {

  private final BigDecimal uncertainty;
  private final ScheduleFormat format;
  private final Omissions omissions = new Omissions();
  private final int projects;
  private final ProjectFile file;
  private final TaskOutline outline;
  private final MainCalendar calendar;
  private final @Nullable LocalDateTime dataDate;
  private final List<ScheduleEntry> entries = new ArrayList<>();
  private final List<ScheduledActivity> recomputed;

  MpxjSchedule(String name, byte[] bytes, ScheduleFormat format, ReadSettings settings) {
    this.uncertainty = settings.uncertainty().orElse(BigDecimal.ZERO);
    this.format = format;
    List<ProjectFile> all = MpxjReader.readAll(bytes, format, settings, omissions);
    projects = all.size();
    file = new ProjectChoice(all).pick(settings.project().orElse(null));
    if (!file.getIgnoredErrors().isEmpty()) {
      omissions.warn(
          "values that could not be read are left out: " + file.getIgnoredErrors().size());
    }
    outline = new TaskOutline(file, omissions);
    calendar = new MainCalendar(file, outline.activities(), omissions);
    TaskTimes times =
        new TaskTimes(file, format.isPrimavera(), outline.activities(), calendar, omissions);
    dataDate = times.dataDate;
    for (Task task : outline.activities()) {
      try {
        entries.add(times.entry(task, outline.id(task)));
      } catch (InputException e) {
        throw FileFault.at(name + ", activity '" + outline.id(task) + "'", e);
      }
    }
    new TaskLinks(
            file.getProjectProperties(),
            format.isPrimavera(),
            outline,
            calendar,
            dataTime(),
            omissions)
        .link(entries);
    outline.summaries().stream()
        .filter(task -> !format.isPrimavera() && NumberHelper.getDouble(task.getFixedCost()) != 0)
        .forEach(task -> omissions.add(Kind.SUMMARY_COST, outline.id(task)));
    recomputed = dated(ownModes()).asItStands();
  }

  @Override
  public String title() {
    return ProjectChoice.title(file);
  }

  @Override
  public WorkCalendar calendar() {
    return calendar.time;
  }

  /** By id, the activities on which work has begun. */
  private Map<String, Actual> actuals() {
    Map<String, Actual> actuals = new HashMap<>();
    entries.forEach(
        entry -> Optional.ofNullable(entry.actual).ifPresent(a -> actuals.put(entry.id, a)));
    return actuals;
  }

  @Override
  public ModeChoices ownModes() {
    List<Mode> own =
        entries.stream()
            .map(
                e ->
                    new Mode(
                        e.duration,
                        e.cost,
                        e.isDone() ? BigDecimal.ZERO : e.cost.multiply(uncertainty)))
            .toList();
    return new ModeChoices(
        entries.stream().map(entry -> entry.id).toList(),
        own.stream().map(List::of).toList(),
        own,
        actuals(),
        false,
        List.of());
  }

  @Override
  public Project project(ModeChoices choices, Consumer<String> out) {
    DatedNetwork network = dated(choices);
    Project project = network.project();
    boolean percentMatters =
        project.activities().stream()
            .anyMatch(a -> a.modes().size() > 1 && omissions.of(Kind.PERCENT_LAG).contains(a.id()));
    List<String> warnings =
        omissions.lines(kind -> kind.matters() || (percentMatters && kind == Kind.PERCENT_LAG));
    storedFinish()
        .filter(stored -> TaskTimes.differ(stored, finish()))
        .ifPresent(
            stored ->
                warnings.add(
                    "the recomputed finish, %s, differs from the file's own, %s; dtctp inspect shows where"
                        .formatted(day(finish()), day(stored))));
    warnings.addAll(network.warnings);
    warnings.forEach(out);
    return project;
  }

  @Override
  public List<String> inspection() {
    List<String> lines = new ArrayList<>();
    add(lines, "format", format.toString());
    add(lines, "project", title() + (projects > 1 ? " (one of " + projects + " in the file)" : ""));
    add(lines, "calendar", calendar.describe());
    add(
        lines,
        "start",
        calendar.time.origin().toLocalDate() + "; times are working days from then");
    if (dataDate != null) {
      add(
          lines,
          "data date",
          "%s, day %s; activities done: %s, begun: %s"
              .formatted(
                  dataDate.toLocalDate(),
                  text(dataTime()),
                  entries.stream().filter(ScheduleEntry::isDone).count(),
                  entries.stream().filter(ScheduleEntry::isBegun).count()));
    }
    add(
        lines,
        "finish",
        day(finish()) + "; the file has " + storedFinish().map(this::day).orElse("none"));
    LocalDateTime limit = file.getProjectProperties().getMustFinishBy();
    if (limit != null) {
      add(
          lines,
          "must finish by",
          WorkCalendar.lastDay(limit) + "; it counts only if given as --deadline");
    }
    add(lines, "starts", agreement());
    List<String> omitted = omissions.lines(kind -> true);
    add(lines, "not modelled", omitted.isEmpty() ? "nothing was found" : omitted.get(0));
    omitted.stream().skip(1).forEach(text -> add(lines, "", text));
    return lines;
  }

  @Override
  public byte[] mspdi(List<DatedActivity> plan) {
    return new MspdiPlan(plan, calendar, dataDate, outline, entries).bytes(file, title());
  }

  private DatedNetwork dated(ModeChoices choices) {
    return new DatedNetwork(entries, choices.modes(), choices.current(), calendar.time);
  }

  private String agreement() {
    int stored = 0;
    Set<String> differing = new LinkedHashSet<>();
    for (int j = 0; j < entries.size(); j++) {
      BigDecimal start = entries.get(j).storedStart;
      stored += start == null ? 0 : 1;
      if (start != null && TaskTimes.differ(start, recomputed.get(j).start())) {
        differing.add(entries.get(j).id);
      }
    }
    return "%s of %s agree with the file's own".formatted(stored - differing.size(), stored)
        + (differing.isEmpty() ? "" : "; not those of " + Phrases.some(differing));
  }

  private BigDecimal dataTime() {
    return dataDate == null ? BigDecimal.ZERO : calendar.time.timeOf(dataDate);
  }

  private BigDecimal finish() {
    return recomputed.stream()
        .map(ScheduledActivity::finish)
        .reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  /** A file that was never scheduled has none, though it may have actual dates. */
  private Optional<BigDecimal> storedFinish() {
    if (entries.stream().noneMatch(entry -> !entry.isDone() && entry.storedFinish != null)) {
      return Optional.empty();
    }
    return entries.stream()
        .map(entry -> entry.storedFinish)
        .filter(Objects::nonNull)
        .max(BigDecimal::compareTo);
  }

  private String day(BigDecimal time) {
    return text(time) + calendar.time.note(time);
  }

  private static void add(List<String> lines, String label, String text) {
    lines.add(Phrases.line("%-16s%s".formatted(label, text)));
  }
}
