package dtctp.instances.planner;

import dtctp.core.Activity;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.core.calendar.ProjectCalendars;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.io.Decimals;
import dtctp.core.io.Phrases;
import dtctp.instances.internal.read.OptionsTable;
import dtctp.instances.internal.read.Plausibility;
import dtctp.instances.internal.read.Reading;
import dtctp.instances.internal.read.TableShape;
import dtctp.instances.internal.table.Column;
import dtctp.instances.reading.ColumnRole;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Describes for people how a project was read, and what it is like. */
final class Inspection {
  private static final int MISTYPED_LISTED = 100;

  private final List<String> lines = new ArrayList<>();

  static List<String> of(Reading reading, @Nullable OptionsTable options) {
    return new Inspection()
        .table(reading.shape())
        .project(reading.project())
        .options(options, reading.project())
        .lines;
  }

  static List<String> of(Schedule schedule, @Nullable OptionsTable options, Project project) {
    Inspection inspection = new Inspection();
    schedule.inspect(inspection::add);
    return inspection.options(options, project).project(project).lines;
  }

  static List<String> ofPlain(@Nullable OptionsTable options, Project project) {
    Inspection inspection = new Inspection();
    inspection.add("format", "the plain CSV, with calendars");
    return inspection.options(options, project).project(project).lines;
  }

  private void add(String label, String text) {
    lines.add(Phrases.line("%-16s%s".formatted(label, text)));
  }

  private Inspection table(TableShape table) {
    add("format", table.format() + "; header on line " + table.header().line());
    add("layout", table.layout());
    String label = "columns";
    for (Column column : table.header().columns()) {
      boolean unused = column.role() == ColumnRole.IGNORE;
      if (!unused || !column.name().isEmpty()) {
        add(label, column + ": " + (unused ? "ignored" : column.role()));
        label = "";
      }
    }
    return this;
  }

  private Inspection options(@Nullable OptionsTable options, Project project) {
    if (options == null) {
      return this;
    }
    add(
        "options",
        "%s: rows for %s of %s activities"
            .formatted(options.file(), options.rows().size(), project.size()));
    return table(options.shape());
  }

  private Inspection project(Project project) {
    NetworkMeasures network = NetworkMeasures.of(project);
    List<Activity> all = project.activities();
    List<Link> links = all.stream().flatMap(activity -> activity.links().stream()).toList();
    long firsts = count(all, activity -> activity.predecessors().isEmpty());
    long lasts = all.size() - links.stream().map(Link::predecessor).distinct().count();
    add(
        "activities",
        "%s (%s without predecessors, %s without successors)".formatted(all.size(), firsts, lasts));
    IntSummaryStatistics modes = all.stream().mapToInt(a -> a.modes().size()).summaryStatistics();
    add(
        "modes",
        "%s (%s to %s an activity)".formatted(modes.getSum(), modes.getMin(), modes.getMax()));
    add(
        "links",
        String.format(
            Locale.ROOT, "%d (%.2f an activity)", links.size(), network.linksPerActivity()));
    if (!project.isPlain()) {
      long typed = count(links, link -> link.type() != LinkType.FS);
      long lagged = count(links, link -> link.lag().signum() != 0);
      long starts = count(all, activity -> activity.startAfter().isPresent());
      long finishes = count(all, activity -> activity.finishBy().isPresent());
      add("", "%s not finish-to-start, %s with a lag".formatted(typed, lagged));
      add("dates", "%s start_after, %s finish_by".formatted(starts, finishes));
    }
    String label = "calendars";
    for (WorkCalendar calendar :
        ProjectCalendars.of(all).map(ProjectCalendars::all).orElse(List.of())) {
      long working =
          count(all, one -> one.calendar().filter(its -> its.own().equals(calendar)).isPresent());
      long lags = count(links, link -> calendar.equals(link.calendar()));
      add(label, "%s; activities: %s, lags: %s".formatted(calendar.describe(), working, lags));
      label = "";
    }
    add("depth", network.longestChain() + " on the longest chain");
    add("width", network.widestLevel() + " on the widest level");
    add("order strength", String.format(Locale.ROOT, "%.3f", network.orderStrength()));
    add("makespan", range(project.fastestMakespan(), project.slowestMakespan()));
    long ranged =
        count(
            all.stream().flatMap(one -> one.modes().stream()).toList(),
            mode -> mode.range() != null);
    if (ranged > 0) {
      add("duration ranges", ranged + " of the modes");
    }
    add("cost", range(all, Mode::cost));
    String none = "none; --uncertainty gives some";
    add("deviation", project.hasUncertainty() ? range(all, Mode::deviation) : none);
    List<String> mistyped = Plausibility.mistyped(project).toList();
    String some = "perhaps in " + mistyped.size() + " of the activities";
    add("mistyped modes", mistyped.isEmpty() ? "none seen" : some);
    mistyped.stream().limit(MISTYPED_LISTED).forEach(text -> add("", text));
    if (mistyped.size() > MISTYPED_LISTED) {
      add("", "and " + (mistyped.size() - MISTYPED_LISTED) + " more");
    }
    return this;
  }

  private static <T> long count(List<T> all, Predicate<T> counted) {
    return all.stream().filter(counted).count();
  }

  private static String range(List<Activity> activities, Function<Mode, BigDecimal> value) {
    BigDecimal least = BigDecimal.ZERO;
    BigDecimal most = BigDecimal.ZERO;
    for (Activity activity : activities) {
      List<BigDecimal> values = activity.modes().stream().map(value).toList();
      least = least.add(Collections.min(values));
      most = most.add(Collections.max(values));
    }
    return range(least, most);
  }

  private static String range(BigDecimal from, BigDecimal to) {
    return Decimals.text(from) + " to " + Decimals.text(to);
  }
}
