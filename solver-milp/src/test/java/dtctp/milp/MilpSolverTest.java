package dtctp.milp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Result;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.Status;
import dtctp.core.solving.Feasibility;
import dtctp.core.testing.Enumeration;
import dtctp.core.testing.RandomProblems;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The parameters and the reporting; the contract runs once for each back end. */
@Tag("slow")
class MilpSolverTest {
  private static final Problem BRANCHING =
      Problem.of(RandomProblems.sized(1, CostModel.HAZIR1, 30, 5).project(), CostModel.HAZIR1)
          .theta(new BigDecimal("0.3"))
          .gamma(7);

  @ParameterizedTest
  @EnumSource
  void theEngineAloneAtItsDefaultsEqualsEnumeration(CostModel model) {
    Solver bare = new MilpSolver().with("settings", "default").with("start", "none");
    for (int seed = 0; seed < 8; seed++) {
      Problem problem = RandomProblems.linked(seed, model);
      Result result = bare.solve(problem, Limits.none());
      assertEquals(Status.OPTIMAL, result.status(), "seed " + seed);
      assertEquals(Enumeration.optimum(problem), result.bound().orElseThrow(), "seed " + seed);
    }
  }

  /** {@link Search#run} would settle these before it called the solver. */
  @Test
  void provesInfeasibilityItself() {
    Problem linked = RandomProblems.linked(3, CostModel.HAZIR1, 8, 3);
    Problem late =
        linked.deadline(Feasibility.makespanBound(linked.project()).subtract(BigDecimal.ONE));
    for (Solver solver :
        List.of(new MilpSolver(), new MilpSolver(Backend.CP_SAT), new BendersSolver())) {
      Search search = new Search(late, Limits.none());
      solver.search(search);
      assertTrue(search.isOver() && search.bestModes().isEmpty(), solver.toString());
    }
  }

  @Test
  void scipReportsWhileItsTreeGrows() {
    Search search = new Search(BRANCHING, Limits.none());
    Set<Long> nodesAtNews = new HashSet<>();
    search.onProgress(progress -> nodesAtNews.add(search.workSpent()));
    assertEquals(Status.OPTIMAL, search.run(new MilpSolver().with("start", "none")).status());
    assertTrue(nodesAtNews.size() > 1, nodesAtNews::toString);
  }

  @Test
  void cpSatReportsBoundsBeforeItEnds() {
    Search search = new Search(BRANCHING, Limits.work(50));
    Set<BigDecimal> early = new HashSet<>();
    search.onProgress(
        progress -> search.bestBound().filter(b -> search.workSpent() == 0).ifPresent(early::add));
    search.run(new MilpSolver(Backend.CP_SAT).with("start", "none"));
    assertNotEquals(Set.of(), early);
  }

  @ParameterizedTest
  @CsvSource({"limits/gap, 10", "limits/nodes, 1", "relative_gap_limit, 10"})
  void aSettingReachesItsEngineAndAnEarlyEndIsNoProof(String name, String value) {
    Result result = new MilpSolver().with(name, value).solve(BRANCHING, Limits.none());
    assertEquals(Status.FEASIBLE, result.status());
  }

  @ParameterizedTest
  @CsvSource({
    "auto, separating/maxround, 5, SCIP has no setting 'separating/maxround'",
    "auto, separating/maxrounds, many, SCIP does not take 'many'",
    "auto, linearisation_level, 2, no parameter 'linearisation_level'",
    "auto, linearization_level, high, of the type int32",
    "auto, num_workers, -1, CP-SAT does not take '-1'",
    "auto, fix_variables_to_their_hinted_value, true, without a proof",
    "auto, settings, best, 'choose one of tuned, default'",
    "scip, linearization_level, 2, but the back end is scip",
    "cp-sat, limits/gap, 0.1, but the back end is cp-sat"
  })
  void refusesWhatWouldGoUnused(String backend, String name, String value, String cause) {
    MilpSolver solver = new MilpSolver().with("backend", backend);
    String message =
        assertThrows(InputException.class, () -> solver.with(name, value)).getMessage();
    assertTrue(String.valueOf(message).contains(cause), message);
  }
}
