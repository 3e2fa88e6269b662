package dtctp.schedules;

import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.ScheduledActivity;
import dtctp.core.io.Decimals;
import dtctp.core.io.Phrases;
import dtctp.instances.planner.WorkCalendar;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Builds the project for given modes. The model dates only an earliest start and a latest finish.
 * The other two kinds of date convert by the duration where there is one; where there are several,
 * they hang on an added milestone, which comes after the schedule's own activities.
 */
final class DatedNetwork {
  private static final Mode INSTANT = Mode.of(0, 0, 0);
  private static final int MOST_NAMED = 5;

  final List<Mode> current;
  final List<String> warnings = new ArrayList<>();

  private final List<Activity> activities = new ArrayList<>();
  private final List<Activity> milestones = new ArrayList<>();
  private final Set<String> ids = new HashSet<>();
  private final WorkCalendar calendar;
  private final String projectStart;

  DatedNetwork(
      List<ScheduleEntry> entries,
      List<List<Mode>> modes,
      List<Mode> current,
      WorkCalendar calendar) {
    this.calendar = calendar;
    entries.forEach(entry -> ids.add(entry.id));
    projectStart = freeId("start");
    for (ScheduleEntry entry : entries) {
      activities.add(activity(entry, modes.get(activities.size())));
    }
    if (activities.stream().anyMatch(activity -> activity.predecessors().contains(projectStart))) {
      milestones.add(milestone(projectStart, "Project start"));
    }
    activities.addAll(milestones);
    this.current = new ArrayList<>(current);
    this.current.addAll(Collections.nCopies(milestones.size(), INSTANT));
    if (!milestones.isEmpty()) {
      List<String> added = milestones.stream().map(Activity::id).toList();
      warnings.add("milestones are added to hold date constraints (" + Phrases.some(added) + ")");
    }
  }

  /** The earliest times of the current modes, whatever dates they miss. */
  List<ScheduledActivity> asItStands() {
    return times(current::get);
  }

  /**
   * A late project has often passed a date for good. Its own program shows negative float and plans
   * on, so a date that neither the current nor the shortest modes meet is set aside.
   */
  Project project() {
    if (activities.stream().allMatch(activity -> activity.finishBy().isEmpty())) {
      return Project.of(activities);
    }
    List<ScheduledActivity> now = asItStands();
    List<ScheduledActivity> atBest =
        times(
            j -> Collections.min(activities.get(j).modes(), Comparator.comparing(Mode::duration)));
    List<Activity> kept = new ArrayList<>(activities);
    int missed = 0;
    for (int j = 0; j < kept.size(); j++) {
      Activity activity = kept.get(j);
      BigDecimal date = activity.finishBy().orElse(null);
      if (date == null || now.get(j).finish().compareTo(date) <= 0) {
        continue;
      }
      boolean lost = atBest.get(j).finish().compareTo(date) > 0;
      kept.set(j, lost ? activity.withFinishBy(null) : activity);
      if (++missed <= MOST_NAMED) {
        warnings.add(
            "'%s' must finish by %s, but %s"
                .formatted(
                    activity.id(),
                    day(date),
                    lost
                        ? "cannot before %s, so that date is set aside"
                            .formatted(day(atBest.get(j).finish().min(now.get(j).finish())))
                        : "as the schedule stands finishes at %s; every plan has to recover that"
                            .formatted(day(now.get(j).finish()))));
      }
    }
    if (missed > MOST_NAMED) {
      warnings.add(
          "%s more dates are missed; those that no option can meet are set aside"
              .formatted(missed - MOST_NAMED));
    }
    return Project.of(kept);
  }

  private Activity activity(ScheduleEntry entry, List<Mode> modes) {
    List<BigDecimal> durations = modes.stream().map(Mode::duration).distinct().sorted().toList();
    BigDecimal longest = durations.get(durations.size() - 1);
    List<Link> links = new ArrayList<>(entry.links);
    BigDecimal startAfter = entry.startAfter;
    BigDecimal finishAfter = entry.finishAfter;
    if (finishAfter != null && durations.size() == 1) {
      startAfter = startAfter.max(finishAfter.subtract(longest));
    } else if (finishAfter != null && finishAfter.compareTo(startAfter.add(durations.get(0))) > 0) {
      links.add(new Link(projectStart, LinkType.SF, finishAfter));
    }
    BigDecimal finishBy = entry.finishBy;
    BigDecimal startBy = entry.startBy;
    if (startBy != null && (durations.size() == 1 || links.isEmpty())) {
      finishBy = finishBy == null ? startBy.add(longest) : finishBy.min(startBy.add(longest));
    } else if (startBy != null) {
      milestones.add(
          milestone(freeId(entry.id + ".start"), "Start of " + entry.id)
              .withLinks(List.of(new Link(entry.id, LinkType.SS, BigDecimal.ZERO)))
              .withFinishBy(startBy));
    }
    String name = entry.task.getName();
    return new Activity(entry.id, List.of(), modes)
        .withName(name == null ? "" : Phrases.line(name).strip())
        .withLinks(links)
        .withStartAfter(startAfter.signum() > 0 ? startAfter : null)
        .withFinishBy(finishBy);
  }

  private List<ScheduledActivity> times(IntFunction<Mode> mode) {
    Project fixed =
        Project.of(
            IntStream.range(0, activities.size())
                .mapToObj(
                    j -> activities.get(j).withModes(List.of(mode.apply(j))).withFinishBy(null))
                .toList());
    return Checker.check(Problem.of(fixed, CostModel.NOMINAL), Collections.nCopies(fixed.size(), 1))
        .orElseThrow()
        .schedule();
  }

  private static Activity milestone(String id, String name) {
    return new Activity(id, List.of(), List.of(INSTANT)).withName(name);
  }

  private String freeId(String wanted) {
    return ids.add(wanted) ? wanted : freeId(wanted + "_");
  }

  private String day(BigDecimal time) {
    return Decimals.text(time) + calendar.note(time);
  }
}
