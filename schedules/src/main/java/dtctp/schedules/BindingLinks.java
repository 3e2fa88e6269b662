package dtctp.schedules;

import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.calendar.WorkCalendar;
import dtctp.instances.outline.DateLimits;
import dtctp.instances.outline.RawTask;
import dtctp.instances.outline.Standing;
import dtctp.schedules.Omissions.Kind;
import dtctp.schedules.SchedulingRules.OutOfSequence;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Decides which links still bind, given the progress and the dates that overrule some. */
final class BindingLinks {
  /** The activities with only those links, and with dates for those that began to run. */
  final List<RawTask> activities;

  /** The activities whose links MS Project would read otherwise, so that they need their dates. */
  final Set<String> needStartDates = new HashSet<>();

  private final Map<String, RawTask> byId = new HashMap<>();
  private final SourceFile source;

  BindingLinks(List<RawTask> tasks, SourceFile source) {
    this.source = source;
    tasks.forEach(task -> byId.put(task.id(), task));
    activities = tasks.stream().map(this::bound).toList();
  }

  /** The links for a written file, which also keeps those that progress has overtaken. */
  List<Link> written(String id) {
    RawTask head = task(id);
    return head.links().stream().filter(link -> !isOverridden(link, head)).toList();
  }

  private RawTask bound(RawTask head) {
    Standing work = head.standing();
    List<Link> links = new ArrayList<>();
    DateLimits dates = head.dates();
    for (Link link : work.isDone() ? List.<Link>of() : head.links()) {
      Standing tail = task(link.predecessor()).standing();
      if (isOverridden(link, head)) {
        source.omissions().add(Kind.OVERRIDDEN_LINK, head.id());
      } else if (work.isBegun() && isOvertaken(link, head)) {
        source.omissions().addIf(!tail.isDone(), Kind.OUT_OF_SEQUENCE, head.id());
        if (tail.isDone()
            && work.resume() != null
            && !isBroken(link, head)
            && unexpired(link).signum() > 0) {
          // Its stored dates show that what remains of it waits for the lag.
          dates =
              dates.notBefore(
                  false,
                  source
                      .calendars()
                      .after(source.today(), unexpired(link), source.calendars().of(link)));
        }
      } else if (tail.isDone() && source.calendars().several) {
        // Its actual dates need not lie in any calendar's working time, so they hold the head as
        // dates.
        dates =
            dates.notBefore(link.type().toFinish(), source.calendars().after(passed(link), link));
        if (link.type().fromFinish()) {
          links.add(link);
        }
      } else if (!tail.isBegun() || link.type().fromFinish()) {
        links.add(link);
      } else {
        // The lag has been running since the actual start, which lies before the work that remains.
        BigDecimal expires = source.calendars().after(passed(link), link);
        if (source.rules().lagFromEarlyStart()) {
          links.add(new Link(link.predecessor(), link.type(), unexpired(link), link.calendar()));
          needStartDates.add(head.id());
        } else {
          dates = dates.notBefore(link.type().toFinish(), expires);
        }
      }
    }
    if (source.rules().outOfSequence() == OutOfSequence.RETAINED_LOGIC
        && !work.isDone()
        && links.addAll(throughDoneWork(head))) {
      needStartDates.add(head.id());
    }
    return head.with(head.modes(), links, dates);
  }

  private boolean isOverridden(Link link, RawTask head) {
    return head.standing().pinned() && head.standing().actual() == null && isBroken(link, head);
  }

  private boolean isOvertaken(Link link, RawTask head) {
    boolean passed = !link.type().toFinish() || isBroken(link, head);
    return switch (source.rules().outOfSequence()) {
      case STORED_DATES -> isBroken(link, head);
      case PROGRESS_OVERRIDE -> passed;
      case ACTUAL_DATES, RETAINED_LOGIC -> passed && leavesDoneWork(link);
    };
  }

  /** Whether the stored dates do not keep the link. */
  private boolean isBroken(Link link, RawTask head) {
    Standing tail = task(link.predecessor()).standing();
    BigDecimal from = link.type().fromFinish() ? tail.finish() : tail.start();
    BigDecimal to = link.type().toFinish() ? head.standing().finish() : head.standing().resume();
    FileCalendars calendars = source.calendars();
    WorkCalendar own = source.calendarOf(head.id());
    return from != null
        && to != null
        && TaskReader.differ(
            calendars.work(calendars.after(from, link).max(to), own), calendars.work(to, own));
  }

  /** What is left of the lag after an end that has passed. */
  private BigDecimal unexpired(Link link) {
    FileCalendars calendars = source.calendars();
    BigDecimal expired =
        calendars
            .work(source.today(), calendars.of(link))
            .subtract(calendars.work(passed(link), calendars.of(link)));
    return link.lag().subtract(expired).min(link.lag()).max(BigDecimal.ZERO);
  }

  /** The actual date of the end that a link leaves. */
  private BigDecimal passed(Link link) {
    Standing tail = task(link.predecessor()).standing();
    return Objects.requireNonNull(link.type().fromFinish() ? tail.finish() : tail.start());
  }

  /**
   * Links from what the done predecessors of an activity should have waited for. Done work counts
   * as a milestone that keeps its links, so the lag into it and the unexpired lag out of it add up.
   */
  private List<Link> throughDoneWork(RawTask head) {
    Set<Link> found = new LinkedHashSet<>();
    for (Link out : written(head.id()).stream().filter(this::carriesOn).toList()) {
      for (Link in : intoDoneWork(out.predecessor())) {
        boolean running = task(in.predecessor()).standing().isBegun() && !in.type().fromFinish();
        BigDecimal first = running ? BigDecimal.ZERO : in.lag();
        BigDecimal second = unexpired(out);
        WorkCalendar calendar = first.signum() == 0 ? out.calendar() : in.calendar();
        source
            .omissions()
            .addIf(
                second.signum() != 0 && !Objects.equals(calendar, out.calendar()),
                Kind.TWO_LAG_CALENDARS,
                head.id());
        found.add(
            new Link(
                in.predecessor(),
                LinkType.of(in.type().fromFinish(), out.type().toFinish()),
                first.add(second),
                calendar));
      }
    }
    return List.copyOf(found);
  }

  /** The links from unfinished work into a done task, and into those that are done before it. */
  private List<Link> intoDoneWork(String id) {
    Deque<Link> waiting = new ArrayDeque<>(written(id));
    Set<String> seen = new HashSet<>();
    List<Link> found = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Link link = waiting.pop();
      if (!leavesDoneWork(link)) {
        found.add(link);
      } else if (carriesOn(link) && seen.add(link.predecessor())) {
        waiting.addAll(written(link.predecessor()));
      }
    }
    return found;
  }

  private boolean carriesOn(Link link) {
    return leavesDoneWork(link) && link.type() != LinkType.FF;
  }

  private boolean leavesDoneWork(Link link) {
    return task(link.predecessor()).standing().isDone();
  }

  private RawTask task(String id) {
    return Objects.requireNonNull(byId.get(id));
  }
}
