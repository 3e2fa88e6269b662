package dtctp.exact.internal.tree;

import dtctp.core.Search;
import dtctp.exact.internal.dual.Passes;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import dtctp.exact.internal.subsearch.Meter;
import org.jspecify.annotations.Nullable;

/**
 * The two ways to a bound, of which the search gets the higher. The {@link LinearProof} is quick
 * and the stronger on deep networks, but it comes to a halt. The {@link BranchAndBound} is the
 * stronger on shallow ones, and alone can always finish. Which will lead is found by trying both.
 */
final class Bounds implements AutoCloseable {
  /** About the effort of solving the tree's root, for each start in all windows. */
  private static final double EFFORT_PER_START = 500;

  /** Once both have had that effort, the one that leads gets this many times the other's. */
  private static final double LEADERS_SHARE = 4;

  /** The tree is far behind if its gap is this many times the other. */
  private static final double FAR_BEHIND = 1.3;

  private final Search search;
  private final TimeNetwork network;
  private final Meter meter;
  private final Settings settings;
  private final Windows windows;
  private final Incumbent incumbent;
  private final LinearProof linear;
  private final double rootEffort;
  private @Nullable BranchAndBound tree;
  private long treeEffort;

  /** The effort that the tree is owed. */
  private double credit;

  /** The search must have a solution already. */
  Bounds(Search search, TimeNetwork network, Meter meter, Settings settings) {
    this.search = search;
    this.network = network;
    this.meter = meter;
    this.settings = settings;
    windows = GridSteps.finestWindows(network);
    incumbent = new Incumbent(search, network, settings.shortcuts());
    linear = new LinearProof(windows, incumbent, meter);
    rootEffort = EFFORT_PER_START * (double) windows.starts();
    // A project so small may well be proven at once.
    credit =
        settings.shortcuts() && rootEffort <= Proof.FIRST_TURN ? Proof.FIRST_TURN : -rootEffort;
  }

  /** Does one stage of work, unless the search is over. */
  void advance() {
    report();
    meter.poll();
    long before = meter.effort();
    if (credit <= 0 && linear.advance(treeBound())) {
      double share = treeBound() > linear.bound() ? LEADERS_SHARE : 1 / LEADERS_SHARE;
      credit += (treeEffort < rootEffort ? 1 : share) * (double) (meter.effort() - before);
    } else {
      if (tree == null) {
        Passes passes = new Passes(network, meter, search.limits().threads());
        tree = new BranchAndBound(passes, incumbent, windows, linear, settings);
      }
      tree.advance();
      treeEffort += meter.effort() - before;
      credit -= credit > 0 ? (double) (meter.effort() - before) : 0;
    }
    report();
  }

  boolean isTreeFarBehind() {
    return incumbent.gap(treeBound()) > FAR_BEHIND * incumbent.gap(linear.bound());
  }

  private long treeBound() {
    return tree == null ? 0 : tree.bound();
  }

  private void report() {
    long bound = Math.max(linear.bound(), treeBound());
    long least =
        bound > incumbent.ceiling()
            ? incumbent.objective()
            : Math.min(incumbent.objective(), network.ticks.toObjective(bound));
    search.prove(network.problem.toMoney(least));
  }

  @Override
  public void close() {
    if (tree != null) {
      tree.close();
    }
  }
}
