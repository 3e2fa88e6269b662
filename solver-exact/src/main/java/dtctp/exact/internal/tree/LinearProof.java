package dtctp.exact.internal.tree;

import dtctp.core.solving.WorkerPool;
import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.disruption.Scenario;
import dtctp.exact.internal.disruption.Scenarios;
import dtctp.exact.internal.linear.Arcs;
import dtctp.exact.internal.linear.Flow;
import dtctp.exact.internal.linear.FlowBound;
import dtctp.exact.internal.linear.LinearRelaxation;
import dtctp.exact.internal.minplus.MinPlus;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import dtctp.exact.internal.subsearch.Meter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Best-first branch and cut on the linear relaxation. It works on the node with the lowest bound.
 * It halves that one's scenario if the range loses more than further stages would gain, and splits
 * its modes once they gain little. The invariant is that every choice cheaper than the incumbent
 * lies in a node, so the least of their bounds is a bound.
 *
 * <p>Further threads prepare the stages that are likely to come next, so the bounds do not depend
 * on their number.
 */
final class LinearProof implements AutoCloseable {
  private static final Comparator<LinearNode> LOWEST_FIRST =
      Comparator.comparingLong(node -> node.candidate.bound);

  /** Between these, memory limits the number of nodes. */
  private static final int NODES_AT_ANY_SIZE = 64;

  private static final int MOST_NODES = 1024;

  /** So many stages show what a node's range loses, and so many what a further one would gain. */
  private static final int STAGES_TO_HALVE = 2;

  private static final int STAGES_TO_JUDGE = 3;

  /** A range is halved if it loses what so many stages gain, and this share of the gap. */
  private static final double STAGES_PER_HALVING = 3;

  private static final double WORTH_HALVING = 0.005;

  /** A stage must gain this share of the gap, and so many must promise to pass a rival's bound. */
  private static final double WORTH_A_STAGE = 0.015;

  private static final double STAGES_TO_CATCH_UP = 10;

  final Arcs arcs;

  private final TimeNetwork network;
  private final Scenarios scenarios;
  private final UpperBound incumbent;
  private final Meter meter;
  private final long mostBytes;
  private final int threads;
  private final WorkerPool<Object> pool;

  /** In the order of the scenarios, in which neighbours are alike. */
  private final List<LinearNode> nodes = new ArrayList<>();

  private Flow latest;

  /** Takes the windows of the whole problem, and finds a first flow and a first bound. */
  LinearProof(Windows windows, UpperBound incumbent, Meter meter, long mostBytes, int threads) {
    this.incumbent = incumbent;
    this.meter = meter;
    this.mostBytes = mostBytes;
    this.threads = threads;
    network = windows.grid.network;
    scenarios = new Scenarios(network);
    arcs = new Arcs(network);
    Candidate undisrupted = new Candidate(scenarios, Scenario.UNDISRUPTED);
    latest = new LinearRelaxation(arcs, windows, undisrupted, meter).first();
    double[] likelihood = latest.optionLikelihood(network);
    incumbent.round(likelihood);
    for (Scenario scenario : scenarios.all(likelihood)) {
      nodes.add(new LinearNode(new Candidate(scenarios, scenario), windows));
    }
    certify(new FlowBound(arcs, latest), windows);
    pool = new WorkerPool<>(threads, Object::new);
  }

  /** No choice that is cheaper than the incumbent costs fewer ticks. */
  long bound() {
    return nodes.isEmpty() ? MinPlus.FAR : lowest().candidate.bound;
  }

  /** That of the node with the lowest bound, if any is left. */
  Flow flow() {
    return nodes.isEmpty() ? latest : flowOf(lowest());
  }

  /** Whether the bound comes from a flow that was made for its scenario. */
  boolean isFitted() {
    return nodes.isEmpty() || lowest().flow != null;
  }

  /** Does a stage or a split, and returns false instead if neither promises enough. */
  boolean advance(long rivalBound) {
    return advance(rivalBound, /* branching= */ true);
  }

  /** The same without splits of modes, whose windows would hold at one deadline only. */
  boolean advanceUnbranched() {
    return advance(0, /* branching= */ false);
  }

  /**
   * Goes on at an earlier deadline, with the same nodes, flows and cuts. No window may have been
   * narrowed, and no node dropped for its cost.
   */
  void tighten(long deadline) {
    long sooner = arcs.tighten(deadline);
    if (sooner > 0) {
      nodes.forEach(node -> node.tighten(sooner, STAGES_TO_JUDGE - 1));
    }
  }

  private boolean advance(long rivalBound, boolean branching) {
    LinearNode node = lowest();
    double gap = incumbent.gap(Math.max(rivalBound, node.candidate.bound));
    if (node.stages >= STAGES_TO_HALVE) {
      Flow flow = flowOf(node);
      double[] likelihood = flow.optionLikelihood(network);
      boolean room =
          nodes.size()
              < Math.max(
                  NODES_AT_ANY_SIZE,
                  Math.min(MOST_NODES, mostBytes / (flow.bytes() + node.windows.bytes())));
      List<Scenario> halves = scenarios.halves(node.candidate.scenario);
      double lost = room && !halves.isEmpty() ? node.candidate.rangeGain(network, likelihood) : 0;
      if (node.stages >= STAGES_TO_JUDGE
          && node.candidate.bound + lost + STAGES_TO_CATCH_UP * node.gain < rivalBound) {
        return false;
      }
      if (lost > Math.max(STAGES_PER_HALVING * node.gain, WORTH_HALVING * gap)) {
        halve(node, halves);
        return true;
      }
      if (hasLevelledOff(node, gap)) {
        // An activity that many cuts hold is tied to many others, and a split reaches them all.
        Split split =
            room && branching ? ModeSplits.best(network, likelihood, flow.onCuts(network)) : null;
        if (split != null) {
          branch(node, split);
        }
        return split != null;
      }
    }
    stage(node, gap);
    return true;
  }

  @Override
  public void close() {
    pool.close();
  }

  private LinearNode lowest() {
    return Collections.min(nodes, LOWEST_FIRST);
  }

  private Flow flowOf(LinearNode node) {
    return node.flow == null ? latest : node.flow;
  }

  private static boolean hasLevelledOff(LinearNode node, double gap) {
    return node.stages >= STAGES_TO_JUDGE && node.gain < WORTH_A_STAGE * gap;
  }

  private void halve(LinearNode node, List<Scenario> halves) {
    int at = nodes.indexOf(node);
    nodes.remove(at);
    for (Scenario half : halves) {
      nodes.add(at++, node.part(node.candidate.part(scenarios, half), node.windows));
    }
  }

  private void branch(LinearNode node, Split split) {
    int at = nodes.indexOf(node);
    nodes.remove(at);
    for (boolean low : new boolean[] {true, false}) {
      Windows side = new Windows(node.windows);
      split.restrict(side, low);
      if (side.propagate()) {
        nodes.add(at++, node.part(new Candidate(node.candidate), side));
      }
    }
  }

  private void stage(LinearNode lowest, double gap) {
    if (!lowest.isPreparedFrom(start(lowest))) {
      List<LinearNode> next =
          nodes.stream()
              .sorted(LOWEST_FIRST)
              .filter(node -> !hasLevelledOff(node, gap) && !node.isPreparedFrom(start(node)))
              .limit(threads)
              .toList();
      pool.run(next.size(), (unused, k) -> next.get(k).prepare(arcs, start(next.get(k)), meter));
    }
    FlowBound bound = lowest.takeUp(meter, gap);
    latest = flowOf(lowest);
    incumbent.round(latest.optionLikelihood(network));
    certify(bound, lowest.windows);
  }

  /** Cuts hold in every scenario, so a node goes on from a neighbour that has had more searches. */
  private Flow start(LinearNode node) {
    Flow from = flowOf(node);
    int at = nodes.indexOf(node);
    for (LinearNode other : nodes.subList(Math.max(0, at - 1), Math.min(nodes.size(), at + 2))) {
      if (other.windows.equals(node.windows) && other.flow != null) {
        from = other.flow.searches() > from.searches() ? other.flow : from;
      }
    }
    return from;
  }

  /** A flow bounds every node, but seldom well in other windows than its own. */
  private void certify(FlowBound bound, Windows windows) {
    for (LinearNode node : nodes) {
      if (node.windows.equals(windows)) {
        node.raise(bound);
      }
    }
    long ceiling = incumbent.ceiling();
    nodes.removeIf(node -> node.candidate.bound > ceiling);
  }
}
