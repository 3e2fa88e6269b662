package dtctp.planning;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.testing.Enumeration;
import dtctp.instances.outline.Actual;
import dtctp.instances.planner.ProjectContext;
import dtctp.planning.plan.DetailedPlan;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A project small enough to plan by hand. As it stands it takes 10 days and costs 1,300. Digging
 * saves 2 days for 60, and the walls 1 more for 300. The garden runs beside the walls.
 */
public final class House {
  public static final Project PROJECT =
      Project.of(
          List.of(
              new Activity("a", List.of(), List.of(Mode.of(4, 100, 10), Mode.of(2, 160, 10)))
                  .withName("Dig <i>{{title}}"),
              new Activity("b", List.of("a"), List.of(Mode.of(6, 1000, 50), Mode.of(5, 1300, 50)))
                  .withName("=Walls"),
              new Activity("c", List.of("a"), List.of(Mode.of(3, 200, 0))).withName("Garden"),
              new Activity("m", List.of("b", "c"), List.of(Mode.of(0, 0, 0))).withName("Done")));

  public static final Problem NOMINAL = Problem.of(PROJECT, CostModel.NOMINAL);
  public static final Problem IN_EIGHT_DAYS = NOMINAL.model(CostModel.HAZIR1).gamma(1).deadline(8);

  /** Five days a week from a Monday. */
  public static final WorkCalendar CALENDAR = WorkCalendar.weekly(LocalDate.of(2027, 1, 4), 5);

  public static final ProjectContext DATED = context("day", CALENDAR, Map.of(), false);
  public static final ProjectContext BARE = context("", null, Map.of(), false);

  private House() {}

  public static ProjectContext context(
      String unit, WorkCalendar calendar, Map<String, Actual> actuals, boolean addedCostOnly) {
    List<Mode> current = PROJECT.activities().stream().map(each -> each.modes().get(0)).toList();
    return new ProjectContext(
        "Ann's house",
        unit,
        calendar,
        current,
        actuals,
        Set.of(),
        List.of(),
        Map.of(),
        null,
        addedCostOnly,
        List.of());
  }

  public static Session session() {
    return new Session(new Enumeration(), Limits.none());
  }

  public static DetailedPlan plan(Answer answer, ProjectContext context) {
    return DetailedPlan.of(answer.problem(), answer.solution(), context);
  }
}
