package dtctp.exact.internal.tree;

import dtctp.core.Search;
import dtctp.core.solving.Evaluator;
import dtctp.core.solving.PrecedenceGraph;
import dtctp.core.solving.ScaledProblem;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Variant;
import dtctp.exact.internal.subsearch.Neighbourhood;
import java.util.ArrayList;
import java.util.List;

/** The search's best choice, and the way from the relaxation's likelihoods to a better one. */
final class Incumbent implements UpperBound {
  private static final double LIKELY = 0.05;

  private final Search search;
  private final TimeNetwork network;
  private final ScaledProblem problem;
  private final Evaluator evaluator;
  private final boolean rounds;

  /** Times after which no choice is on time. */
  private final long[] latestStart;

  private final long[] latestFinish;

  /** By option, the likelihood that was last rounded. */
  private final double[] latest;

  /** The search must have a solution already. */
  Incumbent(Search search, TimeNetwork network, boolean rounds) {
    this.rounds = rounds;
    this.search = search;
    this.network = network;
    problem = network.problem;
    evaluator = new Evaluator(problem);
    latest = new double[network.firstOption(problem.size)];
    latestStart = new long[problem.size];
    latestFinish = new long[problem.size];
    problem.graph.latestTimes(
        problem.shortestDurations(),
        problem.longestDurations(),
        problem.deadline,
        latestStart,
        latestFinish);
  }

  long objective() {
    return problem.toCost(search.bestObjective().orElseThrow());
  }

  /** The most ticks that a better choice can cost. */
  @Override
  public long ceiling() {
    return network.ticks.below(objective());
  }

  @Override
  public double gap(long bound) {
    return Math.max(0, ceiling() - bound) + network.ticks.near(1);
  }

  /** In ticks, the scale of its objective, which a bonus must not shrink. */
  double size() {
    return gap(0) + network.ticks.near((double) Math.abs(network.ticks.origin));
  }

  /** In ticks, the most that a split can usefully gain: the gap, or what one activity costs. */
  double reach(long bound) {
    return Math.min(gap(bound), size() / problem.size + network.ticks.near(1));
  }

  /** Keeps the choice if it is on time and cheaper than the given objective; returns the lower. */
  long offer(int[] choice, long toBeat) {
    long objective = evaluator.evaluateScaled(choice);
    if (evaluator.lateness() > 0 || objective >= toBeat) {
      return toBeat;
    }
    search.offer(problem.toModes(choice), problem.toMoney(objective));
    return objective;
  }

  /** The best plan's modes, and those that the relaxation last found likely. */
  Neighbourhood neighbourhood() {
    List<List<Integer>> modes =
        search.bestModes().orElseThrow().stream()
            .<List<Integer>>map(best -> new ArrayList<>(List.of(best)))
            .toList();
    for (int v = 0; v < network.firstVariant[problem.size]; v++) {
      Variant variant = network.variants[v];
      List<Integer> own = modes.get(problem.fileIndex[variant.node()]);
      if (latest[2 * v] + latest[2 * v + 1] > LIKELY && !own.contains(variant.mode() + 1)) {
        own.add(variant.mode() + 1);
      }
    }
    return new Neighbourhood(modes);
  }

  /** Offers, activity by activity, the likeliest mode that can still be on time. */
  @Override
  public void round(double[] likelihood) {
    System.arraycopy(likelihood, 0, latest, 0, latest.length);
    if (!rounds) {
      return;
    }
    PrecedenceGraph graph = problem.graph;
    int[] choice = new int[problem.size];
    long[] needStart = graph.startAfter.clone();
    long[] needFinish = new long[problem.size];
    for (int j = 0; j < problem.size; j++) {
      Variant best = network.variants[network.firstVariant[j]];
      double most = -1;
      double ofMode = 0;
      for (int v = network.firstVariant[j]; v < network.firstVariant[j + 1]; v++) {
        Variant variant = network.variants[v];
        ofMode =
            (variant.form() == Variant.Form.ORDINARY ? 0 : ofMode)
                + likelihood[2 * v]
                + likelihood[2 * v + 1];
        long start = Math.max(needStart[j], needFinish[j] - variant.duration());
        if (ofMode > most
            && start <= latestStart[j]
            && start + variant.duration() <= latestFinish[j]) {
          most = ofMode;
          best = variant;
        }
      }
      choice[j] = best.mode();
      graph.placeEarliest(j, best.duration(), best.duration(), needStart, needFinish);
    }
    offer(choice, objective());
  }
}
