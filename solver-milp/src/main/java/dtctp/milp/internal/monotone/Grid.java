package dtctp.milp.internal.monotone;

import dtctp.core.internal.ScaledProblem;
import java.util.Arrays;

/**
 * The problem on a grid of times, with costs in fine fixed-point ticks. Every conversion rounds
 * down, so a bound on the grid holds for the problem.
 */
final class Grid {
  final ScaledProblem problem;
  final Links links;
  final Options options;
  final int lanes;

  /** The time units in one step of the grid. */
  final long step;

  final int horizon;

  /** By option, in steps. */
  final int[] duration;

  final int[] slack;

  /** No message exceeds this, so that no sum of messages overflows. */
  final long largestMessage;

  private final int tickBits;

  Grid(ScaledProblem problem, Links links, Options options, long step) {
    this.problem = problem;
    this.links = links;
    this.options = options;
    this.lanes = options.lanes;
    this.step = step;
    this.horizon = Math.toIntExact(usefulDeadline(problem, options) / step);
    this.duration = inSteps(options.duration);
    this.slack = inSteps(options.slack);
    int messageBits = Math.min(50, 58 - bits((long) lanes * links.count + links.size));
    this.largestMessage = 1L << messageBits;
    long dearest = problem.indirectRate * (horizon + 1L) * step;
    for (int j = 0; j < links.size; j++) {
      long worst = 0;
      for (int o = options.first[j]; o < options.first[j + 1]; o++) {
        worst = Math.max(worst, options.costAt(o, 0));
      }
      dearest += worst;
    }
    this.tickBits = messageBits - 2 - bits(dearest);
  }

  /** The deadline, or an earlier one at which every choice is feasible and nothing is critical. */
  static long usefulDeadline(ScaledProblem problem, Options options) {
    long[] finish = new long[problem.size];
    long slowest = 0;
    for (int j = 0; j < problem.size; j++) {
      for (int i : problem.predecessors[j]) {
        finish[j] = Math.max(finish[j], finish[i]);
      }
      finish[j] += options.duration[options.first[j + 1] - 1];
      slowest = Math.max(slowest, finish[j]);
    }
    return Math.min(problem.deadline, slowest + Arrays.stream(options.slack).max().orElse(0));
  }

  long toTicks(long cost) {
    return tickBits >= 0 ? cost << tickBits : cost >> -tickBits;
  }

  double toCost(double ticks) {
    return Math.scalb(ticks, -tickBits);
  }

  /** The least whole cost that is at least this many ticks. */
  long costAtLeast(long ticks) {
    long capped = Math.max(0, Math.min(ticks, largestMessage));
    return tickBits >= 0 ? -(-capped >> tickBits) : capped << -tickBits;
  }

  /** The ticks of each option at a threshold. */
  long[] ticksAt(long threshold) {
    long[] ticks = new long[options.count];
    for (int o = 0; o < ticks.length; o++) {
      ticks[o] = toTicks(options.costAt(o, threshold));
    }
    return ticks;
  }

  /** The ticks that each step of this activity's earliest start costs. */
  long ticksPerStep(int activity) {
    return activity == problem.size ? toTicks(problem.indirectRate * step) : 0;
  }

  /** Into how many shares the activity splits its belief: enough for its links on either side. */
  int shares(int activity) {
    int side = Math.max(links.incoming[activity].length, links.outgoing[activity].length);
    return lanes * Math.max(1, side);
  }

  private int[] inSteps(long[] times) {
    return Arrays.stream(times).mapToInt(t -> (int) Math.min(t / step, horizon + 1)).toArray();
  }

  private static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }
}
