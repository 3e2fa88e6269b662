package dtctp.milp.formulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
import dtctp.core.Search;
import dtctp.core.Status;
import dtctp.core.solving.ScaledProblem;
import dtctp.milp.internal.engine.CpSat;
import dtctp.milp.internal.engine.Engine;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an engine says is believed only as far as the checker allows. */
class ExclusionsTest {
  private static final Problem PROBLEM =
      Problem.of(
          Project.of(
              List.of(
                  new Activity(
                      "a",
                      List.of(),
                      List.of(Mode.of(1, 30, 0), Mode.of(2, 10, 0), Mode.of(3, 20, 0))))),
          CostModel.NOMINAL);

  private final ScaledProblem scaled = new ScaledProblem(PROBLEM);
  private final Search search = new Search(PROBLEM, Limits.none());
  private final Exclusions exclusions = new Exclusions(scaled, search);

  @Test
  void aBoundThatACheckedSolutionRefutesProvesNothing() {
    search.offer(List.of(3));
    exclusions.prove(3);
    exclusions.prove(Engine.INFEASIBLE);
    assertEquals(Optional.empty(), search.bestBound());
    exclusions.prove(2);
    assertEquals(Optional.of(BigDecimal.valueOf(20)), search.bestBound());
  }

  @Test
  void anEngineThatFindsNothingProvesInfeasibility() {
    exclusions.prove(Engine.INFEASIBLE);
    assertEquals(Status.INFEASIBLE, search.result().status());
  }

  @Test
  void aBoundOnTheRestIsCappedByTheChoicesThatWereCutOff() {
    search.offer(List.of(2));
    assertEquals(Optional.of(List.of(2)), exclusions.start());
    assertTrue(exclusions.add(List.<int[]>of(new int[] {1})));
    assertEquals(Optional.empty(), exclusions.start());
    exclusions.prove(2);
    assertEquals(Optional.of(BigDecimal.TEN), search.bestBound());
  }

  @Test
  void theEngineNoLongerSeesAChoiceThatWasCutOff() {
    exclusions.add(List.<int[]>of(new int[] {1}));
    exclusions.solve(Formulation.of(scaled), new CpSat(Map.of()), (choice, values) -> {});
    assertEquals(Optional.of(List.of(3)), search.bestModes());
  }

  @Test
  void aRoundThatALimitStoppedExcludesNothingAndRoundsEnd() {
    Engine stopped =
        (model, started, limited, listener) -> {
          listener.solution(variable -> 1);
          return false;
        };
    assertFalse(
        exclusions.add(exclusions.solve(Formulation.of(scaled), stopped, (choice, values) -> {})));
    assertEquals(Optional.of(List.of(1)), search.bestModes());
    assertEquals(
        19,
        IntStream.range(0, 99).filter(round -> exclusions.add(List.<int[]>of(new int[1]))).count());
  }

  /** Each row has one number of a limit's size, in units of 1. */
  @ParameterizedTest
  @CsvSource({
    "10000000, 1, 1, 1, 9, 0, HAZIR3, ",
    "10000001, 1, 1, 1, 9, 0, HAZIR1, duration",
    "1, -10000001, 1, 1, 9, 0, HAZIR1, lag",
    "1, 1, 1000000000, 1, 9, 0, HAZIR1, ",
    "1, 1, 1000000001, 1, 9, 0, HAZIR1, cost",
    "1, 1, 1, 1000000001, 9, 0, HAZIR1, cost",
    "1, 1, 1, 1, 9, 1000000001, HAZIR1, cost",
    "1, 1, 1, 1, 10000001, 0, HAZIR2, ",
    "1, 1, 1, 1, 10000001, 0, HAZIR3, deadline",
    "1, 1, 1, 1, 10000001, 1, HAZIR2, deadline"
  })
  void coefficientsBeyondTheEnginesTolerancesAreRefused(
      long duration,
      BigDecimal lag,
      long cost,
      long deviation,
      long deadline,
      BigDecimal bonus,
      CostModel model,
      String refused) {
    Activity first = new Activity("a", List.of(), List.of(Mode.of(1, 1, 1)));
    Activity second =
        new Activity("b", List.of(), List.of(Mode.of(duration, cost, deviation)))
            .withLinks(List.of(new Link("a", LinkType.FS, lag)));
    Problem problem =
        Problem.of(Project.of(List.of(first, second)), model)
            .gamma(1)
            .deadline(deadline)
            .bonus(bonus);
    if (refused == null) {
      assertEquals(deadline, Tolerances.scaled(problem).deadline);
    } else {
      String message =
          assertThrows(InputException.class, () -> Tolerances.scaled(problem)).getMessage();
      assertTrue(message.startsWith("a " + refused + " of "), message);
    }
  }
}
