package dtctp.milp.formulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.ortools.modelbuilder.LinearExpr;
import com.google.ortools.modelbuilder.LinearExprBuilder;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import com.google.ortools.modelbuilder.Variable;
import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.testing.Enumeration;
import dtctp.core.testing.RandomProblems;
import dtctp.milp.internal.engine.OrTools;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class ModelFileTest {
  @ParameterizedTest
  @EnumSource
  void readBackAndSolvedItGivesTheOptimum(CostModel model) {
    OrTools.load();
    for (int seed = 0; seed < 15; seed++) {
      Problem problem =
          seed % 3 == 0 ? RandomProblems.small(seed, model) : RandomProblems.linked(seed, model);
      double optimum = Enumeration.optimum(problem).doubleValue();
      ModelBuilder mps = new ModelBuilder();
      assertTrue(mps.importFromMpsString(ModelFile.MPS.write(problem)));
      assertEquals(optimum, solve(mps), 1e-6, "MPS, seed " + seed);
      assertEquals(optimum, solve(readLp(ModelFile.LP.write(problem))), 1e-6, "LP, seed " + seed);
    }
  }

  private static double solve(ModelBuilder model) {
    ModelSolver solver = new ModelSolver("scip");
    solver.setSolverSpecificParameters("limits/gap = 0\nmisc/catchctrlc = FALSE");
    assertEquals(SolveStatus.OPTIMAL, solver.solve(model));
    return solver.getObjectiveValue();
  }

  /** OR-Tools writes the CPLEX LP format but reads another, so this reads the part we use. */
  private static ModelBuilder readLp(String text) {
    String[] sections = text.split("(?m)^(Minimize|Subject To|Bounds|Binaries|End)$", -1);
    ModelBuilder model = new ModelBuilder();
    Map<String, Variable> variables = new HashMap<>();
    for (Matcher bound = find("0 <= (\\w+) <= (\\d+)", sections[3]); bound.find(); ) {
      variables.put(bound.group(1), model.newNumVar(0, Double.parseDouble(bound.group(2)), ""));
    }
    for (Matcher binary = find("\\w+", sections[4]); binary.find(); ) {
      variables.put(binary.group(), model.newBoolVar(""));
    }
    model.minimize(sum(sections[1], variables));
    for (Matcher row = find(":([^>=]+)(>?)= (-?\\d+)", sections[2]); row.find(); ) {
      double side = Double.parseDouble(row.group(3));
      model.addLinearConstraint(
          sum(row.group(1), variables),
          side,
          row.group(2).isEmpty() ? side : Double.POSITIVE_INFINITY);
    }
    return model;
  }

  private static LinearExprBuilder sum(String terms, Map<String, Variable> variables) {
    LinearExprBuilder sum = LinearExpr.newBuilder();
    for (Matcher term = find("([+-]) ([\\d.]+) (\\w+)", terms); term.find(); ) {
      sum.addTerm(variables.get(term.group(3)), Double.parseDouble(term.group(1) + term.group(2)));
    }
    return sum;
  }

  private static Matcher find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text);
  }
}
