package dtctp.core.counting;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Counts the choices of modes that are priced for one run. Invariant: under a budget, no more
 * different choices are admitted as answers than the budget allows. Any thread may use it.
 */
public final class EvaluationCounter {
  /** The budget of a run that has none. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** Limits the memory. An older choice costs another evaluation when it is offered. */
  private static final int MOST_REMEMBERED = 1_000_000;

  private final long budget;
  private final Set<Long> evaluated = new LinkedHashSet<>();
  private long counted;
  private long work;
  private boolean pricesItself;

  public EvaluationCounter(long budget) {
    this.budget = budget;
  }

  /** Counts one evaluation of these modes, unless the budget is spent. */
  public synchronized void count(List<Integer> modes) {
    if (left() > 0) {
      counted++;
      remember(modes);
    }
  }

  /** Whether the modes may be priced as an answer, which costs one unless they are remembered. */
  public synchronized boolean admit(List<Integer> modes) {
    if (evaluated.contains(fingerprint(modes))) {
      return true;
    }
    boolean affordable = left() > 0;
    counted += affordable ? 1 : 0;
    return affordable;
  }

  /**
   * The same for modes that come with a price, which are free without a budget. A price that the
   * suite never gave shows that the solver evaluates by itself. From then on, each unit of its work
   * is taken for an evaluation.
   */
  public synchronized boolean admitPriced(List<Integer> modes) {
    if (budget == UNLIMITED || evaluated.contains(fingerprint(modes))) {
      return true;
    }
    pricesItself = true;
    // The work may already include this evaluation.
    boolean affordable = counted < budget && work <= budget;
    if (affordable) {
      counted++;
      remember(modes);
    }
    return affordable;
  }

  public synchronized void worked(long units) {
    work += units;
  }

  /** Whether the count rests on the solver's own word. */
  public synchronized boolean isSelfReported() {
    return pricesItself;
  }

  public synchronized long spent() {
    return Math.min(budget, Math.max(counted, pricesItself ? work : 0));
  }

  /** {@link #UNLIMITED} without a budget. */
  public long left() {
    return budget == UNLIMITED ? UNLIMITED : budget - spent();
  }

  private void remember(List<Integer> modes) {
    if (budget != UNLIMITED
        && evaluated.add(fingerprint(modes))
        && evaluated.size() > MOST_REMEMBERED) {
      evaluated.remove(evaluated.iterator().next());
    }
  }

  /** A list's own hash is linear, and so collides for neighbouring choices. */
  private static long fingerprint(List<Integer> modes) {
    long hash = modes.size();
    for (int mode : modes) {
      hash = (hash + mode) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return hash;
  }
}
