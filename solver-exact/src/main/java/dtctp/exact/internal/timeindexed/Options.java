package dtctp.exact.internal.timeindexed;

import dtctp.core.CostModel;
import dtctp.core.internal.ScaledProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The ways to run each activity, numbered through the project: its undominated modes, shortest
 * first, each followed in {@code hazir2} by a sheltered twin that has no deviation but needs slack.
 */
final class Options {
  final ScaledProblem problem;
  final Links links;

  /** How many schedules are kept: the earliest, and in {@code hazir2} the latest as well. */
  final int lanes;

  final int count;

  /** Activity j has the options from {@code first[j]} up to {@code first[j + 1]}. */
  final int[] first;

  final int[] activity;
  final int[] mode;
  final long[] duration;
  final long[] cost;
  final long[] deviation;

  /** The least slack that the option needs; above zero only for a twin. */
  final long[] slack;

  /** The deadline, or an earlier one at which every choice is feasible and nothing is critical. */
  final long deadline;

  private record Option(
      int activity, int mode, long duration, long cost, long deviation, long slack) {}

  Options(ScaledProblem problem) {
    this.problem = problem;
    links = new Links(problem);
    lanes = problem.model == CostModel.HAZIR2 && problem.gamma > 0 ? 2 : 1;
    first = new int[links.size + 1];
    List<Option> all = new ArrayList<>();
    for (int j = 0; j < problem.size; j++) {
      for (Option plain : undominated(j)) {
        long slack = lanes == 1 ? 0 : problem.criticalSlack[j][plain.mode] + 1;
        boolean neverCritical = lanes == 2 && slack == 0;
        Option sheltered = new Option(j, plain.mode, plain.duration, plain.cost, 0, slack);
        all.add(neverCritical ? sheltered : plain);
        if (slack > 0 && plain.deviation > 0) {
          all.add(sheltered);
        }
      }
      first[j + 1] = all.size();
    }
    if (links.size > problem.size) {
      all.add(new Option(problem.size, 0, 0, 0, 0, 0));
    }
    count = all.size();
    first[links.size] = count;
    activity = all.stream().mapToInt(Option::activity).toArray();
    mode = all.stream().mapToInt(Option::mode).toArray();
    duration = all.stream().mapToLong(Option::duration).toArray();
    cost = all.stream().mapToLong(Option::cost).toArray();
    deviation = all.stream().mapToLong(Option::deviation).toArray();
    slack = all.stream().mapToLong(Option::slack).toArray();
    deadline = Math.min(problem.deadline, slowest() + Arrays.stream(slack).max().orElse(0));
  }

  /** What the option costs when deviations count only above the threshold. */
  long costAt(int option, long threshold) {
    return cost[option] + Math.max(0, deviation[option] - threshold);
  }

  /** Whether the option is the twin of one that pays nothing at this threshold anyway. */
  boolean isNeedless(int option, long threshold) {
    return slack[option] > 0 && deviation[option - 1] <= threshold;
  }

  double meanDuration() {
    return Arrays.stream(duration).asDoubleStream().average().orElse(0);
  }

  private long slowest() {
    long[] finish = new long[links.size];
    for (int j = 0; j < links.size; j++) {
      for (int i : links.predecessors[j]) {
        finish[j] = Math.max(finish[j], finish[i]);
      }
      finish[j] += duration[first[j + 1] - 1];
    }
    return Arrays.stream(finish).max().orElse(0);
  }

  /** The modes that no shorter one matches in cost, both undisrupted and disrupted. */
  private List<Option> undominated(int j) {
    Option[] modes = new Option[problem.duration[j].length];
    Arrays.setAll(
        modes,
        m ->
            new Option(
                j, m, problem.duration[j][m], problem.cost[j][m], problem.deviation[j][m], 0));
    Arrays.sort(
        modes,
        Comparator.comparingLong(Option::duration)
            .thenComparingLong(Option::cost)
            .thenComparingLong(Option::deviation));
    List<Option> kept = new ArrayList<>();
    long cheapest = Long.MAX_VALUE;
    for (Option mode : modes) {
      if (mode.cost < cheapest || kept.stream().noneMatch(other -> dominates(other, mode))) {
        kept.add(mode);
        cheapest = Math.min(cheapest, mode.cost);
      }
    }
    return kept;
  }

  private static boolean dominates(Option shorter, Option mode) {
    return shorter.cost <= mode.cost
        && shorter.cost + shorter.deviation <= mode.cost + mode.deviation;
  }
}
