package dtctp.instances.outline;

import dtctp.core.Activity;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.core.calendar.ActivityCalendar;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.io.Phrases;
import dtctp.core.network.ActivityException;
import dtctp.instances.reading.FileFault;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Makes the project of an outline's activities. The model dates only an earliest start and a latest
 * finish. The other two kinds of date convert by the duration where there is one; where there are
 * several, or a range, they hang on an added milestone, which comes after the file's own
 * activities.
 */
public final class ProjectBuilder {
  /** The modes of a milestone. */
  public static final List<Mode> INSTANT = List.of(Mode.of(0, 0, 0));

  private final List<Activity> milestones = new ArrayList<>();
  private final Set<String> ids = new HashSet<>();
  private final String projectStart;
  private final Map<String, ActivityCalendar> calendars;

  private ProjectBuilder(List<RawTask> tasks, Map<String, ActivityCalendar> calendars) {
    this.calendars = calendars;
    // No other id could clash with a milestone's.
    tasks.stream().map(RawTask::id).filter(id -> id.contains("start")).forEach(ids::add);
    projectStart = freeId("start");
  }

  /**
   * Takes what {@link RawOutline#activities} gave.
   *
   * @param calendars by id, for every task or for none. With them, the tasks' dates count days on
   *     the clock.
   */
  public static Project build(
      List<RawTask> tasks,
      Map<String, ActivityCalendar> calendars,
      UnaryOperator<String> place,
      Consumer<String> warnings) {
    ProjectBuilder builder = new ProjectBuilder(tasks, calendars);
    List<Activity> activities = new ArrayList<>(tasks.stream().map(builder::activity).toList());
    if (activities.stream().anyMatch(one -> one.predecessors().contains(builder.projectStart))) {
      builder.milestones.add(
          milestone(
              builder.projectStart,
              "Project start",
              calendars.values().stream()
                  .findAny()
                  .map(
                      any ->
                          new ActivityCalendar(
                              any.main(), WorkCalendar.clock(any.main().origin()), any.ends()))
                  .orElse(null)));
    }
    if (activities.addAll(builder.milestones)) {
      List<String> added = builder.milestones.stream().map(Activity::id).toList();
      warnings.accept(
          "milestones are added to hold date constraints (" + Phrases.some(added) + ")");
    }
    try {
      return Project.of(activities);
    } catch (ActivityException e) {
      throw FileFault.at(place.apply(activities.get(e.position).id()), e);
    }
  }

  private Activity activity(RawTask task) {
    List<BigDecimal> durations = task.modes().stream().map(Mode::duration).toList();
    BigDecimal shortest = Collections.min(durations);
    BigDecimal longest = Collections.max(durations);
    boolean ranged = task.modes().stream().anyMatch(mode -> mode.range() != null);
    boolean fixed = !ranged && shortest.compareTo(longest) == 0;
    List<Link> links = new ArrayList<>(task.links());
    ActivityCalendar calendar = calendars.get(task.id());
    DateLimits dates = calendar == null ? task.dates() : task.dates().on(calendar.own());
    BigDecimal earliest = Objects.requireNonNullElse(dates.startAfter(), BigDecimal.ZERO);
    BigDecimal finishAfter = dates.finishAfter();
    BigDecimal startBy = dates.startBy();
    if (finishAfter != null && fixed) {
      dates = dates.notBefore(false, finishAfter.subtract(longest));
    } else if (finishAfter != null
        && finishAfter.compareTo(ranged ? earliest : earliest.add(shortest)) > 0) {
      links.add(
          new Link(
              projectStart, LinkType.SF, finishAfter, calendar == null ? null : calendar.own()));
    }
    if (startBy != null && (fixed || (links.isEmpty() && !ranged))) {
      dates = dates.notAfter(true, startBy.add(longest));
    } else if (startBy != null) {
      milestones.add(
          milestone(freeId(task.id() + ".start"), "Start of " + task.id(), calendar)
              .withLinks(List.of(new Link(task.id(), LinkType.SS, BigDecimal.ZERO)))
              .withFinishBy(startBy));
    }
    return new Activity(task.id(), List.of(), task.modes())
        .withName(task.name())
        .withCalendar(calendar)
        .withLinks(links)
        .withStartAfter(dates.startAfter())
        .withFinishBy(dates.finishBy());
  }

  private static Activity milestone(String id, String name, @Nullable ActivityCalendar like) {
    return new Activity(id, List.of(), INSTANT)
        .withName(name)
        .withCalendar(
            like == null
                ? null
                : new ActivityCalendar(
                    like.main(), like.own(), ActivityCalendar.Ends.FINISH_MILESTONE));
  }

  private String freeId(String wanted) {
    return ids.add(wanted) ? wanted : freeId(wanted + "_");
  }
}
