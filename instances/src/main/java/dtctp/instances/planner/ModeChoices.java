package dtctp.instances.planner;

import static java.util.Objects.requireNonNull;

import dtctp.core.Activity;
import dtctp.core.Mode;
import dtctp.instances.internal.read.OptionsTable;
import dtctp.instances.outline.Actual;
import dtctp.instances.reading.Remarks;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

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

  public Map<String, BigDecimal> currentDurations() {
    Map<String, BigDecimal> durations = new LinkedHashMap<>();
    activities.forEach(one -> durations.put(one.id(), current.get(durations.size()).duration()));
    return durations;
  }

  /**
   * The choices once the rows of an options table have replaced their activities' modes. Rows that
   * only speed an activity up leave its present mode open too, as the last.
   *
   * @param toTime converts the table's durations to the network's unit
   */
  public ModeChoices with(OptionsTable table, UnaryOperator<BigDecimal> toTime) {
    Map<String, Integer> index = new HashMap<>();
    activities.forEach(activity -> index.put(activity.id(), index.size()));
    List<Activity> offered = new ArrayList<>(activities);
    List<Mode> planned = new ArrayList<>(current);
    Remarks remarks = new Remarks();
    boolean added = table.shape().addedCostOnly();
    for (Map.Entry<String, List<Mode>> entry : table.modes().entrySet()) {
      String id = entry.getKey();
      int j = requireNonNull(index.get(id));
      Mode own = current.get(j);
      Mode base = added ? own : Mode.of(0, 0, 0);
      List<Mode> rows = new ArrayList<>();
      for (Mode mode : entry.getValue()) {
        BigDecimal cost = mode.cost().add(base.cost());
        rows.add(
            new Mode(toTime.apply(mode.duration()), cost, mode.deviation().add(base.deviation())));
      }
      List<Mode> same =
          rows.stream().filter(row -> row.duration().compareTo(own.duration()) == 0).toList();
      boolean longer = rows.stream().anyMatch(row -> row.duration().compareTo(own.duration()) > 0);
      Actual actual = actuals.get(id);
      if (actual != null && actual.finish() != null) {
        if (same.size() < rows.size()) {
          remarks.add("rows for work that is done are not used", id);
        }
        rows = same.isEmpty() ? List.of(own) : List.of(normal(same));
      } else if (same.isEmpty() && !longer) {
        remarks.add(
            "no row has the present duration, so it stays an option, at the network's own cost",
            id);
        rows.add(own);
      } else if (actual != null && longer) {
        remarks.add(
            "for work that has begun, rows are remaining durations, and some exceed what remains",
            id);
      } else if (same.isEmpty()) {
        remarks.add("no row has the present duration, so every plan changes it", id);
      }
      offered.set(j, activities.get(j).withModes(rows));
      planned.set(j, same.isEmpty() ? own : normal(same));
    }
    List<String> all = new ArrayList<>(table.warnings());
    remarks.sendTo(text -> all.add("--options: " + text));
    boolean hasCosts =
        !addedCostOnly && current.stream().anyMatch(mode -> mode.cost().signum() > 0);
    return new ModeChoices(offered, planned, actuals, added && !hasCosts, all);
  }

  /** The cheapest mode; of several, the longest. */
  private static Mode normal(List<Mode> modes) {
    Comparator<Mode> longest = Comparator.comparing(Mode::duration).reversed();
    return Collections.min(modes, Comparator.comparing(Mode::cost).thenComparing(longest));
  }
}
