package dtctp.core.solving;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Disruption;
import dtctp.core.Limits;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.ScheduledActivity;
import dtctp.core.Search;
import dtctp.core.Solution;
import dtctp.core.testing.RandomProblems;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EvaluatorTest {
  /** One evaluator serves a whole walk, because it starts from what the last evaluation found. */
  @ParameterizedTest
  @EnumSource
  void agreesWithTheCheckerAlongRandomWalks(CostModel model) {
    int onTime = 0;
    for (int seed = 0; seed < 240; seed++) {
      Problem problem =
          seed < 120
              ? RandomProblems.sized(seed, model, 1 + seed % 70, 4)
              : RandomProblems.linked(seed, model, 1 + seed % 40, 4);
      FlatProblem flat = new FlatProblem(problem);
      Evaluator evaluator = new Evaluator(flat, false);
      Random random = new Random(seed);
      int[] witness = flat.scaled.feasibleChoice(new Search(problem, Limits.none())).orElseThrow();
      int[] choice = flat.fromScaled(witness, new int[flat.size]);
      for (int step = 0; step < 40; step++) {
        int[] next = choice.clone();
        for (int k = random.nextInt(6); k >= 0; k--) {
          int j = random.nextInt(flat.size);
          next[j] = flat.firstMode[j] + random.nextInt(flat.modeCount(j));
        }
        long fitness = evaluator.fitness(next);
        Optional<BigDecimal> fast =
            Optional.of(fitness).filter(Evaluator::isOnTime).map(flat.scaled::toMoney);
        assertEquals(
            Checker.check(problem, flat.toModes(next)).map(Solution::objective),
            fast,
            "seed " + seed);
        if (fast.isPresent()) {
          assertDescribes(
              evaluator, flat, Checker.check(problem, flat.toModes(next)).orElseThrow());
          assertEquals(fitness, evaluator.evaluateScaled(flat.scaled.toChoice(flat.toModes(next))));
          choice = next;
          onTime++;
        }
      }
    }
    assertTrue(onTime > 4000, "too few choices were on time to test anything: " + onTime);
  }

  /** The heuristics set their prices from these. */
  private static void assertDescribes(Evaluator evaluator, FlatProblem flat, Solution solution) {
    assertEquals(solution.makespan(), flat.scaled.toTime(evaluator.makespan()));
    if (flat.gamma == 0) {
      return;
    }
    Map<Boolean, List<Long>> firstInLine =
        solution.schedule().stream()
            .sorted(
                Comparator.comparing((ScheduledActivity row) -> row.mode().deviation()).reversed())
            .collect(
                Collectors.partitioningBy(
                    row -> row.critical() || !flat.usesCriticality(),
                    Collectors.mapping(
                        row -> flat.scaled.toCost(row.mode().deviation()), Collectors.toList())));
    int left = flat.gamma - firstInLine.get(true).size();
    assertEquals(firstInLine.get(true).size(), evaluator.firstInLine());
    assertEquals(left > 0 ? 0 : firstInLine.get(true).get(flat.gamma - 1), evaluator.threshold());
    if (flat.model == CostModel.HAZIR3 && left > 0) {
      assertEquals(firstInLine.get(false).get(left - 1), evaluator.otherThreshold());
    }
    if (flat.model == CostModel.SLACK) {
      int[] order = flat.scaled.absorbOrder();
      assertEquals(
          IntStream.range(0, flat.size)
                  .filter(
                      place ->
                          solution.schedule().get(flat.scaled.fileIndex[order[place]]).disruption()
                              == Disruption.ABSORBS)
                  .max()
                  .orElse(-1)
              + 1,
          evaluator.prefix());
    }
  }

  @Test
  void lateChoicesRankByTheirLatenessAndVerifyingNoticesAWrongPrice() {
    Activity dated =
        new Activity("a", List.of(), List.of(Mode.of(1, 9, 0), Mode.of(4, 2, 0), Mode.of(7, 1, 0)))
            .withFinishBy(BigDecimal.valueOf(3));
    FlatProblem flat =
        new FlatProblem(Problem.of(Project.of(List.of(dated)), CostModel.NOMINAL).deadline(5));
    Evaluator evaluator = new Evaluator(flat, true);
    assertTrue(evaluator.fitness(new int[] {1}) < evaluator.fitness(new int[] {2}));
    assertEquals(2 + 4, evaluator.lateness());
    assertEquals(2, evaluator.evaluate(new int[] {1}));
    assertEquals(9, evaluator.evaluate(new int[] {0}));
    flat.cost[0]++;
    assertThrows(IllegalStateException.class, () -> evaluator.evaluate(new int[] {0}));
  }
}
