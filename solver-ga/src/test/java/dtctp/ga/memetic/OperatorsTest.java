package dtctp.ga.memetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Search;
import dtctp.core.solving.Evaluator;
import dtctp.core.solving.FlatProblem;
import dtctp.core.testing.RandomCalendars;
import dtctp.core.testing.RandomProblems;
import dtctp.ga.baseline.Rng;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OperatorsTest {
  private static Trajectory trajectory(long seed, CostModel model, int size) {
    Problem drawn =
        seed % 5 == 4
            ? RandomCalendars.sized(seed, model, size, 1).rates(List.of())
            : seed % 2 == 0
                ? RandomProblems.sized(seed, model, size, 5)
                : RandomProblems.linked(seed, model, size, 5);
    Problem problem =
        drawn.indirectCost(BigDecimal.ZERO).penalty(BigDecimal.ZERO).bonus(BigDecimal.ZERO);
    FlatProblem flat = new FlatProblem(problem);
    Search search = new Search(problem, Limits.none());
    Trajectory trajectory =
        new Trajectory(flat, QuickestChoice.of(flat, search).orElseThrow(), search, false);
    trajectory.begin(seed, Long.MAX_VALUE, false);
    trajectory.settle();
    return trajectory;
  }

  @ParameterizedTest
  @EnumSource
  void sweepsAndCrossoversStayOnTimeAndWithoutNoiseNeverCostMore(CostModel model) {
    for (int seed = 0; seed < 80; seed++) {
      Trajectory trajectory = trajectory(seed, model, 40);
      ForestSweep sweep =
          new ForestSweep(
              trajectory, new IncrementalSchedule(trajectory.problem, trajectory.choice));
      MinCutCrossover crossover = new MinCutCrossover(trajectory, sweep);
      for (int round = 0; round < 10; round++) {
        int[] donor = trajectory.choice.clone();
        sweep.run(trajectory.choice, trajectory.problem.deadline, trajectory.scales.cost());
        trajectory.settle();
        long before = trajectory.note();
        if (round % 2 == 0) {
          crossover.recombine(trajectory.choice, donor, 0);
        } else {
          sweep.run(trajectory.choice, trajectory.problem.deadline, 0);
        }
        long after = trajectory.note();
        assertTrue(Evaluator.isOnTime(before) && Evaluator.isOnTime(after), "seed " + seed);
        assertTrue(after <= before || !model.isMonotone(), "seed " + seed);
      }
    }
  }

  @Test
  void theIncrementalScheduleEqualsAFreshOneAfterChangesAndUndoing() {
    for (int seed = 0; seed < 100; seed++) {
      Trajectory trajectory = trajectory(seed, CostModel.SLACK, 5 + 3 * seed);
      int prefix = trajectory.rng.below(trajectory.problem.size);
      IncrementalSchedule live = new IncrementalSchedule(trajectory.problem, trajectory.choice);
      IncrementalSchedule fresh = new IncrementalSchedule(trajectory.problem, trajectory.choice);
      live.reset(prefix);
      for (int step = 0; step < 60; step++) {
        int[] before = trajectory.choice.clone();
        for (int k = trajectory.rng.below(3); k >= 0; k--) {
          int j = trajectory.rng.below(before.length);
          trajectory.choice[j] = trajectory.rng.mode(trajectory.problem, j);
          live.touch(j);
        }
        int tried = step % 4 == 0 ? trajectory.rng.below(before.length) : prefix;
        live.setPrefix(tried);
        boolean onTime = live.update();
        assertEquals(Evaluator.isOnTime(trajectory.note()), onTime);
        if (onTime && trajectory.rng.chance(0.7)) {
          live.commit();
          prefix = tried;
        } else {
          System.arraycopy(before, 0, trajectory.choice, 0, before.length);
          live.undo();
          live.setPrefix(prefix);
        }
        assertTrue(live.update());
        live.commit();
        fresh.reset(prefix);
        for (int j = 0; j < before.length; j++) {
          assertEquals(fresh.slack(j), live.slack(j), "seed " + seed);
        }
      }
    }
  }

  /** Whatever a founder's recipe, every choice that it passes on must meet all dates. */
  @Test
  void everyRecipeEndsOnTime() {
    for (int seed = 0; seed < 24; seed++) {
      FoundingRecipe recipe = List.of(FoundingRecipe.values()).get(seed / 3);
      Trajectory trajectory = trajectory(seed, CostModel.SLACK, 40);
      LagrangianScorer scorer = new LagrangianScorer(trajectory);
      ForestSweep sweep = new ForestSweep(trajectory, scorer.schedule);
      new Founder(trajectory, sweep, new ScheduleRepair(trajectory), scorer, MemeticPart.NONE)
          .found(recipe, false);
      assertTrue(Evaluator.isOnTime(trajectory.note()), recipe + ", seed " + seed);
    }
  }

  @Test
  void theClosureIsTheBestOfAllClosedSets() {
    Rng rng = new Rng(1);
    for (int round = 0; round < 200; round++) {
      long[] profit = new long[8];
      int[] implied = new int[8];
      MaxClosure closure = new MaxClosure(8, 8);
      closure.clear();
      for (int node = 0; node < 8; node++) {
        profit[node] = rng.below(21) - 10L;
        int from = rng.below(8);
        implied[from] |= 1 << node;
        closure.imply(from, node);
      }
      closure.solve(profit.clone());
      int taken = 0;
      for (int node = 0; node < 8; node++) {
        taken |= closure.takes(node) ? 1 << node : 0;
      }
      for (int set = 0; set < 256; set++) {
        assertTrue(worth(set, profit, implied) <= worth(taken, profit, implied));
      }
    }
  }

  private static long worth(int set, long[] profit, int[] implied) {
    long sum = 0;
    for (int node = 0; node < profit.length; node++) {
      if (((set >> node) & 1) == 1) {
        sum += (implied[node] & ~set) == 0 ? profit[node] : -1000L;
      }
    }
    return sum;
  }

  @Test
  void sweepsAndEvaluationsAllocateNothing() {
    FlatProblem problem = new FlatProblem(RandomProblems.sized(1, CostModel.SLACK, 100, 5));
    SteadySweeps sweeper = new SteadySweeps(problem, problem.fastestChoice());
    Evaluator evaluator = new Evaluator(problem, false);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 5; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int k = 0; k < 200; k++) {
        evaluator.evaluate(sweeper.sweep());
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertEquals(0, least);
  }
}
