package dtctp.instances.planner;

import dtctp.core.Activity;
import dtctp.core.Link;
import dtctp.core.calendar.WorkCalendar;
import dtctp.instances.internal.read.OptionsTable;
import dtctp.instances.internal.table.Header;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.Remarks;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts the links and dates of an options table in the place of the network's. An empty cell says
 * nothing, except on a row of the template, which had the network's value there.
 */
record NetworkEdits(
    OptionsTable table,
    BiFunction<Activity, BigDecimal, BigDecimal> toTime,
    @Nullable WorkCalendar calendar,
    boolean hasLinks,
    Map<String, Activity> pinned,
    Remarks remarks) {
  private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);

  /** The template's row of an activity has its name and its present duration. */
  Activity of(Activity own, OptionsTable.Rows rows, boolean hasPresentDuration, boolean done) {
    Header header = table.shape().header();
    boolean known = hasLinks || !own.name().isEmpty();
    boolean ofTemplate =
        hasPresentDuration && header.isPlain() && rows.name().equals(own.name()) && known;
    Predicate<ColumnRole> given =
        role -> rows.worded().containsKey(role) || (ofTemplate && header.has(role));
    Activity edited = own;
    List<Link> links =
        rows.links().stream()
            .map(link -> timed(link, own))
            .flatMap(link -> header.isPlain() ? Stream.of(link) : meant(link, own))
            .toList();
    Activity shown = pinned.getOrDefault(own.id(), own);
    if (!links.isEmpty() || given.test(ColumnRole.PREDECESSORS)) {
      boolean same =
          Stream.of(own, shown).anyMatch(one -> Set.copyOf(one.links()).equals(Set.copyOf(links)));
      edited = same ? edited : edited.withLinks(links);
    } else if (header.has(ColumnRole.PREDECESSORS) && !own.links().isEmpty()) {
      remarks.add("empty cells leave the links as they are; 'none' removes them", own.id());
    }
    if (rows.dates().startAfter() != null || given.test(ColumnRole.START_AFTER)) {
      edited =
          edited.withStartAfter(time(own, rows, ColumnRole.START_AFTER, rows.dates().startAfter()));
      if (edited.startAfter().equals(shown.startAfter())) {
        edited = edited.withStartAfter(own.startAfter().orElse(null));
      }
    }
    if (rows.dates().finishBy() != null || given.test(ColumnRole.FINISH_BY)) {
      edited = edited.withFinishBy(time(own, rows, ColumnRole.FINISH_BY, rows.dates().finishBy()));
    }
    if (done && !edited.equals(own)) {
      remarks.add("links and dates for work that is done are not used", own.id());
      return own;
    }
    String unless =
        " replace the project's; if they are only out of date, drop their column with --columns ignore=NAME";
    if (!edited.links().equals(own.links())) {
      remarks.add("the table's links" + unless, own.id());
    }
    if (!edited.withLinks(own.links()).equals(own)) {
      remarks.add("the table's dates" + unless, own.id());
    }
    return edited;
  }

  /** A planner's own list often names the predecessors without their types and lags. */
  private static Stream<Link> meant(Link link, Activity own) {
    List<Link> known =
        own.links().stream().filter(one -> one.predecessor().equals(link.predecessor())).toList();
    return link.isPlain() && !known.isEmpty() ? known.stream() : Stream.of(link);
  }

  /** A start is from a day's morning on, and a finish by its evening. */
  private @Nullable BigDecimal time(
      Activity own, OptionsTable.Rows rows, ColumnRole role, @Nullable BigDecimal number) {
    Matcher date = OptionsTable.DATE.matcher(rows.worded().getOrDefault(role, ""));
    if (!date.matches()) {
      return number == null ? null : toTime.apply(own, number);
    } else if (calendar == null) {
      throw new FileFault(
          table.file(), "has calendar dates, but the project has no first day; give --start");
    }
    try {
      LocalDate day =
          date.group(1) != null
              ? LocalDate.parse(date.group(1))
              : SPREADSHEET_EPOCH.plusDays(Long.parseLong(date.group(2)));
      WorkCalendar days = EarliestTimes.calendarOf(own, calendar);
      return role == ColumnRole.START_AFTER
          ? days.timeOf(day.atStartOfDay())
          : days.limitAt(day.plusDays(1).atStartOfDay());
    } catch (DateTimeParseException e) {
      throw new FileFault(table.file(), date.group() + " is no day; write one like 2027-06-30");
    }
  }

  /** A table cannot name a lag's calendar, so it keeps that of the link that it replaces. */
  private Link timed(Link link, Activity own) {
    BigDecimal lag =
        toTime.apply(own, link.lag().abs()).multiply(BigDecimal.valueOf(link.lag().signum()));
    WorkCalendar counting =
        own.links().stream()
            .filter(
                one -> one.predecessor().equals(link.predecessor()) && one.type() == link.type())
            .map(Link::calendar)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    return new Link(link.predecessor(), link.type(), lag, counting);
  }
}
