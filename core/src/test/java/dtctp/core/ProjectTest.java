package dtctp.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.network.Network;
import dtctp.core.question.Gamma;
import dtctp.core.solving.ScaledProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ProjectTest {
  private static Activity activity(String id, String... predecessors) {
    return new Activity(id, List.of(predecessors), List.of(Mode.of(10, 5, 1), Mode.of(3, 9, 2)));
  }

  private static void assertRefused(String cause, Executable action) {
    String message = assertThrows(InputException.class, action).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void namesACycleLinkByLinkWithoutItsApproach() {
    assertRefused(
        ": b -> c -> d -> b;",
        () ->
            Project.of(
                List.of(
                    activity("e", "b"),
                    activity("b", "a", "d"),
                    activity("c", "b"),
                    activity("d", "c"),
                    activity("a"))));
    assertRefused("a -> a", () -> Project.of(List.of(activity("a", "a"))));
  }

  @Test
  void refusesOtherFaults() {
    Problem problem = Problem.of(Project.of(List.of(activity("a"))), CostModel.SLACK);
    assertRefused("unknown predecessor 'x'", () -> Project.of(List.of(activity("a", "x"))));
    assertRefused("given twice", () -> Project.of(List.of(activity("a"), activity("a"))));
    assertRefused("no activities", () -> Project.of(List.of()));
    assertRefused("cost -1 is negative", () -> Mode.of(1, -1, 0));
    assertRefused("digits", () -> problem.deadline(new BigDecimal("1e999999999")));
    assertRefused("0 to 1", () -> problem.gamma(2));
    assertRefused("hazir3", () -> CostModel.named("hazir4"));
    assertRefused("101%", () -> Gamma.parse("101%"));
    assertRefused("too long", () -> new ScaledProblem(problem.deadline(new BigDecimal("1e17"))));
  }

  @Test
  void thetaAndSharesRoundDown() {
    Project project = Project.of(List.of(activity("a"), activity("b", "a")));
    assertEquals(
        BigDecimal.valueOf(10),
        Problem.of(project, CostModel.NOMINAL).theta(new BigDecimal("0.35")).deadline());
    assertEquals(7, Gamma.parse("25%").of(31));
    assertEquals(29, Gamma.parse("29%").of(100));
  }

  @Test
  void countsFollowersAcrossBlocksWithoutCountingOneTwice() {
    List<Activity> ladder = new ArrayList<>(List.of(activity("0"), activity("1", "0")));
    for (int j = 2; j < 2500; j++) {
      ladder.add(activity("" + j, "" + (j - 1), "" + (j - 2)));
    }
    int[] counts = new Network(ladder).transitiveSuccessorCounts();
    for (int j = 0; j < counts.length; j++) {
      assertEquals(counts.length - 1 - j, counts[j]);
    }
  }
}
