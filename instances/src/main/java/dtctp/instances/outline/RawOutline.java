package dtctp.instances.outline;

import dtctp.core.InputException;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.instances.outline.RawTask.Kind;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.Remarks;
import dtctp.instances.reading.SizeLimits;
import dtctp.instances.reading.Text;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file's tasks under their summaries. A summary is no activity: it finishes with the last of its
 * tasks and holds back the start of each, so its links and dates pass to them.
 */
public final class RawOutline {
  /** Who arranged the tasks. */
  public enum Origin {
    /**
     * The outline may be a guess, so a link that contradicts it is refused. Links that others imply
     * are kept, since stored hashes count them.
     */
    TABLE,
    /** A scheduling program has accepted every link. */
    SCHEDULE
  }

  private final Origin origin;
  private final Consumer<String> warnings;
  private final Remarks remarks = new Remarks();
  private final Map<String, RawTask> tasks = new LinkedHashMap<>();
  private final Map<String, List<RawTask>> descendants = new HashMap<>();
  private final Map<String, List<Link>> linksInto = new HashMap<>();
  private final Map<String, Set<String>> lastOfSummary = new HashMap<>();

  /** The inactive tasks from which links lead to other work. */
  private final Set<String> bridges = new HashSet<>();

  private long linkCount;

  private RawOutline(List<RawTask> all, Origin origin, Consumer<String> warnings) {
    this.origin = origin;
    this.warnings = warnings;
    all.forEach(task -> tasks.put(task.id(), task));
    for (RawTask task : all) {
      for (RawTask summary : ancestors(task)) {
        descendants.computeIfAbsent(summary.id(), id -> new ArrayList<>()).add(task);
      }
    }
    Deque<RawTask> heads = new ArrayDeque<>(all);
    heads.removeIf(RawTask::isInactive);
    while (!heads.isEmpty()) {
      heads.pop().links().stream()
          .map(this::tail)
          .filter(tail -> tail.isInactive() && bridges.add(tail.id()))
          .forEach(heads::add);
    }
  }

  /**
   * The tasks that become activities, with links among themselves alone.
   *
   * @param place gives the place in the file of the task with an id
   */
  public static List<RawTask> activities(
      List<RawTask> tasks, Origin origin, UnaryOperator<String> place, Consumer<String> warnings) {
    if (tasks.stream().allMatch(task -> task.kind() == Kind.ACTIVITY)) {
      // There is nothing to pass on, and a large project has no memory to spare for a copy.
      return tasks;
    }
    RawOutline outline = new RawOutline(tasks, origin, warnings);
    for (RawTask task : tasks) {
      try {
        task.links().forEach(link -> outline.passOn(link, task));
      } catch (InputException e) {
        throw FileFault.at(place.apply(task.id()), e);
      }
    }
    List<RawTask> activities = tasks.stream().flatMap(outline::activity).toList();
    outline.remarks.sendTo(warnings);
    return activities;
  }

  private Stream<RawTask> activity(RawTask task) {
    List<Link> links = linksInto.getOrDefault(task.id(), List.of());
    if (task.kind() == Kind.SUMMARY) {
      return ownPart(task);
    } else if (task.isInactive()) {
      return Stream.of(task.with(ProjectBuilder.INSTANT, links, DateLimits.NONE));
    }
    DateLimits dates = task.dates();
    for (RawTask summary : ancestors(task)) {
      DateLimits held = summary.dates().binding(task.standing());
      if (held.finishAfter() != null && !lastTasks(summary).contains(task.id())) {
        held = new DateLimits(held.startAfter(), held.startBy(), null, held.finishBy());
      }
      dates = dates.and(held);
    }
    return Stream.of(task.with(task.modes(), links, dates));
  }

  private Set<String> lastTasks(RawTask summary) {
    return lastOfSummary.computeIfAbsent(summary.id(), id -> ids(end(summary, true, false)));
  }

  /** A milestone keeps what a summary has beyond its tasks: a cost, or a finish set by hand. */
  private Stream<RawTask> ownPart(RawTask summary) {
    List<Mode> modes = summary.modes().isEmpty() ? ProjectBuilder.INSTANT : summary.modes();
    DateLimits dates = DateLimits.NONE;
    if (outlastsItsTasks(summary)) {
      remarks.add(
          "a manual summary that outlasts its tasks keeps its finish, as a milestone",
          summary.id());
      dates = dates.notBefore(false, Objects.requireNonNull(summary.standing().finish()));
    } else if (summary.modes().isEmpty()) {
      return Stream.empty();
    }
    if (!summary.modes().isEmpty()) {
      remarks.add(
          "a summary that costs more than its tasks keeps the rest, as a milestone", summary.id());
    }
    return Stream.of(summary.with(modes, List.of(), dates));
  }

  private boolean outlastsItsTasks(RawTask task) {
    BigDecimal finish = task.standing().finish();
    return task.kind() == Kind.SUMMARY
        && task.standing().pinned()
        && finish != null
        && leaves(task).stream()
            .filter(leaf -> !leaf.isInactive())
            .map(leaf -> leaf.standing().finish())
            .allMatch(other -> other == null || other.compareTo(finish) < 0);
  }

  private void passOn(Link link, RawTask successor) {
    RawTask predecessor = tail(link);
    LinkType type = link.type();
    List<RawTask> tails = new ArrayList<>(end(predecessor, type.fromFinish(), true));
    List<RawTask> heads = end(successor, type.toFinish(), false);
    if (type.fromFinish()) {
      Stream.concat(under(predecessor).stream(), Stream.of(predecessor))
          .filter(this::outlastsItsTasks)
          .forEach(tails::add);
    }
    boolean nested = areNested(predecessor, successor);
    if (tails.isEmpty() || heads.isEmpty() || (nested && origin == Origin.SCHEDULE)) {
      remarks.add(
          "links with an empty summary, or between a summary and its own task, are left out",
          successor.id());
      return;
    }
    linkCount += (long) tails.size() * heads.size();
    SizeLimits.require(linkCount, SizeLimits.LINKS, "links, counting those that are passed on");
    if (nested && !Collections.disjoint(ids(tails), ids(heads))) {
      throw new InputException(
          "%s and %s are linked, but one is a summary of the other; remove the link"
              .formatted(Text.shown(predecessor.id()), Text.shown(successor.id())));
    }
    for (RawTask head : heads) {
      List<Link> links = linksInto.computeIfAbsent(head.id(), id -> new ArrayList<>(2));
      // An inactive task that leads nowhere must not finish the project.
      boolean deadEnd = head.isInactive() && !bridges.contains(head.id());
      BigDecimal lag = deadEnd ? link.lag().min(BigDecimal.ZERO) : link.lag();
      for (RawTask tail : tails) {
        boolean same = !deadEnd && tail.id().equals(link.predecessor());
        links.add(same ? link : new Link(tail.id(), type, lag, link.calendar()));
      }
    }
  }

  /**
   * The activities that stand for one end of a task. A link out of a summary's finish or into its
   * start binds all its tasks. The other two kinds bind whichever is there, which depends on the
   * modes, and no link can say "any one of these".
   */
  private List<RawTask> end(RawTask task, boolean finish, boolean outgoing) {
    List<RawTask> leaves = leaves(task);
    if (finish && outgoing && isOutlastedByInactive(task)) {
      return leaves.stream().filter(leaf -> !leaf.isInactive()).toList();
    } else if (leaves.size() < 2 || (finish == outgoing && origin == Origin.TABLE)) {
      return leaves;
    } else if (finish == outgoing) {
      return outermost(task, finish);
    }
    Function<RawTask, @Nullable BigDecimal> time =
        leaf -> finish ? leaf.standing().finish() : leaf.standing().start();
    Comparator<RawTask> earlier = Comparator.comparing(time);
    Optional<RawTask> there =
        leaves.stream()
            .filter(leaf -> leaf.kind() == Kind.ACTIVITY && time.apply(leaf) != null)
            .min(finish ? earlier.reversed() : earlier);
    List<RawTask> outer = there.map(List::of).orElseGet(() -> outermost(task, finish));
    if (there.isPresent()) {
      remarks.add(
          "a link from a summary's start, or to its finish, uses the task that is there now",
          task.id());
    } else if (outer.size() > 1) {
      warnings.accept(
          "the summary %s can %s with any of %s activities, so its link there holds for each of them, which may be stricter than meant"
              .formatted(Text.shown(task.id()), finish ? "finish" : "start", outer.size()));
    }
    return outer;
  }

  /** Whether an inactive task may end after all the work of its summary, which must not wait. */
  private boolean isOutlastedByInactive(RawTask summary) {
    Set<String> members = ids(under(summary));
    return !leaves(summary).stream().allMatch(RawTask::isInactive)
        && under(summary).stream()
            .filter(RawTask::isInactive)
            .flatMap(task -> task.links().stream())
            .anyMatch(link -> link.lag().signum() > 0 || !members.contains(link.predecessor()));
  }

  /** The activities that no link within a summary keeps from being its last, or its first. */
  private List<RawTask> outermost(RawTask summary, boolean finish) {
    Set<String> members = ids(under(summary));
    Set<String> inner = new HashSet<>();
    LinkType sameEnds = finish ? LinkType.FF : LinkType.SS;
    for (RawTask head : under(summary)) {
      for (Link link : head.links()) {
        RawTask tail = tail(link);
        boolean orders =
            (link.type() == LinkType.FS || link.type() == sameEnds) && link.lag().signum() >= 0;
        if (orders
            && members.contains(tail.id())
            && !areNested(tail, head)
            && keepsLinks(tail)
            && keepsLinks(head)) {
          inner.addAll(ids(leaves(finish ? tail : head)));
        }
      }
    }
    List<RawTask> outer =
        leaves(summary).stream().filter(leaf -> !inner.contains(leaf.id())).toList();
    // Only a cycle leaves none, and that is refused later.
    return outer.isEmpty() ? leaves(summary) : outer;
  }

  /** Progress and pinned dates may overrule a link, and an empty summary passes none on. */
  private boolean keepsLinks(RawTask task) {
    List<Standing> standings = leaves(task).stream().map(RawTask::standing).toList();
    return !standings.isEmpty()
        && standings.stream().allMatch(work -> work.actual() == null && !work.pinned());
  }

  private List<RawTask> leaves(RawTask task) {
    return task.kind() == Kind.SUMMARY
        ? under(task).stream().filter(other -> other.kind() != Kind.SUMMARY).toList()
        : List.of(task);
  }

  private List<RawTask> under(RawTask task) {
    return descendants.getOrDefault(task.id(), List.of());
  }

  private boolean areNested(RawTask one, RawTask other) {
    return ids(ancestors(one)).contains(other.id()) || ids(ancestors(other)).contains(one.id());
  }

  private List<RawTask> ancestors(RawTask task) {
    List<RawTask> summaries = new ArrayList<>();
    for (RawTask at = tasks.get(task.parent()); at != null; at = tasks.get(at.parent())) {
      summaries.add(at);
    }
    return summaries;
  }

  private RawTask tail(Link link) {
    return Objects.requireNonNull(tasks.get(link.predecessor()));
  }

  private static Set<String> ids(List<RawTask> some) {
    return some.isEmpty() ? Set.of() : some.stream().map(RawTask::id).collect(Collectors.toSet());
  }
}
