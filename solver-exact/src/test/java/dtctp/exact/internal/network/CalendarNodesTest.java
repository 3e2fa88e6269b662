package dtctp.exact.internal.network;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.calendar.ActivityCalendar;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.solving.ScaledProblem;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** If the network loses a plan that is on time, any dearer one can pass for optimal. */
class CalendarNodesTest {
  private static final WorkCalendar DAYS =
      new WorkCalendar(
          "days",
          LocalDateTime.parse("2027-03-01T08:00"),
          Collections.nCopies(7, List.of(new WorkCalendar.Shift(480, 960))),
          Map.of());
  private static final WorkCalendar CLOCK = WorkCalendar.clock(DAYS.origin());

  @ParameterizedTest
  @EnumSource
  void aLeadMayReachFarBeforeTheStart(CostModel model) {
    assertEveryLinkKeepsItsPlan(model, -30);
  }

  @ParameterizedTest
  @EnumSource
  void aMapMayJumpJustAfterTheLastLateStart(CostModel model) {
    assertEveryLinkKeepsItsPlan(model, 0);
  }

  private static void assertEveryLinkKeepsItsPlan(CostModel model, int lag) {
    for (LinkType type : LinkType.values()) {
      for (int days = 0; days < 4; days++) {
        Activity tail =
            new Activity("pour", List.of(), List.of(Mode.of(days % 2, 1, 1), Mode.of(9, 0, 1)));
        Activity head =
            new Activity(
                    "cure",
                    List.of(),
                    List.of(
                        new Mode(
                            BigDecimal.valueOf(days / 2 * 5L, 1), BigDecimal.ONE, BigDecimal.ONE)))
                .withLinks(List.of(new Link("pour", type, BigDecimal.valueOf(lag), DAYS)))
                .withCalendar(new ActivityCalendar(DAYS, CLOCK, ActivityCalendar.Ends.TASK));
        for (int deadline = 1; deadline <= 6; deadline++) {
          Problem problem =
              Problem.of(Project.of(List.of(tail, head)), model).gamma(1).deadline(deadline);
          ScaledProblem scaled = new ScaledProblem(problem);
          assertTrue(
              !problem.isFeasible()
                  || new Windows(new TimeGrid(new TimeNetwork(scaled, scaled.graph), 1))
                      .propagate(),
              type + ", " + days + ", " + problem);
        }
      }
    }
  }
}
