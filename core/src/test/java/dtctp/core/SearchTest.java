package dtctp.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class SearchTest {
  private static final Problem PROBLEM =
      Problem.of(
              Project.of(
                  List.of(
                      new Activity(
                          "a",
                          List.of(),
                          List.of(Mode.of(2, 10, 0), Mode.of(4, 7, 0), Mode.of(9, 1, 0))))),
              CostModel.NOMINAL)
          .deadline(5);

  @Test
  void optimalNeedsABoundThatMeetsTheSolution() {
    Search search = new Search(PROBLEM, Limits.none());
    search.offer(List.of(3));
    assertEquals(Status.UNKNOWN, search.result().status());
    search.offer(List.of(2));
    search.offer(List.of(1));
    search.prove(new BigDecimal("6.9"));
    assertEquals(Status.FEASIBLE, search.result().status());
    assertFalse(search.isOver());
    search.prove(new BigDecimal("7.00"));
    assertEquals(Status.OPTIMAL, search.result().status());
    assertTrue(search.isOver());
    assertEquals(3, search.result().trace().size());
  }

  @Test
  void noFalseClaimGetsOut() {
    List<Solver> liars =
        List.of(
            search -> search.offer(List.of(3), BigDecimal.ONE),
            search -> search.offer(List.of(4), BigDecimal.ONE),
            search -> search.offer(List.of(1), BigDecimal.ONE),
            search -> {
              search.offer(List.of(2));
              search.prove(BigDecimal.TEN);
            },
            search -> {
              search.offer(List.of(2));
              search.proveInfeasible();
            });
    for (Solver liar : liars) {
      assertThrows(FalseAnswerException.class, () -> liar.solve(PROBLEM, Limits.none()));
    }
  }

  @Test
  void anImpossibleDeadlineNeedsNoSolver() {
    Solver unused = search -> fail("it was called");
    assertEquals(Status.INFEASIBLE, unused.solve(PROBLEM.deadline(1), Limits.none()).status());
  }

  @Test
  void aBonusCanMakeObjectiveBoundAndTargetNegative() {
    Problem early = PROBLEM.due(BigDecimal.valueOf(5)).bonus(BigDecimal.TEN);
    Search search = new Search(early, Limits.none().withTarget(BigDecimal.valueOf(-15)));
    search.offer(List.of(2));
    search.prove(BigDecimal.valueOf(-25));
    assertFalse(search.isOver());
    search.offer(List.of(1));
    assertTrue(search.isOver());
    assertEquals(Status.FEASIBLE, search.result().status());
    search.prove(BigDecimal.valueOf(-20));
    assertEquals(Status.OPTIMAL, search.result().status());
    assertEquals(BigDecimal.valueOf(-30), search.result().solution().orElseThrow().dueDateCost());
  }

  @Test
  void anImprovementRestartsTheStallCount() {
    Search search = new Search(PROBLEM, Limits.none().withStall(10));
    search.spend(9);
    search.offer(List.of(1));
    search.spend(9);
    assertFalse(search.isOver());
    search.spend(1);
    assertTrue(search.isOver());
  }

  @Test
  void aStepEndsWithItsSearch() {
    Search search = new Search(PROBLEM, Limits.none().withTarget(BigDecimal.TEN));
    Search step = search.step(PROBLEM, Limits.none());
    assertFalse(step.isOver());
    search.offer(List.of(1));
    assertTrue(step.isOver());
  }
}
