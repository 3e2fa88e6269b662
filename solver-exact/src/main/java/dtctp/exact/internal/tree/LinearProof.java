package dtctp.exact.internal.tree;

import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.disruption.Scenario;
import dtctp.exact.internal.disruption.Scenarios;
import dtctp.exact.internal.linear.Flow;
import dtctp.exact.internal.linear.FlowBound;
import dtctp.exact.internal.linear.LinearRelaxation;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import dtctp.exact.internal.subsearch.Meter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Bounds each scenario by a linear relaxation of its own. It always works on the one with the
 * lowest bound, and halves that if its range loses more than further stages would gain. The
 * invariant is that every choice fits one of its candidates, so the least of their bounds is a
 * bound.
 */
final class LinearProof {
  private static final int MOST_CANDIDATES = 64;

  /** A range is halved if it loses what so many stages gain, and this share of the gap. */
  private static final double STAGES_PER_HALVING = 3;

  private static final double WORTH_HALVING = 0.005;

  /** A stage must gain this share of the gap, and so many must promise to pass a rival's bound. */
  private static final double WORTH_A_STAGE = 0.001;

  private static final double STAGES_TO_CATCH_UP = 10;

  final LinearRelaxation relaxation;

  private final TimeNetwork network;
  private final Windows windows;
  private final Scenarios scenarios;
  private final Incumbent incumbent;

  /** In the order of the scenarios, in which neighbours are alike. */
  private final List<Entry> entries = new ArrayList<>();

  private Flow latest;

  private static final class Entry {
    final Candidate candidate;

    /** Its own last flow, or its parent's. */
    @Nullable Flow flow;

    /** How many stages it has had, the best bound that they gave, and what they lately gained. */
    int stages;

    long best = Long.MIN_VALUE;
    double gain;

    Entry(Candidate candidate) {
      this.candidate = candidate;
    }
  }

  /** Takes the windows of the whole problem, and finds a first flow and a first bound. */
  LinearProof(Windows windows, Incumbent incumbent, Meter meter) {
    this.windows = windows;
    this.incumbent = incumbent;
    network = windows.grid.network;
    scenarios = new Scenarios(network);
    relaxation = new LinearRelaxation(windows, meter);
    latest = relaxation.first(new Candidate(scenarios, Scenario.UNDISRUPTED));
    double[] likelihood = latest.optionLikelihood(network);
    incumbent.round(likelihood);
    for (Scenario scenario : scenarios.all(likelihood)) {
      entries.add(new Entry(new Candidate(scenarios, scenario)));
    }
    certify(new FlowBound(relaxation.arcs, latest));
  }

  /** No choice costs fewer ticks. */
  long bound() {
    return lowest().candidate.bound;
  }

  /** That of the likeliest scenario. */
  Flow flow() {
    Flow own = lowest().flow;
    return own == null ? latest : own;
  }

  /** Does a stage or a split, and returns false instead if neither promises enough. */
  boolean advance(long rivalBound) {
    Entry entry = lowest();
    double gap = incumbent.gap(Math.max(rivalBound, entry.candidate.bound));
    if (entry.stages >= 2) {
      List<Scenario> halves = scenarios.halves(entry.candidate.scenario);
      boolean divisible = !halves.isEmpty() && entries.size() < MOST_CANDIDATES;
      double lost =
          divisible ? entry.candidate.rangeGain(network, flow().optionLikelihood(network)) : 0;
      if (entry.stages >= 3
          && entry.candidate.bound + lost + STAGES_TO_CATCH_UP * entry.gain < rivalBound) {
        return false;
      }
      if (lost > Math.max(STAGES_PER_HALVING * entry.gain, WORTH_HALVING * gap)) {
        split(entry, halves);
        return true;
      }
      if (entry.stages >= 3 && entry.gain < WORTH_A_STAGE * gap) {
        return false;
      }
    }
    stage(entry);
    return true;
  }

  private Entry lowest() {
    return entries.stream()
        .min(Comparator.comparingLong(entry -> entry.candidate.bound))
        .orElseThrow();
  }

  private void split(Entry entry, List<Scenario> halves) {
    int at = entries.indexOf(entry);
    entries.remove(at);
    for (Scenario half : halves) {
      Entry part = new Entry(entry.candidate.part(scenarios, half));
      part.flow = entry.flow;
      part.gain = entry.gain;
      entries.add(at++, part);
    }
  }

  /** Cuts hold in every scenario, so it goes on from a neighbour that has had more searches. */
  private void stage(Entry entry) {
    Flow from = flow();
    int at = entries.indexOf(entry);
    for (Entry other : entries.subList(Math.max(0, at - 1), Math.min(entries.size(), at + 2))) {
      from = other.flow != null && other.flow.searches() > from.searches() ? other.flow : from;
    }
    boolean own = entry.stages > 0 && from.equals(entry.flow);
    latest =
        entry.flow == null
            ? relaxation.adapt(entry.candidate, from)
            : relaxation.tighten(entry.candidate, from, own);
    entry.flow = latest;
    entry.candidate.quotaPrice = network.ticks.near(latest.quotaPrice());
    FlowBound bound = new FlowBound(relaxation.arcs, latest);
    long reached = bound.of(entry.candidate, windows);
    if (entry.stages++ > 0) {
      double gain = Math.max(0, (double) reached - entry.best);
      entry.gain = entry.gain == 0 ? gain : (entry.gain + gain) / 2;
    }
    entry.best = Math.max(entry.best, reached);
    certify(bound);
    incumbent.round(latest.optionLikelihood(network));
  }

  private void certify(FlowBound bound) {
    for (Entry entry : entries) {
      if (entry.candidate.bound <= incumbent.ceiling()) {
        entry.candidate.bound = Math.max(entry.candidate.bound, bound.of(entry.candidate, windows));
      }
    }
  }
}
