package dtctp.core;

import dtctp.core.calendar.ActivityCalendar;
import dtctp.core.calendar.OwnTimes;
import dtctp.core.calendar.ProjectCalendars;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.io.Decimals;
import dtctp.core.network.Network;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How the checker counts time: in the project's one unit, or in minutes on its calendars. */
class TimeRules {
  final Network network;

  TimeRules(Network network) {
    this.network = network;
  }

  static TimeRules of(Project project) {
    ProjectCalendars calendars = project.calendars();
    return calendars == null
        ? new TimeRules(project.network())
        : new OnCalendars(project.network(), calendars);
  }

  /** An activity's duration or earliest start, as it is counted. */
  BigDecimal counted(int j, BigDecimal time) {
    return time;
  }

  /** The reverse of {@link #counted}. */
  BigDecimal stated(int j, BigDecimal time) {
    return Decimals.normal(time);
  }

  BigDecimal latestFinish(int j, BigDecimal deadline, Optional<BigDecimal> date) {
    return date.orElse(deadline).min(deadline);
  }

  /** The time to which an activity's link number {@code k} holds it, given the tail's times. */
  BigDecimal held(int j, int k, BigDecimal start, BigDecimal finish) {
    return (network.type(j, k).fromFinish() ? finish : start).add(network.lag(j, k));
  }

  /** The tail's latest finish at which that link holds it to no later than this time. */
  BigDecimal allowed(int j, int k, BigDecimal tailDuration, BigDecimal time) {
    BigDecimal end = time.subtract(network.lag(j, k));
    return network.type(j, k).fromFinish() ? end : end.add(tailDuration);
  }

  /** The time of an activity's end in the project's working time, or in calendar days. */
  BigDecimal projectTime(int j, boolean finish, BigDecimal time, boolean calendarDays) {
    return time;
  }

  @Nullable OwnTimes own(int j, BigDecimal start, BigDecimal finish) {
    return null;
  }

  /** Each activity counts the working minutes of its own calendar. */
  private static final class OnCalendars extends TimeRules {
    private final ProjectCalendars calendars;
    private final WorkCalendar main;

    OnCalendars(Network network, ProjectCalendars calendars) {
      super(network);
      this.calendars = calendars;
      this.main = calendars.main;
    }

    @Override
    BigDecimal counted(int j, BigDecimal time) {
      return BigDecimal.valueOf(calendars.get(j).own().minutes(time));
    }

    @Override
    BigDecimal stated(int j, BigDecimal time) {
      return calendars.get(j).own().days(time.doubleValue());
    }

    @Override
    BigDecimal latestFinish(int j, BigDecimal deadline, Optional<BigDecimal> date) {
      ActivityCalendar calendar = calendars.get(j);
      long latest = calendar.latest(true, main.morning(main.minutesWithin(deadline)));
      return BigDecimal.valueOf(
          Math.min(latest, date.map(calendar.own()::minutesWithin).orElse(latest)));
    }

    @Override
    BigDecimal held(int j, int k, BigDecimal start, BigDecimal finish) {
      return BigDecimal.valueOf(
          calendars.held(
              network.linkTails[j][k],
              network.link(j, k),
              j,
              start.longValue(),
              finish.longValue()));
    }

    @Override
    BigDecimal allowed(int j, int k, BigDecimal tailDuration, BigDecimal time) {
      return BigDecimal.valueOf(
          calendars.latestFinish(
              network.linkTails[j][k],
              network.link(j, k),
              j,
              tailDuration.longValue(),
              time.longValue()));
    }

    @Override
    BigDecimal projectTime(int j, boolean finish, BigDecimal time, boolean calendarDays) {
      long moment = Math.max(0, calendars.get(j).moment(finish, time.longValue()));
      return calendarDays
          ? BigDecimal.valueOf(main.calendarDaysBy(moment))
          : main.days((double) main.workBy(moment));
    }

    @Override
    OwnTimes own(int j, BigDecimal start, BigDecimal finish) {
      ActivityCalendar calendar = calendars.get(j);
      // Nothing is shown before the project's start, and work without a duration on one date.
      boolean instant = start.compareTo(finish) == 0;
      long ends = calendar.leaving(true, start.longValue(), finish.longValue());
      ends = ends < 0 ? main.morning(0) : ends;
      return new OwnTimes(
          stated(j, start),
          stated(j, finish),
          main.dateOf(instant ? ends : calendar.moment(false, start.longValue())),
          main.dateOf(ends));
    }
  }
}
