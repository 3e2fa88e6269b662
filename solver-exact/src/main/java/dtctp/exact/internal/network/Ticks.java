package dtctp.exact.internal.network;

import dtctp.core.solving.ScaledProblem;
import java.util.Arrays;

/**
 * Costs in fixed point, as finely as sums of messages allow, counted from a cost that no choice
 * beats. Every conversion keeps a bound valid.
 */
public final class Ticks {
  /** No message exceeds this, so that no sum of messages overflows. */
  public final long largest;

  /** The objective that zero ticks stand for: the cheapest modes, and the shortest makespan. */
  public final long origin;

  private final long leastTimeCost;

  /** No choice among the modes that the network keeps lies further above the origin. */
  private final long range;

  private final ScaledProblem problem;
  private final TimeNetwork network;
  private final long leastMakespan;
  private final long lastMakespan;
  private final int fractionBits;

  Ticks(TimeNetwork network) {
    problem = network.problem;
    long terms = Arrays.stream(network.rules).mapToLong(rule -> rule.inputs().length).sum();
    int bits = Math.min(48, 53 - bits(terms + network.nodes));
    largest = 1L << bits;
    this.network = network;
    leastMakespan = problem.makespanBound();
    lastMakespan = Math.max(leastMakespan, Math.min(problem.deadline, network.deadline));
    leastTimeCost = problem.straightTimeCost(leastMakespan);
    long cheapest = curvedCost(network.makespanNode, 0);
    long dearest =
        (problem.indirectRate + problem.penaltyRate + problem.bonusRate)
            * Math.max(1, network.deadline);
    dearest += curvedCost(network.makespanNode, lastMakespan) - cheapest;
    for (int node : network.milestones.keySet()) {
      cheapest += curvedCost(node, 0);
      dearest += curvedCost(node, network.deadline) - curvedCost(node, 0);
    }
    for (int j = 0; j < problem.size; j++) {
      cheapest += Arrays.stream(problem.cost[j]).min().orElseThrow();
      dearest +=
          Arrays.stream(network.variants, network.firstVariant[j], network.firstVariant[j + 1])
              .mapToLong(variant -> variant.cost() + variant.deviation())
              .max()
              .orElseThrow();
    }
    origin = cheapest + leastTimeCost;
    range = dearest;
    fractionBits = bits - 2 - bits(range);
  }

  /** Rounds down. */
  public long of(long cost) {
    return fractionBits >= 0 ? cost << fractionBits : cost >> -fractionBits;
  }

  /** For guesses only. */
  public double near(double cost) {
    return Math.scalb(cost, fractionBits);
  }

  /** A lower bound on the objective of any choice that costs at least this many ticks. */
  public long toObjective(long ticks) {
    long capped = Math.max(0, Math.min(ticks, largest));
    return origin + (fractionBits >= 0 ? -(-capped >> fractionBits) : capped << -fractionBits);
  }

  /**
   * The most ticks that a choice with an objective below this one can cost. A plan with a dominated
   * mode can be too dear to count in ticks.
   */
  public long below(long objective) {
    return of(Math.min(objective - 1 - origin, range));
  }

  /**
   * What the start of a node that pays for time costs at this point of a grid. Between two points
   * the line must not pass above the true cost, so those beside the due date give up what a steeper
   * penalty would hide. A price of any other shape counts from the earliest time that the point can
   * stand for.
   */
  public long timeCost(int node, int point, long step) {
    long cost =
        curvedCost(node, point * step - (problem.graph.hasCalendars() ? 0 : step - 1))
            - curvedCost(node, 0);
    if (node == network.makespanNode) {
      cost += problem.straightTimeCost(point * step) - leastTimeCost;
      if (problem.due % step != 0 && Math.abs(point * step - problem.due) < step) {
        cost -= (Math.max(0, problem.penaltyRate - problem.bonusRate) * step + 3) / 4;
      }
    }
    return of(cost);
  }

  /** What the node pays beyond the straight rates, at the nearest time that it can have. */
  private long curvedCost(int node, long time) {
    Integer milestone = network.milestones.get(node);
    if (milestone != null) {
      long[] range = network.startRange[node];
      return problem.milestoneCost(milestone, Math.max(range[0], Math.min(range[1], time)));
    }
    long makespan = Math.max(leastMakespan, Math.min(lastMakespan, time));
    return problem.timeCost(makespan) - problem.straightTimeCost(makespan);
  }

  public long clamp(long ticks) {
    return Math.max(-largest, Math.min(largest, ticks));
  }

  private static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }
}
