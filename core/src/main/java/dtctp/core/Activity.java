package dtctp.core;

import dtctp.core.calendar.ActivityCalendar;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An activity, the links into it, its dates and its modes. Immutable. */
public final class Activity {
  private final String id;
  private final String name;
  private final List<String> predecessors;

  /** Empty if every link is plain, since the predecessors then say it all. */
  private final List<Link> typedLinks;

  private final List<Mode> modes;
  private final @Nullable BigDecimal startAfter;
  private final @Nullable BigDecimal finishBy;
  private final @Nullable ActivityCalendar calendar;

  /** An activity with no name and no dates, that starts once its predecessors have finished. */
  public Activity(String id, List<String> predecessors, List<Mode> modes) {
    this(id, "", distinct(predecessors), List.of(), modes, null, null, null);
  }

  private Activity(
      String id,
      String name,
      List<String> predecessors,
      List<Link> typedLinks,
      List<Mode> modes,
      @Nullable BigDecimal startAfter,
      @Nullable BigDecimal finishBy,
      @Nullable ActivityCalendar calendar) {
    if (id.isBlank()) {
      throw new InputException("an activity has no id; give each activity a name or number");
    }
    if (modes.isEmpty()) {
      throw new InputException(
          "activity '%s' has no mode; give it a duration and a cost".formatted(id));
    }
    this.id = id;
    this.name = name;
    this.predecessors = predecessors;
    this.typedLinks = typedLinks;
    this.modes = List.copyOf(modes);
    this.startAfter = startAfter == null ? null : Decimals.amount("start_after", startAfter);
    this.finishBy = finishBy == null ? null : Decimals.amount("finish_by", finishBy);
    this.calendar = calendar;
  }

  public String id() {
    return id;
  }

  /** What people call it; empty if it has only its id. No objective depends on it. */
  public String name() {
    return name;
  }

  /** The ids that its links come from, each once. */
  public List<String> predecessors() {
    return predecessors;
  }

  /** The links into it, in the order given, each once. */
  public List<Link> links() {
    return typedLinks.isEmpty() ? predecessors.stream().map(Link::after).toList() : typedLinks;
  }

  public List<Mode> modes() {
    return modes;
  }

  /** The time before which it may not start. */
  public Optional<BigDecimal> startAfter() {
    return Optional.ofNullable(startAfter);
  }

  /** The time by which it must finish. */
  public Optional<BigDecimal> finishBy() {
    return Optional.ofNullable(finishBy);
  }

  /** Present only in a project that has calendars. For the suite's own modules. */
  public Optional<ActivityCalendar> calendar() {
    return Optional.ofNullable(calendar);
  }

  /** Whether it has no date or calendar, and only finish-to-start links with no lag. */
  public boolean isPlain() {
    return typedLinks.isEmpty() && startAfter == null && finishBy == null && calendar == null;
  }

  /** For the suite's own modules. */
  public Activity withCalendar(@Nullable ActivityCalendar calendar) {
    return new Activity(id, name, predecessors, typedLinks, modes, startAfter, finishBy, calendar);
  }

  public Activity withName(String name) {
    return new Activity(id, name, predecessors, typedLinks, modes, startAfter, finishBy, calendar);
  }

  /** The same activity with these links in place of all that it had. */
  public Activity withLinks(List<Link> links) {
    List<String> ids = distinct(links.stream().map(Link::predecessor).toList());
    List<Link> typed = links.stream().allMatch(Link::isPlain) ? List.of() : distinct(links);
    return new Activity(id, name, ids, typed, modes, startAfter, finishBy, calendar);
  }

  public Activity withModes(List<Mode> modes) {
    return new Activity(id, name, predecessors, typedLinks, modes, startAfter, finishBy, calendar);
  }

  /** The same activity with this date, or with none for null. */
  public Activity withStartAfter(@Nullable BigDecimal startAfter) {
    return new Activity(id, name, predecessors, typedLinks, modes, startAfter, finishBy, calendar);
  }

  /** The same activity with this date, or with none for null. */
  public Activity withFinishBy(@Nullable BigDecimal finishBy) {
    return new Activity(id, name, predecessors, typedLinks, modes, startAfter, finishBy, calendar);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Activity activity && Arrays.equals(parts(), activity.parts()));
  }

  @Override
  public int hashCode() {
    return id.hashCode() + 31 * (predecessors.hashCode() + 31 * modes.hashCode());
  }

  @Override
  public String toString() {
    return "Activity[id=%s, predecessors=%s, modes=%s%s%s%s]"
        .formatted(
            id,
            links(),
            modes,
            name.isEmpty() ? "" : ", name=" + name,
            startAfter == null ? "" : ", startAfter=" + startAfter,
            finishBy == null ? "" : ", finishBy=" + finishBy);
  }

  private @Nullable Object[] parts() {
    return new @Nullable Object[] {
      id, name, predecessors, typedLinks, modes, startAfter, finishBy, calendar
    };
  }

  private static <T> List<T> distinct(List<T> items) {
    return List.copyOf(items.size() < 2 ? items : new LinkedHashSet<>(items));
  }
}
