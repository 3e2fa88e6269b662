package dtctp.core.solving;

import dtctp.core.calendar.ActivityCalendar;
import dtctp.core.calendar.WorkCalendar;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * A project's calendars as {@link TimeMap}s on minutes, which are true up to a moment. Links that
 * are alike share one map.
 */
final class CalendarMaps {
  /** A calendar's work by a moment, and the two moments of some work. */
  private record Conversions(TimeMap work, TimeMap evening, TimeMap morning) {}

  private record Crossing(
      WorkCalendar from, boolean morning, WorkCalendar ofLag, long lag, WorkCalendar to) {}

  private final Map<WorkCalendar, Conversions> conversions = new HashMap<>();
  private final Map<Crossing, TimeMap> crossings = new HashMap<>();
  private final long first;
  private final long last;

  /** It reaches to the work that each calendar starts next after the horizon. */
  CalendarMaps(Set<WorkCalendar> calendars, long horizon) {
    first = calendars.stream().mapToLong(one -> one.evening(0)).min().orElse(0) - 1;
    last =
        calendars.stream().mapToLong(one -> one.morning(one.workBy(horizon))).max().orElse(0) + 1;
  }

  /** From one end of an activity, after a lag, to the work on another calendar. */
  TimeMap link(
      ActivityCalendar tail, boolean finish, WorkCalendar ofLag, long lag, WorkCalendar to) {
    if (tail.own().equals(to) && (lag == 0 || ofLag.equals(to))) {
      return TimeMap.shift(lag);
    }
    return crossings.computeIfAbsent(
        new Crossing(tail.own(), tail.isOnMorning(finish), lag == 0 ? to : ofLag, lag, to),
        this::compose);
  }

  TimeMap work(WorkCalendar calendar) {
    return of(calendar).work;
  }

  private TimeMap compose(Crossing link) {
    TimeMap moment = link.morning ? of(link.from).morning : of(link.from).evening;
    if (link.lag != 0) {
      Conversions lag = of(link.ofLag);
      moment =
          moment
              .then(lag.work)
              .then(TimeMap.shift(link.lag))
              .then(link.lag > 0 ? lag.evening : lag.morning);
    }
    return moment.then(work(link.to));
  }

  private Conversions of(WorkCalendar calendar) {
    return conversions.computeIfAbsent(calendar, this::convert);
  }

  private Conversions convert(WorkCalendar calendar) {
    TimeMap.Builder work = new TimeMap.Builder();
    TimeMap.Builder evening = new TimeMap.Builder();
    TimeMap.Builder morning = new TimeMap.Builder();
    LocalDate date =
        WorkCalendar.lastDay(calendar.dateOf(calendar.evening(calendar.workBy(first))));
    long midnight = calendar.momentOf(date.atStartOfDay());
    long done = calendar.workBy(midnight);
    for (long begins = first;
        begins <= last;
        date = date.plusDays(1), midnight += WorkCalendar.DAY) {
      for (WorkCalendar.Shift shift : calendar.shifts(date)) {
        begins = midnight + shift.from();
        work.add(begins, 1, done - begins);
        morning.add(done, 1, begins - done);
        evening.add(done + 1, 1, begins - done);
        done += shift.to() - shift.from();
        work.add(midnight + shift.to(), 0, done);
      }
    }
    return new Conversions(work.build(), evening.build(), morning.build());
  }
}
