package dtctp.schedules;

import dtctp.core.Link;
import dtctp.core.LinkType;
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
    return head.links().stream().filter(link -> !isOverridden(link, head.standing())).toList();
  }

  private RawTask bound(RawTask head) {
    Standing work = head.standing();
    List<Link> links = new ArrayList<>();
    DateLimits dates = head.dates();
    for (Link link : work.isDone() ? List.<Link>of() : head.links()) {
      Standing tail = task(link.predecessor()).standing();
      if (isOverridden(link, work)) {
        source.omissions().add(Kind.OVERRIDDEN_LINK, head.id());
      } else if (work.isBegun() && isOvertaken(link, work)) {
        source.omissions().addIf(!tail.isDone(), Kind.OUT_OF_SEQUENCE, head.id());
        if (tail.isDone()
            && work.resume() != null
            && !isBroken(link, work)
            && unexpired(link).signum() > 0) {
          // Its stored dates show that what remains of it waits for the lag.
          dates = dates.notBefore(false, source.today().add(unexpired(link)));
        }
      } else if (!tail.isBegun() || link.type().fromFinish()) {
        links.add(link);
      } else {
        // The lag has been running since the actual start, which lies before the work that remains.
        BigDecimal expires = Objects.requireNonNull(tail.start()).add(link.lag());
        if (source.rules().lagFromEarlyStart()) {
          links.add(new Link(link.predecessor(), link.type(), unexpired(link)));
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

  private boolean isOverridden(Link link, Standing head) {
    return head.pinned() && head.actual() == null && isBroken(link, head);
  }

  private boolean isOvertaken(Link link, Standing head) {
    boolean passed = !link.type().toFinish() || isBroken(link, head);
    return switch (source.rules().outOfSequence()) {
      case STORED_DATES -> isBroken(link, head);
      case PROGRESS_OVERRIDE -> passed;
      case ACTUAL_DATES, RETAINED_LOGIC -> passed && leavesDoneWork(link);
    };
  }

  /** Whether the stored dates do not keep the link. */
  private boolean isBroken(Link link, Standing head) {
    Standing tail = task(link.predecessor()).standing();
    BigDecimal from = link.type().fromFinish() ? tail.finish() : tail.start();
    BigDecimal to = link.type().toFinish() ? head.finish() : head.resume();
    return from != null && to != null && TaskReader.differ(from.add(link.lag()).max(to), to);
  }

  /** What is left of the lag after an end that has passed. */
  private BigDecimal unexpired(Link link) {
    Standing tail = task(link.predecessor()).standing();
    BigDecimal passed =
        Objects.requireNonNull(link.type().fromFinish() ? tail.finish() : tail.start());
    return passed.add(link.lag()).subtract(source.today()).min(link.lag()).max(BigDecimal.ZERO);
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
        String type = (in.type().fromFinish() ? "F" : "S") + (out.type().toFinish() ? "F" : "S");
        found.add(
            new Link(
                in.predecessor(),
                LinkType.valueOf(type),
                unexpired(out).add(running ? BigDecimal.ZERO : in.lag())));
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
