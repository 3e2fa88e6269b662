package dtctp.exact.internal.dual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Search;
import dtctp.core.solving.ScaledProblem;
import dtctp.exact.internal.Miniature;
import dtctp.exact.internal.Starts;
import dtctp.exact.internal.States;
import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.disruption.Scenarios;
import dtctp.exact.internal.minplus.CostRow;
import dtctp.exact.internal.minplus.MinPlus;
import dtctp.exact.internal.network.TimeGrid;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Variant;
import dtctp.exact.internal.network.Windows;
import dtctp.exact.internal.subsearch.Meter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CertifierTest {
  /** With one choice left, a bound has no cheaper choice to hide behind. */
  @Test
  void noPricesLiftABoundAboveTheCostOfAChoice() {
    for (Miniature miniature : Miniature.each(16, 3)) {
      Windows all = miniature.windows(1 + miniature.random.nextInt(3));
      for (List<Variant> choice : miniature.choices()) {
        miniature
            .check(choice)
            .map(miniature::ticks)
            .ifPresent(
                truth -> {
                  RandomDual dual =
                      new RandomDual(miniature, Miniature.only(choice, all).orElseThrow());
                  // An earlier subproblem leaves its floors behind.
                  Arrays.fill(dual.passes.exact.floor, miniature.network.ticks.largest);
                  List<Candidate> candidates = candidates(miniature, false);
                  long bound = new Certifier(dual.passes).certify(dual.windows, candidates, truth);
                  assertTrue(bound <= truth, miniature + ", " + choice);
                  assertEquals(Math.max(0, bound), least(candidates));
                });
      }
    }
  }

  /**
   * At the final prices, let each activity take its best state for each option. A scenario's bound
   * lies between what that gives and what the floors alone give.
   */
  @Test
  void aScenarioGetsNoMoreThanTheBeliefsThatTheNodesKept() {
    double gained = 0;
    double possible = 0;
    for (RandomDual dual : RandomDual.each(20, 3)) {
      List<Candidate> all = candidates(dual.miniature, false);
      List<Candidate> candidates =
          all.subList(dual.miniature.random.nextInt(all.size()), all.size());
      candidates.forEach(candidate -> candidate.bound = Long.MIN_VALUE);
      new Certifier(dual.passes).certify(dual.windows, candidates, Long.MAX_VALUE);
      long[] uncharged = Arrays.stream(dual.passes.charges.option).map(charge -> -charge).toArray();
      long[] kept = uncharged.clone();
      for (int j = 0; j < 3; j++) {
        List<States.State> states = dual.states(j);
        for (int o : states.stream().mapToInt(States.State::option).distinct().toArray()) {
          kept[o] +=
              dual.least(states, state -> state.option() == o)
                  - dual.passes.exact.floor[dual.graph.junctions + j];
        }
      }
      for (Candidate candidate : candidates) {
        long low = candidate.leastPayment(dual.windows, uncharged);
        long high = candidate.leastPayment(dual.windows, kept);
        long payment = candidate.bound - (low == MinPlus.FAR ? 0 : dual.passes.bound());
        assertTrue(low <= payment && payment <= high, dual.toString());
        gained += (double) (payment - low) / dual.network.ticks.largest;
        possible += (double) (high - low) / dual.network.ticks.largest;
      }
    }
    assertTrue(gained > 0.7 * possible, gained + " of " + possible);
  }

  /**
   * The ascent's prices are near the best, so the bounds are as sharp as a fault could make them.
   */
  @Test
  void narrowingKeepsEveryChoiceWithinTheCeilingAndDropsMostOthers() {
    int dearer = 0;
    int dropped = 0;
    for (Miniature miniature : Miniature.each(16, 4)) {
      Map<List<Variant>, Long> costs = new HashMap<>();
      miniature
          .choices()
          .forEach(
              choice ->
                  miniature
                      .check(choice)
                      .ifPresent(plan -> costs.put(choice, miniature.ticks(plan))));
      long ceiling =
          costs.values().stream()
              .sorted()
              .limit(1 + miniature.random.nextInt(2))
              .reduce(0L, Math::max);
      Windows windows = miniature.windows(miniature.random.nextInt(4) == 0 ? 2 : 1);
      List<Candidate> candidates = candidates(miniature, true);
      Windows narrowed =
          climbed(miniature.network, windows, candidates).narrow(windows, candidates, ceiling);
      assertTrue(least(candidates) <= Collections.min(costs.values()), miniature.toString());
      for (List<Variant> choice : costs.keySet()) {
        boolean kept = Miniature.only(choice, narrowed).isPresent();
        assertTrue(kept || costs.get(choice) > ceiling, miniature + ", " + choice);
        dearer += costs.get(choice) > ceiling ? 1 : 0;
        dropped += kept ? 0 : 1;
      }
    }
    assertTrue(dropped > 0.7 * dearer, dropped + " of " + dearer);
  }

  /** The example of docs/exact.md, where no price per day proves more than 30. */
  @Test
  void aPriceThatJumpsProvesWhatTheTextbookRelaxationCannot() {
    List<Mode> modes = List.of(Mode.of(20, 30, 0), Mode.of(41, 10, 0));
    Project chain =
        Project.of(
            List.of(new Activity("a", List.of(), modes), new Activity("b", List.of("a"), modes)));
    ScaledProblem scaled = new ScaledProblem(Problem.of(chain, CostModel.NOMINAL).deadline(72));
    TimeNetwork network = new TimeNetwork(scaled, scaled.graph);
    Windows windows = new Windows(new TimeGrid(network, 1));
    windows.propagate();
    Scenarios scenarios = new Scenarios(network);
    for (long ceiling : new long[] {0, MinPlus.FAR}) {
      List<Candidate> candidates =
          List.of(new Candidate(scenarios, Starts.scenarios(scenarios).get(0)));
      long bound = climbed(network, windows, candidates).certify(windows, candidates, ceiling);
      assertEquals(network.ticks.near(2), (double) bound, network.ticks.near(0.01));
      assertEquals(
          BigDecimal.valueOf(40), scaled.toMoney(network.ticks.toObjective(least(candidates))));
    }
  }

  @Test
  void noPricesRemoveAChoiceAtTheCeiling() {
    for (Miniature miniature : Miniature.each(16, 3)) {
      Windows all = miniature.windows(1 + miniature.random.nextInt(2));
      List<Variant> best =
          miniature.choices().stream()
              .filter(choice -> miniature.check(choice).isPresent())
              .min(
                  Comparator.comparing(choice -> miniature.check(choice).orElseThrow().objective()))
              .orElseThrow();
      long ceiling = miniature.ticks(miniature.check(best).orElseThrow());

      // A constant cancels between node and junction, but misleads a removal before all floors are
      // known.
      Passes passes = new RandomDual(miniature, all).passes;
      for (CostRow price : passes.soft.price) {
        passes.own.softOps.rebase(price, -miniature.network.ticks.largest / 4);
      }

      Windows narrowed = new Certifier(passes).narrow(all, candidates(miniature, true), ceiling);

      assertTrue(Miniature.only(best, narrowed).isPresent(), miniature.toString());
    }
  }

  private static Certifier climbed(
      TimeNetwork network, Windows windows, List<Candidate> candidates) {
    Passes passes =
        new Passes(network, new Meter(new Search(network.problem.problem, Limits.none())), 1);
    Ascent ascent = new Ascent(passes);
    ascent
        .start(windows, candidates, Starts.position(ascent, windows), true)
        .run(15, network.ticks.near(0.5), network.ticks.near(0.02), null);
    return new Certifier(passes);
  }

  private static List<Candidate> candidates(Miniature miniature, boolean pinned) {
    Scenarios scenarios = new Scenarios(miniature.network);
    return Starts.scenarios(scenarios).stream()
        .flatMap(
            each ->
                pinned
                    ? scenarios.pin(each, miniature.network.ticks.near(4)).stream()
                    : Stream.of(each))
        .map(each -> new Candidate(scenarios, each))
        .toList();
  }

  private static long least(List<Candidate> candidates) {
    return candidates.stream().mapToLong(candidate -> candidate.bound).min().orElseThrow();
  }
}
