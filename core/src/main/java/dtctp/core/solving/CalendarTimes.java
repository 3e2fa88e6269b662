package dtctp.core.solving;

import dtctp.core.Activity;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.core.calendar.ActivityCalendar;
import dtctp.core.calendar.ProjectCalendars;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.network.Network;
import dtctp.core.question.Question;
import dtctp.core.question.TimeRates;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The times of a project that has calendars, in whole units. Each activity counts the work of its
 * own calendar. The makespan and the deadline count that of the main one, or the clock's time if a
 * rate counts calendar days.
 */
final class CalendarTimes {
  private static final long MILLION = 1_000_000;

  final ProjectCalendars calendars;

  /** In minutes. */
  final long unit;

  final TimedNetwork network;

  private final Project project;
  private final BigDecimal projectDeadline;
  private final Network links;
  private final WorkCalendar main;
  private final WorkCalendar ofMakespan;

  CalendarTimes(
      Project project,
      Question question,
      List<TimeRates> rates,
      Network links,
      ProjectCalendars calendars,
      List<BigDecimal> exactly,
      boolean contracting) {
    this.project = project;
    projectDeadline = question.deadline();
    this.links = links;
    this.calendars = calendars;
    main = calendars.main;
    ofMakespan =
        rates.stream().anyMatch(TimeRates::calendarDays) ? WorkCalendar.clock(main.origin()) : main;
    Set<WorkCalendar> used = new HashSet<>(calendars.all());
    used.add(ofMakespan);
    long horizon =
        lastMoment(projectDeadline.max(project.slowestMakespan())) + 7 * WorkCalendar.DAY;
    CalendarMaps maps = new CalendarMaps(used, horizon);
    TimedNetwork minutes = inMinutes(maps);
    while (!endsBefore(minutes, horizon)) {
      horizon = main.momentOf(main.dateOf(2 * horizon));
      maps = new CalendarMaps(used, horizon);
      minutes = inMinutes(maps);
    }
    minutes = contracting ? Contraction.of(minutes, project, question, rates, false) : minutes;
    long grain = ofMakespan.equals(main) ? 0 : maps.work(main).grain(false);
    for (BigDecimal deadline : exactly) {
      grain = TimeMap.gcd(grain, ofMakespan.workBy(lastMoment(deadline)));
    }
    unit = Math.max(1, TimeMap.gcd(grain, minutes.grain(question.model().usesCriticality())));
    network =
        contracting
            ? Contraction.of(minutes.inUnitsOf(unit), project, question, rates, true)
            : minutes.inUnitsOf(unit);
  }

  /** A makespan in working days of the main calendar. */
  BigDecimal toTime(long makespan) {
    return main.days((double) mainWork(makespan));
  }

  /** The last makespan that is within so many working days. */
  long within(BigDecimal deadline) {
    return Math.floorDiv(ofMakespan.workBy(lastMoment(deadline)), unit);
  }

  /** How a rate counts a makespan. */
  TimeCount count(boolean calendarDays) {
    if (calendarDays) {
      return new TimeCount(BigDecimal.ONE, makespan -> main.calendarDaysBy(makespan * unit));
    }
    // Days are rounded down to millionths.
    int day = main.minutesPerDay();
    long step = unit * MILLION % day == 0 ? unit * MILLION / day : 1;
    return new TimeCount(
        BigDecimal.valueOf(step, WorkCalendar.DECIMALS),
        makespan -> mainWork(makespan) * MILLION / day / step);
  }

  private long mainWork(long makespan) {
    return ofMakespan.equals(main) ? makespan * unit : main.workBy(makespan * unit);
  }

  private long lastMoment(BigDecimal deadline) {
    return main.morning(main.minutesWithin(deadline));
  }

  private TimedNetwork inMinutes(CalendarMaps maps) {
    int size = links.order.length;
    long deadline = ofMakespan.workBy(lastMoment(projectDeadline));
    long[][] duration = new long[size][];
    long[] startAfter = new long[size];
    long[] finishBy = new long[size];
    PrecedenceGraph.Exit[] exits = new PrecedenceGraph.Exit[size];
    List<PrecedenceGraph.Arc> arcs = new ArrayList<>();
    boolean[] followed = followed();
    for (int j = 0; j < size; j++) {
      int row = links.order[j];
      WorkCalendar own = calendars.get(row).own();
      duration[j] =
          activity(row).modes().stream().map(Mode::duration).mapToLong(own::minutes).toArray();
      startAfter[j] = activity(row).startAfter().map(own::minutes).orElse(0L);
      exits[j] =
          new PrecedenceGraph.Exit(
              maps.link(calendars.get(row), true, main, 0, ofMakespan), followed[row]);
      long date = activity(row).finishBy().map(own::minutesWithin).orElse(PrecedenceGraph.NO_DATE);
      finishBy[j] = date < exits[j].map().latest(deadline) ? date : PrecedenceGraph.NO_DATE;
      for (int k = 0; k < links.linkTails[row].length; k++) {
        addArcs(links.linkTails[row][k], links.link(row, k), row, maps, arcs);
      }
    }
    return new TimedNetwork(
        new PrecedenceGraph(arcs, startAfter, finishBy, exits), duration, deadline, links.order);
  }

  private void addArcs(
      int tail, Link link, int head, CalendarMaps maps, List<PrecedenceGraph.Arc> arcs) {
    WorkCalendar ofLag = calendars.ofLag(link);
    long lag = ofLag.minutes(link.lag());
    ActivityCalendar from = calendars.get(tail);
    LinkType type = link.type();
    TimeMap map = maps.link(from, type.fromFinish(), ofLag, lag, calendars.get(head).own());
    arcs.add(PrecedenceGraph.Arc.of(links.rank[tail], links.rank[head], type, map));
    if (type.fromFinish() && from.ends() == ActivityCalendar.Ends.TASK && mayBeInstant(tail)) {
      TimeMap fromStart = maps.link(from, false, ofLag, lag, calendars.get(head).own());
      if (!fromStart.isShift() || !map.isShift() || fromStart.apply(0) != map.apply(0)) {
        arcs.add(
            PrecedenceGraph.Arc.of(
                links.rank[tail],
                links.rank[head],
                LinkType.of(false, type.toFinish()),
                fromStart));
      }
    }
  }

  /** By row, whether a successor finishes no sooner on the clock, whatever the modes. */
  private boolean[] followed() {
    boolean[] followed = new boolean[links.order.length];
    for (int row = 0; row < followed.length; row++) {
      boolean takesTime = !mayBeInstant(row) || calendars.get(row).isOnMorning(true);
      for (int k = 0; k < links.linkTails[row].length; k++) {
        int tail = links.linkTails[row][k];
        Link link = links.link(row, k);
        boolean alike =
            calendars.get(tail).own().equals(calendars.get(row).own())
                && !calendars.get(tail).isOnMorning(true)
                && (link.lag().signum() == 0
                    || calendars.ofLag(link).equals(calendars.get(row).own()));
        followed[tail] |=
            link.type().fromFinish()
                && link.lag().signum() >= 0
                && (alike || (takesTime && !link.type().toFinish()));
      }
    }
    return followed;
  }

  private boolean mayBeInstant(int row) {
    return activity(row).modes().stream()
        .anyMatch(mode -> calendars.get(row).own().minutes(mode.duration()) == 0);
  }

  /** Whether every choice of modes ends where the maps are true. */
  private boolean endsBefore(TimedNetwork minutes, long horizon) {
    long[] finish = minutes.lastEarlyTimes()[1];
    return IntStream.range(0, finish.length)
        .allMatch(j -> finish[j] <= calendars.get(links.order[j]).own().workBy(horizon));
  }

  private Activity activity(int row) {
    return project.activities().get(row);
  }
}
