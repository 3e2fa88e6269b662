package dtctp.exact.internal.tree;

import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.linear.Arcs;
import dtctp.exact.internal.linear.Flow;
import dtctp.exact.internal.linear.FlowBound;
import dtctp.exact.internal.linear.LinearRelaxation;
import dtctp.exact.internal.network.Windows;
import dtctp.exact.internal.subsearch.Meter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The choices that fit some windows and one scenario, in a {@link LinearProof}. A stage is first
 * prepared, on any thread, and changes nothing until it is taken up.
 */
final class LinearNode {
  /**
   * Where an activity absorbs, more flow can cost nothing. Over the many stages of a descent it
   * then grows without end, and its noise drowns the bound. So a stage that loses this share of the
   * gap leaves only a part of its flow to the next.
   */
  private static final double SETBACK = 0.05;

  private static final double RETREAT = 0.3;

  final Candidate candidate;
  final Windows windows;

  /** Its own last flow, or its parent's. */
  @Nullable Flow flow;

  /** How many stages it has had, and the ticks that they lately gained. */
  int stages;

  double gain;

  /** That of the flow which gave its bound. */
  private long deadlinePrice;

  private long best = Long.MIN_VALUE;
  private boolean tightened;
  private @Nullable Stage prepared;

  private record Stage(Flow from, Flow reached, FlowBound bound, Meter work) {}

  LinearNode(Candidate candidate, Windows windows) {
    this.candidate = candidate;
    this.windows = windows;
  }

  LinearNode part(Candidate narrower, Windows within) {
    LinearNode part = new LinearNode(narrower, within);
    part.flow = flow;
    part.gain = gain;
    part.deadlinePrice = deadlinePrice;
    return part;
  }

  void raise(FlowBound by) {
    long bound = by.of(candidate, windows);
    if (bound > candidate.bound) {
      candidate.bound = bound;
      deadlinePrice = by.deadlinePrice;
    }
  }

  /** Follows the deadline, and counts at most so many stages from then on. */
  void tighten(long sooner, int mostStages) {
    candidate.bound += sooner * deadlinePrice;
    best += sooner * deadlinePrice;
    tightened = true;
    stages = Math.min(stages, mostStages);
    prepared = null;
  }

  boolean isPreparedFrom(Flow from) {
    return prepared != null && prepared.from.equals(from);
  }

  /** Prepares nothing if the search ends first. */
  void prepare(Arcs arcs, Flow from, Meter meter) {
    Meter work = meter.onCredit();
    LinearRelaxation relaxation = new LinearRelaxation(arcs, windows, candidate, work);
    try {
      Flow reached =
          flow == null
              ? relaxation.adapt(from)
              : relaxation.tighten(from, stages > 0 && from.equals(flow));
      prepared = new Stage(from, reached, new FlowBound(arcs, reached), work);
    } catch (Meter.Over over) {
      prepared = null;
    }
  }

  /** Counts the work of the prepared stage, and returns the bound of its flow. */
  FlowBound takeUp(Meter meter, double gap) {
    meter.poll();
    Stage stage = Objects.requireNonNull(prepared);
    prepared = null;
    meter.settle(stage.work);
    flow = stage.reached;
    candidate.quotaPrice = windows.grid.network.ticks.near(flow.quotaPrice());
    long reached = stage.bound.of(candidate, windows);
    if (tightened && reached < best - SETBACK * gap) {
      flow = flow.scaled(RETREAT);
    }
    if (stages++ > 0) {
      double latest = Math.max(0, (double) reached - best);
      gain = gain == 0 ? latest : (gain + latest) / 2;
    }
    best = Math.max(best, reached);
    return stage.bound;
  }
}
