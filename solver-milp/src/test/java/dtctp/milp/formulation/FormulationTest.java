package dtctp.milp.formulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Search;
import dtctp.core.Solution;
import dtctp.core.solving.ScaledProblem;
import dtctp.core.testing.RandomProblems;
import dtctp.milp.internal.engine.CpSat;
import dtctp.milp.internal.engine.HeardBounds;
import dtctp.milp.internal.linear.BigM;
import dtctp.milp.internal.linear.LinearModel;
import dtctp.milp.internal.linear.Literal;
import dtctp.milp.internal.linear.Sum;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The solvers would hide a fault here: an engine drops a bad start in silence, and a choice that is
 * priced too low is cut off.
 */
class FormulationTest {
  private record Priced(ScaledProblem problem, List<Integer> modes, long objective, String where) {}

  @ParameterizedTest
  @EnumSource
  void theStartSatisfiesEveryRowAtTheCheckersPrice(CostModel costModel) {
    for (Priced priced : onTimeChoices(costModel, 200)) {
      LinearModel model =
          BigM.linearised(Formulation.of(priced.problem, Optional.of(priced.modes)).model);
      for (LinearModel.Variable variable : model.variables()) {
        assertTrue(
            variable.start() >= 0 && variable.start() <= variable.upper(),
            () -> priced.where + variable);
      }
      for (LinearModel.Constraint row : model.constraints()) {
        long surplus = model.valueAtStart(row.sum());
        assertTrue(row.equality() ? surplus == 0 : surplus >= 0, priced.where);
      }
      assertEquals(priced.objective, model.valueAtStart(model.objective()), priced.where);
    }
  }

  @ParameterizedTest
  @EnumSource
  void givenModesCostNoLessThanTheCheckerSays(CostModel costModel) {
    for (Priced priced : onTimeChoices(costModel, Integer.getInteger("dtctp.seeds", 60))) {
      Formulation formulation = Formulation.of(priced.problem);
      int[] choice = priced.problem.toChoice(priced.modes);
      for (int j = 0; j < choice.length; j++) {
        Literal chosen = new Literal(formulation.modes.variable(j, choice[j]), true);
        formulation.model.equal(chosen.sum(), Sum.constant(1));
      }
      HeardBounds bounds = new HeardBounds();
      Search search = new Search(priced.problem.problem, Limits.none());
      assertTrue(new CpSat(Map.of()).solve(formulation.model, false, search, bounds));
      assertEquals(priced.objective, bounds.last(), priced.where);
    }
  }

  /** Random modes of plain and linked projects, with a deadline late enough to leave slack. */
  private static List<Priced> onTimeChoices(CostModel model, int count) {
    List<Priced> choices = new ArrayList<>();
    for (int seed = 0; choices.size() < count; seed++) {
      Problem problem =
          seed % 3 == 0
              ? RandomProblems.sized(seed, model, 12, 3)
              : RandomProblems.linked(seed, model, 12, 3);
      List<Integer> modes = RandomProblems.modes(new Random(seed), problem.project());
      problem =
          problem.deadline(problem.deadline().max(Checker.makespan(problem.project(), modes)));
      Optional<Solution> solution = Checker.check(problem, modes);
      if (solution.isPresent()) {
        ScaledProblem scaled = new ScaledProblem(problem);
        choices.add(
            new Priced(scaled, modes, scaled.toCost(solution.get().objective()), "seed " + seed));
      }
    }
    return choices;
  }
}
