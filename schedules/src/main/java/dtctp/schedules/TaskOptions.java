package dtctp.schedules;

import dtctp.core.Activity;
import dtctp.core.Mode;
import dtctp.core.ScheduledActivity;
import dtctp.instances.outline.DateLimits;
import dtctp.instances.outline.RawTask;
import dtctp.instances.reading.Remarks;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Gives a schedule's tasks the modes, links and dates of an options table, as far as the past
 * allows.
 */
final class TaskOptions {
  final Remarks remarks = new Remarks();

  /** The activities whose latest finish the table has set. */
  final Set<String> demanded = new HashSet<>();

  private final SourceFile source;

  TaskOptions(SourceFile source) {
    this.source = source;
  }

  /** Only what differs from the activity as the template has shown it is a change. */
  RawTask applied(RawTask task, Activity shown, ScheduledActivity now, Activity wanted) {
    DateLimits dates = task.dates();
    if (!wanted.startAfter().equals(shown.startAfter())) {
      BigDecimal earliest =
          task.standing().isBegun() ? shown.startAfter().orElse(BigDecimal.ZERO) : source.today();
      BigDecimal start = wanted.startAfter().orElse(earliest);
      if (start.compareTo(earliest) < 0) {
        remarks.add("no work starts before the data date, whatever start_after says", task.id());
      }
      dates =
          new DateLimits(null, dates.startBy(), null, dates.finishBy())
              .notBefore(false, start.max(earliest));
    }
    if (!wanted.finishBy().equals(shown.finishBy())) {
      demanded.add(task.id());
      dates =
          new DateLimits(
              dates.startAfter(), null, dates.finishAfter(), wanted.finishBy().orElse(null));
    }
    return task.with(
        possible(wanted.modes(), now),
        wanted.links().equals(shown.links()) ? task.links() : wanted.links(),
        dates);
  }

  /**
   * MS Project leaves work without progress before the status date. That time has passed all the
   * same.
   */
  private List<Mode> possible(List<Mode> modes, ScheduledActivity now) {
    LocalDateTime status = source.properties().getStatusDate();
    if (status == null || source.dataDate() != null || modes.equals(List.of(now.mode()))) {
      return modes;
    }
    BigDecimal passed =
        source.calendar().time.timeOf(status).min(now.finish()).subtract(now.start());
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
