package dtctp.schedules;

import dtctp.core.Link;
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
      } else if (!tail.isBegun() || link.type().fromFinish()) {
        links.add(link);
      } else {
        // The lag has been running since the actual start, which lies before the work that remains.
        BigDecimal expires = Objects.requireNonNull(tail.start()).add(link.lag());
        if (source.rules().lagFromEarlyStart() && link.lag().signum() >= 0) {
          BigDecimal left = expires.subtract(source.today()).max(BigDecimal.ZERO).min(link.lag());
          links.add(new Link(link.predecessor(), link.type(), left));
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

  /** Links from what the done predecessors of an activity should have waited for. */
  private List<Link> throughDoneWork(RawTask head) {
    Deque<Link> waiting = new ArrayDeque<>(written(head.id()));
    waiting.removeIf(link -> link.type().toFinish() || !leavesDoneWork(link));
    Set<String> seen = new HashSet<>();
    List<Link> found = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Link link = waiting.pop();
      if (leavesDoneWork(link) && seen.add(link.predecessor())) {
        waiting.addAll(written(link.predecessor()));
      } else if (!leavesDoneWork(link) && link.type().fromFinish()) {
        found.add(Link.after(link.predecessor()));
      }
    }
    return found;
  }

  private boolean leavesDoneWork(Link link) {
    return task(link.predecessor()).standing().isDone();
  }

  private RawTask task(String id) {
    return Objects.requireNonNull(byId.get(id));
  }
}
