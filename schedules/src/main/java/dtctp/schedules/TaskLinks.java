package dtctp.schedules;

import static java.util.Objects.requireNonNull;

import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.instances.reading.SizeLimits;
import dtctp.schedules.Omissions.Kind;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.mpxj.Duration;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectProperties;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.RelationshipLagCalendar;
import org.mpxj.SchedulingProgressedActivities;
import org.mpxj.Task;
import org.mpxj.TimeUnit;

/**
 * Turns a file's relations into links between activities: those of summaries reach their tasks,
 * lags become working days, and progress decides which links still bind.
 */
final class TaskLinks {
  private final ProjectProperties properties;
  private final boolean primavera;

  /** Whether work that began out of sequence still waits for its predecessors to go on. */
  private final boolean retainedLogic;

  private final TaskOutline outline;
  private final MainCalendar calendar;
  private final BigDecimal dataDate;
  private final Omissions omissions;
  private final IdentityHashMap<Task, ScheduleEntry> byTask = new IdentityHashMap<>();
  private final Map<String, ScheduleEntry> byId = new HashMap<>();
  private long count;

  TaskLinks(
      ProjectProperties properties,
      boolean primavera,
      TaskOutline outline,
      MainCalendar calendar,
      BigDecimal dataDate,
      Omissions omissions) {
    this.properties = properties;
    this.primavera = primavera;
    this.retainedLogic =
        primavera
            && properties.getSchedulingProgressedActivities()
                != SchedulingProgressedActivities.PROGRESS_OVERRIDE;
    this.outline = outline;
    this.calendar = calendar;
    this.dataDate = dataDate;
    this.omissions = omissions;
  }

  void link(List<ScheduleEntry> entries) {
    for (ScheduleEntry entry : entries) {
      byTask.put(entry.task, entry);
      byId.put(entry.id, entry);
    }
    Stream.concat(outline.activities().stream(), outline.summaries().stream())
        .flatMap(task -> task.getPredecessors().stream())
        .forEach(this::add);
    if (properties.getSchedulingProgressedActivities()
            == SchedulingProgressedActivities.RETAINED_LOGIC
        && primavera) {
      entries.stream().filter(entry -> !entry.isDone()).forEach(this::reachThroughDoneWork);
    }
  }

  private void add(Relation relation) {
    Task before = relation.getPredecessorTask();
    Task after = relation.getSuccessorTask();
    LinkType type =
        switch (relation.getType()) {
          case FINISH_START -> LinkType.FS;
          case START_START -> LinkType.SS;
          case FINISH_FINISH -> LinkType.FF;
          case START_FINISH -> LinkType.SF;
        };
    List<ScheduleEntry> heads = end(after, type.toFinish(), false);
    LocalDateTime leaves = type.fromFinish() ? before.getFinish() : before.getStart();
    if (before.getExternalTask() || !before.getParentFile().equals(after.getParentFile())) {
      omissions.add(Kind.EXTERNAL_LINK, outline.id(after));
      if (leaves != null) {
        BigDecimal time = calendar.signedTimeOf(leaves).add(lag(relation, type));
        heads.stream()
            .filter(head -> head.actual == null || (head.isBegun() && type.toFinish()))
            .forEach(head -> head.notBefore(type.toFinish(), time));
      }
      return;
    }
    List<ScheduleEntry> tails = end(before, type.fromFinish(), true);
    if (isWithin(before, after)
        || isWithin(after, before)
        || isEmptySummary(before)
        || isEmptySummary(after)) {
      omissions.add(Kind.SUMMARY_LINK, outline.id(after));
      return;
    }
    count += (long) tails.size() * heads.size();
    SizeLimits.require(count, SizeLimits.LINKS, "links, counting those of summaries for each task");
    BigDecimal lag = lag(relation, type);
    tails.forEach(tail -> heads.forEach(head -> add(tail, head, type, lag)));
  }

  private void add(ScheduleEntry tail, ScheduleEntry head, LinkType type, BigDecimal lag) {
    Link link = new Link(tail.id, type, lag);
    boolean broken = isBroken(tail, head, link);
    if (head.pinned && head.actual == null && broken) {
      omissions.add(Kind.OVERRIDDEN_LINK, head.id);
      return;
    }
    head.writtenLinks.add(link);
    if (head.isDone()) {
      return;
    }
    if (head.isBegun()
        && !(retainedLogic && !tail.isDone())
        && (broken || (primavera && !type.toFinish()))) {
      if (!tail.isDone()) {
        omissions.add(Kind.OUT_OF_SEQUENCE, head.id);
      }
      return;
    }
    if (tail.actual == null || tail.isDone() || type.fromFinish()) {
      head.links.add(link);
      return;
    }
    // The lag has been running since the actual start, which lies before the work that remains.
    BigDecimal expires = calendar.time.timeOf(tail.actual.start()).add(lag);
    if (primavera && properties.getComputeStartToStartLagFromEarlyStart() && lag.signum() >= 0) {
      head.links.add(
          new Link(tail.id, type, expires.subtract(dataDate).max(BigDecimal.ZERO).min(lag)));
      head.needsStartDate = true;
    } else {
      head.notBefore(type.toFinish(), expires);
    }
  }

  /** Whether the stored dates do not keep the link. */
  private boolean isBroken(ScheduleEntry tail, ScheduleEntry head, Link link) {
    BigDecimal from =
        link.type().fromFinish()
            ? tail.storedFinish
            : tail.actual == null ? tail.storedStart : calendar.time.timeOf(tail.actual.start());
    BigDecimal to = link.type().toFinish() ? head.storedFinish : head.storedStart;
    return from != null
        && to != null
        && from.add(link.lag()).compareTo(to) > 0
        && TaskTimes.differ(from.add(link.lag()), to);
  }

  /** With retained logic, work that was finished early passes on what it should have waited for. */
  private void reachThroughDoneWork(ScheduleEntry entry) {
    Deque<Link> waiting = new ArrayDeque<>(entry.writtenLinks);
    waiting.removeIf(link -> link.type().toFinish() || !entry(link).isDone());
    Set<String> seen = new HashSet<>();
    while (!waiting.isEmpty()) {
      Link link = waiting.pop();
      ScheduleEntry tail = entry(link);
      if (tail.isDone() && seen.add(tail.id)) {
        waiting.addAll(tail.writtenLinks);
      } else if (!tail.isDone() && link.type().fromFinish()) {
        entry.links.add(Link.after(tail.id));
        entry.needsStartDate = true;
      }
    }
  }

  /**
   * The activities that stand for one end of a task. A summary finishes with the last of its tasks
   * and starts with the first, so a link out of its finish or into its start binds them all. The
   * other two kinds bind whichever is there, which no set of links can say.
   */
  private List<ScheduleEntry> end(Task task, boolean finish, boolean outgoing) {
    List<ScheduleEntry> all = outline.beneath(task).stream().map(this::entry).toList();
    if (all.size() < 2) {
      return all;
    }
    if (finish == outgoing) {
      return withoutImplied(all, finish);
    }
    omissions.add(Kind.SUMMARY_END, outline.id(task));
    Comparator<ScheduleEntry> nearestFirst =
        finish
            ? Comparator.comparing(
                entry -> entry.storedFinish,
                Comparator.nullsLast(Comparator.<BigDecimal>reverseOrder()))
            : Comparator.comparing(
                entry -> entry.task.getStart(),
                Comparator.nullsLast(Comparator.<LocalDateTime>naturalOrder()));
    return all.stream().sorted(nearestFirst).limit(1).toList();
  }

  /** Leaves out those that a link within the summary keeps from being its first, or its last. */
  private List<ScheduleEntry> withoutImplied(List<ScheduleEntry> all, boolean finish) {
    Set<ScheduleEntry> free = new HashSet<>(all);
    free.removeIf(entry -> entry.actual != null || entry.pinned);
    Set<ScheduleEntry> implied = new HashSet<>();
    for (ScheduleEntry head : all) {
      for (Relation relation : head.task.getPredecessors()) {
        ScheduleEntry tail = byTask.get(relation.getPredecessorTask());
        boolean sameEnd =
            relation.getType() == RelationType.FINISH_START
                || relation.getType()
                    == (finish ? RelationType.FINISH_FINISH : RelationType.START_START);
        if (sameEnd
            && free.contains(head)
            && free.contains(tail)
            && relation.getLag().getDuration() >= 0) {
          implied.add(finish ? tail : head);
        }
      }
    }
    List<ScheduleEntry> needed = new ArrayList<>(all);
    needed.removeIf(implied::contains);
    return needed;
  }

  private BigDecimal lag(Relation relation, LinkType type) {
    Duration lag = relation.getLag();
    Task before = relation.getPredecessorTask();
    if (lag.getDuration() == 0) {
      return BigDecimal.ZERO;
    }
    if (lag.getUnits() == TimeUnit.PERCENT || lag.getUnits() == TimeUnit.ELAPSED_PERCENT) {
      omissions.add(Kind.PERCENT_LAG, outline.id(before));
      Duration whole = before.getDuration();
      lag =
          whole == null
              ? Duration.getInstance(0, TimeUnit.DAYS)
              : Duration.getInstance(
                  whole.getDuration() * lag.getDuration() / 100, whole.getUnits());
    }
    RelationshipLagCalendar rule =
        primavera ? properties.getRelationshipLagCalendar() : RelationshipLagCalendar.SUCCESSOR;
    if (lag.getUnits().isElapsed() || rule == RelationshipLagCalendar.TWENTY_FOUR_HOUR) {
      omissions.add(Kind.ELAPSED, outline.id(relation.getSuccessorTask()));
      return calendar.elapsed(lag, type.fromFinish() ? before.getFinish() : before.getStart());
    }
    ProjectCalendar own =
        rule == RelationshipLagCalendar.PROJECT_DEFAULT
            ? properties.getDefaultCalendar()
            : (rule == RelationshipLagCalendar.SUCCESSOR ? relation.getSuccessorTask() : before)
                .getEffectiveCalendar();
    return calendar.days(lag, own, null);
  }

  private boolean isEmptySummary(Task task) {
    return task.getSummary() && outline.beneath(task).isEmpty();
  }

  private static boolean isWithin(Task task, Task summary) {
    Task parent = task.getParentTask();
    return parent != null && (parent.equals(summary) || isWithin(parent, summary));
  }

  private ScheduleEntry entry(Task task) {
    return requireNonNull(byTask.get(task));
  }

  private ScheduleEntry entry(Link link) {
    return requireNonNull(byId.get(link.predecessor()));
  }
}
