package dtctp.instances.planner;

import static java.util.Objects.requireNonNull;

import dtctp.core.Activity;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.estimate.DurationRange;
import dtctp.instances.internal.read.OptionsTable;
import dtctp.instances.outline.Actual;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.Remarks;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The activities of a network with the modes to choose from, and the one that each has now.
 *
 * @param actuals by id, the activities on which work has begun
 * @param addedCostOnly whether the costs are only what crashing adds
 */
public record ModeChoices(
    List<Activity> activities,
    List<Mode> current,
    Map<String, Actual> actuals,
    boolean addedCostOnly,
    List<String> warnings) {

  /** A table does not say which modes are planned now, so changes count from the normal ones. */
  public static ModeChoices of(
      List<Activity> activities, Map<String, Actual> actuals, boolean addedCostOnly) {
    List<Mode> normal = activities.stream().map(activity -> normal(activity.modes())).toList();
    return new ModeChoices(activities, normal, actuals, addedCostOnly, List.of());
  }

  public Map<String, Mode> currentById() {
    Map<String, Mode> modes = new LinkedHashMap<>();
    activities.forEach(one -> modes.put(one.id(), current.get(modes.size())));
    return modes;
  }

  /**
   * The choices once the rows of an options table have replaced their activities' modes. Rows that
   * only speed an activity up leave its present mode open too, as the last.
   *
   * @param toTime converts the table's durations of an activity to the network's unit
   * @param pinned another view of the network, whose links and dates are no edits either
   */
  public ModeChoices with(
      OptionsTable table,
      BiFunction<Activity, BigDecimal, BigDecimal> toTime,
      @Nullable WorkCalendar calendar,
      ModeChoices pinned) {
    Map<String, Integer> index = new HashMap<>();
    activities.forEach(activity -> index.put(activity.id(), index.size()));
    List<Activity> offered = new ArrayList<>(activities);
    List<Mode> planned = new ArrayList<>(current);
    Remarks remarks = new Remarks();
    boolean added = table.shape().addedCostOnly();
    boolean hasLinks = table.rows().values().stream().anyMatch(rows -> !rows.links().isEmpty());
    Map<String, Activity> shown =
        pinned.activities.stream().collect(Collectors.toMap(Activity::id, one -> one));
    NetworkEdits edits = new NetworkEdits(table, toTime, calendar, hasLinks, shown, remarks);
    for (Map.Entry<String, OptionsTable.Rows> entry : table.rows().entrySet()) {
      String id = entry.getKey();
      int j = requireNonNull(index.get(id));
      Mode own = current.get(j);
      Mode base = added ? own : Mode.of(0, 0, 0);
      List<Mode> rows = new ArrayList<>();
      for (Mode mode : entry.getValue().modes()) {
        Activity activity = activities.get(j);
        BigDecimal duration = toTime.apply(activity, mode.duration());
        // A row without a range varies like the network's mode of its length, or the present one.
        Mode like =
            activity.modes().stream()
                .filter(one -> one.duration().compareTo(duration) == 0)
                .findFirst()
                .orElse(own);
        DurationRange range =
            mode.range() != null
                ? mode.range().map(time -> toTime.apply(activity, time))
                : like.range() == null ? null : like.range().scaled(like.duration(), duration);
        rows.add(
            new Mode(
                duration,
                mode.cost().add(base.cost()),
                mode.deviation().add(base.deviation()),
                range));
      }
      List<Mode> same =
          rows.stream().filter(row -> row.duration().compareTo(own.duration()) == 0).toList();
      Actual actual = actuals.get(id);
      boolean done = Actual.isDone(actual);
      Activity edited = edits.of(activities.get(j), entry.getValue(), !same.isEmpty(), done);
      Mode present = same.isEmpty() ? own : normal(same);
      if (done && !rows.isEmpty()) {
        // What has been paid is certain.
        present = new Mode(present.duration(), present.cost(), BigDecimal.ZERO);
      }
      List<Mode> modes =
          rows.isEmpty()
              ? edited.modes()
              : open(rows, present, own, actual, text -> remarks.add(text, id));
      offered.set(j, edited.withModes(modes));
      planned.set(j, present);
    }
    FileFault.placed(table.file(), () -> Project.of(offered));
    List<String> all = new ArrayList<>(table.warnings());
    if (offered.equals(activities)) {
      all.add(
          "--options: the table is empty or only repeats the project, so it offers no options; add a row with an activity's id, another duration and its cost, or fill in a template's crash_duration and crash_cost");
    }
    remarks.sendTo(text -> all.add("--options: " + text));
    boolean hasCosts =
        !addedCostOnly && current.stream().anyMatch(mode -> mode.cost().signum() > 0);
    return new ModeChoices(offered, planned, actuals, added && !hasCosts, all);
  }

  /**
   * Gives the modes that have no range these shares of their durations, unless the work is done.
   */
  ModeChoices with(DurationRange shares) {
    List<Activity> ranged = new ArrayList<>();
    List<Mode> planned = new ArrayList<>();
    for (Activity activity : activities) {
      boolean done = Actual.isDone(actuals.get(activity.id()));
      UnaryOperator<Mode> varied =
          mode ->
              done || mode.range() != null || mode.duration().signum() == 0
                  ? mode
                  : mode.withRange(shares.scaled(shares.likely(), mode.duration()));
      planned.add(varied.apply(current.get(ranged.size())));
      ranged.add(activity.withModes(activity.modes().stream().map(varied).toList()));
    }
    return new ModeChoices(ranged, planned, actuals, addedCostOnly, warnings);
  }

  /** The modes that an activity's rows leave open, given how far its work has come. */
  private static List<Mode> open(
      List<Mode> rows, Mode present, Mode own, @Nullable Actual actual, Consumer<String> remarks) {
    List<Mode> shorter =
        rows.stream().filter(row -> row.duration().compareTo(own.duration()) < 0).toList();
    boolean longer = rows.stream().anyMatch(row -> row.duration().compareTo(own.duration()) > 0);
    if (Actual.isDone(actual)) {
      if (longer || !shorter.isEmpty()) {
        remarks.accept("rows for work that is done are not used");
      }
      return List.of(present);
    }
    if (shorter.stream()
        .anyMatch(row -> row.cost().compareTo(present.cost().max(own.cost())) < 0)) {
      remarks.accept(
          "shorter modes are cheaper than the present ones, so shortening saves money; if the table holds extra costs, add the present cost to them, or call the column 'extra cost' and give the present duration 0");
    }
    if (shorter.size() == rows.size()) {
      remarks.accept(
          "no row has the present duration, so it stays an option, at the network's own cost");
      return Stream.concat(rows.stream(), Stream.of(own)).toList();
    } else if (actual != null && longer) {
      remarks.accept(
          "for work that has begun, rows are remaining durations, and some exceed what remains");
    } else if (!rows.contains(present)) {
      remarks.accept("no row has the present duration, so every plan changes it");
    }
    return rows;
  }

  /** The cheapest mode; of several, the longest. */
  private static Mode normal(List<Mode> modes) {
    Comparator<Mode> longest = Comparator.comparing(Mode::duration).reversed();
    return Collections.min(modes, Comparator.comparing(Mode::cost).thenComparing(longest));
  }
}
