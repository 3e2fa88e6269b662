package dtctp.exact.internal.tree;

import dtctp.core.Search;
import dtctp.exact.internal.dual.Passes;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import dtctp.exact.internal.subsearch.Meter;
import dtctp.exact.internal.subsearch.Neighbourhood;
import org.jspecify.annotations.Nullable;

/**
 * The two ways to a bound, of which the search gets the higher. The {@link LinearProof} is quick
 * and the stronger on deep networks, but its bound soon levels off. The {@link BranchAndBound} is
 * the stronger on shallow ones, and alone can always finish. Which will lead is not known
 * beforehand, so both run.
 */
final class Bounds implements AutoCloseable {
  /**
   * For each start in all windows, the least effort after which the tree could tell anything. It
   * starts only once it is owed that.
   */
  private static final double EFFORT_PER_START = 500;

  /** At this depth, in mean durations, both get the same effort. */
  private static final double EVEN_DEPTH = 25;

  /** The tree is far behind if its gap is this many times the other, and that gap is wide. */
  private static final double FAR_BEHIND = 1.3;

  private static final double WIDE_GAP = 0.025;

  /** So many searches for cuts bring most of what cuts gain. */
  private static final int SEARCHES_THAT_PAY_MOST = 3;

  private final Search search;
  private final TimeNetwork network;
  private final Meter meter;
  private final Settings settings;
  private final Windows windows;
  private final Incumbent incumbent;
  private final LinearProof linear;

  /** The effort that the linear proof gets for each unit of the tree's, as long as it gains. */
  private final double handicap;

  private @Nullable BranchAndBound tree;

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
    linear =
        new LinearProof(windows, incumbent, meter, settings.bytes(), search.limits().threads());
    double depth = (double) network.deadline / Math.max(1, network.meanDuration()) / EVEN_DEPTH;
    handicap = Math.max(0.01, depth * depth);
    double least = EFFORT_PER_START * (double) windows.starts();
    if (settings.linearFirst()) {
      credit = Double.NEGATIVE_INFINITY;
    } else if (network.problem.graph.hasCalendars() && network.lanes == 1) {
      // The linear bound takes each change of calendar at its least, which leaves it next to
      // nothing.
      credit = Double.POSITIVE_INFINITY;
    } else {
      // A project so small may well be proven at once.
      credit = least <= Proof.FIRST_TURN ? Proof.FIRST_TURN : -least;
    }
  }

  /** Does one stage of work, unless the search is over. */
  void advance() {
    report();
    meter.poll();
    long before = meter.effort();
    if (credit <= 0 && linear.advance(treeBound())) {
      // Fitting the first flow to the scenarios gains more than anything else, at any depth.
      credit += linear.isFitted() ? (double) (meter.effort() - before) / handicap : 0;
    } else {
      if (tree == null) {
        Passes passes = new Passes(network, meter, search.limits().threads());
        tree = new BranchAndBound(passes, incumbent, windows, linear, settings);
      }
      tree.advance();
      credit -= credit > 0 ? (double) (meter.effort() - before) : 0;
    }
    report();
  }

  /** Whether more time would hardly raise the bound. */
  boolean hasLevelledOff() {
    double gap = incumbent.gap(linear.bound());
    return gap > WIDE_GAP * incumbent.size()
        && incumbent.gap(treeBound()) > FAR_BEHIND * gap
        && linear.flow().searches() >= SEARCHES_THAT_PAY_MOST;
  }

  long splits() {
    return tree == null ? 0 : tree.splits;
  }

  Neighbourhood neighbourhood() {
    return incumbent.neighbourhood();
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
    linear.close();
    if (tree != null) {
      tree.close();
    }
  }
}
