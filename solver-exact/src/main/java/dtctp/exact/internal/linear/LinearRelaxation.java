package dtctp.exact.internal.linear;

import static dtctp.exact.internal.linear.Arcs.TERMS;

import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Variant;
import dtctp.exact.internal.network.Windows;
import dtctp.exact.internal.subsearch.Meter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Improves flows in stages, for the choices that fit some windows and a candidate. Each restarts
 * the {@link FlowAscent} from the mean of the one before, which converges sooner than one long
 * ascent, and takes in the cuts that were violated there.
 */
public final class LinearRelaxation {
  private static final int FIRST_STAGES = 3;
  private static final int FIRST_ROUNDS = 25;
  private static final int ROUNDS_TO_ADAPT = 50;
  private static final int ROUNDS_TO_TIGHTEN = 100;

  /**
   * Options that are this many mean costs too dear sit out a stage: after a stage in the same
   * scenario, and after one in another.
   */
  private static final double NEAR = 0.12;

  private static final double FAR = 0.4;

  /** As a share of the mean duration. */
  private static final double LEAST_VIOLATION = 0.015;

  private final Arcs arcs;
  private final TimeNetwork network;
  private final Windows windows;
  private final Candidate candidate;
  private final Meter meter;

  public LinearRelaxation(Arcs arcs, Windows windows, Candidate candidate, Meter meter) {
    this.arcs = arcs;
    this.windows = windows;
    this.candidate = candidate;
    this.meter = meter;
    network = arcs.network;
  }

  /** A rough flow, from nothing. */
  public Flow first() {
    Flow flow = Flow.guess(arcs);
    for (int stage = 0; stage < FIRST_STAGES; stage++) {
      flow = ascend(flow, List.of(), Double.POSITIVE_INFINITY, FIRST_ROUNDS);
    }
    return flow;
  }

  /** Fits the flow of any scenario to this one. */
  public Flow adapt(Flow from) {
    return ascend(from, missing(from), FAR, ROUNDS_TO_ADAPT);
  }

  /** Adds cuts to a flow of this scenario, or of a like one. */
  public Flow tighten(Flow from, boolean own) {
    // The sign tells which options are ruled out.
    float[] likelihood = from.likelihood().clone();
    for (int option = 0; option < network.firstOption(network.problem.size); option++) {
      boolean open = windows.allows(option) && candidate.allows(option);
      likelihood[option] = open ? likelihood[option] : -Float.MIN_NORMAL;
    }
    List<Cut> added = missing(from);
    float[] gaps = gaps(from, vacuous());
    double least = LEAST_VIOLATION * arcs.meanDuration;
    Coupling coupling = new Coupling();
    for (int[] walk : new CycleSearch(arcs, likelihood, gaps, from.searches()).walks(meter)) {
      meter.poll();
      Cycle cycle = new Cycle(arcs, walk);
      boolean small = cycle.members.length > 0 && cycle.members.length <= Lifting.MOST_MEMBERS;
      double[][] prices =
          small ? coupling.prices(cycle, likelihood, Cut.sum(gaps, walk) + least) : null;
      Cut cut = prices == null ? null : new Lifting(cycle, prices).cut();
      if (cut != null && cut.violation(network, likelihood, gaps) > least) {
        added.add(cut);
      }
    }
    return ascend(from, added, own ? NEAR : FAR, ROUNDS_TO_TIGHTEN).searched();
  }

  private List<Cut> missing(Flow flow) {
    Set<Cut> held = new HashSet<>(Arrays.asList(flow.cuts()));
    List<Cut> missing = new ArrayList<>(arcs.tightSuccessors);
    missing.removeIf(held::contains);
    return missing;
  }

  private Flow ascend(Flow from, List<Cut> added, double margin, int rounds) {
    // A flow from a later deadline cannot tell which options this one needs.
    boolean moved = arcs.deadline < network.deadline;
    Actions actions =
        new Actions(arcs, windows, candidate, from, moved ? Double.POSITIVE_INFINITY : margin);
    return new FlowAscent(arcs, from, actions, added, vacuous()).run(rounds, meter);
  }

  /** By arc, whether it limits a slack that the candidate lets be as large as the deadline. */
  private boolean[] vacuous() {
    boolean[] unlimited = new boolean[arcs.zero + 1];
    for (int option = 0; option < network.firstOption(network.problem.size); option++) {
      Variant variant = network.variants[option / 2];
      unlimited[TERMS * variant.node() + Arcs.MOST_SLACK] |=
          windows.allows(option)
              && candidate.allows(option)
              && !Variant.isCritical(option)
              && !variant.absorbs();
    }
    boolean[] vacuous = new boolean[arcs.tail.length];
    for (int arc = 0; arc < vacuous.length; arc++) {
      vacuous[arc] = unlimited[arcs.minus[arc]];
    }
    return vacuous;
  }

  /** By arc, its gap in the flow's schedule; infinite where a cycle must not go. */
  private float[] gaps(Flow flow, boolean[] vacuous) {
    double[] mean = new double[arcs.zero + 1];
    for (int option = 0; option < network.firstOption(network.problem.size); option++) {
      double likelihood = flow.likelihood()[option];
      for (int kind = 0; likelihood > 0 && kind < TERMS; kind++) {
        mean[TERMS * network.variants[option / 2].node() + kind] +=
            likelihood * arcs.term(option, kind);
      }
    }
    double[] time = new double[arcs.sink + 1];
    double[] reached = new double[vacuous.length];
    for (int arc = 0; arc < reached.length; arc++) {
      reached[arc] =
          time[arcs.tail[arc]] + arcs.constant[arc] + mean[arcs.plus[arc]] - mean[arcs.minus[arc]];
      time[arcs.head[arc]] += flow.shares()[arc] * (reached[arc] + flow.gaps()[arc]);
    }
    time[arcs.sink] = 0;
    float[] gaps = new float[reached.length];
    for (int arc = 0; arc < gaps.length; arc++) {
      gaps[arc] =
          vacuous[arc] || arcs.paysMakespan(arc)
              ? Float.POSITIVE_INFINITY
              : (float) Math.max(flow.gaps()[arc], time[arcs.head[arc]] - reached[arc]);
    }
    return gaps;
  }
}
