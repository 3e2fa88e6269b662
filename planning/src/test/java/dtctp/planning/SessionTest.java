package dtctp.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.FalseAnswerException;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Solver;
import dtctp.core.Status;
import dtctp.instances.Projects;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SessionTest {
  private static final Problem CASE = Problem.of(Projects.caseStudy(), CostModel.NOMINAL);
  private static final List<Integer> FASTEST = Collections.nCopies(7, 1);

  @Test
  @Timeout(60)
  void answersWithoutWaitingForASolverThatIgnoresTheStop() {
    Semaphore release = new Semaphore(0);
    Solver deaf =
        search -> {
          search.prove(BigDecimal.valueOf(100));
          search.offer(FASTEST);
          release.acquireUninterruptibly();
        };
    Session session = new Session(deaf, Limits.none());
    session.onProgress((problem, progress) -> session.interrupt());
    Answer answer = session.solve(CASE);
    release.release();
    assertEquals(Status.FEASIBLE, answer.status());
    assertEquals(new BigDecimal("170.5"), answer.objective());
    assertEquals(new BigDecimal("41.349"), answer.gapPercent());
    assertEquals(2, answer.trace().size());
  }

  /** The plan costs 170.5, and a bonus of 1 for each day before the due date comes off that. */
  @ParameterizedTest
  @CsvSource({"230.5, -5, 100", "240.5, -20, 50", "220.5, -10, 200", "230.5, 0, 0"})
  void theGapMakesSenseAroundZero(BigDecimal due, BigDecimal bound, BigDecimal gap) {
    Solver bounding =
        search -> {
          search.offer(FASTEST);
          search.prove(bound);
        };
    Answer answer = new Session(bounding, Limits.none()).solve(CASE.due(due).bonus(BigDecimal.ONE));
    assertEquals(gap, answer.gapPercent());
  }

  @Test
  void whereTimeRunsOutBeforeTheFirstPlanTheFastestModesServe() {
    assertEquals(Status.UNKNOWN, new Session(search -> {}, Limits.none()).solve(CASE).status());
    Session session = new Session(search -> search.prove(BigDecimal.ONE), Limits.none());
    session.onProgress((problem, progress) -> session.interrupt());
    assertEquals(FASTEST, session.solve(CASE).solution().modes());
  }

  @Test
  void aFalseAnswerReachesTheCaller() {
    Session session = new Session(search -> search.offer(FASTEST, BigDecimal.ONE), Limits.none());
    assertThrows(FalseAnswerException.class, () -> session.solve(CASE));
  }

  @Test
  void aProjectWithoutOptionsNeedsNoSolver() {
    Session session =
        new Session(
            search -> {
              throw new AssertionError("it was asked");
            },
            Limits.none());
    List<Integer> slowest = List.of(1, 1, 1, 1);

    Answer answer = session.solve(ChosenModes.only(House.NOMINAL, slowest));

    assertEquals(Status.OPTIMAL, answer.status());
    assertEquals(BigDecimal.valueOf(1300), answer.objective());
    assertEquals(
        Status.INFEASIBLE, session.solve(ChosenModes.only(House.IN_EIGHT_DAYS, slowest)).status());
    assertTrue(
        ChosenModes.price(House.IN_EIGHT_DAYS, slowest)
            .reason()
            .startsWith("these modes take 10 and miss the deadline 8"));
  }
}
