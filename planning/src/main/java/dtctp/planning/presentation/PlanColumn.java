package dtctp.planning.presentation;

import dtctp.core.Disruption;
import dtctp.instances.planner.WorkCalendar;
import dtctp.output.text.TextTable;
import dtctp.planning.plan.DetailedPlan;
import dtctp.planning.plan.PlannedActivity;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The columns of a plan's tables. Each output chooses its own from these. */
enum PlanColumn {
  ACTIVITY,
  NAME,
  MODE,
  DURATION,
  START,
  FINISH,
  START_DATE,
  FINISH_DATE,
  PROGRESS,
  SLACK,
  FLOAT,
  CRITICAL,
  DRIVING,
  COST,
  DEVIATION,
  DISRUPTION,
  FROM_DURATION,
  TO_DURATION,
  ADDED_COST,
  CHANGE;

  /** Programs read {@code schedule.csv}, so new columns go at its end. */
  private static final List<PlanColumn> STORED =
      List.of(
          ACTIVITY,
          MODE,
          DURATION,
          START,
          FINISH,
          SLACK,
          CRITICAL,
          COST,
          DEVIATION,
          DISRUPTION,
          FLOAT,
          DRIVING,
          NAME,
          START_DATE,
          FINISH_DATE,
          PROGRESS);

  private static final List<PlanColumn> CHANGES =
      List.of(
          ACTIVITY,
          NAME,
          FROM_DURATION,
          TO_DURATION,
          ADDED_COST,
          MODE,
          START_DATE,
          FINISH_DATE,
          CHANGE);

  static List<PlanColumn> stored(DetailedPlan plan) {
    return STORED.stream().filter(column -> column.appliesTo(plan)).toList();
  }

  static List<PlanColumn> ofChanges(DetailedPlan plan) {
    return CHANGES.stream().filter(column -> column.appliesTo(plan)).toList();
  }

  /** The schedule for people. */
  static List<PlanColumn> shown(DetailedPlan plan) {
    return Arrays.stream(values())
        .filter(column -> STORED.contains(column) && column.appliesTo(plan))
        .filter(column -> column != NAME || plan.hasNames())
        .toList();
  }

  /** The headings, and then a row for each activity. */
  static List<List<@Nullable Object>> cells(
      DetailedPlan plan, List<PlanColumn> columns, List<PlannedActivity> rows) {
    List<List<@Nullable Object>> cells = new ArrayList<>();
    cells.add(new ArrayList<>(columns.stream().map(PlanColumn::heading).toList()));
    for (PlannedActivity row : rows) {
      List<@Nullable Object> line = new ArrayList<>();
      columns.forEach(column -> line.add(column.value(plan, row)));
      cells.add(line);
    }
    return cells;
  }

  static TextTable table(DetailedPlan plan, List<PlanColumn> columns, List<PlannedActivity> rows) {
    TextTable table = new TextTable(columns.stream().map(PlanColumn::heading).toList());
    cells(plan, columns, rows).stream().skip(1).forEach(table::addRow);
    return table;
  }

  private String heading() {
    return name().toLowerCase(Locale.ROOT);
  }

  private boolean appliesTo(DetailedPlan plan) {
    return switch (this) {
      case START_DATE, FINISH_DATE -> plan.hasDates();
      case PROGRESS -> !plan.context().actuals().isEmpty();
      default -> true;
    };
  }

  @Nullable Object value(DetailedPlan plan, PlannedActivity row) {
    return switch (this) {
      case ACTIVITY -> row.activity().id();
      case NAME -> row.activity().name();
      case MODE -> row.scheduled().modeNumber();
      case DURATION, TO_DURATION -> row.duration();
      case START -> row.scheduled().start();
      case FINISH -> row.scheduled().finish();
      case START_DATE, FINISH_DATE -> date(row.dates());
      case PROGRESS -> word(row.state(), PlannedActivity.WorkState.WAITING);
      case SLACK -> row.scheduled().slack();
      case FLOAT -> row.totalFloat();
      case CRITICAL -> row.scheduled().critical() ? "yes" : "no";
      case DRIVING -> row.driving() ? "yes" : "no";
      case COST -> row.scheduled().mode().cost();
      case DEVIATION -> row.scheduled().mode().deviation();
      case DISRUPTION -> word(row.scheduled().disruption(), Disruption.NONE);
      case FROM_DURATION -> row.before().duration();
      case ADDED_COST -> row.addedCost();
      case CHANGE -> plan.describe(row);
    };
  }

  private @Nullable LocalDate date(PlannedActivity.@Nullable DateSpan dates) {
    if (dates == null) {
      return null;
    }
    return this == START_DATE || dates.start().equals(dates.finish())
        ? dates.start().toLocalDate()
        : WorkCalendar.lastDay(dates.finish());
  }

  private static <E extends Enum<E>> String word(E value, E usual) {
    return value == usual ? "" : value.name().toLowerCase(Locale.ROOT);
  }
}
