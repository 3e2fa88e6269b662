package dtctp.schedules;

import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.instances.outline.DateLimits;
import dtctp.schedules.Omissions.Kind;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mpxj.Duration;
import org.mpxj.Relation;
import org.mpxj.Task;
import org.mpxj.TimeUnit;

/** Reads a task's relations, with each lag in days of its calendar. */
record TaskLinks(SourceFile source) {

  /**
   * The links from the tasks of its own project. A stand-in for another project's task has none.
   */
  List<Link> into(Task task) {
    return task.getPredecessors().stream()
        .filter(one -> !task.getExternalTask())
        .filter(one -> !isExternal(one) && source.outline().holds(one.getPredecessorTask()))
        .map(this::link)
        .toList();
  }

  /** The links from other projects, as the dates that are stored for them. */
  DateLimits external(Task task) {
    DateLimits dates = DateLimits.NONE;
    for (Relation relation : task.getPredecessors()) {
      LocalDateTime leaves = leaves(relation);
      source.omissions().addIf(isExternal(relation), Kind.EXTERNAL_LINK, source.outline().id(task));
      if (isExternal(relation) && leaves != null) {
        BigDecimal time =
            source
                .calendars()
                .after(
                    source.calendars().time.signedTimeOf(leaves),
                    lag(relation),
                    source.calendars().ofLag(relation));
        dates = dates.notBefore(type(relation).toFinish(), time);
      } else if (isExternal(relation)
          && task.getStart() != null
          && task.getPredecessors().stream().noneMatch(this::drives)) {
        // The file has no date for the other end, but nothing else explains where the task stands.
        dates = dates.notBefore(false, source.calendars().time.timeOf(task.getStart()));
      }
    }
    return dates;
  }

  private boolean drives(Relation relation) {
    Task after = relation.getSuccessorTask();
    LocalDateTime from = leaves(relation);
    LocalDateTime to = type(relation).toFinish() ? after.getFinish() : after.getStart();
    return from != null
        && to != null
        && !TaskReader.differ(
            FileCalendars.span(from, to, source.calendars().ofLag(relation)), lag(relation));
  }

  private Link link(Relation relation) {
    String predecessor = source.outline().id(relation.getPredecessorTask());
    return new Link(
        predecessor,
        type(relation),
        lag(relation),
        source.calendars().several ? source.calendars().ofLag(relation) : null);
  }

  private BigDecimal lag(Relation relation) {
    Duration lag = relation.getLag();
    Task before = relation.getPredecessorTask();
    if (lag.getDuration() == 0) {
      return BigDecimal.ZERO;
    }
    if (lag.getUnits() == TimeUnit.PERCENT || lag.getUnits() == TimeUnit.ELAPSED_PERCENT) {
      source.note(Kind.PERCENT_LAG, before);
      Duration whole =
          Objects.requireNonNullElse(before.getDuration(), Duration.getInstance(0, TimeUnit.DAYS));
      lag = Duration.getInstance(whole.getDuration() * lag.getDuration() / 100, whole.getUnits());
    }
    return source.calendars().days(lag, source.calendars().ofLag(relation));
  }

  private static boolean isExternal(Relation relation) {
    Task before = relation.getPredecessorTask();
    return before.getExternalTask()
        || !before.getParentFile().equals(relation.getSuccessorTask().getParentFile());
  }

  /** The stored date of the predecessor's end. */
  private static @Nullable LocalDateTime leaves(Relation relation) {
    Task before = relation.getPredecessorTask();
    return type(relation).fromFinish() ? before.getFinish() : before.getStart();
  }

  /** MPXJ prints its types by the same two letters. */
  private static LinkType type(Relation relation) {
    return LinkType.valueOf(relation.getType().toString());
  }
}
