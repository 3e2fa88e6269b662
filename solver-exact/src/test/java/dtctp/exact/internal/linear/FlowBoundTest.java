package dtctp.exact.internal.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Solution;
import dtctp.core.solving.ScaledProblem;
import dtctp.exact.ExactSolver;
import dtctp.exact.internal.Miniature;
import dtctp.exact.internal.Starts;
import dtctp.exact.internal.Tangles;
import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.disruption.Scenario;
import dtctp.exact.internal.disruption.Scenarios;
import dtctp.exact.internal.network.Port;
import dtctp.exact.internal.network.TimeGrid;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Variant;
import dtctp.exact.internal.network.Windows;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FlowBoundTest {
  /**
   * With one choice left, a bound has no cheaper choice to hide behind. Each scenario's flow is
   * near its best and has random cuts to draw on, so the bounds are as sharp as a fault could make
   * them.
   */
  @Test
  void noAscentLiftsABoundAboveTheCostOfAChoice() {
    int choices = 0;
    int sharp = 0;
    for (Miniature miniature : Miniature.each(24, 4)) {
      List<List<Variant>> all = miniature.choices();
      List<Variant> choice = all.get(miniature.random.nextInt(all.size()));
      Solution solution = miniature.check(choice).orElse(null);
      if (solution != null) {
        long truth = miniature.ticks(solution);
        long bound = climb(miniature, modesOf(miniature, choice));
        assertTrue(bound <= truth, miniature + ", " + choice);
        choices++;
        sharp += truth - bound < miniature.network.ticks.near(0.5) ? 1 : 0;
      }
    }
    assertTrue(sharp > 0.6 * choices, sharp + " of " + choices);
  }

  @Test
  void noFlowHoweverAbsurdLiftsABoundAboveTheCostOfAChoice() {
    for (Miniature miniature : Miniature.each(24, 3)) {
      Arcs arcs = new Arcs(miniature.network);
      List<Candidate> candidates = candidates(miniature.network);
      List<FlowBound> bounds = new ArrayList<>();
      for (int k = 0; k < 12; k++) {
        bounds.add(new FlowBound(arcs, absurd(arcs, miniature.random)));
      }
      for (List<Variant> choice : miniature.choices()) {
        Solution solution = miniature.check(choice).orElse(null);
        for (int k = 0; solution != null && k < bounds.size(); k++) {
          Windows windows = modesOf(miniature, choice);
          FlowBound bound = bounds.get(k);
          long least = candidates.stream().mapToLong(c -> bound.of(c, windows)).min().orElseThrow();
          assertTrue(least <= miniature.ticks(solution), miniature + ", " + choice);
        }
      }
    }
  }

  @Test
  void cutsCloseMuchOfTheGapThatTheTextbookRelaxationLeaves() {
    for (int seed : new int[] {1, 2, 4}) {
      Problem problem = Tangles.problem(seed, CostModel.NOMINAL, 50, 60);
      ScaledProblem scaled = new ScaledProblem(problem);
      TimeNetwork network = new TimeNetwork(scaled, scaled.graph);
      Windows windows = new Windows(new TimeGrid(network, 1));
      windows.propagate();
      Arcs arcs = new Arcs(network);
      Candidate candidate = candidates(network).get(0);
      LinearRelaxation relaxation =
          new LinearRelaxation(arcs, windows, candidate, Starts.meter(network));
      Flow flow = relaxation.first();
      for (int stage = 0; stage < 20; stage++) {
        flow = relaxation.adapt(flow);
      }
      long textbook = new FlowBound(arcs, flow).of(candidate, windows);
      assertEquals(0, flow.cuts().length);
      for (int stage = 0; stage < 12; stage++) {
        flow = relaxation.tighten(flow, true);
      }
      long cut = new FlowBound(arcs, flow).of(candidate, windows);

      Solution best =
          new ExactSolver(none -> {}).solve(problem, Limits.none()).solution().orElseThrow();
      long optimum = network.ticks.of(scaled.toCost(best.objective()) - network.ticks.origin);
      double closed = (double) (cut - textbook) / (double) (optimum - textbook);
      assertTrue(closed > 0.5 && closed <= 1, "seed " + seed + ": " + closed);
    }
  }

  /** The least bound of any scenario, after every range has been halved down to single values. */
  private static long climb(Miniature miniature, Windows windows) {
    Arcs arcs = new Arcs(miniature.network);
    List<Cut> cuts =
        Walks.cycles(arcs, miniature.random, 30).stream()
            .map(cycle -> Walks.cut(cycle, miniature.random, true))
            .filter(cut -> cut.size() < 100)
            .toList();
    long least = Long.MAX_VALUE;
    for (Candidate candidate : candidates(miniature.network)) {
      LinearRelaxation relaxation =
          new LinearRelaxation(arcs, windows, candidate, Starts.meter(miniature.network));
      Flow flow = with(Flow.guess(arcs), cuts, new float[cuts.size()]);
      long bound = Long.MIN_VALUE;
      for (int stage = 0; stage < 6; stage++) {
        flow = relaxation.tighten(flow, false);
        bound = Math.max(bound, new FlowBound(arcs, flow).of(candidate, windows));
      }
      least = Math.min(least, bound);
    }
    return least;
  }

  /** The options of these modes. Propagation would settle who is critical, and leave too little. */
  private static Windows modesOf(Miniature miniature, List<Variant> choice) {
    TimeNetwork network = miniature.network;
    Windows windows = new Windows(new TimeGrid(network, 1));
    for (int option = 0; option < network.firstOption(choice.size()); option++) {
      Variant variant = network.variants[option / 2];
      if (variant.low(Port.MODE) != choice.get(variant.node()).place()) {
        windows.forbid(option);
      }
    }
    return windows;
  }

  private static List<Candidate> candidates(TimeNetwork network) {
    Scenarios scenarios = new Scenarios(network);
    List<Scenario> open = new ArrayList<>(Starts.scenarios(scenarios));
    List<Candidate> candidates = new ArrayList<>();
    while (!open.isEmpty()) {
      Scenario scenario = open.remove(0);
      if (!open.addAll(scenarios.halves(scenario))) {
        candidates.add(new Candidate(scenarios, scenario));
      }
    }
    return candidates;
  }

  private static Flow absurd(Arcs arcs, Random random) {
    List<Cut> cuts = new ArrayList<>(Cut.ofTightSuccessors(arcs.network));
    Walks.cycles(arcs, random, 20).forEach(cycle -> cuts.add(Walks.cut(cycle, random, true)));
    float[] shares = new float[arcs.tail.length];
    float[] weights = new float[cuts.size()];
    for (float[] numbers : List.of(shares, weights)) {
      for (int k = 0; k < numbers.length; k++) {
        numbers[k] = absurd(random);
      }
    }
    Flow guess = Flow.guess(arcs);
    Flow flow =
        new Flow(absurd(random), shares, guess.cuts(), weights, 0, guess.likelihood(), shares, 0);
    return with(flow, cuts, weights);
  }

  private static float absurd(Random random) {
    float[] odd = {0, -1, 1e-30f, 1e9f, 1e30f, Float.NaN, Float.POSITIVE_INFINITY};
    return random.nextInt(3) == 0 ? odd[random.nextInt(odd.length)] : 2 * random.nextFloat();
  }

  private static Flow with(Flow flow, List<Cut> cuts, float[] weights) {
    return new Flow(
        flow.total(),
        flow.shares(),
        cuts.toArray(Cut[]::new),
        weights,
        0,
        flow.likelihood(),
        flow.gaps(),
        0);
  }
}
