package dtctp.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
  void eachLimitEndsTheSearchOnceItIsReached() throws InterruptedException {
    Search counted = new Search(PROBLEM, Limits.work(3));
    counted.spend(2);
    assertFalse(counted.isOver());
    counted.spend(1);
    assertTrue(counted.isOver());
    assertEquals(List.of(3L, 3L), List.of(counted.workSpent(), counted.result().work()));

    long before = System.nanoTime();
    Search timed = new Search(PROBLEM, Limits.seconds(0.005));
    Thread.sleep(10);
    assertTrue(timed.isOver());
    assertEquals(0, timed.step(PROBLEM, Limits.seconds(1000)).remainingSeconds());
    double seconds = timed.result().seconds();
    assertTrue(seconds >= 0.005 && seconds <= (System.nanoTime() - before) / 1e9);

    Search stopped = new Search(PROBLEM, Limits.none());
    assertEquals(Double.POSITIVE_INFINITY, stopped.step(PROBLEM, Limits.none()).remainingSeconds());
    stopped.stop();
    assertTrue(stopped.isOver());
  }

  @Test
  void limitsKeepWhatWasSetAndRefuseNothingAtAll() {
    Limits limits =
        Limits.seconds(2)
            .withWork(3)
            .withStall(4)
            .withThreads(5)
            .withSeed(6)
            .withTarget(BigDecimal.TEN);
    assertEquals(
        List.of(2.0, 3L, 4L, 5, 6L, Optional.of(BigDecimal.TEN)),
        List.of(
            limits.seconds(),
            limits.work(),
            limits.stall(),
            limits.threads(),
            limits.seed(),
            limits.target()));
    assertThrows(InputException.class, () -> limits.withSeconds(0));
    assertThrows(InputException.class, () -> limits.withSeconds(Double.NaN));
    assertThrows(InputException.class, () -> limits.withWork(0));
    assertThrows(InputException.class, () -> limits.withStall(0));
    assertThrows(InputException.class, () -> limits.withThreads(0));
  }

  @Test
  void onlyAStrictImprovementIsKeptAndTold() {
    Search search = new Search(PROBLEM, Limits.none());
    List<String> heard = new ArrayList<>();
    search.onProgress(point -> heard.add(point.objective() + " " + point.bound()));
    assertEquals("unknown: no solution, bound none", search.result().toString());
    search.prove(BigDecimal.valueOf(2));
    search.prove(new BigDecimal("2.0"));
    search.prove(BigDecimal.ONE);
    search.offer(List.of(2));
    search.offer(List.of(2));
    assertEquals(List.of("null 2", "7 2"), heard);
    assertEquals(
        List.of(
            Optional.of(List.of(2)),
            Optional.of(BigDecimal.valueOf(7)),
            Optional.of(BigDecimal.valueOf(2))),
        List.of(search.bestModes(), search.bestObjective(), search.bestBound()));
    assertEquals(Optional.of(BigDecimal.valueOf(2)), search.result().bound());
    assertEquals("feasible: objective 7 with modes [2], bound 2", search.result().toString());
  }

  @Test
  void aSolversOwnRefutationIsTheResult() {
    Solver refutes = Search::proveInfeasible;
    assertEquals(Status.INFEASIBLE, refutes.solve(PROBLEM, Limits.none()).status());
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
