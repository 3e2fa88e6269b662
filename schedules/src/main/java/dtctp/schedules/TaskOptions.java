package dtctp.schedules;

import dtctp.core.Activity;
import dtctp.core.Link;
import dtctp.core.Mode;
import dtctp.core.ScheduledActivity;
import dtctp.instances.outline.DateLimits;
import dtctp.instances.outline.RawTask;
import dtctp.instances.planner.EarliestTimes;
import dtctp.instances.reading.Remarks;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Gives a schedule's tasks the modes, links and dates of an options table, as far as the past
 * allows.
 */
final class TaskOptions {
  final Remarks remarks = new Remarks();

  /** The activities whose latest finish the table has set. */
  final Set<String> redated = new HashSet<>();

  private final SourceFile source;

  TaskOptions(SourceFile source) {
    this.source = source;
  }

  /**
   * Only what differs from the activity as the template shows it is a change.
   *
   * @param task as the file has it, before progress has overtaken any link
   * @param stated the activity with its dates, even those that it misses
   */
  RawTask edited(RawTask task, Activity stated, Activity shown, Activity wanted) {
    DateLimits dates = task.dates();
    if (!wanted.startAfter().equals(shown.startAfter())) {
      BigDecimal earliest =
          task.standing().isBegun()
              ? shown.startAfter().map(time -> date(shown, time)).orElse(BigDecimal.ZERO)
              : source.today();
      BigDecimal start = wanted.startAfter().map(time -> date(shown, time)).orElse(earliest);
      if (start.compareTo(earliest) < 0) {
        remarks.add("no work starts before the data date, whatever start_after says", task.id());
      }
      dates =
          new DateLimits(null, dates.startBy(), null, dates.finishBy())
              .notBefore(false, start.max(earliest));
    }
    if (!wanted.finishBy().equals(shown.finishBy())
        && !wanted.finishBy().equals(stated.finishBy())) {
      redated.add(task.id());
      dates =
          new DateLimits(
              dates.startAfter(),
              null,
              dates.finishAfter(),
              wanted.finishBy().map(time -> date(shown, time)).orElse(null));
    }
    List<Link> links = relinked(task.links(), shown.links(), wanted.links());
    return task.with(
        task.modes(), links.stream().map(link -> onItsCalendar(link, task.id())).toList(), dates);
  }

  /** A time on an activity's calendar, as the schedule's dates count. */
  private BigDecimal date(Activity activity, BigDecimal time) {
    return activity
        .calendar()
        .map(calendar -> source.calendars().time.timeOf(calendar.own().start(time)))
        .orElse(time);
  }

  /** A new lag counts as it would if it were typed into the schedule. */
  private Link onItsCalendar(Link link, String head) {
    return link.calendar() != null || !source.calendars().several
        ? link
        : new Link(
            link.predecessor(),
            link.type(),
            link.lag(),
            source.calendars().ofLag(source.task(link.predecessor()), source.task(head)));
  }

  /**
   * The template shows links as progress has left them, so the changes go to the file's own. What
   * progress makes of those then follows anew, also where the table dates from an earlier update.
   */
  private static List<Link> relinked(List<Link> own, List<Link> shown, List<Link> wanted) {
    if (wanted.equals(shown)) {
      return own;
    }
    Set<Link> links = new LinkedHashSet<>(own);
    for (Link gone : shown.stream().filter(link -> !wanted.contains(link)).toList()) {
      links.removeIf(
          link ->
              link.predecessor().equals(gone.predecessor())
                  && link.type() == gone.type()
                  && !wanted.contains(link));
    }
    wanted.stream().filter(link -> !shown.contains(link)).forEach(links::add);
    return List.copyOf(links);
  }

  /**
   * MS Project leaves work without progress before the status date. That time has passed all the
   * same.
   */
  List<Mode> possible(List<Mode> modes, ScheduledActivity now) {
    LocalDateTime status = source.properties().getStatusDate();
    if (status == null
        || source.dataDate() != null
        || (modes.size() == 1 && modes.get(0).withRange(null).equals(now.mode()))) {
      return modes;
    }
    BigDecimal passed =
        EarliestTimes.calendarOf(now.activity(), source.calendars().main)
            .timeOf(status)
            .min(EarliestTimes.ownFinish(now))
            .subtract(EarliestTimes.ownStart(now));
    List<Mode> possible =
        modes.stream().filter(mode -> mode.duration().compareTo(passed) >= 0).toList();
    if (possible.size() < modes.size()) {
      remarks.add(
          "work that lies before the status date cannot be shortened, so those rows are not used; if it has not begun, reschedule it or clear that date",
          now.activity().id());
    }
    return possible;
  }
}
