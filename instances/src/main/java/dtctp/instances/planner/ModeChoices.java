package dtctp.instances.planner;

import static java.util.Objects.requireNonNull;

import dtctp.core.Activity;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.core.io.Phrases;
import dtctp.instances.internal.read.OptionsTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * By activity of a network, the modes to choose from and the one that is planned now.
 *
 * @param actuals by id, the activities on which work has begun
 * @param addedCostOnly whether the costs are only what crashing adds
 */
public record ModeChoices(
    List<String> ids,
    List<List<Mode>> modes,
    List<Mode> current,
    Map<String, Actual> actuals,
    boolean addedCostOnly,
    List<String> warnings) {

  /** A table does not say which modes are planned now, so changes count from the normal ones. */
  public static ModeChoices of(Project project, boolean addedCostOnly) {
    List<Activity> activities = project.activities();
    return new ModeChoices(
        activities.stream().map(Activity::id).toList(),
        activities.stream().map(Activity::modes).toList(),
        activities.stream().map(activity -> normal(activity.modes())).toList(),
        Map.of(),
        addedCostOnly,
        List.of());
  }

  public Map<String, BigDecimal> currentDurations() {
    Map<String, BigDecimal> durations = new LinkedHashMap<>();
    ids.forEach(id -> durations.put(id, current.get(durations.size()).duration()));
    return durations;
  }

  /** The network's project with these modes. */
  public Project applyTo(Project network) {
    return Project.of(
        IntStream.range(0, ids.size())
            .mapToObj(j -> network.activities().get(j).withModes(modes.get(j)))
            .toList());
  }

  /**
   * The choices once the rows of an options table have replaced their activities' modes. Rows that
   * only speed an activity up leave its present mode open too, as the last.
   *
   * @param toTime converts the table's durations to the network's unit
   */
  public ModeChoices with(OptionsTable table, UnaryOperator<BigDecimal> toTime) {
    Map<String, Integer> index = new LinkedHashMap<>();
    ids.forEach(id -> index.put(id, index.size()));
    List<List<Mode>> offered = new ArrayList<>(modes);
    List<Mode> planned = new ArrayList<>(current);
    Map<String, List<String>> remarks = new LinkedHashMap<>();
    for (OptionsTable.Entry entry : table.entries()) {
      int j = requireNonNull(index.get(entry.id()));
      Mode own = current.get(j);
      List<Mode> rows = new ArrayList<>();
      for (Mode mode : entry.modes()) {
        Mode base = table.addedCostOnly() ? own : Mode.of(0, 0, 0);
        rows.add(
            new Mode(
                toTime.apply(mode.duration()),
                mode.cost().add(base.cost()),
                mode.deviation().add(base.deviation())));
      }
      List<Mode> same =
          rows.stream().filter(mode -> mode.duration().compareTo(own.duration()) == 0).toList();
      boolean longer =
          rows.stream().anyMatch(mode -> mode.duration().compareTo(own.duration()) > 0);
      Actual actual = actuals.get(entry.id());
      String remark = "";
      if (actual != null && actual.finish() != null) {
        remark = same.size() == rows.size() ? "" : "rows for work that is done are not used";
        rows = same.isEmpty() ? List.of(own) : List.of(normal(same));
      } else if (same.isEmpty() && !longer) {
        remark =
            "no row has the present duration, so it stays an option, at the network's own cost";
        rows.add(own);
      } else if (actual != null && longer) {
        remark =
            "for work that has begun, rows are remaining durations, and some exceed what remains";
      } else if (same.isEmpty()) {
        remark = "no row has the present duration, so every plan changes it";
      }
      offered.set(j, rows);
      planned.set(j, same.isEmpty() ? own : normal(same));
      remarks.computeIfAbsent(remark, none -> new ArrayList<>()).add(entry.id());
    }
    remarks.remove("");
    List<String> all = new ArrayList<>(table.warnings());
    remarks.forEach(
        (remark, concerned) ->
            all.add("--options: " + remark + " (" + Phrases.some(concerned) + ")"));
    boolean hasCosts =
        !addedCostOnly && current.stream().anyMatch(mode -> mode.cost().signum() > 0);
    return new ModeChoices(ids, offered, planned, actuals, table.addedCostOnly() && !hasCosts, all);
  }

  /** The cheapest mode; of several, the longest. */
  private static Mode normal(List<Mode> modes) {
    return modes.stream()
        .min(
            Comparator.comparing(Mode::cost)
                .thenComparing(Mode::duration, Comparator.reverseOrder()))
        .orElseThrow();
  }
}
