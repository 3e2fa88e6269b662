package dtctp.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.question.ModelOrder;
import dtctp.core.testing.RandomProblems;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProblemTest {
  private static final Activity DIG =
      new Activity("dig", List.of(), List.of(Mode.of(4, 5, 0), Mode.of(2, 9, 0)));
  private static final Activity POUR =
      new Activity("pour", List.of("dig", "dig"), List.of(Mode.of(3, 1, 2)));
  private static final Problem PROBLEM =
      Problem.of(Project.of(List.of(DIG, POUR)), CostModel.SLACK);

  private static BigDecimal number(long value) {
    return BigDecimal.valueOf(value);
  }

  @Test
  void startsAtTheSlowestMakespanAndNamesADueDateOnlyIfItCosts() {
    String plain = "slack, 2 activities, deadline 7, gamma 0, epsilon 0.25, indirect cost 0";
    assertEquals(plain, PROBLEM.due(number(6)).toString());
    assertEquals(
        plain + ", due 6, penalty 0, bonus 3", PROBLEM.due(number(6)).bonus(number(3)).toString());
  }

  @Test
  void isNominalWheneverNoDeviationCanBePaid() {
    assertFalse(PROBLEM.gamma(1).isNominal());
    assertTrue(PROBLEM.isNominal());
    assertTrue(PROBLEM.gamma(1).model(CostModel.NOMINAL).isNominal());
    assertTrue(PROBLEM.gamma(1).project(Project.of(List.of(DIG))).isNominal());
  }

  @Test
  void aSmallerProjectTakesAllTheGammaThatItCan() {
    assertEquals(1, PROBLEM.gamma(2).project(Project.of(List.of(DIG))).gamma());
    assertThrows(InputException.class, () -> PROBLEM.gamma(-1));
  }

  @Test
  void aPlainProjectIsFeasibleFromItsFastestMakespanOn() {
    assertTrue(PROBLEM.deadline(5).isFeasible());
    assertEquals(Optional.empty(), PROBLEM.deadline(5).whyInfeasible());
    assertFalse(PROBLEM.deadline(new BigDecimal("4.99")).isFeasible());
  }

  /** Times that do not fit 64 bits leave only what the decimals show. */
  @Test
  void tooManyDigitsProveNothingUnlessTheProjectIsPlain() {
    Activity fine =
        POUR.withModes(List.of(new Mode(new BigDecimal("1e-17"), number(1), number(0))));
    Problem plain = PROBLEM.project(Project.of(List.of(DIG, fine)));
    assertEquals(
        Optional.of("the project cannot finish before 2.00000000000000001, but the deadline is 2"),
        plain.deadline(2).whyInfeasible());
    assertEquals(Optional.empty(), plain.whyInfeasible());
    assertTrue(
        plain
            .project(Project.of(List.of(DIG.withStartAfter(number(1)), fine)))
            .deadline(2)
            .isFeasible());
  }

  @Test
  void activitiesAndProjectsAreEqualOnlyInEveryPart() {
    Supplier<List<Activity>> variants =
        () ->
            List.of(
                POUR.withName(""),
                POUR.withName("Slab"),
                POUR.withModes(DIG.modes()),
                POUR.withStartAfter(number(1)),
                POUR.withFinishBy(number(1)),
                POUR.withLinks(List.of()),
                POUR.withLinks(List.of(new Link("dig", LinkType.FS, number(1)))));
    Function<Activity, Project> project = last -> Project.of(List.of(DIG, last));
    List<Project> projects = variants.get().stream().map(project).toList();
    for (int k = 0; k < projects.size(); k++) {
      Project twin = project.apply(variants.get().get(k));
      assertEquals(List.of(k, k), List.of(projects.indexOf(twin), projects.lastIndexOf(twin)));
      assertEquals(projects.get(k).hashCode(), twin.hashCode());
    }
    assertEquals(POUR, POUR.withLinks(List.of(Link.after("dig"))));
  }

  @Test
  void linksAndActivitiesPrintAsPlannersWriteThem() {
    List<Link> links =
        List.of(
            Link.after("7"),
            new Link("7", LinkType.SS, number(0)),
            new Link("7", LinkType.FF, number(-1)),
            new Link("8", LinkType.FS, new BigDecimal("2.50")));
    Activity full =
        POUR.withLinks(links).withName("Slab").withStartAfter(number(1)).withFinishBy(number(9));
    String modes = "modes=[Mode[duration=3, cost=1, deviation=2]]";
    assertEquals("Activity[id=pour, predecessors=[dig], " + modes + "]", POUR.toString());
    assertEquals(
        "Activity[id=pour, predecessors=[7, 7SS, 7FF-1, 8FS+2.5], "
            + modes
            + ", name=Slab, startAfter=1, finishBy=9]",
        full.toString());
    assertEquals(List.of("7", "8"), full.predecessors());
  }

  @Test
  void aSolutionGivesThePartsOfItsObjective() {
    Problem problem =
        PROBLEM.deadline(5).gamma(2).indirectCost(number(10)).due(number(4)).penalty(number(7));
    Solution solution = Checker.check(problem, List.of(2, 1)).orElseThrow();
    assertEquals(
        Stream.of(10, 2, 50, 7).map(BigDecimal::new).toList(),
        List.of(
            solution.nominalCost(),
            solution.deviationCost(),
            solution.indirectCost(),
            solution.dueDateCost()));
    assertEquals("objective 69 with modes [2, 1]", solution.toString());
    assertEquals(Mode.of(2, 9, 0), solution.schedule().get(0).mode());
  }

  /** Solvers drop modes and pass bounds on by these traits, so each is held against the checker. */
  @ParameterizedTest
  @EnumSource
  void aModelHasTheTraitsThatItClaims(CostModel model) {
    boolean dearerWhenLater = false;
    boolean dependsOnEpsilon = false;
    boolean absorbs = false;
    for (int seed = 0; seed < 150; seed++) {
      Problem drawn = RandomProblems.sized(seed, model, 6, 3);
      Problem problem = drawn.deadline(drawn.project().slowestMakespan());
      List<Integer> modes = RandomProblems.modes(new Random(seed), problem.project());
      Function<Problem, BigDecimal> cost =
          asked -> Checker.check(asked, modes).orElseThrow().objective();
      dearerWhenLater |=
          cost.apply(problem.deadline(problem.deadline().add(number(2))))
                  .compareTo(cost.apply(problem))
              > 0;
      dependsOnEpsilon |=
          cost.apply(problem.epsilon(number(50))).compareTo(cost.apply(problem)) != 0;
      absorbs |=
          Checker.check(problem, modes).orElseThrow().schedule().stream()
              .anyMatch(row -> row.disruption() == Disruption.ABSORBS);
    }
    assertEquals(
        List.of(!dearerWhenLater, dependsOnEpsilon, absorbs),
        List.of(model.isMonotone(), model.usesCriticality(), model.stretches()));
    assertEquals(ModelOrder.CHEAPEST_FIRST.indexOf(model), model.rank());
  }
}
