package dtctp.schedules;

import dtctp.core.Link;
import dtctp.core.calendar.ActivityCalendar;
import dtctp.core.calendar.ActivityCalendar.Ends;
import dtctp.core.calendar.WorkCalendar;
import dtctp.instances.outline.RawTask;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mpxj.ActivityType;
import org.mpxj.Task;

/**
 * Gives each activity its calendar, where a schedule has several. A finish milestone falls when the
 * work before it ends, even on its own days off. So it keeps time whenever that work does, and if a
 * date or a start can set it, also whenever the work after it does.
 */
final class TaskCalendars {
  private final SourceFile source;
  private final FileCalendars calendars;
  private final Map<String, RawTask> byId = new LinkedHashMap<>();
  private final Map<String, List<RawTask>> successors = new HashMap<>();
  private final Map<Set<WorkCalendar>, WorkCalendar> unions = new HashMap<>();

  private TaskCalendars(SourceFile source, List<RawTask> tasks) {
    this.source = source;
    calendars = source.calendars();
    for (RawTask task : tasks) {
      byId.put(task.id(), task);
      task.links()
          .forEach(
              link ->
                  successors
                      .computeIfAbsent(link.predecessor(), id -> new ArrayList<>())
                      .add(task));
    }
  }

  /** By id; empty for a schedule on one calendar. */
  static Map<String, ActivityCalendar> of(SourceFile source, List<RawTask> tasks) {
    if (!source.calendars().several) {
      return Map.of();
    }
    TaskCalendars all = new TaskCalendars(source, tasks);
    return tasks.stream()
        .collect(
            Collectors.toMap(
                RawTask::id,
                task ->
                    new ActivityCalendar(source.calendars().main, all.own(task), all.ends(task))));
  }

  private Ends ends(RawTask task) {
    if (task.modes().stream().anyMatch(mode -> mode.duration().signum() > 0)) {
      return Ends.TASK;
    }
    Task original = source.task(task.id());
    // In P6, only a finish milestone does not wait for its calendar's next working time.
    boolean waits =
        original.getActivityType() != null
            && original.getActivityType() != ActivityType.FINISH_MILESTONE
            && !task.standing().isDone();
    return waits || new TaskReader(source, original).marksStart()
        ? Ends.START_MILESTONE
        : Ends.FINISH_MILESTONE;
  }

  private boolean passesOn(RawTask task) {
    return ends(task) == Ends.FINISH_MILESTONE && !task.standing().isDone();
  }

  private WorkCalendar own(RawTask task) {
    Set<WorkCalendar> all = new LinkedHashSet<>(List.of(source.calendarOf(task.id())));
    List<RawTask> before = milestonesFrom(task, one -> one.links().stream().map(this::tail));
    for (RawTask milestone : before) {
      milestone.links().stream()
          .filter(link -> !tail(link).standing().isDone())
          .forEach(
              link ->
                  all.add(
                      link.lag().signum() == 0
                          ? source.calendarOf(link.predecessor())
                          : calendars.of(link)));
    }
    if (before.stream().anyMatch(this::canFallOutsideWork)) {
      for (RawTask milestone : milestonesFrom(task, this::successors)) {
        successors(milestone)
            .forEach(
                next -> {
                  all.add(source.calendarOf(next.id()));
                  next.links().stream()
                      .filter(
                          link ->
                              link.predecessor().equals(milestone.id()) && link.lag().signum() != 0)
                      .map(calendars::of)
                      .forEach(all::add);
                });
      }
    }
    return all.size() == 1
        ? all.iterator().next()
        : unions.computeIfAbsent(all, some -> calendars.shared(WorkCalendar.union(some)));
  }

  /** Whether anything but the end of some work can set its date. */
  private boolean canFallOutsideWork(RawTask milestone) {
    BigDecimal held = Objects.requireNonNullElse(milestone.dates().startAfter(), BigDecimal.ZERO);
    List<Link> links =
        milestone.links().stream().filter(link -> !tail(link).standing().isDone()).toList();
    return held.compareTo(source.today()) > 0
        || milestone.dates().finishAfter() != null
        || links.isEmpty()
        || links.stream()
            .anyMatch(
                link ->
                    link.lag().signum() < 0
                        || (link.lag().signum() == 0
                            && (!link.type().fromFinish()
                                || ends(tail(link)) == Ends.START_MILESTONE)));
  }

  /** The finish milestones that a walk from a task reaches without passing other work. */
  private List<RawTask> milestonesFrom(RawTask task, Function<RawTask, Stream<RawTask>> next) {
    List<RawTask> found = new ArrayList<>(passesOn(task) ? List.of(task) : List.of());
    Set<String> seen = new HashSet<>(Set.of(task.id()));
    for (int k = 0; k < found.size(); k++) {
      next.apply(found.get(k))
          .filter(one -> passesOn(one) && seen.add(one.id()))
          .forEach(found::add);
    }
    return found;
  }

  private Stream<RawTask> successors(RawTask task) {
    return successors.getOrDefault(task.id(), List.of()).stream();
  }

  private RawTask tail(Link link) {
    return Objects.requireNonNull(byId.get(link.predecessor()));
  }
}
