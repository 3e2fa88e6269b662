package dtctp.planning.presentation;

import dtctp.core.Disruption;
import dtctp.core.calendar.WorkCalendar;
import dtctp.output.text.Columns;
import dtctp.planning.plan.DetailedPlan;
import dtctp.planning.plan.PlannedActivity;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a plan's tables. Each output chooses its own from these. */
enum PlanColumn {
  ACTIVITY((plan, row) -> row.activity().id()),
  NAME((plan, row) -> row.activity().name()),
  MODE((plan, row) -> row.scheduled().modeNumber()),
  DURATION((plan, row) -> row.duration()),
  START((plan, row) -> row.scheduled().start()),
  FINISH((plan, row) -> row.scheduled().finish()),
  START_DATE((plan, row) -> row.dates() == null ? null : row.dates().start().toLocalDate()),
  FINISH_DATE((plan, row) -> row.dates() == null ? null : lastDay(row.dates())),
  PROGRESS((plan, row) -> word(row.state(), PlannedActivity.WorkState.WAITING)),
  SLACK((plan, row) -> row.scheduled().slack()),
  FLOAT((plan, row) -> row.totalFloat()),
  CRITICAL((plan, row) -> row.scheduled().critical() ? "yes" : "no"),
  DRIVING((plan, row) -> row.driving() ? "yes" : "no"),
  COST((plan, row) -> row.scheduled().mode().cost()),
  DEVIATION((plan, row) -> row.scheduled().mode().deviation()),
  DISRUPTION((plan, row) -> word(row.scheduled().disruption(), Disruption.NONE)),
  FROM_DURATION((plan, row) -> row.before().duration()),
  TO_DURATION((plan, row) -> row.duration()),
  ADDED_COST((plan, row) -> row.addedCost()),
  CHANGE(DetailedPlan::describe);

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

  @SuppressWarnings("ImmutableEnumChecker") // none has any state
  final BiFunction<DetailedPlan, PlannedActivity, @Nullable Object> value;

  PlanColumn(BiFunction<DetailedPlan, PlannedActivity, @Nullable Object> value) {
    this.value = value;
  }

  static Columns<PlannedActivity> stored(DetailedPlan plan) {
    return columns(plan, STORED.stream());
  }

  static Columns<PlannedActivity> ofChanges(DetailedPlan plan) {
    return columns(plan, CHANGES.stream());
  }

  /** The schedule for people. */
  static Columns<PlannedActivity> shown(DetailedPlan plan, Predicate<PlanColumn> wanted) {
    return columns(
        plan, STORED.stream().sorted().filter(wanted).filter(c -> c != NAME || plan.hasNames()));
  }

  private static Columns<PlannedActivity> columns(DetailedPlan plan, Stream<PlanColumn> chosen) {
    Columns<PlannedActivity> columns = new Columns<>();
    chosen
        .filter(column -> column.appliesTo(plan))
        .forEach(
            c -> columns.add(c.name().toLowerCase(Locale.ROOT), row -> c.value.apply(plan, row)));
    return columns;
  }

  /** The screen is narrow: dates stand for the times, and the driving path has its own line. */
  boolean isOnScreen(DetailedPlan plan) {
    return switch (this) {
      case DRIVING -> false;
      case START, FINISH -> !plan.hasDates();
      case DEVIATION -> plan.problem().project().hasUncertainty();
      case DISRUPTION -> DEVIATION.isOnScreen(plan) || plan.problem().gamma() > 0;
      default -> true;
    };
  }

  private boolean appliesTo(DetailedPlan plan) {
    return switch (this) {
      case START_DATE, FINISH_DATE -> plan.hasDates();
      case PROGRESS -> !plan.context().actuals().isEmpty();
      default -> true;
    };
  }

  private static LocalDate lastDay(PlannedActivity.DateSpan dates) {
    return dates.start().equals(dates.finish())
        ? dates.start().toLocalDate()
        : WorkCalendar.lastDay(dates.finish());
  }

  private static <E extends Enum<E>> String word(E value, E usual) {
    return value == usual ? "" : value.name().toLowerCase(Locale.ROOT);
  }
}
