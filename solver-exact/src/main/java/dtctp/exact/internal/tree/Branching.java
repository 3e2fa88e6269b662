package dtctp.exact.internal.tree;

import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.dual.Ascent;
import dtctp.exact.internal.network.TimeGrid;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A node of the tree. Its ascent resumes from its parent's prices, it loses the starts and options
 * that cannot beat the incumbent, and it is split by scenario, by time or by mode. Each choice must
 * now keep one representation, so its rates stay as they are, its grid too unless that is aligned,
 * and no scenario floats.
 */
final class Branching extends Subproblem {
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

  /** A stage has more rounds on a larger project. */
  private static final int FEWEST_ROUNDS = 3;

  private static final int MOST_ROUNDS = 10;
  private static final int STARTS_PER_ROUND = 17;

  /** A subproblem that had to give up its position starts further from the top. */
  private static final int LONGER_FROM_FALLBACK = 3;

  private final Tools tools;

  /** The split that made it, until it is known what that gained. */
  private @Nullable Split origin;

  Branching(Tools tools, Exploration explored) {
    super(explored, tools.scenarioSplits().pinned(explored.candidates));
    this.tools = tools;
    displaced = explored.displaced;
  }

  private Branching(Branching parent, List<Candidate> some) {
    super(parent, some);
    tools = parent.tools;
  }

  @Override
  List<Subproblem> stage(Ascent.Climb climb) {
    Incumbent incumbent = tools.incumbent();
    TimeSplits timeSplits = tools.timeSplits();
    long before = bound();
    double temperature = SHARE_OF_REACH * incumbent.reach(before) / network.starts();
    timeSplits.clear(windows.grid.step);
    int rounds = Math.min(MOST_ROUNDS, FEWEST_ROUNDS + network.starts() / STARTS_PER_ROUND);
    rounds *= displaced ? LONGER_FROM_FALLBACK : 1;
    climb.run(rounds, FIRST_WARMTH * temperature, temperature, timeSplits);
    displaced = false;
    double[] likelihood = climb.mixture.likelihood();
    incumbent.round(likelihood);
    long ceiling = incumbent.ceiling();
    windows = tools.certifier().narrow(windows, candidates, ceiling);
    long gain = Math.max(0, Math.min(bound(), ceiling) - before);
    if (origin != null) {
      timeSplits.pseudocosts.learn(origin, gain + LEAST_GAIN * incumbent.reach(before));
      origin = null;
    }
    if (bound() > ceiling) {
      return List.of();
    }

    double gap = incumbent.gap(bound());
    ScenarioSplits.Cut cut = tools.scenarioSplits().cut(candidates, climb.mixture);
    // Even if it climbs on, it waits in the frontier, and then restarts on the narrower windows.
    rest();
    boolean climbing = gain > WORTH_A_STAGE * gap;
    if (!climbing && cut.gain() > WORTH_A_SPLIT * incumbent.reach(bound())) {
      return List.of(new Branching(this, cut.before()), new Branching(this, cut.after()));
    }
    tools.scenarioSplits().halveRanges(this, climb.mixture, gap);
    if (climbing) {
      return List.of(this);
    }
    Optional<TimeGrid> finer = GridSteps.finer(windows, tools.bytes());
    if (finer.isPresent()) {
      windows = windows.refined(finer.get());
      return List.of(this);
    }
    // With one mode left for each activity, the subproblem would have been priced instead.
    Split split = timeSplits.best();
    split =
        split != null
            ? split
            : Objects.requireNonNull(ModeSplits.best(network, likelihood, j -> 1));
    return List.of(side(split, !split.lowIsLikelier()), side(split, split.lowIsLikelier()));
  }

  private Branching side(Split split, boolean low) {
    Branching side = new Branching(this, candidates);
    split.restrict(side.windows, low);
    side.origin = split;
    return side;
  }
}
