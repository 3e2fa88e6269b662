package dtctp.core.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Limits;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Result;
import dtctp.core.Search;
import dtctp.core.Solution;
import dtctp.core.Solver;
import dtctp.core.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every solver must do. Each solver's test extends it. */
public abstract class SolverContract {
  protected abstract Solver solver();

  /** Limits without a clock, within which the solver finds the optimum of a small problem. */
  protected abstract Limits enough();

  protected abstract boolean proves();

  @ParameterizedTest
  @EnumSource
  void equalsEnumerationOrRefusesTheModel(CostModel model) {
    if (!solver().supports(model)) {
      assertThrows(
          InputException.class, () -> solver().solve(RandomProblems.small(0, model), enough()));
      return;
    }
    for (int seed = 0; seed < Integer.getInteger("dtctp.seeds", 60); seed++) {
      assertSolves(RandomProblems.small(seed, model), "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource
  protected void equalsEnumerationWithTypedLinksDatesAndADueDate(CostModel model) {
    for (int seed = 0;
        seed < Integer.getInteger("dtctp.seeds", 60) * 2 / 3 && solver().supports(model);
        seed++) {
      assertSolves(RandomProblems.linked(seed, model), "seed " + seed);
    }
  }

  protected boolean servesCalendars() {
    return true;
  }

  @ParameterizedTest
  @EnumSource
  protected void equalsEnumerationOnSeveralCalendarsOrRefusesThem(CostModel model) {
    for (int seed = 0;
        seed < Integer.getInteger("dtctp.seeds", 60) / 2 && solver().supports(model);
        seed++) {
      // Every third is mostly fixed, as a real schedule is.
      Problem problem =
          seed % 3 == 2
              ? RandomCalendars.sized(seed, model, 14, 0.35)
              : RandomCalendars.small(seed, model);
      Optional<String> beyond = problem.beyondOneCalendar().filter(what -> !servesCalendars());
      if (beyond.isEmpty()) {
        assertSolves(problem, "seed " + seed);
      } else {
        assertTrue(
            assertThrows(InputException.class, () -> solver().solve(problem, enough()))
                .getMessage()
                .contains(beyond.get()));
      }
    }
  }

  /** The shortest modes miss this deadline, and the only choice that meets it is dominated. */
  @ParameterizedTest
  @EnumSource
  protected void findsALongerModeThatEndsTheProjectSooner(CostModel model) {
    if (solver().supports(model)) {
      Activity held =
          new Activity(
                  "b", List.of(), List.of(Mode.of(2, 1, 1), Mode.of(8, 5, 2), Mode.of(12, 3, 0)))
              .withLinks(List.of(new Link("a", LinkType.FF, BigDecimal.ZERO)));
      Activity last =
          new Activity("c", List.of(), List.of(Mode.of(9, 1, 1)))
              .withLinks(List.of(new Link("b", LinkType.SS, BigDecimal.ZERO)));
      Activity first = new Activity("a", List.of(), List.of(Mode.of(10, 1, 1)));
      Problem problem = Problem.of(Project.of(List.of(first, held, last)), model).gamma(2);
      assertSolves(problem.deadline(11), "deadline 11");
      assertEquals(Status.INFEASIBLE, solver().solve(problem.deadline(10), enough()).status());
    }
  }

  private void assertSolves(Problem problem, String where) {
    Result result = solver().solve(problem, enough());
    assertEquals(Enumeration.optimum(problem), result.solution().orElseThrow().objective(), where);
    assertEquals(proves() ? Status.OPTIMAL : Status.FEASIBLE, result.status(), where);
  }

  @Test
  void anEarlyStopNeverGivesABoundAboveTheOptimum() {
    for (CostModel model : CostModel.values()) {
      for (int seed = 0; seed < 15 && solver().supports(model); seed++) {
        Problem problem =
            seed % 3 == 2
                ? RandomProblems.linked(seed, model, 8, 3)
                : RandomProblems.sized(seed, model, 8, 3);
        Result result = solver().solve(problem, Limits.work(1 + seed % 5));
        BigDecimal optimum = Enumeration.optimum(problem);
        assertTrue(
            result.bound().orElse(optimum).compareTo(optimum) <= 0, model + ", seed " + seed);
      }
    }
  }

  @Test
  void oneSeedAndOneWorkLimitGiveOneAnswer() {
    for (CostModel model : CostModel.values()) {
      if (solver().supports(model)) {
        Problem problem = RandomProblems.sized(7, model, 25, 4);
        Limits limits = Limits.work(200).withSeed(5);
        Result first = solver().solve(problem, limits);
        Result second = solver().solve(problem, limits);
        assertEquals(first.solution().map(Solution::modes), second.solution().map(Solution::modes));
        assertEquals(first.bound(), second.bound());
      }
    }
  }

  @Test
  @Timeout(120)
  void endsWhenStoppedBeforeItStarts() {
    Search search = new Search(RandomProblems.sized(3, CostModel.HAZIR1, 300, 6), Limits.none());
    search.stop();
    assertNotEquals(Status.INFEASIBLE, search.run(solver()).status());
  }

  /** No limit would end this search, and no solver proves so dense a project in the time. */
  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void endsWhenStoppedFromAnotherThreadWhileItRuns() {
    Search search = new Search(RandomProblems.hard(), Limits.none());
    CompletableFuture<Void> running = new CompletableFuture<>();
    search.onProgress(progress -> running.complete(null));
    CompletableFuture<Void> stopped =
        running.thenRunAsync(
            search::stop, CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS));
    Result result = search.run(solver());
    assertTrue(search.isOver(), "it ended before it was stopped");
    assertNotEquals(Status.OPTIMAL, result.status());
    stopped.join();
  }
}
