package dtctp.core.solving;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.Status;
import dtctp.core.testing.RandomProblems;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FeasibilityTest {
  private static final Solver FIND =
      search -> {
        ScaledProblem scaled = new ScaledProblem(search.problem());
        scaled.feasibleChoice(search).map(scaled::toModes).ifPresent(search::offer);
      };

  private static Activity activity(String id, List<Link> links, long... durations) {
    return new Activity(
            id, List.of(), Arrays.stream(durations).mapToObj(p -> Mode.of(p, 1, 0)).toList())
        .withLinks(links);
  }

  private static Link link(String id, LinkType type, long lag) {
    return new Link(id, type, BigDecimal.valueOf(lag));
  }

  /** The least makespan of the choices that meet the dates, by enumeration. */
  private static long leastMakespan(ScaledProblem scaled, long[] duration, int j) {
    if (j == scaled.size) {
      long[] start = new long[j];
      long makespan = scaled.graph.earliestStarts(duration, start);
      return scaled.graph.tardiness(duration, start) > 0 ? Long.MAX_VALUE : makespan;
    }
    long least = Long.MAX_VALUE;
    for (long p : scaled.duration[j]) {
      duration[j] = p;
      least = Math.min(least, leastMakespan(scaled, duration, j + 1));
    }
    return least;
  }

  /** Networks in which most activities are held at their finish and left at their start. */
  private static Project knotted(Random random) {
    List<Activity> activities = new ArrayList<>();
    for (int j = 0; j < 9; j++) {
      List<Link> links = new ArrayList<>();
      for (int k = 0; k < 3 && j > 0; k++) {
        String from = "" + Math.max(0, j - 1 - random.nextInt(3));
        links.add(
            link(from, List.of(LinkType.values()).get(random.nextInt(4)), random.nextInt(9) - 2));
      }
      activities.add(activity("" + j, links, random.longs(3, 0, 14).toArray()));
    }
    return Project.of(activities);
  }

  @Test
  void findsTheEarliestDeadlineThatEnumerationFinds() {
    int hard = 0;
    // Propagation settles nearly all; the last two seeds need branching and backtracking.
    for (int seed :
        IntStream.concat(IntStream.range(0, 500), IntStream.of(3342, 15119)).toArray()) {
      Project project =
          seed % 4 > 0
              ? knotted(new Random(seed))
              : RandomProblems.linked(seed, CostModel.NOMINAL, 7, 3).project();
      Problem problem = Problem.of(project, CostModel.NOMINAL).deadline(10_000);

      ScaledProblem scaled = new ScaledProblem(problem);
      BigDecimal least = scaled.toTime(leastMakespan(scaled, new long[scaled.size], 0));
      BigDecimal bound = Feasibility.makespanBound(project);
      assertTrue(bound.compareTo(least) <= 0, "seed " + seed);

      Problem tight = problem.deadline(least);
      assertEquals(Status.FEASIBLE, FIND.solve(tight, Limits.none()).status(), "seed " + seed);
      assertEquals(Optional.empty(), tight.whyInfeasible());
      if (least.signum() > 0) {
        Problem early = problem.deadline(least.subtract(new BigDecimal("0.01")));
        assertFalse(early.isFeasible(), "seed " + seed);
        assertTrue(early.whyInfeasible().orElseThrow().startsWith("the chain "));
      }
      hard += bound.compareTo(least) < 0 && least.compareTo(project.fastestMakespan()) < 0 ? 1 : 0;
    }
    assertTrue(hard > 10, "only " + hard + " needed a search");
  }

  /** A short mode starts late and a long one ends late, and the lags make both about as harmful. */
  private static Project balanced(Random random) {
    List<Activity> activities = new ArrayList<>();
    for (int j = 0; j < 11; j++) {
      List<Link> links = new ArrayList<>();
      for (int k = 0; k < 8 && j > 0; k++) {
        LinkType type = List.of(LinkType.values()).get(random.nextInt(4));
        links.add(
            link(
                "" + random.nextInt(j),
                type,
                random.nextInt(3) + (type.toFinish() ? 15 : 0) - (type.fromFinish() ? 15 : 0)));
      }
      activities.add(activity("" + j, links, random.nextInt(3), 20 + random.nextInt(20)));
    }
    return Project.of(activities);
  }

  /** A branch that is lost on the way back would call a feasible problem infeasible. */
  @Test
  void branchingLosesNoChoice() {
    int backtracked = 0;
    for (int seed = 0; seed < 200; seed++) {
      ScaledProblem scaled =
          new ScaledProblem(
              Problem.of(balanced(new Random(seed)), CostModel.NOMINAL).deadline(10_000));
      long least = leastMakespan(scaled, new long[scaled.size], 0);
      Feasibility tight = new Feasibility(scaled, least);
      int nodes = 0;
      while (tight.tryOneNode() == Feasibility.Verdict.UNDECIDED) {
        nodes++;
      }
      List<Integer> modes = scaled.toModes(tight.witness().orElseThrow());
      assertEquals(scaled.toTime(least), Checker.makespan(scaled.problem.project(), modes));
      assertEquals(
          Feasibility.Verdict.INFEASIBLE,
          new Feasibility(scaled, least - 1).tryBriefly(),
          "seed " + seed);
      backtracked += nodes > 2 ? 1 : 0;
    }
    assertTrue(backtracked > 20, "only " + backtracked + " went deep");
  }

  @Test
  void ofEquallyLongModesTheWitnessHasTheFirstCheapest() {
    Activity only =
        new Activity(
            "a",
            List.of(),
            List.of(
                Mode.of(9, 0, 0),
                Mode.of(2, 5, 0),
                Mode.of(2, 3, 0),
                Mode.of(2, 3, 1),
                Mode.of(2, 4, 0)));
    Problem problem = Problem.of(Project.of(List.of(only)), CostModel.NOMINAL);
    assertEquals(List.of(3), FIND.solve(problem, Limits.none()).solution().orElseThrow().modes());
  }

  @Test
  void tooLittleEffortProvesNothing() {
    Problem problem = Problem.of(knotted(new Random(3342)), CostModel.NOMINAL).deadline(10_000);
    ScaledProblem scaled = new ScaledProblem(problem);
    Feasibility tooEarly =
        new Feasibility(scaled, leastMakespan(scaled, new long[scaled.size], 0) - 1);
    assertEquals(Feasibility.Verdict.UNDECIDED, tooEarly.tryFor(0));
    assertEquals(Optional.empty(), tooEarly.witness());
    assertEquals(Feasibility.Verdict.INFEASIBLE, tooEarly.tryBriefly());
  }

  @Test
  void aSolverRecordsItsProof() {
    Project project = knotted(new Random(1));
    Problem problem = Problem.of(project, CostModel.NOMINAL).deadline(1);
    Search search = new Search(problem, Limits.none());
    assertEquals(Optional.empty(), new ScaledProblem(problem).feasibleChoice(search));
    assertTrue(search.isOver());
  }

  @Test
  void namesTheChainToADate() {
    Project project =
        Project.of(
            List.of(
                activity("permit", List.of(), 2, 3).withStartAfter(BigDecimal.valueOf(5)),
                activity("fence", List.of(), 1),
                activity("dig", List.of(link("permit", LinkType.SS, 1), Link.after("fence")), 4, 6)
                    .withFinishBy(new BigDecimal("9.5"))));
    Problem problem = Problem.of(project, CostModel.SLACK).deadline(30);
    assertFalse(problem.isFeasible());
    assertEquals(
        "the chain permit -> dig, where 'permit' may not start before 5, cannot finish before 10,"
            + " but 'dig' must finish by 9.5",
        problem.whyInfeasible().orElseThrow());
  }

  @Test
  void aShorterModeCanBeLater() {
    Project project =
        Project.of(
            List.of(
                activity("a", List.of(), 10),
                activity("b", List.of(link("a", LinkType.FF, 0)), 2, 8),
                activity("c", List.of(link("b", LinkType.SS, 0)), 9)));
    assertEquals(BigDecimal.valueOf(17), Checker.makespan(project, List.of(1, 1, 1)));
    assertEquals(BigDecimal.valueOf(11), project.fastestMakespan());
    assertEquals(BigDecimal.valueOf(17), project.slowestMakespan());
    assertEquals(BigDecimal.valueOf(11), Feasibility.makespanBound(project));
    Problem problem = Problem.of(project, CostModel.NOMINAL);
    assertEquals(
        List.of(1, 2, 1),
        FIND.solve(problem.deadline(11), Limits.none()).solution().orElseThrow().modes());
    assertEquals(
        "the chain a -> b -> c cannot finish before 11, but the deadline is 10",
        problem.deadline(10).whyInfeasible().orElseThrow());
  }
}
