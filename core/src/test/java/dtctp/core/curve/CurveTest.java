package dtctp.core.curve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.FalseAnswerException;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Solution;
import dtctp.core.Status;
import dtctp.core.testing.RandomCurves;
import dtctp.core.testing.RandomProblems;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CurveTest {
  /**
   * With a deadline of 5 the quick modes cost 50, with 7 the slow first one 40, and with 10 both
   * 25.
   */
  private static final Problem CHAIN =
      Problem.of(
          Project.of(
              List.of(
                  new Activity("a", List.of(), List.of(Mode.of(2, 20, 1), Mode.of(4, 10, 1))),
                  new Activity("b", List.of("a"), List.of(Mode.of(3, 30, 1), Mode.of(6, 15, 1))))),
          CostModel.NOMINAL);

  @ParameterizedTest
  @EnumSource
  void eachDeadlineKeepsTheCheapestOfferedPlanThatMeetsIt(CostModel model) {
    for (int seed = 0; seed < 60; seed++) {
      Curve curve = RandomCurves.small(seed, model);
      Random random = new Random(seed);
      List<List<Integer>> offered =
          Stream.generate(() -> RandomProblems.modes(random, curve.question(0).project()))
              .limit(12)
              .toList();
      offered.forEach(modes -> curve.offer(curve.choiceOf(modes).orElseThrow()));
      for (DeadlineAnswer answer : RandomCurves.checked(curve)) {
        Problem question = curve.question(0).deadline(answer.deadline());
        assertEquals(
            offered.stream()
                .flatMap(modes -> Checker.check(question, modes).stream())
                .map(Solution::objective)
                .min(BigDecimal::compareTo),
            Optional.ofNullable(answer.objective()),
            "seed " + seed + " at " + answer.deadline());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void completingLeavesAPlanOrAProofThatThereIsNone(CostModel model) {
    for (int seed = 0; seed < 40; seed++) {
      Curve curve = RandomCurves.small(seed, model);
      curve.complete();
      assertEquals(
          RandomCurves.optima(curve).stream().map(Objects::isNull).toList(),
          RandomCurves.checked(curve).stream().map(answer -> answer.objective() == null).toList(),
          "seed " + seed);
      assertFalse(curve.answers().stream().anyMatch(answer -> answer.status() == Status.UNKNOWN));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aBoundHoldsEarlierOnlyInAMonotoneModel(CostModel model) {
    Curve curve =
        new Curve(
            CHAIN.model(model).gamma(1), Stream.of(5, 7, 10).map(BigDecimal::valueOf).toList());
    curve.prove(1, 3);
    assertEquals(
        List.of(model.isMonotone() ? 3 : Curve.NO_BOUND, 3L, Curve.NO_BOUND),
        List.of(curve.bound(0), curve.bound(1), curve.bound(2)));
  }

  @Test
  void aCompleteCurveOfAMonotoneModelNeverRises() {
    Curve curve = new Curve(CHAIN, Stream.of(7, 8, 9).map(BigDecimal::valueOf).toList());
    curve.offer(curve.choiceOf(List.of(2, 1)).orElseThrow(), 0, 0);
    curve.offer(curve.choiceOf(List.of(1, 1)).orElseThrow(), 1, 2);
    curve.complete();
    assertEquals("[40, 40, 40]", RandomCurves.objectives(RandomCurves.checked(curve)).toString());
  }

  /** Each answer follows a true one with the modes 2,1, which must not vouch for it. */
  @ParameterizedTest
  @CsvSource({
    "FEASIBLE, 39, , 7, 1, 'the cost 39 and the makespan 7, and the checker 40 and 7'",
    "FEASIBLE, 40, , 6, 1, 'the cost 40 and the makespan 6, and the checker 40 and 7'",
    "FEASIBLE, 40, , 7, 2, miss the deadline",
    "OPTIMAL, 40, 41, 7, 1, 'the bound 41, which is above a solution of 40'",
    "INFEASIBLE, 40, , 7, 1, called the problem infeasible"
  })
  void theCheckerRefusesAFalseAnswer(
      Status status,
      BigDecimal objective,
      BigDecimal bound,
      BigDecimal makespan,
      int lastMode,
      String fault) {
    BigDecimal seven = BigDecimal.valueOf(7);
    List<DeadlineAnswer> answers =
        List.of(
            new DeadlineAnswer(
                seven, Status.FEASIBLE, new BigDecimal("40"), null, seven, List.of(2, 1)),
            new DeadlineAnswer(
                BigDecimal.valueOf(8), status, objective, bound, makespan, List.of(2, lastMode)));
    String message =
        assertThrows(FalseAnswerException.class, () -> CurveChecker.verify(CHAIN, answers, false))
            .getMessage();
    assertTrue(message.contains("at the deadline 8") && message.contains(fault), message);
  }
}
