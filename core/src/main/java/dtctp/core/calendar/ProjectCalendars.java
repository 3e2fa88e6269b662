package dtctp.core.calendar;

import dtctp.core.Activity;
import dtctp.core.InputException;
import dtctp.core.Link;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The calendars of a project's activities, in file order, and what a link means between them. */
public final class ProjectCalendars {
  public final WorkCalendar main;
  private final List<Activity> activities;
  private final List<ActivityCalendar> byActivity;

  private ProjectCalendars(WorkCalendar main, List<Activity> activities) {
    this.main = main;
    this.activities = activities;
    ActivityCalendar usual = new ActivityCalendar(main, main, ActivityCalendar.Ends.TASK);
    byActivity = activities.stream().map(one -> one.calendar().orElse(usual)).toList();
    for (ActivityCalendar calendar : byActivity) {
      if (!calendar.main().equals(main) || !calendar.own().origin().equals(main.origin())) {
        throw new InputException(
            "the activities have the calendars of different projects; take them from one");
      }
    }
  }

  /** Empty if no activity has a calendar. The others work on the main one. */
  public static Optional<ProjectCalendars> of(List<Activity> activities) {
    for (Activity activity : activities) {
      if (activity.calendar().isPresent()) {
        return activity.calendar().map(first -> new ProjectCalendars(first.main(), activities));
      }
    }
    return Optional.empty();
  }

  public ActivityCalendar get(int activity) {
    return byActivity.get(activity);
  }

  /** The main one, and then the others as activities and lags first use them. */
  public List<WorkCalendar> all() {
    Set<WorkCalendar> all = new LinkedHashSet<>(List.of(main));
    byActivity.forEach(calendar -> all.add(calendar.own()));
    activities.forEach(activity -> activity.links().forEach(link -> all.add(ofLag(link))));
    return List.copyOf(all);
  }

  public WorkCalendar ofLag(Link link) {
    return Objects.requireNonNullElse(link.calendar(), main);
  }

  /** The least work on the head's calendar at the end that a link holds, given the tail's times. */
  public long held(int tail, Link link, int head, long start, long finish) {
    long leaves = get(tail).leaving(link.type().fromFinish(), start, finish);
    return get(head).own().workBy(ofLag(link).plus(leaves, ofLag(link).minutes(link.lag())));
  }

  /** The tail's latest finish at which the link holds the head to no more than this work. */
  public long latestFinish(int tail, Link link, int head, long duration, long work) {
    long leaves = ofLag(link).minus(get(head).own().morning(work), ofLag(link).minutes(link.lag()));
    return link.type().fromFinish() && duration > 0
        ? get(tail).latest(true, leaves)
        : get(tail).latest(false, leaves) + duration;
  }
}
