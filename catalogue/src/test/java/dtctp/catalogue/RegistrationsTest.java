package dtctp.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.InputException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegistrationsTest {
  private static Map<String, String> given(String settings) {
    return settings == null
        ? Map.of()
        : Arrays.stream(settings.split(" ", -1))
            .map(set -> set.split("=", 2))
            .collect(Collectors.toMap(set -> set[0], set -> set[1]));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      exact   |                            | SLACK  | [BUILT_IN, TRUSTED_BOUNDS, STARTS_FROM_MEMETIC]
      benders | start=none                 | HAZIR1 | [BUILT_IN, TRUSTED_BOUNDS, ONE_CALENDAR, REPORTS_ON_RETURN]
      milp    | start=rounding             | HAZIR1 | [BUILT_IN, TRUSTED_BOUNDS, ONE_CALENDAR, REPORTS_ON_RETURN]
      milp    | start=none backend=auto    | SLACK  | [BUILT_IN, TRUSTED_BOUNDS, ONE_CALENDAR, REPORTS_ON_RETURN]
      milp    | start=none backend=cp-sat  | HAZIR1 | [BUILT_IN, TRUSTED_BOUNDS, ONE_CALENDAR, REPORTS_ON_RETURN]
      milp    | start=none backend=auto    | HAZIR1 | [BUILT_IN, TRUSTED_BOUNDS, ONE_CALENDAR, REPORTS_ON_RETURN, REPORTS_ONLY_AT_END]
      milp    | backend=scip               | SLACK  | [BUILT_IN, TRUSTED_BOUNDS, ONE_CALENDAR, REPORTS_ON_RETURN, REPORTS_ONLY_AT_END]
      memetic |                            | SLACK  | [BUILT_IN]
      ga      | start=fastest              | SLACK  | [BUILT_IN, WORK_IS_EVALUATIONS]
      ga      | start=greedy               | SLACK  | [BUILT_IN]
      gone    |                            | SLACK  | []
      """)
  void traitsFollowTheParametersOfTheStoredRun(
      String solver, String settings, CostModel model, String traits) {
    assertEquals(
        traits,
        Arrays.stream(Trait.values())
            .filter(trait -> Solvers.has(solver, trait, given(settings), model))
            .toList()
            .toString());
  }

  /** Otherwise a release that adds a parameter would orphan every stored run of that solver. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      milp    |            | HAZIR2 | {backend=scip}
      milp    | start=none | SLACK  | {backend=auto, start=none}
      benders |            | HAZIR1 | {}
      memetic |            | SLACK  | {verify=false, without=none}
      tabu    | tenure=99  | SLACK  | {tenure=99}
      """)
  void aLaterParameterIsInTheKeyOnlyAwayFromItsDefault(
      String solver, String settings, CostModel model, String keyed) {
    assertEquals(
        keyed,
        Solvers.keyedParameters(solver, Solvers.resolve(solver, given(settings)), model)
            .toString());
  }

  @Test
  void onlyAHeuristicStallsAndInProportionToTheProject() {
    assertEquals(Optional.of(2000L), Solvers.defaultStall("memetic", 10));
    assertEquals(Optional.empty(), Solvers.defaultStall("exact", 10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cplex |          | choose one of exact, milp, benders, memetic, ga, tabu, jenetics
      exact | speed=1  | it takes none
      milp  | speed=1  | it takes backend, settings, start, and any setting of its engine
      ga    | start=x  | parameter 'start' is 'x'; give fastest or greedy
      ga    | elite=-1 | parameter 'elite' is '-1'; give a whole number
      """)
  void aMistakeIsAnsweredWithTheChoices(String solver, String settings, String remedy) {
    String message =
        assertThrows(InputException.class, () -> Solvers.create(solver, given(settings)))
            .getMessage();
    assertTrue(message.contains(remedy), message);
  }
}
