package dtctp.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.calendar.ActivityCalendar;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.question.TimeRates;
import dtctp.core.testing.RandomCalendars;
import dtctp.core.testing.RandomProblems;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The checker on calendars. The module for schedules holds its dates against MPXJ's. */
class CalendarsTest {
  private static final WorkCalendar FIVE = WorkCalendar.weekly(LocalDate.parse("2027-03-01"), 5);
  private static final WorkCalendar SEVEN = WorkCalendar.weekly(LocalDate.parse("2027-03-01"), 7);

  /** Five days of pouring, nine of curing that end on Sunday 14 March, and two of stripping. */
  private static final Project SLAB =
      Project.of(
          List.of(
              new Activity("pour", List.of(), List.of(Mode.of(5, 0, 0))),
              new Activity("cure", List.of("pour"), List.of(Mode.of(9, 0, 0)))
                  .withCalendar(new ActivityCalendar(FIVE, SEVEN, ActivityCalendar.Ends.TASK)),
              new Activity("strip", List.of("cure"), List.of(Mode.of(2, 0, 0)))));

  @Test
  void curingGoesOnOverTheWeekendAndSlackCountsOnEachOwnCalendar() {
    Solution plan =
        Checker.check(Problem.of(SLAB, CostModel.NOMINAL).deadline(17), List.of(1, 1, 1))
            .orElseThrow();
    assertEquals(
        List.of("2027-03-01 2027-03-05 5", "2027-03-06 2027-03-14 7", "2027-03-15 2027-03-16 5"),
        plan.schedule().stream()
            .map(
                row ->
                    row.own().startDate().toLocalDate()
                        + " "
                        + row.own().lastDay()
                        + " "
                        + row.slack())
            .toList());
    assertEquals(BigDecimal.valueOf(12), plan.makespan());
  }

  @Test
  void ratesCountAMilestoneOrCalendarDays() {
    BigDecimal ten = BigDecimal.TEN;
    BigDecimal none = BigDecimal.ZERO;
    BigDecimal eight = BigDecimal.valueOf(8);
    Function<TimeRates, String> cost =
        rates ->
            Checker.check(
                    Problem.of(SLAB, CostModel.NOMINAL).rates(List.of(rates)), List.of(1, 1, 1))
                .orElseThrow()
                .objective()
                .toString();
    assertEquals("160", cost.apply(new TimeRates(null, true, ten, none, none, none)));
    assertEquals("60", cost.apply(new TimeRates("cure", true, none, eight, ten, none)));
    assertEquals("20", cost.apply(new TimeRates("cure", false, none, eight, ten, none)));
    assertEquals("-30", cost.apply(new TimeRates("pour", false, none, eight, none, ten)));
    assertThrows(
        InputException.class,
        () -> cost.apply(new TimeRates("paint", false, ten, none, none, none)));
  }

  /** This holds the backward pass to the forward one. */
  @Test
  void slackIsTheLongestDelayThatIsStillOnTime() {
    int tried = 0;
    for (int seed = 0; seed < 300; seed++) {
      Problem problem = RandomCalendars.small(seed, CostModel.NOMINAL);
      List<Integer> modes = RandomProblems.modes(new Random(seed), problem.project());
      List<ScheduledActivity> rows =
          Checker.check(problem, modes).map(Solution::schedule).orElse(List.of());
      for (int j = 0; j < rows.size() && problem.project().hasCalendars(); j++, tried++) {
        ScheduledActivity row = rows.get(j);
        WorkCalendar own = row.activity().calendar().orElseThrow().own();
        long latest = own.minutes(row.own().start()) + own.minutes(row.slack());
        for (int beyond = 0; beyond < 2; beyond++) {
          List<Activity> delayed = new ArrayList<>(problem.project().activities());
          delayed.set(j, row.activity().withStartAfter(own.days((double) (latest + beyond))));
          Project project = Project.of(delayed);
          Problem open =
              problem
                  .project(Project.of(delayed.stream().map(one -> one.withFinishBy(null)).toList()))
                  .deadline(20_000);
          boolean onTime =
              Checker.check(open, modes).orElseThrow().schedule().stream()
                  .allMatch(one -> meetsItsLimits(one, project, problem.deadline()));
          assertEquals(beyond == 0, onTime, "seed " + seed);
        }
      }
    }
    assertTrue(tried > 500, tried + " were tried");
  }

  private static boolean meetsItsLimits(
      ScheduledActivity row, Project project, BigDecimal deadline) {
    return row.finish().compareTo(deadline) <= 0
        && project.activities().stream()
            .filter(one -> one.id().equals(row.activity().id()))
            .flatMap(one -> one.finishBy().stream())
            .allMatch(date -> row.own().finish().compareTo(date) <= 0);
  }
}
