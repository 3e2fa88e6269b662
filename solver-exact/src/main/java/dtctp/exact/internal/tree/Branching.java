package dtctp.exact.internal.tree;

import dtctp.exact.internal.dual.Ascent;
import dtctp.exact.internal.dual.Certifier;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * A node of the tree. Its ascent resumes from its parent's prices, it loses the starts and options
 * that cannot beat the incumbent, and it is split by scenario, by time or by mode.
 */
final class Branching {
  /** The temperature, as a share of {@link Incumbent#reach} spread over all starts. */
  private static final double SHARE_OF_REACH = 0.04;

  /** The share of the gap that a stage must close for another to be better than a split. */
  private static final double WORTH_A_STAGE = 0.3;

  /** A blend of scenarios is split first if it gains this share of the reach. */
  private static final double WORTH_A_SPLIT = 0.5;

  /** A stage starts this many times warmer than it ends. */
  private static final double FIRST_WARMTH = 1.5;

  /** As a share of the reach; it keeps one barren split from ruining a geometric mean. */
  private static final double LEAST_GAIN = 0.005;

  private static final int ROUNDS = 10;

  /** A subproblem that had to give up its position starts further from the top. */
  private static final int ROUNDS_FROM_FALLBACK = 3 * ROUNDS;

  private final TimeNetwork network;
  private final Certifier certifier;
  private final ScenarioSplits scenarioSplits;
  private final Incumbent incumbent;
  private final TimeSplits timeSplits;
  private final Pseudocosts pseudocosts;

  Branching(TimeNetwork network, Certifier certifier, ScenarioSplits splits, Incumbent incumbent) {
    this.network = network;
    this.certifier = certifier;
    this.scenarioSplits = splits;
    this.incumbent = incumbent;
    timeSplits = new TimeSplits(network);
    pseudocosts = new Pseudocosts(network.nodes);
  }

  /** Returns what is left open: the subproblem itself, its parts, or nothing. */
  List<Subproblem> stage(Subproblem problem, Ascent.Climb climb) {
    long before = problem.bound();
    double temperature = SHARE_OF_REACH * incumbent.reach(before) / network.starts();
    timeSplits.clear(problem.windows.grid.step);
    climb.run(
        problem.displaced ? ROUNDS_FROM_FALLBACK : ROUNDS,
        FIRST_WARMTH * temperature,
        temperature,
        timeSplits);
    problem.displaced = false;
    double[] likelihood = climb.likelihood();
    incumbent.round(likelihood);
    long ceiling = incumbent.ceiling();
    Windows narrowed = certifier.narrow(problem.windows, problem.candidates, ceiling);
    long gain = Math.max(0, Math.min(problem.bound(), ceiling) - before);
    if (problem.origin != null) {
      pseudocosts.learn(problem.origin, gain + LEAST_GAIN * incumbent.reach(before));
      problem.origin = null;
    }
    if (problem.bound() > ceiling) {
      return List.of();
    }

    double gap = incumbent.gap(problem.bound());
    ScenarioSplits.Cut cut = scenarioSplits.cut(problem, climb);
    problem.rest();
    problem.windows = narrowed;
    boolean climbing = gain > WORTH_A_STAGE * gap;
    if (!climbing && cut.gain() > WORTH_A_SPLIT * incumbent.reach(problem.bound())) {
      return ScenarioSplits.split(problem, cut);
    }
    scenarioSplits.halveRanges(problem, climb, likelihood, gap);
    if (climbing) {
      return List.of(problem);
    }
    // With one mode left for each activity, the subproblem would have been priced instead.
    Split split = timeSplits.best(pseudocosts);
    split = split != null ? split : Objects.requireNonNull(ModeSplits.best(network, likelihood));
    List<Subproblem> children = new ArrayList<>();
    for (Consumer<Windows> side : List.of(split.unlikely(), split.likely())) {
      Subproblem child = problem.child(problem.candidates);
      side.accept(child.windows);
      child.origin = split;
      children.add(child);
    }
    return children;
  }
}
