package dtctp.planning.plan;

import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.ScheduledActivity;
import dtctp.core.Solution;
import dtctp.core.calendar.OwnTimes;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.io.Decimals;
import dtctp.instances.outline.Actual;
import dtctp.instances.planner.EarliestTimes;
import dtctp.instances.planner.ProjectContext;
import dtctp.planning.ContractDates;
import dtctp.planning.Wording;
import dtctp.planning.plan.PlannedActivity.DateSpan;
import dtctp.planning.plan.PlannedActivity.WorkState;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A solution, with all that every output says about it worked out once.
 *
 * @param activities in file order
 * @param drivingPath the ids along one longest path; empty if all the work is done
 */
public record DetailedPlan(
    Problem problem,
    Solution solution,
    ProjectContext context,
    List<PlannedActivity> activities,
    List<String> drivingPath) {

  public static DetailedPlan of(Problem problem, Solution solution, ProjectContext context) {
    Problem tight = problem.model(CostModel.NOMINAL).deadline(solution.makespan());
    Optional<LocalDateTime> end =
        solution.schedule().stream()
            .map(ScheduledActivity::own)
            .filter(Objects::nonNull)
            .map(OwnTimes::finishDate)
            .max(Comparator.naturalOrder());
    tight = end.isPresent() ? ContractDates.finishBy(tight, any -> true, end.get()) : tight;
    List<ScheduledActivity> floats =
        Checker.check(tight, solution.modes()).orElseThrow().schedule();
    DrivingPaths paths =
        new DrivingPaths(solution, id -> state(context.actuals().get(id)) == WorkState.DONE);
    Set<String> driving = paths.all();
    WorkCalendar calendar = context.calendar();
    boolean dated = calendar != null && calendar.covers(solution.makespan());
    List<PlannedActivity> activities = new ArrayList<>();
    for (ScheduledActivity row : solution.schedule()) {
      int j = activities.size();
      String id = row.activity().id();
      Actual actual = context.actuals().get(id);
      activities.add(
          new PlannedActivity(
              row,
              context.current().get(j),
              floats.get(j).slack(),
              driving.contains(id),
              state(actual),
              dated && calendar != null
                  ? dates(row, actual, context.startMilestones().contains(id), calendar)
                  : null));
    }
    return new DetailedPlan(problem, solution, context, activities, paths.one());
  }

  /**
   * Where no deadline was given and time has a price, says that slack counts from a deadline long
   * after the finish.
   */
  public static Optional<String> looseDeadline(Problem problem, Solution solution) {
    BigDecimal spare = problem.deadline().subtract(solution.makespan());
    return spare.signum() == 0
        ? Optional.empty()
        : Optional.of(
            ("no deadline was given, so slack counts from %s, the makespan of the slowest modes, which"
                    + " is %s after this plan's finish. The criticality models (hazir2, hazir3, slack)"
                    + " then see little risk; go by float and the driving path, or give --deadline %s")
                .formatted(
                    Decimals.text(problem.deadline()),
                    Decimals.text(spare),
                    Decimals.text(solution.makespan())));
  }

  public List<PlannedActivity> byStart() {
    return activities.stream()
        .sorted(
            Comparator.<PlannedActivity, BigDecimal>comparing(row -> row.scheduled().start())
                .thenComparing(row -> row.scheduled().finish()))
        .toList();
  }

  /** The activities whose duration or cost the plan changes, in the order in which they start. */
  public List<PlannedActivity> changes() {
    return byStart().stream().filter(PlannedActivity::isChanged).toList();
  }

  /** A change in words: "Excavation, 8 to 5 days, +7,000". */
  public String describe(PlannedActivity change) {
    Activity activity = change.activity();
    return "%s, %s to %s%s, %s"
        .formatted(
            activity.name().isEmpty() ? "activity " + activity.id() : activity.name(),
            Decimals.text(change.before().duration()),
            Decimals.text(change.duration()),
            context.unitAfter(change.duration()),
            Wording.signedMoney(change.addedCost()));
  }

  /** What the changes add to the nominal cost. */
  public BigDecimal addedCost() {
    return Decimals.normal(
        activities.stream()
            .map(PlannedActivity::addedCost)
            .reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  /** The schedule without the changes. */
  public List<ScheduledActivity> before() {
    return EarliestTimes.of(problem.project(), j -> activities.get(j).before());
  }

  /** The default deadline, the makespan of the slowest modes, is nobody's limit. */
  public boolean hasDeadline() {
    return problem.deadline().compareTo(problem.project().slowestMakespan()) != 0;
  }

  public boolean hasNames() {
    return activities.stream().anyMatch(row -> !row.activity().name().isEmpty());
  }

  public boolean hasDates() {
    return activities.get(0).dates() != null;
  }

  private static WorkState state(@Nullable Actual actual) {
    return actual == null
        ? WorkState.WAITING
        : actual.finish() == null ? WorkState.BEGUN : WorkState.DONE;
  }

  private static DateSpan dates(
      ScheduledActivity row, @Nullable Actual actual, boolean marksStart, WorkCalendar calendar) {
    if (actual != null && actual.finish() != null) {
      return new DateSpan(actual.start(), actual.finish());
    }
    OwnTimes own = row.own();
    BigDecimal begins = EarliestTimes.ownStart(row);
    LocalDateTime start = EarliestTimes.calendarOf(row.activity(), calendar).start(begins);
    LocalDateTime finish = own == null ? calendar.finish(row.finish()) : own.finishDate();
    if (!finish.isAfter(start)) {
      // A milestone belongs to the evening of the work before it, unless a date holds it back.
      Activity activity = row.activity();
      boolean held =
          activity.startAfter().equals(Optional.of(begins))
              && !activity.finishBy().equals(Optional.of(begins));
      return held || marksStart ? new DateSpan(start, start) : new DateSpan(finish, finish);
    }
    return new DateSpan(start, finish);
  }
}
