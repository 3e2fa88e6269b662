package dtctp.exact.internal.tree;

import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.disruption.Scenario;
import dtctp.exact.internal.disruption.Scenarios;
import dtctp.exact.internal.dual.Ascent;
import dtctp.exact.internal.dual.Certifier;
import dtctp.exact.internal.dual.Passes;
import dtctp.exact.internal.linear.Flow;
import dtctp.exact.internal.minplus.MinPlus;
import dtctp.exact.internal.network.TimeGrid;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Best-first branch and bound on the time-indexed relaxation. The invariant is that every choice
 * cheaper than the incumbent lies in an open subproblem, so the least of their bounds is a bound.
 */
final class BranchAndBound implements AutoCloseable {
  /** About what pricing a choice takes for each activity and link of a lane, in nanoseconds. */
  private static final double EFFORT_TO_PRICE = 10;

  /** Choices are priced one by one if that takes no longer than this many passes, or this long. */
  private static final double PASSES_TO_ENUMERATE = 50;

  private static final double MOST_EFFORT_TO_ENUMERATE = 5e7;

  private final TimeNetwork network;
  private final Settings settings;
  private final Passes passes;
  private final Ascent ascent;
  private final Incumbent incumbent;
  private final Frontier frontier;

  /** How often it has branched. */
  long splits;

  /** Until it has had its first stage. */
  private @Nullable Exploration root;

  /** The open subproblem that is not in the frontier, since its ascent goes on. */
  private @Nullable Subproblem current;

  /** Takes the windows of the whole problem, and starts from the linear relaxation's flow. */
  BranchAndBound(
      Passes passes, Incumbent incumbent, Windows whole, LinearProof linear, Settings settings) {
    this.incumbent = incumbent;
    this.passes = passes;
    this.settings = settings;
    network = passes.network;
    ascent = new Ascent(passes);
    frontier = new Frontier(settings.bytes() / 2);
    List<Long> steps =
        settings.steps().isEmpty() ? GridSteps.of(whole, settings.bytes()) : settings.steps();
    List<TimeGrid> grids = steps.stream().map(step -> new TimeGrid(network, step)).toList();
    Scenarios scenarios = new Scenarios(network);
    ScenarioSplits splits = new ScenarioSplits(scenarios);
    Tools tools =
        new Tools(
            grids,
            new Certifier(passes),
            splits,
            new TimeSplits(network),
            incumbent,
            settings.bytes());

    Windows windows = new Windows(grids.get(0));
    windows.propagate();
    Flow flow = linear.flow();
    List<Candidate> candidates = new ArrayList<>();
    long[] noPrices = new long[network.options()];
    for (Scenario scenario : scenarios.all(flow.optionLikelihood(network))) {
      Candidate candidate = new Candidate(scenarios, scenario);
      candidate.bound = candidate.leastPayment(windows, noPrices);
      candidates.add(candidate);
    }
    root = new Exploration(tools, windows, candidates, ascent.position(linear.arcs, flow, windows));
    frontier.add(root);
  }

  /** No choice that is cheaper than the incumbent costs fewer ticks. */
  long bound() {
    return Math.min(frontier.bound(), current == null ? MinPlus.FAR : current.bound());
  }

  /** Does one stage of work on what holds the bound down, which must be below the incumbent. */
  void advance() {
    Subproblem problem = current == null ? frontier.take() : current;
    current = null;
    Ascent.Climb climb = problem.climb;
    if (climb == null) {
      problem.prune(incumbent.ceiling());
      if (!problem.settle() || enumerate(problem)) {
        return;
      }
      boolean balancing = problem instanceof Exploration;
      climb = ascent.start(problem.windows, problem.candidates, problem.position, balancing);
      problem.climb = climb;
    }
    List<Subproblem> open = root != null ? root.firstStage(climb) : problem.stage(climb);
    root = null;
    splits += open.size() > 1 && problem instanceof Branching ? 1 : 0;
    for (Subproblem next : open) {
      if (next instanceof Exploration explored && explored.keepsItsTurn(frontier.bound())) {
        current = next;
      } else {
        next.rest();
        frontier.add(next);
      }
    }
  }

  @Override
  public void close() {
    passes.close();
  }

  private boolean enumerate(Subproblem problem) {
    RemainingChoices choices = new RemainingChoices(problem.windows);
    double effort =
        choices.count()
            * EFFORT_TO_PRICE
            * (network.problem.size + network.problem.graph.linkCount())
            * network.lanes;
    double most =
        Math.min(MOST_EFFORT_TO_ENUMERATE, PASSES_TO_ENUMERATE * passes.effort(problem.windows));
    if (choices.count() > 1 && (effort > most || !settings.shortcuts())) {
      return false;
    }
    choices.offerAll(incumbent);
    passes.meter.count((long) effort);
    return true;
  }
}
