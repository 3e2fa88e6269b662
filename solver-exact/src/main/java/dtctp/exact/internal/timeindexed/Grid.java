package dtctp.exact.internal.timeindexed;

import java.util.Arrays;

/**
 * The problem on a grid of times. An option whose duration is no whole number of steps has a
 * <i>variant</i> for each way to round it in each lane; any other has just one.
 */
final class Grid {
  final Options options;
  final Links links;
  final Ticks ticks;
  final int lanes;

  /** The time units in one step. */
  final long step;

  final int horizon;
  final int variants;

  /** The option of each variant. */
  final int[] option;

  /** In steps, at {@code variant * lanes + lane}. */
  final int[] duration;

  private final int[] firstVariant;
  private final int[] slack;

  Grid(Options options, long step) {
    this.options = options;
    this.links = options.links;
    this.ticks = new Ticks(options);
    this.lanes = options.lanes;
    this.step = step;
    this.horizon = Math.toIntExact((options.deadline + step - 1) / step);
    firstVariant = new int[options.count + 1];
    for (int o = 0; o < options.count; o++) {
      firstVariant[o + 1] = firstVariant[o] + (options.duration[o] % step == 0 ? 1 : 1 << lanes);
    }
    variants = firstVariant[options.count];
    option = new int[variants];
    duration = new int[variants * lanes];
    for (int o = 0; o < options.count; o++) {
      for (int v = firstVariant[o]; v < firstVariant[o + 1]; v++) {
        option[v] = o;
        for (int lane = 0; lane < lanes; lane++) {
          duration[v * lanes + lane] = wholeSteps(options.duration[o]) + roundsUp(v, lane);
        }
      }
    }
    slack = Arrays.stream(options.slack).mapToInt(this::wholeSteps).toArray();
  }

  /** The option's variants run from this one up to the next option's first. */
  int firstOfOption(int option) {
    return firstVariant[option];
  }

  int firstOfActivity(int activity) {
    return firstVariant[options.first[activity]];
  }

  /** One if the variant rounds its duration up in this lane, and zero if down. */
  int roundsUp(int variant, int lane) {
    return ((variant - firstVariant[option[variant]]) >> lane) & 1;
  }

  /** The part of a step by which the option's duration exceeds a whole number of them. */
  double fraction(int option) {
    return (double) (options.duration[option] % step) / step;
  }

  /** The number of starts in a schedule, over all lanes. Smoothing loses a temperature on each. */
  int points() {
    return links.size * lanes;
  }

  /** The share of the durations' total by which rounding can change them. */
  double blur() {
    return Math.min(1, (step - 1) / Math.max(1, options.meanDuration()));
  }

  int slack(int variant) {
    return slack[option[variant]];
  }

  /** The ticks that each step of this activity's earliest start costs. */
  long ticksPerStep(int activity) {
    return activity == options.problem.size ? ticks.of(options.problem.indirectRate * step) : 0;
  }

  /** Into how many shares the activity splits its belief: enough for its links on either side. */
  int shares(int activity) {
    int side = Math.max(links.incoming[activity].length, links.outgoing[activity].length);
    return lanes * Math.max(1, side);
  }

  private int wholeSteps(long time) {
    return (int) Math.min(time / step, horizon + 1);
  }
}
