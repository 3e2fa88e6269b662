package dtctp.planning.plan;

import static java.util.Objects.requireNonNull;

import dtctp.core.Link;
import dtctp.core.ScheduledActivity;
import dtctp.core.Solution;
import dtctp.core.calendar.ProjectCalendars;
import dtctp.core.calendar.WorkCalendar;
import dtctp.instances.planner.EarliestTimes;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The longest paths of a schedule, traced back from its finish along tight links: those that hold
 * their successor exactly where it is. Unlike criticality, they do not depend on the deadline.
 */
final class DrivingPaths {
  /** The work that is left, in file order. */
  private final Map<String, ScheduledActivity> byId = new LinkedHashMap<>();

  private final List<ScheduledActivity> last;
  private final @Nullable ProjectCalendars calendars;
  private final Map<String, Integer> places = new HashMap<>();

  /** The paths end where they meet work that is done. */
  DrivingPaths(Solution solution, Predicate<String> done) {
    solution.schedule().forEach(row -> byId.put(row.activity().id(), row));
    byId.keySet().forEach(id -> places.put(id, places.size()));
    calendars =
        ProjectCalendars.of(solution.schedule().stream().map(ScheduledActivity::activity).toList())
            .orElse(null);
    byId.keySet().removeIf(done);
    last =
        byId.values().stream()
            .filter(row -> row.finish().compareTo(solution.makespan()) == 0)
            .toList();
  }

  /** The ids of the activities on any of them. */
  Set<String> all() {
    Set<String> found = new HashSet<>();
    Deque<ScheduledActivity> waiting = new ArrayDeque<>(last);
    while (!waiting.isEmpty()) {
      ScheduledActivity row = waiting.pop();
      if (found.add(row.activity().id())) {
        waiting.addAll(drivers(row));
      }
    }
    return found;
  }

  /** The ids along one of them, from its start. */
  List<String> one() {
    // Of a last activity and the milestone after it, the path ends at the milestone.
    Set<String> followed = new HashSet<>();
    last.forEach(row -> drivers(row).forEach(driver -> followed.add(driver.activity().id())));
    List<ScheduledActivity> next =
        last.stream().filter(row -> !followed.contains(row.activity().id())).toList();
    List<String> path = new ArrayList<>();
    for (; !next.isEmpty(); next = drivers(next.get(0))) {
      path.add(next.get(0).activity().id());
    }
    Collections.reverse(path);
    return path;
  }

  private List<ScheduledActivity> drivers(ScheduledActivity row) {
    List<ScheduledActivity> drivers = new ArrayList<>();
    for (Link link : row.activity().links()) {
      ScheduledActivity before = byId.get(link.predecessor());
      if (before != null && isTight(before, link, row)) {
        drivers.add(before);
      }
    }
    return drivers;
  }

  private boolean isTight(ScheduledActivity before, Link link, ScheduledActivity row) {
    BigDecimal held =
        link.type().toFinish() ? EarliestTimes.ownFinish(row) : EarliestTimes.ownStart(row);
    if (calendars == null) {
      return (link.type().fromFinish() ? before.finish() : before.start())
              .add(link.lag())
              .compareTo(held)
          == 0;
    }
    int tail = requireNonNull(places.get(link.predecessor()));
    int head = requireNonNull(places.get(row.activity().id()));
    WorkCalendar from = calendars.get(tail).own();
    return calendars.held(
            tail,
            link,
            head,
            from.minutes(EarliestTimes.ownStart(before)),
            from.minutes(EarliestTimes.ownFinish(before)))
        == calendars.get(head).own().minutes(held);
  }
}
