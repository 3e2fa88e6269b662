package dtctp.exact.internal.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.solving.ScaledProblem;
import dtctp.exact.internal.Miniature;
import dtctp.exact.internal.Tangles;
import dtctp.exact.internal.minplus.MinPlus;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TicksTest {
  /** With the large costs, a tick is several units of cost. */
  @ParameterizedTest
  @ValueSource(longs = {20, 1_000_003, 900_000_000_000_000_001L})
  void noConversionLiftsABound(long dearest) {
    Ticks ticks = ticks(Mode.of(1, dearest, 0), Mode.of(2, 7, 0), Mode.of(3, 6, 0));
    assertEquals(6, ticks.origin);
    assertTrue(
        ticks.of(dearest - 6) <= ticks.largest / 4 && ticks.of(dearest - 6) >= ticks.largest / 8);
    long perTick = (long) Math.max(1, 1 / ticks.near(1));
    for (long objective : new long[] {6, 7, 8, dearest / 3 + 6, dearest}) {
      long cost = ticks.of(objective - 6);
      assertEquals(6 + (objective - 6) / perTick * perTick, ticks.toObjective(cost));
      assertEquals(cost, ticks.below(objective + 1));
      assertTrue(ticks.toObjective(cost + 1) > objective, "any more rules this objective out");
    }
    assertEquals(6, ticks.toObjective(-5));
    assertEquals(ticks.toObjective(ticks.largest), ticks.toObjective(Long.MAX_VALUE));
    assertEquals(
        List.of(-ticks.largest, 5L, ticks.largest),
        Stream.of(Long.MIN_VALUE, 5L, Long.MAX_VALUE).map(ticks::clamp).toList());
  }

  @ParameterizedTest
  @ValueSource(longs = {100, 8_000_000_000L, 900_000_000_000_000_001L})
  void aPlanWithADominatedModeRulesOutNoKeptOne(long dominated) {
    Ticks ticks = ticks(Mode.of(1, dominated, 0), Mode.of(1, 9, 0), Mode.of(3, 6, 0));
    assertTrue(ticks.of(9 - 6) <= ticks.below(dominated) && ticks.below(dominated) < ticks.largest);
  }

  /** Sums of messages are safe only while every objective is well below the largest message. */
  @Test
  void everyObjectiveFitsAQuarterOfTheLargestMessage() {
    for (Miniature miniature : Miniature.each(20, 3)) {
      for (List<Variant> choice : miniature.choices()) {
        long ticks = miniature.check(choice).map(miniature::ticks).orElse(0L);
        assertTrue(
            ticks >= 0 && ticks <= miniature.network.ticks.largest / 4, miniature.toString());
      }
    }
  }

  @Test
  void theLargestMessageLeavesRoomForAllOfThemInASum() {
    ScaledProblem scaled = new ScaledProblem(Tangles.problem(1, CostModel.SLACK, 60, 9));
    TimeNetwork network = new TimeNetwork(scaled, scaled.graph);
    long terms =
        network.nodes + Arrays.stream(network.rules).mapToLong(rule -> rule.inputs().length).sum();
    assertTrue(32.0 * terms * network.ticks.largest < MinPlus.FAR);
  }

  /** It falls short only beside the due date, by at most half a step's difference of the rates. */
  @Test
  void overAllOffsetsAMakespanCostsNoMoreThanItTrulyDoes() {
    Random random = new Random(1);
    Project project =
        Project.of(
            List.of(new Activity("a", List.of(), List.of(Mode.of(1, 1, 0), Mode.of(30, 0, 0)))));
    for (int trial = 0; trial < 200; trial++) {
      int due = random.nextInt(20);
      int penalty = random.nextInt(30);
      int bonus = random.nextInt(15);
      int step = 1 + random.nextInt(6);
      ScaledProblem scaled =
          new ScaledProblem(
              Problem.of(project, CostModel.NOMINAL)
                  .indirectCost(BigDecimal.ONE)
                  .due(BigDecimal.valueOf(due))
                  .penalty(BigDecimal.valueOf(penalty))
                  .bonus(BigDecimal.valueOf(bonus)));
      TimeNetwork network = new TimeNetwork(scaled, scaled.graph);
      Ticks ticks = network.ticks;
      for (int makespan = 1; makespan <= 30; makespan++) {
        long shortfall = 0;
        for (int offset = 0; offset < step; offset++) {
          shortfall +=
              ticks.of(scaled.timeCost(makespan) - ticks.origin)
                  - ticks.timeCost(network.makespanNode, (makespan + offset) / step, step);
        }
        boolean beside = due % step != 0 && Math.abs(makespan - due) < 2 * step;
        long most = beside ? step * ticks.of(Math.abs(penalty - bonus) * step / 2 + 1) : 0;
        assertTrue(shortfall >= 0 && shortfall <= most, "trial " + trial + " at " + makespan);
      }
    }
  }

  private static Ticks ticks(Mode... modes) {
    Project project = Project.of(List.of(new Activity("a", List.of(), List.of(modes))));
    ScaledProblem scaled = new ScaledProblem(Problem.of(project, CostModel.NOMINAL));
    return new TimeNetwork(scaled, scaled.graph).ticks;
  }
}
