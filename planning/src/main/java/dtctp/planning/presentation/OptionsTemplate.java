package dtctp.planning.presentation;

import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.instances.planner.PlannerInput;
import dtctp.instances.reading.Ids;
import dtctp.output.text.Columns;
import dtctp.planning.Wording;
import dtctp.planning.plan.DetailedPlan;
import dtctp.planning.plan.PlannedActivity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The table in which a planner says how the remaining work could be sped up. Its reader must know
 * each column that only informs, which is why {@code TemplateColumns} lists them.
 */
public final class OptionsTemplate {
  /** Only an activity's first row, that of its present mode, describes it. */
  private record Row(PlannedActivity planned, Mode mode, boolean first, Optional<Mode> crash) {}

  private final List<Row> rows = new ArrayList<>();
  private final Columns<Row> columns = new Columns<>();
  private final @Nullable CrashRule rule;

  public OptionsTemplate(PlannerInput input, @Nullable CrashRule rule) {
    this.rule = rule;
    Project project = input.project();
    DetailedPlan plan = PresentPlan.of(project, input.context());
    // The milestones that only carry a date are not the schedule's, and can have no options.
    Optional<Set<String>> own =
        input.schedule().map(file -> file.ownModes().currentById().keySet());
    for (int j = 0; j < project.size(); j++) {
      PlannedActivity row = plan.activities().get(j);
      if (row.state() != PlannedActivity.WorkState.DONE
          && own.map(ids -> ids.contains(row.activity().id())).orElse(true)) {
        add(row, project.activities().get(j).modes());
      }
    }
    rows.sort(
        Comparator.comparing((Row row) -> row.planned.totalFloat())
            .thenComparing(row -> row.planned.scheduled().start()));
    if (unpriced() > 0 && unpriced() == count(row -> !row.planned.isMilestone())) {
      throw new InputException(
          "the work that remains has no costs, so a share of them would make crashing free; give a price for each day saved, as in --crash 20%:500/day");
    }
    columns.add("activity", row -> Ids.toCell(row.planned.activity().id()));
    describe("name", row -> row.activity().name());
    describe("wbs", new Wbs(plan)::text);
    if (project.hasCalendars()) {
      describe(
          "calendar", row -> row.activity().calendar().map(its -> its.own().name()).orElse(null));
    }
    describe("float", row -> new BigDecimal(Wording.rounded(row.totalFloat())));
    describe("start_date", row -> PlanColumn.START_DATE.value.apply(plan, row));
    describe("finish_date", row -> PlanColumn.FINISH_DATE.value.apply(plan, row));
    columns.add("duration", row -> row.mode.duration());
    columns.add("cost", row -> row.mode.cost());
    if (project.hasUncertainty()) {
      columns.add("deviation", row -> row.mode.deviation());
    }
    columns.add("crash_duration", row -> row.crash.map(Mode::duration).orElse(null));
    columns.add("crash_cost", row -> row.crash.map(Mode::cost).orElse(null));
  }

  public List<List<@Nullable Object>> cells() {
    return columns.cells(rows);
  }

  public String csv() {
    return columns.table(rows).csv();
  }

  public long activities() {
    return count(row -> true);
  }

  /** What the rule has filled in, or else what the planner is to. */
  public String advice() {
    if (rule == null) {
      return "where work can be sped up, fill in crash_duration and crash_cost, which is its whole cost then";
    }
    long filled = count(row -> row.crash.isPresent());
    return "the rule filled %s of %s activities; it skipped %s without a cost, and %s that are too short or have options"
        .formatted(filled, activities(), unpriced(), activities() - filled - unpriced());
  }

  private void add(PlannedActivity row, List<Mode> modes) {
    Mode present = row.before();
    List<Mode> others = modes.stream().filter(mode -> !mode.equals(present)).toList();
    Optional<Mode> crash =
        rule != null && others.isEmpty() ? rule.crash(present) : Optional.empty();
    rows.add(new Row(row, present, true, crash));
    others.forEach(mode -> rows.add(new Row(row, mode, false, Optional.empty())));
  }

  private void describe(String heading, Function<PlannedActivity, @Nullable Object> value) {
    columns.add(heading, row -> row.first ? value.apply(row.planned) : null);
  }

  private long unpriced() {
    return count(row -> rule != null && !row.planned.isMilestone() && !rule.canPrice(row.mode));
  }

  private long count(Predicate<Row> test) {
    return rows.stream().filter(Row::first).filter(test).count();
  }
}
