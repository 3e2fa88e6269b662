package dtctp.instances.internal.generate;

import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.instances.internal.generate.Recipe.Range;
import dtctp.instances.internal.generate.Recipe.Shape;
import dtctp.instances.reading.SizeLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;

/** Draws activities' modes, from the slowest and cheapest to the fastest and dearest. */
final class RandomModes {
  private static final Range BASE_COST_IN_TENS = new Range(5, 15);
  private static final Range COST_OF_A_DAY = new Range(1, 8);

  private final Random random;
  private final Range count;
  private final Range durations;
  private final Range uncertainty;
  private final Shape shape;
  private long drawn;

  RandomModes(Recipe recipe, Random random) {
    this.random = random;
    this.count = recipe.range("modes");
    this.durations = recipe.range("durations");
    this.uncertainty = recipe.range("uncertainty");
    this.shape = recipe.shape();
  }

  List<Mode> next() {
    if (count.high() > durations.high() - durations.low() + 1) {
      throw new InputException(
          "%s modes need as many different durations; widen durations or give fewer modes"
              .formatted((int) count.high()));
    }
    return priced(distinct(new TreeSet<>(), count.whole(random), durations));
  }

  /** Modes of which the fastest has this duration, and the others up to about thrice it. */
  List<Mode> slowerThan(int fastest) {
    int wanted = count.whole(random);
    Range slower = new Range(fastest, fastest + Math.max(2.0 * fastest, wanted - 1));
    return priced(distinct(new TreeSet<>(List.of(fastest)), wanted, slower));
  }

  /** A mode for each different duration. */
  List<Mode> priced(Collection<Integer> given) {
    List<Integer> times = List.copyOf(new TreeSet<>(given).descendingSet());
    drawn += times.size();
    SizeLimits.require(drawn, SizeLimits.MODES, "modes");
    double[] slopes = new double[times.size() - 1];
    Arrays.setAll(slopes, k -> COST_OF_A_DAY.real(random));
    if (shape != Shape.MIXED) {
      Arrays.sort(slopes);
    }
    long cost = 10L * BASE_COST_IN_TENS.whole(random);
    List<Mode> modes = new ArrayList<>(List.of(mode(times.get(0), cost)));
    long lastRise = 0;
    long lastSaved = 0;
    for (int k = 0; k < slopes.length; k++) {
      long saved = (long) times.get(k) - times.get(k + 1);
      long rise = Math.round(saved * slopes[shape == Shape.CONCAVE ? slopes.length - 1 - k : k]);
      // Rounding to whole costs must not bend the curve the other way.
      if (k > 0 && shape == Shape.CONVEX) {
        rise = Math.max(rise, (lastRise * saved + lastSaved - 1) / lastSaved);
      } else if (k > 0 && shape == Shape.CONCAVE) {
        rise = Math.min(rise, lastRise * saved / lastSaved);
      }
      cost += rise;
      modes.add(mode(times.get(k + 1), cost));
      lastRise = rise;
      lastSaved = saved;
    }
    return modes;
  }

  private NavigableSet<Integer> distinct(NavigableSet<Integer> times, int wanted, Range range) {
    while (times.size() < wanted) {
      times.add(range.whole(random));
    }
    return times;
  }

  private Mode mode(int duration, long cost) {
    return Mode.of(duration, cost, Math.round(uncertainty.real(random) * (double) cost / 100));
  }
}
