package dtctp.planning.presentation;

import dtctp.planning.plan.DetailedPlan;
import dtctp.planning.plan.PlannedActivity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A plan's work breakdown, without the levels at the top that hold everything. */
final class Wbs {
  /**
   * A row of a chart.
   *
   * @param heading the name of a group; for an activity's own row, empty
   * @param activities all that are in the group, or the one activity
   */
  record Line(int depth, String heading, List<PlannedActivity> activities) {
    boolean isHeading() {
      return !heading.isEmpty();
    }

    BigDecimal start() {
      return Collections.min(activities.stream().map(row -> row.scheduled().start()).toList());
    }

    BigDecimal finish() {
      return Collections.max(activities.stream().map(row -> row.scheduled().finish()).toList());
    }
  }

  private final DetailedPlan plan;
  private final int shared;

  Wbs(DetailedPlan plan) {
    this.plan = plan;
    List<List<String>> paths = plan.context().wbs().values().stream().distinct().toList();
    int levels = 0;
    while (share(paths, levels)) {
      levels++;
    }
    shared = levels;
  }

  /** An activity in no deeper group than all the others still has the name of that one. */
  String text(PlannedActivity row) {
    List<String> path = path(row);
    int from = Math.max(0, Math.min(shared, path.size() - 1));
    return String.join(" / ", path.subList(from, path.size()));
  }

  /** As Primavera lists them: a group's own activities by start, and then its groups. */
  List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    add(plan.activities(), 0, lines);
    return lines;
  }

  private void add(List<PlannedActivity> rows, int depth, List<Line> lines) {
    Map<String, List<PlannedActivity>> groups = new LinkedHashMap<>();
    List<Line> own = new ArrayList<>();
    for (PlannedActivity row : rows) {
      List<String> path = path(row);
      if (path.size() > shared + depth) {
        groups.computeIfAbsent(path.get(shared + depth), name -> new ArrayList<>()).add(row);
      } else {
        own.add(new Line(depth, "", List.of(row)));
      }
    }
    own.sort(Comparator.comparing(Line::start).thenComparing(Line::finish));
    lines.addAll(own);
    groups.forEach(
        (name, members) -> {
          lines.add(new Line(depth, name.isEmpty() ? "(no name)" : name, members));
          add(members, depth + 1, lines);
        });
  }

  private List<String> path(PlannedActivity row) {
    return plan.context().wbs().getOrDefault(row.activity().id(), List.of());
  }

  private static boolean share(List<List<String>> paths, int level) {
    return !paths.isEmpty()
        && paths.stream()
            .allMatch(
                path -> path.size() > level && path.get(level).equals(paths.get(0).get(level)));
  }
}
