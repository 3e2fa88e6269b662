package dtctp.ga.internal.memetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Search;
import dtctp.core.internal.Evaluator;
import dtctp.core.internal.FlatProblem;
import dtctp.core.testing.RandomProblems;
import dtctp.ga.internal.Rng;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PartsTest {
  private static Walk walk(long seed, CostModel model, int size) {
    Problem problem = RandomProblems.sized(seed, model, size, 5).indirectCost(BigDecimal.ZERO);
    Walk walk = new Walk(new FlatProblem(problem), new Search(problem, Limits.none()), false);
    walk.begin(seed, Long.MAX_VALUE, false);
    walk.settle();
    return walk;
  }

  @ParameterizedTest
  @EnumSource
  void sweepsAndFusionsStayOnTimeAndWithoutNoiseNeverCostMore(CostModel model) {
    for (int seed = 0; seed < 40; seed++) {
      Walk walk = walk(seed, model, 40);
      Sweep sweep = new Sweep(walk, new LiveSchedule(walk.problem, walk.choice));
      Fusion fusion = new Fusion(walk, sweep);
      for (int round = 0; round < 10; round++) {
        int[] donor = walk.choice.clone();
        sweep.run(walk.choice, walk.problem.deadline, walk.scales.cost());
        walk.settle();
        long before = walk.note();
        if (round % 2 == 0) {
          fusion.fuse(donor, 0);
        } else {
          sweep.run(walk.choice, walk.problem.deadline, 0);
        }
        long after = walk.note();
        assertTrue(Evaluator.isOnTime(before) && Evaluator.isOnTime(after), "seed " + seed);
        assertTrue(after <= before || !model.isMonotone(), "seed " + seed);
      }
    }
  }

  @Test
  void theLiveScheduleEqualsAFreshOneAfterChangesAndUndoing() {
    for (int seed = 0; seed < 60; seed++) {
      Walk walk = walk(seed, CostModel.SLACK, 5 + 3 * seed);
      int turns = walk.rng.below(walk.problem.size);
      LiveSchedule live = new LiveSchedule(walk.problem, walk.choice);
      LiveSchedule fresh = new LiveSchedule(walk.problem, walk.choice);
      live.reset(turns);
      for (int step = 0; step < 60; step++) {
        int[] before = walk.choice.clone();
        for (int k = walk.rng.below(3); k >= 0; k--) {
          int j = walk.rng.below(before.length);
          walk.choice[j] = walk.rng.mode(walk.problem, j);
          live.touch(j);
        }
        boolean onTime = live.update();
        assertEquals(Evaluator.isOnTime(walk.note()), onTime);
        if (onTime && walk.rng.chance(0.7)) {
          live.commit();
        } else {
          System.arraycopy(before, 0, walk.choice, 0, before.length);
          live.undo();
        }
        fresh.reset(turns);
        for (int j = 0; j < before.length; j++) {
          assertEquals(fresh.slack(j), live.slack(j), "seed " + seed);
        }
      }
    }
  }

  @Test
  void theClosureIsTheBestOfAllClosedSets() {
    Rng rng = new Rng(1);
    for (int round = 0; round < 200; round++) {
      long[] profit = new long[8];
      int[] implied = new int[8];
      Closure closure = new Closure(8, 8);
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
    Sweeper sweeper = new Sweeper(problem, problem.fastestChoice());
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
