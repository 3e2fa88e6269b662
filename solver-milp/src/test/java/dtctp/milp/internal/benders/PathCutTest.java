package dtctp.milp.internal.benders;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Search;
import dtctp.core.solving.ScaledProblem;
import dtctp.core.testing.RandomProblems;
import dtctp.milp.formulation.Formulation;
import dtctp.milp.internal.linear.Sum;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PathCutTest {
  /** At whole modes, the cuts are the subproblem: none may cut off a choice that is on time. */
  @Test
  void cutsAreViolatedByTheChoiceThatGaveThemAndByNoneThatIsOnTime() {
    int cuts = 0;
    for (int seed = 0; seed < 300; seed++) {
      Problem problem = RandomProblems.linked(seed, CostModel.NOMINAL, 8, 3);
      ScaledProblem scaled = new ScaledProblem(problem);
      List<Integer> modes = RandomProblems.modes(new Random(seed), problem.project());
      int[] choice = scaled.toChoice(modes);
      double[] durations =
          IntStream.range(0, scaled.size)
              .mapToDouble(j -> (double) scaled.duration[j][choice[j]])
              .toArray();
      List<PathCut> found =
          new LongestPaths(scaled.graph, durations, (double) scaled.deadline).cuts();
      assertEquals(Checker.check(problem, modes).isPresent(), found.isEmpty(), "seed " + seed);

      int[] onTime = scaled.feasibleChoice(new Search(problem, Limits.none())).orElseThrow();
      for (PathCut cut : found) {
        Formulation master = Formulation.master(scaled, Optional.of(scaled.toModes(onTime)));
        cut.addTo(master, scaled.graph);
        Sum row = master.model.constraints().get(master.model.constraints().size() - 1).sum();
        assertTrue(master.model.valueAtStart(row) >= 0, "seed " + seed);

        long[] values = new long[master.model.variables().size()];
        values[master.makespan.variableAt(0)] = scaled.deadline;
        IntStream.range(0, scaled.size)
            .forEach(j -> values[master.modes.variable(j, choice[j])] = 1);
        assertTrue(
            row.constant()
                    + IntStream.range(0, row.size())
                        .mapToLong(k -> row.coefficientAt(k) * values[row.variableAt(k)])
                        .sum()
                < 0,
            "seed " + seed);
        cuts++;
      }
    }
    assertTrue(cuts > 100, "only " + cuts + " cuts");
  }
}
